package fewcycles

import (
	"math/rand/v2"
	"testing"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// Each true point must be found, and the corners just beyond it refuted, whatever the values.
func TestVerdictsAgreeWithBruteForce(t *testing.T) {
	const mostCycles = 5
	alive := func() bool { return true }
	for seed := range oracle.Seeds(2000) {
		in := oracle.Instance(seed)
		if seed/2%2 == 0 {
			in = oracle.Racked(seed)
		}
		p, random := problem.New(in), rand.New(rand.NewPCG(uint64(seed), 0))
		values := make([]float64, len(p.Items))
		for i := range values {
			values[i] = p.Share(i) * (0.1 + random.Float64())
		}
		truth := p.FoldBounds(oracle.Front(in))
		if len(truth) == 0 {
			continue
		}
		search, objects := New(p, pricing.New(p), values), problem.Unlimited
		for _, point := range truth {
			if point.Cycles > mostCycles {
				break
			}
			verdict, lots := search.Decide(point, 1<<30, alive)
			if verdict != Found {
				t.Fatalf("%s: the verdict on the true point %v is %d", in.Name, point, verdict)
			}
			if found := p.Unfold(p.Tidy(lots)); found.Verify(in) != nil || p.Point(p.Tidy(lots)) != point {
				t.Fatalf("%s: for %v it finds %v: %v", in.Name, point, found.Point, found.Verify(in))
			}
			for _, corner := range []problem.Point{{Material: point.Material - 1, Cycles: point.Cycles}, {Material: objects, Cycles: point.Cycles - 1}} {
				if verdict, _ := search.Decide(corner, 1<<30, alive); verdict != Refuted {
					t.Fatalf("%s: the verdict on the empty corner %v is %d", in.Name, corner, verdict)
				}
			}
			objects = point.Material - 1
		}
	}
}

func TestASpeckOfAnItemIsNoReasonToRefute(t *testing.T) {
	// The speck's share of the panel is 10⁻³⁰, so the copies that would fit are beyond any integer.
	const side = 1_000_000 * instances.Whole
	p := problem.New(instances.Instance{
		Stock: instances.Size{Length: side, Width: side}, Capacity: 3,
		Items: []instances.Item{{Length: side, Width: side / 2, Demand: 3}, {Length: 1, Width: 1, Demand: 3}},
	})
	search := New(p, pricing.New(p), []float64{p.Share(0), p.Share(1)})
	if verdict, _ := search.Decide(problem.Point{Material: 3, Cycles: 1}, 1<<20, func() bool { return true }); verdict == Refuted {
		t.Error("three panels with one piece of each are refuted")
	}
}

func TestHeightsThatCannotMakeTheExactDemandEndWithinTheSteps(t *testing.T) {
	// Full stacks of 10 never make 1001 pieces, and a bar holds that item in any number up to 240.
	const u, steps = instances.Whole, 1 << 20
	p := problem.New(instances.Instance{
		Stock: instances.Size{Length: 6000 * u}, Capacity: 10, MaxSurplus: &instances.Surplus{},
		Items: []instances.Item{{Length: 25 * u, Demand: 1001}, {Length: 1450 * u, Demand: 100}},
	})
	search := New(p, pricing.New(p), []float64{p.Share(0), p.Share(1)})
	b := box{}
	for search.stacks = 0; search.stacks < 5; search.stacks++ {
		b.low[search.stacks], b.high[search.stacks] = 10, 10
	}
	if verdict := search.place(&b, steps, nil); verdict == Found || search.Work() > steps {
		t.Errorf("the verdict is %d after %d steps", verdict, search.Work())
	}
}
