package tui

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/solve"
)

func TestFrontSaysWhatEachStepCostsAndSaves(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.sees("Bars against saw cycles", "2 22", "fewest cycles ✓ proven", "+1 cycle −2 bars", "+1 cycle −1 bar", "✓ front proven")
		s.resize(140, 40)
		s.sees("1 more cycle saves 2 bars", "4 parts, 56 pieces", "From end to end, 2 more cycles save 3 bars.")
		s.press("home")
		s.sees("◆ 2 22")
		s.press("right right right")
		s.sees("◆ 4 19")
	})
}

func TestFrontOfOnePointIsGoodNews(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.sees("◆ 3 7", "Nothing has to be traded")
	})
}

func TestOneUnprovenPlanIsNoSuchNews(t *testing.T) {
	story(t, func(s *session) {
		s.linger = true
		s.open("doors.json")
		s.press("space")
		s.sees("◆ 3 7", "One plan so far")
		s.misses("Nothing has to be traded")
	})
}

func TestWithoutAFileAnExampleOpens(t *testing.T) {
	story(t, func(s *session) {
		s.start(Config{Read: instances.ReadOptions{Overrides: instances.Overrides{Capacity: "9"}}})
		s.sees(instances.Examples()[0].Instance.Name, "Saw capacity 9", "◆")
		s.start(Config{Example: "windows"})
		s.sees("sawfront windows")
	})
}

func TestCapacityKeysSolveAgainFromKnownPlans(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("+")
		s.sees("Saw capacity 4", "◆ 2 7")
		if start := s.lastRun().Start; len(start) != 1 || start[0].Objects != 7 {
			s.Errorf("the run started from %v, want the plan of 7 panels", start)
		}
		s.press("- - - - -")
		s.sees("Saw capacity 1", "◆ 7 7")
	})
}

func TestSearchSettingsReachTheSolver(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		for _, change := range []struct{ setting, keys string }{
			{"Method", "left"}, {"ζ zeta", "0,45 enter"}, {"ε epsilon", "right"}, {"ρ rho", "right"}, {"Order", "enter"},
			{"Time", "2min enter"}, {"Subproblem", "left"}, {"Engine", "right"}, {"Pricing", "right"}, {"Columns", "right"},
		} {
			runs := len(s.asked())
			s.goToSetting(change.setting)
			if s.press(change.keys); len(s.asked()) != runs+1 {
				s.Fatalf("changing %s started %d runs, want 1", change.setting, len(s.asked())-runs)
			}
		}
		want := solve.Options{
			Method: solve.Union, Zeta: 0.45, Epsilon: 2, Rho: 0.0001, Order: solve.Order12, Time: 2 * time.Minute,
			SubproblemTime: 30 * time.Second, Engine: solve.HiGHS, Pricing: solve.MIP, Columns: solve.Static,
		}
		if got := s.lastRun(); !reflect.DeepEqual(got, want) { // static columns start cold
			s.Errorf("got  %+v\nwant %+v", got, want)
		}
	})
}

func TestCuttingSettingsChangeThePlan(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.goToSetting("Kerf")
		s.press("21 enter") // two doors and the kerf are now 1 mm too long
		s.sees("◆ 5 14")
		s.goToSetting("Trim")
		s.press("left")
		s.sees("‹ 5 mm ›", "◆ 3 7")
		s.goToSetting("Stock")
		s.press("1000x900 enter")
		s.sees("◆ 2 4")
		s.goToSetting("Thickness")
		s.press("18 enter down 80 enter home")
		s.sees("Saw capacity ‹ 4 ›")
	})
}

func TestSurplusLimitIsAConstraint(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.press("home")
		s.misses("surplus 0")
		s.goToSetting("Surplus limit")
		s.press("0 enter esc home")
		s.sees("surplus 0")
		s.misses("◆ 2 22")
	})
}

func TestZoomNarrowsTheChartAroundTheSelection(t *testing.T) {
	story(t, func(s *session) {
		var items []string
		for n := range 12 {
			items = append(items, fmt.Sprintf(`{"length": %d, "demand": %d}`, 150+29*n, 3+n*n*n%97))
		}
		s.write("many.json", `{"stock": {"length": 1000}, "capacity": "max", "items": [`+strings.Join(items, ",")+`]}`)
		s.open("many.json")
		plans := len(s.root.Desk.Job().Result().Front)
		s.press("end z z z z")
		s.sees(fmt.Sprintf("zoom %d–%d/%d", plans-2, plans, plans))
		s.press("Z Z Z Z")
		s.misses("zoom ")
	})
}

func TestRotationCanBeForbiddenAndAllowedAgain(t *testing.T) {
	story(t, func(s *session) {
		s.write("shelves.json", `{"stock": {"length": 900, "width": 500}, "capacity": 9, "items": [{"length": 500, "width": 300, "demand": 6}]}`)
		s.start(Config{Path: "shelves.json", Read: instances.ReadOptions{Overrides: instances.Overrides{NoRotate: true}}})
		s.sees("Rotation never", "◆ 1 6")
		s.goToSetting("Rotation")
		s.press("right")
		s.sees("◆ 1 2")
		s.press("esc enter")
		s.sees("A↻", "↻ turned")
	})
}

func TestBadSettingIsRefusedInPlace(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.goToSetting("Trim")
		s.press("60 enter")
		s.sees("Door (480 × 400) does not fit", "lower the trim")
		s.press("esc")
		s.goToSetting("ζ zeta")
		s.press("right")
		s.sees("ζ zeta does not apply here")
		s.goToSetting("Method")
		s.press("right right")
		s.goToSetting("ζ zeta")
		s.press("1 enter")
		s.sees("must lie between 0 and 1")
		s.press("esc")
		s.sees("‹ 0.3 ›", "◆ 3 7")
	})
}

func TestRunCanBeWatchedStoppedAndContinued(t *testing.T) {
	story(t, func(s *session) {
		s.linger = true
		s.open("rails.json")
		s.sees("0.0 s of 5 s", "still looking", "◆")
		time.Sleep(2 * time.Second) // on the bubble's clock
		s.settle()
		s.sees("2.0 s of 5 s")
		s.press("space")
		s.sees("stopped", "≤ 19 bars, 2 cycles")
		s.press("space")
		if run := s.lastRun(); len(s.asked()) != 2 || len(run.Start) == 0 || run.Seed == s.asked()[0].Seed {
			s.Errorf("going on ran with %+v, want the plans so far and another seed", run)
		}
	})
}

func TestLateUpdatesOfAReplacedRunAreDropped(t *testing.T) {
	story(t, func(s *session) {
		s.linger = true
		s.open("doors.json")
		for range 4 { // faster than any run can answer
			s.deliver(tea.KeyPressMsg{Code: '+', Text: "+"})
		}
		s.settle()
		s.sees("Saw capacity 7", "◆ 1 7", "of 5 s")
	})
}

func TestProofStartsFromTheFrontAndKeepsItIfHiGHSFails(t *testing.T) {
	story(t, func(s *session) {
		s.linger = true
		s.open("rails.json")
		s.linger, s.failure = false, errors.New("HiGHS is not installed")
		s.press("p")
		if run := s.lastRun(); run.Engine != solve.Both || len(run.Start) != 3 {
			s.Errorf("the proof ran with %+v, want both engines and the three plans", run)
		}
		s.sees("! HiGHS is not installed", "4 19")
		s.goToSetting("Engine")
		s.sees("‹ builtin ›")
		s.press("p")
		s.sees("proven already")
	})
}

func TestPricesMarkTheCheapestPlan(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.press("home $ 10 enter -1 enter")
		s.sees("a price is -1")
		s.press("15 enter")
		s.sees("◆ 3 20 245.00 cheapest", "4 19 250.00", "while a cycle costs from 10.00 to 20.00")
		if len(s.asked()) != 1 {
			s.Error("a price started another run")
		}
	})
}

func TestMouseReachesRowsSettingsAndKeys(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.click("●")
		s.sees("◆ 2 22")
		s.click("+1 cycle −1 bar")
		s.sees("◆ 4 19")
		s.send(tea.MouseWheelMsg{Button: tea.MouseWheelUp})
		s.sees("◆ 3 20")
		s.click("Saw capacity")
		s.click("›")
		s.sees("‹ 21 ›")
		s.click("? help")
		s.sees("prove the front with HiGHS")
	})
}

func TestHelpFitsTheSmallestWindow(t *testing.T) {
	for _, keys := range []string{"", "tab", "enter", "x", "w", "c", "i", "o"} {
		story(t, func(s *session) {
			s.open("rails.json")
			s.press(keys + " ?")
			s.sees("these keys", "The mouse")
			s.misses("…")
		})
	}
}

func TestSmallWindowSaysWhatItNeeds(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.resize(60, 20)
		s.sees("needs 80 × 24", "60 × 20")
	})
}

func TestLabelsStayText(t *testing.T) {
	story(t, func(s *session) {
		s.write("odd.json", strings.Replace(doors, `"doors"`, `"a\u001b[2J", "material": "b\u009b"`, 1))
		s.open("odd.json")
		// The reader cleans labels too, so put back what it took out.
		items := slices.Clone(s.root.Desk.Job().Instance().Items)
		items[0].Label = "側板\x1b]0;x\a\u202e é"
		if err := s.root.Desk.SetParts(items); err != nil {
			s.Fatal(err)
		}
		s.press("+")
		for _, keys := range []string{"enter", "tab", "x", "esc esc i", "enter"} {
			s.press(keys)
			s.sees("側板")
		}
	})
}
