package report

import (
	"cmp"
	"slices"

	"sawfront/instances"
	"sawfront/internal/shop"
)

// order is the sheets of each material. Where there are several, an overview comes first.
type order []materialSheets

func (e Export) order() order {
	o := make(order, len(e.Batches))
	for n, c := range e.Batches {
		o[n] = materialSheets{Instance: c.Instance, Plan: c.Plan, timing: c.Timing}
	}
	return o
}

// title is that of the one material, or the name that all share.
func (o order) title() string {
	name := o[0].Instance.Name
	switch {
	case len(o) == 1:
		return o[0].title()
	case slices.ContainsFunc(o, func(s materialSheets) bool { return s.Instance.Name != name }):
		return untitled
	}
	return cmp.Or(shop.Safe(name), untitled)
}

func (o order) totals() string {
	cycles, minutes, timed := 0, 0.0, true
	for _, s := range o {
		cycles, timed = cycles+s.Plan.Cycles, timed && s.timing.Known()
		minutes += s.timing.Minutes(s.Plan.Cycles, shop.FiguresOf(s.Instance, s.Plan).Cuts)
	}
	totals := shop.Count(len(o), "material") + " in " + shop.Count(cycles, "cycle")
	if timed {
		totals += ", an estimated " + shop.WholeMinutes(minutes)
	}
	return totals
}

// overview lists what to fetch or buy for all materials: stock, and then edge band.
func (o order) overview() []table {
	stocks := table{columns: []column{words("Fetch or buy"), words("Stock"), numbers("Count"), numbers("Cost")}}
	var all []instances.Instance
	for n, s := range o {
		in := s.Instance
		for _, take := range shop.Takes(in, s.Plan) {
			cost := ""
			if shop.Priced(in) {
				cost = shop.MeasureOf(in).Figure(take.Price.Times(take.Objects))
			}
			stocks.add(materialName(in, n), stockName(in, take.Stock), shop.Count(take.Objects, shop.Object(in)), cost)
		}
		all = append(all, in)
	}
	return filled(stocks, bands(all...))
}

func bands(of ...instances.Instance) table {
	t := table{columns: []column{words("Edge band"), numbers("Length")}}
	for _, band := range shop.Bands(of...) {
		t.add(band.Name, band.Total())
	}
	return t
}

func filled(tables ...table) []table {
	return slices.DeleteFunc(tables, func(t table) bool { return len(t.rows) == 0 })
}
