package builtin

import (
	"sort"

	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
	"sawfront/solve/internal/subproblem"
)

// view is what a worker knows of the run. Nothing that it refers to is ever changed.
type view struct {
	front     archive.Entries
	bounds    problem.Bounds
	targets   []problem.Point // the corners to aim at, from the fewest cycles up
	values    values
	patterns  []problem.Pattern // that the relaxation for material alone found good
	firstLine int64             // the work that it took
	priced    bool              // the values are the relaxation's
}

// values are what a piece of each item and an object of each stock are worth, in standard objects.
type values struct{ items, stocks []float64 }

// findings is what a worker hands in.
type findings struct {
	entries   []*archive.Entry
	lines     []relax.Line
	refuted   []problem.Point
	values    values
	patterns  []problem.Pattern
	firstLine int64
	priced    int
}

// retarget lists the corners in which a plan would be progress and that the bounds do not rule out.
// With a subproblem in focus, progress is a better answer to it.
func (v *view) retarget(focus *subproblem.Subproblem) {
	var corners []problem.Point
	var best problem.Point
	var found bool
	if focus != nil {
		best, found = focus.Best(v.front.Points())
	}
	for j := range len(v.front) + 1 {
		corner := v.front.Corner(j)
		if focus != nil {
			corner = problem.Point{Material: min(corner.Material, focus.Cap.Material), Cycles: min(corner.Cycles, focus.Cap.Cycles)}
		}
		if found && v.bounds.Allow(corner) {
			corner = v.clip(corner, focus.Objective, focus.Objective.At(best))
		}
		if !v.bounds.Allow(corner) {
			continue
		}
		for len(corners) > 0 && corners[len(corners)-1].Covers(corner) {
			corners = corners[:len(corners)-1]
		}
		if len(corners) == 0 || !corner.Covers(corners[len(corners)-1]) {
			corners = append(corners, corner)
		}
	}
	v.targets = corners
}

// clip shrinks an open corner to the box around its points that beat a value of the objective.
func (v *view) clip(corner problem.Point, objective subproblem.Objective, value float64) problem.Point {
	least := corner
	for _, step := range v.bounds {
		if step.Covers(corner) && objective.At(step) < value {
			least = problem.Point{Material: min(least.Material, step.Material), Cycles: min(least.Cycles, step.Cycles)}
		}
	}
	last := func(from, to int, point func(int) problem.Point) int {
		if objective.At(point(to)) < value {
			return to
		}
		return from - 1 + sort.Search(min(to, problem.Unlimited)-from, func(n int) bool { return objective.At(point(from+n)) >= value })
	}
	return problem.Point{
		Material: last(least.Material, corner.Material, func(x int) problem.Point { return problem.Point{Material: x, Cycles: least.Cycles} }),
		Cycles:   last(least.Cycles, corner.Cycles, func(y int) problem.Point { return problem.Point{Material: least.Material, Cycles: y} }),
	}
}
