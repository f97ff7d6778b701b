// Package parts edits the items of the job on show. Every change solves again.
package parts

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

type screen struct {
	*env.Env
	cursor int
}

// Show lists the parts.
func Show(e *env.Env) { e.Push(&screen{Env: e}) }

// Add lists the parts and asks for a new one.
func Add(e *env.Env) {
	s := &screen{Env: e}
	e.Push(s)
	s.add()
}

// The answers to whether a part may turn.
const (
	mayTurn   = "may turn"
	fixedTurn = "fixed"
)

// items returns the parts as they are edited: with their finished sizes.
func (s *screen) items() []instances.Item { return s.Desk.Job().Finished() }

func (s *screen) Actions() []kit.Action {
	none := kit.When(len(s.items()) == 0, "There are no parts yet. Press a to add one.")
	panels := words.HasPanels(s.Desk.Job().Instance())
	return append(kit.HelpOnly(kit.Moves("part", s.move)),
		kit.Action{Key: keys.Enter, Brief: "edit", About: "change the part", Do: s.edit, Refusal: none},
		kit.Action{Key: keys.Add, Brief: "add", About: "add parts", Do: s.add},
		kit.Action{Key: keys.Delete, Brief: "remove", About: "remove the part", Do: s.remove, Refusal: none},
		kit.Action{
			Key: keys.Bands, Brief: kit.When(panels, "bands"), About: "the part's edge bands", Do: s.askBands,
			Refusal: cmp.Or(none, kit.When(!panels, "Edge bands are for parts of panels, and these are bars.")),
		},
		s.UndoAction(desk.Parts, func() { s.move(0) }),
		s.SaveAction(),
		s.Back(s))
}

func (s *screen) replace(items []instances.Item) error {
	err := s.Desk.SetParts(items)
	s.move(0)
	return err
}

func (s *screen) move(by int) { s.cursor = kit.Clamp(s.cursor+by, len(s.items())) }

func (s *screen) remove() {
	part := shop.Part(s.Desk.Job().Instance(), s.cursor)
	if err := s.replace(slices.Concat(s.items()[:s.cursor], s.items()[s.cursor+1:])); err != nil {
		s.Fail(err)
		return
	}
	s.Tell("Removed " + part + ". Press u to bring it back.")
}

func (s *screen) edit() {
	s.askPart("Part "+shop.Letter(s.cursor), s.allowance(), s.items()[s.cursor], s.put)
}

// put replaces the part under the cursor.
func (s *screen) put(item instances.Item) error {
	items := slices.Clone(s.items())
	items[s.cursor] = item
	return s.replace(items)
}

// add asks for one part after another, since an order is typed in one go.
func (s *screen) add() {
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

func (s *screen) askPart(title, lead string, item instances.Item, accept func(instances.Item) error) {
	in := s.Desk.Job().Instance()
	size := func(name string, l instances.Length) *kit.Field {
		return kit.NewField(name, kit.When(l > 0, in.Format(l)), strings.TrimSpace(words.InUnit(in)))
	}
	label, length, width := kit.NewField("Label", item.Label, "optional"), size("Length", item.Length), size("Width", item.Width)
	demand := kit.NewField("Quantity", kit.When(item.Demand > 0, strconv.Itoa(item.Demand)), "pieces")
	grain := kit.NewChoice("Grain", grainOf(item), mayTurn, fixedTurn)
	fields := []*kit.Field{label, length, demand}
	if words.HasPanels(in) {
		fields = []*kit.Field{label, length, width, demand, grain}
	}
	s.Ask(title, lead, func() (err error) {
		item.Label, item.Fixed = label.Text(), grain.Text() == fixedTurn
		if item.Length, err = parseSide(in, length); err != nil {
			return err
		}
		if words.HasPanels(in) {
			if item.Width, err = parseSide(in, width); err != nil {
				return err
			}
		}
		if item.Demand, err = strconv.Atoi(demand.Text()); err != nil || item.Demand < 1 || item.Demand > instances.MaxDemand {
			return demand.Blame(fmt.Errorf("the quantity must be a whole number from 1 to %d", instances.MaxDemand))
		}
		return accept(item)
	}, fields...)
}

func parseSide(in instances.Instance, f *kit.Field) (instances.Length, error) {
	side, err := in.ParseLength(cmp.Or(f.Text(), "0"))
	if err == nil && side == 0 {
		err = fmt.Errorf("%s must be above zero", f.Label())
	}
	return side, f.Blame(err)
}

func grainOf(item instances.Item) string { return kit.Either(item.Fixed, fixedTurn, mayTurn) }

func (s *screen) Hint() string {
	switch j := s.Desk.Job(); {
	case j.Failure() != nil && len(s.items()) > 0:
		return s.Look.Bad.Render("! " + words.Explain(j.Failure()))
	case j.HasPlan():
		return s.Look.Dim.Render("The selected plan takes " + shop.Amount(j.Instance(), j.Plan().Point) + ".")
	}
	return ""
}

func (s *screen) View(width, height int) layout.Block {
	in := s.Desk.Job().Settings().Instance
	frame, panels := s.Frame("Parts"), words.HasPanels(in)
	if len(in.Items) == 0 {
		empty := layout.Text(s.Look.Dim.Render("No parts yet. Press a to add one."))
		return frame.Around(empty.Center(width-layout.FrameWidth, height-layout.FrameHeight), width, height)
	}
	frame.Footer = s.Look.Dim.Render(kit.Dotted(words.OrderSize(in), kit.When(in.Unit != "", "sizes"+words.InUnit(in))))
	banded, totals := words.HasBands(in), s.totals(width, height/3)
	if in.EdgeThickness > 0 {
		frame.Note = "sizes as sawn"
	}
	return layout.Stack(s.FramedTable(frame, layout.Table{
		Columns: []layout.Column{
			{Title: "part", Left: true}, {Title: "length"}, {Title: kit.When(panels, "width")}, {Title: "quantity"},
			{Title: kit.When(panels, "grain"), Left: true}, {Title: kit.When(banded, "edges"), Left: true},
		},
		Rows: len(in.Items), Cursor: s.cursor,
		Row: func(n int) []string {
			item := in.Items[n]
			return []string{
				words.PartName(s.Look, in, n), in.Format(item.Length), kit.When(panels, in.Format(item.Width)), strconv.Itoa(item.Demand),
				kit.When(panels, grainOf(item)), shop.Banding(item),
			}
		},
		Click: kit.SelectOrOpen(&s.cursor, s.edit),
	}, width, height-totals.Height()), totals)
}
