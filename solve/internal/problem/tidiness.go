package problem

import (
	"cmp"
	"slices"
	"sort"

	"sawfront/instances"
	"sawfront/internal/cuttree"
)

// Tidiness tells plans at one point apart.
type Tidiness struct {
	Surplus int
	Offcut  float64 // the area or length of the largest that is worth keeping, in the order's unit
	Cuts    int     // over all cycles
}

// Compare is below zero if t is the tidier: with less surplus, or else a larger offcut, or else fewer cuts.
func (t Tidiness) Compare(other Tidiness) int {
	return cmp.Or(cmp.Compare(t.Surplus, other.Surplus), cmp.Compare(other.Offcut, t.Offcut), cmp.Compare(t.Cuts, other.Cuts))
}

// Tidiness rates a plan.
func (p *Problem) Tidiness(lots []Lot) Tidiness {
	t := Tidiness{Surplus: -p.pieces()}
	for _, lot := range lots {
		offcut, cuts := p.Rate(lot.Pattern)
		t.Surplus += lot.Objects * lot.Pieces()
		t.Offcut, t.Cuts = max(t.Offcut, offcut), t.Cuts+cuts*p.Point([]Lot{lot}).Cycles
	}
	return t
}

// Rate returns a pattern's largest offcut beyond its strips or at the end of one, and its cuts but for the trims.
// It needs no layout, as the cut tree would, since tidying asks it of many thousands of patterns.
func (p *Problem) Rate(pattern Pattern) (offcut float64, cuts int) {
	strips := p.measure(make([]strip, 0, usualStrips), pattern)
	length, width := p.usable(pattern.Stock, pattern.Way)
	for _, s := range strips {
		offcut = max(offcut, p.worth(length-p.real(s.along), p.real(s.across)-p.instance.Kerf))
		width -= p.real(s.across)
	}
	if !p.Panel {
		return offcut, pattern.Pieces()
	}
	for r, run := range pattern.Runs {
		_, across, first := p.Block(pattern, r)
		s := strips[slices.IndexFunc(strips, func(s strip) bool { return s.id == run.Strip })]
		pieces := int(run.Count)
		switch cuts += pieces; {
		case run.Section == 0 && across < s.across:
			cuts += pieces
		case run.Section != 0 && first && across < s.across:
			cuts++
		}
		if own, _ := p.Extent(run.Item, run.Turned, pattern.Way); run.Section != 0 && own < p.sectionLength(pattern, run) {
			cuts += pieces
		}
	}
	return max(offcut, p.worth(length, width)), cuts + len(strips)
}

func (p *Problem) sectionLength(pattern Pattern, run Run) int64 {
	along, _, _ := p.Block(pattern, slices.IndexFunc(pattern.Runs, func(r Run) bool { return r.Strip == run.Strip && r.Section == run.Section }))
	return along
}

// real undoes the folding of the pieces' sizes, but for their kerf.
func (p *Problem) real(size int64) instances.Length { return instances.Length(size * p.factor) }

// usable returns what the trim leaves of a stock, along and across strips that run the given way.
func (p *Problem) usable(stock int32, way Way) (along, across instances.Length) {
	size := p.instance.Stock
	if len(p.instance.Stocks) > 0 {
		size = p.instance.Stocks[stock].Size
	}
	if way == Crosswise {
		size.Length, size.Width = size.Width, size.Length
	}
	return size.Length - 2*p.instance.Trim, size.Width - 2*p.instance.Trim
}

// worth returns the extent of a leftover, or 0 if the order has a least size that it falls short of.
func (p *Problem) worth(length, width instances.Length) float64 {
	if !p.Panel {
		width = 0
	}
	leftover := cuttree.Rect{Length: length, Width: width}
	if length <= 0 || p.Panel && width <= 0 || !leftover.WorthKeeping(p.instance.MinOffcut) {
		return 0
	}
	return leftover.Extent()
}

// WithRemnant returns a copy of the problem with one more stock, which Narrow makes a part of another.
// No search takes it unless it is given to it.
func (p *Problem) WithRemnant() (*Problem, int32) {
	wider := *p
	wider.Stocks = append(slices.Clone(p.Stocks), Stock{})
	wider.remnant = remnant{stock: int32(len(p.Stocks))}
	return &wider, wider.remnant.stock
}

// remnant is a stock whose strips must run one way, so that the rest of the real stock comes off in one piece.
type remnant struct {
	stock int32
	ways  []Way
}

// Narrow makes the remnant the most of a stock that strips of one way can take while they leave an offcut larger than
// a given one. It reports false if nothing would remain.
func (p *Problem) Narrow(stock int32, way Way, offcut float64) bool {
	r := &p.Stocks[p.remnant.stock]
	*r, p.remnant.ways = p.Stocks[stock], []Way{way}
	length, width := p.usable(stock, way)
	depth := &r.Length
	if p.Panel && way == Lengthwise {
		depth = &r.Width
	}
	*depth = int64(sort.Search(int(*depth), func(less int) bool {
		if !p.Panel {
			return p.worth(length-p.real(int64(less+1)), 0) <= offcut
		}
		return p.worth(length, width-p.real(int64(less+1))) <= offcut
	}))
	return *depth > 0
}

// WaysOn returns the ways that strips may run on a stock.
func (p *Problem) WaysOn(stock int32) []Way {
	if p.remnant.ways != nil && stock == p.remnant.stock {
		return p.remnant.ways
	}
	return p.Ways
}
