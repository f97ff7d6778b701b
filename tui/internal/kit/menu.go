package kit

import (
	"fmt"

	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/layout"
)

// A Menu is a dialog that asks for one of a few options.
type Menu struct {
	kit     *Kit
	title   string
	lead    string
	options []Option
	Cursor  int
	Closed  func() // optional, for when the menu closes, in whichever way
}

// An Option is one line of a menu.
type Option struct {
	Label string
	Note  string
	Do    func() // nil only closes the menu
}

// Choose opens a menu.
func (k *Kit) Choose(title, lead string, options ...Option) *Menu {
	m := &Menu{kit: k, title: title, lead: lead, options: options}
	k.Push(m)
	return m
}

func (*Menu) floats() {}

// Actions implements Screen.
func (m *Menu) Actions() []Action {
	return append(Moves("choice", func(by int) { m.Cursor = Clamp(m.Cursor+by, len(m.options)) }),
		Action{Key: keys.Enter, Brief: "choose", Do: func() { m.take(m.Cursor) }},
		Action{Key: keys.Back, Brief: "cancel", Do: func() { m.kit.Dismiss(m) }})
}

// Leave implements Leaver.
func (m *Menu) Leave() {
	if m.Closed != nil {
		m.Closed()
	}
}

func (m *Menu) take(n int) {
	m.kit.Dismiss(m)
	if do := m.options[n].Do; do != nil {
		do()
	}
}

// View implements Screen.
func (m *Menu) View(_, height int) layout.Block {
	const leastOptions = 3 // in view, however long the lead
	lead := m.kit.lead(m.lead)
	if room := height - layout.FrameHeight - min(len(m.options), leastOptions) - 2; lead.Height() > room {
		lead = layout.Stack(lead.Fit(dialogWidth, room-1), layout.Text(m.kit.Look.Dim.Render(fmt.Sprintf("and %d more lines", lead.Height()-room))))
	}
	table := layout.Table{
		Columns: []layout.Column{{Left: true}, {Left: true}},
		Rows:    len(m.options), Cursor: m.Cursor, Click: m.take,
		Row: func(n int) []string {
			o := m.options[n]
			return []string{o.Label, When(o.Note != "", m.kit.Look.Dim.Render(o.Note))}
		},
	}
	list := table.View(m.kit.Look, dialogWidth, height-layout.FrameHeight-lead.Height()-1)
	return m.kit.dialogBox(m.title, layout.Stack(lead, list.From(1)), height)
}
