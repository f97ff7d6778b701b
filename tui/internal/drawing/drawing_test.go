package drawing

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"sawfront/instances"
	"sawfront/solve/plan"
	"sawfront/tui/internal/theme"
)

func piece(item int, x, y, length, width instances.Length) plan.Piece {
	return plan.Piece{Item: item, X: x, Y: y, Length: length, Width: width}
}

func captioned(d Drawing, captions ...Caption) Drawing {
	d.Caption = func(n int) Caption { return captions[d.Pieces[n].Item] }
	return d
}

func TestPanelKeepsItsProportions(t *testing.T) {
	d := captioned(Drawing{
		Stock:  instances.Size{Length: 300, Width: 120},
		Pieces: []plan.Piece{piece(0, 0, 0, 120, 60), piece(0, 120, 0, 120, 60), piece(1, 0, 60, 40, 40)},
	}, Caption{Letter: "A", Name: "側板", Size: "120 × 60"}, Caption{Letter: "B", Marks: "+", Name: "Block", Size: "40 × 40"})
	want := strings.TrimSpace(`
┌───────────┬───────────┬─────┐
│  A 側板   │  A 側板   │░░░░░│
│ 120 × 60  │ 120 × 60  │░░░░░│
├───┬───────┴───────────┘░░░░░│
│B+ │░░░░░░░░░░░░░░░░░░░░░░░░░│
├───┘░░░░░░░░░░░░░░░░░░░░░░░░░│
└─────────────────────────────┘`)
	for _, room := range [][2]int{{31, 7}, {31, 50}, {200, 7}} {
		if got := ansi.Strip(d.Outlined(theme.New(true), room[0], room[1]).String()); got != want {
			t.Errorf("in %v cells:\n%s\nwant\n%s", room, got, want)
		}
	}
}

func TestThreeStages(t *testing.T) {
	d := captioned(Drawing{
		Stock:  instances.Size{Length: 300, Width: 120},
		Pieces: []plan.Piece{piece(0, 0, 0, 120, 100), piece(1, 120, 0, 100, 40), piece(2, 120, 40, 60, 40)},
	}, Caption{Letter: "A"}, Caption{Letter: "B"}, Caption{Letter: "C"})
	want := strings.TrimSpace(`
┌───────────┬─────────┬───────┐
│           │   B     │░░░░░░░│
│     A     ├─────┬───┘░░░░░░░│
│           │ C   │░░░░░░░░░░░│
│           ├─────┘░░░░░░░░░░░│
├───────────┘░░░░░░░░░░░░░░░░░│
└─────────────────────────────┘`)
	if got := ansi.Strip(d.Outlined(theme.New(true), 31, 7).String()); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestBarOnOneRow(t *testing.T) {
	d := captioned(Drawing{
		Stock:  instances.Size{Length: 300},
		Kerf:   10,
		Pieces: []plan.Piece{piece(0, 0, 0, 130, 0), piece(1, 140, 0, 50, 0), piece(2, 200, 0, 10, 0)},
	}, Caption{Letter: "A", Name: "Rail", Size: "130"}, Caption{Letter: "B", Name: "Stile", Size: "50"}, Caption{Letter: "C", Size: "10"})
	const want = "│ A Rail 130  │B 50 │C│░░░░░░░│"
	if got := ansi.Strip(d.Row(theme.New(false), 31)); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
