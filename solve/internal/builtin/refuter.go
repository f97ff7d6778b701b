package builtin

import (
	"sawfront/solve/internal/fewcycles"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// refuter raises the bounds at the end with few cycles, by exact search. For each number of cycles
// it claims a little more material than the bound says, boldly while that succeeds.
type refuter struct {
	*worker
	search    *fewcycles.Search // made once the values are known
	claims    [fewcycles.Most + 1]claim
	spent     int64
	fruitless int64 // halved by each success
}

// claim is how the refuter fares at one number of cycles.
type claim struct {
	stride int   // material beyond the bound
	steps  int64 // for one try
	wasted int64
}

func newRefuter(w *worker) *refuter {
	r := &refuter{worker: w}
	for cycles := range r.claims {
		r.claims[cycles] = claim{steps: 4 * quantum, wasted: int64(cycles*cycles) * quantum}
	}
	return r
}

// due reports whether the refuter is owed time. Fruitless work counts two and a half times.
func (r *refuter) due() bool {
	return r.priced && len(r.problem.Usable) <= fewcycles.MostStocks &&
		r.bounds[0].Cycles <= r.mostCycles() && float64(r.spent+r.fruitless*3/2) <= refuterShare*float64(r.work())
}

// mostCycles is where the search becomes hopeless.
func (r *refuter) mostCycles() int {
	if len(r.problem.Items) <= fewItems {
		return fewcycles.Most
	}
	return usualCycles
}

func (r *refuter) busy() bool { return false }

func (r *refuter) advance() {
	if r.search == nil {
		exact := pricing.New(r.problem)
		r.search = fewcycles.New(r.problem, exact, r.values.items)
		r.clocks = append(r.clocks, exact, r.search)
	}
	corner, c := r.choose()
	if c == nil {
		r.spent += turn
		return
	}
	began := r.work()
	verdict, lots := r.search.Decide(corner, c.steps, r.alive)
	spent := r.work() - began
	r.spent, c.wasted = r.spent+spent, c.wasted+spent/4
	switch {
	case verdict == fewcycles.Refuted:
		r.findings.refuted = append(r.findings.refuted, corner)
		c.stride, c.steps = c.stride+max(1, int(r.problem.Standard/4))+c.stride/2, max(c.steps, 3*spent)
		r.fruitless /= 2
		r.meet()
	case verdict == fewcycles.Found && !r.static:
		r.offer(lots)
		r.meet()
	default:
		c.wasted += max(spent, c.steps)
		r.fruitless += max(spent, quantum)
		if c.stride == 0 && spent > c.steps/2 {
			c.steps *= 3
		}
		c.stride /= 3
	}
}

// choose returns the corner with the widest gap for the work that has been wasted on it.
func (r *refuter) choose() (corner problem.Point, chosen *claim) {
	best := 0.0
	for cycles := r.bounds[0].Cycles; cycles <= r.mostCycles(); cycles++ {
		c := &r.claims[cycles]
		bound, _ := r.bounds.Material(cycles)
		known := cycles*r.problem.Capacity*r.problem.Dearest() + 1
		if j := r.front.Within(cycles); j >= 0 {
			known = r.front[j].Material
		}
		if score := min(1-float64(bound)/float64(known), widestGap) / float64(c.wasted); bound < known && score > best {
			best, chosen, c.stride = score, c, min(c.stride, known-1-bound)
			corner = problem.Point{Material: bound + c.stride, Cycles: cycles}
		}
	}
	return corner, chosen
}
