package tui

import (
	"cmp"
	"errors"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
)

// sawFields ask for what an order says about its stock and its saw.
type sawFields struct{ unit, stock, capacity, height, kerf, trim *field }

// noUnit is the choice that leaves an order's numbers bare.
const noUnit = "not named"

// newSawFields returns the fields, filled in from an instance.
func newSawFields(in instances.Instance, hint string) sawFields {
	size := func(l instances.Length) string { return when(l > 0, in.Format(l)) }
	return sawFields{
		unit:     newChoice("Unit", cmp.Or(string(in.Unit), noUnit), noUnit, "mm", "cm", "m", "in"),
		stock:    newField("Stock", when(in.Stock.Length > 0, in.FormatSize(in.Stock.Length, in.Stock.Width)), hint),
		capacity: newField("Saw capacity", when(in.Capacity != 0, in.Capacity.String()), "in one stack: 6, or max"),
		height:   newField("or saw height", size(in.SawHeight), "the tallest stack"),
		kerf:     newField("Kerf", size(in.Kerf), "the blade's width, if any"),
		trim:     newField("Trim", size(in.Trim), "lost at each edge, if any"),
	}
}

// apply returns the instance with the answers in force, and blames a bad answer on its field.
func (f sawFields) apply(in instances.Instance) (instances.Instance, error) {
	in, err := instances.Overrides{
		Unit: strings.TrimPrefix(f.unit.text(), noUnit), Stock: f.stock.text(), Capacity: f.capacity.text(),
		SawHeight: f.height.text(), Kerf: f.kerf.text(), Trim: f.trim.text(),
	}.Apply(in)
	if bad, ok := errors.AsType[*instances.OptionError](err); ok {
		fields := map[string]*field{"stock": f.stock, "capacity": f.capacity, "saw-height": f.height, "kerf": f.kerf, "trim": f.trim}
		return in, fields[bad.Flag].blame(err)
	}
	switch {
	case err != nil:
		return in, f.unit.blame(err)
	case in.Stock.Length == 0:
		return in, f.stock.blame(errors.New("type the size of the stock"))
	case in.Capacity == 0 && (in.SawHeight == 0 || in.Thickness == 0):
		return in, f.capacity.blame(errors.New("type how many the saw cuts in one stack"))
	}
	return in, nil
}

// askMissing asks for the stock and the capacity where the job on show lacks them.
// It offers those of the previous material, since most orders are cut on one saw.
func (a *app) askMissing(previous *job) {
	in := a.job.instance
	noStock, noCapacity := in.Stock.Length == 0, in.Capacity == 0 && (in.SawHeight == 0 || in.Thickness == 0)
	if !noStock && !noCapacity {
		return
	}
	offer := in
	if previous != nil {
		offer = offered(in, previous.instance)
	}
	answers := newSawFields(offer, stockHint(offer))
	var lacking []string
	var fields []*field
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
	lead := shop.Safe(a.order.name) + " does not say " + strings.Join(lacking, ", or ") + "." +
		when(noStock && in.Unit != "", " Sizes are"+inUnit(in)+".")
	a.ask(cmp.Or(materialName(in), "Stock and saw"), lead, func() (err error) {
		next := a.job.terms
		if next.instance, err = answers.apply(in); err != nil {
			return err
		}
		if err := next.order().Validate(); err != nil {
			return err
		}
		a.mentionNotes()
		return a.change(next)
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
	return either(hasPanels(in), "length x width: "+usual.panel, "a bar's length: "+usual.bar)
}

// offered fills the gaps of an instance from another material of its order.
func offered(in, other instances.Instance) instances.Instance {
	if in.Stock.Length == 0 && hasPanels(in) == hasPanels(other) && cmp.Or(in.Unit, other.Unit) == other.Unit {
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

func (a *app) askNewOrder() {
	name := newField("Name", "order", "")
	answers := newSawFields(instances.Instance{Unit: instances.Millimetres}, "panel 2750x1850, bar 6000")
	a.ask("New order", "First the stock and the saw, then the parts.", func() error {
		in, err := answers.apply(instances.Instance{Name: cmp.Or(name.text(), "order")})
		if err != nil {
			return err
		}
		a.replaceOrder(func() error {
			if err := a.openInstance(in, instances.Overrides{}); err != nil {
				return err
			}
			parts := &partsScreen{app: a}
			a.push(parts)
			parts.add()
			return nil
		})
		return nil
	}, name, answers.unit, answers.stock, answers.capacity, answers.kerf, answers.trim)
}

// askPrices asks for both prices, and lets the selection follow the cheapest plan.
func (a *app) askPrices() {
	next := a.job.terms
	settings := priceSettings(&next)
	fields := make([]*field, len(settings))
	for n, s := range settings {
		fields[n] = newField(s.name, strings.Trim(s.value, unset), "")
	}
	a.ask("Prices", "In any one currency. The cheapest plan is then marked and selected.", func() error {
		for n, s := range settings {
			if err := s.set(fields[n].text()); err != nil {
				return fields[n].blame(err)
			}
		}
		if err := a.change(next); err != nil {
			return err
		}
		a.job.unpick()
		return nil
	}, fields...)
}
