package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
)

// diver completes a draft by the relaxation: it fixes the whole parts of the solution, or else its
// largest columns, and solves the rest again.
type diver struct {
	draft
	relaxation *relax.Relaxation
	inherited  []relax.Column // the columns of the last solution, then other good ones
	basic      int            // how many of them were in the solution
	roots      []relax.Column // as inherited, from the last relaxation of the whole demand
	fresh      int            // calls of afresh
}

// whole is the distance below a whole number at which a value counts as that number.
const whole = 1e-5

func newDiver(w *worker) *diver {
	d := &diver{draft: newDraft(w), relaxation: relax.New(w.problem, w.pricer)}
	w.clocks = append(w.clocks, d.relaxation)
	return d
}

func (d *diver) search(a aim) {
	cost := costAt(d.problem, a.lambda*d.around(diveSpread))
	if a.target.Material >= problem.Unlimited/2 && d.chance(0.5) {
		cost = relax.Cost{Cycle: 1}
	}
	d.loosen(a.from.Lots, a.size, d.anyRuin())
	d.setOffcutsAside()
	d.startFrom(nil, d.loose)
	d.dive(cost, cost.Of(a.target))
}

// saveMaterial aims at the end with the least material, from a plan with fewer cycles: it cuts that
// plan's wasteful part again with little or no regard for cycles.
func (d *diver) saveMaterial(a aim) {
	target := d.nearLeastMaterial()
	j := max(0, d.front.Within(target.Cycles))
	for j > 0 && d.chance(earlierChance) {
		j--
	}
	d.loosen(d.front[j].Lots, a.size, wasteful)
	cost := costAt(d.problem, 0)
	if d.chance(1 - freeCyclesChance) {
		cost.Cycle = smallSlope * d.around(diveSpread)
	}
	target.Cycles = min(target.Cycles, 2*d.front[len(d.front)-1].Cycles)
	d.setOffcutsAside()
	d.startFrom(d.roots, d.loose)
	d.dive(cost, cost.Of(target))
}

// afresh dives on the whole demand; known plans only give it columns to start with. It makes the
// best plans of large orders where cycles are cheap, and the other moves spread from those.
func (d *diver) afresh(a aim) {
	// The golden ratio spreads the workers' tries evenly.
	_, u := math.Modf(firstRoot + float64(2*d.fresh+d.id)*math.Phi)
	height := d.positive(a.from.Material) / float64(a.from.Cycles)
	cost := costAt(d.problem, height*flattestRoot*math.Pow(steepestRoot/flattestRoot, u))
	d.fresh++

	d.clear()
	d.startFrom(d.roots, a.from.Lots, d.front[len(d.front)-1].Lots)
	if d.solve(cost) {
		d.inherit(d.relaxation)
		d.roots = append(d.roots[:0], d.inherited...)
		d.dive(cost, math.Inf(1))
	}
}

// follow dives from another relaxation of the whole demand.
func (d *diver) follow(root *relax.Relaxation, cost relax.Cost) {
	if d.clear(); d.static { // the root has other patterns
		d.startFrom(nil)
	} else {
		d.inherit(root)
	}
	d.dive(cost, math.Inf(1))
}

// setOffcutsAside hides from the dive all but a sample of many small stocks, beside those of the cycles taken out.
func (d *diver) setOffcutsAside() {
	unused := slices.DeleteFunc(slices.Clone(d.problem.Usable), func(s int32) bool {
		return d.left[s] == 0 || d.left[s] >= plenty || slices.ContainsFunc(d.loose, func(lot problem.Lot) bool { return lot.Stock == s })
	})
	for ; len(unused) > mostDivedStocks; unused = unused[1:] {
		j := d.random.IntN(len(unused))
		d.left[unused[j]], unused[j] = 0, unused[0]
	}
}

// startFrom gives the next relaxation some columns, and a stack of each lot.
func (d *diver) startFrom(columns []relax.Column, plans ...[]problem.Lot) {
	d.inherited, d.basic = append(d.inherited[:0], columns...), len(columns)
	for _, lots := range plans {
		for _, lot := range lots {
			d.inherited = append(d.inherited, relax.Column{Pattern: lot.Pattern, Height: lot.Objects})
		}
	}
}

// dive completes the draft and offers it, unless its cost is sure to pass the limit.
func (d *diver) dive(cost relax.Cost, limit float64) {
	for slices.Max(d.missing) > 0 {
		if !d.solve(cost) || cost.Of(d.point)+d.relaxation.Objective() > limit+overshoot {
			return
		}
		d.inherit(d.relaxation)
		if !d.fixWholeParts() && !d.fixLargest() {
			return
		}
	}
	d.offerLowered()
}

// solve solves the relaxation of what is missing, nearly. It reports false if it cannot.
func (d *diver) solve(cost relax.Cost) bool {
	r, open := d.relaxation, 0
	for _, missing := range d.missing {
		open += min(max(missing, 0), 1)
	}
	if relax.Rows(d.problem, d.missing, d.left) > mostDived {
		return false
	}
	r.Reset(d.missing, d.left, cost)
	for _, columns := range [...][]relax.Column{d.inherited[:d.basic], d.inherited[d.basic:]} {
		for _, column := range columns {
			r.Add(column)
		}
		if !d.optimise(r) {
			return false
		}
	}
	priced := r.Priced()
	defer func() { d.findings.priced += r.Priced() - priced }()
	// Pricing takes most of a dive, so it ends after two rounds that gain little. Where cycles are
	// cheap the last object is at stake, and little must be less.
	little := littleGain * min(1, leastCare+cost.Cycle)
	for rounds, stalls := 8+open/4, 0; rounds > 0 && stalls < 2; rounds-- {
		before := r.Objective()
		if r.Generate() == 1 {
			break
		}
		if !d.optimise(r) {
			return false
		}
		if stalls++; before-r.Objective() > little*math.Sqrt(before) {
			stalls = 0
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
		if r.Value(j) <= whole && r.ReducedCost(j) < inheritable {
			d.inherited = append(d.inherited, column)
		}
	}
	d.steps += 5 * int64(len(r.Columns()))
}

// fixWholeParts cuts each column as often as the solution does, rounded down. It reports whether it cut any.
func (d *diver) fixWholeParts() (fixed bool) {
	for j, column := range d.relaxation.Columns() {
		if times := int(d.relaxation.Value(j) + whole); times > 0 {
			fixed = d.cutColumn(column, times) || fixed
		}
	}
	return fixed
}

// fixLargest cuts once the columns with large values and tall stacks, as far as they share no item.
func (d *diver) fixLargest() (fixed bool) {
	r, cycles := d.relaxation, 0.0
	d.ranking = d.ranking[:0]
	for j, column := range r.Columns() {
		if value := r.Value(j); value > whole {
			size := value * math.Pow(float64(column.Height), heightPower) * (1 + fixNoise*d.random.Float64())
			d.ranking, cycles = append(d.ranking, ranked{j, -size}), cycles+value
		}
	}
	sortRanked(d.ranking)
	clear(d.marks)
	for _, next := range d.ranking[:min(len(d.ranking), 1+int(cycles/2))] {
		column := r.Columns()[next.index]
		if slices.ContainsFunc(column.Runs, func(run problem.Run) bool { return d.marks[run.Item] > 0 }) {
			continue
		}
		fixed = d.cutColumn(column, 1) || fixed
		for _, run := range column.Runs {
			d.marks[run.Item] = 1
		}
	}
	return fixed
}

// cutColumn cuts a column some times, with fewer objects if those do as well, or if the surplus limit demands it.
func (d *diver) cutColumn(column relax.Column, times int) bool {
	needed := 0
	for _, h := range d.tally.Of(column.Pattern) {
		needed = max(needed, (d.missing[h.Item]+h.Copies-1)/h.Copies)
	}
	needed = min(needed, d.left[column.Stock])
	return needed > 0 && (d.cut(column.Pattern, min(column.Height*times, needed)) || d.cut(column.Pattern, 1))
}
