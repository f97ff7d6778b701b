package tui

import "testing"

func TestPartsAreChangedAddedRemovedAndBroughtBack(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("i enter tab tab tab 20 ctrl+s")
		s.sees("doors.json*", "A Door 480 400 20 fixed", "10 panels in 4 cycles")
		s.press("a Plinth enter 2m enter 60 enter 0 ctrl+s")
		s.sees("the quantity must be a whole number")
		s.press("10 ctrl+s")
		s.sees("Plinth (2000 × 60) does not fit")
		s.press("up up 900 ctrl+s esc")
		s.sees("B Plinth 900 60 10 may turn", "2 parts, 30 pieces")
		s.press("d")
		s.sees("Removed B Plinth", "1 part, 20 pieces")
		s.press("u")
		s.sees("2 parts, 30 pieces")
		s.press("u u")
		s.sees("1 part, 14 pieces")
		s.misses("doors.json*")
	})
}

func TestNewOrderIsTypedSavedAndOpenedAgain(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("n Fence enter enter ctrl+s")
		s.sees("type the size of the stock")
		s.press("3m enter 4 ctrl+s Post enter 1450,5 enter 9 enter esc s down enter enter")
		s.sees("Saved the order as fence.json")
		s.press("q")
		if !s.quit {
			s.Fatalf("a saved order held up quitting:\n%s", s.screen())
		}
		s.open("fence.json")
		s.sees("3000 mm", "◆ 2 5")
		s.press("i")
		s.sees("A Post 1450.5 9")
	})
}

func TestUnsavedChangesAreNotLostUnasked(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.press("i d q")
		s.sees("rails.json would lose the changes to its parts")
		s.press("esc esc o t doors.json enter")
		s.sees("Open without saving")
		s.press("esc ctrl+c")
		if s.quit {
			s.Fatal("the explorer quit without an answer")
		}
		s.press("ctrl+c")
		if !s.quit || !s.root.interrupted || s.read("rails.json") != rails {
			s.Error("a second Ctrl-C must quit as interrupted, and leave the file alone")
		}
	})
}
