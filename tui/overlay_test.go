package tui

import (
	"testing"

	"sawfront/instances"
	"sawfront/solve"
)

func TestWhatIfComparesAndAdoptsACapacity(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("w")
		s.sees("● 1 7 panels in 7 cycles", "▸ ▲ 3 yours 7 panels in 3 cycles", "○ 5 7 panels in 2 cycles")
		s.press("e 2,x enter")
		s.sees("“x” is not max or a whole number")
		s.press("max,3 enter $ 20 enter 5 enter down")
		s.sees("● 3 yours 7 in 3 7 in 3 7 in 3 155.00", "▸ ■ max 7 in 1 7 in 1 7 in 1 145.00", "fewest cycles -2, lowest cost -10.00")
		s.press("enter")
		s.sees("Saw capacity max", "◆ 1 7")
	})
}

func TestWhatIfPausesTheRunAndHandsItsPlansBack(t *testing.T) {
	story(t, func(s *session) {
		s.linger = true
		s.start(Config{Path: "doors.json", Capacities: []instances.Capacity{2, 7}})
		s.press("w")
		s.sees("■ 7 7 panels in 1 cycle", "waiting") // it has the plans of the lower saw already
		s.press("esc")
		s.sees("Saw capacity 3", "of 5 s")
		if runs := s.asked(); len(runs) != 3 || len(runs[2].Start) == 0 {
			s.Errorf("got the runs %+v, want the job's, the what-if's, and the job's again from its plans", runs)
		}
	})
}

func TestWhatIfNeverShowsTheOwnSawWorseThanItsFront(t *testing.T) {
	story(t, func(s *session) {
		s.start(Config{Path: "rails.json", Capacities: []instances.Capacity{1, 20}})
		s.linger = true
		s.press("w")
		s.sees("20 yours 22 bars in 2 cycles 19 bars in 4 cycles 3 ✓ proven")
	})
}

func TestBetterPlansOfAWhatIfReachTheFront(t *testing.T) {
	story(t, func(s *session) {
		s.mostPlans = 1
		s.open("rails.json")
		s.misses("4 19")
		s.mostPlans = 0
		s.press("w esc")
		s.sees("4 19")
	})
}

func TestWhatIfComparesAndAdoptsTheSawsRules(t *testing.T) {
	story(t, func(s *session) {
		s.write("tiles.json", `{"stock": {"length": 1194, "width": 889}, "capacity": 2,
			"items": [{"length": 412, "width": 95, "demand": 9}, {"length": 262, "width": 136, "demand": 18}]}`)
		s.open("tiles.json")
		s.sees("✓ front proven in 2 stages", "proofs hold for two stages, strips along the length", "◆ 1 2")
		s.press("enter")
		s.sees("2 panels in 1 cycle ✓ proven in 2 stages")
		s.press("esc w tab end")
		s.sees("yours 2 in 1 2 in 1", "strips either way 2 in 1", "both 1 in 1 1 in 1", "Against yours: fewest panels -1")
		s.press("enter")
		s.sees("First cut any", "Stages 3", "proofs hold for three stages, strips either way", "◆ 1 1")
		s.press("w tab")
		s.sees("yours 1 in 1", "two stages 2 in 1")
		s.press("tab")
		s.sees("Saw capacities")
		s.press("esc")
		s.goToSetting("Stages")
		s.press("left")
		s.sees("proofs hold for two stages, strips either way", "◆ 1 2")

		s.open("rails.json")
		s.press("w tab")
		s.sees("rules for panels", "Saw capacities")
	})
}

func TestMethodsAreComparedFromAColdStart(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.press("c")
		// From the reference point of 23 bars in 5 cycles, the three steps cover 1×3 + 2×2 + 1×1.
		s.sees("● LEC 3 8 3 2", "■ FPA 3 8 3 2", "▲ AWT", "union 3 8 3 2", "σ2 hypervolume")
		methods := []solve.Method{solve.LEC, solve.FPA, solve.AWT}
		for n, run := range s.asked()[1:] {
			if run.Method != methods[n] || len(run.Start) > 0 {
				s.Errorf("run %d had %+v, want %s and no start", n, run, methods[n])
			}
		}
		s.press("down enter")
		s.sees("The Method setting is fpa")
	})
}
