package builtin

import (
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// draft is a plan under construction. It owns the memory of the patterns that it cuts, and
// borrows that of the lots that it keeps.
type draft struct {
	*worker
	lots    []problem.Lot
	point   problem.Point
	missing []int         // for each item; negative for surplus
	left    []int         // objects of each stock
	loose   []problem.Lot // what loosen took out
	limited bool          // the surplus is
	runs    []problem.Run

	// Scratch space.
	tally   problem.Tally
	ranking []ranked
	marks   []int
	lowered []problem.Lot
}

func newDraft(w *worker) draft {
	m := len(w.problem.Items)
	return draft{worker: w, missing: make([]int, m), marks: make([]int, m), tally: problem.NewTally(m), limited: w.problem.Limited()}
}

// clear makes the draft empty.
func (d *draft) clear() {
	d.lots, d.runs, d.loose, d.point = d.lots[:0], d.runs[:0], d.loose[:0], problem.Point{}
	for i, item := range d.problem.Items {
		d.missing[i] = item.Demand
	}
	d.left = d.problem.Left(d.left, nil)
	d.steps += int64(len(d.missing))/2 + int64(len(d.left))/2
}

// keep adds a lot whose pattern does not change while the draft lives.
func (d *draft) keep(lot problem.Lot) {
	d.lots = append(d.lots, lot)
	d.account(lot, 1)
}

// account counts a lot in (1) or out (-1).
func (d *draft) account(lot problem.Lot, sign int) {
	d.point.Material += sign * d.problem.Material(lot)
	d.left[lot.Stock] -= sign * lot.Objects
	d.point.Cycles += sign * plan.Cycles(lot.Objects, d.problem.Capacity)
	for _, run := range lot.Runs {
		d.missing[run.Item] -= sign * lot.Objects * int(run.Count)
	}
	d.steps += 3 + int64(len(lot.Runs))
}

// supply drops from a pattern the pieces that are not needed or not allowed on so many objects, and counts the rest in.
func (d *draft) supply(pattern *problem.Pattern, objects int) {
	for r := range pattern.Runs {
		run := &pattern.Runs[r]
		run.Count = min(run.Count, int32(d.wanted(run.Item, objects)))
		d.missing[run.Item] -= objects * int(run.Count)
	}
	pattern.Compact()
}

// cheapen moves a pattern that is counted out to the cheapest stock that holds it and has the objects.
func (d *draft) cheapen(pattern *problem.Pattern, objects int) {
	if stocks := len(d.problem.Usable); stocks > 1 {
		pattern.Stock = d.problem.Cheapest(*pattern, objects, d.left)
		d.steps += int64(2*len(pattern.Runs) + stocks/4)
	}
}

// anyStock draws a stock that is left, as often one that has many objects as any. It reports false if it finds none.
func (d *draft) anyStock() (int32, bool) {
	for range stockDraws {
		stocks := d.problem.Usable
		if len(d.plentiful) > 0 && d.chance(0.5) {
			stocks = d.plentiful
		}
		if stock := stocks[d.random.IntN(len(stocks))]; d.left[stock] > 0 {
			return stock, true
		}
	}
	return 0, false
}

// cut adds a copy of a pattern, as supply leaves it, on the cheapest stock. It reports false if no piece is left.
func (d *draft) cut(pattern problem.Pattern, objects int) bool {
	from := len(d.runs)
	d.runs = append(d.runs, pattern.Runs...)
	lot := problem.Lot{Pattern: problem.Pattern{Runs: slices.Clip(d.runs[from:]), Way: pattern.Way, Stock: pattern.Stock}, Objects: objects}
	if d.supply(&lot.Pattern, objects); len(lot.Runs) == 0 {
		d.steps += 6
		return false
	}
	d.cheapen(&lot.Pattern, objects)
	d.account(problem.Lot{Pattern: problem.Pattern{Stock: lot.Stock}, Objects: objects}, 1)
	d.lots = append(d.lots, lot)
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

// finishingHeight returns a number of objects that would finish a missing item, with one copy on
// each or a few.
func (d *draft) finishingHeight(item int32) int {
	copies := 1
	for float64(copies+1)*d.problem.Share(int(item)) <= 1 && d.chance(moreCopiesChance) {
		copies++
	}
	return (d.missing[item] + copies - 1) / copies
}

// undo removes the lots from the given one on.
func (d *draft) undo(from int) {
	for _, lot := range d.lots[from:] {
		d.account(lot, -1)
	}
	d.lots = d.lots[:from]
}

// offerWith offers the draft together with lots that it does not hold.
func (d *draft) offerWith(lots []problem.Lot) {
	d.lowered = append(append(d.lowered[:0], d.lots...), lots...)
	d.offer(d.lowered)
}

// offerLowered offers a complete draft with every lot as low as the others' surplus allows.
func (d *draft) offerLowered() {
	missing := d.marks
	copy(missing, d.missing)
	d.lowered = append(d.lowered[:0], d.lots...)
	for j := range d.lowered {
		lot := &d.lowered[j]
		if slices.ContainsFunc(lot.Runs, func(run problem.Run) bool { return missing[run.Item] == 0 }) {
			continue
		}
		held, fewer := d.tally.Of(lot.Pattern), lot.Objects
		for _, h := range held {
			fewer = min(fewer, -missing[h.Item]/h.Copies)
		}
		for _, h := range held {
			missing[h.Item] += fewer * h.Copies
		}
		lot.Objects -= fewer
	}
	d.steps += 4 * int64(len(d.lowered))
	d.offer(d.lowered)
}

// worth adds up the values of a pattern's pieces.
func worth(pattern problem.Pattern, values []float64) (sum float64) {
	for _, run := range pattern.Runs {
		sum += values[run.Item] * float64(run.Count)
	}
	return sum
}

// offerAbsorbed offers a complete draft with each low lot joined to one that holds all its pieces, where that saves a cycle.
// A dive's last cuts are often what remained of a pattern that it has cut before.
func (d *draft) offerAbsorbed() {
	if d.limited {
		return
	}
	c, joined := d.problem.Capacity, false
	d.lowered = append(d.lowered[:0], d.lots...)
	for j, low := range slices.Backward(d.lowered) {
		held := d.tally.Of(low.Pattern)
		for k := range d.lowered[:j] {
			into := &d.lowered[k]
			if into.Stock == low.Stock && !slices.ContainsFunc(held, func(h problem.Holding) bool { return into.Count(h.Item) < h.Copies }) &&
				plan.Cycles(into.Objects+low.Objects, c) < plan.Cycles(into.Objects, c)+plan.Cycles(low.Objects, c) {
				into.Objects, d.lowered[j].Objects, joined = into.Objects+low.Objects, 0, true
				break
			}
		}
		d.steps += int64(j)
	}
	if joined {
		d.offer(d.lowered)
	}
}
