package instances

import (
	"slices"

	"sawfront/instances/internal/measure"
	"sawfront/internal/remedy"
)

func (in Instance) hasBands() bool {
	return slices.ContainsFunc(in.Items, func(item Item) bool { return item.Width > 0 && item.Edges != [4]string{} })
}

// bandThickness converts a thickness. One that does not come out even in inches goes to the nearest thousandth,
// or every banded part would have nine decimals.
func bandThickness(m measure.Measure, unit Unit) Length {
	thickness := Length(m.In(string(unit), measure.Down))
	if int64(thickness) == m.In(string(unit), measure.Up) {
		return thickness
	}
	return (thickness + thousandth/2) / thousandth * thousandth
}

// withEdgeThickness returns the instance with a thickness taken off for each band, in place of what was taken off before.
func (in Instance) withEdgeThickness(thickness Length) (Instance, error) {
	if in.SawSizes || !in.hasBands() {
		return in, nil
	}
	items := slices.Clone(in.Items)
	for i, item := range items {
		if item.Width == 0 {
			continue
		}
		if items[i] = item.shrunk(thickness - in.EdgeThickness); min(items[i].Length, items[i].Width) <= 0 {
			return in, in.itemErrorf(i, "is no larger than its bands of %s; %v", in.withUnit(thickness), remedy.Lower("edge-thickness"))
		}
	}
	in.Items, in.EdgeThickness = items, thickness
	return in, nil
}

// shrunk takes a thickness off for each band. A band on a long side makes the short sides shorter,
// which may leave them the longer ones; the edges then change places as they would on a turned piece.
func (item Item) shrunk(thickness Length) Item {
	e := item.Edges
	if item.Length < item.Width {
		e = [4]string{e[2], e[3], e[1], e[0]}
	}
	for side, name := range e { // the two along the length, then the two along the width
		if name != "" && side < 2 {
			item.Width -= thickness
		} else if name != "" {
			item.Length -= thickness
		}
	}
	if item.Edges = e; item.Length < item.Width {
		item.Edges = [4]string{e[3], e[2], e[0], e[1]}
	}
	return item
}

// noteBands says what became of a typed edge thickness.
func (r *reading) noteBands(jobs []Instance) {
	const setting remedy.Setting = "edge-thickness"
	switch {
	case r.settings.edgeThickness == nil || r.settings.edgeThickness.Value == 0:
	case !slices.ContainsFunc(jobs, Instance.hasBands):
		r.warn("no part has a banded edge, so %v changes nothing", setting)
	case slices.ContainsFunc(jobs, func(in Instance) bool { return in.SawSizes }):
		r.warn("the list gives the sizes to saw, so %v is not taken off them", setting)
	}
}
