package tui

import (
	"bytes"
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
)

// A source is a file with the way to read it.
type source struct {
	path    string
	options instances.ReadOptions
}

// contents are what a file holds: an order, or saved results.
type contents struct {
	order   instances.Order
	results []store.Job
}

func (s source) name() string { return filepath.Base(s.path) }

func (s source) read() (contents, error) {
	data, err := store.ReadFile(s.path)
	if err != nil {
		return contents{}, err
	}
	var c contents
	if name := s.name(); store.IsResult(data) {
		c.results, err = store.Decode(name, data)
	} else {
		s.options.NoRotate = false // it becomes a setting, so that the parts keep their own grain
		c.order, err = instances.Read(name, bytes.NewReader(data), s.options)
	}
	return c, err
}

// openFirst opens what the command line names.
func (a *app) openFirst() error {
	from := source{a.config.Path, a.config.Read}
	if from.path == "" {
		for _, example := range instances.Examples() {
			if a.config.Example == "" || a.config.Example == example.Instance.Name {
				return a.openInstance(example.Instance, from.options.Overrides)
			}
		}
		return fmt.Errorf("there is no example %q; start without one, and press o for the list", a.config.Example)
	}
	c, err := from.read()
	if err == nil {
		return a.openContents(from, c)
	}
	picker := newOpen(a)
	a.push(picker)
	if a.askAbout(picker, from, err) {
		return nil
	}
	return err
}

// openFile reads a file in the background for a screen, and forgets it if that screen is closed meanwhile.
func (a *app) openFile(asker screen, from source) {
	a.tell("Reading " + from.name() + "…")
	a.read(func() effect {
		c, err := from.read()
		return func() {
			if a.top() != asker {
				return
			}
			a.notice = notice{}
			if err == nil {
				a.replaceOrder(func() error { return a.openContents(from, c) })
			} else if !a.askAbout(asker, from, err) {
				a.fail(err)
			}
		}
	})
}

// replaceOrder opens another order, once the open one is safe.
func (a *app) replaceOrder(open func() error) {
	a.unlessUnsaved("Open", func() {
		if err := open(); err != nil {
			a.fail(err)
		}
	})
}

// openInstance opens an order that has no file.
func (a *app) openInstance(in instances.Instance, overrides instances.Overrides) error {
	j := a.newJob(in)
	j.noRotate, overrides.NoRotate = overrides.NoRotate, false
	if err := j.override(overrides); err != nil {
		return err
	}
	a.adopt(&order{name: in.Name, jobs: []*job{j}}, j)
	return nil
}

func (a *app) openContents(from source, c contents) error {
	o := &order{name: from.name(), path: from.path, from: from, notes: c.order.Notes}
	if len(c.results) > 0 {
		return a.openResults(o, c.results, from.options)
	}
	for _, in := range c.order.Jobs {
		j := a.newJob(in)
		j.noRotate = from.options.NoRotate
		o.jobs = append(o.jobs, j)
	}
	a.adopt(o, o.jobs[0])
	return nil
}

func (a *app) openResults(o *order, results []store.Job, options instances.ReadOptions) error {
	o.resultPath = o.path
	for _, saved := range results {
		j := a.savedJob(saved)
		next := j.terms
		if err := next.override(options.Overrides); err != nil {
			return err
		}
		j.retune(next)
		j.savedItems = j.instance.Items
		o.jobs = append(o.jobs, j)
	}
	first := slices.IndexFunc(o.jobs, func(j *job) bool {
		if options.Material == "" {
			return j.cutting.started()
		}
		return strings.EqualFold(options.Material, j.instance.Material) || strings.EqualFold(options.Material, j.instance.Title())
	})
	if first < 0 && options.Material != "" {
		return fmt.Errorf("%s has no material %q; open it without --material, and press m", o.name, options.Material)
	}
	first = max(first, 0)
	a.adopt(o, o.jobs[first])
	if claimed := results[first].Claimed; claimed > 0 && a.job.run == nil && !a.job.cutting.started() {
		a.tell("Every plan was checked. The file calls " + shop.Count(claimed, "plan") + " proven; space checks that too.")
	}
	return nil
}

func (a *app) newJob(in instances.Instance) *job {
	return &job{
		terms:      terms{instance: in, options: a.config.Options, prices: a.config.prices()},
		savedItems: in.Items,
	}
}

func (a *app) savedJob(saved store.Job) *job {
	j := a.newJob(saved.Instance)
	j.result, j.options = saved.Result, store.Override(saved.Options(), a.config.Options)
	j.prices = shop.Prices{Object: cmp.Or(j.prices.Object, saved.Prices.Object), Cycle: cmp.Or(j.prices.Cycle, saved.Prices.Cycle)}
	if chosen, ok := saved.ChosenPlan(); ok {
		j.pick(chosen)
	}
	if saved.Cycle > 0 {
		j.cutting = &cutting{result: j.result, plan: j.plan(), cycle: saved.Cycle}
		j.savedPlace = j.cutting.place()
	}
	return j
}
