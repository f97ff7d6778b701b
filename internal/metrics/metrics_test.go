package metrics_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/internal/amount"
	"sawfront/internal/metrics"
	"sawfront/solve"
	"sawfront/solve/plan"
)

func front(points ...plan.Point) (f plan.Front) {
	for _, p := range points {
		f = append(f, plan.Plan{Point: p})
	}
	return f
}

func TestMetricsOfTwoRunsShareAReference(t *testing.T) {
	wide := solve.Result{Seconds: 2, Subproblems: 12, Front: front(
		plan.Point{Objects: 20, Cycles: 4}, plan.Point{Objects: 17, Cycles: 5}, plan.Point{Objects: 16, Cycles: 7})}
	single := solve.Result{Front: front(plan.Point{Objects: 18, Cycles: 9})}

	reference := metrics.Reference(wide, single)
	if want := (plan.Point{Objects: 21, Cycles: 10}); reference != want {
		t.Fatalf("reference %v, want %v", reference, want)
	}
	want := metrics.Metrics{
		Points: 3, Hypervolume: 1*6 + 3*5 + 1*3, Material: 4, Cycles: 3, Subproblems: 12, PerSecond: 1.5, PerSubproblem: 0.25,
	}
	if got := metrics.Of(wide, reference); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got, want := metrics.Of(single, reference), (metrics.Metrics{Points: 1, Hypervolume: 3}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := metrics.Of(solve.Result{}, reference); got != (metrics.Metrics{}) {
		t.Errorf("an empty front measures %+v", got)
	}
}

func TestSeveralStocksAreMeasuredInMaterial(t *testing.T) {
	result := solve.Result{
		Instance: instances.Instance{Stocks: []instances.Stock{{Price: amount.Of(10)}, {Price: amount.Of(3)}}},
		Front:    front(plan.Point{Objects: 2, Cycles: 1, Material: amount.Of(20)}, plan.Point{Objects: 3, Cycles: 2, Material: amount.Of(16)}),
	}
	// The reference point is 30 in 3 cycles.
	if got, want := metrics.Of(result, metrics.Reference(result)), (metrics.Metrics{Points: 2, Hypervolume: 10*2 + 4*1, Material: 4, Cycles: 1}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestHypervolumeCountsTheDominatedCells(t *testing.T) {
	random, reference := rand.New(rand.NewPCG(1, 2)), plan.Point{Objects: 12, Cycles: 9}
	for range 200 {
		points := make([]plan.Point, random.IntN(8))
		for j := range points {
			points[j] = plan.Point{Objects: random.IntN(15), Cycles: random.IntN(12)}
		}
		cells := 0.0
		for objects := range reference.Objects {
			for cycles := range reference.Cycles {
				cell := plan.Point{Objects: objects, Cycles: cycles}
				if slices.ContainsFunc(points, func(p plan.Point) bool { return p.Covers(cell) }) {
					cells++
				}
			}
		}
		if got := metrics.Hypervolume(points, reference); got != cells {
			t.Fatalf("%v: hypervolume %g, but they dominate %g cells", points, got, cells)
		}
	}
}
