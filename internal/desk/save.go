package desk

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"sawfront/instances"
	"sawfront/internal/shop"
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
	if j.asRead != nil {
		r.Result = *j.asRead
	}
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

	// Write fails as [Desk.WriteFile] does, or with a *ClashError. Any goroutine may call it.
	Write func(path string, overwrite bool) error
	// Written tells the desk where the draft now is, and returns what the planner should know of that. It may be nil.
	Written func(path string) []instances.Note
}

// WriteFile is store.WriteFile. Any goroutine may call it, and closing the desk only ends the wait for a pipe's reader.
func (d *Desk) WriteFile(path string, overwrite bool, write func(io.Writer) error) error {
	return store.WriteFile(d.ctx, path, overwrite, write)
}

// ResultDraft returns some of the order's jobs with their fronts and picked plans: all, or those that were asked for.
// One that has no plan for want of a search gets a first front.
//
// If they are the one material that was asked for, a file that has it among others keeps those.
func (d *Desk) ResultDraft(jobs []*Job) Draft {
	o, s := d.order, d.newSaving(jobs, store.EncodeChecked)
	if !slices.ContainsFunc(jobs, func(j *Job) bool { return j.aside }) {
		s.material = o.Source.Options.Material
	}
	works := make([]work, len(jobs))
	var unsearched []int
	for n, j := range jobs {
		works[n] = j.work()
		if !j.HasPlan() && j.Failure() == nil && !j.aside {
			unsearched = append(unsearched, n)
		}
	}
	searchFirst := sync.OnceFunc(func() { d.firstFronts(s.jobs, unsearched) })
	return Draft{
		Path: cmp.Or(o.ResultPath, o.stem()+resultSuffix+".json"), Own: o.ResultPath,
		Write: func(path string, overwrite bool) error {
			if store.CanWrite(path, overwrite) == nil {
				searchFirst()
			}
			return s.write(path, overwrite)
		},
		Written: func(path string) []instances.Note {
			o.ResultPath = path
			o.remember(path, s.written)
			for n, j := range jobs {
				j.saved = works[n]
			}
			o.dropRecovery()
			return slices.Concat(s.notes, firstFrontNotes(s.jobs, unsearched))
		},
	}
}

// What the first fronts of one file may take. Saving must not be long, least of all after a signal.
const (
	firstEffort = 20 // each: a fair front in a fraction of a second
	firstTime   = 2 * time.Second
	firstCutOff = 2 * firstTime // since no limit cuts short the search for a first plan
)

// firstFronts searches some of the records, even if the desk is closed. One whose search fails stays without a plan.
func (d *Desk) firstFronts(records []store.Job, which []int) {
	ctx, release := context.WithTimeout(context.WithoutCancel(d.ctx), firstCutOff)
	defer release()
	clock := budget{deadline: time.Now().Add(firstTime), searches: len(which)}
	for _, n := range which {
		if ctx.Err() == nil {
			options := solve.Options{Effort: firstEffort, Time: clock.take(1, time.Now()), Threads: records[n].Settings.Threads}
			first, _ := d.config.Solver.watched(ctx, records[n].Instance, options, nil)
			records[n].Result = records[n].With(first.Front...)
		}
	}
}

func firstFrontNotes(records []store.Job, which []int) (notes []instances.Note) {
	var with, without []store.Job
	for _, n := range which {
		if len(records[n].Front) > 0 {
			with = append(with, records[n])
		} else {
			without = append(without, records[n])
		}
	}
	if len(with) > 0 {
		notes = append(notes, note(false, "saved with only a quick first front: %s", shop.And(Titles(with))))
	}
	if len(without) > 0 {
		notes = append(notes, note(true, "saved without a plan: %s", shop.And(Titles(without))))
	}
	return notes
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
	s := d.newSaving(o.Jobs, func(w io.Writer, _ []store.Job) error { return store.EncodeOrder(w, jobs...) })
	draft := Draft{
		Path: o.orderPath(), Write: s.write,
		Written: func(path string) []instances.Note {
			if path == o.ResultPath { // the result is gone
				o.ResultPath = ""
			}
			o.Path, o.Name, o.excerpt = path, filepath.Base(path), ""
			o.remember(path, version{digest: s.written.digest, jobs: s.jobs, order: true})
			for n, j := range o.Jobs {
				j.saved.items, j.saved.stocks = works[n].items, works[n].stocks
				if o.ResultPath == "" {
					j.saved.place = place{}
				}
			}
			if !slices.ContainsFunc(o.Jobs, func(j *Job) bool { return j.cutting.Underway() }) {
				o.dropRecovery()
			}
			return s.notes
		},
	}
	if o.excerpt == "" && o.Path != o.ResultPath {
		draft.Own = o.Path
	}
	return draft, nil
}
