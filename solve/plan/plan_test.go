package plan

import (
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
)

const u = instances.Whole

func at(objects, cycles int) Point { return Point{Objects: objects, Cycles: cycles} }

// cabinet is a 23 × 14 panel with 1 of trim and 1 of kerf, filled exactly: a strip of two 10 × 6 sides
// (10 + 1 + 10 = 21) and one of a 21 × 5 rail (6 + 1 + 5 = 12). Five panels at capacity 2 take three cycles.
func cabinet() (instances.Instance, Plan) {
	in := instances.Instance{
		Stock: instances.Size{Length: 23 * u, Width: 14 * u}, Capacity: 2, Kerf: u, Trim: u,
		Items: []instances.Item{{Length: 10 * u, Width: 6 * u, Demand: 9}, {Length: 5 * u, Width: 21 * u, Demand: 5}},
	}
	return in, Plan{Point: at(5, 3), Patterns: []Pattern{{Objects: 5, Cycles: 3, FirstCut: instances.AlongLength, Pieces: []Piece{
		{0, u, u, 10 * u, 6 * u}, {0, 12 * u, u, 10 * u, 6 * u}, {1, u, 8 * u, 21 * u, 5 * u},
	}}}}
}

func TestVerifyNamesWhatIsWrong(t *testing.T) {
	if in, p := cabinet(); p.Verify(in) != nil {
		t.Fatalf("the sound plan is refused: %v", p.Verify(in))
	}
	for _, c := range []struct {
		want  string
		spoil func(*instances.Instance, *Plan, []Piece)
	}{
		{"piece at 12 overlaps", func(in *instances.Instance, _ *Plan, _ []Piece) { in.Kerf++ }},
		{"strip at 1 overlaps", func(in *instances.Instance, _ *Plan, _ []Piece) { in.Trim++ }},
		{"strip at 7 overlaps", func(_ *instances.Instance, _ *Plan, pieces []Piece) { pieces[2].Y -= u }},
		{"runs past", func(in *instances.Instance, _ *Plan, _ []Piece) { in.Stock.Length-- }},
		{"runs past", func(in *instances.Instance, _ *Plan, _ []Piece) { in.Stock.Width-- }},
		{"grain", func(in *instances.Instance, _ *Plan, _ []Piece) { in.Items[1].Fixed = true }},
		{"first cut", func(in *instances.Instance, _ *Plan, _ []Piece) { in.FirstCut = instances.AlongWidth }},
		{"10 made, 11 ordered", func(in *instances.Instance, _ *Plan, _ []Piece) { in.Items[0].Demand = 11 }},
		{"surplus limit allows 9", func(in *instances.Instance, _ *Plan, _ []Piece) { in.MaxSurplus = &instances.Surplus{} }},
		{"take 2 cycles", func(in *instances.Instance, _ *Plan, _ []Piece) { in.Capacity = 3 }},
		{"add up to 5 objects", func(_ *instances.Instance, p *Plan, _ []Piece) { p.Objects = 4 }},
		{"size of item 1", func(_ *instances.Instance, _ *Plan, pieces []Piece) { pieces[0].Length-- }},
		{"names no item", func(_ *instances.Instance, _ *Plan, pieces []Piece) { pieces[0].Item = 2 }},
	} {
		in, p := cabinet()
		c.spoil(&in, &p, p.Patterns[0].Pieces)
		if err := p.Verify(in); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestNondominatedDropsBeatenAndRepeatedPoints(t *testing.T) {
	got := Nondominated([]Point{at(10, 5), at(12, 3), at(10, 4), at(13, 3), at(12, 3), at(11, 6)})
	if want := []Point{at(12, 3), at(10, 4)}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSavingLooksOnlyAtStepsThatCoverThePoint(t *testing.T) {
	bounds := Bounds{at(20, 2), at(15, 3), at(12, 5)}
	for p, want := range map[Point]Point{at(15, 3): at(0, 0), at(17, 4): at(2, 1), at(12, 7): at(0, 2), at(21, 5): at(9, 3)} {
		if objects, cycles := bounds.Saving(p); at(objects, cycles) != want {
			t.Errorf("%v could save %d objects or %d cycles, want %v", p, objects, cycles, want)
		}
	}
	if _, possible := bounds.Objects(1); possible {
		t.Error("one cycle is below every step, and so impossible")
	}
}

func TestVerifyCountsStocksAndMaterial(t *testing.T) {
	racked := func() (instances.Instance, Plan) {
		in, p := cabinet()
		in.Stock, in.Stocks = instances.Size{}, []instances.Stock{{Size: instances.Size{Length: 9 * u, Width: 9 * u}}, {Size: in.Stock, Count: new(5)}}
		p.Patterns[0].Stock = 1
		p.Material, _ = instances.ParseAmount("1610") // 5 × 23 × 14
		return in, p
	}
	if in, p := racked(); p.Verify(in) != nil {
		t.Fatalf("the sound plan is refused: %v", p.Verify(in))
	}
	for want, spoil := range map[string]func(*instances.Instance, *Plan){
		"5 cut, 4 on hand":      func(in *instances.Instance, _ *Plan) { in.Stocks[1].Count = new(4) },
		"5 cut, 0 on hand":      func(in *instances.Instance, _ *Plan) { in.Stocks[1].Off = true },
		"runs past":             func(_ *instances.Instance, p *Plan) { p.Patterns[0].Stock = 0 },
		"names no stock":        func(_ *instances.Instance, p *Plan) { p.Patterns[0].Stock = 2 },
		"1610 of material, not": func(_ *instances.Instance, p *Plan) { p.Material = instances.Amount{} },
	} {
		in, p := racked()
		spoil(&in, &p)
		if err := p.Verify(in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
