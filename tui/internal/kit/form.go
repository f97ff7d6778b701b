package kit

import (
	"errors"
	"slices"

	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"

	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/layout"
)

// A Form is a dialog that asks for some values. It stays open until they are accepted.
type Form struct {
	kit     *Kit
	title   string
	lead    string
	fields  []*Field
	focus   int
	accept  func() error
	problem error
}

// Ask opens a form. It is closed before accept is called, and comes back with the error if there is one.
func (k *Kit) Ask(title, lead string, accept func() error, fields ...*Field) *Form {
	f := &Form{kit: k, title: title, lead: lead, fields: fields, accept: accept}
	for _, field := range fields {
		field.input.SetValue(k.config.Safe(field.offered))
	}
	k.Push(f)
	return f
}

func (*Form) floats() {}

// Actions implements Screen.
func (f *Form) Actions() []Action {
	several, enter := len(f.fields) > 1, Action{Key: keys.Enter, Brief: "accept", Do: f.submit}
	if f.focus < len(f.fields)-1 {
		enter = Action{Key: keys.Enter, Brief: "next", Do: func() { f.focusOn(f.focus + 1) }}
	}
	return []Action{
		enter,
		{Key: keys.Accept, Brief: When(several, "accept all"), Do: f.submit},
		{Key: keys.Field, Brief: When(several, "field"), Move: func(by int) { f.focusOn(f.focus + by) }},
		{Key: keys.Back, Brief: "cancel", Do: func() { f.kit.Dismiss(f) }},
	}
}

// focusOn moves to a field, counting round the ends, and offers its text to be replaced.
func (f *Form) focusOn(n int) {
	f.focus = (n + len(f.fields)) % len(f.fields)
	f.fields[f.focus].offered = f.fields[f.focus].Text()
}

// Typed implements Typist.
func (f *Form) Typed(msg tea.Msg) { f.fields[f.focus].typed(msg, f.kit.config.Safe) }

func (f *Form) submit() {
	f.kit.Dismiss(f)
	if err := f.accept(); err != nil {
		f.Reopen(err)
	}
}

// Reopen shows a closed form again with its answers, and with what is wrong with them if anything is.
func (f *Form) Reopen(problem error) {
	f.Complain(problem)
	f.kit.Push(f)
}

// Complain shows what is wrong, and moves to the field that is blamed for it.
func (f *Form) Complain(problem error) {
	f.problem = problem
	if blamed, ok := errors.AsType[fieldError](problem); ok {
		f.focus, f.problem = max(slices.Index(f.fields, blamed.field), 0), blamed.error
	}
	f.focusOn(f.focus)
}

// View implements Screen.
func (f *Form) View(_, height int) layout.Block {
	labelWidth, hinted := 0, false
	for _, field := range f.fields {
		labelWidth, hinted = max(labelWidth, lipgloss.Width(field.label)), hinted || field.hint != ""
	}
	valueWidth := dialogWidth - labelWidth - len("> : ")
	if hinted {
		valueWidth = 22
	}
	rows := []layout.Block{f.kit.lead(f.lead)}
	for n, field := range f.fields {
		row := "  " + layout.Pad(field.label, labelWidth) + "  " + f.value(field, n == f.focus, valueWidth)
		if n == f.focus {
			row = f.kit.Look.Accent.Render("▸ ") + row[len("  "):]
		}
		row += When(hinted, " "+f.kit.Look.Dim.Render(field.hint))
		rows = append(rows, layout.Text(row).OnClick(func() { f.focusOn(n) }))
	}
	if f.problem != nil {
		rows = append(rows, layout.Text(""), f.kit.Trouble(f.problem, dialogWidth))
	}
	return f.kit.dialogBox(f.title, layout.Stack(rows...), height)
}

func (f *Form) value(field *Field, focused bool, width int) string {
	look, text := f.kit.Look, f.kit.config.Safe(field.Text())
	switch {
	case field.choices != nil:
		return layout.Pad("‹ "+text+" ›", width)
	case !focused:
		return layout.Pad(layout.Clip(text, width)+look.Rule.Render(When(text == "", "…")), width)
	case field.offered != "":
		return layout.Pad(look.Plain.Reverse(true).Render(layout.Tail(text, width)), width)
	}
	runes := []rune(field.input.Value() + " ")
	at := field.input.Position()
	before := layout.Tail(string(runes[:at]), width-2)
	return layout.Pad(before+look.Plain.Reverse(true).Render(string(runes[at]))+string(runes[at+1:]), width)
}
