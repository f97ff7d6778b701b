// Package env holds what every screen is given, and the actions that several of them offer.
package env

import (
	"fmt"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// Env is the kit, the desk and the ways to the other screens. A screen embeds it.
type Env struct {
	*kit.Kit
	Desk *desk.Desk
	Go   Routes
	Rack Rack

	figures map[*plan.Pattern]shop.Figures
}

// Routes open screens. The root fills them in, so that no screen imports another.
type Routes struct {
	Home     func() // closes all others
	Prices   func()
	Patterns func()
	Cut      func() // hands the selected plan to the saw, or goes on with the one that is there
	Operator func()
	Parts    func()
	AddParts func()
	Stock    func()
	Restock  func()
	WhatIf   func()
	Methods  func()

	Open        func()
	NewOrder    func()
	Materials   func()
	Material    func(*desk.Job) // turns to one, and asks for what it lacks
	Notes       func()
	StockAndSaw func()

	Save func()
	// UnlessUnsaved proceeds at once if that loses no work, and otherwise returns the question that it asks.
	UnlessUnsaved func(verb string, proceed func()) kit.Screen
	// Deliver asks for a draft's name and writes it. Write takes the name that the draft offers.
	Deliver func(title string, draft desk.Draft, done func(path string))
	Write   func(draft desk.Draft, overwrite bool, done func(path string))
	Export  func(instances.Instance, plan.Plan)
}

// A Subject is a screen that shows another instance than the job's present one.
type Subject interface{ Subject() instances.Instance }

// NoPlan returns the refusal of an action that needs a plan, or nothing if there is one.
func (e *Env) NoPlan() string {
	return kit.When(!e.Desk.Job().HasPlan(), "There is no plan for these settings yet.")
}

// CapacityAction steps the saw capacity.
func (e *Env) CapacityAction() kit.Action {
	return kit.Action{Key: keys.Capacity, Brief: "capacity", About: "a taller or a lower stack", Move: func(direction int) {
		next := e.Desk.Job().Settings()
		next.Instance.Capacity = instances.Capacity(next.Instance.StackLimit() + direction)
		if next.Instance.Capacity > 0 {
			e.Fail(e.Desk.Change(next))
		}
	}}
}

// CutAction leads to the operator's view.
func (e *Env) CutAction() kit.Action {
	return kit.Action{
		Key: keys.Operator, Brief: "cut", About: "cut: the operator's view", Do: e.Go.Cut,
		Refusal: kit.When(!e.Desk.Job().Cutting().Underway(), e.NoPlan()),
	}
}

// ExportAction exports the selected plan.
func (e *Env) ExportAction() kit.Action {
	j := e.Desk.Job()
	return kit.Action{
		Key: keys.Export, Brief: "export", About: "sheets, labels, PTX, DXF",
		Do: func() { e.Go.Export(j.Instance(), j.Plan()) }, Refusal: e.NoPlan(),
	}
}

// RestockAction takes the order's plans off the rack. The footer offers it to those who use one.
func (e *Env) RestockAction() kit.Action {
	j := e.Desk.Job()
	return kit.Action{
		Key: keys.Restock, Brief: kit.When(e.Rack.Path != "" || j.Instance().MinOffcut.Length > 0, "restock"), About: "restock the rack",
		Do: e.Go.Restock, Refusal: kit.When(!j.Cutting().Begun(), e.NoPlan()),
	}
}

// UndoAction takes back the last edit of a list, and then goes on.
func (e *Env) UndoAction(list desk.List, then func()) kit.Action {
	return kit.Action{
		Key: keys.Undo, Brief: "undo", About: "undo the last change", Refusal: kit.When(!e.Desk.Job().CanUndo(list), "There is nothing to undo."),
		Do: func() {
			e.Fail(e.Desk.Undo(list))
			then()
		},
	}
}

// NotesAction says how the order and its rack were read.
func (e *Env) NotesAction() kit.Action {
	none := len(e.Desk.Order().Notes) == 0
	return kit.Action{
		Key: keys.Notes, Brief: kit.When(!none, "notes"), About: "how the file was read",
		Do: e.Go.Notes, Refusal: kit.When(none, "There is nothing to note about how this order was read."),
	}
}

// SaveAction saves the result or the order.
func (e *Env) SaveAction() kit.Action {
	return kit.Action{Key: keys.Save, Brief: "save", About: "save the result or order", Do: e.Go.Save}
}

// Figures returns those of a plan on show. It remembers them, since for a large order they take longer than the rest
// of a frame. Plans never change, and get new patterns with a new instance, so their address identifies one.
func (e *Env) Figures(p plan.Plan) shop.Figures {
	const mostKept = 64 // more than a table shows; an entry keeps its plan in memory
	figures, known := e.figures[&p.Patterns[0]]
	if !known {
		if len(e.figures)%mostKept == 0 {
			e.figures = map[*plan.Pattern]shop.Figures{}
		}
		figures = shop.FiguresOf(e.Desk.Job().Instance(), p)
		e.figures[&p.Patterns[0]] = figures
	}
	return figures
}

// Summary sums up the selected plan in as many words as fit.
func (e *Env) Summary(width int) string {
	j := e.Desk.Job()
	p := j.Plan()
	f := e.Figures(p)
	first := kit.Dotted(shop.Count(len(p.Patterns), "pattern"), "waste "+words.Percent(f.Waste), fmt.Sprintf("surplus %d", f.Surplus))
	stack, offcut := fmt.Sprintf("stack %.1f", f.AverageStack), "offcut none"
	if f.Offcut.Length > 0 {
		offcut = "offcut " + j.Instance().FormatSize(f.Offcut.Length, f.Offcut.Width)
	}
	largest := "largest " + offcut
	if j.Instance().MinOffcut.Length > 0 { // a smaller leftover is then no offcut
		offcut = "keeps " + kit.Either(f.Kept > 0, shop.Count(f.Kept, "offcut"), "no offcut")
		largest = offcut + kit.When(f.Kept > 0, ", up to "+j.Instance().FormatSize(f.LargestKept.Length, f.LargestKept.Width))
	}
	full, timing := kit.Dotted(first, "average "+stack, largest), j.Settings().Timing
	cuts := shop.Count(f.Cuts, "cut") + kit.When(timing.Known(), ", an estimated "+timing.Words(p.Cycles, f.Cuts))
	return layout.FirstFitting(width, kit.Dotted(full, cuts), full, kit.Dotted(first, stack, offcut), first)
}
