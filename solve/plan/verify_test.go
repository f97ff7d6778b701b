package plan

import (
	"testing"

	"sawfront/instances"
)

// BenchmarkVerify checks the fullest pattern allowed, every other piece of which is narrower than its strip.
func BenchmarkVerify(b *testing.B) {
	const side = 100
	in := instances.Instance{
		Stock: instances.Size{Length: 11 * side * u, Width: 11 * side * u}, Capacity: 1, Kerf: u,
		Items: []instances.Item{{Length: 10 * u, Width: 10 * u, Demand: 1}, {Length: 10 * u, Width: 8 * u, Demand: 1}},
	}
	pattern := Pattern{Objects: 1, Cycles: 1}
	for n := range instances.Length(side * side) {
		pattern.Pieces = append(pattern.Pieces, Piece{int(n % 2), n % side * 11 * u, n / side * 11 * u, 10 * u, in.Items[n%2].Width})
	}
	p := Plan{Point: at(1, 1), Patterns: []Pattern{pattern}}
	for b.Loop() {
		if err := p.Verify(in); err != nil {
			b.Fatal(err)
		}
	}
}
