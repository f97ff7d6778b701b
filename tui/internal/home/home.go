// Package home is the first screen: the settings, the front as a chart, and its plans as a table.
package home

import (
	"cmp"
	"slices"

	tea "charm.land/bubbletea/v2"

	"sawfront/internal/shop"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

type screen struct {
	*env.Env
	settings settingsPanel
	zoom     int // each step halves the points in the chart
}

// Show closes all other screens.
func Show(e *env.Env) { e.Reset(&screen{Env: e, settings: settingsPanel{Env: e}}) }

func (s *screen) Actions() []kit.Action {
	j := s.Desk.Job()
	toggle := func() { s.settings.focused = !s.settings.focused }
	if s.settings.focused {
		return slices.Concat(s.settings.Actions(), []kit.Action{
			{Key: keys.Tab, Brief: "plans", About: "back to the plans", Do: toggle},
			{Key: keys.Back, About: "back to the plans", Do: toggle},
		}, s.commands())
	}
	enter := kit.Action{Key: keys.Enter, Brief: "patterns", About: "patterns and cycles", Do: s.Go.Patterns, Refusal: s.NoPlan()}
	if words.Lacking(j) != "" && len(j.Instance().Items) > 0 {
		enter = kit.Action{Key: keys.Enter, Brief: "stock and saw", About: "give the stock and the saw", Do: s.Go.StockAndSaw}
	}
	return slices.Concat([]kit.Action{
		{Key: keys.LeftRight, Brief: "plan", About: "fewer cycles, less material", Move: j.Step},
		enter,
		{Key: keys.Tab, Brief: "settings", About: "change the settings", Do: toggle},
	}, kit.HelpOnly(kit.Moves("plan", j.Step)), s.commands())
}

// commands are the actions that work wherever the focus is.
func (s *screen) commands() []kit.Action {
	order, j := s.Desk.Order(), s.Desk.Job()
	proven := kit.When(j.Result().Complete(), "The front is proven already: no search can improve it.")
	invalid := kit.When(j.Invalid() != nil, "The order cannot be solved as it stands. Change its settings (tab), parts (i) or stock (t) first.")
	search := kit.Action{
		Key: keys.Space, Brief: kit.When(proven == "", "improve"), About: "stop, or search for longer",
		Do: s.Desk.Improve, Refusal: cmp.Or(invalid, proven),
	}
	if s.Desk.Search() != nil {
		search.Brief, search.Do, search.Refusal = "stop", s.Desk.Stop, ""
	}
	return []kit.Action{
		{
			Key: keys.Material, Brief: kit.When(len(order.Jobs) > 1, "material"), About: "another material",
			Do: s.Go.Materials, Refusal: kit.When(len(order.Jobs) == 1, "This order has one material."),
		},
		s.CapacityAction(),
		{Key: keys.WhatIf, Brief: "what-if", About: "compare saws and rules", Do: s.Go.WhatIf, Refusal: invalid},
		s.CutAction(),
		s.ExportAction(),
		{Key: keys.Open, Brief: "open", About: "open a file or an example", Do: s.Go.Open},
		search,
		s.SaveAction(),
		{Key: keys.Parts, Brief: "parts", About: "see and change the parts", Do: s.Go.Parts},
		{Key: keys.Stock, Brief: "stock", About: "sizes, counts and the rack", Do: s.Go.Stock},
		s.RestockAction(),
		{Key: keys.New, About: "type a new order", Do: s.Go.NewOrder},
		s.NotesAction(),
		{Key: keys.Zoom, Brief: "zoom", About: "zoom the chart in or out", Move: s.zoomBy},
		{Key: keys.Prices, About: "prices, the cheapest plan", Do: s.Go.Prices},
		{Key: keys.Prove, Brief: "prove", About: "prove the front with HiGHS", Do: s.prove, Refusal: cmp.Or(s.NoPlan(), proven)},
		{Key: keys.Compare, About: "compare LEC, FPA and AWT", Do: s.Go.Methods, Refusal: invalid},
	}
}

func (s *screen) prove() {
	s.Desk.Prove(func() {
		if !s.Desk.Job().Result().Complete() {
			s.Warn("The proof is incomplete. A small order may only need a longer Time setting.")
		}
	})
}

func (s *screen) Typed(msg tea.Msg) {
	if s.settings.focused {
		s.settings.Typed(msg)
	}
}

func (s *screen) Hint() string {
	j, look, warning := s.Desk.Job(), s.Look, words.Warning(s.Desk.Order())
	in, front := j.Instance(), j.Result().Front
	prices, selected := j.Settings().Prices, j.Selected()
	switch {
	case s.settings.focused:
		setting, _ := s.settings.current()
		return setting.About
	case warning != "":
		return look.Bad.Render("! Check (r): " + warning)
	case !j.HasPlan():
		return ""
	case j.Cutting().Underway():
		return look.Accent.Render("At the saw: ") + words.Place(j.Cutting()) + "."
	case j.Prior().Cycles > 0:
		return s.againstPrior()
	case len(front) == 1 && j.Result().Complete():
		return look.Good.Render("Nothing has to be traded: one plan has the " + shop.MeasureOf(in).Least() + " and the fewest cycles.")
	case len(front) == 1 && s.Desk.Search() == nil:
		return look.Dim.Render("One plan so far. The front is not proven, and a longer search may find others.")
	case prices.Adds(in):
		choice, _ := prices.For(in).Cheapest(front)
		lead, best, when := look.Good.Render("Cheapest: "), front[choice.Index], ", "+choice.Range()+"."
		return cmp.Or(layout.FirstFitting(s.Width-1, lead+shop.Amount(in, best.Point)+when), lead+"the plan of "+shop.Count(best.Cycles, "cycle")+when)
	case len(in.Stocks) > 0 && selected > 0 && s.Width < words.RoomyWidth: // the table has no room for it
		return look.Dim.Render("Against the row above, " + shop.Step(in, front[selected-1].Point, front[selected].Point) + ".")
	case len(front) > 1:
		return look.Dim.Render("From end to end, " + shop.Step(in, front[0].Point, front[len(front)-1].Point) + ".")
	}
	return ""
}

// againstPrior sets the selected plan against the one that the file came with.
func (s *screen) againstPrior() string {
	j := s.Desk.Job()
	prior, p, measure := j.Prior(), j.Plan(), shop.MeasureOf(j.Instance())
	lead := s.Look.Strong.Render(chart.OtherMark) + " The file's plan: "
	by := p.Cycles - prior.Cycles
	selected := ". Selected: " + words.Change(measure.Words, prior.Used(), p.Used()) + ", " + kit.Either(by < 0, "-", "+") + shop.Count(max(by, -by), "cycle") + "."
	if p.Covers(prior) && prior.Covers(p.Point) {
		selected = ". Selected: the same."
	}
	short := measure.Words(prior.Used()) + " in " + shop.Count(prior.Cycles, "cycle")
	return cmp.Or(layout.FirstFitting(s.Width-1, lead+shop.Amount(j.Instance(), prior)+selected), lead+short+selected)
}

// splitHeight shares a screen between a chart and the table beneath it.
func splitHeight(height int) (above, below int) {
	const leastTable, tablePercent = 8, 36 // five plans at the least, and most of the room to the chart
	below = max(leastTable, height*tablePercent/100)
	return height - below, below
}

func (s *screen) View(width, height int) layout.Block {
	above, below := splitHeight(height)
	return layout.Stack(
		layout.Beside(s.settings.view(above), s.chart(width-settingsWidth, above)),
		s.plans(width, below))
}

func (s *screen) pick(index int) {
	s.settings.focused = false
	s.Desk.Job().Pick(index)
}
