// Package mip solves the paper's model on HiGHS. Pattern j holds aᵢⱼ pieces of item i, and is cut
// from xⱼ objects in yⱼ cycles:
//
//	Σⱼ aᵢⱼ xⱼ ≥ dᵢ          (and at most the item's limit, if surplus is limited)
//	Σⱼ aᵢⱼ yⱼ ≥ ⌈dᵢ/c⌉      (implied, but it tightens the relaxation)
//	xⱼ ≤ c yⱼ,   x and y whole
//
// with f₁ = Σ pⱼ xⱼ and f₂ = Σ yⱼ, which a subproblem weighs and caps. The price pⱼ of the pattern's stock is 1 in the
// paper, and a stock with a count limits the sum of its xⱼ.
//
// [Engine] is the paper's algorithm: it generates patterns and answers the methods' subproblems.
// [Recombiner] improves a front that exists, and proves it if it is given all patterns.
package mip

import (
	"context"
	"math"
	"time"

	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
	"sawfront/solve/plan"
)

// Job is what both uses of the model need from a run.
type Job struct {
	Library *highs.Library
	Problem *problem.Problem
	Archive *archive.Archive

	Time     time.Duration // for one integer program
	TimedOut func()        // is told of each that reaches it
}

// mostPrice keeps what HiGHS's tolerance on whole numbers, a millionth, adds to the material well below one.
// With prices of 10⁸ it calls programs infeasible that are not.
const mostPrice = 200_000

// grain returns how much material is one to HiGHS. Prices are rounded down to whole grains, so a cap admits every plan
// that it should, and a bound holds for the true prices. Above 1, a bound may stay a hair below the front.
func (j Job) grain() int { return max(1, (j.Problem.Dearest()+mostPrice-1)/mostPrice) }

// price returns that of a stock in grains.
func (j Job) price(stock int32) int { return j.Problem.Stocks[stock].Price / j.grain() }

// grains returns the material of a plan at those prices.
func (j Job) grains(lots []problem.Lot) (grains int) {
	for _, lot := range lots {
		grains += lot.Objects * j.price(lot.Stock)
	}
	return grains
}

// inGrains returns an objective for material that is counted in grains.
func (j Job) inGrains(o subproblem.Objective) subproblem.Objective {
	if o.Ideal.Material /= j.grain(); o != subproblem.LeastMaterial {
		o.Sum.Material, o.Max.Material = o.Sum.Material*float64(j.grain()), o.Max.Material*float64(j.grain())
	}
	return scaled(o)
}

// model is a subproblem in HiGHS's terms, at first without patterns.
//
// Its rows are the m demands, the m demands in cycles, and one for each of f₁ and f₂. Its first
// columns are the distances of f₁ and f₂ from the ideal point, and the Tchebycheff term u.
type model struct {
	*highs.Program
	job       Job
	stockRows map[int32]int // of the stocks with a count
}

const ownColumns = 3

// demandRows says which of the two kinds of demand a model enforces.
type demandRows struct{ pieces, cycles bool }

var bothRows = demandRows{pieces: true, cycles: true}

// newModel takes a floor that no plan within the caps is below, in either objective.
func (j Job) newModel(s subproblem.Subproblem, floor problem.Point, rows demandRows, integer bool) model {
	m := model{j.Library.NewProgram(), j, map[int32]int{}}
	for _, item := range j.Problem.Items {
		m.addRowIf(rows.pieces, highs.Row{Lower: float64(item.Demand), Upper: limit(item.Most)})
	}
	for _, item := range j.Problem.Items {
		m.addRowIf(rows.cycles, highs.AtLeast(float64(plan.Cycles(item.Demand, j.Problem.Capacity))))
	}
	o := j.inGrains(s.Objective)
	if j.grain() > 1 {
		floor.Material = 0 // a plan may lose a grain on each object
		if s.Cap.Material < problem.Unlimited {
			s.Cap.Material /= j.grain()
		}
	}
	for _, ideal := range []int{o.Ideal.Material, o.Ideal.Cycles} {
		m.AddRow(highs.Row{Lower: float64(ideal), Upper: float64(ideal)})
	}
	u := highs.Column{Cost: 1, Upper: highs.Inf}
	addDistance := func(row, ideal, least, most int, inSum, inMax float64) {
		distance := highs.Column{
			Cost: inSum, Lower: float64(least - ideal), Upper: limit(most) - float64(ideal),
			Integer: integer, Entries: []highs.Entry{{Row: row, Value: -1}},
		}
		if inMax > 0 {
			below := m.AddRow(highs.AtMost(0))
			distance.Entries = append(distance.Entries, highs.Entry{Row: below, Value: inMax})
			u.Entries = append(u.Entries, highs.Entry{Row: below, Value: -1})
		}
		m.AddColumn(distance)
	}
	addDistance(m.materialRow(), o.Ideal.Material, floor.Material, s.Cap.Material, o.Sum.Material, o.Max.Material)
	addDistance(m.cyclesRow(), o.Ideal.Cycles, floor.Cycles, s.Cap.Cycles, o.Sum.Cycles, o.Max.Cycles)
	if len(u.Entries) == 0 {
		u.Upper = 0 // so HiGHS sees that a sum of whole weights is whole
	}
	m.AddColumn(u)
	for _, s := range j.Problem.Usable {
		if stock := j.Problem.Stocks[s]; stock.Limited() {
			m.stockRows[s] = m.AddRow(highs.AtMost(float64(stock.Count)))
		}
	}
	return m
}

func (m model) materialRow() int { return 2 * len(m.job.Problem.Items) }
func (m model) cyclesRow() int   { return 2*len(m.job.Problem.Items) + 1 }

func (m model) addRowIf(enforced bool, row highs.Row) {
	if !enforced {
		row = highs.AtMost(highs.Inf)
	}
	m.AddRow(row)
}

func limit(count int) float64 {
	if count >= problem.Unlimited {
		return highs.Inf
	}
	return float64(count)
}

// scaled multiplies a Tchebycheff objective so that its ρ terms stay above HiGHS's tolerances.
func scaled(o subproblem.Objective) subproblem.Objective {
	const largestWeight = 1e6 // beyond it, HiGHS warns of numerical trouble
	if o.Max == (subproblem.Weights{}) {
		return o
	}
	factor := min(1/min(o.Sum.Material, o.Sum.Cycles), largestWeight/max(o.Max.Material, o.Max.Cycles, o.Sum.Material, o.Sum.Cycles))
	for _, w := range []*subproblem.Weights{&o.Sum, &o.Max} {
		w.Material, w.Cycles = factor*w.Material, factor*w.Cycles
	}
	return o
}

// entries returns what cutting a pattern from some objects in some cycles adds to the rows.
func (m model) entries(c column, objects, cycles float64) (entries []highs.Entry) {
	add := func(firstItemRow, totalRow int, times, total float64) {
		if times == 0 {
			return
		}
		for _, h := range c.held {
			entries = append(entries, highs.Entry{Row: firstItemRow + int(h.Item), Value: times * float64(h.Copies)})
		}
		if total > 0 {
			entries = append(entries, highs.Entry{Row: totalRow, Value: total})
		}
	}
	add(0, m.materialRow(), objects, objects*float64(m.job.price(c.Stock)))
	add(len(m.job.Problem.Items), m.cyclesRow(), cycles, cycles)
	if row, limited := m.stockRows[c.Stock]; limited && objects > 0 {
		entries = append(entries, highs.Entry{Row: row, Value: objects})
	}
	return entries
}

// addPairs adds xⱼ and yⱼ for each pattern, and returns what one unit of each new column cuts.
func (m model) addPairs(pl *pool) (units []problem.Lot) {
	for _, c := range pl.columns {
		stack := min(m.job.Problem.Capacity, c.mostObjects)
		link := m.AddRow(highs.AtMost(0))
		m.AddColumn(highs.Column{
			Upper: float64(c.mostObjects), Integer: true,
			Entries: append(m.entries(c, 1, 0), highs.Entry{Row: link, Value: 1}),
		})
		m.AddColumn(highs.Column{
			Upper: float64(plan.Cycles(c.mostObjects, stack)), Integer: true,
			Entries: append(m.entries(c, 0, 1), highs.Entry{Row: link, Value: -float64(stack)}),
		})
		units = append(units, problem.Lot{Pattern: c.Pattern, Objects: 1}, problem.Lot{})
	}
	return units
}

// integerProgram is a subproblem over a pool of patterns.
type integerProgram struct {
	subproblem.Subproblem
	pool  *pool
	floor problem.Point
	start []problem.Lot // a plan from the pool within the caps, or nil
	time  time.Duration
	gap   float64
	// refute says that the caps are expected to leave no plan.
	refute bool
	// byStacks chooses the model of addStacks, which takes no start.
	byStacks bool
}

// solve offers every incumbent to the archive, and returns the last as it stands in the pool, if there is one.
func (j Job) solve(ctx context.Context, ip integerProgram) ([]problem.Lot, highs.Solution, error) {
	m := j.newModel(ip.Subproblem, ip.floor, bothRows, true)
	defer m.Close()
	addPatterns := m.addPairs
	if ip.byStacks {
		addPatterns = m.addStacks
	}
	units := addPatterns(ip.pool)
	offer := func(values []float64) []problem.Lot {
		lots := planOf(values, units)
		if !j.Problem.SolvedBy(lots) { // HiGHS checks only to its tolerances
			return nil
		}
		j.Archive.Offer(lots)
		return lots
	}
	solution, err := m.Solve(ctx, highs.Settings{
		Time: ip.time, Gap: ip.gap, Refute: ip.refute, Start: ip.startValues(j),
		Improved: func(values []float64) { offer(values) },
	})
	if err != nil {
		return nil, solution, err
	}
	if solution.Status == highs.TimedOut {
		j.TimedOut()
	}
	return offer(solution.Values), solution, nil
}

func (ip integerProgram) startValues(job Job) []float64 {
	if ip.start == nil {
		return nil
	}
	objects := make([]int, len(ip.pool.columns))
	for _, lot := range ip.start {
		objects[ip.pool.index[lot.Key()]] += lot.Objects
	}
	values := make([]float64, ownColumns, ownColumns+2*len(objects))
	var point problem.Point
	for j, x := range objects {
		x = min(x, ip.pool.columns[j].mostObjects)
		y := plan.Cycles(x, job.Problem.Capacity)
		values = append(values, float64(x), float64(y))
		point.Material, point.Cycles = point.Material+x*job.price(ip.pool.columns[j].Stock), point.Cycles+y
	}
	o := job.inGrains(ip.Objective)
	values[0], values[1] = float64(point.Material-o.Ideal.Material), float64(point.Cycles-o.Ideal.Cycles)
	values[2] = max(0, o.Max.Material*values[0], o.Max.Cycles*values[1])
	return values
}

// planOf reads the objects of a solution. The cycles follow from them.
func planOf(values []float64, units []problem.Lot) (lots []problem.Lot) {
	for at := ownColumns; at < len(values); at++ {
		lot := units[at-ownColumns]
		if lot.Objects *= int(math.Round(values[at])); lot.Objects > 0 {
			lots = append(lots, lot)
		}
	}
	return lots
}

// roundUp turns a lower bound that was computed in floating point into a whole number that is one too.
func roundUp(bound float64) int {
	const absolute, relative = 1e-3, 1e-6 // each far above the tolerances of HiGHS and of pricing
	return int(math.Ceil(min(max(0, bound*(1-relative)-absolute), problem.Unlimited)))
}
