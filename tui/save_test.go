package tui

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/store"
)

func TestExportWritesEachFormat(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		for row, file := range []struct{ keys, name, content string }{
			{"enter", "doors-3-cycles.pdf", "595.28"}, {"letter enter", "letter.pdf", "612.00"},
			{"enter", "doors-3-cycles.svg", "<svg"}, {"enter", "doors-3-cycles.csv", "Door"}, {"enter", "doors-3-cycles.txt", "2 × 480"},
		} {
			s.press("e " + strings.Repeat("down ", row) + "enter " + file.keys)
			s.sees("Wrote " + file.name + ": 7 panels in 3 cycles.")
			if !strings.Contains(s.read(file.name), file.content) {
				s.Errorf("%s lacks %q", file.name, file.content)
			}
		}
	})
}

func TestNoFileIsReplacedUnasked(t *testing.T) {
	story(t, func(s *session) {
		s.write("notes.txt", "mine")
		s.open("doors.json")
		s.press("e down down down down enter notes enter")
		s.sees("notes.txt is there already")
		s.press("enter")
		if s.sees("File notes"); s.read("notes.txt") != "mine" {
			s.Error("the file was replaced")
		}
		s.press("nowhere/notes enter")
		s.sees("cannot write nowhere/notes.txt")
		s.press("notes enter down enter")
		if !strings.Contains(s.read("notes.txt"), "Door") {
			s.Error("the file was not replaced")
		}
	})
}

func TestSavedResultResumesAtTheOperatorsCycle(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.press("$ 10 enter 15 enter end x space space q")
		s.sees("would lose the operator's place")
		s.press("enter enter enter")
		if !s.quit {
			s.Fatalf("saving did not go on to quit:\n%s", s.screen())
		}
		runs := len(s.asked())
		s.open("rails-result.json")
		s.sees("Cycle 3 of 4", "as saved")
		s.press("esc")
		s.sees("◆ 4 19 250.00", "not proven")
		if len(s.asked()) != runs {
			s.Error("opening a result started a run")
		}
		s.press("space")
		s.sees("✓ front proven")
		s.press("x space s enter enter enter") // its own file is offered, and replaced on a yes
		if jobs, err := (store.Source{Path: "rails-result.json"}).Results(s.Context()); err != nil || jobs[0].Cycle != 4 {
			s.Errorf("saved again, the file has %+v, %v; want cycle 4", jobs, err)
		}
	})
}

func TestSavedResultKeepsTheChoiceAndYieldsToFlags(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.goToSetting("Method")
		s.press("right esc home s enter enter")
		s.open("rails-result.json")
		s.sees("◆ 2 22", "The file calls 3 plans proven")
		s.goToSetting("Method")
		s.sees("‹ lec ›")
		s.start(Config{Path: "rails-result.json", Read: instances.ReadOptions{Overrides: instances.Overrides{Capacity: "1"}}})
		s.sees("◆ 19 19")
	})
}

func TestProofThatRunsOutSaysSoAndLeavesTheSavedEngine(t *testing.T) {
	story(t, func(s *session) {
		s.linger = true
		s.open("rails.json")
		s.press("p")
		s.sees("proving")
		time.Sleep(desk.ProofTime)
		s.settle()
		s.sees("The proof is incomplete")
		s.press("s enter enter")
		s.open("rails-result.json")
		s.goToSetting("Engine")
		s.sees("‹ builtin ›")
	})
}

func TestEditedResultIsRefused(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("s enter enter")
		s.write("edited.json", strings.Replace(s.read("doors-result.json"), `"demand":14`, `"demand":15`, 1))
		s.press("o t edited.json enter")
		s.sees("edited.json is damaged or was edited")
		s.press("esc")
		s.sees("doors.json", "◆ 3 7")
	})
}

func TestAFileThatChangedSinceItWasOpenedIsNotReplacedByDefault(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("s down enter enter")
		s.sees("doors.json is there already", "▸ Replace it")
		s.write("doors.json", rails) // while the question stands
		s.press("enter")
		s.sees("doors.json has changed since it was opened", `would lose "rails"`, "▸ Choose another name")
		s.press("down enter s down enter enter")
		s.sees("doors.json is there already", "▸ Replace it")
	})
}

func TestACapacityFromTheCommandLineKeepsTheOthersOfAWhatIf(t *testing.T) {
	story(t, func(s *session) {
		s.write("saws.json", "["+doors+","+strings.Replace(doors, `"capacity": 3`, `"capacity": 7`, 1)+"]")
		s.open("saws.json")
		s.press("s enter enter")
		for _, c := range []struct{ capacity, plan, saved string }{{"7", "◆ 1 7", "[3 7]"}, {"4", "◆ 2 7", "[3 4 7]"}} {
			s.start(Config{Path: "saws-result.json", Read: instances.ReadOptions{Overrides: instances.Overrides{Capacity: c.capacity}}})
			s.sees(c.plan)
			s.press("s enter enter enter")
			jobs, err := (store.Source{Path: "saws-result.json"}).Results(s.Context())
			var capacities []int
			for _, job := range jobs {
				capacities = append(capacities, job.Capacity)
			}
			if err != nil || fmt.Sprint(capacities) != c.saved {
				s.Fatalf("after -c %s the file has the capacities %v, %v", c.capacity, capacities, err)
			}
		}
	})
}
