package tui

import (
	"fmt"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/layout"
)

// roomyWidth is the width from which tables speak in whole sentences.
const roomyWidth = 120

// points returns the table of the front's plans.
func (e *exploreScreen) points(width, height int) layout.Block {
	a, j := e.app, e.app.job
	frame := a.frame("Plans")
	if len(j.result.Front) == 0 {
		return frame.Around(layout.Block{}, width, height)
	}
	in, selected := j.result.Instance, j.selected()
	choice, priced := j.prices.Cheapest(j.result.Front)
	table := layout.Table{
		Columns: []layout.Column{
			{Title: "cycles"}, {Title: shop.Objects(in)}, {Title: when(priced, "cost")}, {Left: true},
			{Title: "patterns", Spare: 4}, {Title: "waste", Spare: 2}, {Title: "surplus", Spare: 3},
			{Title: "against the row above", Left: true, Spare: 1}, {Title: "could still save", Left: true},
			{Title: when(j.result.Method == solve.Union, "found by"), Left: true, Spare: 5},
		},
		Rows: len(j.result.Front), Cursor: selected, Mark: chart.SelectedMark,
		Row: func(n int) []string {
			p := j.result.Front[n]
			figures := a.figures.of(in, p)
			return []string{
				strconv.Itoa(p.Cycles), strconv.Itoa(p.Objects), when(priced, shop.Money(j.prices.Cost(p.Point))),
				when(priced && n == choice.Index, a.look.Good.Render("cheapest")),
				strconv.Itoa(len(p.Patterns)), percent(figures.Waste), strconv.Itoa(figures.Surplus),
				trade(j.result, n, width >= roomyWidth), a.standing(j.result, p, width >= roomyWidth),
				when(j.result.Method == solve.Union, shop.Safe(strings.Join(p.Methods, " "))),
			}
		},
		Click: func(n int) {
			if e.pick(n); n == selected {
				a.showPlan()
			}
		},
	}
	frame.Footer = a.look.Dim.Render(a.planFigures(j.result, j.plan(), width-layout.FrameWidth))
	return a.framedTable(frame, table, width, height)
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

func (a *app) standing(r solve.Result, p plan.Plan, roomy bool) string {
	text := shop.Standing(r.Instance, r.Bounds, p)
	switch {
	case p.Proven:
		return a.look.Good.Render("✓ " + text)
	case !roomy:
		text = strings.NewReplacer("at most", "≤", " or", ",").Replace(text)
	}
	return a.look.Dim.Render(text)
}

// planFigures sums up a plan in as many words as fit.
func (a *app) planFigures(r solve.Result, p plan.Plan, width int) string {
	f := a.figures.of(r.Instance, p)
	first := dotted(shop.Count(len(p.Patterns), "pattern"), "waste "+percent(f.Waste), fmt.Sprintf("surplus %d", f.Surplus))
	stack, offcut := fmt.Sprintf("stack %.1f", f.AverageStack), "offcut none"
	if f.Offcut.Length > 0 {
		offcut = "offcut " + r.Instance.FormatSize(f.Offcut.Length, f.Offcut.Width)
	}
	return layout.FirstFitting(width, dotted(first, "average "+stack, "largest "+offcut), dotted(first, stack, offcut), first)
}

// figureCache remembers the figures of plans, which for a large order take longer than the rest of a frame.
// Plans never change and a run's updates share them, so the address of its patterns identifies a plan.
type figureCache map[*plan.Pattern]shop.Figures

func (c figureCache) of(in instances.Instance, p plan.Plan) shop.Figures {
	const mostKept = 64 // more than a table shows; an entry keeps its plan in memory
	figures, known := c[&p.Patterns[0]]
	if !known {
		if len(c) == mostKept {
			clear(c)
		}
		figures = shop.FiguresOf(in, p)
		c[&p.Patterns[0]] = figures
	}
	return figures
}
