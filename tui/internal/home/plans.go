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
	result, prices, selected := j.Result(), j.Settings().Prices.For(j.Result().Instance), j.Selected()
	in := result.Instance
	choice, priced := prices.Cheapest(result.Front)
	table := layout.Table{
		Columns: []layout.Column{
			{Title: "cycles"}, {Title: shop.Objects(in)}, {Title: kit.When(priced, "cost")}, {Left: true},
			{Title: "patterns", Spare: 4}, {Title: "waste", Spare: 2}, {Title: "surplus", Spare: 3},
			{Title: "against the row above", Left: true, Spare: 1}, {Title: "could still save", Left: true},
			{Title: kit.When(result.Method == solve.Union, "found by"), Left: true, Spare: 5},
		},
		Rows: len(result.Front), Cursor: selected, Mark: chart.SelectedMark,
		Row: func(n int) []string {
			p := result.Front[n]
			figures := s.Figures(p)
			return []string{
				strconv.Itoa(p.Cycles), strconv.Itoa(p.Objects), kit.When(priced, shop.Money(prices.Cost(p.Point))),
				kit.When(priced && n == choice.Index, s.Look.Good.Render("cheapest")),
				strconv.Itoa(len(p.Patterns)), words.Percent(figures.Waste), strconv.Itoa(figures.Surplus),
				trade(result, n, width >= words.RoomyWidth), s.standing(result, p, width >= words.RoomyWidth),
				kit.When(result.Method == solve.Union, shop.Safe(strings.Join(p.Methods, " "))),
			}
		},
		Click: func(n int) {
			if s.pick(n); n == selected {
				s.Go.Patterns()
			}
		},
	}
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
	return "+" + shop.Count(p.Cycles-before.Cycles, "cycle") + " −" + shop.Count(before.Objects-p.Objects, shop.Object(r.Instance))
}

func (s *screen) standing(r solve.Result, p plan.Plan, roomy bool) string {
	text := shop.Standing(r.Instance, r.Bounds, p)
	switch {
	case p.Proven:
		return s.Look.Good.Render("✓ " + text)
	case !roomy:
		text = strings.NewReplacer("at most", "≤", " or", ",").Replace(text)
	}
	return s.Look.Dim.Render(text)
}
