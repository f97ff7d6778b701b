package compare

import (
	"slices"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// whatIfScreen solves the job for several saw capacities.
type whatIfScreen struct {
	overlay
	list *[]instances.Capacity
}

// Capacities compares saws. The list is the planner's, which outlives the screen; it may be empty.
func Capacities(e *env.Env, list *[]instances.Capacity) {
	s := &whatIfScreen{overlay: overlay{Env: e}, list: list}
	e.Push(s)
	s.start(e.Desk.Job().Result().Capacity)
}

// capacities returns the planner's list, or else the saws around the job's own.
func (s *whatIfScreen) capacities() []instances.Capacity {
	if len(*s.list) > 0 {
		return *s.list
	}
	in := s.Desk.Job().Instance()
	if in.Capacity == instances.MaxCapacity {
		return []instances.Capacity{4, 8, 16, in.Capacity}
	}
	own := instances.Capacity(in.StackLimit())
	step := max(own/5, 1)
	return slices.DeleteFunc([]instances.Capacity{own - 2*step, own - step, own, own + step, own + 2*step},
		func(c instances.Capacity) bool { return c < 1 || c > instances.MaxDemand })
}

// start searches, with the cursor on a capacity if that is in the list.
func (s *whatIfScreen) start(capacity int) {
	s.search = s.Desk.WhatIf(desk.AtCapacities(s.Desk.Job().Instance(), s.capacities()))
	s.cursor = max(s.index(capacity), 0)
}

func (s *whatIfScreen) restart() { s.start(s.search.Variants[s.cursor].Capacity) }

func (s *whatIfScreen) index(capacity int) int {
	return slices.IndexFunc(s.search.Variants, func(v desk.Variant) bool { return v.Capacity == capacity })
}

// own returns the index of the variant with the job's own capacity, or -1.
func (s *whatIfScreen) own() int { return s.index(s.Desk.Job().Result().Capacity) }

func (s *whatIfScreen) Actions() []kit.Action {
	panels := s.Desk.Job().Instance().IsPanel()
	return slices.Concat(s.moves("capacity"), []kit.Action{
		{Key: keys.Enter, Brief: "adopt", About: "plan for this capacity", Do: s.adopt},
		{
			Key: keys.Tab, Brief: kit.When(panels, "rules"), About: "compare the saw's rules", Do: s.toRules,
			Refusal: kit.When(!panels, "Strips and stages are rules for panels. Bars are only ever cut across."),
		},
		{Key: keys.Edit, Brief: "edit list", About: "choose the capacities", Do: s.askCapacities},
		{Key: keys.Prices, Brief: "prices", About: "set the prices", Do: s.Go.Prices},
		s.Back(s),
		s.stopOr("improve", s.restart),
	})
}

func (s *whatIfScreen) toRules() {
	s.Dismiss(s)
	rules(s.Env, func() { Capacities(s.Env, s.list) })
}

func (s *whatIfScreen) adopt() {
	next := s.Desk.Job().Settings()
	if s.cursor != s.own() {
		next.Instance.Capacity = s.search.Variants[s.cursor].Instance.Capacity
	}
	s.Fail(s.Desk.Change(next))
	s.Dismiss(s)
}

func (s *whatIfScreen) askCapacities() {
	var texts []string
	for _, capacity := range s.capacities() {
		texts = append(texts, capacity.String())
	}
	list := kit.NewField("Capacities", strings.Join(texts, ", "), "")
	s.Ask("What-if", "Whole numbers, or max for a saw that takes any stack.", func() error {
		capacities, err := desk.ParseCapacities(list.Text())
		if err == nil {
			*s.list = capacities
			s.restart()
		}
		return err
	}, list)
}

// Hint sets the capacity under the cursor against the job's own.
func (s *whatIfScreen) Hint() string {
	look, own := s.Look, s.own()
	if own < 0 || own == s.cursor || len(s.search.Variants[own].Front) == 0 || len(s.search.Variants[s.cursor].Front) == 0 {
		return look.Dim.Render("Choose a capacity to set it against yours." + kit.When(!s.costed(), " Press $ to compare costs too."))
	}
	return "Against your saw: " + s.against(s.search.Variants[own].Front, s.search.Variants[s.cursor].Front) + "."
}

func (s *whatIfScreen) View(width, height int) layout.Block {
	name := func(n int) string {
		return kit.Either(s.search.Variants[n].Instance.Capacity == instances.MaxCapacity, "max", strconv.Itoa(s.search.Variants[n].Capacity))
	}
	row := func(n int) string { return name(n) + kit.When(n == s.own(), s.Look.Dim.Render(" yours")) }
	table, legend := s.ends("capacity", row, width < words.RoomyWidth && s.costed())
	frame := s.Frame(kit.Dotted("Saw capacities", legend))
	frame.Note = words.RulesNote(s.Desk.Job().Instance())
	return s.draw(frame, name, table, width, height)
}
