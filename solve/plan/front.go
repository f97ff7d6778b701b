package plan

import (
	"cmp"
	"slices"

	"sawfront/instances"
	"sawfront/internal/amount"
)

// Point is a plan's place in objective space.
type Point struct {
	Objects int `json:"objects,omitempty"` // 0 only in the bounds of an instance with Stocks
	Cycles  int `json:"cycles"`
	// Material is the sum over the objects of their stock's Material. It is given only for an instance with Stocks.
	Material instances.Amount `json:"material,omitzero"`
}

// Used returns the first objective: Material where that is given, and otherwise Objects.
func (p Point) Used() instances.Amount {
	if p.Material.Given() {
		return p.Material
	}
	return amount.Of(p.Objects)
}

// Covers reports whether p is at least as good as q in both objectives.
func (p Point) Covers(q Point) bool { return p.Cycles <= q.Cycles && p.Used().Compare(q.Used()) <= 0 }

// Front is a set of plans of which none dominates another, from the fewest cycles to the least material.
type Front []Plan

// Points returns the front's points in order.
func (f Front) Points() []Point {
	points := make([]Point, len(f))
	for i, p := range f {
		points[i] = p.Point
	}
	return points
}

// Within returns the plan with the least material among those of at most the given cycles.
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
		return cmp.Or(cmp.Compare(a.Cycles, b.Cycles), a.Used().Compare(b.Used()))
	})
	kept := sorted[:0]
	for _, p := range sorted {
		if len(kept) == 0 || !kept[len(kept)-1].Covers(p) {
			kept = append(kept, p)
		}
	}
	return kept
}

// Bounds is a staircase under the true front, from the fewest cycles up: every possible plan is
// covered by one of its points.
type Bounds []Point

// Within returns the step with the least material among those of at most the given cycles,
// and false if no plan can have so few.
func (b Bounds) Within(cycles int) (Point, bool) {
	for _, step := range slices.Backward(b) {
		if step.Cycles <= cycles {
			return step, true
		}
	}
	return Point{}, false
}

// Objects returns the fewest objects that a plan of at most the given cycles could have,
// and false if there can be no such plan. For an instance with Stocks, use Within.
func (b Bounds) Objects(cycles int) (int, bool) {
	step, possible := b.Within(cycles)
	return step.Objects, possible
}

// Allow reports whether the bounds leave room for a plan at the point.
func (b Bounds) Allow(p Point) bool {
	step, possible := b.Within(p.Cycles)
	return len(b) == 0 || possible && step.Covers(p)
}

// Prove reports whether no possible plan dominates the point, which is so if it is one of the steps.
func (b Bounds) Prove(p Point) bool {
	step, possible := b.Within(p.Cycles)
	return possible && step.Covers(p) && p.Covers(step)
}

// Gap returns the most of Point.Used that a plan of no more cycles than p could save,
// and the most cycles that a plan of no more material could save. Both are 0 for a proven point.
func (b Bounds) Gap(p Point) (used instances.Amount, cycles int) {
	if len(b) == 0 {
		return p.Used(), p.Cycles
	}
	used = amount.Of(0)
	for _, step := range b {
		if step.Covers(p) {
			used, cycles = p.Used().Minus(step.Used()), max(cycles, p.Cycles-step.Cycles)
		}
	}
	return used, cycles
}

// Saving is Gap for an instance with one Stock, in objects.
func (b Bounds) Saving(p Point) (objects, cycles int) {
	used, cycles := b.Gap(p)
	return int(used.Float()), cycles
}
