package desk

import (
	"context"
	"time"

	"sawfront/internal/guard"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// What a probe may take.
const (
	probeShare  = 12                     // one thread, for one part in so many of the search's time or effort
	spareTime   = 300 * time.Millisecond // of a search that has ended early
	spareEffort = 30
	leastProbe  = 30 * time.Millisecond // about what three searches take to start and to tidy
)

// A probe looks for plans that need less material under looser rules, while or after a material is solved.
//
// Whether there is anything to look for shows only once the front is good. So no time is set aside: it starts halfway,
// beside the search, and otherwise takes what the search leaves over.
type probe struct {
	solver  Solver
	options solve.Options // of the material's searches together
	began   time.Time

	stop   func() // nil until it has started beside the search; it waits for the plans
	looser []Variant
}

func newProbe(solver Solver, t task) *probe {
	p := &probe{solver: solver, options: t.variants[0].Options, began: time.Now()}
	p.options.Time *= time.Duration(len(t.variants))
	return p
}

// watch starts the probe when it is due. A search that is limited by its effort must not be slowed into its time limit.
func (p *probe) watch(ctx context.Context, own solve.Result) {
	limit := p.options.Time
	if p.stop != nil || limit/probeShare < leastProbe || p.options.Effort > 0 || time.Since(p.began) < limit/2 || !couldSave(own) {
		return
	}
	ctx, cancel := context.WithCancel(ctx)
	done := make(chan struct{})
	p.stop = func() {
		cancel()
		<-done
	}
	go func() {
		defer close(done)
		p.search(ctx, own, solve.Options{Time: limit / probeShare, Threads: 1})
	}()
}

// finish returns the plans that save material against a front, each more than those before it, which change fewer rules.
func (p *probe) finish(ctx context.Context, own solve.Result, awaited bool) (savings []shop.Batch) {
	if p.stop != nil {
		p.stop()
	}
	if !couldSave(own) {
		return nil
	}
	if limit, ok := p.spare(own.Complete(), awaited); ok {
		p.search(ctx, own, limit)
	}
	least := leastOf(own).Used()
	for _, v := range p.looser {
		if len(v.Front) == 0 {
			continue
		}
		// A plan that the own rules allow too shows a better search, not better rules.
		if best := leastOf(v.Result); best.Used().Compare(least) < 0 && len(unsolved(own.Instance).With(best).Front) == 0 {
			savings, least = append(savings, shop.Batch{Instance: v.Instance, Plan: best}), best.Used()
		}
	}
	return savings
}

// spare returns the limit for a probe after the search, and false if there is no time for one.
// Of time that other materials await, it gets no more than its share.
func (p *probe) spare(proven, awaited bool) (solve.Options, bool) {
	o := p.options
	limit := solve.Options{Time: spareTime, Threads: o.Threads}
	if o.Effort > 0 {
		limit.Effort = max(o.Effort/probeShare, 1)
		if proven {
			limit.Effort = min(o.Effort, spareEffort)
		}
	}
	switch {
	case o.Time == 0 && o.Effort > 0:
		limit.Time = 0
		return limit, true
	case o.Time == 0:
		return limit, true
	case awaited && p.stop != nil:
		return limit, false
	case awaited:
		limit.Time = min(limit.Time, o.Time/probeShare/2)
	}
	limit.Time = min(limit.Time, (o.Time-time.Since(p.began))/2) // half, since a search overruns a little
	return limit, limit.Time >= leastProbe
}

// search shares a limit among the looser rules. At a capacity of 1, all of it goes to the end with the least material.
func (p *probe) search(ctx context.Context, own solve.Result, limit solve.Options) {
	rules := looserThan(own.Instance)
	if limit.Time > 0 {
		var release func()
		ctx, release = context.WithTimeout(ctx, limit.Time)
		defer release()
	}
	limit.Time, limit.Effort = limit.Time/time.Duration(len(rules)), (limit.Effort+len(rules)-1)/len(rules)
	limit.Seed = p.options.Seed
	t := task{known: []plan.Plan{leastOf(own)}}
	for _, v := range p.looser {
		t.known = append(t.known, v.Front...)
	}
	for _, in := range rules {
		in.Capacity = 1
		t.variants = append(t.variants, Variant{Result: unsolved(in), Options: limit})
	}
	_ = guard.Do(func() error { // a fault here must not cost the planner's own front
		if limit.Time > 0 && verifying(own)*setUp > limit.Time {
			return nil
		}
		p.looser = t.run(ctx, p.solver, nil)
		return nil
	})
}

// setUp is about how many verifications of a plan it takes to start and to end a search, which no limit cuts short.
const setUp = 10

// verifying measures how large an order is for this machine.
func verifying(own solve.Result) time.Duration {
	start := time.Now()
	_ = leastOf(own).Verify(own.Instance) // it has passed before
	return time.Since(start)
}

func leastOf(r solve.Result) plan.Plan { return r.Front[len(r.Front)-1] }

func couldSave(own solve.Result) bool {
	return len(own.Front) > 0 && shop.AreaAllowsLess(own.Instance, leastOf(own).Used())
}
