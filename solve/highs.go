package solve

import (
	"context"
	"errors"
	"time"

	"sawfront/internal/guard"
	"sawfront/solve/internal/catalogue"
	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/mip"
	"sawfront/solve/internal/problem"
)

func (r *run) highsJob() (mip.Job, error) {
	library, err := highs.Load()
	return mip.Job{
		Library: library, Problem: r.problem, Archive: r.archive, Time: r.options.SubproblemTime,
		TimedOut: func() { r.progress.update(func(c *counts) { c.timedOut++ }) },
	}, err
}

// highs runs one sweep of the chosen method as the paper does. Auto is FPA, its most frugal one.
func (r *run) highs(ctx context.Context) error {
	job, err := r.highsJob()
	if err != nil {
		return err
	}
	r.progress.update(func(c *counts) { c.status = "generating the first patterns" })
	engine, err := mip.Start(ctx, job, r.first, mip.Config{
		Static: r.options.Columns == Static, PriceByModel: r.options.Pricing == MIP, Columns: r.progress.setColumns,
	})
	if err != nil {
		return err
	}
	method := r.options.Method
	if method == Auto {
		method = FPA
	}
	return r.sweep(engine).run(ctx, method)
}

const (
	// mostListed is the most patterns that HiGHS is asked to prove a front over.
	// With more it seldom gets beyond its root node in a minute.
	mostListed = 20_000
	// headStart lets the built-in engine find the true front of an order whose patterns can be listed.
	// HiGHS proves one far sooner than it finds one.
	headStart = 4 * time.Second
)

// both finds a front with the built-in engine, and has HiGHS improve or prove it. Time that HiGHS
// has no use for goes back to the built-in engine.
func (r *run) both(ctx context.Context) error {
	job, err := r.highsJob()
	if err != nil {
		return err
	}
	patterns, listed, err := r.builtinWhileListing(ctx)
	if err != nil || r.archive.Complete() {
		return err
	}
	if !listed {
		patterns = r.pool
	}
	r.progress.update(func(c *counts) { c.columns = max(c.columns, len(patterns)) })
	recombiner := mip.Recombiner{Job: job, Patterns: patterns, Sufficient: listed, Threads: r.options.Threads, Begin: r.progress.begin}
	if err := recombiner.Run(ctx); err != nil || r.archive.Complete() || r.options.Effort > 0 {
		return err
	}
	return r.builtin(ctx)
}

// builtinWhileListing gives the built-in engine its effort or its share of the time, and meanwhile
// tries to list the patterns for a proof. The share is two thirds, or far less if that succeeds.
func (r *run) builtinWhileListing(ctx context.Context) (patterns []problem.Pattern, listed bool, err error) {
	share, cancel := context.WithCancel(ctx)
	defer cancel()
	listing, stopListing := context.WithCancel(ctx)
	defer stopListing()
	began, searched := time.Now(), make(chan error, 1)
	go func() {
		searched <- guard.Do(func() error { return r.builtin(share) })
		if r.archive.Complete() {
			stopListing()
		}
	}()
	if r.options.Columns != Static {
		patterns, listed = catalogue.Sufficient(listing, r.problem, mostListed)
	}
	if limit := r.options.Time / 3 * 2; r.options.Time > 0 {
		if listed && r.options.Effort == 0 {
			limit = min(r.options.Time/4, headStart)
		}
		timer := time.AfterFunc(limit-time.Since(began), cancel)
		defer timer.Stop()
	}
	if err = <-searched; errors.Is(err, context.Canceled) {
		err = ctx.Err()
	}
	return patterns, listed, err
}
