package solve

import (
	"testing"

	"sawfront/instances"
)

// BenchmarkRun times a fixed effort. The gap is the mean share of a plan's objects that the bounds leave open.
func BenchmarkRun(b *testing.B) {
	for _, c := range []struct {
		name string
		in   instances.Instance
	}{
		{"bars/capacity-7", drawBars(b, 1, 100, 7)},
		{"bars/capacity-max", drawBars(b, 1, 100, instances.MaxCapacity)},
		{"panels/capacity-7", drawPanels(b, 1, 50, 7)},
		{"panels/capacity-max", drawPanels(b, 1, 50, instances.MaxCapacity)},
	} {
		b.Run(c.name, func(b *testing.B) {
			var result Result
			for b.Loop() {
				result = mustRun(b, c.in, Options{Effort: 50, Threads: 2})
			}
			gap := 0.0
			for _, p := range result.Front {
				objects, _ := result.Bounds.Saving(p.Point)
				gap += 100 * float64(objects) / float64(p.Objects) / float64(len(result.Front))
			}
			b.ReportMetric(gap, "%gap")
		})
	}
}
