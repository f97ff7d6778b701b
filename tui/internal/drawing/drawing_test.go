package drawing

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"sawfront/instances"
	"sawfront/solve/plan"
	"sawfront/tui/internal/theme"
)

const u = instances.Whole

func item(label string, length, width instances.Length) instances.Item {
	return instances.Item{Label: label, Length: length * u, Width: width * u}
}

func piece(item int, x, y, length, width instances.Length) plan.Piece {
	return plan.Piece{Item: item, X: x * u, Y: y * u, Length: length * u, Width: width * u}
}

func panel(items ...instances.Item) instances.Instance {
	return instances.Instance{Stock: instances.Size{Length: 300 * u, Width: 120 * u}, Items: items}
}

func drawn(in instances.Instance, pieces ...plan.Piece) Drawing {
	return Of(in, plan.Pattern{Pieces: pieces}, make([]int, len(pieces)))
}

func shows(t *testing.T, d Drawing, width, height int, want string) {
	t.Helper()
	if got := ansi.Strip(d.Outlined(theme.New(true), width, height).String()); got != strings.TrimSpace(want) {
		t.Errorf("in %d × %d cells:\n%s\nwant%s", width, height, got, want)
	}
}

func TestPanelKeepsItsProportions(t *testing.T) {
	in := panel(item("側板", 120, 60), item("Block", 40, 40))
	d := drawn(in, piece(0, 0, 0, 120, 60), piece(0, 120, 0, 120, 60), piece(1, 0, 60, 40, 40))
	d.spares[2] = 1
	for _, room := range [][2]int{{31, 7}, {31, 50}, {200, 7}} {
		shows(t, d, room[0], room[1], `
┌───────────┬───────────┬─────┐
│  A 側板   │  A 側板   │░░░░░│
│ 120 × 60  │ 120 × 60  │░░░░░│
├───┬───────┴───────────┘░░░░░│
│B+ │░░░░░░░░░░░░░░░░░░░░░░░░░│
├───┘░░░░░░░░░░░░░░░░░░░░░░░░░│
└─────────────────────────────┘`)
	}
}

func TestThreeStagesAndAnOffcut(t *testing.T) {
	in := panel(item("", 120, 100), item("", 80, 40), item("", 40, 60))
	in.Stages, in.MinOffcut = instances.ThreeStages, instances.Size{Length: 50 * u}
	shows(t, drawn(in, piece(0, 0, 0, 120, 100), piece(1, 120, 0, 80, 40), piece(2, 120, 40, 60, 40)), 31, 7, `
┌───────────┬───────┬─────────┐
│           │   B   │·········│
│     A     ├─────┬─┤·offcut··│
│ 120 × 100 │ C↻  │░│100 × 100│
│           ├─────┘░│·········│
├───────────┘░░░░░░░└─────────┤
└─────────────────────────────┘`)
}

func TestBandsTurnWithTheirPiece(t *testing.T) {
	in := panel(item("", 120, 80))
	in.Items[0].Edges = [4]string{"long", "", "short", ""}
	shows(t, drawn(in, piece(0, 0, 0, 120, 80), piece(0, 120, 0, 80, 120)), 31, 7, `
┌───────────┬───────┬─────────┐
│▏          │      ▕│░░░░░░░░░│
│▏    A     │      ▕│░░░░░░░░░│
│▏▁▁▁▁▁▁▁▁▁▁│  A↻  ▕│░░░░░░░░░│
├───────────┤      ▕│░░░░░░░░░│
│░░░░░░░░░░░│▁▁▁▁▁▁▕│░░░░░░░░░│
└───────────┴───────┴─────────┘`)
}

func TestBarOnOneRow(t *testing.T) {
	in := instances.Instance{
		Stock: instances.Size{Length: 300 * u}, Kerf: 10 * u,
		Items: []instances.Item{item("Rail", 130, 0), item("Stile", 50, 0), item("", 10, 0)},
	}
	for least, want := range map[instances.Length]string{
		0:      "│ A Rail 130  │B 50 │C│░░░░░░░│",
		80 * u: "│ A Rail 130  │B 50 │C│offcut·│",
	} {
		in.MinOffcut.Length = least
		d := drawn(in, piece(0, 0, 0, 130, 0), piece(1, 140, 0, 50, 0), piece(2, 200, 0, 10, 0))
		if got := ansi.Strip(d.Row(theme.New(false), 31)); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}
