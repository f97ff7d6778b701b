package tui

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"sawfront/tui/internal/kit"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"
)

var inputs = flag.Int("inputs", 150, "how many random inputs each order gets")

// TestRandomInputDuringASolve relies on the session, which checks each screen that is asked for, and the goroutines left at the end.
func TestRandomInputDuringASolve(t *testing.T) {
	// No key here can spell a path out of the story's folder.
	keys := slices.Concat(slices.Sorted(maps.Keys(namedKeys)), strings.Split("abcdegimnoprRsttuwxzZq$?+-[]0123側", ""),
		strings.Fields("enter enter enter esc esc esc esc down down right tab"))
	for seed, file := range []string{"rails.json", "doors.json", "list.csv", "odd.csv", "racked.json"} {
		t.Run(file, func(t *testing.T) {
			story(t, func(s *session) {
				s.linger = true
				s.write("list.csv", twoMaterials)
				s.write("odd.csv", "甲,\x1b[1m,c\n側板,7,430\n")
				s.write("racked.json", strings.Replace(doors, `"stock": {"length": 1000, "width": 500}`,
					`"min_offcut": {"length": 50}, "stocks": [{"length": 1000, "width": 600}, {"label": "側\u001b", "length": 500, "width": 500, "count": 2}]`, 1))
				s.write("rack.csv", "length,width,count\n1000,500,9\n1000,,9\n")
				config := Config{Path: file}
				config.Read.Stock, config.Read.Capacity = kit.When(file == "list.csv", "1000x500"), kit.When(file == "list.csv", "2")
				s.start(config)
				random := rand.New(rand.NewPCG(uint64(seed), 1))
				for n := range *inputs {
					s.act(random, keys)
					s.stayInFolder()
					if n%2 == 0 { // frames are most of the test's time, and Bubble Tea skips some too
						s.screen()
					}
				}
			})
		})
	}
}

func (s *session) act(random *rand.Rand, keys []string) {
	switch chance := random.IntN(100); {
	case chance < 1:
		s.resize(1+random.IntN(90), 1+random.IntN(30))
	case chance < 5:
		s.resize(kit.LeastWidth+random.IntN(70), kit.LeastHeight+random.IntN(20))
	case chance < 20:
		s.send(tea.MouseClickMsg{X: random.IntN(s.root.Width), Y: random.IntN(s.root.Height), Button: tea.MouseLeft})
	case chance < 22:
		s.send(tea.MouseWheelMsg{Button: tea.MouseWheelDown})
	case chance < 24:
		s.send(tea.PasteMsg{Content: "é側\x1b[31m\n\u202e"})
	case chance < 27:
		time.Sleep(time.Second) // on the bubble's clock, so that runs also end by themselves
		s.settle()
	default:
		s.press(keys[random.IntN(len(keys))])
	}
}

// stayInFolder brings the file picker back, so that nothing outside the story's folder is opened.
func (s *session) stayInFolder() {
	if !strings.HasPrefix(fmt.Sprintf("%T", s.root.Top()), "*open.") { // drawing every screen would double the test's time
		return
	}
	here, err := os.Getwd()
	if err != nil {
		s.Fatal(err)
	}
	const wide = 400 // enough for the whole path
	if top := ansi.Strip(s.root.Top().View(wide, kit.LeastHeight).String()); strings.Contains(top, "Examples ─") && !strings.Contains(top, here+" ") {
		s.press("t")
		s.send(tea.PasteMsg{Content: here})
		s.press("enter")
	}
}
