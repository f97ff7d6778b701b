// Package simplex solves covering programs that grow by columns:
//
//	min c·z  with  A z ≥ b,  z ≥ 0,  where c ≥ 0
//
// A row with b < 0 limits what the columns may use, and its entries are negative.
//
// It exists because column generation needs duals and warm starts, which gonum's simplex lacks.
// The programs have few rows, so it is the primal revised method on a dense inverse. Nothing that
// Sawfront proves rests on its accuracy: bounds are checked by pricing.
package simplex

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	costTolerance  = 1e-9  // a reduced cost, relative to the cost, that counts as zero
	leastCost      = 0.1   // stands in for a cost near zero in such ratios
	pivotTolerance = 1e-7  // smaller pivots would wreck the inverse
	dropTolerance  = 1e-13 // entries of the inverse that are rounding noise
	overshoot      = 1e-9  // the infeasibility that Harris's ratio test trades for larger pivots
	perturbation   = 1e-7  // of b, relative; it breaks the ties that make the method stall
)

// Entry is a nonzero of a column.
type Entry struct {
	Row   int32
	Value float64
}

type column struct {
	cost     float64
	from, to int32 // its entries
	position int32 // in the basis, or -1
}

// LP is a covering program and its basis. The zero value is ready for Reset.
//
// Each row has a surplus column, and a fallback column that covers one unit of it at a price.
// The fallbacks are the first basis, with the surpluses of the limits, so the program is always feasible.
type LP struct {
	rows    int
	rhs     []float64
	columns []column // the fallbacks, the surpluses, then the caller's
	entries []Entry

	basis   []int32
	inverse []float64 // column by column
	values  []float64 // of the basic columns
	duals   []float64
	ray     []float64
	falling []int32 // scratch space: the positions whose values the ray lowers
	stale   bool    // costs have changed since the duals were computed
	cursor  int
	age     int // pivots since the inverse was computed afresh
	work    int64
}

// Reset starts a program with the given right-hand sides and prices of the fallback columns.
func (lp *LP) Reset(rhs, fallback []float64) {
	n := len(rhs)
	lp.rows, lp.cursor = n, 0
	lp.columns, lp.entries = lp.columns[:0], lp.entries[:0]
	lp.rhs, lp.values, lp.duals, lp.ray = sized(lp.rhs, n), sized(lp.values, n), sized(lp.duals, n), sized(lp.ray, n)
	lp.basis, lp.falling, lp.inverse = sized(lp.basis, n), sized(lp.falling, n), sized(lp.inverse, n*n)
	for i, b := range rhs {
		_, spread := math.Modf(float64(i+1) * math.Phi)
		lp.rhs[i] = b - min(math.Abs(b), 1)*perturbation*spread
		lp.Add(fallback[i], []Entry{{int32(i), 1}})
	}
	for i := range n {
		lp.Add(0, []Entry{{int32(i), -1}})
	}
	lp.startBasis()
}

func sized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func (lp *LP) startBasis() {
	clear(lp.inverse)
	for j := range lp.columns {
		lp.columns[j].position = -1
	}
	for i := range lp.rows {
		j, sign := i, 1.0
		if lp.rhs[i] < 0 {
			j, sign = lp.rows+i, -1
		}
		lp.basis[i], lp.columns[j].position = int32(j), int32(i)
		lp.inverse[i*lp.rows+i], lp.values[i] = sign, sign*lp.rhs[i]
	}
	lp.stale, lp.age = true, 0
	lp.work += int64(lp.rows * (lp.rows/16 + 4))
}

// Add appends a column. Columns are numbered from 0 in the order of their addition.
func (lp *LP) Add(cost float64, entries []Entry) {
	from := int32(len(lp.entries))
	lp.entries = append(lp.entries, entries...)
	lp.columns = append(lp.columns, column{cost, from, int32(len(lp.entries)), -1})
}

// SetCost changes the cost of a column. The basis stays, as a warm start.
func (lp *LP) SetCost(j int, cost float64) { lp.columns[2*lp.rows+j].cost, lp.stale = cost, true }

// SetFallback changes the price of a row's fallback column.
func (lp *LP) SetFallback(row int, cost float64) { lp.columns[row].cost, lp.stale = cost, true }

// Value returns a column's value in the current solution.
func (lp *LP) Value(j int) float64 {
	if position := lp.columns[2*lp.rows+j].position; position >= 0 {
		return lp.values[position]
	}
	return 0
}

// ReducedCost returns a column's reduced cost as a share of its cost.
func (lp *LP) ReducedCost(j int) float64 {
	c := &lp.columns[2*lp.rows+j]
	return lp.reducedCost(c) / max(c.cost, leastCost)
}

// Duals returns the rows' prices as of the last Solve. The slice is the program's own.
func (lp *LP) Duals() []float64 { return lp.duals }

// Objective returns the cost of the current solution.
func (lp *LP) Objective() (cost float64) {
	for position, j := range lp.basis {
		cost += lp.columns[j].cost * lp.values[position]
	}
	return cost
}

// Work returns the steps taken so far, of a few nanoseconds each.
func (lp *LP) Work() int64 { return lp.work }

// Retain drops the nonbasic columns that are not wanted, and numbers the rest anew. It calls moved
// for each column that stays, in order.
func (lp *LP) Retain(wanted func(j int) bool, moved func(from, to int)) {
	own := 2 * lp.rows
	next, end := own, int32(own)
	for j := own; j < len(lp.columns); j++ {
		c := lp.columns[j]
		if c.position < 0 && !wanted(j-own) {
			continue
		}
		size := int32(copy(lp.entries[end:], lp.entries[c.from:c.to]))
		lp.columns[next] = column{c.cost, end, end + size, c.position}
		if c.position >= 0 {
			lp.basis[c.position] = int32(next)
		}
		moved(j-own, next-own)
		next, end = next+1, end+size
	}
	lp.columns, lp.entries, lp.cursor = lp.columns[:next], lp.entries[:end], 0
}

// Solve pivots until the solution is optimal, or about the given steps are spent.
// It can be called again to go on.
func (lp *LP) Solve(steps int64) (optimal bool) {
	for limit := lp.work + steps; ; {
		if lp.stale {
			lp.computeDuals()
		}
		entering, reduced := lp.price()
		if entering < 0 {
			return true
		}
		lp.computeRay(entering)
		leaving := lp.ratioTest()
		if leaving < 0 { // no cost is negative, which bounds the program, so the inverse has decayed
			lp.startBasis()
			continue
		}
		lp.pivot(entering, leaving, reduced)
		if lp.age > 500+10*lp.rows {
			lp.refresh()
		}
		if lp.work > limit { // only after a pivot, so that a small budget still makes progress
			return false
		}
	}
}

func (lp *LP) computeDuals() {
	for position, j := range lp.basis {
		lp.ray[position] = lp.columns[j].cost
	}
	for i := range lp.rows {
		lp.duals[i] = floats.Dot(lp.ray, lp.inverseColumn(i))
	}
	lp.stale = false
	lp.work += int64(lp.rows * lp.rows / 8)
}

func (lp *LP) inverseColumn(i int) []float64 { return lp.inverse[i*lp.rows : (i+1)*lp.rows] }

func (lp *LP) reducedCost(c *column) float64 {
	reduced := c.cost
	for _, e := range lp.entries[c.from:c.to] {
		reduced -= lp.duals[e.Row] * e.Value
	}
	return reduced
}

// price returns a column worth entering, or -1. It looks at a window of columns and moves on
// only if that holds none, since a full pass would cost more than the pivot.
func (lp *LP) price() (entering int, reduced float64) {
	entering = -1
	for i := range lp.rows {
		if lp.duals[i] < min(reduced, -costTolerance) && lp.columns[lp.rows+i].position < 0 {
			entering, reduced = lp.rows+i, lp.duals[i]
		}
	}
	window := 2*lp.rows + 50
	for seen := 0; seen < len(lp.columns) && (entering < 0 || seen < window); seen++ {
		if lp.cursor--; lp.cursor < 0 {
			lp.cursor = len(lp.columns) - 1
		}
		if lp.cursor == 2*lp.rows-1 {
			lp.cursor, seen = lp.rows-1, seen+lp.rows
		}
		if c := &lp.columns[lp.cursor]; c.position < 0 {
			if d := lp.reducedCost(c); d < reduced && d < -costTolerance*max(c.cost, leastCost) {
				entering, reduced = lp.cursor, d
			}
			lp.work += int64(c.to-c.from)/3 + 1
		}
	}
	return entering, reduced
}

func (lp *LP) computeRay(entering int) {
	clear(lp.ray)
	c := lp.columns[entering]
	for _, e := range lp.entries[c.from:c.to] {
		floats.AddScaled(lp.ray, e.Value, lp.inverseColumn(int(e.Row)))
	}
	lp.work += int64(c.to-c.from) * int64(lp.rows/12+2)
}

// ratioTest is Harris's: of the rows that block at nearly the same step, take the largest pivot.
func (lp *LP) ratioTest() (leaving int) {
	falling := 0
	for position, rate := range lp.ray { // with no branch, since the signs are as good as random
		lp.falling[falling] = int32(position)
		falling += int(math.Float64bits(pivotTolerance-rate) >> 63)
	}
	step := math.Inf(1)
	for _, position := range lp.falling[:falling] {
		if rate := lp.ray[position]; lp.values[position]+overshoot < step*rate {
			step = (lp.values[position] + overshoot) / rate
		}
	}
	leaving, largest := -1, pivotTolerance
	for _, position := range lp.falling[:falling] {
		if rate := lp.ray[position]; lp.values[position] <= step*rate && rate > largest {
			leaving, largest = int(position), rate
		}
	}
	return leaving
}

func (lp *LP) pivot(entering, leaving int, reduced float64) {
	rate := lp.ray[leaving]
	step := lp.values[leaving] / rate
	for position := range lp.values {
		lp.values[position] = max(0, lp.values[position]-step*lp.ray[position])
	}
	lp.values[leaving] = step
	for i := range lp.rows {
		col := lp.inverseColumn(i)
		if math.Abs(col[leaving]) < dropTolerance {
			col[leaving] = 0
			continue
		}
		scaled := col[leaving] / rate
		floats.AddScaled(col, -scaled, lp.ray)
		col[leaving] = scaled
		lp.duals[i] += reduced * scaled
		lp.work += int64(lp.rows/12 + 2)
	}
	lp.columns[lp.basis[leaving]].position = -1
	lp.basis[leaving], lp.columns[entering].position = int32(entering), int32(leaving)
	lp.age++
	lp.work += 2 * int64(lp.rows)
}

// refresh rids the inverse of rounding errors, by pivoting the basis in again from the identity.
func (lp *LP) refresh() {
	wanted := slices.Clone(lp.basis)
	slices.Sort(wanted)
	lp.startBasis()
	taken := make([]bool, lp.rows)
	for _, j := range wanted {
		lp.computeRay(int(j))
		leaving, largest := -1, pivotTolerance
		for position, rate := range lp.ray {
			if !taken[position] && math.Abs(rate) > largest {
				leaving, largest = position, math.Abs(rate)
			}
		}
		if leaving < 0 {
			lp.startBasis()
			return
		}
		lp.pivot(int(j), leaving, 0)
		taken[leaving] = true
	}
	clear(lp.values)
	for i, b := range lp.rhs {
		floats.AddScaled(lp.values, b, lp.inverseColumn(i))
	}
	for position, value := range lp.values {
		lp.values[position] = max(0, value)
	}
	lp.age = 0
}
