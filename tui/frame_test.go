package tui

import (
	"testing"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/solve"
)

// BenchmarkFrame draws the screens of an order of a thousand items. Each update of a run costs one frame.
func BenchmarkFrame(b *testing.B) {
	in := instances.Instance{Stock: instances.Size{Length: 2800 * instances.Whole, Width: 2070 * instances.Whole}, Capacity: 5}
	for n := range instances.Length(1000) {
		in.Items = append(in.Items, instances.Item{
			Length: (100 + n*37%1400) * instances.Whole, Width: (60 + n*53%740) * instances.Whole, Demand: 1 + int(n)%200,
		})
	}
	b.Setenv("XDG_STATE_HOME", b.TempDir())
	r, err := newRoot(b.Context(), Config{Options: solve.Options{Effort: 5}}, solve.Run)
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
