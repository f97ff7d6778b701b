// Package report writes fronts for planners, and the sheets from which operators cut a plan.
package report

import (
	"fmt"
	"io"
	"slices"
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
			sections = append(sections, heading(job)+"\n\n"+frontTable(job).text()+"\n"+verdict(job))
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
	return joined(title(in), order, withUnit(in, in.Stock.Length, in.Stock.Width), "capacity "+capacity(job))
}

func capacity(job store.Job) string {
	if job.Instance.Capacity == instances.MaxCapacity {
		return fmt.Sprintf("max (%d)", job.Capacity)
	}
	return strconv.Itoa(job.Capacity)
}

func frontTable(job store.Job) table {
	in := job.Instance
	t := table{columns: []column{
		numbers("cycles"), numbers(shop.Objects(in)), numbers("patterns"), numbers("waste"), numbers("surplus"),
		numbers("stack"), numbers("offcut"), numbers("cost"), words(""),
		words("against the row above"), words("still to save"),
	}}
	cheapest, priced := job.Prices.Cheapest(job.Front)
	for n, p := range job.Front {
		var cost, mark, step string
		if priced {
			cost = shop.Money(job.Prices.Cost(p.Point))
		}
		if priced && n == cheapest.Index {
			mark = "cheapest"
		}
		if n > 0 {
			step = shop.Step(in, job.Front[n-1].Point, p.Point)
		}
		f := shop.FiguresOf(in, p)
		t.add(p.Cycles, p.Objects, len(p.Patterns), percent(f.Waste), f.Surplus, fmt.Sprintf("%.1f", f.AverageStack),
			offcut(in, f.Offcut), cost, mark, step, shop.Standing(in, job.Bounds, p))
	}
	return t
}

// verdict says under a front what is proven of it, and which plan is the cheapest.
func verdict(job store.Job) string {
	object := shop.Object(job.Instance)
	text := shop.Count(len(job.Front), "plan")
	switch {
	case job.Complete() && len(job.Front) == 1:
		text += ", proven best in both " + object + "s and cycles: nothing has to be traded.\n"
	case job.Complete():
		text += ", proven to be the whole front.\n"
	default:
		text += "; the front is not proven, and more time may improve it.\n"
	}
	if job.TimedOut > 0 {
		text += "HiGHS left " + shop.Count(job.TimedOut, "subproblem") + " at the time limit.\n"
	}
	if cheapest, ok := job.Prices.Cheapest(job.Front); ok {
		best := shop.Amount(job.Instance, job.Front[cheapest.Index].Point)
		text += fmt.Sprintf("Cheapest: %s, at %s, %s.\n", best, shop.Money(cheapest.Cost), cheapest.Range())
	}
	return text
}

func comparison(jobs []store.Job) table {
	objects := shop.Objects(jobs[0].Instance)
	t := table{columns: []column{
		numbers("capacity"), numbers("fewest cycles"), numbers("fewest " + objects), numbers("cost"), words("cheapest plan"),
	}}
	for _, job := range jobs {
		var cost, best string
		if cheapest, ok := job.Prices.Cheapest(job.Front); ok {
			cost, best = shop.Money(cheapest.Cost), shop.Amount(job.Instance, job.Front[cheapest.Index].Point)
		}
		t.add(capacity(job), job.Front[0].Cycles, job.Front[len(job.Front)-1].Objects, cost, best)
	}
	return t
}

// FrontsCSV writes one row for each point of each job's front.
func FrontsCSV(w io.Writer, jobs []store.Job) error {
	t := csvTable("name material thickness capacity cycles objects patterns waste_percent surplus average_stack " +
		"offcut_length offcut_width proven objects_to_save cycles_to_save cost cheapest")
	for _, job := range jobs {
		in := job.Instance
		cheapest, priced := job.Prices.Cheapest(job.Front)
		for n, p := range job.Front {
			saving, cost := []any{"", ""}, []any{"", ""}
			if len(job.Bounds) > 0 {
				saving[0], saving[1] = job.Bounds.Saving(p.Point)
			}
			if priced {
				cost = []any{shop.Money(job.Prices.Cost(p.Point)), n == cheapest.Index}
			}
			f := shop.FiguresOf(in, p)
			t.add(slices.Concat([]any{
				inert(shop.Safe(in.Name)), inert(shop.Safe(in.Material)), unlessZero(in.Thickness),
				job.Capacity, p.Cycles, p.Objects, len(p.Patterns),
				fmt.Sprintf("%.2f", 100*f.Waste), f.Surplus, fmt.Sprintf("%.2f", f.AverageStack),
				f.Offcut.Length, unlessZero(f.Offcut.Width), p.Proven,
			}, saving, cost)...)
		}
	}
	return t.writeCSV(w)
}
