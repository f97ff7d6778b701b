// Package kit is what the explorer's screens are made of: a stack of screens, actions, forms, menus, pagers and
// notices. It knows nothing of cutting.
//
// A screen lists its actions, from which the keys, the footer and the help all follow, and draws itself without
// changing anything. Work that could block goes through [Tasks], and comes back as an [Effect].
package kit

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/theme"
)

// A Screen fills the space between the header and the footer.
type Screen interface {
	Actions() []Action
	View(width, height int) layout.Block
}

// What a screen may do besides.
type (
	// A Hinter has a line to say beneath itself.
	Hinter interface{ Hint() string }
	// A Typist takes the keys that are no action, and pasted text.
	Typist interface{ Typed(tea.Msg) }
	// A Leaver has something to do once it is closed.
	Leaver interface{ Leave() }
	// A dialog floats over the screen beneath it.
	dialog interface{ floats() }
)

// Config is what the kit needs to know of the program.
type Config struct {
	Name     string
	Glossary string // closes the help
	Header   func() layout.Block

	Quit      Action // on every screen but a dialog
	Interrupt Action // everywhere

	Safe    func(string) string // makes users' text one line that a terminal can only print
	Explain func(error) string  // words an error as one such line
}

// A Kit is the terminal's window with its screens.
type Kit struct {
	Tasks
	Look          *theme.Theme
	Width, Height int

	config  Config
	screens []Screen // the last is on top
	notice  notice
}

// A notice answers the last key, and stays until the next.
type notice struct {
	text string
	bad  bool
}

// New returns a kit that needs a screen before it can handle input.
func New(config Config) *Kit { return &Kit{config: config, Look: theme.New(true)} }

// Handle takes a message from Bubble Tea.
func (k *Kit) Handle(msg tea.Msg) {
	switch msg := msg.(type) {
	case Effect:
		msg()
	case tea.WindowSizeMsg:
		k.Width, k.Height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		k.Look = theme.New(msg.IsDark())
	case tea.KeyPressMsg:
		k.press(msg)
	case tea.PasteMsg:
		k.typeIn(msg)
	case tea.MouseWheelMsg:
		if code, ok := map[tea.MouseButton]rune{tea.MouseWheelUp: tea.KeyUp, tea.MouseWheelDown: tea.KeyDown}[msg.Button]; ok {
			k.press(tea.KeyPressMsg{Code: code})
		}
	case tea.MouseClickMsg:
		if msg.Button == tea.MouseLeft {
			seen := k.Compose()
			k.notice = notice{}
			seen.Click(msg.X, msg.Y)
		}
	}
}

func (k *Kit) press(press tea.KeyPressMsg) {
	k.notice = notice{}
	for _, action := range k.actionsOf(k.Top()) {
		if direction, ok := action.direction(press); ok {
			k.perform(action, direction)
			return
		}
	}
	k.typeIn(press)
}

func (k *Kit) perform(action Action, direction int) {
	switch {
	case action.Refusal != "":
		k.Warn(action.Refusal)
	case action.Move != nil:
		action.Move(direction)
	default:
		action.Do()
	}
}

func (k *Kit) typeIn(msg tea.Msg) {
	if t, ok := k.Top().(Typist); ok {
		t.Typed(msg)
	}
}

// actionsOf returns a screen's actions and those that work everywhere.
func (k *Kit) actionsOf(s Screen) []Action {
	actions := s.Actions()
	if _, ok := s.(dialog); !ok {
		actions = append(actions, k.config.Quit, Action{Key: keys.Help, Brief: "help", About: "these keys", Do: k.toggleHelp})
	}
	return append(actions, k.config.Interrupt)
}

// Top returns the screen that has the keys.
func (k *Kit) Top() Screen { return k.screens[len(k.screens)-1] }

// Backdrop returns the screen that fills the window, beneath any dialogs, or nil.
func (k *Kit) Backdrop() Screen {
	for _, s := range slices.Backward(k.screens) {
		if _, ok := s.(dialog); !ok {
			return s
		}
	}
	return nil
}

// Asking reports whether a form or a menu has the keys.
func (k *Kit) Asking() bool {
	_, ok := k.Top().(dialog)
	return ok
}

// Push opens a screen above the others.
func (k *Kit) Push(s Screen) { k.screens = append(k.screens, s) }

// Dismiss closes a screen and those above it. It does nothing if the screen is closed already.
func (k *Kit) Dismiss(s Screen) {
	for slices.Contains(k.screens, s) {
		top := k.Top()
		k.screens = k.screens[:len(k.screens)-1]
		if l, ok := top.(Leaver); ok {
			l.Leave()
		}
	}
}

// Back returns the action that closes a screen.
func (k *Kit) Back(s Screen) Action {
	return Action{Key: keys.Back, Brief: "back", Do: func() { k.Dismiss(s) }}
}

// Reset closes all screens and shows one.
func (k *Kit) Reset(s Screen) {
	if len(k.screens) > 0 {
		k.Dismiss(k.screens[0])
	}
	k.Push(s)
}

// Tell shows good news until the next key. An empty text takes the notice away.
func (k *Kit) Tell(text string) { k.notice = notice{text: k.config.Safe(text)} }

// Warn shows bad news until the next key.
func (k *Kit) Warn(text string) { k.notice = notice{text: k.config.Safe(text), bad: true} }

// Fail warns of an error, if there is one.
func (k *Kit) Fail(err error) {
	if err != nil {
		k.Warn(k.config.Explain(err))
	}
}
