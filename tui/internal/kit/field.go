package kit

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"
)

// A Field is one value that a form asks for.
type Field struct {
	label   string
	hint    string
	input   textinput.Model
	choices []string // if set, the only values
	offered string   // the value until the first key, which replaces it unless it moves the cursor
}

// NewField returns a field for text.
func NewField(label, value, hint string) *Field {
	f := &Field{label: label, hint: hint, input: textinput.New(), offered: value}
	f.input.Prompt = ""
	f.input.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this would start a clipboard program
	f.input.SetStyles(textinput.Styles{})
	f.input.Focus()
	return f
}

// NewChoice returns a field that steps through some values.
func NewChoice(label, value string, choices ...string) *Field {
	f := NewField(label, value, "←→ to change")
	f.choices = choices
	return f
}

// Label returns the field's name.
func (f *Field) Label() string { return f.label }

// Text returns the answer.
func (f *Field) Text() string {
	if f.offered != "" {
		return f.offered
	}
	return strings.TrimSpace(f.input.Value())
}

// Path returns the answer as a shell would take a path: without the quotes of a dragged file, and with ~ expanded.
func (f *Field) Path() string {
	text := strings.Trim(f.Text(), `"'`)
	if home, err := os.UserHomeDir(); err == nil && (text == "~" || strings.HasPrefix(text, "~/")) {
		return filepath.Join(home, text[1:])
	}
	return text
}

func (f *Field) typed(msg tea.Msg, makeSafe func(string) string) {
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
	if safe := makeSafe(f.input.Value()); safe != f.input.Value() {
		f.input.SetValue(safe)
	}
}

// A fieldError is about one field, which gets the focus.
type fieldError struct {
	error
	field *Field
}

// Blame ties an error, if there is one, to the field.
func (f *Field) Blame(err error) error {
	if err == nil {
		return nil
	}
	return fieldError{err, f}
}
