package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/problem"
)

// candidate is a pattern that the greedy has priced. It stays on offer for later cycles and later
// tries, since rating it again costs a hundredth of pricing.
type candidate struct {
	problem.Pattern
	height int
	ratio  float64 // its gain for its cost, when it was last rated
}

const unrated = math.MaxFloat32

// newCandidate copies a pattern into the pool. Once that is full, it takes the place of a poor one.
func (g *greedy) newCandidate(pattern problem.Pattern, height int) *candidate {
	j := len(g.pool)
	if j < mostCandidates {
		g.pool = slices.Grow(g.pool, 1)[:j+1]
	} else {
		j = g.random.IntN(len(g.pool))
		// Three rivals in a row, so that the best candidate never goes.
		for _, rival := range [...]int{(j + 1) % len(g.pool), (j + 2) % len(g.pool)} {
			if g.pool[rival].ratio < g.pool[j].ratio {
				j = rival
			}
		}
	}
	fresh := &g.pool[j]
	fresh.Set(pattern)
	fresh.height, fresh.ratio = height, unrated
	return fresh
}

// bestCandidate returns the one with the most gain for its cost, or nil if none gains.
// One that was well behind when it was last rated is not rated again.
func (g *greedy) bestCandidate() (best *candidate) {
	ratio := 0.0
	for j := len(g.pool) - 1; j >= 0; j-- {
		if c := &g.pool[j]; c.ratio*optimism > ratio {
			if g.rate(c); c.ratio > ratio {
				best, ratio = c, c.ratio
			}
		}
	}
	g.steps += int64(len(g.pool) / 4)
	return best
}

// stillWanted lists a pattern's items that are missing.
func (g *greedy) stillWanted(pattern problem.Pattern) []problem.Holding {
	return slices.DeleteFunc(g.tally.Of(pattern), func(h problem.Holding) bool { return g.missing[h.Item] <= 0 })
}

// rate gives a candidate its best height, of its own and those that finish one of its items.
func (g *greedy) rate(c *candidate) {
	capacity := min(g.problem.Capacity, g.left[c.Stock])
	if capacity == 0 {
		c.ratio = 0
		return
	}
	c.height = min(c.height, capacity)
	held, own, price := g.stillWanted(c.Pattern), c.height, g.problem.Objects(g.problem.Stocks[c.Stock].Price)
	c.ratio = g.ratio(held, own, price)
	for _, h := range held[:min(len(held), mostFinishes)] {
		height := (g.missing[h.Item] + h.Copies - 1) / h.Copies
		if height > capacity && own == capacity {
			continue // full stacks first
		}
		if height = (height-1)%capacity + 1; height != own {
			if ratio := g.ratio(held, height, price); ratio > c.ratio {
				c.ratio, c.height = ratio, height
			}
		}
	}
	g.steps += 6 + 2*int64(len(c.Runs))
}

// ratio is the gain for its cost of a cycle with the given pieces, on a stock of the given price.
func (g *greedy) ratio(held []problem.Holding, height int, price float64) float64 {
	gain := 0.0
	for _, h := range held {
		if g.limited {
			h.Copies = min(h.Copies, g.wanted(h.Item, height))
		}
		missing := g.missing[h.Item]
		gain += g.weights[h.Item] * (g.load(missing) - g.load(missing-h.Copies*height))
	}
	g.steps += int64(len(held)) + 2
	return gain / (float64(height)*price + g.lambda)
}
