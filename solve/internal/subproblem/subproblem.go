// Package subproblem is the seam between the methods, which ask, and the engines, which answer.
package subproblem

import (
	"context"

	"sawfront/solve/internal/problem"
)

// Subproblem asks for the plan that minimises an objective within caps on material and cycles.
type Subproblem struct {
	Name      string // shown to the planner while it is solved
	Objective Objective
	Cap       problem.Point
}

// NoCap allows every plan.
var NoCap = problem.Point{Material: problem.Unlimited, Cycles: problem.Unlimited}

// Weights multiply the two objectives. Neither is negative.
type Weights struct{ Material, Cycles float64 }

// Objective is, with d the distance from Ideal,
//
//	max(0, Max.Material·d₁, Max.Cycles·d₂) + Sum.Material·d₁ + Sum.Cycles·d₂
//
// which is a weighted sum if Max is zero, and the augmented Tchebycheff function otherwise.
type Objective struct {
	Sum, Max Weights
	Ideal    problem.Point
}

// The single objectives.
var (
	LeastMaterial = Objective{Sum: Weights{Material: 1}}
	FewestCycles  = Objective{Sum: Weights{Cycles: 1}}
)

// At returns the objective's value at a point.
func (o Objective) At(p problem.Point) float64 {
	material, cycles := float64(p.Material-o.Ideal.Material), float64(p.Cycles-o.Ideal.Cycles)
	return max(0, o.Max.Material*material, o.Max.Cycles*cycles) + o.Sum.Material*material + o.Sum.Cycles*cycles
}

// Best returns the best of the points that lie within the caps.
func (s Subproblem) Best(points []problem.Point) (best problem.Point, found bool) {
	for _, p := range points {
		if p.Covers(s.Cap) && (!found || s.Objective.At(p) < s.Objective.At(best)) {
			best, found = p, true
		}
	}
	return best, found
}

// Status says what an engine knows of its answer, among the patterns that it may use.
type Status int

// The statuses. A search that merely fails is Unproven, never Infeasible.
const (
	Unproven Status = iota
	Optimal
	Infeasible
)

// Answer is the best point that an engine found for a subproblem.
type Answer struct {
	problem.Point
	Found  bool
	Status Status
}

// Engine answers subproblems. The plans behind its answers, and any others that it meets, go to
// the run's archive. Once ctx is done it returns ctx's error promptly.
type Engine interface {
	Solve(ctx context.Context, s Subproblem) (Answer, error)
}
