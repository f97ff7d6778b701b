package tui

import (
	"context"
	"errors"
	"slices"
	"time"

	"sawfront/solve"
	"sawfront/solve/plan"
)

// runOptions returns the job's options, with the plans to start from.
func (j *job) runOptions() solve.Options {
	options := j.options
	options.Time = timeLimit(options)
	if options.Columns != solve.Static { // static columns mean nothing once other plans help them
		options.Start = slices.Concat(j.known...)
	}
	return options
}

// furtherOptions returns the options for going on from the present front.
func (j *job) furtherOptions() solve.Options {
	options := j.runOptions()
	if !j.outdated {
		options.Start = slices.Concat([]plan.Plan(j.result.Front), options.Start)
	}
	options.Seed += j.rounds // the same seed would search the same way again
	return options
}

func (a *app) improve() { a.solve(a.job, a.job.furtherOptions()) }

// proofTime is the least time for a proof, which can be stopped like any run.
const proofTime = 30 * time.Second

func (a *app) prove() {
	options := a.job.furtherOptions()
	options.Engine, options.Columns, options.Time = solve.Both, solve.Dynamic, max(options.Time, proofTime)
	a.solve(a.job, options)
	a.job.proving = true
}

// solve replaces the job's run with a new one.
func (a *app) solve(j *job, options solve.Options) {
	j.halt()
	in := j.order()
	j.stopped, j.paused, j.proving = false, false, false
	j.status, j.limit, j.rounds = "", options.Time, j.rounds+1
	if j.failure = in.Validate(); j.failure != nil {
		j.result, j.outdated = solve.Result{}, false
		return
	}
	j.run = stream(&a.tasks, func(ctx context.Context, updates chan<- solve.Update) effect {
		result, err := a.solver(ctx, in, options, updates)
		return func() { a.finish(j, result, err) }
	}, func(update solve.Update) {
		j.status = update.Status
		j.accept(update.Result)
	})
}

func (a *app) finish(j *job, result solve.Result, err error) {
	j.accept(result)
	j.run, j.stopped = nil, errors.Is(err, context.Canceled)
	if j.outdated {
		j.result, j.outdated = solve.Result{}, false
	}
	if err != nil && !j.stopped {
		j.failure = err
	}
	if j.proving && err == nil && !j.result.Complete() {
		a.warn("The proof is incomplete. A small order may only need a longer Time setting.")
	}
}

// accept shows a run's result. Bounds on the same instance hold whichever run proved them, so they are kept.
func (j *job) accept(result solve.Result) {
	if len(result.Front) == 0 {
		return
	}
	if !j.outdated && len(j.result.Bounds) > 0 {
		result.Bounds, result.Front = tightest(j.result.Bounds, result.Bounds), slices.Clone(result.Front)
		for i, p := range result.Front {
			objects, cycles := result.Bounds.Saving(p.Point)
			result.Front[i].Proven = objects+cycles == 0
		}
	}
	j.result, j.outdated = result, false
}

// tightest returns the staircase that two others prove together: at each number of cycles, the higher one.
func tightest(a, b plan.Bounds) plan.Bounds {
	if len(b) == 0 {
		return a
	}
	var steps []plan.Point
	for _, step := range slices.Concat(a, b) {
		byA, allowedByA := a.Objects(step.Cycles)
		byB, allowedByB := b.Objects(step.Cycles)
		if allowedByA && allowedByB {
			steps = append(steps, plan.Point{Objects: max(byA, byB), Cycles: step.Cycles})
		}
	}
	return plan.Nondominated(steps)
}

// halt ends the job's run at once, if there is one.
func (j *job) halt() {
	j.run.drop()
	j.run, j.stopped = nil, j.stopped || j.run != nil
}

// pause frees the processors for another run, until resume.
func (j *job) pause() {
	j.paused = j.paused || j.run != nil
	j.halt()
}

// resume solves the job on show if it was paused, or has no front yet.
func (a *app) resume() {
	if j := a.job; j.run == nil && (j.paused || !j.ready()) {
		a.improve()
	}
}
