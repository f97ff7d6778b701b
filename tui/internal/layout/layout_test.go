package layout

import (
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"sawfront/tui/internal/theme"
)

func expect(t *testing.T, got Block, want ...string) {
	t.Helper()
	if text := ansi.Strip(got.String()); text != strings.Join(want, "\n") {
		t.Errorf("got\n%s\nwant\n%s", text, strings.Join(want, "\n"))
	}
}

func TestClicksFollowTheirBlock(t *testing.T) {
	var clicks []int
	button := Text("ok").OnClickAt(func(x, _ int) { clicks = append(clicks, x) })
	screen := Stack(Text("top"), Beside(Text("側"), Frame{Title: "T"}.Around(button, 7, 3)))
	expect(t, screen, "top", "側╭ T ──╮", "  │ ok  │", "  ╰─────╯")
	for _, at := range [][2]int{{3, 2}, {5, 2}, {6, 2}, {5, 1}} {
		screen.Click(at[0], at[1])
	}
	screen.Fit(5, 4).Click(5, 2)
	if len(clicks) != 1 || clicks[0] != 1 {
		t.Errorf("clicks arrived at %v, want one at 1", clicks)
	}
}

func TestOverlaySplitsNoWideCharacter(t *testing.T) {
	expect(t, Overlay(Text("側側側側"), Text("ab")), "側 ab 側")
}

func TestNarrowTableDropsSpareColumnsThenShortensText(t *testing.T) {
	table := Table{
		Columns: []Column{{Title: "part", Left: true}, {Title: "n"}, {Title: "spare", Spare: 1}},
		Rows:    1000,
		Cursor:  500,
		Row:     func(n int) []string { return []string{"Drawer front", strconv.Itoa(n), "x"} },
	}
	look := theme.New(true)
	expect(t, table.View(look, 26, 3), "  part            n  spare", "  Drawer front  499      x", "▸ Drawer front  500      x")
	expect(t, table.View(look, 14, 2), "  part       n", "▸ Drawer…  500")
}

func TestNarrowColumnTakesTheRoomOfAWideOne(t *testing.T) {
	table := Table{
		Columns: []Column{{Title: "n"}, {Title: "x", Spare: 2}, {Title: "a long sentence", Spare: 1}},
		Rows:    1,
		Row:     func(int) []string { return []string{"1", "2", "3"} },
	}
	expect(t, table.View(theme.New(true), 8, 2), "  n  x  ", "▸ 1  2  ")
}
