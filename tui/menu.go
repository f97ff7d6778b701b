package tui

import "sawfront/tui/internal/layout"

// A menu is a dialog that asks for one of a few options.
type menu struct {
	app     *app
	title   string
	lead    string
	options []option
	cursor  int
}

type option struct {
	label string
	note  string
	do    func() // nil only closes the menu
}

func (a *app) choose(title, lead string, options ...option) *menu {
	m := &menu{app: a, title: title, lead: lead, options: options}
	a.push(m)
	return m
}

func (*menu) floats() {}

func (m *menu) actions() []action {
	return append(moves("choice", func(by int) { m.cursor = clamp(m.cursor+by, len(m.options)) }),
		on(keyEnter, "choose", "", func() { m.take(m.cursor) }),
		on(keyBack, "cancel", "", func() { m.app.dismiss(m) }))
}

func (m *menu) take(n int) {
	m.app.dismiss(m)
	if do := m.options[n].do; do != nil {
		do()
	}
}

func (m *menu) view(_, height int) layout.Block {
	lead := m.app.lead(m.lead)
	table := layout.Table{
		Columns: []layout.Column{{Left: true}, {Left: true}},
		Rows:    len(m.options), Cursor: m.cursor, Click: m.take,
		Row: func(n int) []string {
			o := m.options[n]
			return []string{o.label, when(o.note != "", m.app.look.Dim.Render(o.note))}
		},
	}
	list := table.View(m.app.look, dialogWidth, height-layout.FrameHeight-lead.Height()-1)
	return m.app.dialogBox(m.title, layout.Stack(lead, list.From(1)), height)
}
