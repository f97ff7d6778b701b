package desk

import (
	"context"
	"slices"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
)

// SameMaterial reports whether two neighbouring jobs are alternatives, of which only one is cut: those of a what-if
// on capacity, even if one has been changed since.
func SameMaterial(a, b instances.Instance) bool {
	return store.SameButCapacity(a, b) || a.Title() != "" && a.Title() == b.Title() && a.Name == b.Name && a.StackLimit() != b.StackLimit()
}

// Materials returns one job for each material. Of several capacities it is the one on show, or else one that is being
// cut, or else the one with the same saw, or else the first.
func (d *Desk) Materials() (materials []*Job) {
	rank := func(j *Job) int {
		return slices.Index([]bool{j == d.job, j.cutting.Underway(), j.result.Capacity == d.job.result.Capacity, true}, true)
	}
	for _, jobs := range store.Gather(d.order.Jobs, (*Job).Instance, SameMaterial) {
		materials = append(materials, slices.MinFunc(jobs, func(a, b *Job) int { return rank(a) - rank(b) }))
	}
	return materials
}

// ToCut returns the plan that the shop floor goes by: the one that is half cut, or else the selected one, if there is any.
func (j *Job) ToCut() (shop.Batch, bool) { return j.batch(j.cutting.Underway()) }

// AsCut is ToCut in hindsight: a plan that the operator has finished also comes before the selected one.
func (j *Job) AsCut() (shop.Batch, bool) { return j.batch(j.cutting.Begun()) }

func (j *Job) batch(atSaw bool) (shop.Batch, bool) {
	if c := j.cutting; atSaw {
		return shop.Batch{Instance: c.Instance, Plan: c.Plan, Timing: j.settings.Timing}, true
	}
	if !j.HasPlan() {
		return shop.Batch{}, false
	}
	return shop.Batch{Instance: j.Instance(), Plan: j.Plan(), Timing: j.settings.Timing}, true
}

// Settle pins the selected plans of some jobs and ends their searches, so that a plan that is printed is still
// the selected one when the result is saved or the rack restocked.
func (d *Desk) Settle(jobs ...*Job) {
	for _, j := range jobs {
		j.Pin()
		if j.HasPlan() {
			j.due = false
			if j == d.job {
				d.halt()
			}
		}
	}
}

// Unsearched returns the materials, other than the one on show, that have no plan only for want of a search.
func (d *Desk) Unsearched() []*Job {
	return slices.DeleteFunc(d.Materials(), func(j *Job) bool {
		_, planned := j.ToCut()
		return j == d.job || planned || j.Failure() != nil
	})
}

// SearchAside prepares a search of jobs that are not on show, each with its own settings, beside any other.
// Any goroutine may call search. The function that it returns gives the findings to the jobs, on the desk's own goroutine.
func (d *Desk) SearchAside(jobs []*Job) (search func() (take func()), cancel func()) {
	ctx, cancel := context.WithCancel(d.ctx)
	tasks := make([]task, len(jobs))
	for n, j := range jobs {
		tasks[n] = task{variants: []Variant{{Result: j.result, Options: j.options()}}, known: slices.Concat(j.earlier...)}
	}
	return func() func() {
		defer cancel()
		var found []Variant
		for _, t := range tasks {
			found = append(found, t.run(ctx, d.config.Solver, nil)...)
		}
		return func() {
			for n, v := range found {
				if j := jobs[n]; j.solves(v.Instance) {
					j.take(join(v.Result, j.result))
					j.state, j.failure, j.due = v.State, v.Failure, v.State != Finished
				}
			}
		}
	}, cancel
}
