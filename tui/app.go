package tui

import (
	"cmp"
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/whatif"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/theme"
)

// A screen fills the space between the header and the footer.
type screen interface {
	actions() []action
	view(width, height int) layout.Block
}

// What a screen may do besides.
type (
	// A dialog floats over the screen beneath it.
	dialog interface{ floats() }
	// A hinter has a line to say beneath itself.
	hinter interface{ hint() string }
	// A typist takes the keys that are no action, and pasted text.
	typist interface{ typed(tea.Msg) }
	// A runner has a run of its own, which ends when it is closed.
	runner interface {
		progress() string
		leave()
	}
)

// app is the root model.
type app struct {
	tasks
	config Config
	solver whatif.Solver
	cancel context.CancelFunc

	order   *order
	job     *job     // the material on show
	screens []screen // the last is on top
	notice  notice
	leaving *menu // the question before quitting

	capacities []instances.Capacity // for the what-if

	look          *theme.Theme
	figures       figureCache
	width, height int
	interrupted   bool
}

// A notice answers the last key, and stays until the next.
type notice struct {
	text string
	bad  bool
}

func newApp(ctx context.Context, config Config, solver whatif.Solver) (*app, error) {
	a := &app{config: config, solver: solver, capacities: config.Capacities, look: theme.New(true), figures: figureCache{}}
	if err := cmp.Or(config.Options.Validate(), config.prices().Validate(), config.Read.Check()); err != nil {
		return nil, err
	}
	a.ctx, a.cancel = context.WithCancel(ctx)
	if err := a.openFirst(); err != nil {
		a.close()
		return nil, err
	}
	return a, nil
}

func (c Config) prices() shop.Prices { return shop.Prices{Object: c.ObjectPrice, Cycle: c.CycleCost} }

// close ends all runs, and waits for them and for the files being written.
func (a *app) close() {
	a.cancel()
	a.active.Wait()
}

func (a *app) Init() tea.Cmd {
	a.post(tea.RequestBackgroundColor)
	return a.flush()
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case effect:
		msg()
	case tea.WindowSizeMsg:
		a.width, a.height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		a.look = theme.New(msg.IsDark())
	case tea.KeyPressMsg:
		a.press(msg)
	case tea.PasteMsg:
		a.typeIn(msg)
	case tea.MouseWheelMsg:
		a.wheel(msg.Button)
	case tea.MouseClickMsg:
		if msg.Button == tea.MouseLeft {
			seen := a.compose()
			a.notice = notice{}
			seen.Click(msg.X, msg.Y)
		}
	}
	return a, a.flush()
}

func (a *app) View() tea.View {
	view := tea.NewView(a.compose().String())
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	return view
}

func (a *app) press(press tea.KeyPressMsg) {
	a.notice = notice{}
	for _, act := range a.actionsOf(a.top()) {
		if direction, ok := act.direction(press); ok {
			a.perform(act, direction)
			return
		}
	}
	a.typeIn(press)
}

func (a *app) perform(act action, direction int) {
	if act.refusal != "" {
		a.warn(act.refusal)
		return
	}
	act.do(direction)
}

func (a *app) typeIn(msg tea.Msg) {
	if t, ok := a.top().(typist); ok {
		t.typed(msg)
	}
}

func (a *app) wheel(button tea.MouseButton) {
	if code, ok := map[tea.MouseButton]rune{tea.MouseWheelUp: tea.KeyUp, tea.MouseWheelDown: tea.KeyDown}[button]; ok {
		a.press(tea.KeyPressMsg{Code: code})
	}
}

// actionsOf returns a screen's actions and those that work everywhere.
func (a *app) actionsOf(s screen) []action {
	actions := s.actions()
	if _, ok := s.(dialog); !ok {
		actions = append(actions,
			on(keyQuit, "quit", "", func() { a.quit(false) }),
			on(keyHelp, "help", "these keys", a.toggleHelp))
	}
	return append(actions, on(keyInterrupt, "", "quit from anywhere", func() { a.quit(true) }))
}

// quit asks first if work would be lost. Ctrl-C on that question is the answer.
func (a *app) quit(interrupted bool) {
	leave := func() {
		a.interrupted = interrupted
		a.post(tea.Quit)
	}
	if a.top() == a.leaving {
		leave()
		return
	}
	a.leaving = a.unlessUnsaved("Quit", leave)
}

func (a *app) top() screen   { return a.screens[len(a.screens)-1] }
func (a *app) push(s screen) { a.screens = append(a.screens, s) }

// dismiss closes a screen and those above it. It does nothing if the screen is closed already.
func (a *app) dismiss(s screen) {
	for slices.Contains(a.screens, s) {
		top := a.top()
		a.screens = a.screens[:len(a.screens)-1]
		if r, ok := top.(runner); ok {
			r.leave()
		}
	}
}

// back returns the action that closes a screen.
func (a *app) back(s screen) action { return on(keyBack, "back", "", func() { a.dismiss(s) }) }

// reset closes all screens and shows one.
func (a *app) reset(s screen) {
	if len(a.screens) > 0 {
		a.dismiss(a.screens[0])
	}
	a.push(s)
}

func (a *app) tell(text string) { a.notice = notice{text: shop.Safe(text)} }
func (a *app) warn(text string) { a.notice = notice{text: shop.Safe(text), bad: true} }
func (a *app) fail(err error)   { a.warn(explain(err)) }
