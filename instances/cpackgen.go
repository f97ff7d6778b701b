package instances

import (
	"errors"

	"gonum.org/v1/gonum/mathext"
)

// PanelGenerator is 2DCPackGen (Silva, Oliveira and Wäscher 2014), which draws orders for panels.
//
// A shape, from 1 to 16, picks how a rectangle's sides are spread over their range. With the spreads
// small, large, medium and extreme counted from 0, the length takes (shape-1) mod 4 and the width (shape-1) div 4.
type PanelGenerator struct {
	Stock      Range // each side of the panel
	StockShape int
	Size       Range // each side of an item
	Shape      int
	Items      Range // drawn uniformly
	Demand     Range // drawn uniformly
}

// spreads are the parameters of the beta distributions for small, large, medium and extreme sides.
var spreads = [...][2]float64{{2, 5}, {5, 2}, {2, 2}, {0.5, 0.5}}

// Generate returns count instances from one seed, with no capacity. A bad parameter is an *OptionError.
func (g PanelGenerator) Generate(seed, count int) ([]Instance, error) {
	const shapes, longest = len(spreads) * len(spreads), int(MaxLength / Whole)
	if err := checkParameters(
		parameter{"stock", g.Stock, longest}, parameter{"stock-shape", only(g.StockShape), shapes},
		parameter{"size", g.Size, longest}, parameter{"shape", only(g.Shape), shapes},
		parameter{"items", g.Items, MaxItems}, parameter{"demand", g.Demand, MaxDemand},
	); err != nil {
		return nil, err
	}
	return batch("panels", seed, count, g.draw)
}

func (g PanelGenerator) draw(z *stream) (Instance, error) {
	// The original draws for ever where the ranges hold too few sizes.
	const mostFailures = 10_000

	in := Instance{Stock: drawRectangle(z, g.Stock, g.StockShape)}
	items, drawn := g.Items.at(z.next()), map[Size]bool{}
	for failures := 0; len(in.Items) < items; {
		size := drawRectangle(z, g.Size, g.Shape)
		if !drawn[size] && size.Length <= in.Stock.Length && size.Width <= in.Stock.Width {
			drawn[size], failures = true, 0
			in.Items = append(in.Items, Item{Length: size.Length, Width: size.Width, Demand: g.Demand.at(z.next())})
		} else if failures++; failures > mostFailures {
			return in, &OptionError{Flag: "size", Value: g.Size.String(),
				Err: errors.New("gives too few different items that fit the stock; widen it or ask for fewer items")}
		}
	}
	return in, nil
}

func drawRectangle(z *stream, sides Range, shape int) Size {
	side := func(spread [2]float64) Length {
		return Length(sides.at(mathext.InvRegIncBeta(spread[0], spread[1], z.next()))) * Whole
	}
	length := side(spreads[(shape-1)%len(spreads)])
	return Size{Length: length, Width: side(spreads[(shape-1)/len(spreads)])}
}
