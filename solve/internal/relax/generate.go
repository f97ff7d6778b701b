package relax

import (
	"cmp"
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

const (
	// profit is the share of its cost by which a column must earn more than it, to be added.
	profit = 1e-6
	// pivotSteps bounds one call of the simplex, so that callers can stop in time.
	pivotSteps = 1_000_000
	// heightsPerStep is how many stack heights one step prices.
	heightsPerStep = 8
	// stocksPerStep is how many stocks may yield columns in one step, before the prices move on.
	stocksPerStep = 16
	// free is a cost that counts as none, and keeps what a column earns for it finite.
	free = 1e-4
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
	for _, s := range r.onHand {
		if st := &r.stocks[s]; st.row >= 0 {
			st.rent = max(0, duals[st.row])
		}
	}
	r.prune()
	return true
}

// Generate adds columns that the pool or quick pricing finds profitable, after Optimise. It returns the most
// that one earns for its cost, or 1 if it adds none.
func (r *Relaxation) Generate() (yield float64) {
	if yield = r.drawFromPool(); yield > 1+poolSuffices {
		return yield
	}
	for tried, paid := 0, 0; tried < len(r.onHand) && paid < stocksPerStep; tried++ {
		r.nextStock = (r.nextStock + 1) % len(r.onHand)
		if found := r.generateOn(r.onHand[r.nextStock]); found > 1 {
			yield, paid = max(yield, found), paid+1
		}
	}
	return yield
}

// charge returns what a column must earn to pay: its cost, and the rent of its objects.
func (r *Relaxation) charge(s int32, height float64) float64 {
	return max(r.StockPrice(s)*height+r.cost.Cycle, free)
}

func (r *Relaxation) generateOn(s int32) (yield float64) {
	yield, r.pattern.Stock = 1, s
	low, high := r.heights(s)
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
	r.bid(height, height)
	columns = min(columns, r.stocks[r.pattern.Stock].left)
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
	if height, yield = r.bestHeight(r.pattern.Stock, r.openIn(r.pattern), height); yield < 1+profit {
		return 1
	}
	pattern := r.pattern.Clone()
	if !r.Add(Column{pattern, height}) {
		return 1
	}
	r.Consider(pattern)
	r.priced++
	return yield
}

// bestHeight returns the height at which some pieces earn most for their charge, and that ratio. It tries the given
// height, or else the tallest, and those at which the earnings bend.
func (r *Relaxation) bestHeight(s int32, held []problem.Holding, first int) (height int, yield float64) {
	low, high := r.heights(s)
	price, tried := r.StockPrice(s), uint64(0)
	try := func(k int) {
		if tried>>k&1 == 1 {
			return
		}
		earned := 0.0
		for _, h := range held {
			it := &r.items[h.Item]
			earned += it.worth(it.allowed(h.Copies, k), k)
		}
		if ratio := earned / max(price*float64(k)+r.cost.Cycle, free); ratio > yield {
			yield, height = ratio, k
		}
		tried, r.work = tried|1<<k, r.work+2+int64(len(held))
	}
	try(cmp.Or(first, high))
	for n := 0; low < high && n < min(len(held), 2*heightsPerStep); n++ {
		// Earnings are piecewise linear in the height, and bend where an item's demand is met.
		it, copies := &r.items[held[n].Item], held[n].Copies
		try(min(high, (it.demand+copies-1)/copies, max(it.most/copies, 1)))
		if it.cycleRow >= 0 {
			try(min(high, it.rest))
		}
	}
	return height, yield
}

// bid lists what each further copy of each item earns in a stack of the given height,
// for as many copies as the surplus limit allows in a stack of the lowest.
func (r *Relaxation) bid(height, lowest int) {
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
			if bend = it.allowed(bend, lowest); bend <= copies {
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
