package relax

import (
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
)

const (
	// profit is the share of its cost by which a column must earn more than it, to be added.
	profit = 1e-6
	// pivotSteps bounds one call of the simplex, so that callers can stop in time.
	pivotSteps = 1_000_000
	// heightsPerStep is how many stack heights one step prices.
	heightsPerStep = 8
)

// Optimise pivots for a while, and reports whether the solution is optimal for the columns in hand.
func (r *Relaxation) Optimise() bool {
	if !r.lp.Solve(pivotSteps) {
		return false
	}
	duals := r.lp.Duals()
	for _, i := range r.open {
		it := &r.items[i]
		it.piecePrice = max(0, duals[it.pieceRow]) * it.scale
		if it.cycleRow >= 0 {
			it.cyclePrice = max(0, duals[it.cycleRow])
		}
	}
	r.prune()
	return true
}

// Generate adds columns that quick pricing finds profitable, after Optimise. It returns the most
// that one earns for its cost, or 1 if it adds none.
func (r *Relaxation) Generate() (yield float64) {
	yield = 1
	low, high := r.heights()
	if low == high {
		return r.generateAt(low, 1+len(r.open)/10)
	}
	tallest := 0
	for _, i := range r.open {
		tallest = max(tallest, min(high, r.items[i].demand))
	}
	for n := range min(tallest, heightsPerStep) {
		height := tallest - n
		if tallest > heightsPerStep {
			// The golden ratio spreads the tries evenly, and the square favours low stacks.
			r.turn++
			_, u := math.Modf(float64(r.turn) * math.Phi)
			height = 1 + int(u*u*float64(tallest))
		}
		yield = max(yield, r.generateAt(height, 1+len(r.open)/40))
	}
	return yield
}

// generateAt adds up to the given number of columns that share no item, which moves the
// prices further for each solve than the single best column does.
func (r *Relaxation) generateAt(height, columns int) (yield float64) {
	yield = 1
	r.bid(height)
	for range columns {
		r.pattern.Runs = r.pattern.Runs[:0]
		r.pricer.Fill(r.bids, &r.pattern)
		found := r.propose(height)
		if found == 1 {
			break
		}
		yield = max(yield, found)
		r.bids = slices.DeleteFunc(r.bids, func(b pricing.Bid) bool { return r.pattern.Count(b.Item) > 0 })
	}
	return yield
}

// propose adds the pattern in hand, at its best height, if that is profitable. It returns what the
// column earns for its cost, or 1 if it is not added.
func (r *Relaxation) propose(height int) (yield float64) {
	low, high := r.heights()
	held := r.openIn(r.pattern)
	try := func(k int) {
		earned := 0.0
		for _, h := range held {
			earned += r.items[h.Item].worth(h.Copies, k)
		}
		if ratio := earned / r.cost.of(k); ratio > yield {
			yield, height = ratio, k
		}
		r.work += 2 * int64(len(held))
	}
	try(height)
	for n := 0; low < high && n < min(len(held), 2*heightsPerStep); n++ {
		// Earnings are piecewise linear in the height, and bend where an item's demand is met.
		it, copies := &r.items[held[n].Item], held[n].Copies
		try(min(high, (it.demand+copies-1)/copies))
		if it.cycleRow >= 0 {
			try(it.rest)
		}
	}
	if yield < 1+profit || !r.Add(Column{r.pattern.Clone(), height}) {
		return 1
	}
	r.priced++
	return yield
}

// bid lists what each further copy of each item earns in a stack of the given height.
func (r *Relaxation) bid(height int) {
	r.bids = r.bids[:0]
	for _, i := range r.open {
		it := &r.items[i]
		if it.piecePrice+it.cyclePrice == 0 {
			continue
		}
		// In each row, copies earn in full up to a point, one more earns the remainder, and the rest nothing.
		bends := [4]int{it.demand / height, it.demand/height + 1}
		if it.cyclePrice > 0 {
			full := it.cycles * it.rest / min(height, it.rest)
			bends[2], bends[3] = full, full+1
			slices.Sort(bends[:])
		}
		copies, earned := 0, 0.0
		for _, bend := range bends {
			if bend <= copies {
				continue
			}
			total := it.worth(bend, height)
			if total > earned {
				r.bids = append(r.bids, pricing.Bid{Item: i, Copies: int32(bend - copies), Value: (total - earned) / float64(bend-copies)})
			}
			if copies, earned = bend, total; float64(copies)*r.problem.Share(int(i)) > 1.001 {
				break // no more fit
			}
		}
	}
	r.work += 8 * int64(len(r.open))
}
