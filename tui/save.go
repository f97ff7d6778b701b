package tui

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/solve"
)

func (a *app) saveAction() action {
	return on(keySave, "save", "save the result or order", func() { a.chooseSave(func() {}) })
}

// chooseSave asks what to save, and goes on once that is safely on disk.
func (a *app) chooseSave(then func()) {
	options := []option{{label: "Order", note: "the parts, the stock and the saw", do: func() { a.saveOrder(then) }}}
	if a.job.ready() || a.job.cutting.started() {
		result := option{label: "Result", note: "the order, its plans and the operator's place", do: func() { a.saveResult(then) }}
		options = slices.Insert(options, 0, result)
	}
	a.choose("Save", "", options...)
}

func (a *app) saveOrder(then func()) {
	o := a.order
	jobs, items := make([]instances.Instance, len(o.jobs)), make([][]instances.Item, len(o.jobs))
	for n, j := range o.jobs {
		jobs[n], items[n] = j.order(), j.instance.Items
	}
	if n := slices.IndexFunc(jobs, func(in instances.Instance) bool { return len(in.Items) == 0 }); n >= 0 {
		a.warn(jobs[n].Title() + " has no parts, so it could not be opened again. Add one (i) before you save.")
		return
	}
	a.deliver(delivery{
		title: "Save the order", path: o.stem() + ".json", own: when(o.path != o.resultPath, o.path),
		write: func(path string, overwrite bool) error {
			return store.WriteFile(path, overwrite, func(w io.Writer) error { return instances.Write(w, jobs...) })
		},
		done: func(path string) {
			o.path, o.name = path, filepath.Base(path)
			for n, j := range o.jobs {
				j.savedItems = items[n]
			}
			a.tell("Saved the order as " + path + ".")
			then()
		},
	})
}

// resultSuffix keeps a result's name apart from that of its order.
const resultSuffix = "-result"

func (a *app) saveResult(then func()) {
	o := a.order
	var records []record
	var leftOut []string
	for _, j := range o.jobs {
		if r := j.record(); r.Instance.Validate() == nil {
			records = append(records, r)
		} else {
			leftOut = append(leftOut, j.instance.Title())
		}
	}
	a.deliver(delivery{
		title: "Save the result", path: cmp.Or(o.resultPath, o.stem()+resultSuffix+".json"), own: o.resultPath,
		write: func(path string, overwrite bool) error { return a.writeRecords(path, overwrite, records) },
		done: func(path string) {
			o.resultPath = path
			for _, r := range records {
				r.job.savedItems, r.job.savedPlace = r.items, r.Cycle
			}
			a.tell("Saved. To go on later: sawfront " + path)
			if len(leftOut) > 0 {
				a.warn("Saved " + path + " without what cannot be solved yet: " + strings.Join(leftOut, "; ") + ".")
			}
			then()
		},
	})
}

// A record is a job as it is saved.
type record struct {
	store.Job
	job   *job
	items []instances.Item // that the record makes safe
}

// record returns the job's result. If a plan is at the saw, it is the result that this plan belongs to.
func (j *job) record() record {
	r := record{job: j, items: j.instance.Items, Job: store.Job{Prices: j.prices, Settings: store.SettingsOf(j.options)}}
	switch {
	case j.cutting.started():
		r.Result, r.Chosen, r.Cycle = j.cutting.result, j.cutting.plan.Point, j.cutting.place()
		if !slices.Equal(r.Instance.Items, j.order().Items) {
			r.items = j.savedItems
		}
	case j.ready():
		r.Result, r.Chosen = j.result, j.plan().Point
	default:
		r.Instance = j.order()
	}
	if r.Engine == solve.Both { // the file reopens with this engine, and a proof is no change of the settings
		r.Engine = cmp.Or(j.options.Engine, solve.Builtin)
	}
	return r
}

// glanceEffort finds a fair front in a fraction of a second.
const glanceEffort = 20

// writeRecords saves a result. Materials that were never looked at get a first front, so that none is lost.
func (a *app) writeRecords(path string, overwrite bool, records []record) error {
	if err := store.CanWrite(path, overwrite); err != nil {
		return err
	}
	jobs := make([]store.Job, len(records))
	for n, r := range records {
		if jobs[n] = r.Job; len(r.Front) == 0 {
			var err error
			// Quitting waits for the file, and so must not cancel what goes into it.
			jobs[n].Result, err = a.solver(context.WithoutCancel(a.ctx), r.Instance, solve.Options{Effort: glanceEffort}, nil)
			if err != nil {
				return err
			}
		}
	}
	return store.Save(path, jobs, overwrite)
}
