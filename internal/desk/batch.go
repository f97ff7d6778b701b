package desk

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/store"
)

// A Batch says how to search a whole order in one go.
type Batch struct {
	Capacities []instances.Capacity // for every material; default: the one that its source asks for, or those that it has
	Deadline   time.Time            // if set, the jobs share the time until then
	Probe      bool                 // look for what looser rules would save, too
	Watch      func(Progress)       // optional
}

// SolveAll opens an order and searches each job that was asked for, until all are done or the desk's context ends.
// Whenever it ends, every job is still there with the best plans known. It reports whether a search found any plan.
//
// The error is for an order that cannot be searched. That of a search is its job's Failure, and does not stop the others.
// Nor does a material for which a rack has no stock.
func (d *Desk) SolveAll(order *Order, batch Batch) (found bool, err error) {
	materials := store.Gather(order.Jobs, (*Job).Instance, store.SameButCapacity)
	clock := budget{deadline: batch.Deadline}
	if len(batch.Capacities) == 0 && order.capacity != nil {
		batch.Capacities = []instances.Capacity{*order.capacity}
	}
	for n, jobs := range materials {
		if jobs[0].aside {
			continue
		}
		// A fault in the last material must not cost the time of all the others.
		if materials[n], err = atCapacities(jobs, batch.Capacities); err != nil {
			return false, err
		}
		if err := materials[n][0].invalid; err != nil && !order.lacksStock(materials[n][0]) {
			return false, err
		}
		if materials[n][0].invalid == nil {
			clock.searches += len(materials[n])
		}
	}
	order.Jobs = slices.Concat(materials...)
	d.order, d.job = order, order.first()
	for _, jobs := range materials {
		if !jobs[0].aside && jobs[0].invalid == nil && d.ctx.Err() == nil {
			limit := clock.take(len(jobs), time.Now())
			found = d.solveMaterial(jobs, limit, limit > 0 && clock.searches > 0, batch) || found
		}
	}
	return found, nil
}

// lacksStock reports whether a job would be solved with more stock, in an order whose stock comes from a rack.
func (o *Order) lacksStock(j *Job) bool {
	return o.Source.Options.Rack != nil && (errors.Is(j.invalid, instances.ErrNoStock) || len(j.Instance().Stocks) > 0)
}

// solveMaterial gives each job the limit, or its own if that is 0. Awaited time goes to other materials if it is left over.
func (d *Desk) solveMaterial(jobs []*Job, limit time.Duration, awaited bool, batch Batch) (found bool) {
	var t task
	for _, j := range jobs {
		options := j.options()
		options.Time = cmp.Or(limit, options.Time)
		t.variants, t.known = append(t.variants, Variant{Result: j.result, Options: options}), append(t.known, j.plans()...)
	}
	tallest, watch := jobs[len(jobs)-1], batch.Watch
	var p *probe
	if batch.Probe && len(looserThan(tallest.Instance())) > 0 {
		p = newProbe(d.config.Solver, t)
		watch = func(progress Progress) {
			p.watch(d.ctx, progress.Variants[len(jobs)-1].Result)
			if batch.Watch != nil {
				batch.Watch(progress)
			}
		}
	}
	for n, v := range t.run(d.ctx, d.config.Solver, watch) {
		j := jobs[n]
		j.take(v.Result)
		j.state, j.failure, found = v.State, v.Failure, found || v.found
		if j.state == Finished && j.failure == nil && !j.HasPlan() {
			j.failure = remedy.Errorf("no plan was found within the limit; give a longer %v", remedy.Setting("time"))
		}
	}
	if p != nil {
		tallest.savings = p.finish(d.ctx, tallest.result, awaited)
	}
	return found
}

// Failures returns why searches failed: once if all failed alike, and otherwise once for each material, under its title.
func (o *Order) Failures() (failures []error) {
	same := func(a, b error) bool { return fmt.Sprint(a) == fmt.Sprint(b) }
	jobs := o.Asked()
	alike := !slices.ContainsFunc(jobs, func(j *Job) bool { return !same(j.Failure(), jobs[0].Failure()) })
	for _, j := range jobs {
		switch {
		case j.Failure() == nil:
		case alike:
			return []error{j.Failure()}
		case j.invalid != nil: // it names its material
			failures = append(failures, j.invalid)
		default:
			failures = append(failures, remedy.Errorf("%s: %w", j.Instance().Title(), j.failure))
		}
	}
	return slices.CompactFunc(failures, same)
}

// budget shares the time until a deadline among searches. What one leaves unused, because its front is proven,
// goes to the materials after it.
type budget struct {
	deadline time.Time
	searches int // still to come
}

// take returns the limit for each of the next searches, or 0 if there is no deadline.
func (b *budget) take(searches int, now time.Time) time.Duration {
	const least = time.Millisecond // a first plan is found however short the time
	if b.deadline.IsZero() {
		return 0
	}
	share := b.deadline.Sub(now) / time.Duration(b.searches)
	b.searches -= searches
	return max(share, least)
}
