package tui

import (
	"fmt"
	"strings"
	"testing"

	"sawfront/instances"
)

func TestPanelPlanShowsDrawingCutsAndStacks(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("enter")
		s.sees("7 panels in 3 cycles", "Pattern 1 of 1", "A Door │ A Door", "480 × 400", "waste 23.2%",
			"Rip 400", "Cut 2 × 480", "Cycles 1–2 ▇▇▇ 3 of 3", "Cycle 3 ▇·· 1 of 3")
		s.resize(140, 40)
		s.sees("1 7 3 3 + 3 + 1 23.2% 2 A")
		s.press("+")
		s.sees("7 panels in 2 cycles", "4 + 3")
		s.press("tab")
		s.sees("A Door 480 × 400 14 14")
		s.press("esc")
		s.sees("Panels against saw cycles")
	})
}

func TestBarPlanShowsEveryPattern(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.press("home enter down")
		s.sees("22 bars in 2 cycles", "▸ 2", "Cycle 2", "A Rail 430", "+ surplus")
		s.press("] ]")
		s.sees("19 bars in 4 cycles · plan 3 of 3")
	})
}

func TestLongCutListScrolls(t *testing.T) {
	story(t, func(s *session) {
		var items []string
		for n := range 20 {
			items = append(items, fmt.Sprintf(`{"length": %d, "demand": 1}`, 120-n))
		}
		s.write("long.json", `{"stock": {"length": 6000}, "capacity": 1, "items": [`+strings.Join(items, ",")+`]}`)
		s.open("long.json")
		s.press("x")
		s.sees("Cut 120", "↓ 8 more")
		s.misses("Cut 101")
		s.press(strings.Repeat("down ", 30))
		s.sees("Cut 101", "8 above")
		s.press("up")
		s.sees("↓ 1 more")
	})
}

func TestANarrowCutListStillSaysWhenToTurn(t *testing.T) {
	story(t, func(s *session) {
		// Two equal strips, each with a side and a section of three shelves, of which two are turned and trimmed.
		var pieces []string
		for _, y := range []float64{10, 1110.5} {
			pieces = append(pieces, fmt.Sprintf(`{"item": 0, "x": 10, "y": %v, "length": 1000, "width": 1100.5},
				{"item": 1, "x": 1010, "y": %[1]v, "length": 400, "width": 300.5},
				{"item": 1, "x": 1010, "y": %v, "length": 300.5, "width": 400},
				{"item": 1, "x": 1010, "y": %v, "length": 300.5, "width": 400}`, y, y+300.5, y+700.5))
		}
		s.write("saved.json", `{"version": 2, "capacity": 1, "method": "auto", "engine": "builtin",
			"instance": {"stock": {"length": 2000, "width": 2300}, "capacity": 1, "trim": 10, "stages": 3, "items": [
				{"length": 1000, "width": 1100.5, "demand": 2}, {"label": "Loose shelf", "length": 400, "width": 300.5, "demand": 6}]},
			"front": [{"objects": 1, "cycles": 1, "patterns": [
				{"objects": 1, "cycles": 1, "first_cut": "length", "pieces": [`+strings.Join(pieces, ",")+`]}]}]}`)
		s.open("saved.json")
		s.press("x")
		s.sees("Rip 2 × 1100.5 turn each:", "Trim 10 top edge", "Recut 2 × 400 B↻ Loose shelf", "Trim to 2 × 300.5 turn first")
		s.resize(160, 40)
		s.sees("Rip 2 × 1100.5 strips 1 to 2; turn each:", "Recut 2 × 400 B Loose shelf (turned)", "Trim to 2 × 300.5 B; turn each first")
	})
}

func TestOperatorGoesThroughEveryCycle(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("x backspace")
		s.sees("Cycle 1 of 3: stack 3 panels", "new set-up", "Trim 10", "Rip 400", "Cut 2 × 480", "6 × A Door · 480 × 400")
		s.press("space")
		s.sees("Cycle 2 of 3", "as before", "3 of 7 panels cut", "Next: 1 panel, the same pattern.")
		s.press("space")
		s.sees("Cycle 3 of 3: stack 1 panel", "2 × A Door", "last cycle")
		s.press("space space")
		s.sees("All cut: 7 panels in 3 cycles")
		s.press("backspace")
		s.sees("Cycle 3 of 3")
		s.press("g 4 enter")
		s.sees("the plan has cycles 1 to 3")
		s.press("2 enter")
		s.sees("Cycle 2 of 3")
	})
}

func TestPlanAtTheSawOutlivesNewSettings(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("x space esc x")
		s.sees("Cycle 2 of 3")
		s.press("esc +")
		s.sees("At the saw: cycle 2 of the plan with 7 panels in 3 cycles")
		s.press("x enter")
		s.sees("Cycle 2 of 3: stack 3 panels")
		s.press("esc x down enter")
		s.sees("Cycle 1 of 2: stack 4 panels")
	})
}

func TestPlanAtTheSawShowsItsOwnStockAndWhatHasChanged(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("x space s enter enter")
		s.misses("changed")
		s.start(Config{Path: "doors-result.json", Read: instances.ReadOptions{Overrides: instances.Overrides{Stock: "900x450", Kerf: "40"}}})
		for _, keys := range []string{"", "space", "g"} {
			s.press(keys)
			s.sees("doors-result.json", "· 1000 × 500 mm", "Settings have changed: stock and kerf. This plan is cut as it was begun.")
			s.misses("900 × 450")
		}
		s.press("esc esc")
		s.sees("· 900 × 450 mm")
	})
}
