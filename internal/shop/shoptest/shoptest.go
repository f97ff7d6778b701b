// Package shoptest makes up plans for testing what the shop floor gets.
package shoptest

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// Random returns a valid plan for bars or panels that is less tidy than the solver's: it has gaps, narrow and
// turned pieces, equal strips and sections, both directions of the first cut, grain, bands, offcuts,
// one stock or two, and its pieces in no order.
func Random(random *rand.Rand) (instances.Instance, plan.Plan) {
	m := maker{Rand: random, step: instances.Whole / 10}
	m.order()
	var p plan.Plan
	for range 1 + m.IntN(3) {
		p.Patterns = append(p.Patterns, m.pattern())
	}
	p.Point = plan.Sum(m.in, p.Patterns)
	for i, made := range p.Made(m.in) {
		m.in.Items[i].Demand = made - m.IntN(made/4+1)
	}
	return m.in, p
}

// InReadingOrder returns pieces from the top left, so that two lists of them can be compared.
func InReadingOrder(pieces []plan.Piece) []plan.Piece {
	return slices.SortedFunc(slices.Values(pieces), func(a, b plan.Piece) int {
		return cmp.Or(cmp.Compare(a.Y, b.Y), cmp.Compare(a.X, b.X))
	})
}

type maker struct {
	*rand.Rand
	step    instances.Length
	in      instances.Instance
	upright bool // the pattern in the making will be transposed
}

func (m *maker) oneIn(n int) bool { return m.IntN(n) == 0 }

func (m *maker) size(least, most int) instances.Length {
	return m.step * instances.Length(least+m.IntN(most-least+1))
}

func (m *maker) order() {
	in := &m.in
	in.Unit, in.Capacity, in.FirstCut = instances.Millimetres, instances.Capacity(1+m.IntN(6)), instances.AnyWay
	if m.oneIn(4) {
		in.Unit, in.Fractions, m.step = instances.Inches, true, instances.Whole/16
	}
	in.Stock.Length, in.Kerf, in.Trim = m.size(900, 1500), m.size(0, 2)*3, m.size(0, 1)*9
	if !m.oneIn(4) {
		in.Stock.Width = m.size(600, 900)
	}
	if in.IsPanel() && m.oneIn(2) {
		in.Stages = instances.ThreeStages
	}
	if m.oneIn(2) {
		in.MinOffcut = instances.Size{Length: m.size(50, 200), Width: m.size(20, 50)}
	}
	if m.oneIn(2) {
		longer := instances.Size{Length: in.Stock.Length + m.size(1, 500), Width: in.Stock.Width}
		in.Stock, in.Stocks = instances.Size{}, []instances.Stock{{Label: "Full", Size: longer}, {Size: in.Stock, Count: new(99)}}
	}
	in.Items = make([]instances.Item, 1+m.IntN(6))
	for i := range in.Items {
		in.Items[i] = instances.Item{Label: "Côté", Length: m.size(15, 400)}
		if in.IsPanel() {
			in.Items[i].Width, in.Items[i].Fixed = m.size(15, 400), m.oneIn(4)
			for e := range in.Items[i].Edges {
				in.Items[i].Edges[e] = []string{"", "", "ABS", "Oak"}[m.IntN(4)]
			}
		}
	}
}

// group is a strip, a section or a piece, with its corner at 0, 0.
type group struct {
	pieces []plan.Piece
	size   instances.Size
}

func (m *maker) pattern() plan.Pattern {
	p := plan.Pattern{Objects: 1 + m.IntN(20), Stock: m.IntN(len(m.in.Supply()))}
	p.Cycles = plan.Cycles(p.Objects, m.in.StackLimit())
	trim, stock := m.in.Trim, m.in.Supply()[p.Stock]
	length, width := stock.Length-2*trim, stock.Width-2*trim
	strips := func(length, width instances.Length) group {
		return m.column(width, func() group { return m.strip(length) })
	}
	switch m.upright = m.in.IsPanel() && m.oneIn(2); {
	case !m.in.IsPanel():
		p.Pieces = m.strip(length).at(trim, 0)
	case !m.upright:
		p.FirstCut, p.Pieces = instances.AlongLength, strips(length, width).at(trim, trim)
	default:
		p.FirstCut, p.Pieces = instances.AlongWidth, strips(width, length).transposed().at(trim, trim)
	}
	m.Shuffle(len(p.Pieces), func(a, b int) { p.Pieces[a], p.Pieces[b] = p.Pieces[b], p.Pieces[a] })
	return p
}

func (m *maker) strip(length instances.Length) group {
	width := m.size(400, 500) // any piece fits
	return m.row(length, func() group {
		if m.in.Stages == instances.ThreeStages && m.oneIn(2) {
			return m.column(width, m.piece)
		}
		return m.piece()
	})
}

func (m *maker) piece() group {
	i := m.IntN(len(m.in.Items))
	item := m.in.Items[i]
	g := group{[]plan.Piece{{Item: i, Length: item.Length, Width: item.Width}}, instances.Size{Length: item.Length, Width: item.Width}}
	if item.Fixed && m.upright || m.in.IsPanel() && !item.Fixed && m.oneIn(3) {
		return g.transposed()
	}
	return g
}

// row sets groups side by side until one does not fit, often the same one several times.
func (m *maker) row(length instances.Length, next func() group) (row group) {
	for x, g := instances.Length(0), next(); x+g.size.Length <= length; {
		row.pieces = append(row.pieces, g.at(x, 0)...)
		row.size = instances.Size{Length: x + g.size.Length, Width: max(row.size.Width, g.size.Width)}
		if x = row.size.Length + m.in.Kerf; m.oneIn(12) {
			x += m.size(1, 8)
		}
		if m.oneIn(2) {
			g = next()
		}
	}
	return row
}

func (m *maker) column(width instances.Length, next func() group) group {
	return m.row(width, func() group { return next().transposed() }).transposed()
}

func (g group) at(x, y instances.Length) []plan.Piece {
	pieces := slices.Clone(g.pieces)
	for n := range pieces {
		pieces[n].X += x
		pieces[n].Y += y
	}
	return pieces
}

func (g group) transposed() group {
	t := group{size: instances.Size{Length: g.size.Width, Width: g.size.Length}}
	for _, p := range g.pieces {
		t.pieces = append(t.pieces, plan.Piece{Item: p.Item, X: p.Y, Y: p.X, Length: p.Width, Width: p.Length})
	}
	return t
}

// RandomPanels is Random for panels alone, and with every item ordered, as a valid instance has it.
func RandomPanels(random *rand.Rand) (instances.Instance, plan.Plan) {
	for {
		if in, p := Random(random); in.IsPanel() && in.Validate() == nil {
			return in, p
		}
	}
}
