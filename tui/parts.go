package tui

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/tui/internal/layout"
)

// partsScreen edits the items of the job. Every change solves again.
type partsScreen struct {
	app    *app
	cursor int
}

// The answers to whether a part may turn.
const (
	mayTurn   = "may turn"
	fixedTurn = "fixed"
)

func (s *partsScreen) items() []instances.Item { return s.app.job.instance.Items }

func (s *partsScreen) actions() []action {
	none := when(len(s.items()) == 0, "There are no parts yet. Press a to add one.")
	return append(helpOnly(moves("part", func(by int) { s.cursor = clamp(s.cursor+by, len(s.items())) })),
		on(keyEnter, "edit", "change the part", s.edit).unless(none),
		on(keyAdd, "add", "add parts", s.add),
		on(keyDelete, "remove", "remove the part", s.remove).unless(none),
		on(keyUndo, "undo", "undo the last change", s.undo).unless(when(len(s.app.job.history) == 0, "There is nothing to undo.")),
		s.app.saveAction(),
		s.app.back(s))
}

// replace gives the job other items, and keeps the old ones for undo.
func (s *partsScreen) replace(items []instances.Item) error {
	j := s.app.job
	next, before := j.terms, j.instance.Items
	next.instance.Items = items
	if err := s.app.change(next); err != nil {
		return err
	}
	j.history, s.cursor = append(j.history, before), clamp(s.cursor, len(items))
	return nil
}

func (s *partsScreen) undo() {
	j := s.app.job
	last := len(j.history) - 1
	if err := s.replace(j.history[last]); err != nil {
		s.app.fail(err)
		return
	}
	j.history = j.history[:last]
}

func (s *partsScreen) remove() {
	part := shop.Part(s.app.job.instance, s.cursor)
	if err := s.replace(slices.Concat(s.items()[:s.cursor], s.items()[s.cursor+1:])); err != nil {
		s.app.fail(err)
		return
	}
	s.app.tell("Removed " + part + ". Press u to bring it back.")
}

func (s *partsScreen) edit() {
	s.askPart("Part "+shop.Letter(s.cursor), "", s.items()[s.cursor], func(item instances.Item) error {
		items := slices.Clone(s.items())
		items[s.cursor] = item
		return s.replace(items)
	})
}

// add asks for one part after another, since an order is typed in one go.
func (s *partsScreen) add() {
	count := len(s.items())
	s.askPart("New part "+shop.Letter(count), "Press esc after the last part.", instances.Item{}, func(item instances.Item) error {
		if err := s.replace(append(slices.Clip(s.items()), item)); err != nil {
			return err
		}
		s.cursor = count
		s.add()
		return nil
	})
}

func (s *partsScreen) askPart(title, lead string, item instances.Item, accept func(instances.Item) error) {
	in := s.app.job.instance
	size := func(name string, l instances.Length) *field {
		return newField(name, when(l > 0, in.Format(l)), strings.TrimSpace(inUnit(in)))
	}
	label, length, width := newField("Label", item.Label, "optional"), size("Length", item.Length), size("Width", item.Width)
	demand := newField("Quantity", when(item.Demand > 0, strconv.Itoa(item.Demand)), "pieces")
	grain := newChoice("Grain", grainOf(item), mayTurn, fixedTurn)
	fields := []*field{label, length, demand}
	if hasPanels(in) {
		fields = []*field{label, length, width, demand, grain}
	}
	s.app.ask(title, lead, func() (err error) {
		item.Label, item.Fixed = label.text(), grain.text() == fixedTurn
		if item.Length, err = parseSide(in, length); err != nil {
			return err
		}
		if hasPanels(in) {
			if item.Width, err = parseSide(in, width); err != nil {
				return err
			}
		}
		if item.Demand, err = strconv.Atoi(demand.text()); err != nil || item.Demand < 1 || item.Demand > instances.MaxDemand {
			return demand.blame(fmt.Errorf("the quantity must be a whole number from 1 to %d", instances.MaxDemand))
		}
		return accept(item)
	}, fields...)
}

func parseSide(in instances.Instance, f *field) (instances.Length, error) {
	side, err := in.ParseLength(cmp.Or(f.text(), "0"))
	if err == nil && side == 0 {
		err = fmt.Errorf("%s must be above zero", f.label)
	}
	return side, f.blame(err)
}

func grainOf(item instances.Item) string { return either(item.Fixed, fixedTurn, mayTurn) }

func (s *partsScreen) hint() string {
	switch j := s.app.job; {
	case j.failure != nil && len(s.items()) > 0:
		return s.app.look.Bad.Render("! " + explain(j.failure))
	case j.ready():
		return s.app.look.Dim.Render("The selected plan takes " + shop.Amount(j.instance, j.plan().Point) + ".")
	}
	return ""
}

func (s *partsScreen) view(width, height int) layout.Block {
	a, in := s.app, s.app.job.instance
	frame, panels := a.frame("Parts"), hasPanels(in)
	if len(in.Items) == 0 {
		empty := layout.Text(a.look.Dim.Render("No parts yet. Press a to add one."))
		return frame.Around(empty.Center(width-layout.FrameWidth, height-layout.FrameHeight), width, height)
	}
	frame.Footer = a.look.Dim.Render(dotted(orderSize(in), when(in.Unit != "", "sizes"+inUnit(in))))
	return a.framedTable(frame, layout.Table{
		Columns: []layout.Column{
			{Title: "part", Left: true}, {Title: "length"}, {Title: when(panels, "width")}, {Title: "quantity"},
			{Title: when(panels, "grain"), Left: true},
		},
		Rows: len(in.Items), Cursor: s.cursor,
		Row: func(n int) []string {
			item := in.Items[n]
			return []string{
				a.partName(in, n), in.Format(item.Length), when(panels, in.Format(item.Width)), strconv.Itoa(item.Demand),
				when(panels, grainOf(item)),
			}
		},
		Click: selectOrOpen(&s.cursor, s.edit),
	}, width, height)
}
