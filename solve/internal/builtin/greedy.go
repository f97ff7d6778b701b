package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// greedy cuts what a draft still misses one cycle at a time, each the best gain for its cost k·p + λ.
// Between tries it corrects the values: items that ended in wasteful cycles are worth more, and
// so are placed sooner.
//
// An item that misses r pieces weighs its value times r + λ·⌈r/c⌉. A cycle gains the fall in weight.
type greedy struct {
	draft
	lambda       float64
	weights      []float64 // the corrected values
	pending      itemList  // the items that are missing
	pool         []candidate
	bids         []pricing.Bid
	heights      []int
	stocks       []int32
	variant      problem.Pattern
	bidders      int       // the most items that one pattern is chosen from
	learnt       []float64 // the weights after the last whole pass
	passes       int
	learntPriced bool // the weights started from the relaxation's values
}

func newGreedy(w *worker) *greedy {
	m := len(w.problem.Items)
	return &greedy{draft: newDraft(w), weights: make([]float64, m), pending: newItemList(m), bidders: usualBidders}
}

// firstPlans builds a first few plans from nothing, spread over the front.
func (g *greedy) firstPlans() {
	c := float64(g.problem.Capacity)
	lambdas := []float64{c / 8, 2 * c, c / 64}
	for n := 0; n < len(lambdas) && g.work() < 20*quantum; n++ {
		g.clear()
		copy(g.weights, g.values.items)
		g.pool, g.lambda = g.pool[:0], lambdas[(n+g.id)%len(lambdas)]*g.around(openingSpread)
		if g.complete() {
			g.offerLowered()
			g.meet()
		}
	}
}

func (g *greedy) search(a aim) {
	g.loosen(a.from.Lots, a.size, g.anyRuin())
	g.lambda = a.lambda * g.around(greedySpread)
	bySize := math.Pow(g.random.Float64(), 5) // mostly near 0
	for i, value := range g.values.items {
		g.weights[i] = value + bySize*(g.problem.Share(i)-value)
	}
	if g.pool = g.pool[:0]; g.chance(reuseChance) {
		for _, lot := range g.loose {
			g.newCandidate(lot.Pattern, min(lot.Objects, g.problem.Capacity))
		}
	}
	kept := len(g.lots)
	for tries := 1 + g.random.IntN(2+a.size/16); tries > 0 && g.complete(); tries-- {
		g.offerLowered()
		g.correct(g.lots[kept:])
		g.undo(kept)
	}
}

// afresh cuts the whole demand again, for an order too large to dive on. Each pass learns the weights from the one
// before, and chooses its patterns from more items.
func (g *greedy) afresh(a aim) {
	if g.learnt == nil || g.priced != g.learntPriced {
		g.learnt, g.learntPriced = slices.Clone(g.values.items), g.priced
		for i, value := range g.learnt {
			g.learnt[i] = value * math.Pow(value, largeFavour)
		}
	}
	g.clear()
	copy(g.weights, g.learnt)
	g.lambda = g.freshSlope(a, g.passes, 0, flattestPass, steepestPass/flattestPass)
	g.passes++
	g.pool, g.bidders = g.pool[:0], min(passBidders*g.passes, mostBidders)
	if g.complete() {
		g.offerLowered()
		g.correct(g.lots)
		copy(g.learnt, g.weights)
	}
	g.bidders = usualBidders
}

// complete cuts all that is missing. It reports false if the stock ran out, or the run ended first.
func (g *greedy) complete() bool {
	g.pending.setMissing(g.missing)
	for j := range g.pool {
		g.pool[j].ratio = unrated
	}
	for len(g.pending.items) > 0 {
		if !g.alive() {
			return false
		}
		best := g.nextCycle()
		if best == nil {
			return false
		}
		g.cut(best.Pattern, best.height*g.repeats(best))
		for _, run := range best.Runs {
			if g.missing[run.Item] <= 0 {
				g.pending.remove(run.Item)
			}
		}
	}
	return true
}

// nextCycle prices a few heights and stocks, and then the best candidate once more from a part of it.
// It returns nil if no stock that is left holds a missing piece.
func (g *greedy) nextCycle() *candidate {
	bidders := g.chooseBidders()
	heights, stocks := g.chooseHeights(bidders), g.chooseStocks()
	for n := 0; len(stocks) > 0 && n < max(len(heights), len(stocks)); n++ {
		stock := stocks[n%len(stocks)]
		g.price(bidders, min(heights[n%len(heights)], g.left[stock]), problem.Pattern{Stock: stock})
	}
	best := g.bestCandidate()
	if best == nil { // the surplus limit refused every height, or the stocks were too small
		return g.lastResort(bidders)
	}
	height := best.height
	g.variant.Set(best.Pattern)
	g.thin(&g.variant)
	g.supply(&g.variant, height)
	g.price(bidders, height, g.variant)
	for _, run := range g.variant.Runs {
		g.missing[run.Item] += height * int(run.Count)
	}
	g.steps += 6 + int64(len(g.variant.Runs))
	return g.bestCandidate()
}

// lastResort prices single objects, of one stock after another until one holds something.
func (g *greedy) lastResort(bidders []int32) *candidate {
	for _, stock := range g.problem.Usable {
		if g.left[stock] > 0 && slices.ContainsFunc(bidders, func(i int32) bool { return g.problem.Holds(stock, int(i)) }) {
			g.price(bidders, 1, problem.Pattern{Stock: stock})
			if best := g.bestCandidate(); best != nil {
				return best
			}
		}
	}
	return nil
}

// chooseStocks returns the stocks that are left, in any order, or a sample where there are many.
func (g *greedy) chooseStocks() []int32 {
	g.stocks = g.stocks[:0]
	if len(g.problem.Usable) <= pricedStocks {
		g.stocks = slices.DeleteFunc(append(g.stocks, g.problem.Usable...), func(s int32) bool { return g.left[s] == 0 })
		g.random.Shuffle(len(g.stocks), func(a, b int) { g.stocks[a], g.stocks[b] = g.stocks[b], g.stocks[a] })
		return g.stocks
	}
	for range pricedStocks {
		if stock, ok := g.anyStock(); ok && !slices.Contains(g.stocks, stock) {
			g.stocks = append(g.stocks, stock)
		}
	}
	return g.stocks
}

// chooseBidders returns the pending items, or in a large order a sample that favours the valuable.
func (g *greedy) chooseBidders() []int32 {
	pending := g.pending.items
	if len(pending) <= g.bidders {
		return pending
	}
	for n := range g.bidders {
		j := n + g.random.IntN(len(pending)-n)
		for range 2 * (n & 1) {
			if rival := n + g.random.IntN(len(pending)-n); g.weights[pending[rival]] > g.weights[pending[j]] {
				j = rival
			}
		}
		g.pending.swap(n, j)
	}
	g.steps += 8 * int64(g.bidders)
	return pending[:g.bidders]
}

// chooseHeights lists stack heights that would finish some item, or leave it whole stacks.
func (g *greedy) chooseHeights(bidders []int32) []int {
	c, tallest := g.problem.Capacity, 0
	for _, i := range bidders {
		tallest = max(tallest, g.missing[i])
	}
	if g.heights = g.heights[:0]; tallest >= c || g.chance(tallestChance) {
		g.heights = append(g.heights, min(c, tallest))
	}
	for tries := 2 * pricedHeights; tries > 0 && len(g.heights) < min(pricedHeights, c); tries-- {
		height := g.finishingHeight(bidders[g.random.IntN(len(bidders))])
		if height = (height-1)%c + 1; !slices.Contains(g.heights, height) {
			g.heights = append(g.heights, height)
		}
	}
	g.steps += 12 * pricedHeights
	return g.heights
}

// load is what an item weighs for each unit of its value, when it misses so many pieces.
func (g *greedy) load(missing int) float64 {
	switch c := g.problem.Capacity; {
	case missing <= 0:
		return 0
	case missing <= c: // spares the division
		return float64(missing) + g.lambda
	default:
		return float64(missing) + g.lambda*float64(plan.Cycles(missing, c))
	}
}

// price adds to the pool a candidate for the height that has the pieces of start and more.
func (g *greedy) price(bidders []int32, height int, start problem.Pattern) {
	g.bids = g.bids[:0]
	for _, i := range bidders {
		missing, copies := g.missing[i], g.wanted(i, height)
		if copies == 0 {
			continue
		}
		// The last copy has a bid of its own if it gains less than the others.
		all, left := g.load(missing), g.load(missing-copies*height)
		rest := g.load(missing - (copies-1)*height)
		if copies > 1 && (rest-left)*float64(copies-1) < all-rest {
			g.bids = append(g.bids, pricing.Bid{Item: i, Copies: int32(copies - 1), Value: g.weights[i] * (all - rest) / float64(copies-1)})
			all, copies = rest, 1
		}
		g.bids = append(g.bids, pricing.Bid{Item: i, Copies: int32(copies), Value: g.weights[i] * (all - left) / float64(copies)})
	}
	fresh := g.newCandidate(start, height)
	g.pricer.Fill(g.bids, &fresh.Pattern)
	g.cheapen(&fresh.Pattern, height)
	g.steps += 20 + 4*int64(len(bidders))
}

// repeats returns how many cycles to cut of a candidate: most of those that make no surplus,
// so that the time does not grow with the demand.
func (g *greedy) repeats(c *candidate) int {
	if c.height < g.problem.Capacity {
		return 1
	}
	most := g.left[c.Stock] / c.height
	for _, h := range g.stillWanted(c.Pattern) {
		most = min(most, g.missing[h.Item]/(c.height*h.Copies))
	}
	return max(1, most-g.random.IntN(2))
}

// correct moves each item's weight towards its value divided by how well its patterns were used.
func (g *greedy) correct(lots []problem.Lot) {
	for _, lot := range lots {
		used := 0.0
		for _, run := range lot.Runs {
			demand := g.problem.Items[run.Item].Demand
			ordered := float64(demand) / float64(demand-g.missing[run.Item])
			used += g.values.items[run.Item] * float64(run.Count) * ordered
		}
		for _, run := range lot.Runs {
			goal := g.values.items[run.Item] / max(used/g.values.stocks[lot.Stock], leastUse)
			g.weights[run.Item] += 2 * correction * g.random.Float64() * (goal - g.weights[run.Item])
		}
		g.steps += 8 * int64(len(lot.Runs))
	}
}
