package builtin

import (
	"cmp"
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// draft is a plan under construction. It owns the memory of the patterns that it cuts, and
// borrows that of the lots that it keeps.
type draft struct {
	*worker
	lots    []problem.Lot
	point   plan.Point
	missing []int // for each item; negative for surplus
	runs    []problem.Run

	loose []problem.Lot // what loosen took out
	order []rankedLot
}

type rankedLot struct {
	lot  int
	rank float64
}

func newDraft(w *worker) draft { return draft{worker: w, missing: make([]int, len(w.problem.Items))} }

// clear makes the draft empty.
func (d *draft) clear() {
	d.lots, d.runs, d.loose, d.point = d.lots[:0], d.runs[:0], d.loose[:0], plan.Point{}
	for i, item := range d.problem.Items {
		d.missing[i] = item.Demand
	}
	d.steps += int64(len(d.missing)) / 2
}

// keep adds a lot whose pattern does not change while the draft lives.
func (d *draft) keep(lot problem.Lot) {
	d.lots = append(d.lots, lot)
	d.account(lot, 1)
}

func (d *draft) account(lot problem.Lot, sign int) {
	d.point.Objects += sign * lot.Objects
	d.point.Cycles += sign * plan.Cycles(lot.Objects, d.problem.Capacity)
	for _, run := range lot.Runs {
		d.missing[run.Item] -= sign * lot.Objects * int(run.Count)
	}
	d.steps += 3 + int64(len(lot.Runs))
}

// cut adds a copy of a pattern, without the pieces that are not needed or not allowed.
// It reports false if none is left.
func (d *draft) cut(pattern problem.Pattern, objects int) bool {
	from := len(d.runs)
	for _, run := range pattern.Runs {
		run.Count = min(run.Count, int32(d.wanted(run.Item, objects)))
		if run.Count > 0 {
			d.runs = append(d.runs, run)
			d.missing[run.Item] -= objects * int(run.Count)
		}
	}
	if len(d.runs) == from {
		return false
	}
	d.lots = append(d.lots, problem.Lot{Pattern: problem.Pattern{Runs: slices.Clip(d.runs[from:]), Way: pattern.Way}, Objects: objects})
	d.point.Objects += objects
	d.point.Cycles += plan.Cycles(objects, d.problem.Capacity)
	return true
}

// wanted returns the copies of an item that a stack needs to meet its demand, within the surplus limit.
func (d *draft) wanted(item int32, height int) int {
	missing := d.missing[item]
	if missing <= 0 {
		return 0
	}
	copies := 1
	if missing > height {
		copies = (missing + height - 1) / height
	}
	if it := &d.problem.Items[item]; copies*height-missing > it.Most-it.Demand {
		copies--
	}
	return copies
}

// undo removes the lots from the given one on.
func (d *draft) undo(lots int) {
	for _, lot := range d.lots[lots:] {
		d.account(lot, -1)
	}
	if d.lots = d.lots[:lots]; lots == 0 {
		d.runs = d.runs[:0]
	}
}

// loosen starts from a plan, less about the given number of its cycles: the lowest stacks, the most
// wasteful, or any.
func (d *draft) loosen(lots []problem.Lot, cycles int) {
	d.clear()
	c, style := d.problem.Capacity, d.random.IntN(3)
	d.order = d.order[:0]
	for j, lot := range lots {
		rank := d.random.Float64()
		switch style {
		case 0:
			rank = (0.3 + rank) * float64((lot.Objects-1)%c+1)
		case 1:
			rank /= 0.01 + max(0, 1-d.worth(lot.Pattern, d.values))
		}
		d.order = append(d.order, rankedLot{j, rank})
	}
	slices.SortFunc(d.order, func(a, b rankedLot) int { return cmp.Compare(a.rank, b.rank) })
	d.steps += 20 * int64(len(lots))
	depth := 1 + d.random.IntN(2)
	for _, ranked := range d.order {
		lot := lots[ranked.lot]
		if cycles > 0 {
			has := plan.Cycles(lot.Objects, c)
			taken := min(has, cycles, max(depth, cycles/len(lots)+1))
			kept := c * (has - taken)
			d.loose = append(d.loose, problem.Lot{Pattern: lot.Pattern, Objects: lot.Objects - kept})
			lot.Objects, cycles = kept, cycles-taken
		}
		if lot.Objects > 0 {
			d.keep(lot)
		}
	}
}

// worth adds up the values of a pattern's pieces.
func (d *draft) worth(pattern problem.Pattern, values []float64) (worth float64) {
	for _, run := range pattern.Runs {
		worth += values[run.Item] * float64(run.Count)
	}
	return worth
}
