// Package open brings an order onto the desk: from a file, an example, a recovery file or the keyboard.
// It asks for whatever the reader could not guess or the order does not say.
package open

import (
	"fmt"
	"path/filepath"
	"slices"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/words"
)

// First opens what the command line names: a file, or without one an example. Over that it offers the recovery files.
func First(e *env.Env, from store.Source, example string) error {
	order, err := readFirst(e, from, example)
	if err == nil {
		show(e, order)
	} else if from.Path == "" || !askAbout(e, pick(e, from.Path), named(from), err) {
		return err
	}
	offerRecoveries(e, desk.Recoveries())
	return nil
}

func readFirst(e *env.Env, from store.Source, name string) (*desk.Order, error) {
	if from.Path != "" {
		return e.Desk.Read(named(from))
	}
	for _, example := range instances.Examples() {
		if name == "" || name == example.Instance.Name {
			return e.Desk.NewOrder(instances.ReadOptions{Overrides: from.Options.Overrides}, example.Instance)
		}
	}
	return nil, fmt.Errorf("there is no example %q; start without one, and press o for the list", name)
}

// named keeps a file's folder out of the messages, where there is little room.
func named(from store.Source) store.Source {
	from.Name = filepath.Base(from.Path)
	return from
}

// file reads a file for the screen on top, and opens it or asks how to read it.
func file(e *env.Env, asker kit.Screen, from store.Source) {
	from = named(from)
	load(e, from.Name, func() (*desk.Order, error) { return e.Desk.Read(from) }, func(err error) {
		if !askAbout(e, asker, from, err) {
			e.Fail(err)
		}
	})
}

// load reads an order in the background, and opens it once the open one is safe.
func load(e *env.Env, name string, read func() (*desk.Order, error), failed func(error)) {
	kit.Await(e.Kit, "Reading "+name+"…", read, func(order *desk.Order, err error) {
		if err != nil {
			failed(err)
			return
		}
		e.Go.UnlessUnsaved("Open", func() { show(e, order) })
	})
}

// instance opens an order that has no file, once the open one is safe, and then goes on.
func instance(e *env.Env, in instances.Instance, then func()) error {
	order, err := e.Desk.NewOrder(instances.ReadOptions{}, in)
	if err == nil {
		e.Go.UnlessUnsaved("Open", func() {
			show(e, order)
			then()
		})
	}
	return err
}

// show gives up the open order for another.
func show(e *env.Env, order *desk.Order) {
	var before instances.Instance
	if was := e.Desk.Order(); was != nil && (e.Rack.Path != "" || order.Path != "" && order.Path == was.Path) {
		before = e.Desk.Job().Instance() // a file that is read again, or the next order from a rack, is cut on the same saw
	}
	e.Go.Home()
	e.Desk.Open(order)
	askMissing(e, before)
	mentionNotes(e)
	switch j := e.Desk.Job(); {
	case j.Cutting().Underway() && !e.Asking():
		e.Go.Operator()
	case j.Claimed() > 0 && e.Desk.Search() == nil && j.HasPlan():
		e.Tell("Every plan was checked. The file calls " + shop.Count(j.Claimed(), "plan") + " proven; space checks that too.")
	}
}

// ChooseMaterial turns to another job of the order.
func ChooseMaterial(e *env.Env) {
	jobs, before := e.Desk.Order().Jobs, e.Desk.Job()
	options := make([]kit.Option, len(jobs))
	for n, j := range jobs {
		plans := fmt.Sprintf("%s at capacity %d", shop.Count(len(j.Result().Front), "plan"), j.Result().Capacity)
		options[n] = kit.Option{
			Label: words.MaterialName(j.Instance()),
			Note:  kit.Dotted(words.OrderSize(j.Instance()), kit.When(j.HasPlan(), plans)),
			Do:    func() { ShowMaterial(e, j) },
		}
	}
	e.Choose("Material", "Each material is cut on its own, and keeps its settings and plans.", options...).Cursor = slices.Index(jobs, before)
}

// ShowMaterial turns to a job, and asks for the stock and the saw if it lacks them.
func ShowMaterial(e *env.Env, j *desk.Job) {
	before := e.Desk.Job()
	e.Desk.Show(j)
	askMissing(e, before.Instance())
}

// offerRecoveries asks about each recovery file in turn, until one is recovered.
func offerRecoveries(e *env.Env, files []desk.Recovery) {
	if len(files) == 0 {
		return
	}
	r := files[0]
	next := func() { offerRecoveries(e, files[1:]) }
	lead := fmt.Sprintf("The work on %s was not saved when Sawfront ended, on %s.", shop.Safe(r.Name), r.Time.Format("2 January at 15:04"))
	changed := r.Changed()
	lead += kit.When(changed != "", " "+shop.Safe(filepath.Base(changed))+" has changed since it was opened, and may hold newer work.")
	menu := e.Choose("Unsaved work", lead,
		kit.Option{Label: "Recover it", Note: "parts, stock, plans and the operator's place", Do: func() {
			load(e, r.Name, func() (*desk.Order, error) { return e.Desk.Recover(r) }, e.Fail)
		}},
		kit.Option{Label: "Not now", Note: "it is offered again at the next start", Do: next},
		kit.Option{Label: "Discard it", Do: func() {
			e.Fail(r.Discard())
			next()
		}})
	if changed != "" {
		menu.Cursor = 1
	}
}
