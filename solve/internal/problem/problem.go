// Package problem is an instance as the engines see it: small whole sizes with kerf and trim folded
// in, and patterns as counts rather than coordinates.
package problem

import (
	"math/big"
	"slices"

	"sawfront/instances"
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
	Items    []Item
	Stocks   []Stock // as in the instance's Supply
	Usable   []int32 // the stocks on hand that hold some item, the cheapest first
	Standard float64 // the price of a standard object; see Objects
	Capacity int
	Panel    bool
	Sections bool  // there is a third stage
	Ways     []Way // the ways that strips may run

	instance instances.Instance
	step     instances.Amount // one of Stock.Price; not given where material counts objects
	factor   int64            // one of a folded size
	remnant  remnant
	largest  Size            // of the usable stocks, by area
	sums     func() *big.Int // see listSums
}

// Size is an extent along the stock's length and width.
type Size struct{ Length, Width int64 }

// Holds reports whether another size fits within s as it lies.
func (s Size) Holds(other Size) bool { return other.Length <= s.Length && other.Width <= s.Width }

func (s Size) area() float64 { return float64(s.Length) * float64(s.Width) }

func (s Size) share(of Size) float64 {
	return float64(s.Length) / float64(of.Length) * float64(s.Width) / float64(of.Width)
}

// Item is a folded row of the cut list.
type Item struct {
	Size
	Demand int
	Most   int  // the most pieces that may be made, or Unlimited
	Rotate bool // turning it is allowed and makes a difference
}

func (it Item) fits(stock Size) bool {
	return stock.Holds(it.Size) || it.Rotate && stock.Holds(Size{it.Width, it.Length})
}

// Holds reports whether a stock holds one piece of an item.
func (p *Problem) Holds(stock int32, item int) bool { return p.Items[item].fits(p.Stocks[stock].Size) }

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
	p.Sections = p.Panel && in.Stages == instances.ThreeStages
	for _, item := range in.Items {
		p.factor = gcd(p.factor, int64(item.Length+in.Kerf))
		if p.Panel {
			p.factor = gcd(p.factor, int64(item.Width+in.Kerf))
		}
	}
	fold := func(length, width instances.Length) Size {
		if !p.Panel {
			return Size{max(0, int64(length+in.Kerf)/p.factor), 1}
		}
		return Size{max(0, int64(length+in.Kerf)/p.factor), max(0, int64(width+in.Kerf)/p.factor)}
	}
	for i, row := range in.Items {
		item := Item{Size: fold(row.Length, row.Width), Demand: row.Demand, Most: Unlimited}
		item.Rotate = p.Panel && !row.Fixed && row.Length != row.Width
		if most, limited := in.MostPieces(i); limited {
			item.Most = most
		}
		p.Items = append(p.Items, item)
	}
	for _, row := range in.Supply() {
		stock := Stock{Size: fold(row.Length-2*in.Trim, row.Width-2*in.Trim), Count: Unlimited}
		if count, limited := row.OnHand(); limited {
			stock.Count = count
		}
		p.Stocks = append(p.Stocks, stock)
	}
	p.foldPrices()
	p.survey()
	return p
}

// Instance returns what was folded.
func (p *Problem) Instance() instances.Instance { return p.instance }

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

// Room returns a stock's extent along and across strips that run the given way.
func (p *Problem) Room(stock int32, way Way) (along, across int64) {
	s := &p.Stocks[stock]
	if way == Crosswise {
		return s.Width, s.Length
	}
	return s.Length, s.Width
}

// Extent returns a piece's extent along and across its strip.
func (p *Problem) Extent(item int32, turned bool, way Way) (along, across int64) {
	it := &p.Items[item]
	if turned != (way == Crosswise) {
		return it.Width, it.Length
	}
	return it.Length, it.Width
}

// Share returns the part of the largest stock that a piece of the item takes up.
func (p *Problem) Share(item int) float64 { return p.Items[item].share(p.largest) }

// Limited reports whether the surplus of any item is limited.
func (p *Problem) Limited() bool { return p.instance.MaxSurplus != nil }

// Made returns the pieces that a plan makes of each item.
func (p *Problem) Made(lots []Lot) []int {
	made := make([]int, len(p.Items))
	for _, lot := range lots {
		for _, run := range lot.Runs {
			made[run.Item] += int(run.Count) * lot.Objects
		}
	}
	return made
}

// SolvedBy reports whether lots of patterns that fit meet the demand, within the surplus limit and the stock on hand.
func (p *Problem) SolvedBy(lots []Lot) bool {
	for i, made := range p.Made(lots) {
		if made < p.Items[i].Demand || made > p.Items[i].Most {
			return false
		}
	}
	return slices.Min(p.Left(nil, lots)) >= 0
}
