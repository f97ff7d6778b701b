package tui

import (
	"context"
	"slices"
	"testing"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/internal/amount"
	"sawfront/internal/desk"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// BenchmarkFrame draws the screens of an order of a thousand items. Each update of a run costs one frame.
func BenchmarkFrame(b *testing.B) {
	in := instances.Instance{Stock: instances.Size{Length: 2800 * instances.Whole, Width: 2070 * instances.Whole}, Capacity: 5}
	for n := range instances.Length(1000) {
		in.Items = append(in.Items, instances.Item{
			Length: (100 + n*37%1400) * instances.Whole, Width: (60 + n*53%740) * instances.Whole, Demand: 1 + int(n)%200,
		})
	}
	benchmarkFrames(b, in, solve.Run)
}

// BenchmarkRackFrame is BenchmarkFrame for 500 offcuts, and a front with a plan for each number of them that is used.
func BenchmarkRackFrame(b *testing.B) {
	const offcuts = 500
	in := instances.Instance{
		Stocks:   []instances.Stock{{Size: instances.Size{Length: 1000 * instances.Whole}, Price: amount.Of(10)}},
		Capacity: instances.MaxCapacity, Items: []instances.Item{{Length: 600 * instances.Whole, Demand: offcuts + 1}},
	}
	pieces := []plan.Piece{{Length: in.Items[0].Length}}
	var plans []plan.Plan
	var used []plan.Pattern
	for n := range offcuts {
		in.Stocks = append(in.Stocks, instances.Stock{Size: instances.Size{Length: instances.Length(601+n) * instances.Whole}, Price: amount.Of(0), Count: new(1)})
		used = append(used, plan.Pattern{Objects: 1, Stock: n + 1, Pieces: pieces})
		plans = append(plans, plan.Plan{Patterns: append(slices.Clone(used), plan.Pattern{Objects: offcuts - n, Pieces: pieces})})
	}
	benchmarkFrames(b, in, func(_ context.Context, in instances.Instance, _ solve.Options, _ chan<- solve.Update) (solve.Result, error) {
		return solve.Result{Instance: in}.With(plans...), nil
	})
}

func benchmarkFrames(b *testing.B, in instances.Instance, solver desk.Solver) {
	b.Setenv("XDG_STATE_HOME", b.TempDir())
	r, err := newRoot(b.Context(), Config{Options: solve.Options{Effort: 5}}, solver)
	if err != nil {
		b.Fatal(err)
	}
	defer r.close()
	order, err := r.Desk.NewOrder(instances.ReadOptions{}, in)
	if err != nil {
		b.Fatal(err)
	}
	for r.Desk.Open(order); r.Desk.Search() != nil; {
		r.Desk.Take(<-r.Desk.Reports())
	}
	r.Update(tea.WindowSizeMsg{Width: 140, Height: 40})
	for name, keys := range map[string][]tea.KeyPressMsg{
		"explore": nil, "patterns": {namedKeys["enter"]}, "made": {namedKeys["enter"], namedKeys["tab"]}, "operator": {{Code: 'x', Text: "x"}},
		"stock": {{Code: 't', Text: "t"}},
	} {
		r.Go.Home()
		for _, key := range keys {
			r.Update(key)
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				r.View()
			}
		})
	}
}
