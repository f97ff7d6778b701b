package mip

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"sawfront/internal/remedy"
	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// pricingModels price as the paper does: a bar by an integer knapsack, and a panel by Lodi and
// Monaci's model M1, which is M1-rot where items may turn.
type pricingModels struct {
	library *highs.Library
	problem *problem.Problem
}

const (
	pricingTime = 15 * time.Second // the paper's
	// mostShapes keeps M1, which has a variable for each pair of shapes, within a few gigabytes.
	mostShapes = 2000
)

// placement is a pricing model with the pieces that one unit of each of its columns stands for.
type placement struct {
	*highs.Program
	stock  int32
	runs   []problem.Run
	values []float64
	unit   float64 // of value in the model: the highest bid, so that HiGHS's absolute tolerances suit
}

func (m *placement) add(run problem.Run, value float64, most int32, entries ...highs.Entry) {
	m.AddColumn(highs.Column{Cost: -value / m.unit, Upper: float64(most), Integer: true, Entries: entries})
	m.runs, m.values = append(m.runs, run), append(m.values, value)
}

func (p pricingModels) best(ctx context.Context, stock int32, bids []pricing.Bid, _ float64) (priced, error) {
	return p.within(ctx, stock, bids, pricingGap)
}

func (p pricingModels) within(ctx context.Context, stock int32, bids []pricing.Bid, gap float64) (best priced, err error) {
	for _, way := range p.problem.Ways {
		found, err := p.solve(ctx, stock, bids, way, gap)
		if err != nil {
			return priced{}, err
		}
		if found.value > best.value {
			best.pattern, best.value = found.pattern, found.value
		}
		best.upper = max(best.upper, found.upper, found.value)
	}
	return best, nil
}

func (p pricingModels) solve(ctx context.Context, stock int32, bids []pricing.Bid, way problem.Way, gap float64) (priced, error) {
	m := &placement{Program: p.library.NewProgram(), stock: stock}
	defer m.Close()
	for _, bid := range bids {
		m.unit = max(m.unit, bid.Value)
	}
	if !p.problem.Panel {
		p.knapsack(m, bids)
	} else if err := p.m1(m, bids, way); err != nil || len(m.runs) == 0 {
		return priced{}, err
	}
	solution, err := m.Solve(ctx, highs.Settings{Time: pricingTime, Gap: gap})
	if err != nil {
		return priced{}, err
	}
	const absoluteGap = 1e-5 // ten times that within which HiGHS calls a bound reached
	found := priced{pattern: problem.Pattern{Way: way, Stock: stock}, upper: (absoluteGap - solution.Bound) * m.unit}
	for j, x := range solution.Values {
		run := m.runs[j]
		if run.Count = int32(math.Round(x)); run.Count == 0 {
			continue
		}
		// With very fine sizes, HiGHS's tolerance can admit a piece that does not fit.
		if longer := (problem.Pattern{Runs: append(found.pattern.Runs, run), Way: way, Stock: stock}); p.problem.Fits(longer) {
			found.pattern, found.value = longer, found.value+float64(run.Count)*m.values[j]
		}
	}
	return found, nil
}

// measure returns a function that shrinks sizes, if need be, so that the room is at most a million.
func measure(room int64) func(size int64) float64 {
	unit := max(1, float64(room)/1e6)
	return func(size int64) float64 { return float64(size) / unit }
}

// knapsack is max Σ πᵢ aᵢ with Σ lᵢ aᵢ ≤ L.
func (p pricingModels) knapsack(m *placement, bids []pricing.Bid) {
	size := measure(p.problem.Stocks[m.stock].Length)
	row := m.AddRow(highs.AtMost(size(p.problem.Stocks[m.stock].Length)))
	for _, bid := range bids {
		m.add(problem.Run{Item: bid.Item}, bid.Value, bid.Copies, highs.Entry{Row: row, Value: size(p.problem.Items[bid.Item].Length)})
	}
}

// shape is one copy of an item in one orientation.
type shape struct {
	run           problem.Run
	along, across int64
	value         float64
	once          int // the row that it shares with the same copy, turned
}

// m1 orders the shapes widest first. Each may open a strip of its own width, and xᵢₖ puts shape i
// into the strip that shape k ≤ i opened:
//
//	max Σᵢ πᵢ Σₖ xᵢₖ
//	Σₖ xᵢₖ ≤ 1                      for each copy, over both its shapes
//	Σ_{i>k} lᵢ xᵢₖ ≤ (L − lₖ) xₖₖ   for each k
//	Σₖ wₖ xₖₖ ≤ W
func (p pricingModels) m1(m *placement, bids []pricing.Bid, way problem.Way) error {
	shapes, err := p.shapes(m, bids, way)
	if err != nil {
		return err
	}
	length, width := p.problem.Room(m.stock, way)
	size := measure(max(length, width))
	stack := m.AddRow(highs.AtMost(size(width)))
	for k, opener := range shapes {
		strip := m.AddRow(highs.AtMost(0))
		opener.run.Strip = int32(k)
		m.add(opener.run, opener.value, 1, highs.Entry{Row: opener.once, Value: 1},
			highs.Entry{Row: strip, Value: -size(length - opener.along)}, highs.Entry{Row: stack, Value: size(opener.across)})
		for _, s := range shapes[k+1:] {
			if s.run.Strip = int32(k); s.once != opener.once && opener.along+s.along <= length { // the rows rule out the others
				m.add(s.run, s.value, 1, highs.Entry{Row: s.once, Value: 1}, highs.Entry{Row: strip, Value: size(s.along)})
			}
		}
	}
	return nil
}

// shapes lists as many copies of each item as are bid for and have room by area.
func (p pricingModels) shapes(m *placement, bids []pricing.Bid, way problem.Way) ([]shape, error) {
	const rounding = 1e-9 // an area that fits a whole number of times must count in full
	length, width := p.problem.Room(m.stock, way)
	var shapes []shape
	for _, bid := range bids {
		for range int(min(float64(bid.Copies), (1+rounding)*p.problem.StockShare(m.stock)/p.problem.Share(int(bid.Item)))) {
			once := m.AddRow(highs.AtMost(1))
			for _, turned := range []bool{false, true} {
				along, across := p.problem.Extent(bid.Item, turned, way)
				if along <= length && across <= width && (!turned || p.problem.Items[bid.Item].Rotate) {
					shapes = append(shapes, shape{problem.Run{Item: bid.Item, Turned: turned}, along, across, bid.Value, once})
				}
			}
			if len(shapes) > mostShapes {
				return nil, remedy.Errorf("the paper's pricing model would have to place over %d pieces for this order; %v", mostShapes, remedy.Give("pricing", "knapsack"))
			}
		}
	}
	slices.SortStableFunc(shapes, func(a, b shape) int { return cmp.Compare(b.across, a.across) })
	return shapes, nil
}
