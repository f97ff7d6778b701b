package relax

import (
	"math"
	"slices"

	"sawfront/solve/internal/problem"
)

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

// Certify turns the prices of the last Optimise into a bound; see Farley. It holds for the patterns that the pricer
// knows. The calls of the pricer for one height share about the given steps, and alive is asked between calls.
func (r *Relaxation) Certify(steps int, tolerance float64, alive func() bool) Certificate {
	const fewStocks = 4 // get the full steps each
	certificate, total := Certificate{Line: Line{Cost: r.cost}, Yield: 1}, 0.0
	for _, i := range r.open {
		it := &r.items[i]
		if it.piecePrice < free && r.freeStockHolds(i) {
			it.piecePrice = 0 // as it is but for rounding, which would spoil the bound
		}
		total += it.piecePrice*float64(it.demand) + it.cyclePrice*float64(it.cycles)
	}
	var peaks []Peak
	for _, s := range r.onHand {
		if len(peaks) > 0 && !alive() {
			return certificate
		}
		found, yield := r.peaks(s, steps*fewStocks/max(len(r.onHand), fewStocks), tolerance, alive)
		peaks, certificate.Yield = append(peaks, found...), max(certificate.Yield, yield)
	}
	certificate.Least = Farley(total, peaks)
	return certificate
}

// freeStockHolds reports whether an item can be cut in any number at no cost.
func (r *Relaxation) freeStockHolds(item int32) bool {
	return slices.ContainsFunc(r.onHand, func(s int32) bool {
		return r.stocks[s].row < 0 && r.costOf(s, 1) == 0 && r.problem.Holds(s, int(item))
	})
}

// peaks prices a stock exactly, and returns with its peaks the most that an added column earns for its charge.
//
// Not every height needs pricing. The most that a pattern earns, F(k), rises with k while F(k)/k falls,
// so two heights bound all between them. Intervals are split until that loses less than tolerance.
func (r *Relaxation) peaks(s int32, steps int, tolerance float64, alive func() bool) (peaks []Peak, yield float64) {
	onHand, perObject := math.Inf(1), r.cost.Material*float64(r.problem.Stocks[s].Price)
	if r.stocks[s].row >= 0 {
		onHand = float64(r.stocks[s].left)
	}
	peak := func(height, earns float64) Peak {
		return Peak{Stock: s, OnHand: onHand, Height: height, Earns: earns, Cost: perObject*height + r.cost.Cycle}
	}
	worst := 0.0
	price := func(height int) Peak {
		r.bid(height)
		r.pattern.Stock = s
		_, upper := r.pricer.Best(r.bids, steps, &r.pattern)
		yield, worst = max(yield, r.propose(height)), max(worst, upper/r.charge(s, float64(height)))
		return peak(float64(height), upper)
	}
	low, high := r.heights(s)
	largest := 1
	for _, i := range r.open {
		largest = max(largest, r.items[i].demand)
	}
	samples := []Peak{price(low)}
	if high = min(high, largest); high > low { // a taller stack earns no more
		samples = append(samples, price(high))
	}
	for {
		split, between := -1, 0.0
		peaks = append(peaks[:0], samples...)
		for j := 1; j < len(samples); j++ {
			a, b := samples[j-1], samples[j]
			if b.Height-a.Height < 2 || a.Earns == 0 {
				continue
			}
			// min(F(a)·k/a, F(b)) gains most over the cost where the two meet.
			k := min(max(a.Height*b.Earns/a.Earns, a.Height+1), b.Height-1)
			earns := min(a.Earns*k/a.Height, b.Earns)
			if peaks = append(peaks, peak(k, earns)); earns/r.charge(s, k) > between {
				split, between = j, earns/r.charge(s, k)
			}
		}
		if between <= worst*(1+tolerance) || len(r.onHand) > 1 && between <= 1 || !alive() {
			return peaks, yield
		}
		a, b := samples[split-1].Height, samples[split].Height
		samples = slices.Insert(samples, split, price(max(int(a)+1, int(math.Sqrt(a*b)))))
	}
}

// mostSteps keeps a staircase small when demands are in the millions.
const mostSteps = 400

// Staircase returns the whole points on or above the line, for plans of at least the floor's
// material and cycles. Where there would be too many steps, it merges them downward.
func (l Line) Staircase(floor problem.Point) problem.Bounds {
	if l.Material == 0 {
		return problem.Bounds{{Cycles: int(math.Ceil(l.Least / l.Cycle))}}
	}
	material := func(cycles int) int {
		return max(floor.Material, int(math.Ceil((l.Least-l.Cycle*float64(cycles))/l.Material)))
	}
	if l.Cycle == 0 {
		return problem.Bounds{{Material: material(0)}}
	}
	last := max(floor.Cycles, int(math.Ceil((l.Least-l.Material*float64(floor.Material))/l.Cycle)))
	stride := 1 + (last-floor.Cycles)/mostSteps
	var steps problem.Bounds
	for cycles := floor.Cycles; cycles < last; cycles += stride {
		steps = append(steps, problem.Point{Material: material(cycles + stride - 1), Cycles: cycles})
	}
	return problem.Nondominated(append(steps, problem.Point{Material: floor.Material, Cycles: last}))
}
