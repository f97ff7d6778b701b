package tui

import (
	"context"
	"errors"
	"io"
	"path/filepath"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/solve"
	"sawfront/tui/internal/kit"
)

// hangUp ends the explorer as a closed terminal does.
func (s *session) hangUp() {
	r := s.root
	s.close()
	if err := r.end(context.Canceled); !errors.Is(err, context.Canceled) {
		s.Fatal(err)
	}
}

func TestUnsavedPartsAndPlaceAreOfferedAtTheNextStart(t *testing.T) {
	story(t, func(s *session) {
		s.open("rails.json")
		s.press("end x space esc i d")
		s.hangUp()
		s.open("doors.json")
		s.sees("Unsaved work", "The work on rails.json")
		s.press("down enter")
		s.sees("◆ 3 7")

		s.open("doors.json")
		s.press("enter")
		s.sees("rails.json*", "Cycle 2 of 4")
		s.press("esc i")
		s.sees("3 parts, 43 pieces")
		s.hangUp()

		s.open("doors.json")
		s.press("enter q")
		s.sees("rails.json would lose what was recovered")
		s.press("enter enter enter")
		s.open("rails-result.json")
		s.sees("Cycle 2 of 4", "4 parts, 56 pieces", "Settings have changed: parts")
		s.misses("Unsaved work")
		s.press("esc")
		s.sees("3 parts, 43 pieces")
	})
}

func TestNothingIsOfferedThatWasSavedOrGivenUp(t *testing.T) {
	story(t, func(s *session) {
		for _, keys := range []string{"+", "i d s enter enter", "i d q down enter"} {
			s.open("rails.json")
			s.press(keys)
			if s.hangUp(); len(desk.Recoveries()) > 0 {
				s.Fatalf("%q left a recovery file", keys)
			}
		}
		s.open("rails.json")
		s.press("i d")
		s.hangUp()
		s.open("rails.json")
		if s.press("end enter"); len(desk.Recoveries()) > 0 {
			s.Error("the recovery file was not discarded")
		}
	})
}

func TestAPanicOnAScreenKeepsTheUnsavedWork(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	r, err := newRoot(t.Context(), Config{}, solve.Run)
	if err != nil {
		t.Fatal(err)
	}
	r.Read(func() kit.Effect {
		return func() {
			_ = r.Desk.SetParts(nil)
			panic("out of sawdust")
		}
	})
	err = r.run(t.Context(), tea.WithInput(nil), tea.WithOutput(io.Discard))
	if !errors.Is(err, tea.ErrProgramPanic) || len(desk.Recoveries()) != 1 || !strings.Contains(err.Error(), desk.Recoveries()[0].Path) {
		t.Errorf("got %v and the files %v", err, desk.Recoveries())
	}
}

func TestWhatIfShowsNoPlanOfEarlierSettings(t *testing.T) {
	story(t, func(s *session) {
		s.start(Config{Path: "doors.json", Capacities: []instances.Capacity{3, 7}})
		s.goToSetting("Kerf")
		s.press("21 enter w") // two doors no longer fit a panel
		s.sees("3 yours 14 panels in 5 cycles", "7 14 panels in 2 cycles")
		s.misses("7 panels in")
	})
}

func TestOlderWorkIsNotTheDefaultAgainstNewer(t *testing.T) {
	story(t, func(s *session) {
		s.open("doors.json")
		s.press("s enter enter")
		s.open("doors-result.json")
		s.press("x space")
		s.hangUp()
		s.open("doors-result.json")
		s.misses("has changed")
		s.press("down enter x space space s enter enter enter")
		newer := s.read("doors-result.json")

		s.open("rails.json")
		s.sees("doors-result.json has changed since it", "▸ Not now")
		s.press("up enter")
		s.sees("Cycle 2 of 3")
		s.press("s enter enter")
		s.sees("The file has changed")
		if s.press("enter"); s.read("doors-result.json") != newer {
			s.Fatal("the defaults put the operator back")
		}
		if s.press("enter down enter"); !strings.Contains(s.read("doors-result.json"), `"cycle":2`) {
			s.Error("the file was not replaced on a yes")
		}
	})
}

func TestWorkIsKeptElsewhereOrItsLossIsTold(t *testing.T) {
	story(t, func(s *session) {
		noFolder, _ := filepath.Abs("rails.json")
		s.Setenv("XDG_STATE_HOME", noFolder)
		s.open("rails.json")
		s.press("i d")
		s.hangUp()
		s.open("doors.json")
		s.sees("The work on rails.json")

		s.press("enter")
		s.Setenv("TMPDIR", noFolder)
		r := s.root
		s.close()
		if err := r.end(context.Canceled); !errors.Is(err, context.Canceled) || !strings.Contains(err.Error(), "could not be kept") {
			s.Errorf("got %v", err)
		}
	})
}
