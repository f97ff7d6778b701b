// Package metrics measures fronts with the paper's σ1 to σ6.
package metrics

import (
	"sawfront/solve"
	"sawfront/solve/plan"
)

// Metrics are the measures of one run. Only hypervolumes with the same reference point can be compared.
type Metrics struct {
	Points        int     // σ1
	Hypervolume   float64 // σ2, in objects × cycles
	Objects       int     // σ3 of the objects: their range between the two ends of the front
	Cycles        int     // σ3 of the cycles
	Subproblems   int     // σ4
	PerSecond     float64 // σ5: points for each second
	PerSubproblem float64 // σ6: points for each subproblem
}

// Of measures a result. A ratio with nothing to divide by is zero.
func Of(result solve.Result, reference plan.Point) Metrics {
	points := result.Front.Points()
	m := Metrics{Points: len(points), Hypervolume: Hypervolume(points, reference), Subproblems: result.Subproblems}
	if len(points) > 0 {
		first, last := points[0], points[len(points)-1]
		m.Objects, m.Cycles = first.Objects-last.Objects, last.Cycles-first.Cycles
	}
	if result.Seconds > 0 {
		m.PerSecond = float64(m.Points) / result.Seconds
	}
	if m.Subproblems > 0 {
		m.PerSubproblem = float64(m.Points) / float64(m.Subproblems)
	}
	return m
}

// Reference returns the reference point for comparing some results on one instance: one object and
// one cycle beyond the worst of their points, so that the ends of every front add to its hypervolume.
func Reference(results ...solve.Result) plan.Point {
	var reference plan.Point
	for _, result := range results {
		for _, p := range result.Front {
			reference.Objects, reference.Cycles = max(reference.Objects, p.Objects+1), max(reference.Cycles, p.Cycles+1)
		}
	}
	return reference
}

// Hypervolume returns the area that the points dominate, as far as the reference point.
// They may come in any order, and dominate each other.
func Hypervolume(points []plan.Point, reference plan.Point) float64 {
	area, objects := 0.0, reference.Objects
	for _, p := range plan.Nondominated(points) {
		if p.Covers(reference) {
			area += float64(objects-p.Objects) * float64(reference.Cycles-p.Cycles)
			objects = p.Objects
		}
	}
	return area
}
