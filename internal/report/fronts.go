// Package report writes fronts for planners, and the sheets from which operators cut a plan.
package report

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
)

// FrontsTable writes each job's front for reading, and a comparison after the jobs of a what-if on capacity.
func FrontsTable(w io.Writer, jobs []store.Job) error {
	var sections []string
	for _, material := range store.ByMaterial(jobs) {
		for _, job := range material {
			sections = append(sections, heading(job)+"\n\n"+frontTable(job).text()+"\n"+verdict(job)+remarks(job))
		}
		if len(material) > 1 {
			name := joined(title(material[0].Instance), "what-if on capacity")
			sections = append(sections, name+"\n\n"+comparison(material).text())
		}
	}
	_, err := io.WriteString(w, strings.Join(sections, "\n"))
	return err
}

func heading(job store.Job) string {
	in, pieces := job.Instance, 0
	for _, item := range in.Items {
		pieces += item.Demand
	}
	order := shop.Count(len(in.Items), "part") + ", " + shop.Count(pieces, "piece")
	stock := withUnit(in, in.Supply()[0].Length, in.Supply()[0].Width)
	if len(in.Stocks) > 1 {
		stock = shop.Count(len(in.Stocks), "stock")
	}
	return joined(title(in), order, stock, "capacity "+capacity(job))
}

func capacity(job store.Job) string {
	if job.Instance.Capacity == instances.MaxCapacity {
		return fmt.Sprintf("max (%d)", job.Capacity)
	}
	return strconv.Itoa(job.Capacity)
}

func frontTable(job store.Job) table {
	in, measure, rates := job.Instance, shop.MeasureOf(job.Instance), job.Prices.For(job.Instance)
	t := table{columns: []column{
		numbers("cycles"), numbers(measure.Name), words("cuts from"), numbers("patterns"),
		numbers("yield"), numbers("waste"), numbers("surplus"), numbers("stack"), numbers("offcut"), numbers("cuts"), numbers("saw time"), numbers("cost"), words(""),
		words("against the row above"), words("still to save"),
	}}
	cheapest, priced := rates.Cheapest(job.Front)
	for n, p := range job.Front {
		var time, cost, mark, step string
		if job.Prices.Adds(in) {
			cost = shop.Money(rates.Cost(p.Point))
		}
		if priced && n == cheapest.Index {
			mark = "cheapest"
		}
		if n > 0 {
			step = shop.Step(in, job.Front[n-1].Point, p.Point)
		}
		f := shop.FiguresOf(in, p)
		if timing := job.Timing.Shop(); timing.Known() {
			time = timing.Words(p.Cycles, f.Cuts)
		}
		t.add(p.Cycles, measure.Figure(p.Used()), shop.CutsFrom(in, p), len(p.Patterns),
			percent(f.Yield), percent(f.Waste), f.Surplus, fmt.Sprintf("%.1f", f.AverageStack),
			offcut(in, f.Offcut), f.Cuts, time, cost, mark, step, shop.Standing(in, job.Bounds, p))
	}
	return t
}

// verdict says under a front what is proven of it, and which plan is the cheapest.
func verdict(job store.Job) string {
	material := shop.MeasureOf(job.Instance).Name
	text := shop.Count(len(job.Front), "plan")
	switch {
	case job.Complete() && len(job.Front) == 1:
		text += ", proven best in both " + material + " and cycles: nothing has to be traded.\n"
	case job.Complete():
		text += ", proven to be the whole front.\n"
	default:
		text += "; the front is not proven, and more time may improve it.\n"
	}
	if rules := shop.Rules(job.Instance); rules != "" && len(job.Bounds) > 0 {
		text += "Proofs and bounds hold under the rules in force: " + rules + ".\n"
	}
	if job.TimedOut > 0 {
		text += "HiGHS left " + shop.Count(job.TimedOut, "subproblem") + " at the time limit.\n"
	}
	if cheapest, ok := job.Prices.For(job.Instance).Cheapest(job.Front); ok {
		best := shop.Amount(job.Instance, job.Front[cheapest.Index].Point)
		text += fmt.Sprintf("Cheapest: %s, at %s, %s.\n", best, shop.Money(cheapest.Cost), cheapest.Range())
	}
	if shop.Priced(job.Instance) && job.Prices.Object > 0 {
		text += "The stocks have prices of their own, so that of one " + shop.Object(job.Instance) + " is not used.\n"
	}
	return text
}

// Remarks returns the lines under a job's table that its JSON and CSV do not hold.
func Remarks(job store.Job) (lines []string) {
	if job.Prior.Cycles > 0 && len(job.Front) > 0 {
		lines = append(lines, shop.AgainstPrior(job.Instance, job.Front, job.Prior))
	}
	var terms []string
	for _, s := range job.Savings {
		var rules, flags []string
		if s.Instance.FirstCut != job.Instance.FirstCut {
			rules, flags = append(rules, shop.Strips(s.Instance)), append(flags, "--first-cut any")
		}
		if s.Instance.Stages != job.Instance.Stages {
			rules, flags = append(rules, shop.Stages(s.Instance)), append(flags, "--stages 3")
		}
		saved := shop.MeasureOf(job.Instance).Words(job.Front[len(job.Front)-1].Used().Minus(s.Plan.Used()))
		terms = append(terms, fmt.Sprintf("%s with %s (%s)", saved, strings.Join(rules, " and "), strings.Join(flags, " ")))
	}
	if len(terms) > 0 {
		lines = append(lines, "Other rules would save material: "+strings.Join(terms, ", or ")+".")
	}
	return lines
}

func remarks(job store.Job) (text string) {
	if timing := job.Timing.Shop(); timing.Known() {
		text += "Saw time is an estimate from your " + timing.Basis() + ".\n"
	}
	for _, line := range Remarks(job) {
		text += line + "\n"
	}
	return text
}

func comparison(jobs []store.Job) table {
	measure := shop.MeasureOf(jobs[0].Instance)
	t := table{columns: []column{
		numbers("capacity"), numbers("fewest cycles"), numbers(measure.Least()), numbers("cost"), words("cheapest plan"),
	}}
	for _, job := range jobs {
		var cost, best string
		if cheapest, ok := job.Prices.For(job.Instance).Cheapest(job.Front); ok {
			cost, best = shop.Money(cheapest.Cost), shop.Amount(job.Instance, job.Front[cheapest.Index].Point)
		}
		t.add(capacity(job), job.Front[0].Cycles, measure.Figure(job.Front[len(job.Front)-1].Used()), cost, best)
	}
	return t
}
