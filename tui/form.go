package tui

import (
	"errors"
	"slices"
	"strings"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"

	"sawfront/internal/shop"
	"sawfront/tui/internal/layout"
)

// A field is one value that a form asks for.
type field struct {
	label   string
	hint    string
	input   textinput.Model
	choices []string // if set, the only values
	offered string   // the value until the first key, which replaces it unless it moves the cursor
}

func newField(label, value, hint string) *field {
	f := &field{label: label, hint: hint, input: textinput.New(), offered: value}
	f.input.Prompt = ""
	f.input.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this would start a clipboard program
	f.input.SetStyles(textinput.Styles{})
	f.input.SetValue(shop.Safe(value))
	f.input.Focus()
	return f
}

func newChoice(label, value string, choices ...string) *field {
	f := newField(label, value, "←→ to change")
	f.choices = choices
	return f
}

func (f *field) text() string {
	if f.offered != "" {
		return f.offered
	}
	return strings.TrimSpace(f.input.Value())
}

func (f *field) typed(msg tea.Msg) {
	press, pressed := msg.(tea.KeyPressMsg)
	if f.choices != nil {
		direction := map[rune]int{tea.KeyLeft: -1, tea.KeyRight: 1, tea.KeySpace: 1}[press.Code]
		f.offered = f.choices[(slices.Index(f.choices, f.offered)+direction+len(f.choices))%len(f.choices)]
		return
	}
	if f.offered != "" && (!pressed || press.Text != "") {
		f.input.Reset()
	}
	f.offered = ""
	f.input, _ = f.input.Update(msg) // its only command blinks the cursor
	if safe := shop.Safe(f.input.Value()); safe != f.input.Value() {
		f.input.SetValue(safe)
	}
}

// A form is a dialog that asks for some values. It stays open until they are accepted.
type form struct {
	app     *app
	title   string
	lead    string
	fields  []*field
	focus   int
	accept  func() error
	problem error
}

// ask opens a form. It is closed before accept is called, and comes back with the error if there is one.
func (a *app) ask(title, lead string, accept func() error, fields ...*field) *form {
	f := &form{app: a, title: title, lead: lead, fields: fields, accept: accept}
	a.push(f)
	return f
}

func (*form) floats() {}

func (f *form) actions() []action {
	several, enter := len(f.fields) > 1, on(keyEnter, "accept", "", f.submit)
	if f.focus < len(f.fields)-1 {
		enter = on(keyEnter, "next", "", func() { f.focusOn(f.focus + 1) })
	}
	return []action{
		enter,
		on(keyAccept, when(several, "accept all"), "", f.submit),
		onEither(keyField, when(several, "field"), "", func(by int) { f.focusOn(f.focus + by) }),
		on(keyBack, "cancel", "", func() { f.app.dismiss(f) }),
	}
}

// focusOn moves to a field, counting round the ends, and offers its text to be replaced.
func (f *form) focusOn(n int) {
	f.focus = (n + len(f.fields)) % len(f.fields)
	f.fields[f.focus].offered = f.fields[f.focus].text()
}

func (f *form) typed(msg tea.Msg) { f.fields[f.focus].typed(msg) }

// A fieldError is about one field, which gets the focus.
type fieldError struct {
	error
	field *field
}

// blame ties an error, if there is one, to the field.
func (f *field) blame(err error) error {
	if err == nil {
		return nil
	}
	return fieldError{err, f}
}

func (f *form) submit() {
	f.app.dismiss(f)
	if err := f.accept(); err != nil {
		f.reopen(err)
	}
}

// reopen shows the form again with its answers, and with what is wrong with them if anything is.
func (f *form) reopen(problem error) {
	f.problem = problem
	if blamed, ok := errors.AsType[fieldError](problem); ok {
		f.focus, f.problem = max(slices.Index(f.fields, blamed.field), 0), blamed.error
	}
	f.focusOn(f.focus)
	f.app.push(f)
}

func (f *form) view(_, height int) layout.Block {
	labelWidth, hinted := 0, false
	for _, field := range f.fields {
		labelWidth, hinted = max(labelWidth, lipgloss.Width(field.label)), hinted || field.hint != ""
	}
	valueWidth := dialogWidth - labelWidth - len("> : ")
	if hinted {
		valueWidth = 22
	}
	rows := []layout.Block{f.app.lead(f.lead)}
	for n, field := range f.fields {
		row := "  " + layout.Pad(field.label, labelWidth) + "  " + f.value(field, n == f.focus, valueWidth)
		if n == f.focus {
			row = f.app.look.Accent.Render("▸ ") + row[len("  "):]
		}
		row += when(hinted, " "+f.app.look.Dim.Render(field.hint))
		rows = append(rows, layout.Text(row).OnClick(func() { f.focusOn(n) }))
	}
	if f.problem != nil {
		rows = append(rows, layout.Text(""), f.app.trouble(f.problem, dialogWidth))
	}
	return f.app.dialogBox(f.title, layout.Stack(rows...), height)
}

func (f *form) value(field *field, focused bool, width int) string {
	look, text := f.app.look, shop.Safe(field.text())
	switch {
	case field.choices != nil:
		return layout.Pad("‹ "+text+" ›", width)
	case !focused:
		return layout.Pad(layout.Clip(text, width)+look.Rule.Render(when(text == "", "…")), width)
	case field.offered != "":
		return layout.Pad(look.Plain.Reverse(true).Render(layout.Tail(text, width)), width)
	}
	runes := []rune(field.input.Value() + " ")
	at := field.input.Position()
	before := layout.Tail(string(runes[:at]), width-2)
	return layout.Pad(before+look.Plain.Reverse(true).Render(string(runes[at]))+string(runes[at+1:]), width)
}
