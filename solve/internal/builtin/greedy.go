package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// greedy cuts what a draft still misses one cycle at a time, each the best gain for its cost k + λ.
// Between tries it corrects the values: items that ended in wasteful cycles are worth more, and
// so are placed sooner.
//
// An item that misses r pieces weighs its value times r + λ·⌈r/c⌉. A cycle gains the fall in weight.
type greedy struct {
	draft
	lambda  float64
	weights []float64
	pending []int32 // the items that are missing
	bids    []pricing.Bid
	heights []int
	trial   problem.Pattern
	best    problem.Pattern
	counts  []int // zero between uses
}

// mostBidders is how many items one pattern is chosen from. More would only slow large orders down.
var mostBidders = int(tune("bidders", 100))
var tHeights = int(tune("heights", 6))
var tTries = tune("tries", 8)
var tCorr = tune("corr", 0.3)
var tGSize = tune("gsize", 30)
var tGLam = tune("glam", 4)

func newGreedy(w *worker) *greedy {
	m := len(w.problem.Items)
	return &greedy{draft: newDraft(w), weights: make([]float64, m), counts: make([]int, m)}
}

// open builds a first few plans from nothing, spread over the front.
func (g *greedy) open() {
	c := float64(g.problem.Capacity)
	lambdas := []float64{c / 8, 2 * c, c / 64}
	for n := range lambdas {
		g.clear()
		copy(g.weights, g.values)
		g.lambda = lambdas[(n+g.id)%len(lambdas)] * g.around(1.5)
		if g.complete(3) {
			g.offer(g.lots)
			g.meet()
		}
		if g.work() > 20*quantum {
			break
		}
	}
}

func (g *greedy) search(a aim) {
	cycles := 2 + int(math.Pow(min(tGSize*g.around(2), 1.5*float64(a.from.Cycles)), g.random.Float64()))
	g.loosen(a.from.Lots, cycles)
	g.lambda = a.lambda * g.around(tGLam)
	blend := g.random.Float64()
	for i, value := range g.values {
		g.weights[i] = blend*value + (1-blend)*g.problem.Share(i)
	}
	g.finish(int(tTries * g.around(2)))
}

// finish completes the draft several times over, and offers each plan.
func (g *greedy) finish(tries int) {
	kept, runs := len(g.lots), len(g.runs)
	for range tries {
		if !g.complete(tHeights) {
			return
		}
		g.offer(g.lots)
		g.correct(g.lots[kept:])
		g.undo(kept)
		g.runs = g.runs[:runs]
	}
}

// complete cuts all that is missing. It reports false if the run ended first.
func (g *greedy) complete(heights int) bool {
	g.pending = g.pending[:0]
	for i, missing := range g.missing {
		if missing > 0 {
			g.pending = append(g.pending, int32(i))
		}
	}
	for len(g.pending) > 0 {
		if !g.alive() {
			return false
		}
		bidders := g.chooseBidders()
		g.chooseHeights(bidders, heights)
		bestRatio, bestHeight := 0.0, 0
		for _, height := range g.heights {
			if ratio, k := g.price(bidders, height); ratio > bestRatio {
				bestRatio, bestHeight = ratio, k
				g.trial, g.best = g.best, g.trial
			}
		}
		if bestHeight == 0 { // the surplus limit refused every height
			_, bestHeight = g.price(bidders, 1)
			g.trial, g.best = g.best, g.trial
		}
		g.cut(g.best, bestHeight*g.repeats(bestHeight))
		g.pending = slices.DeleteFunc(g.pending, func(i int32) bool { return g.missing[i] <= 0 })
		g.steps += int64(len(g.pending))
	}
	return true
}

// chooseBidders returns the pending items, or in a large order a sample that favours the valuable.
func (g *greedy) chooseBidders() []int32 {
	if len(g.pending) <= mostBidders {
		return g.pending
	}
	for n := range mostBidders {
		j := n + g.random.IntN(len(g.pending)-n)
		for range 2 * (n & 1) {
			if rival := n + g.random.IntN(len(g.pending)-n); g.weights[g.pending[rival]] > g.weights[g.pending[j]] {
				j = rival
			}
		}
		g.pending[n], g.pending[j] = g.pending[j], g.pending[n]
	}
	g.steps += 8 * int64(mostBidders)
	return g.pending[:mostBidders]
}

// chooseHeights lists stack heights that would finish some item, or leave it whole stacks.
func (g *greedy) chooseHeights(bidders []int32, count int) {
	c, tallest := g.problem.Capacity, 0
	for _, i := range bidders {
		tallest = max(tallest, g.missing[i])
	}
	g.heights = append(g.heights[:0], min(c, tallest))
	for tries := 2 * count; tries > 0 && len(g.heights) < min(count, c); tries-- {
		i := bidders[g.random.IntN(len(bidders))]
		copies := 1
		for float64(copies+1)*g.problem.Share(int(i)) <= 1 && g.chance(0.45) {
			copies++
		}
		height := (g.missing[i] + copies - 1) / copies
		if height = (height-1)%c + 1; !slices.Contains(g.heights, height) {
			g.heights = append(g.heights, height)
		}
	}
	g.steps += 12 * int64(count)
}

// load is what an item weighs for each unit of its value, when it misses so many pieces.
func (g *greedy) load(missing int) float64 {
	switch c := g.problem.Capacity; {
	case missing <= 0:
		return 0
	case missing <= c:
		return float64(missing) + g.lambda
	default:
		return float64(missing) + g.lambda*float64(plan.Cycles(missing, c))
	}
}

// price leaves a pattern for the height in g.trial. It returns the pattern's gain for its cost, at
// the lowest height that gains as much.
func (g *greedy) price(bidders []int32, height int) (ratio float64, lowest int) {
	g.bids = g.bids[:0]
	for _, i := range bidders {
		missing, copies := g.missing[i], g.wanted(i, height)
		if copies == 0 {
			continue
		}
		all, left := g.load(missing), g.load(missing-copies*height)
		rest := g.load(missing - (copies-1)*height)
		if copies > 1 && (rest-left)*float64(copies-1) < all-rest {
			g.bids = append(g.bids, pricing.Bid{Item: i, Copies: int32(copies - 1), Value: g.weights[i] * (all - rest) / float64(copies-1)})
			all, copies = rest, 1
		}
		g.bids = append(g.bids, pricing.Bid{Item: i, Copies: int32(copies), Value: g.weights[i] * (all - left) / float64(copies)})
	}
	g.trial.Runs = g.trial.Runs[:0]
	g.pricer.Fill(g.bids, &g.trial)
	g.steps += 20 + 5*int64(len(bidders)+len(g.trial.Runs))

	for _, run := range g.trial.Runs {
		g.counts[run.Item] += int(run.Count)
	}
	gain := 0.0
	for _, run := range g.trial.Runs {
		if copies, missing := g.counts[run.Item], g.missing[run.Item]; copies > 0 {
			gain += g.weights[run.Item] * (g.load(missing) - g.load(missing-copies*height))
			lowest = max(lowest, min(height, (missing+copies-1)/copies))
			g.counts[run.Item] = 0
		}
	}
	return gain / (float64(lowest) + g.lambda), lowest
}

// repeats returns how many cycles to cut of the best pattern: most of those that make no surplus,
// so that the time does not grow with the demand.
func (g *greedy) repeats(height int) int {
	if height < g.problem.Capacity {
		return 1
	}
	most := problem.Unlimited
	for _, run := range g.best.Runs {
		most = min(most, g.missing[run.Item]/(height*g.best.Count(run.Item)))
	}
	return max(1, most-g.random.IntN(2))
}

// correct moves each item's value towards its share of what its cycles cost.
func (g *greedy) correct(lots []problem.Lot) {
	c := g.problem.Capacity
	for _, lot := range lots {
		cycles := float64(plan.Cycles(lot.Objects, c))
		used := 0.0
		for _, run := range lot.Runs {
			demand := g.problem.Items[run.Item].Demand
			useful := float64(demand) / float64(demand-g.missing[run.Item])
			used += g.values[run.Item] * float64(run.Count) * useful
		}
		_ = cycles
		for _, run := range lot.Runs {
			goal := g.values[run.Item] / max(used, 0.3)
			rate := tCorr * 2 * g.random.Float64()
			g.weights[run.Item] += rate * (goal - g.weights[run.Item])
		}
		g.steps += 8 * int64(len(lot.Runs))
	}
}
