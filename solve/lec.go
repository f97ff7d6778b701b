package solve

import (
	"context"
	"fmt"

	"sawfront/solve/internal/subproblem"
)

// lec is the lexicographic ε-constraint method. From the plan with the least material it walks
// towards the fewest cycles, with two subproblems for each point:
//
//	Sub1: min f₁ with f₂ ≤ cap
//	Sub2: min f₂ with f₁ ≤ the value of Sub1
//
// The next cap is that f₂ less ε. It ends when Sub1 has no plan.
func (s sweep) lec(ctx context.Context, ends lexEnds) error {
	for point := ends.leastMaterial; point.Cycles > s.step().Cycles; {
		limit := subproblem.NoCap
		limit.Cycles = point.Cycles - s.step().Cycles
		s.progress.iterate()
		answer, err := s.lexicographic(ctx, fmt.Sprintf("LEC: at most %d cycles", limit.Cycles), materialFirst, limit)
		if err != nil || !answer.Found {
			return err
		}
		point = answer.Point
	}
	return nil
}
