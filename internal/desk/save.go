package desk

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// Records returns jobs as they are saved, whether or not they have a plan.
func Records(jobs []*Job) []store.Job {
	records := make([]store.Job, len(jobs))
	for n, j := range jobs {
		records[n] = j.record()
	}
	return records
}

func (j *Job) record() store.Job {
	options := j.settings.Options
	r := store.Job{Result: j.result, Prices: j.settings.Prices, Settings: store.SettingsOf(options)}
	r.Timing, r.Savings, r.Prior = store.TimingOf(j.settings.Timing), j.savings, j.Prior()
	// The file opens with these two, so they are the settings', whichever search came last.
	r.Method, r.Engine = cmp.Or(options.Method, solve.Auto), cmp.Or(options.Engine, solve.Builtin)
	if picked, onFront := j.Picked(); onFront {
		r.Chosen = picked
	}
	switch c := j.cutting; {
	case c == nil:
	case c.isOn(j.result) && (c.Underway() || c.cycle == 1 && c.Plan.Point == r.Chosen):
		r.Chosen, r.Cycle = c.Plan.Point, c.cycle
	case c.Underway():
		r.AtSaw = &store.Job{Result: unsolved(c.Instance).With(c.Plan), Chosen: c.Plan.Point, Cycle: c.cycle}
		r.AtSaw.Method, r.AtSaw.Engine, r.AtSaw.Bounds = r.Method, r.Engine, plan.Bounds{}
	}
	return r
}

// A Draft is the content of a file that is yet to be named and written.
type Draft struct {
	Path string // to offer
	Own  string // a file that the planner most likely means to replace

	// Write fails as store.WriteFile does. Any goroutine may call it, and closing the desk does not cut it short.
	Write func(path string, overwrite bool) error
	// Written tells the desk where the draft now is. It may be nil.
	Written func(path string)
}

// firstEffort finds a fair front in a fraction of a second.
const firstEffort = 20

// ResultDraft returns every job with its front and its pinned plan. One that was never searched gets a first front.
func (d *Desk) ResultDraft() Draft {
	o := d.order
	works, unsearched := make([]work, len(o.Jobs)), make([]bool, len(o.Jobs))
	for n, j := range o.Jobs {
		works[n], unsearched[n] = j.work(), !j.HasPlan() && j.Failure() == nil
	}
	records := Records(o.Jobs)
	return Draft{
		Path: cmp.Or(o.ResultPath, o.stem()+resultSuffix+".json"), Own: o.ResultPath,
		Write: func(path string, overwrite bool) error {
			if err := store.CanWrite(path, overwrite); err != nil {
				return err
			}
			records := slices.Clone(records)
			for n, r := range records {
				if unsearched[n] { // if the search fails, the job is saved without a plan
					first, _ := d.config.Solver.watched(context.WithoutCancel(d.ctx), r.Instance, solve.Options{Effort: firstEffort}, nil)
					records[n].Result = r.With(first.Front...)
				}
			}
			return store.Save(path, records, overwrite)
		},
		Written: func(path string) {
			o.ResultPath = path
			for n, j := range o.Jobs {
				j.saved = works[n]
			}
			o.dropRecovery()
		},
	}
}

// OrderDraft returns the parts, the stock and the saw of every job.
func (d *Desk) OrderDraft() (Draft, error) {
	o := d.order
	jobs, works := make([]instances.Instance, len(o.Jobs)), make([]work, len(o.Jobs))
	for n, j := range o.Jobs {
		jobs[n], works[n] = j.Instance(), j.work()
		if len(jobs[n].Items) == 0 {
			return Draft{}, fmt.Errorf("%s has no parts, so it could not be opened again; add one before you save", jobs[n].Title())
		}
	}
	draft := Draft{
		Path: o.orderPath(),
		Write: func(path string, overwrite bool) error {
			return store.WriteFile(path, overwrite, func(w io.Writer) error { return store.EncodeOrder(w, jobs...) })
		},
		Written: func(path string) {
			if path == o.ResultPath { // the result is gone
				o.ResultPath = ""
			}
			o.Path, o.Name, o.excerpt = path, filepath.Base(path), ""
			for n, j := range o.Jobs {
				j.saved.items, j.saved.stocks = works[n].items, works[n].stocks
				if o.ResultPath == "" {
					j.saved.place = place{}
				}
			}
			if !slices.ContainsFunc(o.Jobs, func(j *Job) bool { return j.cutting.Underway() }) {
				o.dropRecovery()
			}
		},
	}
	if o.excerpt == "" && o.Path != o.ResultPath {
		draft.Own = o.Path
	}
	return draft, nil
}
