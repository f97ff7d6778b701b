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
	var both []plan.Point
	for _, step := range slices.Concat(a.bounds, steps) {
		old, possibleBefore := a.bounds.Objects(step.Cycles)
		raised, possibleNow := steps.Objects(step.Cycles)
		objects := max(old, raised)
		if !possibleBefore || !possibleNow || objects > unreachable || step.Cycles > unreachable {
			continue
		}
		// A cycle cuts at least one object and at most c.
		cycles := max(step.Cycles, plan.Cycles(objects, a.problem.Capacity))
		both = append(both, plan.Point{Objects: max(objects, cycles), Cycles: cycles})
	}
	a.bounds = plan.Nondominated(both)
}

// unreachable marks the steps that stem from a corner with no limit: they hold no plan.
const unreachable = problem.Unlimited / 2
