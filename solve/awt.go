package solve

import (
	"cmp"
	"context"
	"fmt"

	"sawfront/solve/internal/subproblem"
)

// awt is the augmented weighted Tchebycheff method. With dᵢ the distance of fᵢ from its ideal value,
// divided by its range Rᵢ, it solves
//
//	min max(w·d₁, (1 − w)·d₂) + ρ·(d₁ + d₂)
//
// for w from 1 − Δ down to Δ, in steps of Δ = 1 / R₂.
func (s sweep) awt(ctx context.Context, ends lexEnds) error {
	if ends.single() {
		return nil
	}
	span := ends.span()
	material, cycles := float64(span.Material), float64(span.Cycles)
	// The max term takes only multiples of 1 / (R₁·R₂²), and d₁ + d₂ differs by at most 1 between
	// nondominated points. So this ρ breaks ties and can never outweigh the max term.
	rho := cmp.Or(s.options.Rho, 1/(2*material*cycles*cycles))
	for step := span.Cycles - 1; step > 0; step-- {
		w := float64(step) / cycles
		s.progress.iterate()
		_, err := s.solve(ctx, subproblem.Subproblem{
			Name: fmt.Sprintf("AWT: weight %.3f", w),
			Objective: subproblem.Objective{
				Max:   subproblem.Weights{Material: w / material, Cycles: (1 - w) / cycles},
				Sum:   subproblem.Weights{Material: rho / material, Cycles: rho / cycles},
				Ideal: ends.ideal(),
			},
			Cap: subproblem.NoCap,
		})
		if err != nil {
			return err
		}
	}
	return nil
}
