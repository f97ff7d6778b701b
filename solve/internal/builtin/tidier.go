package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
)

// tidier looks for a tidier plan at the same point, with the moves of the shortage search. Against surplus it gives
// spare pieces a price. For an offcut it narrows the stock of one stack, and places elsewhere what no longer fits.
type tidier struct {
	*shortage
	remnant    int32 // the narrowed stock
	original   int32 // the stock that it is a part of
	best       tidied
	until      int64 // the work at which its turn ends
	mayImprove bool  // a plan at a better point is welcome
}

// tidied is a plan with its rating.
type tidied struct {
	*archive.Entry
	problem.Tidiness
}

// tidy works on a plan for about the given steps.
func (t *tidier) tidy(from tidied, steps int64, first bool) tidied {
	t.best, t.meeting = from, t.work()
	t.until, t.done = t.work()+steps, false
	if first {
		t.shelve()
	}
	for t.alive() && t.work() < t.until {
		size := max(2, int(tidiedCycles*t.around(tidySpread)))
		if t.best.Surplus > 0 && t.chance(surplusChance) {
			t.lessSurplus(size)
		} else {
			t.largerOffcut(size)
		}
	}
	if t.best.Entry != from.Entry {
		t.shelve()
	}
	return t.best
}

func (t *tidier) lessSurplus(size int) {
	t.unstack(size, t.anyRuin())
	t.nu = firstSurplusPrice * t.around(2) * t.meanValue()
	t.anneal(size, func() bool {
		t.nu *= surplusRise
		return t.spare < t.best.Surplus && t.submit() && t.best.Surplus == 0
	})
}

func (t *tidier) largerOffcut(size int) {
	t.unstack(size, wasteful)
	spare := func(stack problem.Lot) float64 {
		return t.values.stocks[stack.Stock] - worth(stack.Pattern, t.values.items)
	}
	target, total := &t.stacks[0], 0.0
	for j, stack := range t.stacks {
		if total += spare(stack) * float64(stack.Objects); spare(stack)*t.around(targetSpread) > spare(*target) {
			target = &t.stacks[j]
		}
	}
	way := t.problem.Ways[t.random.IntN(len(t.problem.Ways))]
	if t.original = target.Stock; !t.problem.Narrow(t.original, way, t.best.Offcut) ||
		(t.problem.StockShare(t.original)-t.problem.StockShare(t.remnant))*float64(target.Objects) > total {
		t.steps += quantum / 20 // hopeless, as a rule, for the whole plan
		return
	}
	t.put(target, -1)
	t.left[t.original] -= target.Objects
	t.left[t.remnant], target.Stock = target.Objects, t.remnant
	if target.Way != way {
		target.Runs, target.Way = target.Runs[:0], way
	}
	for len(target.Runs) > 0 && !t.problem.Fits(target.Pattern) {
		t.thin(&target.Pattern)
	}
	t.put(target, 1)
	t.nu = keptSurplusPrice * t.meanValue()
	t.anneal(size, func() bool {
		if t.spare > t.best.Surplus {
			t.nu *= surplusRise
			return false
		}
		t.submit()
		return true
	})
}

// unstack takes some cycles out of the best plan, as stacks with no material to spare.
func (t *tidier) unstack(size int, how ruin) {
	t.loosen(t.best.Lots, size, how)
	t.stack(float64(t.problem.Capacity) / 4)
	t.budget = t.material
}

func (t *tidier) meanValue() (mean float64) {
	for _, weight := range t.weights {
		mean += weight / float64(len(t.weights))
	}
	return mean
}

// anneal moves on until done, which is asked of each plan that misses nothing, or until its patience ends.
func (t *tidier) anneal(size int, done func() bool) {
	n := len(t.stacks)
	temperature, cost := t.temperature(), t.cost()
	for move := 1; move <= int(tidyPatience*float64(min(size, n)*(n+2))) && t.alive() && t.work() < t.until; move++ {
		if len(t.short.items) == 0 && t.material <= t.budget {
			before := t.best.Entry
			if done() {
				return
			}
			if cost = t.cost(); t.best.Entry != before {
				move = 0
			}
		}
		cost = t.move(cost, temperature, move%(n+1) == 0)
	}
}

// submit makes the plan in hand the best if it is tidier, and reports whether it is.
func (t *tidier) submit() bool {
	lots := slices.Concat(t.lots, t.stacks)
	for j := range lots {
		if lots[j].Stock == t.remnant {
			lots[j].Stock = t.original
		}
	}
	return t.consider(lots)
}

func (t *tidier) consider(lots []problem.Lot) bool {
	entry := t.archive.Entry(lots)
	found := tidied{entry, t.problem.Tidiness(entry.Lots)}
	t.steps += 200 * int64(len(lots))
	better := found.beats(t.best) && (t.mayImprove || entry.Point == t.best.Point)
	if better {
		t.best = found
	}
	return better
}

func (t tidied) beats(other tidied) bool {
	return t.Covers(other.Point) && (t.Point != other.Point || t.Compare(other.Tidiness) < 0)
}

// shelve gives each pattern of a panel the plain layout that leaves the plan's largest offcut, or else takes the fewest cuts.
func (t *tidier) shelve() {
	if !t.problem.Panel {
		return
	}
	lots, changed := slices.Clone(t.best.Lots), false
	for j, lot := range lots {
		offcut, cuts := t.problem.Rate(lot.Pattern)
		for _, layout := range t.problem.Shelved(lot.Pattern) {
			other, fewer := t.problem.Rate(layout)
			if other > offcut && (other > t.best.Offcut || fewer <= cuts) || fewer < cuts && (other >= offcut || offcut < t.best.Offcut) {
				lots[j].Pattern, offcut, cuts, changed = layout, other, fewer, true
			}
		}
		t.steps += 150 * int64(len(lot.Runs)*len(t.problem.Ways))
	}
	if changed {
		t.consider(lots)
	}
}

// patience returns the steps without gain after which a plan counts as tidy.
func (t tidied) patience() int64 {
	runs := 0
	for _, lot := range t.Lots {
		runs += len(lot.Runs)
	}
	return int64(math.Min(tidyStepsPerPair*float64(runs*runs), mostTidySteps))
}
