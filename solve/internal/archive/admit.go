package archive

import (
	"cmp"
	"slices"
	"sync"

	"sawfront/instances"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// Admit is the gate for plans from outside a run. It returns a valid instance's front with those of the plans
// that verify against it and that the front does not cover. Of two plans for one point, the earlier stays.
func Admit(in instances.Instance, front plan.Front, bounds plan.Bounds, plans []plan.Plan) plan.Front {
	front = slices.Clone(front)
	folded := sync.OnceValue(func() *problem.Problem { return problem.New(in) })
	covered := func(p plan.Plan) bool {
		return slices.ContainsFunc(front, func(q plan.Plan) bool { return q.Covers(p.Point) })
	}
	for _, earlier := range plans {
		p, counted := recount(in, earlier)
		if counted && covered(p) {
			continue
		}
		if !counted || p.Verify(in) != nil {
			lots, fits := folded().Fold(earlier)
			if !fits {
				continue
			}
			if p = folded().Unfold(lots); covered(p) || p.Verify(in) != nil {
				continue
			}
		}
		p.FoundAt, p.Proven = earlier.FoundAt, bounds.Prove(p.Point)
		if p.Point == earlier.Point {
			p.Methods = earlier.Methods
		}
		front = append(slices.DeleteFunc(front, func(q plan.Plan) bool { return p.Covers(q.Point) }), p)
	}
	slices.SortFunc(front, func(a, b plan.Plan) int { return cmp.Compare(a.Cycles, b.Cycles) })
	return front
}

// recount returns a plan's patterns with their cycles and their sum under the instance, or false if one has no stock there.
func recount(in instances.Instance, earlier plan.Plan) (plan.Plan, bool) {
	patterns, capacity := slices.Clone(earlier.Patterns), in.StackLimit()
	for j, pattern := range patterns {
		if pattern.Stock < 0 || pattern.Stock >= len(in.Supply()) {
			return plan.Plan{}, false
		}
		patterns[j].Cycles = plan.Cycles(pattern.Objects, capacity)
	}
	return plan.Plan{Point: plan.Sum(in, patterns), Patterns: patterns}, true
}
