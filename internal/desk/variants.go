package desk

import (
	"context"
	"errors"
	"slices"

	"sawfront/instances"
	"sawfront/internal/guard"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// A Variant is one instance with one set of options, and what is known of its front.
type Variant struct {
	solve.Result
	Options solve.Options
	State   State
	Failure error

	found bool // its own search has found a plan
}

// Progress is how far a search is. Its slices are shared: read them, do not change them.
type Progress struct {
	Variants []Variant
	Current  int    // the index of the variant being searched
	Status   string // the solver's subproblem in hand
}

// A task is some variants of a job, to be searched in turn. It shares nothing that changes with the desk.
//
// Unless it is cold, every plan that is known or found is offered to every variant. A plan stays valid at any capacity
// once its stacks are counted again, and needs no more cycles on a taller saw. So a taller saw, or a looser rule,
// never looks worse, at whatever moment the task is watched or stopped.
type task struct {
	variants []Variant
	known    []plan.Plan
	cold     bool
}

// run returns when all variants are searched or ctx ends. One variant's failure does not stop the others.
// It calls watch, if there is one, on its own goroutine, and skips updates while that is busy.
func (t task) run(ctx context.Context, solver Solver, watch func(Progress)) []Variant {
	variants := offer(t.variants, t.known)
	for n := 0; n < len(variants) && ctx.Err() == nil; n++ {
		// Only a search's last front is passed on, so that what follows does not depend on when the updates came.
		before, v := variants, variants[n]
		var show func(solve.Update)
		if watch != nil {
			watch(Progress{Variants: before, Current: n})
			show = func(u solve.Update) {
				watch(Progress{Variants: t.with(before, n, u.Result), Current: n, Status: u.Status})
			}
		}
		if !t.cold && v.Options.Columns != solve.Static { // static columns mean nothing once other plans help them
			v.Options.Start = v.Front
		}
		result, err := solver.watched(ctx, v.Instance, v.Options, show)
		variants = t.with(before, n, result)
		variants[n].State, variants[n].Failure = Finished, err
		if errors.Is(err, context.Canceled) {
			variants[n].State, variants[n].Failure = Stopped, nil
		}
	}
	return variants
}

// with returns new variants that know what the search of one of them has found.
func (t task) with(variants []Variant, n int, latest solve.Result) []Variant {
	variants = slices.Clone(variants)
	if len(latest.Front) == 0 {
		return variants
	}
	variants[n].Result, variants[n].found = join(latest, variants[n].Result), true
	if t.cold {
		return variants
	}
	return offer(variants, latest.Front)
}

func offer(variants []Variant, plans []plan.Plan) []Variant {
	variants = slices.Clone(variants)
	for n, v := range variants {
		variants[n].Result = v.With(plans...)
	}
	return variants
}

// join returns a result with the plans and the proofs of another for the same instance, so that no search leaves less
// than it began with, not even one whose engine takes no start. For one point, its own plan stays.
func join(r, other solve.Result) solve.Result {
	if len(other.Bounds) == 0 {
		return r.With(other.Front...) // which spares verifying its own plans again
	}
	return r.After(other)
}

// watched calls the solver, and show with its updates unless that is nil. After a panic it returns the last of them.
func (solver Solver) watched(ctx context.Context, in instances.Instance, options solve.Options, show func(solve.Update)) (solve.Result, error) {
	var updates chan solve.Update
	if show != nil {
		updates = make(chan solve.Update)
	}
	var result, shown solve.Result
	done := make(chan error, 1)
	go func() {
		done <- guard.Do(func() (err error) {
			result, err = solver(ctx, in, options, updates)
			return err
		})
	}()
	for {
		select {
		case update := <-updates:
			shown = update.Result
			show(update)
		case err := <-done:
			if len(result.Front) == 0 {
				return shown, err
			}
			return result, err
		}
	}
}
