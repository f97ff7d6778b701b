package archive

import (
	"slices"

	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// Bounds returns the staircase that has been proven so far.
func (a *Archive) Bounds() plan.Bounds {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.bounds
}

// Complete reports whether the bounds have met the front at every point.
func (a *Archive) Complete() bool {
	return slices.Equal(a.Entries().Points(), []plan.Point(a.Bounds()))
}

// Exclude records the proof that no plan, from any patterns, is within both limits of corner.
// Either limit may be problem.Unlimited.
func (a *Archive) Exclude(corner plan.Point) {
	a.Raise(Beyond(corner))
}

// Beyond returns the staircase of all points that are not within a corner.
func Beyond(corner plan.Point) plan.Bounds {
	return plan.Bounds{{Objects: corner.Objects + 1}, {Cycles: corner.Cycles + 1}}
}

// Raise records the proof that every plan, from any patterns, is covered by one of the steps.
func (a *Archive) Raise(steps plan.Bounds) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.bounds = Both(a.bounds, steps, a.problem.Capacity)
}

// Both returns the staircase that two others prove together.
func Both(a, b plan.Bounds, capacity int) plan.Bounds {
	var both []plan.Point
	for _, step := range slices.Concat(a, b) {
		byA, allowedByA := a.Objects(step.Cycles)
		byB, allowedByB := b.Objects(step.Cycles)
		objects := max(byA, byB)
		if !allowedByA || !allowedByB || objects > unreachable || step.Cycles > unreachable {
			continue
		}
		// A cycle cuts at least one object and at most c.
		cycles := max(step.Cycles, plan.Cycles(objects, capacity))
		both = append(both, plan.Point{Objects: max(objects, cycles), Cycles: cycles})
	}
	return plan.Nondominated(both)
}

// unreachable marks the steps that stem from a corner with no limit: they hold no plan.
const unreachable = problem.Unlimited / 2
