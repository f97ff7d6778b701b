package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
)

// diver completes a draft by the relaxation: it fixes the whole parts of the solution, or else its
// largest column, and solves the rest again.
type diver struct {
	draft
	relaxation *relax.Relaxation
	inherited  []relax.Column // the columns of the last solution, then other good ones
	basic      int            // how many of them were in the solution
}

var (
	tDSize  = tune("dsize", 30)
	tDYield = tune("dyield", 0.002)
	tDIter  = int(tune("diter", 30))
	tDNoise = tune("dnoise", 0.3)
	tDPool  = tune("dpool", 1)
)

// whole is the distance below a whole number at which a value counts as that number.
const whole = 1e-5

func newDiver(w *worker) *diver {
	return &diver{draft: newDraft(w), relaxation: relax.New(w.problem, w.pricer)}
}

func (d *diver) search(a aim) {
	size := min(tDSize*d.around(3), 1.5*float64(a.from.Cycles))
	d.loosen(a.from.Lots, 3+int(size*math.Sqrt(d.random.Float64())))
	cost := relax.Cost{Object: 1, Cycle: a.lambda * d.around(3)}
	limit := math.Inf(1)
	if a.target.Cycles >= problem.Unlimited/2 && d.chance(0.6) {
		cost.Cycle = 0
		limit = float64(a.target.Objects)
	}
	d.inherited = d.inherited[:0]
	for _, lot := range d.loose {
		d.inherited = append(d.inherited, relax.Column{Pattern: lot.Pattern, Height: min(lot.Objects, d.problem.Capacity)})
	}
	d.basic = len(d.inherited)
	d.dive(cost, limit)
}

// from dives from the solution of another relaxation for the whole demand.
func (d *diver) from(root *relax.Relaxation, cost relax.Cost) {
	d.clear()
	d.inherit(root)
	d.dive(cost, math.Inf(1))
}

// dive completes the draft and offers it, unless its cost is sure to pass the limit.
func (d *diver) dive(cost relax.Cost, limit float64) {
	r := d.relaxation
	priced := r.Priced()
	defer func() { d.findings.priced += r.Priced() - priced }()
	for slices.Max(d.missing) > 0 {
		if !d.solve(cost) {
			return
		}
		if r.Objective()+cost.Object*float64(d.point.Objects)+cost.Cycle*float64(d.point.Cycles) > limit+0.1 {
			return
		}
		d.inherit(r)
		if !d.fix(r) {
			return
		}
	}
	d.offer(d.lots)
}

// solve solves the relaxation of what is missing, nearly. It reports false if it cannot.
func (d *diver) solve(cost relax.Cost) bool {
	r, open := d.relaxation, 0
	for _, missing := range d.missing {
		open += min(max(missing, 0), 1)
	}
	if open > relax.MostRows {
		return false
	}
	r.Reset(d.missing, cost)
	for _, columns := range [][]relax.Column{d.inherited[:d.basic], d.inherited[d.basic:]} {
		for _, column := range columns {
			r.Add(column)
		}
		if !d.optimise(r) {
			return false
		}
	}
	for range tDIter + open/2 {
		yield := r.Generate()
		if !d.optimise(r) {
			return false
		}
		if yield <= 1+tDYield {
			break
		}
	}
	return true
}

// optimise solves a relaxation over the columns in hand. It reports false if the run ended first.
func (w *worker) optimise(r *relax.Relaxation) bool {
	for w.alive() {
		if r.Optimise() {
			return true
		}
	}
	return false
}

// inherit notes a relaxation's best columns for the next one.
func (d *diver) inherit(r *relax.Relaxation) {
	d.inherited = d.inherited[:0]
	for j, column := range r.Columns() {
		if r.Value(j) > whole {
			d.inherited = append(d.inherited, column)
		}
	}
	d.basic = len(d.inherited)
	for j, column := range r.Columns() {
		if r.Value(j) <= whole && r.ReducedCost(j) < 0.03 {
			d.inherited = append(d.inherited, column)
		}
	}
	d.steps += 5 * int64(len(r.Columns()))
}

// fix cuts part of the relaxation's solution, and reports whether it cut anything.
func (d *diver) fix(r *relax.Relaxation) (fixed bool) {
	best, bestScore := -1, 0.0
	for j, column := range r.Columns() {
		value := r.Value(j)
		if times := int(value + whole); times > 0 {
			fixed = d.cutColumn(column, times) || fixed
		} else if score := value * (1 + tDNoise*d.random.Float64()) * math.Sqrt(float64(column.Height)); score > bestScore {
			best, bestScore = j, score
		}
	}
	return fixed || best >= 0 && d.cutColumn(r.Columns()[best], 1)
}

// cutColumn cuts a column some times, with fewer objects if those do as well.
func (d *diver) cutColumn(column relax.Column, times int) bool {
	objects, needed := column.Height*times, 0
	for _, run := range column.Runs {
		copies := column.Count(run.Item)
		needed = max(needed, (d.missing[run.Item]+copies-1)/copies)
	}
	return needed > 0 && (d.cut(column.Pattern, min(objects, needed)) || d.cut(column.Pattern, 1))
}
