package open

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// mentionNotes points to notes that were not seen yet, unless a question has the keys or a warning does it.
func mentionNotes(e *env.Env) {
	if o := e.Desk.Order(); !e.Asking() && len(o.Notes) > 0 && !o.NotesSeen && words.Warning(o) == "" {
		e.Tell("Press r to see how " + cmp.Or(o.Source.Name, "the rack") + " was read.")
	}
}

// ShowNotes says how the order's file was read, and offers to read it another way.
func ShowNotes(e *env.Env) {
	o := e.Desk.Order()
	o.NotesSeen = true
	s := e.ShowText("How "+shop.Safe(cmp.Or(o.Source.Name, "the rack"))+" was read", func(width int) layout.Block {
		lines := make([]layout.Block, len(o.Notes))
		for n, note := range o.Notes {
			mark, style := "· ", e.Look.Plain
			if note.Warning {
				mark, style = "! ", e.Look.Bad
			}
			lines[n] = layout.Beside(layout.Text(style.Render(mark)), layout.Paragraph(words.Explain(note.Cause), width-2, style.Render))
		}
		return layout.Stack(lines...)
	})
	if o.Source.Path != "" {
		s.More = []kit.Action{{Key: keys.Enter, Brief: "read it another way", Do: func() { askReading(e, s, o.Source, doubtIn(o.Notes)) }}}
	}
}

// doubtIn returns the first warning that reading the file another way would settle, or nil.
func doubtIn(notes []instances.Note) error {
	for _, note := range notes {
		if note.Warning && fieldFor(note.Cause) >= 0 {
			return note.Cause
		}
	}
	return nil
}

// askAbout asks the planner for what the reader could not guess, and reports false if no answer would help.
func askAbout(e *env.Env, asker kit.Screen, from store.Source, err error) bool {
	if unclear, ok := errors.AsType[*instances.ColumnError](err); ok && len(unclear.Rows) > 0 && len(unclear.Rows[0]) > 0 {
		_, asked := asker.(*mappingScreen)
		if !asked {
			e.Push(newMapping(e, from, unclear))
		}
		return !asked
	}
	if fieldFor(err) < 0 {
		return false
	}
	askReading(e, asker, from, err)
	return true
}

// readingFields are the settings that askReading asks for, in its order.
var readingFields = []remedy.Setting{"decimal", "unit", "sheet", "map"}

// fieldFor returns the field of askReading that settles a doubt of the reader, or -1.
func fieldFor(doubt error) int {
	named := remedy.Settings(doubt)
	return slices.IndexFunc(readingFields, func(s remedy.Setting) bool { return slices.Contains(named, s) })
}

// askReading asks how to read a file, and reads it. It opens on the field that settles the doubt, if one does.
func askReading(e *env.Env, asker kit.Screen, from store.Source, doubt error) {
	const guess = "guess"
	decimal := kit.NewChoice("Decimal mark", cmp.Or(from.Options.Decimal, guess), guess, "point", "comma")
	unit := kit.NewChoice("Unit", cmp.Or(from.Options.Unit, guess), guess, "mm", "cm", "m", "in")
	sheet := kit.NewField("Sheet", from.Options.Sheet, "its name or number")
	columns := kit.NewField("Map", from.Options.Map, "length=3,quantity=Qtd")
	fields := []*kit.Field{decimal, unit, sheet, columns}
	form := e.Ask("Read "+shop.Safe(named(from).Name), "What you leave open is guessed.", func() error {
		o := &from.Options
		o.Decimal, o.Unit = strings.TrimPrefix(decimal.Text(), guess), strings.TrimPrefix(unit.Text(), guess)
		o.Sheet, o.Map = sheet.Text(), columns.Text()
		if err := o.Check(); err != nil {
			return columns.Blame(err)
		}
		file(e, asker, from)
		return nil
	}, fields...)
	if n := fieldFor(doubt); n >= 0 {
		form.Complain(fields[n].Blame(doubt))
	}
}
