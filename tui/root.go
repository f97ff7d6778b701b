package tui

import (
	"cmp"
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve/plan"
	"sawfront/tui/internal/compare"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/header"
	"sawfront/tui/internal/home"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/open"
	"sawfront/tui/internal/parts"
	"sawfront/tui/internal/patterns"
	"sawfront/tui/internal/save"
	"sawfront/tui/internal/stock"
	"sawfront/tui/internal/words"
)

// root is the Bubble Tea model. It routes input to the kit, reports to the desk, and screens to one another.
type root struct {
	*env.Env
	closed chan struct{}

	leaving     kit.Screen // the question before quitting
	left        bool       // the user has quit, and so has saved or given up their work
	interrupted bool       // they did it with Ctrl-C
}

func newRoot(ctx context.Context, config Config, solver desk.Solver) (*root, error) {
	prices := shop.Prices{Object: config.ObjectPrice, Cycle: config.CycleCost}
	timing := shop.Timing{Cycle: config.CycleTime, Cut: config.CutTime}
	if err := cmp.Or(config.Options.Validate(), prices.Validate(), timing.Validate(), config.Read.Check()); err != nil {
		return nil, err
	}
	e := &env.Env{Desk: desk.New(ctx, desk.Config{
		Solver: solver, Options: config.Options, ObjectPrice: unlessZero(prices.Object), CycleCost: unlessZero(prices.Cycle),
		CycleTime: unlessZero(timing.Cycle), CutTime: unlessZero(timing.Cut),
	})}
	r := &root{Env: e, closed: make(chan struct{})}
	e.Go = routes(e, config.Capacities)
	e.Kit = kit.New(kit.Config{
		Name: "Sawfront", Glossary: words.Glossary, Safe: shop.Safe, Explain: words.Explain,
		Header:    func() layout.Block { return header.View(e) },
		Quit:      kit.Action{Key: keys.Quit, Brief: "quit", Do: func() { r.quit(false) }},
		Interrupt: kit.Action{Key: keys.Interrupt, About: "quit from anywhere", Do: func() { r.quit(true) }},
	})
	if err := openFirst(e, config); err != nil {
		r.close()
		return nil, err
	}
	return r, nil
}

func openFirst(e *env.Env, config Config) (err error) {
	if config.Rack != "" {
		e.Rack = env.Rack{Path: config.Rack, Beside: config.Read.Stock, MinOffcut: config.Read.MinOffcut}
		if config.Read.Rack, err = e.Desk.ReadRack(store.Source{Path: config.Rack, Options: config.Read}); err != nil {
			return err
		}
	}
	return open.First(e, store.Source{Path: config.Path, Options: config.Read}, config.Example)
}

func unlessZero[T float64 | time.Duration](value T) *T {
	if value == 0 {
		return nil
	}
	return &value
}

// routes is the one place that knows every screen.
func routes(e *env.Env, capacities []instances.Capacity) env.Routes {
	return env.Routes{
		Home:     func() { home.Show(e) },
		Prices:   func() { home.AskPrices(e) },
		Patterns: func() { patterns.Show(e) },
		Cut:      func() { patterns.Cut(e) },
		Operator: func() { patterns.ShowOperator(e) },
		Parts:    func() { parts.Show(e) },
		AddParts: func() { parts.Add(e) },
		Stock:    func() { stock.Show(e) },
		Restock:  func() { stock.Restock(e) },
		WhatIf:   func() { compare.Capacities(e, &capacities) },
		Methods:  func() { compare.Methods(e) },

		Open:        func() { open.Pick(e) },
		NewOrder:    func() { open.AskNewOrder(e) },
		Materials:   func() { open.ChooseMaterial(e) },
		Material:    func(j *desk.Job) { open.ShowMaterial(e, j) },
		Notes:       func() { open.ShowNotes(e) },
		StockAndSaw: func() { open.AskMissing(e) },

		Save:          func() { save.Choose(e) },
		UnlessUnsaved: func(verb string, proceed func()) kit.Screen { return save.UnlessUnsaved(e, verb, proceed) },
		Deliver:       func(title string, draft desk.Draft, done func(string)) { save.Deliver(e, title, draft, done) },
		Write:         func(draft desk.Draft, overwrite bool, done func(string)) { save.Write(e, draft, overwrite, done) },
		Export:        func(in instances.Instance, p plan.Plan) { save.Export(e, in, p) },
	}
}

// close ends the search, and waits for it and for the files being written.
func (r *root) close() {
	close(r.closed)
	r.Desk.Close()
	r.Wait()
}

func (r *root) Init() tea.Cmd {
	r.Post(tea.RequestBackgroundColor)
	r.listen()
	return r.Flush()
}

func (r *root) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	r.Handle(msg)
	return r, r.Flush()
}

func (r *root) View() tea.View {
	view := tea.NewView(r.Compose().String())
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	return view
}

// listen hands the desk its next report, and listens again. During a search it also wakes the screen to move the clock.
func (r *root) listen() {
	var tick <-chan time.Time
	if r.Desk.Search() != nil {
		tick = time.After(kit.Tick)
	}
	r.Read(func() kit.Effect {
		select {
		case report := <-r.Desk.Reports():
			return func() {
				r.Desk.Take(report)
				r.listen()
			}
		case <-tick:
			return r.listen
		case <-r.closed:
			return func() {}
		}
	})
}

// quit asks first if work would be lost. Ctrl-C on that question is the answer.
func (r *root) quit(interrupted bool) {
	leave := func() {
		r.left, r.interrupted = true, interrupted
		r.Post(tea.Quit)
	}
	if r.Top() == r.leaving {
		leave()
		return
	}
	r.leaving = r.Go.UnlessUnsaved("Quit", leave)
}
