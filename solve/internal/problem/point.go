package problem

import (
	"cmp"
	"slices"

	"sawfront/internal/amount"
	"sawfront/solve/plan"
)

// Point is a plan's place in objective space. Its material is the sum of its objects' prices,
// which with one stock is their number.
type Point struct{ Material, Cycles int }

// Covers reports whether p is at least as good as q in both objectives.
func (p Point) Covers(q Point) bool { return p.Material <= q.Material && p.Cycles <= q.Cycles }

// Point counts the material and the cycles of a plan.
func (p *Problem) Point(lots []Lot) (point Point) {
	for _, lot := range lots {
		point.Material += p.Material(lot)
		point.Cycles += plan.Cycles(lot.Objects, p.Capacity)
	}
	return point
}

// Material returns the price of a lot's objects.
func (p *Problem) Material(lot Lot) int { return lot.Objects * p.Stocks[lot.Stock].Price }

// Nondominated returns the points that no other dominates, once each, from the fewest cycles up. It reuses their memory.
func Nondominated(points []Point) []Point {
	slices.SortFunc(points, func(a, b Point) int {
		return cmp.Or(cmp.Compare(a.Cycles, b.Cycles), cmp.Compare(a.Material, b.Material))
	})
	kept := points[:0]
	for _, p := range points {
		if len(kept) == 0 || !kept[len(kept)-1].Covers(p) {
			kept = append(kept, p)
		}
	}
	return kept
}

// Bounds is a staircase under the true front, from the fewest cycles up: every possible plan is covered by one of its points.
type Bounds []Point

// Material returns the least material that a plan of at most the given cycles could have, and false if there can be none.
func (b Bounds) Material(cycles int) (int, bool) {
	beyond, _ := slices.BinarySearchFunc(b, cycles+1, func(step Point, cycles int) int { return cmp.Compare(step.Cycles, cycles) })
	if beyond == 0 {
		return 0, false
	}
	return b[beyond-1].Material, true
}

// Allow reports whether the bounds leave room for a plan within a corner.
func (b Bounds) Allow(corner Point) bool {
	least, possible := b.Material(corner.Cycles)
	return possible && least <= corner.Material
}

// Ideal returns the least of each objective on its own.
func (b Bounds) Ideal() Point { return Point{b[len(b)-1].Material, b[0].Cycles} }

// UnfoldBounds returns bounds in the instance's own terms.
func (p *Problem) UnfoldBounds(bounds Bounds) plan.Bounds {
	unfolded := make(plan.Bounds, len(bounds))
	for j, step := range bounds {
		if unfolded[j] = (plan.Point{Objects: step.Material, Cycles: step.Cycles}); p.step.Given() {
			unfolded[j] = plan.Point{Material: p.step.Times(step.Material), Cycles: step.Cycles}
		}
	}
	return unfolded
}

// FoldBounds is the inverse of UnfoldBounds.
func (p *Problem) FoldBounds(bounds plan.Bounds) Bounds {
	folded := make(Bounds, len(bounds))
	for j, step := range bounds {
		if folded[j] = (Point{step.Objects, step.Cycles}); p.step.Given() {
			folded[j].Material = amount.Quotient(step.Material, p.step)
		}
	}
	return folded
}
