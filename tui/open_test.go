package tui

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sawfront/internal/store"
)

func TestPickerOpensFilesFoldersAndExamples(t *testing.T) {
	story(t, func(s *session) {
		if err := os.Mkdir("old", 0o700); err != nil {
			s.Fatal(err)
		}
		s.write("old/broken.json", `{"items": [`)
		s.open("rails.json")
		s.press("o")
		s.sees("▸ rails.json")
		s.press("home down enter down enter")
		s.sees("! broken.json")
		s.press("backspace")
		s.sees("▸ old")
		s.press("down enter")
		s.sees("doors.json", "◆ 3 7")
		s.press("o t missing.csv enter")
		s.sees("missing.csv")
		s.press("esc")
		s.click("windows")
		s.click("windows")
		s.sees("sawfront windows", "Bars against saw cycles")
	})
}

func TestUnreadableFileIsAnErrorBeforeTheTerminalIsTouched(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := Run(t.Context(), Config{Path: "missing.csv"}); err == nil || !strings.Contains(err.Error(), "missing.csv") {
		t.Errorf("got %v, want an error that names the file", err)
	}
}

func TestMissingStockAndCapacityAreAskedFor(t *testing.T) {
	story(t, func(s *session) {
		s.write("list.csv", "label,length,width,quantity\nDoor,480,400,14\n")
		s.open("list.csv")
		s.sees("list.csv does not say the size of the stock")
		s.press("esc")
		s.sees("No stock size yet. Press enter")
		s.press("enter 100x50 enter many ctrl+s")
		s.sees("“many” is not max or a whole number")
		s.press("3 ctrl+s")
		s.sees("row 2: Door (480 × 400) does not fit")
		s.press("up 1000x500 ctrl+s")
		s.sees("◆ 3 7")
	})
}

func TestColumnsAreAssignedInAPreview(t *testing.T) {
	story(t, func(s *session) {
		s.write("odd.csv", "aaa,bbb,ccc\nRail,7,430\nSlat,5,200\n")
		s.open("odd.csv")
		s.sees("Columns of odd.csv", "aaa bbb ccc", "Rail 7 430")
		s.press("enter")
		s.sees("Choose the column that holds the length first")
		s.press("right right down left down down left down down enter 1000 enter 4 ctrl+s i")
		s.sees("A Rail 430 7", "B Slat 200 5")
	})
}

func TestFileCanBeReadAgainAnotherWay(t *testing.T) {
	story(t, func(s *session) {
		s.write("list.csv", "label,length,rough,quantity\nRail,430,450,7\n")
		s.open("doors.json")
		s.press("o down r tab right tab tab length enter")
		s.sees("! “length”")
		s.press("length=rough enter 1m enter 4 ctrl+s i")
		s.sees("A Rail 450 7", "sizes in mm")
		s.press("esc r enter up length=2 enter")
		s.sees("▸ Stock 1000 ", "Saw capacity 4") // offered from the first reading
		s.press("ctrl+s i")
		s.sees("A Rail 430 7")
	})
}

func TestDoubtfulDecimalMarkIsAskedFor(t *testing.T) {
	story(t, func(s *session) {
		s.write("list.csv", "label;length;quantity\nRail;1,250;4\nSlat;2.500;3\n")
		s.open("list.csv")
		s.sees("▸ Decimal mark ‹ guess ›", `row 2: the length "1,250"`)
		s.misses("--decimal")
		s.press("ctrl+s")
		s.sees("▸ Decimal mark ‹ guess ›")
		s.press("left ctrl+s 6000 enter 4 ctrl+s i")
		s.sees("A Rail 1.25 4", "B Slat 2500 3")
	})
}

func TestAnotherSheetOfAWorkbookCanBeChosen(t *testing.T) {
	story(t, func(s *session) {
		book := excelize.NewFile()
		for sheet, part := range map[string][]any{"Sheet1": {"Rail", 430, 7}, "Extras": {"Slat", 200, 5}} {
			_, err := book.NewSheet(sheet)
			if err := errors.Join(err,
				book.SetSheetRow(sheet, "A1", &[]any{"label", "length", "quantity"}), book.SetSheetRow(sheet, "A2", &part)); err != nil {
				s.Fatal(err)
			}
		}
		if err := book.SaveAs("list.xlsx"); err != nil {
			s.Fatal(err)
		}
		config := Config{Path: "list.xlsx"}
		config.Read.Stock, config.Read.Capacity = "1000", "4"
		s.start(config)
		s.press("r enter")
		s.sees("▸ Sheet", `"Extras"`)
		s.press("Spares ctrl+s")
		s.sees("▸ Sheet Spares", `no sheet "Spares"`)
		s.press("Extras ctrl+s i")
		s.sees("A Slat 200 5")
	})
}

func TestStockIsAskedForInTheUnitOfTheList(t *testing.T) {
	story(t, func(s *session) {
		s.write("list.csv", "label,length (in),width (in),quantity\nDoor,30,11 1/4,14\n")
		s.open("list.csv")
		s.sees("Sizes are in inches.", "length x width: 96x48")
	})
}

const twoMaterials = `label,length,width,quantity,material,thickness
Door,480,400,14,Oak,20
Back,900,450,6,Ply,6
Total,,,20,,
`

func TestEachMaterialKeepsItsSettingsAndFront(t *testing.T) {
	story(t, func(s *session) {
		s.write("list.csv", twoMaterials)
		s.open("list.csv")
		s.press("1000x500 enter enter 60 ctrl+s")
		s.sees("Oak, 20 (1 of 2)", "Saw capacity 3", "◆ 3 7")
		s.press("m down enter")
		s.sees("Stock 1000 × 500", "or saw height 60") // offered from the first material
		s.press("ctrl+s -")
		s.sees("Ply, 6 (2 of 2)", "Saw capacity 9", "◆ 1 6")
		runs := len(s.asked())
		s.press("m up enter")
		if s.sees("Saw capacity 3", "◆ 3 7"); len(s.asked()) != runs {
			s.Error("going back to a material solved it again")
		}
		s.press("r")
		s.sees("How list.csv was read", "row 4")
	})
}

func TestWarningStaysUntilTheNotesAreRead(t *testing.T) {
	story(t, func(s *session) {
		config := Config{Path: "list.csv"}
		config.Read.Stock, config.Read.Capacity, config.Read.Thickness = "1000x500", "3", "18"
		s.write("list.csv", strings.ReplaceAll(twoMaterials, "Ply", "Oak"))
		s.start(config)
		s.press("+ left")
		s.sees("! Check (r):", "different thicknesses")
		s.press("r esc")
		s.misses("Check (r)")
	})
}

func TestResultHoldsMaterialsThatWereNeverShown(t *testing.T) {
	story(t, func(s *session) {
		s.write("list.csv", twoMaterials)
		config := Config{Path: "list.csv"}
		config.Read.Stock, config.Read.Capacity = "1000x500", "3"
		s.start(config)
		s.press("s enter enter")
		jobs, err := store.Source{Path: "list-result.json"}.Results(s.Context())
		if err != nil || len(jobs) != 2 || jobs[1].Front[0].Objects != 6 {
			s.Errorf("got %+v, %v; want both materials, the second with 6 panels", jobs, err)
		}
	})
}
