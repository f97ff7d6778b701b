package mip

import (
	"context"
	"slices"

	"sawfront/internal/remedy"
	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
)

// subproblemGap is the paper's relative gap for a subproblem.
const subproblemGap = 1e-4

// Config chooses among the paper's variants.
type Config struct {
	Static       bool              // generate patterns only at the start
	PriceByModel bool              // price with the paper's models on HiGHS, not with knapsacks
	Patterns     []problem.Pattern // are added to the first ones
	Columns      func(int)         // is told the number of patterns whenever it may have grown
}

// Engine answers subproblems as the paper does. Its optima hold for its own patterns only, so none
// of them goes to the archive as a bound. It is for one goroutine.
type Engine struct {
	Job
	config Config
	pricer pricer
	pool   *pool

	// The engine's own plans, as the pool has them, and their points. A subproblem starts from the best.
	plans  [][]problem.Lot
	points []problem.Point
}

// Start generates the first patterns, the paper's CG_a: from those of a first plan, which are homogeneous,
// once for the least material and once for the fewest cycles.
func Start(ctx context.Context, job Job, first []problem.Lot, config Config) (*Engine, error) {
	p := job.Problem
	e := &Engine{Job: job, config: config, pricer: knapsacks{pricing.New(p)}, pool: newPool(p, config.Patterns)}
	if config.PriceByModel {
		if p.Sections {
			return nil, remedy.Errorf("the paper's pricing model, M1, knows only two stages; %v, or %v",
				remedy.Give("pricing", "knapsack"), remedy.Give("stages", "2"))
		}
		e.pricer = pricingModels{job.Library, p}
	}
	e.pool.addPlan(first)
	e.remember(first)
	for _, r := range []relaxation{
		{Subproblem: uncapped(subproblem.LeastMaterial), rows: demandRows{pieces: true}},
		{Subproblem: uncapped(subproblem.FewestCycles), rows: demandRows{cycles: true}},
	} {
		r.pool = newPool(p, nil)
		r.pool.addPlan(first)
		_, err := e.generate(ctx, r)
		for _, c := range r.pool.columns {
			e.pool.add(c.Pattern)
		}
		config.Columns(len(e.pool.columns))
		if err != nil {
			return nil, err
		}
	}
	return e, nil
}

func uncapped(o subproblem.Objective) subproblem.Subproblem {
	return subproblem.Subproblem{Objective: o, Cap: subproblem.NoCap}
}

// Solve generates patterns for the subproblem's relaxation, unless they are static, and then solves
// it in whole numbers. If that runs out of time, the answer is the best plan so far, unproven.
func (e *Engine) Solve(ctx context.Context, s subproblem.Subproblem) (subproblem.Answer, error) {
	if !e.config.Static {
		err := e.generateFor(ctx, s)
		e.config.Columns(len(e.pool.columns))
		if err != nil {
			return subproblem.Answer{}, err
		}
	}
	ip := integerProgram{Subproblem: s, pool: e.pool, time: e.Time, gap: subproblemGap}
	if point, found := s.Best(e.points); found {
		ip.start = e.plans[slices.Index(e.points, point)]
	}
	lots, solution, err := e.solve(ctx, ip)
	for err == nil && lots != nil && e.grain() > 1 && e.Problem.Point(lots).Material > s.Cap.Material {
		// The rounded prices admit a plan beyond the cap, so the next must be cheaper at those prices too.
		ip.Cap.Material = min(ip.Cap.Material, e.grains(lots)*e.grain()) - e.grain()
		lots, solution, err = e.solve(ctx, ip)
	}
	if err != nil {
		return subproblem.Answer{}, err
	}
	var answer subproblem.Answer
	switch {
	case lots != nil && e.Problem.Point(lots).Covers(s.Cap): // rounding may put a huge stack beyond a cap
		if solution.Status == highs.Optimal {
			answer.Status = subproblem.Optimal
		}
	case ip.start != nil:
		lots = ip.start
	case solution.Status == highs.Infeasible:
		return subproblem.Answer{Status: subproblem.Infeasible}, nil
	default:
		return answer, nil
	}
	answer.Point, answer.Found = e.remember(lots), true
	return answer, nil
}

// generateFor solves a subproblem's relaxation over all patterns. Caps that the pool cannot meet
// may be met by other patterns. If so, minimising material, and then cycles within the cap on
// material, brings those in.
func (e *Engine) generateFor(ctx context.Context, s subproblem.Subproblem) error {
	if feasible, err := e.generate(ctx, relaxation{s, e.pool, bothRows}); feasible || err != nil {
		return err
	}
	cycles := uncapped(subproblem.FewestCycles)
	cycles.Cap.Material = s.Cap.Material
	for _, step := range []subproblem.Subproblem{uncapped(subproblem.LeastMaterial), cycles, s} {
		if feasible, err := e.generate(ctx, relaxation{step, e.pool, bothRows}); !feasible {
			return err
		}
	}
	return nil
}

// remember keeps a plan as a later start, offers it to the archive, and returns its point there.
func (e *Engine) remember(lots []problem.Lot) problem.Point {
	if point := e.Problem.Point(lots); !slices.Contains(e.points, point) {
		e.plans, e.points = append(e.plans, lots), append(e.points, point)
	}
	return e.Archive.Offer(lots)
}
