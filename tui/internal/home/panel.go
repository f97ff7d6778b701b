package home

import (
	"cmp"
	"fmt"
	"unicode"

	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"

	"sawfront/internal/desk"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/settings"
)

// settingsPanel lists the job's settings beside the chart.
type settingsPanel struct {
	*env.Env
	cursor  int
	focused bool
}

const settingsWidth = 32

// current returns the setting under the cursor, and the copy of the job's settings that it changes.
func (p *settingsPanel) current() (settings.Setting, *desk.Settings) {
	next := p.Desk.Job().Settings()
	return settings.All(&next)[p.cursor], &next
}

func (p *settingsPanel) Actions() []kit.Action {
	s, _ := p.current()
	idle := kit.When(s.Idle != "", fmt.Sprintf("%s does not apply here: it is for %s.", s.Name, s.Idle))
	return append(kit.Moves("setting", p.move),
		kit.Action{Key: keys.LeftRight, Brief: "change", About: "step the value", Move: p.step, Refusal: idle},
		kit.Action{Key: keys.Enter, Brief: "type a value", Do: func() { p.edit(nil) }, Refusal: idle})
}

func (p *settingsPanel) move(by int) {
	p.cursor = kit.Clamp(p.cursor+by, len(settings.All(&desk.Settings{})))
}

func (p *settingsPanel) step(direction int) {
	s, next := p.current()
	if !s.Steps() {
		p.edit(nil)
		return
	}
	err := s.Step(direction)
	if err == nil {
		err = p.Desk.Change(*next)
	}
	p.Fail(err)
}

// Typed starts a new value as soon as a digit is pressed.
func (p *settingsPanel) Typed(msg tea.Msg) {
	press, ok := msg.(tea.KeyPressMsg)
	if s, _ := p.current(); ok && !s.Choice && !s.List && s.Idle == "" && unicode.IsDigit(press.Code) {
		p.edit(msg)
	}
}

// edit asks for the value, starting with a key if there is one.
func (p *settingsPanel) edit(first tea.Msg) {
	s, _ := p.current()
	if s.Choice {
		p.step(1)
		return
	}
	if s.List {
		p.Go.Stock()
		return
	}
	value := kit.NewField(s.Name, s.Text(), "")
	f := p.Ask(s.Name, s.About, func() error {
		s, next := p.current()
		if err := s.Set(value.Text()); err != nil {
			return err
		}
		return p.Desk.Change(*next)
	}, value)
	if first != nil {
		f.Typed(first)
	}
}

func (p *settingsPanel) view(height int) layout.Block {
	shown := p.Desk.Job().Settings()
	all := settings.All(&shown)
	from, to := layout.Window(len(all), p.cursor, height-layout.FrameHeight)
	var rows []layout.Block
	for n := from; n < to; n++ {
		rows = append(rows, layout.Text(p.line(all[n], p.focused && n == p.cursor)).
			OnClickAt(func(x, _ int) { p.click(n, x) }))
	}
	frame := p.FocusedFrame("Settings", p.focused)
	frame.Footer = kit.When(to < len(all), p.Look.Dim.Render(fmt.Sprintf("↓ %d more", len(all)-to)))
	return frame.Around(layout.Stack(rows...), settingsWidth, height)
}

const settingWidth = settingsWidth - layout.FrameWidth

func (p *settingsPanel) line(s settings.Setting, atCursor bool) string {
	look := p.Look
	switch {
	case atCursor:
		return look.Selected.Render(layout.Spread(s.Name, focusedValue(s), settingWidth))
	case s.Idle != "":
		return look.Rule.Render(layout.Spread(s.Name, s.Idle, settingWidth))
	}
	return layout.Spread(look.Dim.Render(s.Name), s.Value, settingWidth)
}

func focusedValue(s settings.Setting) string {
	if !s.Steps() || s.Idle != "" {
		return "[" + cmp.Or(s.Idle, s.Value) + "]"
	}
	return "‹ " + s.Value + " ›"
}

// click moves the cursor to a row. On the cursor's row, the arrows step and the rest asks for a value.
func (p *settingsPanel) click(row, x int) {
	again := p.focused && p.cursor == row
	p.focused, p.cursor = true, row
	s, _ := p.current()
	switch opening := settingWidth - lipgloss.Width(focusedValue(s)); {
	case !again || s.Idle != "":
	case x >= opening-1 && x <= opening+1:
		p.step(-1)
	case x >= settingWidth-2:
		p.step(1)
	default:
		p.edit(nil)
	}
}
