package simplex

import (
	"math"
	"math/rand/v2"
	"testing"
)

type testProgram struct {
	rhs, costs []float64
	columns    [][]Entry
}

const fallbackCost = 50

func drawProgram(seed uint64, rows, columns int) (p testProgram) {
	random := rand.New(rand.NewPCG(seed, 0))
	for range rows {
		p.rhs = append(p.rhs, float64(random.IntN(40)))
	}
	for range columns {
		var entries []Entry
		for _, row := range random.Perm(rows)[:1+random.IntN(min(rows, 6))] {
			entries = append(entries, Entry{int32(row), float64(1 + random.IntN(3))})
		}
		// Whole numbers make many ties, as cutting problems do.
		p.columns, p.costs = append(p.columns, entries), append(p.costs, float64(1+random.IntN(3)))
	}
	return p
}

// solve adds the columns in batches, and solves after each from the last basis.
func (p testProgram) solve(lp *LP, batch int) {
	fallbacks := make([]float64, len(p.rhs))
	for i := range fallbacks {
		fallbacks[i] = fallbackCost
	}
	lp.Reset(p.rhs, fallbacks)
	for j, column := range p.columns {
		if lp.Add(p.costs[j], column); (j+1)%batch == 0 || j+1 == len(p.columns) {
			for optimal := false; !optimal; {
				optimal = lp.Solve(1000)
			}
		}
	}
}

// checkOptimal proves optimality by duality: feasible prices that earn what a feasible solution costs.
func (p testProgram) checkOptimal(t *testing.T, lp *LP) {
	t.Helper()
	const tolerance = 1e-4 // above the perturbation of the right-hand side
	covered, cost, earned := make([]float64, len(p.rhs)), 0.0, 0.0
	for j, column := range p.columns {
		price := 0.0
		for _, e := range column {
			covered[e.Row] += e.Value * lp.Value(j)
			price += e.Value * lp.Duals()[e.Row]
		}
		if cost += p.costs[j] * lp.Value(j); price > p.costs[j]+tolerance || lp.Value(j) < 0 {
			t.Fatalf("column %d has the value %g, and earns %g at a cost of %g", j, lp.Value(j), price, p.costs[j])
		}
	}
	for i, b := range p.rhs {
		cost += fallbackCost * max(0, b-covered[i])
		if earned += b * lp.Duals()[i]; lp.Duals()[i] < -tolerance || lp.Duals()[i] > fallbackCost+tolerance {
			t.Fatalf("row %d has the price %g", i, lp.Duals()[i])
		}
	}
	if math.Abs(cost-earned) > tolerance*(1+cost) || math.Abs(cost-lp.Objective()) > tolerance*(1+cost) {
		t.Fatalf("the solution costs %g, is said to cost %g, and the prices earn %g", cost, lp.Objective(), earned)
	}
}

func TestRandomProgramsMeetTheirDuals(t *testing.T) {
	var lp LP // one for all, as the engine uses it
	for seed := range uint64(200) {
		p := drawProgram(seed, 1+int(seed%30), 1+int(seed))
		p.solve(&lp, 1+int(seed%7))
		p.checkOptimal(t, &lp)
	}
}

func TestWarmStartsSurviveNewCostsAndDroppedColumns(t *testing.T) {
	var lp LP
	p, random := drawProgram(1, 20, 400), rand.New(rand.NewPCG(1, 1))
	p.solve(&lp, 400)
	for range 60 { // enough pivots for the inverse to be computed afresh
		var kept testProgram
		lp.Retain(func(int) bool { return random.IntN(50) > 0 }, func(from, to int) {
			kept.columns, kept.costs = append(kept.columns, p.columns[from]), append(kept.costs, 1+random.Float64())
			if to != len(kept.costs)-1 {
				t.Fatalf("column %d moves to %d", from, to)
			}
		})
		p.columns, p.costs = kept.columns, kept.costs
		for j, cost := range p.costs {
			lp.SetCost(j, cost)
		}
		lp.Solve(math.MaxInt32)
		p.checkOptimal(t, &lp)
	}
}

func BenchmarkSolve(b *testing.B) {
	var lp LP
	p := drawProgram(1, 100, 1000)
	for _, c := range []struct {
		name  string
		batch int
	}{{"at-once", 1000}, {"ten-columns-at-a-time", 10}} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				p.solve(&lp, c.batch)
			}
		})
	}
}
