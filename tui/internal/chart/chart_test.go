package chart

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"sawfront/instances"
	"sawfront/solve/plan"
	"sawfront/tui/internal/theme"
)

var front = []plan.Point{{Cycles: 20, Objects: 104}, {Cycles: 22, Objects: 102}, {Cycles: 25, Objects: 101}}

func TestStaircaseAboveItsBound(t *testing.T) {
	c := Chart{
		Series:   [][]plan.Point{front},
		Bounds:   plan.Bounds{{Cycles: 20, Objects: 103}, {Cycles: 21, Objects: 100}},
		Selected: front[1],
	}
	want := []string{
		"104 ┤ ●───────╮             ",
		"103 ┤ ·····   │             ",
		"102 ┤     ·   ◆───────────╮ ",
		"101 ┤     ·               ● ",
		"100 ┤     ················· ",
		"    └─┬───┬───┬───┬───┬───┬ ",
		"     20  21  22  23  24  25 ",
	}
	if got := ansi.Strip(c.View(theme.New(true), 28, 7).String()); got != strings.Join(want, "\n") {
		t.Errorf("got\n%s\nwant\n%s", got, strings.Join(want, "\n"))
	}
}

func TestMoneyGetsRoundTicksWithTheDecimalsThatTheyNeed(t *testing.T) {
	at := func(cycles int, price string) plan.Point {
		material, _ := instances.ParseAmount(price)
		return plan.Point{Objects: cycles, Cycles: cycles, Material: material}
	}
	c := Chart{Series: [][]plan.Point{{at(1, "10.5"), at(2, "9.5"), at(3, "8.5")}}, Value: instances.Amount.Float}
	want := []string{
		"10.5 ┤ ●───╮    ",
		"10.0 ┤     │    ",
		" 9.5 ┤     ●───╮",
		" 9.0 ┤         │",
		" 8.5 ┤         ●",
		"     └─┬───┬───┬",
		"       1   2   3",
	}
	if got := ansi.Strip(c.View(theme.New(true), 16, 7).String()); got != strings.Join(want, "\n") {
		t.Errorf("got\n%s\nwant\n%s", got, strings.Join(want, "\n"))
	}
}

func TestClickChoosesTheNearestPoint(t *testing.T) {
	chosen := -1
	c := Chart{Series: [][]plan.Point{front}, Click: func(_, point int) { chosen = point }}
	c.View(theme.New(true), 28, 6).Click(15, 1)
	if chosen != 1 {
		t.Errorf("chose point %d, want 1", chosen)
	}
}

func TestAnyFrontFitsAnySize(t *testing.T) {
	random, look := rand.New(rand.NewPCG(1, 2)), theme.New(true)
	for range 300 {
		points, scale := make([]plan.Point, 1+random.IntN(20)), 1<<random.IntN(24)
		for i := range points {
			points[i] = plan.Point{Objects: 1 + random.IntN(scale), Cycles: 1 + random.IntN(scale)}
		}
		points = plan.Nondominated(points)
		c := Chart{Series: [][]plan.Point{points}, Bounds: plan.Bounds{{Objects: 1, Cycles: 1}}, Selected: points[0]}
		if random.IntN(2) == 0 {
			unit := math.Pow10(random.IntN(18) - 9)
			c.Value = func(a instances.Amount) float64 { return a.Float() * unit }
		}
		width, height := 30+random.IntN(100), 4+random.IntN(30)
		view := c.View(look, width, height)
		if view.Width() != width || view.Height() != height || strings.Count(view.String(), SelectedMark) != 1 {
			t.Fatalf("%v in %d × %d:\n%s", points, width, height, view)
		}
	}
}
