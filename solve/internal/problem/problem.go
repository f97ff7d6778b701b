// Package problem is an instance as the engines see it: small whole sizes with kerf and trim folded
// in, and patterns as counts rather than coordinates.
package problem

import (
	"sawfront/instances"
	"sawfront/solve/plan"
)

// Unlimited stands for no limit on a count. Sums and small multiples of it do not overflow.
const Unlimited = 1 << 50

// Problem is a valid instance, folded. Every size has one kerf added, and so has the trimmed stock,
// so pieces fit exactly when their sizes add up to no more than the stock's. A bar and its items
// have width 1.
//
// Rows of equal size stay separate items: a piece carries one label through its whole stack, so
// a plan for merged rows could need more cycles once the labels are put back.
type Problem struct {
	Items         []Item
	Length, Width int64
	Capacity      int
	Panel         bool
	Ways          []Way // the ways that strips may run

	instance instances.Instance
}

// Item is a folded row of the cut list.
type Item struct {
	Length, Width int64
	Demand        int
	Most          int  // the most pieces that may be made, or Unlimited
	Rotate        bool // turning it is allowed and makes a difference
}

// Way is the direction in which a pattern's strips run.
type Way uint8

// The ways. A bar is one lengthwise strip.
const (
	Lengthwise Way = iota
	Crosswise
)

// New folds a valid instance.
func New(in instances.Instance) *Problem {
	p := &Problem{Capacity: in.StackLimit(), Panel: in.IsPanel(), Ways: ways(in), instance: in}
	var factor int64
	for _, item := range in.Items {
		factor = gcd(factor, int64(item.Length+in.Kerf))
		if p.Panel {
			factor = gcd(factor, int64(item.Width+in.Kerf))
		}
	}
	fold := func(length, width instances.Length) (int64, int64) {
		if !p.Panel {
			return int64(length+in.Kerf) / factor, 1
		}
		return int64(length+in.Kerf) / factor, int64(width+in.Kerf) / factor
	}
	p.Length, p.Width = fold(in.Stock.Length-2*in.Trim, in.Stock.Width-2*in.Trim)
	for i, row := range in.Items {
		item := Item{Demand: row.Demand, Most: Unlimited, Rotate: p.Panel && !row.Fixed && row.Length != row.Width}
		item.Length, item.Width = fold(row.Length, row.Width)
		if most, limited := in.MostPieces(i); limited {
			item.Most = most
		}
		p.Items = append(p.Items, item)
	}
	return p
}

func ways(in instances.Instance) []Way {
	switch {
	case in.IsPanel() && in.FirstCut == instances.AlongWidth:
		return []Way{Crosswise}
	case in.IsPanel() && in.FirstCut == instances.AnyWay:
		return []Way{Lengthwise, Crosswise}
	}
	return []Way{Lengthwise}
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Room returns the stock's extent along and across strips that run the given way.
func (p *Problem) Room(way Way) (along, across int64) {
	if way == Crosswise {
		return p.Width, p.Length
	}
	return p.Length, p.Width
}

// Extent returns a piece's extent along and across its strip.
func (p *Problem) Extent(item int32, turned bool, way Way) (along, across int64) {
	it := &p.Items[item]
	if turned != (way == Crosswise) {
		return it.Width, it.Length
	}
	return it.Length, it.Width
}

// Share returns the part of one object that a piece of the item takes up.
func (p *Problem) Share(item int) float64 {
	it := &p.Items[item]
	return float64(it.Length) / float64(p.Length) * float64(it.Width) / float64(p.Width)
}

// Limited reports whether the surplus of any item is limited.
func (p *Problem) Limited() bool { return p.instance.MaxSurplus != nil }

// Point counts the objects and cycles of a plan.
func (p *Problem) Point(lots []Lot) plan.Point {
	var point plan.Point
	for _, lot := range lots {
		point.Objects += lot.Objects
		point.Cycles += plan.Cycles(lot.Objects, p.Capacity)
	}
	return point
}
