package archive

import (
	"slices"

	"sawfront/instances"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// Bounds returns the staircase that has been proven so far.
func (a *Archive) Bounds() problem.Bounds {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.bounds
}

// Complete reports whether the bounds have met the front at every point.
func (a *Archive) Complete() bool {
	return slices.Equal(a.Entries().Points(), []problem.Point(a.Bounds()))
}

// Exclude records the proof that no plan, from any patterns, is within both limits of corner.
// Either limit may be problem.Unlimited.
func (a *Archive) Exclude(corner problem.Point) {
	a.Raise(Beyond(corner))
}

// Beyond returns the staircase of all points that are not within a corner.
func Beyond(corner problem.Point) problem.Bounds {
	return problem.Bounds{{Material: corner.Material + 1}, {Cycles: corner.Cycles + 1}}
}

// Raise records the proof that every plan, from any patterns, is covered by one of the steps.
func (a *Archive) Raise(steps problem.Bounds) {
	a.mu.Lock()
	defer a.mu.Unlock()
	var both []problem.Point
	for _, step := range slices.Concat(a.bounds, steps) {
		old, possibleBefore := a.bounds.Material(step.Cycles)
		raised, possibleNow := steps.Material(step.Cycles)
		if step.Material = max(old, raised); !possibleBefore || !possibleNow || max(step.Material, step.Cycles) > unreachable {
			continue
		}
		if step, possible := a.problem.Lift(step); possible {
			both = append(both, step)
		}
	}
	a.bounds = problem.Nondominated(both)
}

// Both returns the staircase that two others for a valid instance prove together.
func Both(in instances.Instance, one, other plan.Bounds) plan.Bounds {
	p := problem.New(in)
	a := Archive{problem: p, bounds: p.FoldBounds(one)}
	a.Raise(p.FoldBounds(other))
	return p.UnfoldBounds(a.bounds)
}

// unreachable marks the steps that stem from a corner with no limit: they hold no plan.
const unreachable = problem.Unlimited / 2
