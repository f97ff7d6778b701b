package mip

import (
	"context"
	"math"

	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
	"sawfront/solve/internal/subproblem"
	"sawfront/solve/plan"
)

// In the relaxation, a pattern's (x, y) lies in the cone 0 ≤ x ≤ c·y, whose rays are (1, 1/c) and
// (0, 1). With a column for each ray the rows x ≤ c·y fall away, and the duals price new patterns
// exactly. If π and μ are those of an item's two demands, and α and β the prices of an object of
// the stock and of a cycle, then a pattern pays along the ray (x, y) when
//
//	Σᵢ (x·πᵢ + y·μᵢ) aᵢ > x·α + y·β
//
// which is one knapsack for each ray and stock.
type ray struct{ objects, cycles float64 }

// gainTolerance is the least gain, absolute and relative, for which a pattern enters.
// It is ten times HiGHS's tolerance on duals, so a pattern that is there never seems to pay.
const gainTolerance = 1e-6

// relaxation is the linear relaxation of a subproblem over a pool, which it extends.
type relaxation struct {
	subproblem.Subproblem
	pool *pool
	rows demandRows
}

func (r relaxation) rays() []ray {
	switch {
	case !r.rows.cycles:
		return []ray{{objects: 1}}
	case !r.rows.pieces:
		return []ray{{cycles: 1}}
	}
	return []ray{{objects: 1, cycles: 1 / float64(r.pool.problem.Capacity)}, {cycles: 1}}
}

// generate is column generation. It reports false if the pool has no solution within the caps.
func (e *Engine) generate(ctx context.Context, r relaxation) (feasible bool, err error) {
	m := e.newModel(r.Subproblem, problem.Point{}, r.rows, false)
	defer m.Close()
	rays := r.rays()
	for passed := 0; ; {
		for _, c := range r.pool.columns[passed:] {
			for _, ray := range rays {
				m.AddColumn(highs.Column{Upper: highs.Inf, Entries: m.entries(c, ray.objects, ray.cycles)})
			}
		}
		passed = len(r.pool.columns)
		solution, err := m.Solve(ctx, highs.Settings{})
		if err != nil || solution.Status != highs.Optimal {
			return false, err
		}
		for _, ray := range rays {
			if err := e.addBest(ctx, r, m, ray, solution.Duals); err != nil {
				return false, err
			}
		}
		if len(r.pool.columns) == passed {
			if e.Problem.Limited() && r.rows.pieces {
				e.roundWithinLimit(r, solution.Values[ownColumns:])
			}
			return true, nil
		}
	}
}

// addBest adds to the pool the best pattern along a ray, if that pays.
func (e *Engine) addBest(ctx context.Context, r relaxation, m model, ray ray, duals []float64) error {
	items := e.Problem.Items
	var bids []pricing.Bid
	for i, item := range items {
		if value := ray.objects*duals[i] + ray.cycles*duals[len(items)+i]; value > 0 {
			bids = append(bids, pricing.Bid{Item: int32(i), Copies: int32(item.Demand), Value: value})
		}
	}
	if len(bids) == 0 {
		return nil
	}
	var peaks []relax.Peak
	for _, s := range e.Problem.Usable {
		object := -float64(e.price(s)) * duals[m.materialRow()]
		if row, limited := m.stockRows[s]; limited {
			object -= duals[row]
		}
		cost := ray.objects*object - ray.cycles*duals[m.cyclesRow()]
		enough := cost + gainTolerance*(1+math.Abs(cost))
		best, err := e.pricer.best(ctx, s, bids, enough)
		if err != nil {
			return err
		}
		if best.value > enough {
			r.pool.add(best.pattern)
		}
		peaks = append(peaks, relax.NewPeak(e.Problem, s, best.upper))
	}
	if r.rows != bothRows {
		e.raiseBound(r.rows, bids, peaks)
	}
	return nil
}

// raiseBound is Farley's bound for each objective alone, which holds whatever the values.
func (e *Engine) raiseBound(rows demandRows, bids []pricing.Bid, peaks []relax.Peak) {
	var pieces, cycles, most float64
	for _, bid := range bids {
		demand := e.Problem.Items[bid.Item].Demand
		pieces += bid.Value * float64(demand)
		cycles += bid.Value * float64(plan.Cycles(demand, e.Problem.Capacity))
	}
	for _, peak := range peaks {
		most = max(most, peak.Earns)
	}
	if most == 0 {
		return
	}
	step := problem.Point{Cycles: roundUp(cycles / most)}
	if rows.pieces {
		step.Material = roundUp(relax.Farley(pieces, peaks))
	}
	e.Archive.Raise(problem.Bounds{step})
}

// roundWithinLimit rounds a relaxation's solution up to a plan that keeps the surplus limit, and adds
// its patterns to the pool. Priced patterns alone rarely add up to a demand exactly.
func (e *Engine) roundWithinLimit(r relaxation, values []float64) {
	const zero = 1e-9 // less is noise, which would round up to an object
	var lots []problem.Lot
	for j, rays := 0, len(r.rays()); j*rays < len(values); j++ {
		if objects := int(math.Ceil(values[j*rays] - zero)); objects > 0 { // only the first ray has objects
			lots = append(lots, problem.Lot{Pattern: r.pool.columns[j].Pattern, Objects: objects})
		}
	}
	if lots = withinLimit(e.Problem, lots); e.Problem.SolvedBy(lots) {
		r.pool.addPlan(lots)
		e.remember(lots)
	}
}
