package instances

import (
	"cmp"

	"sawfront/instances/internal/measure"
	"sawfront/internal/remedy"
)

// unitFor finds the unit of an order that names none. It needs one only if a typed size names a unit,
// and it refuses to choose where two would make sense.
func (s settings) unitFor(in Instance) (Unit, error) {
	var typed Unit
	for _, m := range []*measure.Measure{s.edgeThickness, s.thickness, s.sawHeight, s.trim, s.kerf} {
		if m != nil {
			typed = cmp.Or(Unit(m.Unit), typed)
		}
	}
	for _, side := range s.minOffcut {
		typed = cmp.Or(typed, Unit(side.Unit))
	}
	for _, stock := range s.stocks {
		typed = cmp.Or(typed, Unit(stock.size[0].Unit))
	}
	if longest := s.rack.longest(); longest != nil {
		if typed = cmp.Or(typed, Unit(longest[0].Unit)); len(s.stock) == 0 {
			s.stock = longest
		}
	}
	var unit Unit
	switch {
	case s.unit != "":
		return s.unit, nil
	case len(s.stock) > 0 && s.stock[0].Unit != "":
		unit = s.unitFromStock(in.Items)
	case typed == "":
		return "", nil
	default:
		in.Stock = cmp.Or(s.stock.in(""), in.largestStock())
		unit = in.firstPlausible(typed, Millimetres)
	}
	if unit == "" {
		return "", in.errorf("the parts' sizes name no unit, but another size does; %v", remedy.Give("unit", "mm, cm, m or in"))
	}
	return unit, nil
}

// unitFromStock takes the parts to be in the stock's unit if most of them fit that way, and otherwise in millimetres.
func (s settings) unitFromStock(items []Item) Unit {
	fitting := func(unit Unit) int {
		stock, count := s.stock.in(unit), 0
		for _, item := range items {
			if max(item.Length, item.Width) <= max(stock.Length, stock.Width) {
				count++
			}
		}
		return count
	}
	switch typed := Unit(s.stock[0].Unit); {
	case 2*fitting(typed) >= len(items):
		return typed
	case typed == Metres && fitting(Centimetres) == len(items):
		return "" // 450 beside a 6 m bar may be either millimetres or centimetres
	}
	return Millimetres
}

// firstPlausible returns the first unit in which the order has the size of things that are sawn, or "".
func (in Instance) firstPlausible(units ...Unit) Unit {
	const shortest, longestPanel, longestBar = 250 * Whole, 7_000 * Whole, 20_000 * Whole // in millimetres
	extent, longest := max(in.Stock.Length, in.Stock.Width), longestBar
	for _, item := range in.Items {
		extent = max(extent, item.Length, item.Width)
		if item.Width > 0 {
			longest = longestPanel
		}
	}
	for _, unit := range units {
		if mm := extent.convert(unit, Millimetres); mm >= shortest && mm <= longest {
			return unit
		}
	}
	return ""
}

func (l Length) convert(from, to Unit) Length {
	return Length(measure.Measure{Value: int64(l), Unit: string(from)}.In(string(to), measure.Up))
}
