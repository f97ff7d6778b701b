package builtin

import (
	"cmp"
	"math"
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
)

// descent is one dive: it cuts part of the relaxation's solution, and solves the rest again.
//
// An exact one prices exactly and cuts less at a time. Where a choice leads past the limit it tries the next best, with
// limited discrepancy (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa, 2019). That is what finds the last object.
type descent struct {
	cost  relax.Cost
	limit float64 // on the cost of a plan that is of use
	exact bool
	part  bool // the draft hides some of the demand, so it is left as it ends and not offered

	began, until int64         // the work at its start, and at which it gives up
	tabu         []problem.Key // columns that were tried at a level above
}

// descend completes the draft and offers it, unless its cost is sure to pass the limit.
func (d *diver) descend(dive descent) {
	dive.began, dive.until = d.work(), math.MaxInt64
	if dive.exact {
		dive.limit += whole
		d.branch(&dive, 0, mostDiscrepancies)
	} else {
		dive.limit += overshoot
		d.branch(&dive, 0, 0)
	}
}

// branch searches below the draft, whose parent's relaxation came to the given cost. It reports whether the dive is over.
func (d *diver) branch(dive *descent, parent float64, discrepancies int) bool {
	if slices.Max(d.missing) <= 0 {
		if !dive.part {
			d.offerLowered()
			d.offerAbsorbed()
		}
		return dive.cost.Of(d.point) <= dive.limit
	}
	if d.work() > dive.until || !d.alive() {
		return true
	}
	if !d.solve(dive, parent) {
		dive.until = min(dive.until, d.work()+backtracking*(d.work()-dive.began)+quantum)
		return false
	}
	kept, value := len(d.lots), dive.cost.Of(d.point)+d.relaxation.Objective()
	d.start = after(d.relaxation)
	choices := d.choices(dive)
	if discrepancies == 0 {
		return d.cutBoldly(dive, choices) && d.branch(dive, value, 0)
	}
	start, tabu := d.start, len(dive.tabu)
	for n := 0; n <= discrepancies && n < len(choices); n++ {
		cut := n == 0 && d.cutBoldly(dive, choices) || n > 0 && d.cutColumn(choices[n].Column, max(1, int(choices[n].value+whole)))
		if cut && d.branch(dive, value, discrepancies-n) {
			return true
		}
		d.undo(kept)
		d.start = start
		dive.tabu = append(dive.tabu, choices[n].Key())
	}
	dive.tabu = dive.tabu[:tabu]
	return false
}

// choice is a column of the solution, with its value.
type choice struct {
	relax.Column
	value, rank float64
}

// choices lists the solution's columns that are not tabu: first those with large values, tall stacks and, for the last
// object, large pieces: the small ones can fill any gap later.
func (d *diver) choices(dive *descent) (choices []choice) {
	r := d.relaxation
	for j, column := range r.Columns() {
		value := r.Value(j)
		if value <= whole || len(dive.tabu) > 0 && slices.Contains(dive.tabu, column.Key()) {
			continue
		}
		largest := 0.0
		for _, run := range column.Runs {
			if d.missing[run.Item] > 0 {
				largest = max(largest, d.values.items[run.Item])
			}
		}
		rank := value * math.Pow(float64(column.Height), heightPower) * (1 + fixNoise*d.random.Float64())
		if dive.exact {
			rank *= largest * largest
		}
		choices = append(choices, choice{column, value, rank})
	}
	slices.SortFunc(choices, func(a, b choice) int { return cmp.Compare(b.rank, a.rank) })
	d.steps += 20 * int64(len(choices))
	return choices
}

// cutBoldly cuts the whole parts of all the choices, or else the first few that share no item. It reports whether it cut any.
func (d *diver) cutBoldly(dive *descent, choices []choice) (cut bool) {
	cycles := 0.0
	for _, c := range choices {
		if cycles += c.value; c.value+whole >= 1 {
			cut = d.cutColumn(c.Column, int(c.value+whole)) || cut
		}
	}
	if cut {
		return true
	}
	share := quickShare
	if dive.exact {
		share = exactShare
	}
	clear(d.marks)
	for _, c := range choices[:min(len(choices), 1+int(cycles*share))] {
		if slices.ContainsFunc(c.Runs, func(run problem.Run) bool { return d.marks[run.Item] > 0 }) {
			continue
		}
		cut = d.cutColumn(c.Column, 1) || cut
		for _, run := range c.Runs {
			d.marks[run.Item] = 1
		}
	}
	return cut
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

// solve solves the relaxation of what is missing, until the cost is near the parent's or falls no more.
// It reports whether the cost is then within the limit.
func (d *diver) solve(dive *descent, parent float64) bool {
	r, cut := d.relaxation, dive.cost.Of(d.point)
	rows := relax.Rows(d.problem, d.missing, d.left)
	if rows > mostDived || !d.restart(dive.cost) {
		return false
	}
	priced := r.Priced()
	defer func() { d.findings.priced += r.Priced() - priced }()
	enough, limit := min(parent+spentRoom*min(dive.limit-parent, 1), dive.limit)-cut, dive.limit-cut
	// Pricing takes most of a quick dive, so it ends after two rounds that gain little. Where cycles are
	// cheap the last object is at stake, and little must be less.
	little := littleGain * min(1, leastCare+dive.cost.Cycle)
	for rounds, stalls := 0, 0; r.Objective() > enough && (dive.exact || rounds < 8+rows/4 && stalls < 2); rounds++ {
		before := r.Objective()
		if r.Generate() == 1 {
			if !dive.exact {
				break
			}
			if certificate := r.Certify(diveSteps, lineTolerance, d.alive); certificate.Least > limit || certificate.Yield <= 1 {
				break
			}
		}
		if !d.optimise(r) {
			return false
		}
		if stalls++; before-r.Objective() > little*math.Sqrt(before) {
			stalls = 0
		}
	}
	return r.Objective() <= limit
}

// restart solves the relaxation of what is missing over the inherited columns. It reports false if the run ended first.
func (d *diver) restart(cost relax.Cost) bool {
	r := d.relaxation
	r.Reset(d.missing, d.left, cost)
	for _, column := range d.start.columns {
		r.Add(column)
		r.Consider(column.Pattern)
	}
	for _, pattern := range d.start.patterns {
		r.Consider(pattern)
	}
	return d.optimise(r)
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
