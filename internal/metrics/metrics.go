// Package metrics measures fronts with the paper's σ1 to σ6.
package metrics

import (
	"sawfront/solve"
	"sawfront/solve/plan"
)

// Metrics are the measures of one run. Only hypervolumes with the same reference point can be compared.
type Metrics struct {
	Points        int     // σ1
	Hypervolume   float64 // σ2, in material × cycles, where material is a plan.Point's Used
	Material      float64 // σ3 of the material: its range between the two ends of the front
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
		m.Material, m.Cycles = first.Used().Minus(last.Used()).Float(), last.Cycles-first.Cycles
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
// Among several stocks, that object is of the one with the most material.
func Reference(results ...solve.Result) plan.Point {
	var reference plan.Point
	for _, result := range results {
		for _, p := range result.Front {
			reference.Objects, reference.Cycles = max(reference.Objects, p.Objects+1), max(reference.Cycles, p.Cycles+1)
			for _, stock := range result.Instance.Stocks {
				if beyond := p.Material.Plus(stock.Material()); beyond.Compare(reference.Material) >= 0 {
					reference.Material = beyond
				}
			}
		}
	}
	return reference
}

// Hypervolume returns the area that the points dominate, as far as the reference point.
// They may come in any order, and dominate each other.
func Hypervolume(points []plan.Point, reference plan.Point) float64 {
	area, used := 0.0, reference.Used()
	for _, p := range plan.Nondominated(points) {
		if p.Covers(reference) {
			area += used.Minus(p.Used()).Float() * float64(reference.Cycles-p.Cycles)
			used = p.Used()
		}
	}
	return area
}
