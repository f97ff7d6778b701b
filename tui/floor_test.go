package tui

import (
	"strings"
	"testing"
)

func TestLabelsPTXAndDXFAreInTheExportMenu(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("e end enter enter e end up enter enter")
		if !strings.Contains(s.read("doors-3-cycles.dxf"), "POLYLINE") || !strings.Contains(s.read("doors-3-cycles.ptx"), "PARTS_REQ") {
			s.Error("the files are not what their names say")
		}
		s.press("e end up up enter down enter enter")
		s.sees("Wrote doors-3-cycles-labels.pdf: 14 labels for 7 panels in 3 cycles.")
		s.press("e end up up enter end enter 5x5 enter")
		s.sees("40x25 to 300x300")
		s.press("100x50 enter roll.csv enter")
		s.sees("labels are a PDF")
		s.press("roll enter")
		if !strings.Contains(s.read("doors-3-cycles-labels.pdf"), "612.00") || !strings.Contains(s.read("roll.pdf"), "283.46") {
			s.Error("the pages are not Letter and 100 mm wide")
		}

		s.open("rails.json")
		s.press("e end")
		s.sees("DXF panels only")
		s.press("enter")
		s.sees("DXF is for panels, and these are bars.")
	})
}

func TestOneExportHoldsEveryMaterial(t *testing.T) {
	story(t, func(s *session) {
		s.write("hall.json", "["+doors+","+rails+"]")
		s.open("hall.json")
		s.press("e")
		s.sees("The whole order first solves 1 more material")
		s.press("enter")
		s.sees("For 2 materials in ")
		s.misses("left out")
		s.press("esc m down enter end e")
		s.sees("The whole order 2 materials in 7 cycles", "This material 19 bars in 4 cycles")
		s.press("enter down down down down enter enter")
		if sheets := s.read("hall-plan.txt"); !strings.Contains(sheets, "7 panels in 3 cycles") || !strings.Contains(sheets, "19 bars in 4 cycles") {
			s.Errorf("the sheets are\n%s", sheets)
		}
		s.press("e enter end up enter enter")
		s.sees("Wrote hall-plan.ptx, but", "left out rails: PTX is for panels")
	})
}

func TestAnExportNamesTheMaterialThatHasNoPlan(t *testing.T) {
	story(t, func(s *session) {
		s.write("hall.json", "["+doors+","+strings.Replace(rails, `"stock": {"length": 1000}`, `"stocks": [{"length": 1000, "count": 1}]`, 1)+"]")
		s.open("hall.json")
		s.press("e enter")
		s.sees("For 7 panels in 3 cycles.", "left out: rails")
		s.press("enter enter")
		s.sees("Wrote hall-plan.pdf, but", "left out, for want of a plan: rails")
	})
}

func TestAnExportLeadsToTheMaterialThatLacksItsStock(t *testing.T) {
	story(t, func(s *session) {
		s.write("list.csv", twoMaterials)
		s.open("list.csv")
		s.press("1000x500 enter 2 ctrl+s e")
		s.sees("No plan yet for Ply, 6.", "▸ Go and plan Ply, 6", "This material")
		s.press("enter enter 4 ctrl+s e")
		s.sees("▸ The whole order 2 materials in")
	})
}

func TestSolvingForAnExportCanBeCancelled(t *testing.T) {
	story(t, func(s *session) {
		s.write("hall.json", "["+doors+","+rails+"]")
		s.open("hall.json")
		s.stall = true
		s.press("e enter")
		s.sees("Solving rails…")
		s.press("esc")
		s.misses("Export ─")
		s.stall = false
		s.press("m down enter")
		s.sees("◆ 3 20")
	})
}

func TestExportingEndsTheSearchSoThatThePlanStays(t *testing.T) {
	story(t, func(s *session) {
		s.linger = true
		s.open("rails.json")
		s.sees("of 5 s")
		s.press("e enter enter")
		s.sees("stopped")
	})
}

func TestBandsAreEditedTotalledAndAllowedForOnce(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("i")
		s.misses("Edge band")
		s.press("b ABS enter ABS enter Oak ctrl+s")
		s.sees("doors.json*", "480 400 14 fixed ABS: 2 long; Oak: 1 short", "ABS 13.44 m Oak 5.60 m")
		s.press("esc")
		s.goToSetting("Edge thickness")
		s.press("2 enter i")
		s.sees("478 396 14", "sizes as sawn")
		s.press("enter")
		s.sees("2 mm comes off for each band", "Length 480")
		s.press("ctrl+s")
		s.sees("478 396 14")
		s.press("b up Oak enter")
		s.sees("476 396 14")
		s.press("u u u")
		s.sees("480 400 14")
		s.misses("doors.json*")

		s.open("rails.json")
		s.press("i b")
		s.sees("these are bars")
	})
}

func TestSawTimeIsEstimatedSavedAndPrinted(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.misses("est. time")
		runs := len(s.asked())
		s.goToSetting("Cycle time")
		s.press("2min enter down right")
		s.sees("Cycle time 120 s", "‹ 5 s ›", "est. time")
		s.press("left")
		if s.sees("6 min"); len(s.asked()) != runs {
			s.Error("a time started a search")
		}
		s.press("s enter enter")
		s.open("doors-result.json")
		s.sees("6 min")
		s.press("e down down down down enter enter")
		if !strings.Contains(s.read("doors-3-cycles.txt"), "6 min, estimated from your 120 s a cycle") {
			s.Error("the sheets have no estimate")
		}
	})
}

func TestAPTXFilesOwnPlanStandsBesideTheFrontWhileThePartsAreItsOwn(t *testing.T) {
	story(t, func(s *session) {
		s.write("hall.ptx", "MATERIALS,1,1,OAK,Oak,18,2\nPARTS_REQ,1,1,DOOR,1,480,400,4,0,0,1\nBOARDS,1,1,B,1,1000,500,99999\nPATTERNS,1,1,1,0,4,2,2\n")
		s.open("hall.ptx")
		s.press("left")
		s.sees("4 ┤ ×", "× The file's plan: 4 panels in 2 cycles. Selected: -2 panels, -1 cycle.")
		s.press("i b ABS ctrl+s esc")
		s.goToSetting("Edge thickness")
		s.press("2 enter")
		s.sees("gives the sizes to saw")
		s.press("esc esc i enter tab tab tab 6 ctrl+s esc")
		s.misses("The file's plan")
	})
}
