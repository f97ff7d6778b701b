package mip

import (
	"context"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// pricingGap is the paper's relative gap for pricing.
const pricingGap = 0.01

// pricer finds a pattern that earns about the most. Only one that earns more than enough is of use.
type pricer interface {
	best(ctx context.Context, stock int32, bids []pricing.Bid, enough float64) (priced, error)
}

// priced is a pattern, what it earns, and what no pattern earns more than.
type priced struct {
	pattern      problem.Pattern
	value, upper float64
}

// knapsacks price with Sawfront's own branch and bound.
type knapsacks struct{ pricing.Pricer }

// The steps of the first and of the longest search. That one takes under a tenth of a second, and
// cannot be interrupted.
const fewestSteps, mostSteps = 1 << 18, 1 << 24

// best searches ever longer, until it has a useful pattern within the gap or knows that there is none.
func (k knapsacks) best(ctx context.Context, stock int32, bids []pricing.Bid, enough float64) (priced, error) {
	p := priced{pattern: problem.Pattern{Stock: stock}}
	for steps := fewestSteps; steps <= mostSteps && ctx.Err() == nil; steps *= 8 {
		p.value, p.upper = k.Best(bids, steps, &p.pattern)
		if p.upper <= enough || p.value > enough && p.upper <= p.value*(1+pricingGap) {
			break
		}
	}
	return p, ctx.Err()
}
