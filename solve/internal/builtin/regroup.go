package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// regrouper saves cycles at a fixed material. It swaps one piece between some objects of two
// lots, which keeps the demand met, and anneals towards lots that fill whole stacks.
//
// It is for bar orders of few items and no waste to spare, where the other searches seldom complete a plan.
type regrouper struct {
	draft
	groups  []group
	places  []place // of all groups
	cycles  int     // of the groups
	swapped [2]problem.Pattern
}

// group is a lot that may change.
type group struct {
	problem.Lot
	key   problem.Key
	takes []problem.ItemSet // for each run, the items that could take the place of one of its pieces
}

// place is a run of a group.
type place struct {
	takes      problem.ItemSet
	item       int32
	group, run int16
}

func newRegrouper(w *worker) *regrouper { return &regrouper{draft: newDraft(w)} }

func (r *regrouper) search(a aim) {
	// Of the plans beside the target, the one that has the material and lacks only the cycles.
	from := r.front[min(r.front.Within(a.target.Cycles)+1, len(r.front)-1)]
	r.loosen(from.Lots, a.size, r.anyRuin())
	r.groups, r.cycles = r.groups[:0], 0
	for _, lot := range r.loose {
		r.add(lot.Pattern, lot.Key(), lot.Objects)
	}
	r.listPlaces()
	best, temperature, renewed := r.cycles, regroupHeat, false
	batches := batchesPerGroup * len(r.groups)
	for n := 0; n < batches && r.alive(); n++ {
		for range batch {
			dice, places := r.random.Uint64(), uint64(len(r.places))
			p, q := r.places[dice>>32*places>>32], r.places[dice&math.MaxUint32*places>>32]
			if p.takes>>q.item&(q.takes>>p.item)&1 == 0 || p.group == q.group || !r.swap(p, q, temperature) {
				continue
			}
			if r.cycles < best || r.cycles == best && !renewed && n > batches/2 {
				r.submit()
				best, renewed = r.cycles, r.cycles == best
			}
		}
		r.steps += batch
		// The walk is of use at and just above the best, whatever temperature that takes.
		if r.cycles > best {
			temperature *= cooling
		} else {
			temperature = min(temperature*warming, 1)
		}
	}
}

// swap may exchange the pieces of two places, and reports whether it did.
func (r *regrouper) swap(p, q place, temperature float64) bool {
	a, b := &r.groups[p.group], &r.groups[q.group]
	change := problem.ItemKey(q.item) - problem.ItemKey(p.item)
	keys := [...]problem.Key{a.key + change, b.key - change, a.key, b.key}
	if keys[0] == b.key {
		return false
	}
	objects := min(a.Objects, b.Objects)
	if objects > 1 && r.chance(partLotChance) {
		objects = 1 + r.random.IntN(objects)
	}
	rise := r.strain(a.Objects-objects) - r.strain(a.Objects) + r.strain(b.Objects-objects) - r.strain(b.Objects)
	for _, key := range keys[:2] {
		before := 0
		if j := r.find(key); j >= 0 {
			before = r.groups[j].Objects
		}
		rise += r.strain(before+objects) - r.strain(before)
	}
	r.steps += 20
	if rise > temperature*r.random.ExpFloat64() {
		return false
	}
	r.swapped[0].SetSubstituted(a.Pattern, int(p.run), q.item)
	r.swapped[1].SetSubstituted(b.Pattern, int(q.run), p.item)
	r.add(r.swapped[0], keys[0], objects)
	r.add(r.swapped[1], keys[1], objects)
	r.add(problem.Pattern{}, keys[2], -objects)
	r.add(problem.Pattern{}, keys[3], -objects)
	r.listPlaces()
	return true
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

func (r *regrouper) find(key problem.Key) int {
	for j := range r.groups {
		if r.groups[j].key == key {
			return j
		}
	}
	return -1
}

// add changes the objects of a group, which it makes or removes as needed.
func (r *regrouper) add(pattern problem.Pattern, key problem.Key, objects int) {
	j := r.find(key)
	if j < 0 {
		j = len(r.groups)
		r.groups = slices.Grow(r.groups, 1)[:j+1]
		g := &r.groups[j]
		g.Set(pattern)
		g.key, g.Objects, g.takes = key, 0, g.takes[:0]
		for run := range g.Runs {
			g.takes = append(g.takes, r.problem.Substitutes(g.Pattern, run))
		}
		r.steps += int64(len(g.Runs) * len(r.problem.Items) / 2)
	}
	g, last := &r.groups[j], len(r.groups)-1
	r.cycles += plan.Cycles(g.Objects+objects, r.problem.Capacity) - plan.Cycles(g.Objects, r.problem.Capacity)
	if g.Objects += objects; g.Objects == 0 {
		r.groups[j], r.groups[last] = r.groups[last], r.groups[j]
		r.groups = r.groups[:last]
	}
	r.steps += 8
}

func (r *regrouper) listPlaces() {
	r.places = r.places[:0]
	for j := range r.groups {
		g := &r.groups[j]
		for run := range g.Runs {
			r.places = append(r.places, place{g.takes[run], g.Runs[run].Item, int16(j), int16(run)})
		}
	}
	r.steps += int64(len(r.places) / 2)
}

func (r *regrouper) submit() {
	r.loose = r.loose[:0]
	for _, g := range r.groups {
		r.loose = append(r.loose, g.Lot)
	}
	r.offerWith(r.loose)
}
