package builtin

import (
	"cmp"
	"math"
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// regrouper saves cycles of bars at a fixed material. It exchanges up to two pieces between some objects of two lots,
// which keeps the demand met, and anneals towards lots that are few and fill whole stacks. Foerster and Wäscher's
// KOMBI (2000) makes such exchanges only where they join patterns at once; this also walks to where they do.
//
// It is for orders with no waste to spare, where the other searches seldom complete a plan.
type regrouper struct {
	draft
	groups    []group
	index     map[problem.Key]int // of the groups
	cycles    int                 // of the groups
	exchanges []exchange
	swapped   [2]problem.Pattern
}

// group is a lot that may change.
type group struct {
	problem.Lot
	key      problem.Key
	room     int64     // the length that is left on its bar
	handfuls []handful // the shortest first
}

// handful is up to two of a pattern's pieces.
type handful struct {
	length int64
	key    problem.Key
	items  [2]int32 // -1 for none
}

// exchange is a handful of each of two groups.
type exchange struct{ from, to *handful }

func newRegrouper(w *worker) *regrouper {
	return &regrouper{draft: newDraft(w), index: map[problem.Key]int{}}
}

func (r *regrouper) search(a aim) {
	// Of the plans beside the target, the one that has the material and lacks only the cycles.
	from := r.front[min(r.front.Within(a.target.Cycles)+1, len(r.front)-1)]
	if r.chance(lastPlanChance) {
		from = r.front[len(r.front)-1]
	}
	r.walk(from.Lots, a.size)
}

// lastPlan works on the plan with the least material.
func (r *regrouper) lastPlan(a aim) { r.walk(r.front[len(r.front)-1].Lots, a.size) }

// lastPlanLags reports whether that plan has far more cycles than its neighbour: a sign that the other searches fail there.
func (r *regrouper) lastPlanLags() bool {
	n := len(r.front)
	return n > 1 && float64(r.front[n-1].Cycles) > lag*float64(r.front[n-2].Cycles+1)
}

// walk regroups some cycles of a plan.
func (r *regrouper) walk(lots []problem.Lot, cycles int) {
	r.loosen(lots, cycles, r.anyRuin())
	r.groups, r.cycles = r.groups[:0], 0
	clear(r.index)
	for _, lot := range r.loose {
		r.add(lot.Pattern, lot.Key(), lot.Objects)
	}
	best, temperature, renewed := r.cycles, regroupHeat, false
	batches := batchesPerGroup * len(r.groups)
	for n := 0; n < batches && r.alive(); n++ {
		for until := r.steps + batch; r.steps < until; {
			if r.try(temperature) && (r.cycles < best || r.cycles == best && !renewed && n > batches/2) {
				r.submit()
				if renewed = r.cycles == best; !renewed {
					best, n = r.cycles, 0
				}
			}
		}
		// The walk is of use at and just above the best, whatever temperature that takes.
		if r.cycles > best {
			temperature *= cooling
		} else {
			temperature = min(temperature/cooling, 1)
		}
	}
}

// try draws two groups and may make one of the exchanges that fit them. It reports whether it did.
func (r *regrouper) try(temperature float64) bool {
	dice, groups := r.random.Uint64(), uint64(len(r.groups))
	a, b := &r.groups[dice>>32*groups>>32], &r.groups[dice&math.MaxUint32*groups>>32]
	objects := min(a.Objects, b.Objects)
	if a == b {
		objects /= 2
	}
	if r.listExchanges(a, b); len(r.exchanges) == 0 || objects == 0 {
		return false
	}
	if objects > 1 && r.chance(partLotChance) {
		objects = 1 + r.random.IntN(objects)
	}
	relief := r.strain(a.Objects) - r.strain(a.Objects-objects) + r.strain(b.Objects) - r.strain(b.Objects-objects)
	if a == b {
		relief = r.strain(a.Objects) - r.strain(a.Objects-2*objects)
	}
	allowed, alone, first := relief+temperature*r.random.ExpFloat64(), r.strain(objects), r.random.IntN(len(r.exchanges))
	joined := func(key problem.Key, objects int, alone float64) float64 {
		if j, known := r.index[key]; known {
			return r.strain(r.groups[j].Objects+objects) - r.strain(r.groups[j].Objects)
		}
		return alone
	}
	r.steps += 12
	for n := range min(len(r.exchanges), mostExchanges) {
		e := r.exchanges[(first+n)%len(r.exchanges)]
		one, other := a.key-e.from.key+e.to.key, b.key-e.to.key+e.from.key
		rise := joined(one, objects, alone) + joined(other, objects, alone)
		if one == other {
			rise = joined(one, 2*objects, r.strain(2*objects))
		}
		if r.steps += 8; rise <= allowed && one != b.key {
			r.swap(a, b, e, objects)
			return true
		}
	}
	return false
}

// listExchanges lists the pairs of different handfuls that fit in each other's place.
func (r *regrouper) listExchanges(a, b *group) {
	r.exchanges = r.exchanges[:0]
	shortest := 0
	for j := range a.handfuls {
		from := &a.handfuls[j]
		for shortest < len(b.handfuls) && b.handfuls[shortest].length < from.length-b.room {
			shortest++
		}
		for k := shortest; k < len(b.handfuls) && b.handfuls[k].length <= from.length+a.room; k++ {
			if to := &b.handfuls[k]; to.key != from.key {
				r.exchanges = append(r.exchanges, exchange{from, to})
			}
		}
	}
	r.steps += 4 + int64(len(a.handfuls)+len(b.handfuls)+len(r.exchanges))/2
}

func (r *regrouper) swap(a, b *group, e exchange, objects int) {
	replace := func(into *problem.Pattern, pattern problem.Pattern, out, in *handful) {
		into.Set(pattern)
		for n := range out.items {
			into.Add(0, problem.Run{Item: out.items[n], Count: -1})
			into.Add(0, problem.Run{Item: in.items[n], Count: 1})
		}
		into.Runs = slices.DeleteFunc(into.Runs, func(run problem.Run) bool { return run.Item < 0 || run.Count == 0 })
	}
	replace(&r.swapped[0], a.Pattern, e.from, e.to)
	replace(&r.swapped[1], b.Pattern, e.to, e.from)
	old := [...]problem.Key{a.key, b.key} // adding moves the groups
	for _, pattern := range r.swapped {
		r.add(pattern, pattern.Key(), objects)
	}
	for _, key := range old {
		r.add(problem.Pattern{}, key, -objects)
	}
}

// strain is a lot's cycles, with a low stack counted as less than one, since it is nearer to going.
func (r *regrouper) strain(objects int) float64 {
	stacks := float64(objects) / float64(r.problem.Capacity)
	full := math.Floor(stacks)
	if stacks == full {
		return full
	}
	return full + (1+math.Sqrt(stacks-full))/2
}

// add changes the objects of a group, which it makes or removes as needed.
func (r *regrouper) add(pattern problem.Pattern, key problem.Key, objects int) {
	j, known := r.index[key]
	if !known {
		j = len(r.groups)
		r.groups, r.index[key] = slices.Grow(r.groups, 1)[:j+1], j
		r.groups[j].Set(pattern)
		r.groups[j].key, r.groups[j].Objects = key, 0
		r.listHandfuls(&r.groups[j])
	}
	g, last := &r.groups[j], len(r.groups)-1
	r.cycles += plan.Cycles(g.Objects+objects, r.problem.Capacity) - plan.Cycles(g.Objects, r.problem.Capacity)
	if g.Objects += objects; g.Objects == 0 {
		r.groups[j], r.groups[last] = r.groups[last], r.groups[j]
		r.index[r.groups[j].key] = j
		delete(r.index, key)
		r.groups = r.groups[:last]
	}
	r.steps += 15
}

func (r *regrouper) listHandfuls(g *group) {
	const mostPaired = 6 // items of a pattern; with more, single pieces give exchanges enough
	g.room, g.handfuls = r.problem.Stocks[g.Stock].Length, append(g.handfuls[:0], handful{items: [2]int32{-1, -1}})
	for n, run := range g.Runs {
		one := handful{r.problem.Items[run.Item].Length, problem.ItemKey(run.Item), [2]int32{run.Item, -1}}
		g.room, g.handfuls = g.room-one.length*int64(run.Count), append(g.handfuls, one)
		for _, second := range g.Runs[n:] {
			if len(g.Runs) <= mostPaired && (second != run || run.Count > 1) {
				g.handfuls = append(g.handfuls,
					handful{one.length + r.problem.Items[second.Item].Length, one.key + problem.ItemKey(second.Item), [2]int32{run.Item, second.Item}})
			}
		}
	}
	slices.SortFunc(g.handfuls, func(a, b handful) int { return cmp.Compare(a.length, b.length) })
	r.steps += 8 * int64(len(g.handfuls))
}

func (r *regrouper) submit() {
	r.loose = r.loose[:0]
	for _, g := range r.groups {
		r.loose = append(r.loose, g.Lot)
	}
	r.offerWith(r.loose)
}
