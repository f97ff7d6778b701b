package tui

import (
	"cmp"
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

// mentionNotes points to notes that were not seen yet, unless a question has the keys.
func (a *app) mentionNotes() {
	if _, asking := a.top().(dialog); !asking && len(a.order.notes) > 0 && !a.order.notesSeen && a.order.warning() == "" {
		a.tell("Press r to see how " + a.order.from.name() + " was read.")
	}
}

func (a *app) showNotes() {
	a.order.notesSeen = true
	s := &textScreen{app: a, title: "How " + shop.Safe(a.order.from.name()) + " was read"}
	s.more = []action{on(keyEnter, "read it another way", "", func() { a.askReading(s, a.order.from) })}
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

// askReading reads a file again, with what the command line would say in --decimal, --unit, --sheet and --map.
func (a *app) askReading(asker screen, from source) {
	const guess = "guess"
	decimal := newChoice("Decimal mark", cmp.Or(from.options.Decimal, guess), guess, "point", "comma")
	unit := newChoice("Unit", cmp.Or(from.options.Unit, guess), guess, "mm", "cm", "m", "in")
	sheet := newField("Sheet", from.options.Sheet, "a workbook's name or number")
	columns := newField("Map", from.options.Map, "length=3,quantity=Qtd")
	a.ask("Read "+shop.Safe(from.name()), "What you leave open is guessed.", func() error {
		o := &from.options
		o.Decimal, o.Unit = strings.TrimPrefix(decimal.text(), guess), strings.TrimPrefix(unit.text(), guess)
		o.Sheet, o.Map = sheet.text(), columns.text()
		if err := o.Check(); err != nil {
			return columns.blame(err)
		}
		a.openFile(asker, from)
		return nil
	}, decimal, unit, sheet, columns)
}
