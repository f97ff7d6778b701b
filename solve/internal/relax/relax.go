// Package relax is the linear relaxation behind the built-in engine's bounds, dives and item values.
//
// A column is one cycle: a pattern a on a stock of price p, and a stack height k ≤ c, at the cost α·k·p + β. With
// Dᵢ = ⌈dᵢ/c⌉ and rᵢ = dᵢ − c·(Dᵢ − 1), every plan satisfies both of
//
//	Σ min(k·aᵢ, dᵢ) z                ≥ dᵢ    the piece row
//	Σ min(aᵢ·min(k, rᵢ)/rᵢ, Dᵢ) z    ≥ Dᵢ    the cycle row
//
// The cycle row is the mixed-integer rounding of the piece row by c. It adds nothing where Dᵢ = 1 or
// rᵢ = c. Both coefficients are concave in aᵢ, so pricing is a bounded knapsack for each k.
// A stock of which N objects are on hand adds the row Σ k z ≤ N over its columns.
// Under a limit on surplus, a stack of k holds no more copies of an item than may be made, divided by k.
package relax

import (
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/simplex"
	"sawfront/solve/plan"
)

// Cost is what a unit of material and a cycle cost. One may be zero.
type Cost struct{ Material, Cycle float64 }

// Of returns the cost of a point.
func (c Cost) Of(p problem.Point) float64 {
	return c.Material*float64(p.Material) + c.Cycle*float64(p.Cycles)
}

// Column is a cycle. Its pattern is never changed, so columns may be shared.
type Column struct {
	problem.Pattern
	Height int
}

// MostRows is the size of the largest relaxation worth solving on a dense inverse.
const MostRows = 1200

// cycleRowsUpTo is the number of open items beyond which cycle rows cost more time than they save.
const cycleRowsUpTo = 300

// Relaxation is the restricted master program for some demand. It is not safe for concurrent use.
type Relaxation struct {
	problem *problem.Problem
	pricer  pricing.Pricer
	cost    Cost
	lp      simplex.LP
	columns []Column
	known   map[problem.Key]struct{}
	pool    pool

	open      []int32 // the items with demand
	items     []item
	stocks    []stock // by their index in the problem
	onHand    []int32 // the stocks that may be cut
	nextStock int     // rotates those that are priced
	rows      int
	turn      int // rotates the heights that are tried
	priced    int // columns that pricing has added, ever
	work      int64

	tally    problem.Tally
	entries  []simplex.Entry
	bids     []pricing.Bid
	pattern  problem.Pattern
	rhs      []float64
	fallback []float64
}

// item is an item's place in the program.
type item struct {
	demand, cycles, rest int // dᵢ, Dᵢ and rᵢ
	most                 int // pieces that may be made
	pieceRow, cycleRow   int32
	scale                float64 // of the piece row, which keeps its coefficients near 1
	// The prices of one unit in each row.
	piecePrice, cyclePrice float64
}

// stock is a stock's place in the program.
type stock struct {
	left int
	row  int32   // -1 if the stock cannot run out
	rent float64 // the row's price for one object, on top of the stock's own
}

// New returns a relaxation that takes its patterns from the pricer. Reset gives it a demand.
func New(p *problem.Problem, pricer pricing.Pricer) *Relaxation {
	m := len(p.Items)
	return &Relaxation{
		problem: p, pricer: pricer, items: make([]item, m), stocks: make([]stock, len(p.Stocks)),
		tally: problem.NewTally(m), known: map[problem.Key]struct{}{}, pool: pool{known: map[problem.Key]struct{}{}},
	}
}

// Rows returns the least number of rows that a demand and the objects left of each stock would take.
func Rows(p *problem.Problem, demand, left []int) (rows int) {
	for _, d := range demand {
		rows += min(max(d, 0), 1)
	}
	for _, s := range p.Usable {
		if left[s] > 0 && p.Stocks[s].Limited() {
			rows++
		}
	}
	return rows
}

// Reset starts again with no columns, for a demand and the objects left of each stock. Their Rows must be at most MostRows.
func (r *Relaxation) Reset(demand, left []int, cost Cost) {
	r.cost, r.columns, r.open, r.rhs = cost, r.columns[:0], r.open[:0], r.rhs[:0]
	clear(r.known)
	clear(r.pool.known)
	r.pool.patterns, r.pool.held = r.pool.patterns[:0], r.pool.held[:0]
	for i, d := range demand {
		if r.items[i] = (item{}); d > 0 {
			r.open = append(r.open, int32(i))
		}
	}
	c := r.problem.Capacity
	for _, i := range r.open {
		it := item{demand: demand[i], cycles: plan.Cycles(demand[i], c), pieceRow: int32(len(r.rhs)), cycleRow: -1, scale: 1}
		it.rest = it.demand - c*(it.cycles-1)
		it.most = it.demand + r.problem.Items[i].Most - r.problem.Items[i].Demand
		if cost.Cycle > 0 {
			it.scale = 1 / float64(min(it.demand, c))
		}
		r.rhs = append(r.rhs, float64(it.demand)*it.scale)
		if cost.Cycle > 0 && it.cycles > 1 && it.rest < c && len(r.open) <= cycleRowsUpTo {
			it.cycleRow, r.rhs = int32(len(r.rhs)), append(r.rhs, float64(it.cycles))
		}
		r.items[i] = it
	}
	clear(r.stocks)
	r.onHand = r.onHand[:0]
	for _, s := range r.problem.Usable {
		if left[s] == 0 {
			continue
		}
		r.onHand, r.stocks[s] = append(r.onHand, s), stock{left: left[s], row: -1}
		if r.problem.Stocks[s].Limited() {
			r.stocks[s].row, r.rhs = int32(len(r.rhs)), append(r.rhs, -float64(left[s]))
		}
	}
	r.rows = len(r.rhs)
	r.lp.Reset(r.rhs, r.fallbacks())
	r.work += int64(len(demand) + 8*r.rows)
}

// costOf returns the cost of a column.
func (r *Relaxation) costOf(s int32, height int) float64 {
	return r.cost.Of(problem.Point{Material: height * r.problem.Stocks[s].Price, Cycles: 1})
}

// fallbacks prices one unit of each row above any real way to cover it.
func (r *Relaxation) fallbacks() []float64 {
	const scarcity = 4 // a stock that runs out can be worth a few times the dearest, and be cut in stacks of one
	dearest := r.cost.Material * max(float64(r.problem.Dearest()), r.problem.Standard)
	scarce := slices.ContainsFunc(r.onHand, func(s int32) bool { return r.stocks[s].row >= 0 })
	above := func(pieces int) float64 {
		if scarce {
			return 2 * scarcity * float64(pieces) * (dearest + r.cost.Cycle)
		}
		return 2 * (dearest*float64(pieces) + r.cost.Cycle)
	}
	r.fallback = r.fallback[:0]
	for _, i := range r.open {
		it := &r.items[i]
		r.fallback = append(r.fallback, above(int(1/it.scale+0.5)))
		if it.cycleRow >= 0 {
			r.fallback = append(r.fallback, above(it.rest))
		}
	}
	for len(r.fallback) < r.rows {
		r.fallback = append(r.fallback, math.Inf(1)) // a stock's limit is never passed
	}
	return r.fallback
}

// SetCost changes the cost and keeps columns and basis. Cycles must cost something in both or in neither.
func (r *Relaxation) SetCost(cost Cost) {
	r.cost = cost
	for row, price := range r.fallbacks() {
		r.lp.SetFallback(row, price)
	}
	for j, column := range r.columns {
		r.lp.SetCost(j, r.costOf(column.Stock, column.Height))
	}
}

// Add offers a column. Where cycles are free only stacks of one count, and where objects are, only full ones.
func (r *Relaxation) Add(column Column) (added bool) {
	if r.stocks[column.Stock].left == 0 {
		return false
	}
	low, high := r.heights(column.Stock)
	column.Height = min(max(column.Height, low), high)
	r.entries = r.entries[:0]
	key := problem.StockKey(column.Stock) + problem.Key(column.Height)
	for _, h := range r.openIn(column.Pattern) {
		it := &r.items[h.Item]
		pieces, cycles := it.cover(it.allowed(h.Copies, column.Height), column.Height)
		r.entries = append(r.entries, simplex.Entry{Row: it.pieceRow, Value: pieces * it.scale})
		if it.cycleRow >= 0 {
			r.entries = append(r.entries, simplex.Entry{Row: it.cycleRow, Value: cycles})
		}
		key += problem.ItemKey(h.Item) * problem.Key(min(h.Copies, it.demand))
	}
	r.work += 20 + 4*int64(len(column.Runs))
	if _, seen := r.known[key]; seen || len(r.entries) == 0 {
		return false
	}
	if row := r.stocks[column.Stock].row; row >= 0 {
		r.entries = append(r.entries, simplex.Entry{Row: row, Value: -float64(column.Height)})
	}
	r.known[key] = struct{}{}
	r.lp.Add(r.costOf(column.Stock, column.Height), r.entries)
	r.columns = append(r.columns, column)
	return true
}

// heights returns the range of stack heights that can be of use on a stock.
func (r *Relaxation) heights(s int32) (low, high int) {
	switch {
	case r.cost.Cycle == 0:
		return 1, 1
	case r.stocks[s].row < 0 && !r.problem.Limited() && r.cost.Material*float64(r.problem.Stocks[s].Price) == 0:
		return r.problem.Capacity, r.problem.Capacity
	}
	return 1, min(r.problem.Capacity, r.stocks[s].left)
}

// allowed returns as many of some copies as the surplus limit allows in a stack.
func (it *item) allowed(copies, height int) int {
	if copies*height > it.most {
		return it.most / height
	}
	return copies
}

// cover returns the coefficients of a cycle with some copies of the item, in its two rows.
func (it *item) cover(copies, height int) (pieces, cycles float64) {
	pieces = float64(min(copies*height, it.demand))
	if it.cycleRow >= 0 {
		cycles = min(float64(copies*min(height, it.rest))/float64(it.rest), float64(it.cycles))
	}
	return pieces, cycles
}

// worth returns what those copies earn at the current prices.
func (it *item) worth(copies, height int) float64 {
	pieces, cycles := it.cover(copies, height)
	return it.piecePrice*pieces + it.cyclePrice*cycles
}

// openIn lists a pattern's items that have demand, until the next call.
func (r *Relaxation) openIn(pattern problem.Pattern) []problem.Holding {
	return slices.DeleteFunc(r.tally.Of(pattern), func(h problem.Holding) bool { return r.items[h.Item].demand == 0 })
}

// Columns returns the columns in the program. The slice is valid until it next changes.
func (r *Relaxation) Columns() []Column { return r.columns }

// Value returns how often the current solution cuts a column.
func (r *Relaxation) Value(column int) float64 { return r.lp.Value(column) }

// ReducedCost returns the share of a column's cost that it fails to earn.
func (r *Relaxation) ReducedCost(column int) float64 { return r.lp.ReducedCost(column) }

// Objective returns the cost of the current solution. It is no bound; see Certify.
func (r *Relaxation) Objective() float64 { return r.lp.Objective() }

// Totals returns the material and cycles of the current solution.
func (r *Relaxation) Totals() (material, cycles float64) {
	for j, column := range r.columns {
		value := r.lp.Value(j)
		material, cycles = material+value*float64(column.Height*r.problem.Stocks[column.Stock].Price), cycles+value
	}
	return material, cycles
}

// Price returns what one piece of an item is worth, on average over its demand.
func (r *Relaxation) Price(item int) float64 {
	it := &r.items[item]
	return it.piecePrice + it.cyclePrice*float64(it.cycles)/float64(max(it.demand, 1))
}

// StockPrice returns what one object of a stock is worth: its cost, and more if it is scarce.
func (r *Relaxation) StockPrice(s int32) float64 {
	return r.cost.Material*float64(r.problem.Stocks[s].Price) + r.stocks[s].rent
}

// Priced returns how many columns pricing has added since New.
func (r *Relaxation) Priced() int { return r.priced }

// Work returns the steps taken so far, without the pricer's.
func (r *Relaxation) Work() int64 { return r.work + r.lp.Work() }

// prune drops the least promising columns once they slow the simplex down.
func (r *Relaxation) prune() {
	if len(r.columns) < 8*r.rows+200 {
		return
	}
	costs := make([]float64, len(r.columns))
	for j := range costs {
		costs[j] = r.lp.ReducedCost(j)
	}
	limit := slices.Sorted(slices.Values(costs))[len(costs)/2]
	kept := r.columns[:0]
	r.lp.Retain(func(j int) bool { return costs[j] < limit }, func(from, _ int) { kept = append(kept, r.columns[from]) })
	r.columns = kept
	clear(r.known) // a dropped column may come back; one that stayed does not price out again
	r.work += 20 * int64(len(costs))
}
