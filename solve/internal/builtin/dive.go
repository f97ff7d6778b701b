package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
)

// diver completes a draft by the relaxation; see descent.go. This file holds the moves that use it: they choose what
// is cut again, and at which cost.
type diver struct {
	draft
	relaxation *relax.Relaxation
	start      start // of the next relaxation
	root       start // after the last relaxation of the whole demand
	unpriced   int64 // the last work at which the first line was not known
	fresh      int   // calls of afresh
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
	d.descend(descent{cost: cost, limit: cost.Of(a.target)})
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
	d.startFrom(d.root.columns, d.loose)
	d.descend(descent{cost: cost, limit: cost.Of(target)})
}

// afresh dives on the whole demand; known plans only give it columns to start with. It makes the
// best plans of large orders where cycles are cheap, and the other moves spread from those.
func (d *diver) afresh(a aim) {
	cost := costAt(d.problem, d.freshSlope(a, d.fresh, firstRoot, flattestRoot, steepestRoot/flattestRoot))
	d.fresh++

	d.clear()
	d.startFrom(d.root.columns, a.from.Lots, d.front[len(d.front)-1].Lots)
	d.start.patterns = slices.Concat(d.root.patterns, d.start.patterns)
	dive := descent{cost: cost, limit: math.Inf(1)}
	if d.solve(&dive, 0) {
		d.start = after(d.relaxation)
		d.root = d.start
		d.descend(dive)
	}
}

// inParts is afresh for an order with too many items. It deals them into like parts, larger each time, and dives on one
// after another. Where pieces are large that does far better than the greedy, which uses up the small ones too soon.
func (d *diver) inParts(aim) {
	d.fresh++
	d.clear()
	d.ranking = d.ranking[:0]
	for i := range d.missing {
		d.ranking, d.missing[i] = append(d.ranking, ranked{i, d.problem.Share(i) * d.around(partSpread)}), 0
	}
	sortRanked(d.ranking)
	parts := 1 + len(d.missing)/min(partItems*d.fresh, mostDived)
	for part := range parts {
		for n := part; n < len(d.ranking); n += parts {
			i := d.ranking[n].index
			d.missing[i] = d.problem.Items[i].Demand
		}
		d.start = start{}
		if d.descend(descent{cost: costAt(d.problem, 0), limit: math.Inf(1), part: true, exact: true}); slices.Max(d.missing) > 0 {
			return
		}
	}
	d.offerLowered()
}

// partsUseful reports whether the greedy has left a wide gap. The move takes seconds, so a bounder's work comes first.
func (d *diver) partsUseful() bool {
	return !slices.ContainsFunc(d.bounders, bounder.busy) && float64(d.front[len(d.front)-1].Material) > (1+partsGap)*float64(d.bounds.Ideal().Material)
}

// afreshDue holds whole dives back until the first line is known, and then a few times as long as that took. They take
// about that long themselves, and the quick moves should first spread from the plan that the line gave.
func (d *diver) afreshDue() bool {
	if !d.priced {
		d.unpriced = d.work()
	}
	return d.priced && d.work() >= d.unpriced+rootWait*d.firstLine
}

// lastObjectOpen reports whether a plan may have less material than all that are known.
func (d *diver) lastObjectOpen() bool {
	return d.priced && len(d.targets) > 0 && d.targets[len(d.targets)-1].Material < d.front[len(d.front)-1].Material
}

// lastObject dives for such a plan, from the whole demand or from a good part of the best plan.
func (d *diver) lastObject(aim) {
	if from := d.front[len(d.front)-1]; d.chance(wholeChance) {
		d.clear()
	} else {
		d.loosen(from.Lots, 2+int(float64(from.Cycles)*(leastRecut+(1-2*leastRecut)*d.random.Float64())), d.anyRuin())
	}
	d.setOffcutsAside()
	d.startFrom(nil, d.loose)
	cost := costAt(d.problem, 0)
	d.descend(descent{cost: cost, limit: cost.Of(d.front.Corner(len(d.front))), exact: true})
}

// follow dives from another relaxation of the whole demand.
func (d *diver) follow(root *relax.Relaxation, cost relax.Cost) {
	if d.clear(); d.static { // the root has other patterns
		d.startFrom(nil)
	} else {
		d.start = after(root)
	}
	d.descend(descent{cost: cost, limit: math.Inf(1), exact: cost.Cycle == 0})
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

// startFrom gives the next relaxation some columns and a stack of each lot, and the best patterns for material alone.
func (d *diver) startFrom(columns []relax.Column, plans ...[]problem.Lot) {
	d.start = start{columns: slices.Clone(columns), patterns: d.patterns}
	for _, lots := range plans {
		for _, lot := range lots {
			d.start.columns = append(d.start.columns, relax.Column{Pattern: lot.Pattern, Height: lot.Objects})
		}
	}
}

// start is what a relaxation begins with. Its slices never change.
type start struct {
	columns  []relax.Column
	patterns []problem.Pattern // for its pool
}

// after returns a relaxation's solution and its promising patterns, as the start of the next.
func after(r *relax.Relaxation) (next start) {
	for j, column := range r.Columns() {
		if r.Value(j) > whole {
			next.columns = append(next.columns, column)
		}
	}
	next.patterns = r.Promising(nil, 1-inheritable)
	return next
}
