package tui

import (
	"cmp"
	"context"
	"encoding/json"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"sawfront/instances"
	"sawfront/solve"
	"sawfront/solve/plan"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/settings"
)

// rails has the true front 22, 20 and 19 bars in 2, 3 and 4 cycles.
const rails = `{"name": "rails", "unit": "mm", "stock": {"length": 1000}, "capacity": 20, "items": [
	{"label": "Rail", "length": 430, "demand": 13}, {"label": "Stile", "length": 380, "demand": 18},
	{"label": "Block", "length": 220, "demand": 2}, {"label": "Slat", "length": 200, "demand": 23}]}`

// doors has one plan. Two doors fit a panel, so it takes 7 panels, in stacks of 3, 3 and 1.
const doors = `{"name": "doors", "unit": "mm", "stock": {"length": 1000, "width": 500}, "capacity": 3, "kerf": 4, "trim": 10,
	"items": [{"label": "Door", "length": 480, "width": 400, "demand": 14, "rotate": false}]}`

// A session is someone at the explorer. It plays Bubble Tea's part, and after every input waits until all
// goroutines are idle. Its bubble also fails the test if any of them outlives the explorer.
type session struct {
	*testing.T
	root  *root
	inbox chan tea.Msg
	quit  bool

	mu        sync.Mutex
	runs      []solve.Options
	linger    bool  // runs prove nothing, and stay at work until they are stopped or out of time
	stall     bool  // runs find nothing until they are stopped
	mostPlans int   // if above 0, runs miss the rest of the front
	failure   error // what runs end with
}

// story runs a test in a folder of its own that holds rails.json and doors.json.
func story(t *testing.T, tell func(s *session)) {
	t.Chdir(t.TempDir())
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	synctest.Test(t, func(t *testing.T) {
		s := &session{T: t, inbox: make(chan tea.Msg)}
		s.write("rails.json", rails)
		s.write("doors.json", doors)
		defer s.close()
		tell(s)
	})
}

// solve is the real solver, limited by effort so that no story depends on the machine's speed.
func (s *session) solve(ctx context.Context, in instances.Instance, options solve.Options, updates chan<- solve.Update) (solve.Result, error) {
	s.mu.Lock()
	s.runs = append(s.runs, options)
	linger, mostPlans, failure, limit := s.linger, s.mostPlans, s.failure, options.Time
	stall := s.stall
	s.mu.Unlock()
	if stall {
		<-ctx.Done()
		return solve.Result{}, ctx.Err()
	}

	engine := cmp.Or(options.Engine, solve.Builtin)
	options.Engine, options.Effort, options.Threads = solve.Builtin, 1, 1
	result, err := solveOnce(ctx, in, options, updates)
	if err != nil {
		return result, err
	}
	if result.Engine = engine; mostPlans > 0 {
		result.Front = result.Front[:mostPlans]
	}
	if linger && updates != nil {
		working, stop := context.WithTimeout(ctx, limit)
		defer stop()
		result.Bounds, result.Front = plan.Bounds{{Objects: 1, Cycles: 1}}, slices.Clone(result.Front)
		for n := range result.Front {
			result.Front[n].Proven = false
		}
		select {
		case updates <- solve.Update{Result: result, Status: "still looking"}:
		case <-working.Done():
		}
		<-working.Done()
		return result, ctx.Err()
	}
	return result, failure
}

// solved holds the results of all stories, most of which open the same two orders.
var solved sync.Map

// solveOnce spares a run whose answer is known, since an effort on one thread always gives the same.
func solveOnce(ctx context.Context, in instances.Instance, options solve.Options, updates chan<- solve.Update) (solve.Result, error) {
	question, err := json.Marshal([]any{in, options})
	if err != nil {
		return solve.Result{}, err
	}
	if known, ok := solved.Load(string(question)); ok {
		result, _ := known.(solve.Result)
		result.Instance = in // with the file that this story read it from
		return result, nil
	}
	result, err := solve.Run(ctx, in, options, updates)
	if err == nil {
		solved.Store(string(question), result)
	}
	return result, err
}

// asked returns the options of every run so far.
func (s *session) asked() []solve.Options {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.runs)
}

func (s *session) lastRun() solve.Options { return s.asked()[len(s.asked())-1] }

func (s *session) write(name, content string) {
	s.Helper()
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		s.Fatal(err)
	}
}

func (s *session) read(name string) string {
	s.Helper()
	content, err := os.ReadFile(name)
	if err != nil {
		s.Fatal(err)
	}
	return string(content)
}

func (s *session) open(path string) { s.start(Config{Path: path}) }

// start closes any earlier explorer, and opens one in the smallest window.
func (s *session) start(config Config) {
	s.Helper()
	s.close()
	r, err := newRoot(s.Context(), config, s.solve)
	if err != nil {
		s.Fatal(err)
	}
	s.root, s.quit = r, false
	s.execute(r.Init())
	s.resize(kit.LeastWidth, kit.LeastHeight)
}

func (s *session) close() {
	if s.root != nil {
		s.root.close()
		s.settle()
		s.root = nil
	}
}

func (s *session) execute(cmd tea.Cmd) {
	if cmd != nil {
		go func() { s.inbox <- cmd() }()
	}
}

func (s *session) deliver(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.BatchMsg:
		for _, cmd := range msg {
			s.execute(cmd)
		}
	case tea.QuitMsg:
		s.quit = true
	default:
		_, cmd := s.root.Update(msg)
		s.execute(cmd)
	}
}

func (s *session) settle() {
	for {
		synctest.Wait()
		select {
		case msg := <-s.inbox:
			s.deliver(msg)
		default:
			return
		}
	}
}

func (s *session) send(msg tea.Msg) {
	s.deliver(msg)
	s.settle()
}

// screen returns what a terminal without colour shows.
// It demands that the screen fills the window exactly, and holds nothing but text and styles.
func (s *session) screen() string {
	s.Helper()
	content := s.root.View().Content
	plain := ansi.Strip(content)
	lines := strings.Split(plain, "\n")
	for _, line := range lines {
		if ansi.StringWidth(line) != s.root.Width || len(lines) != s.root.Height {
			s.Fatalf("the screen is not %d × %d:\n%s", s.root.Width, s.root.Height, plain)
		}
	}
	if !onlyStyles(content) || strings.ContainsAny(content, "\a\b\r\t\u009b\u202e") {
		s.Fatalf("the screen has a control character: %q", content)
	}
	return plain
}

// onlyStyles reports whether every escape sequence sets a style.
func onlyStyles(content string) bool {
	for _, sequence := range strings.Split(content, "\x1b")[1:] {
		parameters, ok := strings.CutPrefix(sequence, "[")
		if !ok || !strings.HasPrefix(strings.TrimLeft(parameters, "0123456789;"), "m") {
			return false
		}
	}
	return true
}

func (s *session) resize(width, height int) { s.send(tea.WindowSizeMsg{Width: width, Height: height}) }

var namedKeys = map[string]tea.KeyPressMsg{
	"enter": {Code: tea.KeyEnter}, "esc": {Code: tea.KeyEscape}, "tab": {Code: tea.KeyTab},
	"space": {Code: tea.KeySpace, Text: " "}, "backspace": {Code: tea.KeyBackspace},
	"up": {Code: tea.KeyUp}, "down": {Code: tea.KeyDown}, "left": {Code: tea.KeyLeft}, "right": {Code: tea.KeyRight},
	"home": {Code: tea.KeyHome}, "end": {Code: tea.KeyEnd}, "pgup": {Code: tea.KeyPgUp}, "pgdown": {Code: tea.KeyPgDown},
	"ctrl+c": {Code: 'c', Mod: tea.ModCtrl}, "ctrl+s": {Code: 's', Mod: tea.ModCtrl},
}

// press takes words apart by spaces. Each is the name of a key, or else is typed letter by letter.
func (s *session) press(words string) {
	s.Helper()
	for word := range strings.FieldsSeq(words) {
		if key, ok := namedKeys[word]; ok {
			s.send(key)
			continue
		}
		for _, letter := range word {
			s.send(tea.KeyPressMsg{Code: letter, Text: string(letter)})
		}
	}
}

// goToSetting leaves the cursor on a setting.
func (s *session) goToSetting(name string) {
	s.Helper()
	s.press(kit.When(!strings.Contains(s.screen(), "▸ Settings"), "tab ") + "home")
	shown := s.root.Desk.Job().Settings()
	row := slices.IndexFunc(settings.All(&shown), func(s settings.Setting) bool { return s.Name == name })
	if row < 0 {
		s.Fatalf("there is no setting %q", name)
	}
	s.press(strings.Repeat("down ", row))
}

func (s *session) click(text string) {
	s.Helper()
	for y, line := range strings.Split(s.screen(), "\n") {
		if before, _, ok := strings.Cut(line, text); ok {
			s.send(tea.MouseClickMsg{X: ansi.StringWidth(before), Y: y, Button: tea.MouseLeft})
			return
		}
	}
	s.Fatalf("no %q to click:\n%s", text, s.screen())
}

// words returns the screen with one space between its words.
func (s *session) words() string { return strings.Join(strings.Fields(s.screen()), " ") }

func (s *session) sees(texts ...string) {
	s.Helper()
	words := s.words()
	for _, text := range texts {
		if !strings.Contains(words, text) {
			s.Fatalf("no %q on the screen:\n%s", text, s.screen())
		}
	}
}

func (s *session) misses(text string) {
	s.Helper()
	if strings.Contains(s.words(), text) {
		s.Fatalf("%q is on the screen:\n%s", text, s.screen())
	}
}
