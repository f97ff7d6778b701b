package open

import (
	"cmp"
	"errors"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/words"
)

// sawFields ask for what an order says about its stock and its saw.
type sawFields struct{ unit, stock, capacity, height, kerf, trim *kit.Field }

// noUnit is the choice that leaves an order's numbers bare.
const noUnit = "not named"

// newSawFields returns the fields, filled in from an instance.
func newSawFields(in instances.Instance, hint string) sawFields {
	size := func(l instances.Length) string { return kit.When(l > 0, in.Format(l)) }
	return sawFields{
		unit:     kit.NewChoice("Unit", cmp.Or(string(in.Unit), noUnit), noUnit, "mm", "cm", "m", "in"),
		stock:    kit.NewField("Stock", kit.When(in.Stock.Length > 0, in.FormatSize(in.Stock.Length, in.Stock.Width)), hint),
		capacity: kit.NewField("Saw capacity", kit.When(in.Capacity != 0, in.Capacity.String()), "in one stack: 6, or max"),
		height:   kit.NewField("or saw height", size(in.SawHeight), "the tallest stack"),
		kerf:     kit.NewField("Kerf", size(in.Kerf), "the blade's width, if any"),
		trim:     kit.NewField("Trim", size(in.Trim), "lost at each edge, if any"),
	}
}

// apply returns the instance with the answers in force, and blames a bad answer on its field.
func (f sawFields) apply(in instances.Instance) (instances.Instance, error) {
	in, err := instances.Overrides{
		Unit: strings.TrimPrefix(f.unit.Text(), noUnit), Stock: f.stock.Text(), Capacity: f.capacity.Text(),
		SawHeight: f.height.Text(), Kerf: f.kerf.Text(), Trim: f.trim.Text(),
	}.Apply(in)
	if bad, ok := errors.AsType[*instances.OptionError](err); ok {
		fields := map[string]*kit.Field{"stock": f.stock, "capacity": f.capacity, "saw-height": f.height, "kerf": f.kerf, "trim": f.trim}
		return in, fields[bad.Flag].Blame(err)
	}
	switch {
	case err != nil:
		return in, f.unit.Blame(err)
	case in.Stock.Length == 0 && len(in.Stocks) == 0:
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
	noStock, noCapacity := in.Stock.Length == 0 && len(in.Stocks) == 0, in.Capacity == 0 && (in.SawHeight == 0 || in.Thickness == 0)
	if !noStock && !noCapacity {
		return
	}
	offer := offered(in, previous)
	answers := newSawFields(offer, stockHint(offer))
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
	}
	lead := shop.Safe(e.Desk.Order().Name) + " does not say " + strings.Join(lacking, ", or ") + "." +
		kit.When(noStock && in.Unit != "", " Sizes are"+words.InUnit(in)+".")
	e.Ask(cmp.Or(words.MaterialName(in), "Stock and saw"), lead, func() (err error) {
		next := e.Desk.Job().Settings()
		if next.Instance, err = answers.apply(in); err != nil {
			return err
		}
		if err := next.Validate(); err != nil {
			return err
		}
		mentionNotes(e)
		return e.Desk.Change(next)
	}, fields...)
}

// stockHint shows how to type the stock, in the unit that bare numbers take.
func stockHint(in instances.Instance) string {
	usual := map[instances.Unit]struct{ panel, bar string }{
		"":                    {"2750x1850", "6000"},
		instances.Millimetres: {"2750x1850", "6000"},
		instances.Centimetres: {"275x185", "600"},
		instances.Metres:      {"2.75x1.85", "6"},
		instances.Inches:      {"96x48", "144"},
	}[in.Unit]
	return kit.Either(words.HasPanels(in), "length x width: "+usual.panel, "a bar's length: "+usual.bar)
}

// offered fills the gaps of an instance from another material of its order.
func offered(in, other instances.Instance) instances.Instance {
	if in.Stock.Length == 0 && other.Stock.Length > 0 && words.HasPanels(in) == words.HasPanels(other) && cmp.Or(in.Unit, other.Unit) == other.Unit {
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
	answers := newSawFields(instances.Instance{Unit: instances.Millimetres}, "panel 2750x1850, bar 6000")
	e.Ask("New order", "First the stock and the saw, then the parts.", func() error {
		in, err := answers.apply(instances.Instance{Name: cmp.Or(name.Text(), "order")})
		if err != nil {
			return err
		}
		return instance(e, in, e.Go.AddParts)
	}, name, answers.unit, answers.stock, answers.capacity, answers.kerf, answers.trim)
}
