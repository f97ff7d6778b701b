package report

import (
	"cmp"
	"fmt"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
)

// materialSheets are what the shop floor gets of one plan: a summary, then each pattern with its cuts and cycles.
type materialSheets struct {
	Instance instances.Instance
	Plan     plan.Plan
	timing   shop.Timing
}

const untitled = "Cutting plan"

func (s materialSheets) title() string { return cmp.Or(title(s.Instance), untitled) }

func (s materialSheets) totals() string { return shop.Amount(s.Instance, s.Plan.Point) }

// howToRead explains the cut list to an operator who sees it for the first time.
func (s materialSheets) howToRead() []string {
	lines := []string{
		"Sizes are as sawn, each measured from the cut before; the blade runs beyond them.",
		"In a list of cuts, 2 × 40 means two cuts of 40 each.",
	}
	if s.Instance.Trim > 0 {
		lines = append(lines, "A trim off an edge or end includes the blade. The far trim stays on the offcut.")
	}
	switch {
	case !s.Instance.IsPanel():
	case s.Instance.Stages == instances.ThreeStages:
		lines = append(lines, "The panel's length runs from left to right. Rip the strips, then cut each into pieces and sections.",
			`To turn is a quarter turn, so that the next cuts cross the last. "Recut" takes pieces off a section.`,
			`"Trim to" brings the other side of the pieces just cut down to its size.`,
			`"(turned)" after a part asks for no turn: its length lies across the panel's.`)
	default:
		lines = append(lines, "The panel's length runs from left to right. Rip the strips, then cut each strip to length.",
			`"Trim to" brings the pieces just cut down from the strip's width to their own.`)
	}
	return lines
}

// summary returns the tables that come before the patterns.
func (s materialSheets) summary() []table {
	return filled(s.stocks(), bands(s.Instance), s.facts(), s.parts(), s.patterns(), s.offcuts())
}

// stocks lists what to fetch or buy. One stock is among the facts.
func (s materialSheets) stocks() table {
	in := s.Instance
	t := table{columns: []column{
		words("Fetch or buy"), numbers(capital(shop.Objects(in))), numbers("On hand"), numbers("Price"), numbers("In all"),
	}}
	if len(in.Stocks) == 0 {
		return t
	}
	for _, take := range shop.Takes(in, s.Plan) {
		var onHand, price any = "", ""
		if take.Count != nil {
			onHand = *take.Count
		}
		if shop.Priced(in) {
			price = shop.MeasureOf(in).Figure(take.Price)
		}
		t.add(stockName(in, take.Stock), take.Objects, onHand, price, shop.MeasureOf(in).Figure(take.Material().Times(take.Objects)))
	}
	return t
}

func (s materialSheets) offcuts() table {
	t := table{columns: []column{words("Offcuts to keep"), numbers("Count")}}
	for _, kept := range shop.Offcuts(s.Instance, s.Plan) {
		t.add(withUnit(s.Instance, kept.Length, kept.Width), kept.Count)
	}
	return t
}

func (s materialSheets) facts() table {
	in, f := s.Instance, shop.FiguresOf(s.Instance, s.Plan)
	t := table{columns: []column{words(""), words("")}}
	if len(in.Stocks) == 0 {
		t.add("Stock", withUnit(in, in.Stock.Length, in.Stock.Width))
	}
	t.add("Kerf", withUnit(in, in.Kerf, 0))
	t.add("Trim", withUnit(in, in.Trim, 0))
	if in.EdgeThickness > 0 && len(shop.Bands(in)) > 0 {
		t.add("Bands", withUnit(in, in.EdgeThickness, 0)+" each, already taken off the sizes")
	}
	t.add("Stack", fmt.Sprintf("up to %s, %.1f on average", shop.Count(in.StackLimit(), shop.Object(in)), f.AverageStack))
	t.add("Yield", percent(f.Yield))
	t.add("Waste", percent(f.Waste))
	t.add("Surplus", shop.Count(f.Surplus, "piece"))
	t.add("Largest offcut", offcut(in, f.Offcut))
	t.add("Cuts", f.Cuts)
	if s.timing.Known() {
		t.add("Saw time", s.timing.Words(s.Plan.Cycles, f.Cuts)+", estimated from your "+s.timing.Basis())
	}
	return t
}

func (s materialSheets) parts() table {
	in := s.Instance
	t := table{columns: []column{
		words("Part"), numbers("Size"), words("Grain"), words("Edges"), numbers("Ordered"), numbers("Made"), numbers("Surplus"),
	}}
	for i, made := range s.Plan.Made(in) {
		item, grain := in.Items[i], ""
		if item.Fixed && in.IsPanel() {
			grain = "fixed"
		}
		// Each band has a row, or a cell that lost its middle would give one band the sides of another.
		banding := shop.EachBanding(item)
		if len(banding) == 0 {
			banding = []string{""}
		}
		t.add(shop.Part(in, i), in.FormatSize(item.Length, item.Width), grain, banding[0], item.Demand, made, unlessZero(made-item.Demand))
		for _, band := range banding[1:] {
			t.add("", "", "", band, "", "", "")
		}
	}
	return t
}

func (s materialSheets) patterns() table {
	t := table{columns: []column{
		numbers("Pattern"), words("Stock"), numbers(capital(shop.Objects(s.Instance))), numbers("Cycle numbers"),
		words("Stacks"), numbers("Waste"),
	}}
	for _, p := range s.patternSheets() {
		t.add(p.number, p.stock, p.Objects, span(p.firstCycle, p.firstCycle+p.Cycles-1), p.stacks, percent(shop.Waste(p.in, p.Pattern)))
	}
	return t
}
