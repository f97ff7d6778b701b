// Package solve finds the trade-off between material and saw cycles for an instance.
//
// A method (LEC, FPA, AWT) proposes subproblems, an engine answers them, and every plan met on the
// way goes to one front. [Run] is the only entry point.
package solve

import (
	"cmp"
	"context"
	"errors"
	"time"

	"sawfront/instances"
	"sawfront/internal/guard"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/builtin"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
	"sawfront/solve/plan"
)

// updateInterval is the time between updates: often enough to look live, seldom enough to cost little.
const updateInterval = 30 * time.Millisecond

const (
	tidyingShare    = 25 // one part in so many of the time or effort is kept for tidying
	briefestTidying = 5 * time.Millisecond
	longestTidying  = 2 * time.Second // beyond that share, where the search ends early
)

// Run solves an instance until its front is proven, or its time or effort is spent, and tidies its plans.
//
// While it works it sends the result so far to updates, which may be nil and is not closed. A slow
// receiver misses updates and does not slow the search. Every plan has been verified.
//
// If ctx ends first, or an engine fails, Run returns the front so far with the error. With limited stocks there may be
// no plan at all: see ErrShortOfStock and ErrNoPlan.
func Run(ctx context.Context, in instances.Instance, options Options, updates chan<- Update) (Result, error) {
	if err := cmp.Or(options.Validate(), in.Validate()); err != nil {
		return Result{}, err
	}
	r := &run{instance: in, problem: problem.New(in), options: options.withDefaults()}
	r.archive = archive.New(r.problem, r.options.Began)

	work, stop := context.WithCancel(ctx)
	defer stop()
	done := make(chan error, 1)
	go func() { done <- guard.Do(func() error { return r.work(work) }) }()

	result, err := r.publish(done, stop, updates)
	if errors.Is(err, context.DeadlineExceeded) || errors.Is(err, context.Canceled) {
		err = ctx.Err() // running out of time is no failure
	}
	return result, err
}

// run is the state of one call of Run.
type run struct {
	instance instances.Instance
	problem  *problem.Problem
	options  Options
	archive  *archive.Archive
	progress progress
	first    []problem.Lot     // a plan to start from
	pool     []problem.Pattern // good patterns that the built-in engine met
}

// work finds a first plan, searches from it, and tidies the front in the rest of the time.
func (r *run) work(ctx context.Context) (err error) {
	search, end := ctx, time.Now().Add(r.options.Time)
	if r.options.Time > 0 {
		var release func()
		search, release = context.WithDeadline(ctx, end.Add(-r.options.Time/tidyingShare))
		defer release()
	}
	if r.first, err = r.firstPlan(ctx); err != nil {
		return err
	}
	if err = r.search(search); err != nil && search.Err() == nil {
		return err
	}
	return cmp.Or(r.tidy(ctx, end), err)
}

// tidy improves the plans at their points. A run that is cancelled, or has no time left, still gets a moment for it.
func (r *run) tidy(ctx context.Context, end time.Time) error {
	r.progress.update(func(c *counts) { c.status = "tidying the plans" })
	config := builtin.Config{Threads: r.options.Threads, Seed: r.options.Seed, Static: r.options.Columns == Static || r.options.Engine == HiGHS}
	if r.options.Effort > 0 {
		if config.Effort = 1 + r.options.Effort/tidyingShare; r.archive.Complete() {
			config.Effort = r.options.Effort
		}
	}
	limit := longestTidying
	switch {
	case ctx.Err() != nil:
		ctx, limit = context.WithoutCancel(ctx), briefestTidying
	case r.options.Time > 0:
		limit = min(limit+r.options.Time/tidyingShare, max(time.Until(end), briefestTidying))
	case r.options.Effort > 0:
		return builtin.Tidy(ctx, r.archive, config)
	}
	ctx, release := context.WithTimeout(ctx, limit)
	defer release()
	return builtin.Tidy(ctx, r.archive, config)
}

func (r *run) search(ctx context.Context) error {
	switch r.options.Engine {
	case HiGHS:
		return r.highs(ctx)
	case Both:
		return r.both(ctx)
	}
	return r.builtin(ctx)
}

func (r *run) sweep(engine subproblem.Engine) sweep {
	return sweep{engine: engine, archive: r.archive, progress: &r.progress, options: r.options}
}

// publish sends updates until the search is done, and returns the last result. It takes snapshots
// even with no receiver, so that few plans are left to verify when the search ends.
func (r *run) publish(done <-chan error, stop func(), updates chan<- Update) (Result, error) {
	timer := time.NewTimer(updateInterval / 6)
	defer timer.Stop()
	var latest Update
	var pending chan<- Update
	for {
		select {
		case pending <- latest:
			pending = nil
		case <-timer.C:
			update, err := r.snapshot()
			if err != nil {
				stop()
				<-done //nolint:errcheck // the fault in the snapshot is the cause
				return latest.Result, err
			}
			if latest = update; len(update.Front) > 0 {
				pending = updates
			}
			timer.Reset(updateInterval)
		case searchErr := <-done:
			update, err := r.snapshot()
			if err != nil {
				return latest.Result, err
			}
			return update.Result, searchErr
		}
	}
}

func (r *run) snapshot() (Update, error) {
	var front plan.Front
	var bounds plan.Bounds
	err := guard.Do(func() (err error) {
		front, bounds, err = r.archive.Snapshot()
		return err
	})
	counts := r.progress.read()
	return Update{Status: counts.status, Result: Result{
		Version: versionFor(r.instance), Instance: r.instance, Capacity: r.problem.Capacity,
		Method: r.options.Method, Engine: r.options.Engine,
		Seconds:     archive.Seconds(time.Since(r.options.Began)),
		Subproblems: counts.subproblems, Iterations: counts.iterations, TimedOut: counts.timedOut, Columns: counts.columns,
		Bounds: bounds, Front: front,
	}}, err
}
