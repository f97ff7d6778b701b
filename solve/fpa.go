package solve

import (
	"context"
	"fmt"

	"sawfront/solve/internal/subproblem"
)

// fpa is the frontier partitioner algorithm with the custom weighted sum. For the order (i₁, i₂):
//
//	min (1 − ζ) / (range of f_i₁) · f_i₁ + f_i₂
//
// The whole range of f_i₁ weighs less than one unit of f_i₂, so one subproblem does the work of
// LEC's two. After each point z the cut f_i₁ ≤ z_i₁ − ε is added, until f_i₁ reaches its ideal value.
func (s sweep) fpa(ctx context.Context, ends lexEnds) error {
	if ends.single() {
		return nil
	}
	var point subproblem.Answer
	ideal, span := ends.ideal(), ends.span()
	sub := subproblem.Subproblem{Name: "FPA: the first point", Cap: subproblem.NoCap}
	sub.Objective.Sum = subproblem.Weights{Material: 1, Cycles: (1 - s.options.Zeta) / float64(span.Cycles)}
	value, limit, least, step := &point.Cycles, &sub.Cap.Cycles, ideal.Cycles, s.step().Cycles
	if s.options.Order == Order12 {
		sub.Objective.Sum = subproblem.Weights{Material: (1 - s.options.Zeta) / float64(span.Material), Cycles: 1}
		value, limit, least, step = &point.Material, &sub.Cap.Material, ideal.Material, s.step().Material
	}
	for {
		var err error
		s.progress.iterate()
		if point, err = s.solve(ctx, sub); err != nil || !point.Found || *value <= least {
			return err
		}
		*limit = max(*value-step, least)
		if sub.Name = "FPA: less material"; s.options.Order == Order21 {
			sub.Name = fmt.Sprintf("FPA: at most %d cycles", *limit)
		}
	}
}
