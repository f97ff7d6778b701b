package builtin

import (
	"context"
	"math"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
	"sawfront/solve/plan"
)

// valuesBySize stand in until the relaxation knows better.
func valuesBySize(p *problem.Problem) values {
	v := values{items: make([]float64, len(p.Items)), stocks: make([]float64, len(p.Stocks))}
	for i := range v.items {
		v.items[i] = p.Share(i)
	}
	for _, s := range p.Usable {
		v.stocks[s] = max(p.StockShare(s), p.Objects(p.Stocks[s].Price))
	}
	return v
}

// valuesFrom returns the values from the prices of a relaxation for material alone.
func valuesFrom(p *problem.Problem, price func(item int) float64, stockPrice func(int32) float64) values {
	v := valuesBySize(p)
	for i, share := range v.items {
		v.items[i] = (1-valueBySize)*price(i) + valueBySize*share
	}
	for _, s := range p.Usable {
		v.stocks[s] = (1-valueBySize)*stockPrice(s) + valueBySize*p.StockShare(s)
	}
	return v
}

// rows returns the least size of the relaxation of a whole order.
func rows(p *problem.Problem) int { return relax.Rows(p, demands(p), p.Left(nil, nil)) }

// costAt returns the cost at which a cycle is worth λ standard objects.
func costAt(p *problem.Problem, lambda float64) relax.Cost {
	return relax.Cost{Material: 1 / p.Standard, Cycle: lambda}
}

func demands(p *problem.Problem) []int {
	demand := make([]int, len(p.Items))
	for i, item := range p.Items {
		demand[i] = item.Demand
	}
	return demand
}

// sizeBounds counts area alone: item i is on at least dᵢ objects' worth of places, and on ⌈dᵢ/c⌉ cycles'.
func sizeBounds(p *problem.Problem) problem.Bounds {
	const margin = 1 - 1e-10 // for rounding in the sums
	var objects, cycles float64
	for i, item := range p.Items {
		objects += p.Share(i) * float64(item.Demand)
		cycles += p.Share(i) * float64(plan.Cycles(item.Demand, p.Capacity))
	}
	var peaks []relax.Peak
	for _, s := range p.Usable {
		peaks = append(peaks, relax.NewPeak(p, s, p.StockShare(s)))
	}
	return problem.Bounds{{Material: int(math.Ceil(relax.Farley(objects, peaks))), Cycles: int(math.Ceil(cycles * margin))}}
}

// staticColumns is the paper's CG_a: the patterns of the first plan, which are homogeneous, and those that column generation
// adds for material alone and for cycles alone.
func staticColumns(ctx context.Context, p *problem.Problem, first []problem.Lot) []problem.Pattern {
	var patterns []problem.Pattern
	seen := map[problem.Key]bool{}
	keep := func(pattern problem.Pattern) {
		if key := pattern.Key(); !seen[key] {
			seen[key], patterns = true, append(patterns, pattern)
		}
	}
	cycles := demands(p)
	for i, item := range p.Items {
		cycles[i] = plan.Cycles(item.Demand, p.Capacity)
	}
	for _, lot := range first {
		keep(lot.Pattern)
	}
	homogeneous, left := len(patterns), p.Left(nil, nil)
	if rows(p) > relax.MostRows {
		return patterns
	}
	alive := func() bool { return ctx.Err() == nil }
	r := relax.New(p, pricing.New(p))
	for _, demand := range [][]int{demands(p), cycles} {
		r.Reset(demand, left, costAt(p, 0))
		for _, pattern := range patterns[:homogeneous] {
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
