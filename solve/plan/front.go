package plan

import (
	"cmp"
	"slices"
)

// Point is a plan's place in objective space.
type Point struct {
	Objects int `json:"objects"`
	Cycles  int `json:"cycles"`
}

// Covers reports whether p is at least as good as q in both objectives.
func (p Point) Covers(q Point) bool { return p.Objects <= q.Objects && p.Cycles <= q.Cycles }

// Front is a set of plans of which none dominates another, from the fewest cycles to the fewest objects.
type Front []Plan

// Points returns the front's points in order.
func (f Front) Points() []Point {
	points := make([]Point, len(f))
	for i, p := range f {
		points[i] = p.Point
	}
	return points
}

// Within returns the plan with the fewest objects among those of at most the given cycles.
func (f Front) Within(cycles int) (Plan, bool) {
	for _, p := range slices.Backward(f) {
		if p.Cycles <= cycles {
			return p, true
		}
	}
	return Plan{}, false
}

// Nondominated returns the points that no other dominates, once each, from the fewest cycles up.
func Nondominated(points []Point) []Point {
	sorted := slices.SortedFunc(slices.Values(points), func(a, b Point) int {
		return cmp.Or(cmp.Compare(a.Cycles, b.Cycles), cmp.Compare(a.Objects, b.Objects))
	})
	kept := sorted[:0]
	for _, p := range sorted {
		if len(kept) == 0 || p.Objects < kept[len(kept)-1].Objects {
			kept = append(kept, p)
		}
	}
	return kept
}

// Bounds is a staircase under the true front, from the fewest cycles up: every possible plan is
// covered by one of its points.
type Bounds []Point

// Objects returns the fewest objects that a plan of at most the given cycles could have,
// and false if there can be no such plan.
func (b Bounds) Objects(cycles int) (int, bool) {
	for _, step := range slices.Backward(b) {
		if step.Cycles <= cycles {
			return step.Objects, true
		}
	}
	return 0, false
}

// Saving returns the most objects that a plan of no more cycles than p could save,
// and the most cycles that a plan of no more objects could save. Both are 0 for a proven point.
func (b Bounds) Saving(p Point) (objects, cycles int) {
	if len(b) == 0 {
		return p.Objects, p.Cycles
	}
	for _, step := range b {
		if step.Covers(p) {
			objects, cycles = max(objects, p.Objects-step.Objects), max(cycles, p.Cycles-step.Cycles)
		}
	}
	return objects, cycles
}
