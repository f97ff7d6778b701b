package relax

import (
	"cmp"
	"slices"

	"sawfront/solve/internal/problem"
)

// poolSuffices is the gain, as a share of its cost, from which a column of the pool spares this round's pricing.
const poolSuffices = 0.01

// pool holds good patterns beside the program. One that pays at some height is likely to pay at another once the prices
// have moved, and rating it again costs a hundredth of pricing.
type pool struct {
	patterns []pooled
	held     []problem.Holding
	known    map[problem.Key]struct{}
	paying   []offer
}

// pooled is a pattern whose open items are held[from:to].
type pooled struct {
	problem.Pattern
	from, to int32
}

// offer is a pooled pattern at its best height.
type offer struct {
	pattern, height int
	yield           float64
}

// Consider puts a pattern into the pool, until the next Reset. It must not be changed afterwards.
func (r *Relaxation) Consider(pattern problem.Pattern) {
	held, key := r.openIn(pattern), problem.StockKey(pattern.Stock)
	for _, h := range held {
		key += problem.ItemKey(h.Item) * problem.Key(min(h.Copies, r.items[h.Item].demand))
	}
	r.work += 10 + 3*int64(len(pattern.Runs))
	if _, seen := r.pool.known[key]; seen || len(held) == 0 || r.stocks[pattern.Stock].left == 0 {
		return
	}
	from := int32(len(r.pool.held))
	r.pool.known[key], r.pool.held = struct{}{}, append(r.pool.held, held...)
	r.pool.patterns = append(r.pool.patterns, pooled{pattern, from, int32(len(r.pool.held))})
}

// Promising appends the pool's patterns that earn at least a share of their charge at the current prices.
func (r *Relaxation) Promising(patterns []problem.Pattern, share float64) []problem.Pattern {
	for _, p := range r.pool.patterns {
		if _, yield := r.bestHeight(p.Stock, r.pool.held[p.from:p.to], 0); yield >= share {
			patterns = append(patterns, p.Pattern)
		}
	}
	return patterns
}

// drawFromPool adds the pool's most profitable columns. It returns the most that one earns for its cost, or 1 if it adds none.
func (r *Relaxation) drawFromPool() (yield float64) {
	paying := r.pool.paying[:0]
	for j, p := range r.pool.patterns {
		if height, yield := r.bestHeight(p.Stock, r.pool.held[p.from:p.to], 0); yield > 1+profit {
			paying = append(paying, offer{j, height, yield})
		}
	}
	slices.SortFunc(paying, func(a, b offer) int { return cmp.Compare(b.yield, a.yield) })
	r.pool.paying, yield = paying, 1
	for _, o := range paying[:min(len(paying), 8+r.rows/4)] {
		if r.Add(Column{r.pool.patterns[o.pattern].Pattern, o.height}) {
			yield = max(yield, o.yield)
		}
	}
	r.work += 10 * int64(len(paying))
	return yield
}
