package relax

import (
	"math"
	"slices"

	"sawfront/solve/plan"
)

// margin is taken off every bound, for rounding in sums of floats and for pricing's own slack.
const margin = 1e-8

// Line is a proof that every plan costs at least Least.
type Line struct {
	Cost
	Least float64
}

// Certificate is what exact pricing learnt of the current prices.
type Certificate struct {
	Line
	// Yield is the most that an added column earns for its cost, or 1 if none was profitable.
	Yield float64
}

// Certify turns the prices of the last Optimise into a bound, after Farley: divided by the most that
// any column earns for its cost, they are feasible in the dual. The bound holds for the patterns
// that the pricer knows. Each call of the pricer gets the given steps, and alive is asked between calls.
//
// Not every height needs pricing. The most that a pattern earns, F(k), rises with k while F(k)/k falls,
// so two heights bound all between them. Intervals are split until that loses less than tolerance.
func (r *Relaxation) Certify(steps int, tolerance float64, alive func() bool) Certificate {
	certificate := Certificate{Line: Line{Cost: r.cost}, Yield: 1}
	type sample struct {
		height int
		earns  float64 // an upper bound on F
	}
	worst := 0.0
	price := func(height int) sample {
		r.bid(height)
		_, upper := r.pricer.Best(r.bids, steps, &r.pattern)
		certificate.Yield = max(certificate.Yield, r.propose(height))
		worst = max(worst, upper/r.cost.of(height))
		return sample{height, upper}
	}
	low, high := r.heights()
	total, largest := 0.0, 1
	for _, i := range r.open {
		it := &r.items[i]
		total += it.piecePrice*float64(it.demand) + it.cyclePrice*float64(it.cycles)
		largest = max(largest, it.demand)
	}
	samples := []sample{price(low)}
	if high = min(high, largest); high > low { // a taller stack earns no more
		samples = append(samples, price(high))
	}
	for {
		split, between := -1, 0.0
		for j := 1; j < len(samples); j++ {
			a, b := samples[j-1], samples[j]
			if b.height-a.height < 2 || a.earns == 0 {
				continue
			}
			// min(F(a)·k/a, F(b)) over the cost peaks where the two meet.
			k := min(max(float64(a.height)*b.earns/a.earns, float64(a.height+1)), float64(b.height-1))
			if ratio := min(a.earns*k/float64(a.height), b.earns) / (r.cost.Object*k + r.cost.Cycle); ratio > between {
				split, between = j, ratio
			}
		}
		if between <= worst*(1+tolerance) || !alive() {
			if worst = max(worst, between); worst > 0 {
				certificate.Least = total / worst * (1 - margin)
			}
			return certificate
		}
		a, b := samples[split-1].height, samples[split].height
		samples = slices.Insert(samples, split, price(max(a+1, int(math.Sqrt(float64(a)*float64(b))))))
	}
}

// mostSteps keeps a staircase small when demands are in the millions.
const mostSteps = 400

// Staircase returns the whole points on or above the line, for plans of at least the floor's
// objects and cycles. Where there would be too many steps, it merges them downward.
func (l Line) Staircase(floor plan.Point) plan.Bounds {
	if l.Object == 0 {
		return plan.Bounds{{Cycles: int(math.Ceil(l.Least / l.Cycle))}}
	}
	objects := func(cycles int) int {
		return max(floor.Objects, int(math.Ceil((l.Least-l.Cycle*float64(cycles))/l.Object)))
	}
	if l.Cycle == 0 {
		return plan.Bounds{{Objects: objects(0)}}
	}
	last := max(floor.Cycles, int(math.Ceil((l.Least-l.Object*float64(floor.Objects))/l.Cycle)))
	stride := 1 + (last-floor.Cycles)/mostSteps
	var steps plan.Bounds
	for cycles := floor.Cycles; cycles < last; cycles += stride {
		steps = append(steps, plan.Point{Objects: objects(cycles + stride - 1), Cycles: cycles})
	}
	return plan.Nondominated(append(steps, plan.Point{Objects: floor.Objects, Cycles: last}))
}
