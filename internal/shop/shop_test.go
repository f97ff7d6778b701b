package shop

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/solve/plan"
)

const mm = instances.Whole

// cabinet is a plan small enough to check on paper: five 100 × 60 panels, with a kerf of 2 and a trim of 1.
// A strip 30 wide holds two sides and a narrower shelf; a strip 10 wide holds a turned shelf.
func cabinet() (instances.Instance, plan.Plan) {
	in := instances.Instance{
		Stock: instances.Size{Length: 100 * mm, Width: 60 * mm}, Capacity: 2, Kerf: 2 * mm, Trim: mm,
		Items: []instances.Item{
			{Label: "Side", Length: 40 * mm, Width: 30 * mm, Demand: 10},
			{Label: "Shelf", Length: 10 * mm, Width: 20 * mm, Demand: 3},
		},
	}
	pattern := plan.Pattern{Objects: 5, Cycles: 3, FirstCut: instances.AlongLength, Pieces: []plan.Piece{
		{Item: 0, X: 1 * mm, Y: 1 * mm, Length: 40 * mm, Width: 30 * mm},
		{Item: 0, X: 43 * mm, Y: 1 * mm, Length: 40 * mm, Width: 30 * mm},
		{Item: 1, X: 85 * mm, Y: 1 * mm, Length: 10 * mm, Width: 20 * mm},
		{Item: 1, X: 1 * mm, Y: 33 * mm, Length: 20 * mm, Width: 10 * mm},
	}}
	return in, plan.Plan{Point: plan.Point{Objects: 5, Cycles: 3}, Patterns: []plan.Pattern{pattern}}
}

func TestCuts(t *testing.T) {
	in, p := cabinet()
	var got []string
	for _, cut := range Cuts(in, p.Patterns[0]) {
		got = append(got, fmt.Sprintf("%s %s %s", cut.Action, cut.Measure(in), cut.Note))
	}
	want := []string{
		"Trim 1 off the top edge",
		"Rip 30 strip 1:", "Trim 1 off the left end", "Cut 2 × 40 A Side", "Cut 10 B Shelf", "Trim to 20 B Shelf",
		"Rip 10 strip 2:", "Trim 1 off the left end", "Cut 20 B Shelf (turned)",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestCutsInThreeStagesSayWhenToTurn(t *testing.T) {
	in, p := cabinet()
	in.Stages, in.Items[1].Width = instances.ThreeStages, 8*mm
	pattern := p.Patterns[0]
	pattern.Pieces = []plan.Piece{
		pattern.Pieces[0],
		{Item: 1, X: 43 * mm, Y: 1 * mm, Length: 10 * mm, Width: 8 * mm},
		{Item: 1, X: 43 * mm, Y: 11 * mm, Length: 10 * mm, Width: 8 * mm},
		{Item: 1, X: 43 * mm, Y: 21 * mm, Length: 8 * mm, Width: 10 * mm},
	}
	var got []string
	for _, cut := range Cuts(in, pattern) {
		got = append(got, fmt.Sprintf("%d %s %s %s", cut.Depth, cut.Action, cut.Measure(in), cut.Note))
	}
	want := []string{
		"0 Trim 1 off the top edge", "0 Rip 30 strip 1; turn it:", "1 Trim 1 off the left end", "1 Cut 40 A Side",
		"1 Section 10 turn it:", "2 Recut 2 × 8 B Shelf", "2 Recut 10 B Shelf (turned)", "2 Trim to 8 B; turn it first",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestFigures(t *testing.T) {
	in, p := cabinet()
	got := FiguresOf(in, p)
	// The pieces cover 2800 of 6000. Below the second strip, which ends at 43, lie a kerf, 14 and the trim.
	offcut := Offcut{X: mm, Y: 45 * mm, Length: 98 * mm, Width: 14 * mm}
	if math.Abs(got.Waste-3200.0/6000) > 1e-12 || math.Abs(got.Yield-12600.0/30000) > 1e-12 || got.Cuts != 3*10 ||
		got.Surplus != 7 || got.AverageStack != 5.0/3 || got.Offcut != offcut {
		t.Errorf("got %+v", got)
	}
	if spares := Spares(in, p)[0]; !slices.Equal(spares, []int{0, 0, 2, 5}) {
		t.Errorf("the 7 spare shelves are at %v", spares)
	}
	if yields := Yields(p.Patterns[0]); !slices.Equal(yields, []Yield{{0, 2}, {1, 2}}) {
		t.Errorf("yields %v", yields)
	}
}

func TestOffcutOfABar(t *testing.T) {
	in := instances.Instance{Stock: instances.Size{Length: 100 * mm}, Kerf: 3 * mm, Trim: 5 * mm}
	for length, want := range map[instances.Length]instances.Length{60 * mm: 27 * mm, 87 * mm: 0, 90 * mm: 0} {
		pattern := plan.Pattern{Pieces: []plan.Piece{{X: 5 * mm, Length: length}}}
		if got := Tree(in, pattern).LargestLeftover().Length; got != want {
			t.Errorf("a piece of %v leaves %v, want %v", length, got, want)
		}
	}
}

func TestCyclesFollowTheirPatterns(t *testing.T) {
	p := plan.Plan{Patterns: []plan.Pattern{{Objects: 14, Cycles: 3}, {Objects: 6, Cycles: 1}}}
	for _, want := range []Cycle{{1, 0, 6, 0}, {2, 0, 6, 6}, {3, 0, 2, 12}, {4, 1, 6, 14}} {
		if got, ok := CycleAt(p, 6, want.Number); !ok || got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	for _, number := range []int{0, 5} {
		if got, ok := CycleAt(p, 6, number); ok {
			t.Errorf("cycle %d is %+v", number, got)
		}
	}
	if first := FirstCycle(p, 1); first != 4 {
		t.Errorf("the second pattern starts in cycle %d", first)
	}
}

func frontOf(points ...plan.Point) plan.Front {
	var front plan.Front
	for _, point := range points {
		front = append(front, plan.Plan{Point: point})
	}
	return front
}

func TestCheapest(t *testing.T) {
	// At 10 a panel, the first step saves 40 for one cycle and the second 10 for two.
	front := frontOf(plan.Point{Objects: 25, Cycles: 5}, plan.Point{Objects: 21, Cycles: 6}, plan.Point{Objects: 20, Cycles: 8})
	for cycle, want := range map[float64]string{
		0:  "2 200.00 while a cycle costs up to 5.00",
		5:  "2 240.00 while a cycle costs up to 5.00",
		6:  "1 246.00 while a cycle costs from 5.00 to 40.00",
		41: "0 455.00 while a cycle costs 40.00 or more",
	} {
		c, _ := Prices{Object: 10, Cycle: cycle}.For(instances.Instance{}).Cheapest(front)
		if got := fmt.Sprint(c.Index, " ", Money(c.Cost), " ", c.Range()); got != want {
			t.Errorf("a cycle at %g: got %q, want %q", cycle, got, want)
		}
	}
	if _, ok := (Prices{}).For(instances.Instance{}).Cheapest(front); ok {
		t.Error("a plan is the cheapest without prices")
	}
}

func TestTheCheapestChangesExactlyAtTheEndsOfItsRange(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		points := make([]plan.Point, 12)
		for i := range points {
			points[i] = plan.Point{Objects: 1 + random.IntN(99), Cycles: 1 + random.IntN(30)}
		}
		front := frontOf(plan.Nondominated(points)...)
		prices := Prices{Object: 1 + 20*random.Float64(), Cycle: 100 * random.Float64()}
		choice, _ := prices.For(instances.Instance{}).Cheapest(front)
		const nudge = 1e-6
		for _, cost := range []float64{choice.From - nudge, choice.From + nudge, choice.To - nudge, choice.To + nudge} {
			if prices.Cycle = cost; prices.Validate() != nil {
				continue
			}
			beaten := slices.ContainsFunc(front, func(p plan.Plan) bool {
				rates := prices.For(instances.Instance{})
				return rates.Cost(p.Point) < rates.Cost(front[choice.Index].Point)
			})
			if inside := choice.From < cost && cost < choice.To; inside == beaten {
				t.Fatalf("%v at %+v: %+v", front.Points(), prices, choice)
			}
		}
	}
}

func TestWords(t *testing.T) {
	in, p := cabinet()
	loose := in
	loose.Stages, loose.FirstCut, loose.MaxSurplus = instances.ThreeStages, instances.AnyWay, &instances.Surplus{Amount: 5, Percent: true}
	standing := func(objects, cycles int) string {
		return Standing(in, plan.Bounds{{Objects: objects, Cycles: cycles}}, p)
	}
	for _, c := range [][2]string{
		{Letter(0) + Letter(25) + " " + Letter(26) + " " + Letter(701) + " " + Letter(702), "AZ AA ZZ AAA"},
		{Amount(instances.Instance{}, plan.Point{Objects: 2, Cycles: 1}), "2 bars in 1 cycle"},
		{Step(in, plan.Point{Objects: 9, Cycles: 2}, p.Point), "1 more cycle saves 4 panels"},
		{StacksOf(plan.Pattern{Objects: 14}, 6).String(), "6 + 6 + 2"},
		{StacksOf(plan.Pattern{Objects: 242}, 6).String(), "40 × 6 + 2"},
		{standing(4, 3), "at most 1 panel"},
		{standing(3, 2), "at most 2 panels or 1 cycle"},
		{Rules(in), "two stages, strips along the length"},
		{Rules(loose), "three stages, strips either way, surplus up to 5%"},
		{Rules(instances.Instance{}), ""},
		{Standing(in, nil, p), "not proven"},
		{Safe("Côté\t棚\x1b[2J\u009b\u202e\xff"), "Côté 棚\uFFFD[2J\uFFFD\uFFFD\uFFFD"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
