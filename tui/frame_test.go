package tui

import (
	"testing"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/solve"
	"sawfront/tui/internal/theme"
)

// BenchmarkFrame draws the screens of an order of a thousand items. Each update of a run costs one frame.
func BenchmarkFrame(b *testing.B) {
	in := instances.Instance{Stock: instances.Size{Length: 2800 * instances.Whole, Width: 2070 * instances.Whole}, Capacity: 5}
	for n := range instances.Length(1000) {
		in.Items = append(in.Items, instances.Item{
			Length: (100 + n*37%1400) * instances.Whole, Width: (60 + n*53%740) * instances.Whole, Demand: 1 + int(n)%200,
		})
	}
	result, err := solve.Run(b.Context(), in, solve.Options{Effort: 5}, nil)
	if err != nil {
		b.Fatal(err)
	}
	j := &job{terms: terms{instance: in}, result: result, savedItems: in.Items}
	j.cutting = &cutting{result: result, plan: j.plan(), cycle: 1}
	a := &app{job: j, order: &order{jobs: []*job{j}}, look: theme.New(true), figures: figureCache{}}
	a.Update(tea.WindowSizeMsg{Width: 140, Height: 40})
	for name, s := range map[string]screen{
		"explore": newExplore(a), "patterns": &planScreen{app: a}, "made": &planScreen{app: a, onMade: true}, "operator": newOperator(a),
	} {
		b.Run(name, func(b *testing.B) {
			for a.reset(s); b.Loop(); {
				a.View()
			}
		})
	}
}
