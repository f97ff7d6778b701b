package builtin

import (
	"context"
	"math"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
	"sawfront/solve/plan"
)

// shares values each item by its size, until the relaxation knows better.
func shares(p *problem.Problem) []float64 {
	values := make([]float64, len(p.Items))
	for i := range values {
		values[i] = p.Share(i)
	}
	return values
}

func demands(p *problem.Problem) []int {
	demand := make([]int, len(p.Items))
	for i, item := range p.Items {
		demand[i] = item.Demand
	}
	return demand
}

// sizeBounds counts material alone: item i is on at least dᵢ objects' worth of places, and on ⌈dᵢ/c⌉ cycles'.
func sizeBounds(p *problem.Problem) plan.Bounds {
	const margin = 1 - 1e-10 // for rounding in the sums
	var objects, cycles float64
	for i, item := range p.Items {
		objects += p.Share(i) * float64(item.Demand)
		cycles += p.Share(i) * float64(plan.Cycles(item.Demand, p.Capacity))
	}
	return plan.Bounds{{Objects: int(math.Ceil(objects * margin)), Cycles: int(math.Ceil(cycles * margin))}}
}

// staticColumns is the paper's CG_a: the homogeneous patterns, and those that column generation
// adds for objects alone and for cycles alone.
func staticColumns(ctx context.Context, p *problem.Problem) []problem.Pattern {
	var patterns []problem.Pattern
	seen := map[problem.Key]bool{}
	keep := func(pattern problem.Pattern) {
		if key := pattern.Key(); !seen[key] {
			seen[key], patterns = true, append(patterns, pattern)
		}
	}
	cycles := demands(p)
	for i, item := range p.Items {
		keep(p.Homogeneous(i, item.Demand))
		cycles[i] = plan.Cycles(item.Demand, p.Capacity)
	}
	if len(p.Items) > relax.MostRows {
		return patterns
	}
	alive := func() bool { return ctx.Err() == nil }
	r := relax.New(p, pricing.New(p))
	for _, demand := range [][]int{demands(p), cycles} {
		r.Reset(demand, relax.Cost{Object: 1})
		for _, pattern := range patterns[:len(p.Items)] {
			r.Add(relax.Column{Pattern: pattern})
		}
		for more := true; more && alive(); {
			more = !r.Optimise() || r.Generate() > 1 || r.Certify(exactSteps, 0, alive).Yield > 1
		}
		for _, column := range r.Columns() {
			keep(column.Pattern)
		}
	}
	return patterns
}
