package home

import (
	"strconv"
	"strings"

	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// plans returns the table of the front's plans.
func (s *screen) plans(width, height int) layout.Block {
	j := s.Desk.Job()
	frame := s.Frame("Plans")
	if !j.HasPlan() {
		return frame.Around(layout.Block{}, width, height)
	}
	result, selected, roomy := j.Result(), j.Selected(), width >= words.RoomyWidth
	in, prices, timing := result.Instance, j.Settings().Prices, j.Settings().Timing
	measure, rates, costed := shop.MeasureOf(in), prices.For(in), prices.Adds(in)
	cheapest, _ := rates.Cheapest(result.Front)
	table := layout.Table{
		Columns: []layout.Column{
			{Title: "cycles"}, {Title: measure.Name}, {Title: kit.When(costed, "cost")}, {Left: true, Spare: 1},
			{Title: kit.When(!measure.Counts(), "cuts from"), Left: true, Least: 20},
			{Title: "patterns", Spare: 5}, {Title: "yield", Spare: 1}, {Title: "waste", Spare: 6}, {Title: "surplus", Spare: 3},
			{Title: kit.When(timing.Known(), "cuts"), Spare: 4}, {Title: kit.When(timing.Known(), "est. time")},
			{Title: "against the row above", Left: true, Spare: 2}, {Title: "could still save", Left: true},
			{Title: kit.When(result.Method == solve.Union, "found by"), Left: true, Spare: 4},
		},
		Rows: len(result.Front), Cursor: selected, Mark: chart.SelectedMark,
		Row: func(n int) []string {
			p := result.Front[n]
			figures := s.Figures(p)
			return []string{
				strconv.Itoa(p.Cycles), measure.Figure(p.Used()), kit.When(costed, shop.Money(rates.Cost(p.Point))),
				kit.When(costed && n == cheapest.Index, s.Look.Good.Render("cheapest")), shop.CutsFrom(in, p),
				strconv.Itoa(len(p.Patterns)), words.Percent(figures.Yield), words.Percent(figures.Waste), strconv.Itoa(figures.Surplus),
				kit.When(timing.Known(), strconv.Itoa(figures.Cuts)), kit.When(timing.Known(), timing.Words(p.Cycles, figures.Cuts)),
				trade(result, n, roomy), s.standing(result, p, roomy),
				kit.When(result.Method == solve.Union, shop.Safe(strings.Join(p.Methods, " "))),
			}
		},
		Click: func(n int) {
			s.pick(n)
			if n == selected {
				s.Go.Patterns()
			}
		},
	}
	frame.Note = kit.When(len(result.Bounds) > 0, words.RulesNote(in))
	frame.Footer = s.Look.Dim.Render(s.Summary(width - layout.FrameWidth))
	return s.FramedTable(frame, table, width, height)
}

// trade says what a plan gains and gives up against the one before it.
func trade(r solve.Result, n int, roomy bool) string {
	if n == 0 {
		return "fewest cycles"
	}
	before, p := r.Front[n-1].Point, r.Front[n].Point
	if roomy {
		return shop.Step(r.Instance, before, p)
	}
	return "+" + shop.Count(p.Cycles-before.Cycles, "cycle") + " −" + shop.MeasureOf(r.Instance).Words(before.Used().Minus(p.Used()))
}

func (s *screen) standing(r solve.Result, p plan.Plan, roomy bool) string {
	text, savable := shop.Standing(r.Instance, r.Bounds, p), shop.Savable(r.Instance, r.Bounds, p.Point)
	switch {
	case p.Proven:
		return s.Look.Good.Render("✓ " + text)
	case roomy || len(savable) == 0:
	case len(r.Instance.Stocks) > 0: // "cuts from" takes the room of the cycles
		text = "≤ " + savable[0]
	default:
		text = "≤ " + strings.Join(savable, ", ")
	}
	return s.Look.Dim.Render(text)
}
