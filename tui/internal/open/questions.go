package open

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/words"
)

// sawFields ask for what an order says about its stock and its saw.
type sawFields struct{ unit, stock, capacity, height, kerf, trim, rack *kit.Field }

// noUnit is the choice that leaves an order's numbers bare.
const noUnit = "not named"

// newSawFields returns the fields, filled in from an instance and the rack in use.
func newSawFields(in instances.Instance, rack env.Rack, hint string) sawFields {
	size := func(l instances.Length) string { return kit.When(l > 0, in.Format(l)) }
	return sawFields{
		unit:     kit.NewChoice("Unit", cmp.Or(string(in.Unit), noUnit), noUnit, "mm", "cm", "m", "in"),
		stock:    kit.NewField("Stock", kit.Either(in.Stock.Length > 0, in.FormatSize(in.Stock.Length, in.Stock.Width), rack.Beside), hint),
		capacity: kit.NewField("Saw capacity", kit.When(in.Capacity != 0, in.Capacity.String()), "in one stack: 6, or max"),
		height:   kit.NewField("or saw height", size(in.SawHeight), "the tallest stack"),
		kerf:     kit.NewField("Kerf", size(in.Kerf), "the blade's width, if any"),
		trim:     kit.NewField("Trim", size(in.Trim), "lost at each edge, if any"),
		rack:     kit.NewField("Rack", rack.Path, "or a file of the stock"),
	}
}

// apply returns the instance with the answers in force, and blames a bad answer on its field.
func (f sawFields) apply(in instances.Instance, rack *instances.Rack) (instances.Instance, error) {
	in, err := instances.Overrides{
		Unit: strings.TrimPrefix(f.unit.Text(), noUnit), Stock: f.stock.Text(), Capacity: f.capacity.Text(),
		SawHeight: f.height.Text(), Kerf: f.kerf.Text(), Trim: f.trim.Text(), Rack: rack,
	}.Apply(in)
	if bad, ok := errors.AsType[*instances.OptionError](err); ok {
		fields := map[string]*kit.Field{"stock": f.stock, "capacity": f.capacity, "saw-height": f.height, "kerf": f.kerf, "trim": f.trim}
		return in, fields[bad.Flag].Blame(err)
	}
	switch {
	case slices.Contains(remedy.Settings(err), "unit"):
		return in, f.unit.Blame(err)
	case err != nil:
		return in, f.stock.Blame(err)
	case !words.HasStock(in) && rack != nil:
		notes := rack.Notes(in)
		return in, f.rack.Blame(notes[len(notes)-1].Cause) // which says what the rack has instead
	case !words.HasStock(in):
		return in, f.stock.Blame(errors.New("type the size of the stock"))
	case in.Capacity == 0 && (in.SawHeight == 0 || in.Thickness == 0):
		return in, f.capacity.Blame(errors.New("type how many the saw cuts in one stack"))
	}
	return in, nil
}

// AskMissing asks for the stock and the capacity where the job on show lacks them.
func AskMissing(e *env.Env) { askMissing(e, instances.Instance{}) }

// askMissing offers those of the previous material, since most orders are cut on one saw.
func askMissing(e *env.Env, previous instances.Instance) {
	in := e.Desk.Job().Settings().Instance
	noStock, noCapacity := !words.HasStock(in), in.Capacity == 0 && (in.SawHeight == 0 || in.Thickness == 0)
	if !noStock && !noCapacity {
		return
	}
	offer := offered(in, previous)
	var rack env.Rack
	if noStock {
		rack = e.Rack
	}
	answers := newSawFields(offer, rack, words.StockHint(offer))
	var lacking []string
	var fields []*kit.Field
	if noStock {
		lacking, fields = append(lacking, "the size of the stock"), append(fields, answers.stock)
	}
	if noCapacity {
		lacking, fields = append(lacking, "how many the saw cuts at once"), append(fields, answers.capacity)
		if in.Thickness > 0 {
			fields = append(fields, answers.height)
		}
	}
	if noStock {
		fields = append(fields, answers.kerf, answers.trim)
		if in.Unit == "" {
			fields = append(fields, answers.unit)
		}
		fields = append(fields, answers.rack)
	}
	lead := shop.Safe(e.Desk.Order().Name) + " does not say " + strings.Join(lacking, ", or ") + "." +
		kit.When(noStock && in.Unit != "", " Sizes are"+words.InUnit(in)+".")
	accept := func(rack *instances.Rack) (err error) {
		next := e.Desk.Job().Settings()
		if next.Instance, err = answers.apply(in, rack); err != nil {
			return err
		}
		if err := next.Validate(); err != nil {
			return err
		}
		if rack != nil {
			if next.Instance.MinOffcut.Length == 0 {
				_ = next.Override(instances.Overrides{MinOffcut: e.Rack.MinOffcut}) // one that does not suit this order is left out
			}
			e.Rack.Path, e.Rack.Beside = answers.rack.Path(), answers.stock.Text()
			e.Desk.Order().Note(rack.Notes(next.Instance))
		}
		mentionNotes(e)
		return e.Desk.Change(next)
	}
	var form *kit.Form
	form = e.Ask(cmp.Or(words.MaterialName(in), "Stock and saw"), lead, func() error {
		if answers.rack.Text() == "" {
			return accept(nil)
		}
		e.ReadRack(answers.rack.Path(), func(rack *instances.Rack, err error) {
			if err = answers.rack.Blame(err); err == nil {
				err = accept(rack)
			}
			if err != nil {
				form.Reopen(err)
			}
		})
		return nil
	}, fields...)
}

// offered fills the gaps of an instance from another material of its order.
func offered(in, other instances.Instance) instances.Instance {
	if !words.HasStock(in) && words.HasStock(other) && words.HasPanels(in) == words.HasPanels(other) && cmp.Or(in.Unit, other.Unit) == other.Unit {
		in.Unit, in.Stock = other.Unit, other.Stock
		in.Kerf, in.Trim = cmp.Or(in.Kerf, other.Kerf), cmp.Or(in.Trim, other.Trim)
	}
	switch {
	case in.Capacity != 0 || in.SawHeight != 0:
	case in.Thickness == other.Thickness && other.Capacity != 0:
		in.Capacity = other.Capacity
	case in.Thickness > 0 && in.Unit == other.Unit:
		in.SawHeight = other.SawHeight
	}
	return in
}

// AskNewOrder asks for the stock and the saw of a new order, and then for its parts.
func AskNewOrder(e *env.Env) {
	name := kit.NewField("Name", "order", "")
	answers := newSawFields(instances.Instance{Unit: instances.Millimetres}, env.Rack{}, "panel 2750x1850, bar 6000")
	e.Ask("New order", "First the stock and the saw, then the parts.", func() error {
		in, err := answers.apply(instances.Instance{Name: cmp.Or(name.Text(), "order")}, nil)
		if err != nil {
			return err
		}
		return instance(e, in, e.Go.AddParts)
	}, name, answers.unit, answers.stock, answers.capacity, answers.kerf, answers.trim)
}
