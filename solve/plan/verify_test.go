package plan

import (
	"math"
	"strings"
	"testing"

	"sawfront/instances"
)

// stacked is a 23 × 14 panel with 1 of trim and 1 of kerf. Its one strip, 12 wide, holds a 10 × 12 side and then
// a section in which a 10 × 6 shelf lies above an 8 × 5 block.
func stacked() (instances.Instance, Plan) {
	in := instances.Instance{
		Stock: instances.Size{Length: 23 * u, Width: 14 * u}, Capacity: 1, Kerf: u, Trim: u, Stages: instances.ThreeStages,
		Items: []instances.Item{
			{Length: 10 * u, Width: 12 * u, Demand: 1}, {Length: 10 * u, Width: 6 * u, Demand: 1}, {Length: 8 * u, Width: 5 * u, Demand: 1},
		},
	}
	return in, Plan{Point: at(1, 1), Patterns: []Pattern{{Objects: 1, Cycles: 1, Pieces: []Piece{
		{0, u, u, 10 * u, 12 * u}, {1, 12 * u, u, 10 * u, 6 * u}, {2, 12 * u, 8 * u, 8 * u, 5 * u},
	}}}}
}

func TestVerifyInThreeStages(t *testing.T) {
	for _, sound := range []func() (instances.Instance, Plan){stacked, cabinet} {
		in, p := sound()
		if in.Stages = instances.ThreeStages; p.Verify(in) != nil {
			t.Errorf("a sound plan is refused: %v", p.Verify(in))
		}
	}
	for want, spoil := range map[string]func(*instances.Instance, []Piece){
		"needs a third stage":  func(in *instances.Instance, _ []Piece) { in.Stages = 0 },
		"needs a fourth stage": func(_ *instances.Instance, pieces []Piece) { pieces[2].X += u },
		"piece at 7 overlaps":  func(_ *instances.Instance, pieces []Piece) { pieces[2].Y -= u },
		"strip at 1 runs past": func(_ *instances.Instance, pieces []Piece) { pieces[2].Y += u },
		"runs past":            func(_ *instances.Instance, pieces []Piece) { pieces[2].X = math.MaxInt64 },
		"overlaps":             func(_ *instances.Instance, pieces []Piece) { pieces[2].Y = math.MinInt64 },
	} {
		in, p := stacked()
		spoil(&in, p.Patterns[0].Pieces)
		if err := p.Verify(in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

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
