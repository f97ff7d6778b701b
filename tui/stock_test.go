package tui

import (
	"fmt"
	"strings"
	"testing"
)

// Four legs take two new bars in one cycle, or one and both old ends in two. Each new bar leaves 100.
const (
	legs = "label,length,quantity\nLeg,450,4\n"
	rack = "label;length;count;price;shelf\nNew;1000;5;10;A1\nEnd;500;2;0;A2\n"
)

func (s *session) openRacked(list string) {
	s.write("legs.csv", list)
	s.write("rack.csv", rack)
	config := Config{Path: "legs.csv", Rack: "rack.csv"}
	config.Read.Capacity, config.Read.MinOffcut = "4", "80"
	s.start(config)
}

func TestAPlannerLoadsARackPrintsRestocksAndPlansTheNextOrder(t *testing.T) {
	story(t, func(s *session) {
		s.write("legs.csv", legs)
		s.write("pegs.csv", "label,length,quantity\nPeg,95,1\n")
		s.write("rack.csv", rack)
		s.open("legs.csv")
		s.press("enter 4 enter enter enter enter rak.csv enter")
		s.sees("cannot read rak.csv", "▸ Rack")
		s.press("rack.csv enter")
		s.sees("Stock 2 stocks", "Material cost against saw cycles", "1 20.00 2 New 90.0%", "◆ 2 10.00 1 New, 2 offcuts 90.0%")
		s.press("e enter enter R enter 80 enter")
		s.sees("The plan of 2 cycles takes 3 bars (1 New, 2 offcuts) and leaves 1", "Update rack.csv")
		if s.read("rack.csv") != rack {
			s.Fatal("the rack changed before the answer")
		}
		s.press("enter")
		after := s.read("rack.csv")
		if !strings.Contains(after, "New;1000;4;10;A1\nEnd;500;0;0;A2\nOffcut ") || !strings.HasPrefix(s.read("legs-2-cycles.pdf"), "%PDF") {
			s.Fatalf("the rack is\n%s", after)
		}
		s.press("left R")
		s.sees("Restocked already")
		s.press("esc right R down enter ctrl+s")
		if s.sees("applied already"); s.read("rack.csv") != after {
			s.Fatal("the plan was applied twice")
		}
		s.press("down enter") // it would now take ends that are gone
		s.sees("has 0 left, and the plan takes 2")
		s.press("esc o t pegs.csv enter")
		s.sees("Saw capacity 4", "Rack rack.csv")
		s.press("ctrl+s")
		s.sees("3 stocks", "◆ 1 0.00 1 offcut 1 95.0%", "keeps no offcut")
	})
}

func TestTheOperatorIsToldWhatToFetchAndWhatToKeep(t *testing.T) {
	story(t, func(s *session) {
		s.openRacked(legs)
		s.press("home enter tab tab")
		s.sees("fetch or buy bars on hand material", "New, 1000 2 5 20.00", "offcuts to keep count", "100 2", "keeps 2 offcuts")
		s.press("x")
		s.sees("Cycle 1 of 1: stack 2 bars of New, 1000", "2 × offcut 100", "Keep offcut 100")
		s.press("space esc esc end R ctrl+s") // what was cut counts, whatever is selected by now
		s.sees("The plan of 1 cycle takes 2 bars (New, 1000)")
	})
}

func TestStockIsAddedPricedSwitchedOffAndBroughtBack(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("t a Half enter 500 ctrl+s")
		s.sees("type length x width")
		s.press("500x500 enter many ctrl+s")
		s.sees("the count must be a whole number")
		s.press("2 ctrl+s")
		s.sees("doors.json*", "1000 500 no limit", "▸ Half 500 500 2", "(3.50 m²)")
		s.press("enter up 4 enter")
		s.sees("1000 500 no limit 8.00", "Half 500 500 2 4.00", "The others got a price by their size")
		s.press("up space")
		s.sees("no limit 8.00 off", "not enough stock: it is short by at least")
		s.press("esc")
		s.sees("! not solved", "Press t to", "add stock")
		s.press("q")
		s.sees("would lose the changes to its stock")
		s.press("esc t u u u esc")
		s.sees("Stock 1000 × 500 mm", "Panels against saw cycles", "◆ 3 7")
		s.misses("doors.json*")
	})
}

func TestAFirstPriceLeavesOffcutsFreeAndNothingElse(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("t a Offcut enter 500x500 enter 2 enter 0 enter")
		s.sees("the others would be free too")
		s.press("backspace enter up enter up 8 enter")
		s.sees("no limit 8.00", "Offcut 500 500 2 0.00")
	})
}

func TestLoadingARackKeepsTheSizesThatCanBeBought(t *testing.T) {
	story(t, func(s *session) {
		s.write("bars.csv", "length,count\n6000,1\n")
		s.write("rack.csv", "label,length,width,count\nOffcut,500,420,2\n")
		s.open("doors.json")
		s.press("t o bars.csv enter")
		s.sees(`no stock suits "doors"; it has bars`)
		s.press("rack.csv enter")
		s.sees("The rack does not list 1000 × 500.")
		s.press("enter o enter enter") // a second time, its rows take the place of the first
		s.sees("1000 500 no limit 6", "Offcut 500 420 2 2", "2 stocks")
		s.misses("doors.json*")
		s.press("u u")
		s.sees("1 stock")
	})
}

func TestEditedStockIsRecoveredAndSaved(t *testing.T) {
	story(t, func(s *session) {
		s.openRacked(legs)
		s.press("t down space")
		if err := s.root.end(nil); !strings.Contains(fmt.Sprint(err), "unsaved work is kept") {
			s.Fatal(err)
		}
		s.open("doors.json")
		s.press("enter t")
		s.sees("End 500 2 0.00 off")
		s.press("down space esc home s enter enter")
		s.open("legs-result.json")
		s.sees("◆ 1 20.00 2 New", "2 10.00 1 New, 2 offcuts")
	})
}

func TestComparisonsOfSeveralStocksAreInMaterial(t *testing.T) {
	story(t, func(s *session) {
		s.openRacked(legs)
		s.press("w")
		s.sees("least material", "4 yours 20.00 in 1 cycle 10.00 in 2 cycles")
		s.press("$ 15 enter")
		s.sees("4 yours 20.00 in 1 10.00 in 2 20.00 in 1 35.00")
		s.press("esc c")
		s.sees("σ3 material", "LEC 2 30.00 10.00 1") // from 30 in 3 cycles, the two steps cover 10×2 + 10×1
	})
}

func TestRestockingNamesTheMaterialsThatItLeavesOut(t *testing.T) {
	story(t, func(s *session) {
		s.openRacked("label,length,quantity,material\nLeg,450,2,Oak\nRail,700,1,Ash\n")
		s.press("R ctrl+s")
		s.sees("Oak: The plan of 1 cycle takes 2 bars (End, 500)", "Ash: Left out")
		s.press("enter m down enter R ctrl+s")
		s.sees("Oak: Restocked already.", "Ash: The plan of 1 cycle takes 1 bar (New, 1000)")
		s.press("enter")
		if after := s.read("rack.csv"); !strings.Contains(after, "New;1000;4;10;A1") || !strings.Contains(after, "End;500;0;0;A2") {
			s.Errorf("the rack is\n%s", after)
		}
	})
}
