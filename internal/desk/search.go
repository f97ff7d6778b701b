package desk

import (
	"cmp"
	"context"
	"slices"
	"time"

	"sawfront/internal/guard"
	"sawfront/solve"
)

// A Search is the solver's work in the background, as far as its reports have been taken.
type Search struct {
	Progress
	Began time.Time
	Limit time.Duration // for one variant; 0 for none
	Proof bool          // the planner asked for one

	stop    context.CancelFunc
	dropped chan struct{} // closed when its reports are no longer wanted
	then    func()        // optional, for when it has run to its end
}

// A Report is news from a search.
type Report struct {
	search   *Search
	progress Progress
	last     bool
}

// Search returns the search at work, or nil.
func (d *Desk) Search() *Search { return d.search }

// Reports returns the channel on which searches wait to report. Any goroutine may receive from it.
func (d *Desk) Reports() <-chan Report { return d.reports }

// Take brings the desk up to date with a report, unless that search has been replaced meanwhile.
func (d *Desk) Take(r Report) {
	s := r.search
	if s != d.search {
		return
	}
	s.Progress = r.progress
	if r.last {
		d.search = nil
	}
	if s == d.comparison {
		return
	}
	j, v := d.job, s.Variants[0]
	j.take(v.Result)
	j.failure = v.Failure
	if r.last {
		j.state = cmp.Or(v.State, Stopped) // it may have been stopped before it began
	}
	if s.then != nil && v.State == Finished && v.Failure == nil {
		s.then()
	}
}

// Improve searches on from the job's front, in place of any other search.
func (d *Desk) Improve() { d.searchJob(d.job.options()) }

// ProofTime is the least time for a proof, which can be stopped like any search.
const ProofTime = 30 * time.Second

// Prove is Improve with both engines, and leaves the job's settings as they are. Take calls then if it runs to its end.
func (d *Desk) Prove(then func()) {
	options := d.job.options()
	options.Engine, options.Columns, options.Time = solve.Both, solve.Dynamic, max(options.Time, ProofTime)
	d.searchJob(options)
	if d.search != nil {
		d.search.Proof, d.search.then = true, then
	}
}

// Stop ends the search early, if there is one. Its last report is still to come.
func (d *Desk) Stop() {
	if d.search != nil {
		d.search.stop()
	}
}

// Resume ends a comparison, and searches the job on show if that is due or it has no plan yet.
func (d *Desk) Resume() {
	if d.comparison != nil {
		d.halt()
	}
	if j := d.job; d.search == nil && (j.due || !j.HasPlan()) {
		d.Improve()
	}
}

func (d *Desk) searchJob(options solve.Options) {
	d.halt()
	j := d.job
	j.due, j.failure = false, nil
	if j.invalid == nil {
		d.start(task{variants: []Variant{{Result: j.result, Options: options}}, known: slices.Concat(j.earlier...)})
	}
}

func (d *Desk) start(t task) {
	ctx, stop := context.WithCancel(d.ctx)
	s := &Search{
		Progress: Progress{Variants: t.variants}, Began: time.Now(), Limit: t.variants[0].Options.Time,
		stop: stop, dropped: make(chan struct{}),
	}
	d.search = s
	d.working.Go(func() {
		defer stop()
		report := Report{search: s, progress: Progress{Variants: t.variants}}
		send := func() {
			select {
			case d.reports <- report:
			case <-s.dropped:
			}
		}
		err := guard.Do(func() error {
			report.progress.Variants = t.run(ctx, d.config.Solver, func(p Progress) {
				report.progress = p
				send()
			})
			return nil
		})
		if p := &report.progress; err != nil {
			p.Variants = slices.Clone(p.Variants)
			p.Variants[p.Current].Failure = err
		}
		report.last = true
		send()
	})
}

// pause is halt for a search that Resume is to take up again.
func (d *Desk) pause() {
	if d.search != nil && d.search != d.comparison {
		d.job.due = true
	}
	d.halt()
}

// halt ends the search at once, and the comparison too, whose findings go to the job.
func (d *Desk) halt() {
	if s := d.search; s != nil {
		s.stop()
		close(s.dropped)
		if s != d.comparison {
			d.job.state = Stopped
		}
	}
	if d.comparison != nil {
		d.job.learn(d.comparison.Variants)
	}
	d.search, d.comparison = nil, nil
}
