package oracle

import (
	"fmt"
	"slices"

	"sawfront/solve/plan"
)

// Judge reports the first claim of a result that the true front refutes: a point that no plan
// reaches, a proven point that is dominated, or a bound that cuts off a true point.
func Judge(truth []plan.Point, front plan.Front, bounds plan.Bounds) error {
	for _, p := range front {
		if !slices.ContainsFunc(truth, func(t plan.Point) bool { return t.Covers(p.Point) }) {
			return fmt.Errorf("%v is beyond the true front %v", p.Point, truth)
		}
		if p.Proven && !slices.ContainsFunc(truth, p.Covers) {
			return fmt.Errorf("%v is called proven, but the true front is %v", p.Point, truth)
		}
	}
	for _, t := range truth {
		if !slices.ContainsFunc(bounds, func(step plan.Point) bool { return step.Covers(t) }) {
			return fmt.Errorf("the bounds %v cut off the true point %v", bounds, t)
		}
	}
	return nil
}

// Reaches reports whether a front has a plan for each true point.
func Reaches(truth []plan.Point, front plan.Front) bool {
	return slices.EqualFunc(front, truth, func(p plan.Plan, t plan.Point) bool { return p.Covers(t) })
}
