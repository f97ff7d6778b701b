package shop

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/solve/plan"
)

func TestOutputsComeCycleByCycleAndPlaceByPlace(t *testing.T) {
	in, p := cabinet()
	in.MinOffcut = instances.Size{Length: 90 * mm, Width: 10 * mm}
	cycles := make([]string, p.Cycles)
	for out := range Outputs(in, p) {
		cycles[out.Cycle-1] += strings.TrimPrefix(out.Code(0), "1-") + " "
	}
	// Three shelves are ordered: the first three from the first strip. The others count on from 4.
	want := []string{
		"A-1 A-2 A-3 A-4 B-1 B-2 B-4 B-5 X1-1 X1-2 ",
		"A-5 A-6 A-7 A-8 B-3 B-6 B-7 B-8 X1-3 X1-4 ",
		"A-9 A-10 B-9 B-10 X1-5 ",
	}
	if !slices.Equal(cycles, want) {
		t.Errorf("got  %q\nwant %q", cycles, want)
	}
}

func TestEdges(t *testing.T) {
	door := instances.Item{Length: 400 * mm, Width: 700 * mm, Demand: 10, Edges: [4]string{"ABS", "ABS", "Oak", ""}}
	if got := EdgesOf(door, door.Length, door.Width); got != (Edges{Left: "ABS", Right: "ABS", Bottom: "Oak"}) {
		t.Errorf("upright, the door has %+v", got)
	}
	if got := EdgesOf(door, door.Width, door.Length); got != (Edges{Top: "ABS", Bottom: "ABS", Left: "Oak"}) {
		t.Errorf("lying, the door has %+v", got)
	}
	in := instances.Instance{Unit: instances.Millimetres, Items: []instances.Item{door}}
	if got := fmt.Sprint(Banding(door), Bands(in, in)); got != "ABS: 2 long; Oak: 1 short[{ABS 28 m} {Oak 8 m}]" {
		t.Errorf("got %s", got)
	}
}

func TestTiming(t *testing.T) {
	timing := Timing{Cycle: 90 * time.Second, Cut: 15 * time.Second}
	if got := timing.Words(3, 30) + ", " + timing.Words(3, 31) + ", " + timing.Basis(); got != "12 min, 13 min, 90 s a cycle and 15 s a cut" {
		t.Errorf("got %s", got)
	}
}

func TestAgainstPrior(t *testing.T) {
	in, _ := cabinet()
	front := frontOf(plan.Point{Objects: 9, Cycles: 3}, plan.Point{Objects: 7, Cycles: 5})
	for want, prior := range map[string]plan.Point{
		"10 panels in 4 cycles. The plan of 3 cycles saves 1 panel and 1 cycle.": {Objects: 10, Cycles: 4},
		"7 panels in 5 cycles. A plan here equals that.":                         {Objects: 7, Cycles: 5},
		"8 panels in 4 cycles. No plan here is as good in both.":                 {Objects: 8, Cycles: 4},
	} {
		if got := AgainstPrior(in, front, prior); !strings.HasSuffix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
