package tui

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"

	"sawfront/tui/internal/layout"
)

// settingsPanel lists the job's settings beside the chart.
type settingsPanel struct {
	app     *app
	cursor  int
	focused bool
}

const settingsWidth = 32

// current returns the setting under the cursor, and the copy of the terms that it changes.
func (p *settingsPanel) current() (setting, *terms) {
	next := p.app.job.terms
	return settingsOf(&next)[p.cursor], &next
}

func (p *settingsPanel) actions() []action {
	s, _ := p.current()
	idle := when(s.idle != "", fmt.Sprintf("%s does not apply here: it is for %s.", s.name, s.idle))
	return append(moves("setting", p.move),
		onEither(keyLeftRight, "change", "step the value", p.step).unless(idle),
		on(keyEnter, "type a value", "", func() { p.edit(nil) }).unless(idle))
}

func (p *settingsPanel) move(by int) { p.cursor = clamp(p.cursor+by, len(settingsOf(&terms{}))) }

func (p *settingsPanel) step(direction int) {
	s, next := p.current()
	if len(s.ladder) == 0 {
		p.edit(nil)
		return
	}
	p.app.stepSetting(s, next, direction)
}

func (a *app) stepSetting(s setting, next *terms, direction int) {
	err := s.step(direction)
	if err == nil {
		err = a.change(*next)
	}
	if err != nil {
		a.fail(err)
	}
}

// capacityAction changes the saw capacity from any screen that shows the front or a plan.
func (a *app) capacityAction() action {
	return onEither(keyCapacity, "capacity", "a taller or a lower stack", func(direction int) {
		next := a.job.terms
		a.stepSetting(capacitySetting(&next), &next, direction)
	})
}

// typed starts a new value as soon as a digit is pressed.
func (p *settingsPanel) typed(msg tea.Msg) {
	press, ok := msg.(tea.KeyPressMsg)
	if s, _ := p.current(); ok && !s.choice && s.idle == "" && unicode.IsDigit(press.Code) {
		p.edit(msg)
	}
}

// edit asks for the value, starting with a key if there is one.
func (p *settingsPanel) edit(first tea.Msg) {
	s, _ := p.current()
	if s.choice {
		p.step(1)
		return
	}
	value := newField(s.name, strings.Trim(s.value, "?"+unset), "")
	f := p.app.ask(s.name, s.about, func() error {
		s, next := p.current()
		if err := s.set(value.text()); err != nil {
			return err
		}
		return p.app.change(*next)
	}, value)
	if first != nil {
		f.typed(first)
	}
}

func (p *settingsPanel) view(height int) layout.Block {
	shown := p.app.job.terms
	settings := settingsOf(&shown)
	from, to := layout.Window(len(settings), p.cursor, height-layout.FrameHeight)
	var rows []layout.Block
	for n := from; n < to; n++ {
		rows = append(rows, layout.Text(p.line(settings[n], p.focused && n == p.cursor)).
			OnClickAt(func(x, _ int) { p.click(n, x) }))
	}
	frame := p.app.focusedFrame("Settings", p.focused)
	frame.Footer = when(to < len(settings), p.app.look.Dim.Render(fmt.Sprintf("↓ %d more", len(settings)-to)))
	return frame.Around(layout.Stack(rows...), settingsWidth, height)
}

const settingWidth = settingsWidth - layout.FrameWidth

func (p *settingsPanel) line(s setting, atCursor bool) string {
	look := p.app.look
	switch {
	case atCursor:
		return look.Selected.Render(layout.Spread(s.name, s.focusedValue(), settingWidth))
	case s.idle != "":
		return look.Rule.Render(layout.Spread(s.name, s.idle, settingWidth))
	}
	return layout.Spread(look.Dim.Render(s.name), s.value, settingWidth)
}

func (s setting) focusedValue() string {
	if len(s.ladder) == 0 || s.idle != "" {
		return "[" + cmp.Or(s.idle, s.value) + "]"
	}
	return "‹ " + s.value + " ›"
}

// click moves the cursor to a row. On the cursor's row, the arrows step and the rest asks for a value.
func (p *settingsPanel) click(row, x int) {
	again := p.focused && p.cursor == row
	p.focused, p.cursor = true, row
	s, _ := p.current()
	switch opening := settingWidth - lipgloss.Width(s.focusedValue()); {
	case !again || s.idle != "":
	case x >= opening-1 && x <= opening+1:
		p.step(-1)
	case x >= settingWidth-2:
		p.step(1)
	default:
		p.edit(nil)
	}
}
