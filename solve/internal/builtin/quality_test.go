package builtin

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"sawfront/instances"
	"sawfront/solve/internal/problem"
)

func bars(t *testing.T, items, demand int) instances.Instance {
	orders, err := instances.BarGenerator{Items: items, Stock: 100_000, V1: 0.01, V2: 0.5, Demand: demand}.Generate(1, 1)
	if err != nil {
		t.Fatal(err)
	}
	return orders[0]
}

// panels draws items with sides within the given range, for a panel of about 2400 × 2400.
func panels(t *testing.T, items, smallest, largest int) instances.Instance {
	orders, err := instances.PanelGenerator{
		Items: instances.Range{Min: items, Max: items}, Stock: instances.Range{Min: 2000, Max: 2800}, StockShape: 10,
		Size: instances.Range{Min: smallest, Max: largest}, Shape: 11, Demand: instances.Range{Min: 5, Max: 40},
	}.Generate(1, 1)
	if err != nil {
		t.Fatal(err)
	}
	return orders[0]
}

// withOffcuts gives an order two priced sizes, and some different offcuts that cost nothing.
func withOffcuts(t *testing.T, in instances.Instance, offcuts int) instances.Instance {
	stocks, random := "2800x2070@58+2440x1220@32", rand.New(rand.NewPCG(1, 0))
	for n := range offcuts {
		stocks += fmt.Sprintf("+%dx%d:1@0", 400+7*n, 300+random.IntN(900))
	}
	in, err := instances.Overrides{Stock: stocks}.Apply(in)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// Each limit is about half as much again as the engine leaves, since processors round differently.
// The gaps are between a front and its own bounds, so they watch over both.
func TestFrontsComeNearTheirBoundsAtAFixedEffort(t *testing.T) {
	if testing.Short() {
		t.Skip("each runs on one thread, and takes seconds under the race detector")
	}
	exact, staged := bars(t, 15, 20), panels(t, 15, 150, 1400)
	exact.MaxSurplus, staged.Stages = &instances.Surplus{}, instances.ThreeStages
	for _, test := range []struct {
		name             string
		in               instances.Instance
		capacity         instances.Capacity
		effort           int
		material, cycles float64 // per cent above the bound, at each end of the front
	}{
		{"bars", bars(t, 20, 100), 7, 5, 0.5, 2},
		{"setups with no surplus", exact, instances.MaxCapacity, 10, 2, 60},
		{"panels", panels(t, 20, 150, 1400), 6, 10, 2, 10},
		{"three stages", staged, 6, 10, 7, 23},
		{"more items than bidders", panels(t, usualBidders+20, 150, 1400), 6, 10, 8, 9},
		{"too many items to dive on", bars(t, mostDived+20, 20), 6, 10, 4.5, 4},
		{"too many to dive on, and large", panels(t, mostDived+20, 600, 1900), 6, 20, 15, 33},
		{"too many items for the relaxation", panels(t, mostProven+20, 150, 1400), 6, 25, 5, 8},
		{"more offcuts than a dive takes", withOffcuts(t, panels(t, 20, 150, 1400), mostDivedStocks+10), 6, 10, 3, 34},
		{"too many offcuts for the relaxation", withOffcuts(t, panels(t, 20, 150, 1400), 2*sampledOffcuts+10), 6, 10, 3, 23},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			test.in.Capacity = test.capacity
			a := search(t, test.in, Config{Threads: 1, Effort: test.effort})
			if _, _, err := a.Snapshot(); err != nil {
				t.Fatal(err)
			}
			reached, bound := problem.Bounds(a.Entries().Points()).Ideal(), a.Bounds().Ideal()
			above := func(reached, bound int) float64 { return 100 * float64(reached-bound) / float64(bound) }
			if material, cycles := above(reached.Material, bound.Material), above(reached.Cycles, bound.Cycles); material > test.material || cycles > test.cycles {
				t.Errorf("the ends %v are %.1f%% and %.1f%% above the bounds %v", reached, material, cycles, bound)
			}
		})
	}
}
