package builtin

import (
	"cmp"
	"math"
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// ruin is a way to choose the cycles that are taken out of a plan.
type ruin int

const (
	lowest   ruin = iota // the lowest stacks
	wasteful             // the patterns that are worth least
	alike                // stacks of about one height, which can trade pieces
	related              // lots that share items, whose demand can then be split anew
	anyCycles
)

func (d *draft) anyRuin() ruin {
	ruins := [...]ruin{lowest, lowest, lowest, lowest, wasteful, wasteful, wasteful, alike, alike, alike, related, related, related, anyCycles}
	return ruins[d.random.IntN(len(ruins))]
}

// ranked is an index with a key to sort it by.
type ranked struct {
	index int
	rank  float64
}

func sortRanked(ranking []ranked) {
	slices.SortFunc(ranking, func(a, b ranked) int { return cmp.Compare(a.rank, b.rank) })
}

// loosen starts from a plan, less about the given number of its cycles, which go to d.loose.
func (d *draft) loosen(lots []problem.Lot, cycles int, how ruin) {
	d.clear()
	d.rankLots(lots, how)
	c, depth := d.problem.Capacity, 1+d.random.IntN(2)
	for _, next := range d.ranking {
		lot := lots[next.index]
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

// rankLots leaves in d.ranking the lots that the ruin prefers first, with some noise.
func (d *draft) rankLots(lots []problem.Lot, how ruin) {
	lastStack := func(lot problem.Lot) float64 { return float64((lot.Objects-1)%d.problem.Capacity + 1) }
	seed := lots[d.random.IntN(len(lots))]
	if how == related {
		d.markDistances(lots, seed)
	}
	d.ranking = d.ranking[:0]
	for j, lot := range lots {
		rank := d.random.Float64()
		switch how {
		case lowest:
			rank = (lowestFloor + rank) * lastStack(lot)
		case wasteful:
			rank /= wasteFloor + max(0, d.values.stocks[lot.Stock]-worth(lot.Pattern, d.values.items))
		case alike:
			rank = alikeNoise*rank + math.Abs(math.Log(lastStack(lot)/lastStack(seed)))
		case related:
			rank += float64(d.distance(lot))
		case anyCycles:
		}
		d.ranking = append(d.ranking, ranked{j, rank})
	}
	sortRanked(d.ranking)
	d.steps += 20 * int64(len(lots))
}

// far is the distance of an item that the seed does not reach.
const far = 9

// markDistances marks each item with the number of lots that link it to the seed.
func (d *draft) markDistances(lots []problem.Lot, seed problem.Lot) {
	for i := range d.marks {
		d.marks[i] = far
	}
	for _, run := range seed.Runs {
		d.marks[run.Item] = 0
	}
	for range 2 {
		for _, lot := range lots {
			beyond := d.distance(lot) + 1
			for _, run := range lot.Runs {
				d.marks[run.Item] = min(d.marks[run.Item], beyond)
			}
		}
	}
}

func (d *draft) distance(lot problem.Lot) int {
	nearest := far
	for _, run := range lot.Runs {
		nearest = min(nearest, d.marks[run.Item])
	}
	d.steps += int64(len(lot.Runs))
	return nearest
}

// thin removes some of a pattern's strips and pieces at random.
func (d *draft) thin(pattern *problem.Pattern) {
	// A set bit keeps a strip or a run: half the runs of a bar, three quarters of both in a panel.
	strips, runs := uint64(math.MaxUint64), d.random.Uint64()
	if d.problem.Panel {
		strips, runs = d.random.Uint64(), runs|d.random.Uint64()
		strips |= d.random.Uint64()
	}
	for r := range pattern.Runs {
		run := &pattern.Runs[r]
		if strips>>(run.Strip&63)&1 == 0 {
			run.Count = 0
		} else if runs>>(r&63)&1 == 0 {
			run.Count = d.random.Int32N(run.Count)
		}
	}
	pattern.Compact()
}
