package relax

import (
	"math"
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

func always() bool { return true }

// Every certificate must hold, also those of early prices and of pricing that was cut short.
func TestEveryLineLiesUnderTheTrueFront(t *testing.T) {
	costs := []Cost{{1, 0}, {0, 1}, {1, 0.3}, {1, 4}}
	for seed := range oracle.Seeds(1200) {
		in, cost := oracle.Instance(seed), costs[seed/2%len(costs)]
		if seed/8%2 == 0 {
			in = oracle.Racked(seed)
		}
		if seed%5 == 0 {
			in.MaxSurplus = &instances.Surplus{}
		}
		p, cheapest := problem.New(in), math.Inf(1)
		cost.Material /= p.Standard
		for _, point := range p.FoldBounds(oracle.Front(in)) {
			cheapest = min(cheapest, cost.Of(point))
		}
		if math.IsInf(cheapest, 1) {
			continue
		}
		var demand []int
		for _, item := range p.Items {
			demand = append(demand, item.Demand)
		}
		r := New(p, pricing.New(p))
		r.Reset(demand, p.Left(nil, nil), cost)
		for more := true; more; {
			if !r.Optimise() {
				continue
			}
			value := r.Objective()
			rough, exact := r.Certify(3, 0.2, always), r.Certify(1<<16, 0, always)
			if least := max(rough.Least, exact.Least); least > cheapest {
				t.Fatalf("%s, %v: a plan costs %g, under the bound %g", in.Name, cost, cheapest, least)
			}
			if more = max(rough.Yield, exact.Yield) > 1; !more && exact.Least < value*0.999-0.001 {
				t.Fatalf("%s, %v: the bound %g falls short of the relaxation's %g", in.Name, cost, exact.Least, value)
			}
		}
	}
}

func TestAStaircaseRoundsItsLineUp(t *testing.T) {
	// objects + 2.5·cycles ≥ 20.2, with at least 9 objects and 2 cycles.
	got := Line{Cost{1, 2.5}, 20.2}.Staircase(problem.Point{Material: 9, Cycles: 2})
	want := problem.Bounds{{Material: 16, Cycles: 2}, {Material: 13, Cycles: 3}, {Material: 11, Cycles: 4}, {Material: 9, Cycles: 5}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestALongStaircaseIsMergedDownward(t *testing.T) {
	steps := Line{Cost{1, 1}, 10_000}.Staircase(problem.Point{Material: 1, Cycles: 1})
	if len(steps) > mostSteps+1 {
		t.Errorf("it has %d steps", len(steps))
	}
	for cycles := 1; cycles < 10_000; cycles++ {
		if objects, possible := steps.Material(cycles); !possible || objects > 10_000-cycles {
			t.Fatalf("at %d cycles it rules out the point on the line", cycles)
		}
	}
}
