package tui

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/tui/internal/layout"
)

// warning returns the first doubt about how the order was read, until the planner has seen the notes.
func (o *order) warning() string {
	n := slices.IndexFunc(o.notes, func(note instances.Note) bool { return note.Warning })
	if n < 0 || o.notesSeen {
		return ""
	}
	return reworded(o.notes[n].Text)
}

// doubt returns the first warning that reading the file another way would settle.
func (o *order) doubt() string {
	for _, note := range o.notes {
		if note.Warning && fieldFor(note.Text) >= 0 {
			return note.Text
		}
	}
	return ""
}

// mentionNotes points to notes that were not seen yet, unless a question has the keys.
func (a *app) mentionNotes() {
	if _, asking := a.top().(dialog); !asking && len(a.order.notes) > 0 && !a.order.notesSeen && a.order.warning() == "" {
		a.tell("Press r to see how " + a.order.from.name() + " was read.")
	}
}

func (a *app) showNotes() {
	a.order.notesSeen = true
	s := &textScreen{app: a, title: "How " + shop.Safe(a.order.from.name()) + " was read"}
	s.more = []action{on(keyEnter, "read it another way", "", func() { a.askReading(s, a.order.from, a.order.doubt()) })}
	s.text = func(width int) layout.Block {
		lines := make([]layout.Block, len(a.order.notes))
		for n, note := range a.order.notes {
			mark, style := "· ", a.look.Plain
			if note.Warning {
				mark, style = "! ", a.look.Bad
			}
			lines[n] = layout.Beside(layout.Text(style.Render(mark)), layout.Paragraph(reworded(note.Text), width-2, style.Render))
		}
		return layout.Stack(lines...)
	}
	a.push(s)
}

// askAbout asks the planner for what the reader could not guess, and reports false if no answer would help.
func (a *app) askAbout(asker screen, from source, err error) bool {
	if unclear, ok := errors.AsType[*instances.ColumnError](err); ok && len(unclear.Rows) > 0 && len(unclear.Rows[0]) > 0 {
		_, asked := asker.(*mappingScreen)
		if !asked {
			a.push(newMapping(a, from, unclear))
		}
		return !asked
	}
	if fieldFor(err.Error()) < 0 {
		return false
	}
	a.askReading(asker, from, err.Error())
	return true
}

// readingFlags are the fields of askReading, as the reader's advice names them.
var readingFlags = []string{"--decimal", "--unit", "--sheet", "--map"}

// fieldFor returns the field of askReading that settles a doubt of the reader, or -1.
func fieldFor(doubt string) int {
	return slices.IndexFunc(readingFlags, func(flag string) bool { return strings.Contains(doubt, flag) })
}

// askReading asks how to read a file, and reads it. It opens on the field that settles the doubt, if one does.
func (a *app) askReading(asker screen, from source, doubt string) {
	const guess = "guess"
	decimal := newChoice("Decimal mark", cmp.Or(from.options.Decimal, guess), guess, "point", "comma")
	unit := newChoice("Unit", cmp.Or(from.options.Unit, guess), guess, "mm", "cm", "m", "in")
	sheet := newField("Sheet", from.options.Sheet, "its name or number")
	columns := newField("Map", from.options.Map, "length=3,quantity=Qtd")
	f := a.ask("Read "+shop.Safe(from.name()), "What you leave open is guessed.", func() error {
		o := &from.options
		o.Decimal, o.Unit = strings.TrimPrefix(decimal.text(), guess), strings.TrimPrefix(unit.text(), guess)
		o.Sheet, o.Map = sheet.text(), columns.text()
		if err := o.Check(); err != nil {
			return columns.blame(err)
		}
		a.openFile(asker, from)
		return nil
	}, decimal, unit, sheet, columns)
	if n := fieldFor(doubt); n >= 0 {
		f.problem = errors.New(doubt)
		f.focusOn(n)
	}
}
