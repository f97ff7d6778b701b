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

// span is the heights from low to before high, with bounds on what a pattern earns at the first and at any of them.
type span struct {
	low, high      int
	first, ceiling float64
}

// peak returns where within the span, past its first height, min(first·k/low, ceiling) gains most over a cost.
// That is where the two meet.
func (s span) peak() (height, earns float64) {
	height = min(max(float64(s.low)*s.ceiling/s.first, float64(s.low+1)), float64(s.high-1))
	return height, min(s.first*height/float64(s.low), s.ceiling)
}

// peaks prices a stock exactly, and returns with its peaks the most that an added column earns for its charge.
//
// Not every height needs pricing. The most that a pattern earns for each object falls as the stack rises, and without a
// surplus limit what it earns in all rises, so two heights bound all between them. Under a limit, the ceiling is what
// the upper height would earn with the copies of the lower. Spans are split until they lose less than tolerance.
func (r *Relaxation) peaks(s int32, steps int, tolerance float64, alive func() bool) (peaks []Peak, yield float64) {
	const mostSpans = 200
	worst := 0.0
	add := func(height, earns float64) {
		peak := NewPeak(r.problem, s, earns)
		if peak.Height, peak.Cost = height, r.cost.Material*peak.Cost*height+r.cost.Cycle; r.stocks[s].row >= 0 {
			peak.OnHand = float64(r.stocks[s].left)
		}
		peaks = append(peaks, peak)
	}
	upper := func(height, lowest int) float64 {
		r.bid(height, lowest)
		r.pattern.Stock = s
		_, upper := r.pricer.Best(r.bids, steps, &r.pattern)
		return upper
	}
	price := func(height int) float64 {
		earns := upper(height, height)
		add(float64(height), earns)
		yield, worst = max(yield, r.propose(height)), max(worst, earns/r.charge(s, float64(height)))
		return earns
	}
	between := func(low, high int, first, last float64) span {
		if r.problem.Limited() && high-low > 1 {
			last = upper(high-1, low+1)
		}
		return span{low, high, first, last}
	}
	low, high := r.heights(s)
	largest := 1
	for _, i := range r.open {
		largest = max(largest, r.items[i].demand)
	}
	var spans []span
	if first, high := price(low), min(high, largest); high > low { // a taller stack earns no more
		spans = append(spans, between(low, high, first, price(high)))
	}
	for {
		spans = slices.DeleteFunc(spans, func(s span) bool { return s.high-s.low < 2 || s.first == 0 })
		split, most := -1, 0.0
		for j, between := range spans {
			if height, earns := between.peak(); earns/r.charge(s, height) > most {
				split, most = j, earns/r.charge(s, height)
			}
		}
		if most <= worst*(1+tolerance) || len(r.onHand) > 1 && most <= 1 || len(peaks) > mostSpans || !alive() {
			break
		}
		whole := spans[split]
		middle := max(whole.low+1, int(math.Sqrt(float64(whole.low)*float64(whole.high))))
		earns := price(middle)
		spans[split] = between(whole.low, middle, whole.first, earns)
		spans = slices.Insert(spans, split+1, between(middle, whole.high, earns, whole.ceiling))
	}
	for _, between := range spans {
		add(between.peak())
	}
	return peaks, yield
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
