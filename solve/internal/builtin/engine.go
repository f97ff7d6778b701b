// Package builtin is Sawfront's own engine. Its unit is the cycle: a pattern with a stack height.
//
// Workers, one on each thread, improve the plans of the front by five searches (greedy.go, shortage.go, dive.go,
// regroup.go, partition.go) and raise the bounds beneath it (prover.go, coarse.go, refuter.go). They share
// nothing: each meets the engine after every quantum of work, hands in what it found and takes a new view of the run.
// The values that steer them are in tuning.go.
package builtin

import (
	"context"
	"errors"
	"sync"

	"sawfront/internal/guard"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
)

// ErrSpent ends a run whose effort is used up.
var ErrSpent = errors.New("the effort is spent")

// Config is what the engine needs to know of a run's options.
type Config struct {
	Threads int
	Seed    uint64
	// Effort, if above zero, limits the work and makes the run repeatable.
	Effort int
	// Static restricts plans to the patterns of the paper's start, CG_a.
	Static bool
}

// Engine answers subproblems by search. Its methods are for one goroutine.
type Engine struct {
	problem *problem.Problem
	archive *archive.Archive
	config  Config

	arrivals []chan arrival // for each worker; they are all one, unless the run is repeatable
	stopped  chan struct{}
	failed   chan error
	running  sync.WaitGroup

	view   view
	focus  *subproblem.Subproblem // nil for the whole front
	rounds int                    // so far
	depth  int                    // rounds for each subproblem
	priced int
	pool   []problem.Pattern
}

// arrival is a worker that waits for its meeting to end.
type arrival struct {
	*worker
	resume chan<- struct{}
}

// Start sets the workers going from a first plan and those in the archive. The caller must call Stop.
func Start(ctx context.Context, a *archive.Archive, first []problem.Lot, config Config) *Engine {
	p := a.Problem()
	e := &Engine{problem: p, archive: a, config: config, depth: 1, stopped: make(chan struct{})}
	e.failed = make(chan error, config.Threads)
	a.Offer(first)
	a.Raise(sizeBounds(p))
	if config.Static {
		e.pool = staticColumns(ctx, p, first)
		e.priced = len(e.pool)
	}
	e.view = view{front: a.Entries(), bounds: a.Bounds(), values: valuesBySize(p)}
	arrivals := make(chan arrival)
	for id := range config.Threads {
		w, arrive, resume := newWorker(a, p, e.pool, config.Seed, id), arrivals, make(chan struct{}, 1)
		if config.Effort > 0 {
			arrive = make(chan arrival)
		}
		w.view, e.arrivals = e.view, append(e.arrivals, arrive)
		w.equip(config.Threads)
		w.checkIn = func() bool {
			select {
			case arrive <- arrival{w, resume}:
				<-resume
				return true
			case <-e.stopped:
				return false
			}
		}
		e.running.Go(func() {
			if err := guard.Do(w.search); err != nil {
				e.failed <- err
			}
		})
	}
	return e
}

// Stop ends the workers and waits for them.
func (e *Engine) Stop() {
	close(e.stopped)
	e.running.Wait()
}

// Columns returns how many patterns column generation has made.
func (e *Engine) Columns() int { return e.priced }

// Pool returns the patterns that the relaxation found of use.
func (e *Engine) Pool() []problem.Pattern { return e.pool }

// Deepen gives later subproblems more work each.
func (e *Engine) Deepen() { e.depth = min(e.depth+1+e.depth/2, 64) }

// Explore works for a while on every part of the front that is not yet proven.
func (e *Engine) Explore(ctx context.Context) error {
	e.aimAt(nil)
	return e.round(ctx)
}

// Solve aims the workers at the points that would beat the best known answer to s.
func (e *Engine) Solve(ctx context.Context, s subproblem.Subproblem) (subproblem.Answer, error) {
	e.aimAt(&s)
	for rounds := 0; ; rounds++ {
		var answer subproblem.Answer
		answer.Point, answer.Found = s.Best(e.view.front.Points())
		if len(e.view.targets) == 0 {
			answer.Status = subproblem.Infeasible
			if answer.Found {
				answer.Status = subproblem.Optimal
			}
			return answer, nil
		}
		if rounds >= e.depth {
			return answer, nil
		}
		if err := e.round(ctx); err != nil {
			return answer, err
		}
	}
}

func (e *Engine) aimAt(focus *subproblem.Subproblem) {
	if focus != e.focus || e.rounds == 0 {
		e.focus = focus
		e.view.retarget(focus)
	}
}

// round holds as many meetings as there are workers. A repeatable run meets them in turn;
// any other meets whoever is ready, so that nobody waits.
func (e *Engine) round(ctx context.Context) error {
	if e.config.Effort > 0 && e.rounds/roundsPerEffort >= e.config.Effort {
		return ErrSpent
	}
	e.rounds++
	for _, next := range e.arrivals {
		select {
		case w := <-next:
			e.collect(&w.findings)
			w.view = e.view
			w.resume <- struct{}{}
		case err := <-e.failed:
			return err
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return ctx.Err()
}

func (e *Engine) collect(found *findings) {
	for _, entry := range found.entries {
		e.archive.Add(entry)
		e.view.front = renew(e.view.front, entry)
	}
	for _, line := range found.lines {
		e.archive.Raise(line.Staircase(e.archive.Bounds().Ideal()))
	}
	for _, corner := range found.refuted {
		e.archive.Exclude(corner)
	}
	if len(found.entries)+len(found.lines)+len(found.refuted) > 0 {
		e.view.bounds = e.archive.Bounds()
		e.view.retarget(e.focus)
	}
	if found.values.items != nil {
		e.view.values, e.view.priced = found.values, true
		e.view.firstLine = found.firstLine
	}
	if found.patterns != nil && !e.config.Static {
		e.pool, e.view.patterns = found.patterns, found.patterns
	}
	if !e.config.Static {
		e.priced += found.priced
	}
	*found = findings{entries: found.entries[:0]}
}

// renew adds an entry to a working front. Unlike the archive, that takes a new plan for an old
// point, since the searches have more luck from a fresh start.
func renew(front archive.Entries, entry *archive.Entry) archive.Entries {
	if dominated(front, entry.Point) {
		return front
	}
	return front.With(entry)
}

func dominated(front archive.Entries, p problem.Point) bool {
	j := front.Within(p.Cycles)
	return j >= 0 && front[j].Material <= p.Material && front[j].Point != p
}
