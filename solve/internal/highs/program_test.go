package highs_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"gonum.org/v1/gonum/floats"

	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/highs/highstest"
	"sawfront/solve/internal/simplex"
)

func newProgram(t *testing.T) *highs.Program {
	p := highstest.Library(t).NewProgram()
	t.Cleanup(p.Close)
	return p
}

func solve(t *testing.T, p *highs.Program, settings highs.Settings) highs.Solution {
	t.Helper()
	solution, err := p.Solve(t.Context(), settings)
	if err != nil {
		t.Fatal(err)
	}
	return solution
}

func TestALinearProgramHasDualsAndMayGrow(t *testing.T) {
	p := newProgram(t)
	first, second := p.AddRow(highs.AtLeast(4)), p.AddRow(highs.AtLeast(6))
	p.AddColumn(highs.Column{Cost: 1, Upper: highs.Inf, Entries: []highs.Entry{{Row: first, Value: 2}}})
	p.AddColumn(highs.Column{Cost: 1, Upper: highs.Inf, Entries: []highs.Entry{{Row: second, Value: 4}}})
	if got := solve(t, p, highs.Settings{}); got.Objective != 3.5 || !floats.Equal(got.Duals, []float64{0.5, 0.25}) {
		t.Errorf("got %+v, want 4/2 + 6/4 at prices 1/2 and 1/4", got)
	}
	p.AddColumn(highs.Column{Cost: 1, Upper: highs.Inf, Entries: []highs.Entry{{Row: first, Value: 2}, {Row: second, Value: 3}}})
	if got := solve(t, p, highs.Settings{}); !floats.EqualApprox(got.Values, []float64{0, 0, 2}, 1e-9) {
		t.Errorf("got %+v, want the new column twice", got)
	}
}

func TestAnIntegerProgramMayBeInfeasible(t *testing.T) {
	p := newProgram(t)
	p.AddColumn(highs.Column{Upper: 9, Integer: true, Entries: []highs.Entry{{Row: p.AddRow(highs.Row{Lower: 3, Upper: 3}), Value: 2}}})
	if got := solve(t, p, highs.Settings{}); got.Status != highs.Infeasible || got.Values != nil {
		t.Errorf("2x = 3 gave %+v", got)
	}
}

// marketSplit is Cornuéjols and Dawande's program: binaries that should halve some random sums, with
// the shortfall as the cost. Solutions are easy to find, and a proof is out of reach from five rows on.
func marketSplit(t *testing.T, rows int) (p *highs.Program, start []float64) {
	p = newProgram(t)
	random := rand.New(rand.NewPCG(1, 2))
	columns := make([]highs.Column, 10*(rows-1))
	start = make([]float64, len(columns)+rows)
	for row := range rows {
		sum := 0.0
		for j := range columns {
			weight := float64(1 + random.IntN(1000))
			columns[j] = highs.Column{Upper: 1, Integer: true, Entries: append(columns[j].Entries, highs.Entry{Row: row, Value: weight})}
			sum += weight
		}
		half := math.Floor(sum / 2)
		p.AddRow(highs.Row{Lower: half, Upper: half})
		start[len(columns)+row] = half
	}
	for _, column := range columns {
		p.AddColumn(column)
	}
	for row := range rows {
		p.AddColumn(highs.Column{Cost: 1, Upper: highs.Inf, Entries: []highs.Entry{{Row: row, Value: 1}}})
	}
	return p, start
}

func TestIncumbentsImproveUpToTheOptimum(t *testing.T) {
	p, _ := marketSplit(t, 2)
	last := highs.Inf
	got := solve(t, p, highs.Settings{Improved: func(values []float64) {
		cost := floats.Sum(values[len(values)-2:])
		if cost > last+1e-6 {
			t.Errorf("an incumbent of %g follows one of %g", cost, last)
		}
		last = cost
	}})
	if got.Status != highs.Optimal || math.Abs(last-got.Objective) > 1e-6 || math.Abs(got.Bound-got.Objective) > 1e-3 {
		t.Errorf("got %+v after an incumbent of %g", got, last)
	}
}

func TestATimeLimitLeavesTheStartOrBetter(t *testing.T) {
	p, start := marketSplit(t, 7)
	got := solve(t, p, highs.Settings{Time: 20 * time.Millisecond, Start: start})
	if got.Status != highs.TimedOut || got.Values == nil || got.Objective > floats.Sum(start) || got.Bound > got.Objective {
		t.Errorf("got %+v", got)
	}
}

func TestCancellingStopsASearchThatWouldNeverEnd(t *testing.T) {
	p, _ := marketSplit(t, 7)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := p.Solve(ctx, highs.Settings{Improved: func([]float64) { cancel() }}); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	if stopped := p.Stopped(); stopped != nil {
		<-stopped
	}
}

func TestOurSimplexAgreesWithHiGHS(t *testing.T) {
	const tolerance = 1e-5 // the simplex perturbs its right-hand side by less
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 0))
		p, rows := newProgram(t), 1+random.IntN(25)
		rhs, fallback := make([]float64, rows), make([]float64, rows)
		for i := range rows {
			rhs[i], fallback[i] = float64(random.IntN(50)), 2+8*random.Float64()
			p.AddColumn(highs.Column{Cost: fallback[i], Upper: highs.Inf, Entries: []highs.Entry{{Row: p.AddRow(highs.AtLeast(rhs[i])), Value: 1}}})
		}
		var lp simplex.LP
		lp.Reset(rhs, fallback)
		for round := range 3 { // the later ones start warm
			for range 1 + random.IntN(2*rows) {
				column, ours := highs.Column{Cost: float64(1 + random.IntN(3)), Upper: highs.Inf}, []simplex.Entry(nil)
				for _, row := range random.Perm(rows)[:1+random.IntN(min(rows, 5))] {
					value := float64(1 + random.IntN(4))
					column.Entries = append(column.Entries, highs.Entry{Row: row, Value: value})
					ours = append(ours, simplex.Entry{Row: int32(row), Value: value})
				}
				p.AddColumn(column)
				lp.Add(column.Cost, ours)
			}
			if !lp.Solve(1 << 40) {
				t.Fatalf("seed %d, round %d: the simplex did not finish", seed, round)
			}
			want := solve(t, p, highs.Settings{}).Objective
			for name, got := range map[string]float64{"primal": lp.Objective(), "dual": floats.Dot(lp.Duals(), rhs)} {
				if math.Abs(got-want) > tolerance*(1+want) {
					t.Errorf("seed %d, round %d: the %s objective is %g, and HiGHS's %g", seed, round, name, got, want)
				}
			}
		}
	}
}
