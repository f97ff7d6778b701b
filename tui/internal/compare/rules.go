package compare

import (
	"slices"

	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// rulesScreen solves a job of panels with the other way of the strips, the other number of stages, and both.
type rulesScreen struct {
	overlay
	capacities func() // opens the other what-if
}

func rules(e *env.Env, capacities func()) {
	s := &rulesScreen{overlay: overlay{Env: e}, capacities: capacities}
	e.Push(s)
	s.start()
}

func (s *rulesScreen) start() { s.search = s.Desk.WhatIf(desk.UnderRules(s.Desk.Job().Instance())) }

func (s *rulesScreen) Actions() []kit.Action {
	return slices.Concat(s.moves("rule"), []kit.Action{
		{Key: keys.Enter, Brief: "adopt", About: "plan under these rules", Do: s.adopt},
		{Key: keys.Tab, Brief: "capacities", About: "compare saw capacities", Do: func() {
			s.Dismiss(s)
			s.capacities()
		}},
		{Key: keys.Prices, Brief: "prices", About: "set the prices", Do: s.Go.Prices},
		s.Back(s),
		s.stopOr("improve", s.start),
	})
}

func (s *rulesScreen) adopt() {
	next, chosen := s.Desk.Job().Settings(), s.search.Variants[s.cursor].Instance
	next.Instance.FirstCut, next.Instance.Stages = chosen.FirstCut, chosen.Stages
	s.Fail(s.Desk.Change(next))
	s.Dismiss(s)
}

// name says how a variant's rules differ from the job's.
func (s *rulesScreen) name(n int) string {
	in := s.search.Variants[n].Instance
	return [...]string{"yours", shop.Strips(in), shop.Stages(in), "both"}[n]
}

// Hint sets the rules under the cursor against the job's own.
func (s *rulesScreen) Hint() string {
	own, other := s.search.Variants[0], s.search.Variants[s.cursor]
	if s.cursor == 0 || len(own.Front) == 0 || len(other.Front) == 0 {
		return s.Look.Dim.Render("Choose other rules that your saw allows, to set them against yours.")
	}
	measure := shop.MeasureOf(own.Instance)
	least := func(front plan.Front) plan.Point { return front[len(front)-1].Point }
	material := words.Change(measure.Figure, least(own.Front).Used(), least(other.Front).Used())
	return "Against yours: " + measure.Least() + " " + material + ", " + s.against(own.Front, other.Front) + "."
}

func (s *rulesScreen) View(width, height int) layout.Block {
	in := s.Desk.Job().Instance()
	table, legend := s.ends("rule", s.name, width < words.RoomyWidth)
	frame := s.Frame(kit.Dotted("Rules", legend))
	frame.Note = "yours: " + shop.Stages(in) + ", " + shop.Strips(in)
	return s.draw(frame, s.name, table, width, height)
}
