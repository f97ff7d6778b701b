package shop

import (
	"slices"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/solve/plan"
)

// Figures are what a planner compares plans by, besides material and cycles. Shares are from 0 to 1.
type Figures struct {
	Yield        float64 // the share of the stock that ends up in ordered pieces
	Waste        float64 // the share that ends up in no piece; surplus is neither
	Surplus      int     // pieces beyond the order
	AverageStack float64 // objects per cycle
	Offcut       Offcut  // the largest of any pattern
	Kept         int     // the offcuts of at least MinOffcut
	LargestKept  Offcut
	Cuts         int // passes of the blade, over all cycles
}

// FiguresOf sums up a plan.
func FiguresOf(in instances.Instance, p plan.Plan) Figures {
	f, cut := Figures{AverageStack: float64(p.Objects) / float64(p.Cycles)}, 0.0
	for _, pattern := range p.Patterns {
		tree := Tree(in, pattern)
		stock := tree.Extent() * float64(pattern.Objects)
		cut += stock
		f.Waste += Waste(in, pattern) * stock
		f.Surplus += pattern.Objects * len(pattern.Pieces)
		f.Offcut = larger(f.Offcut, tree.LargestLeftover())
		for _, kept := range tree.Offcuts() {
			f.Kept, f.LargestKept = f.Kept+pattern.Objects, larger(f.LargestKept, kept)
		}
		f.Cuts += pattern.Cycles * tree.Cuts()
	}
	for _, item := range in.Items {
		f.Yield += extent(item.Length, item.Width) * float64(item.Demand)
		f.Surplus -= item.Demand
	}
	f.Yield, f.Waste = f.Yield/cut, f.Waste/cut
	return f
}

// Waste returns the share of an object, from 0 to 1, that a pattern turns into trim, sawdust and offcuts.
func Waste(in instances.Instance, p plan.Pattern) float64 {
	used, stock := 0.0, StockOf(in, p)
	for _, piece := range p.Pieces {
		used += extent(piece.Length, piece.Width)
	}
	return max(0, 1-used/extent(stock.Length, stock.Width))
}

func extent(length, width instances.Length) float64 {
	return cuttree.Rect{Length: length, Width: width}.Extent()
}

// Offcut is a leftover as it comes off the saw, less the stock's trim. The zero value means that nothing is left.
type Offcut = cuttree.Rect

func larger(a, b Offcut) Offcut {
	if b.Extent() > a.Extent() {
		return b
	}
	return a
}

// Turned reports whether a piece's length lies across the stock's length.
func Turned(in instances.Instance, piece plan.Piece) bool {
	return piece.Length != in.Items[piece.Item].Length
}

// Spares returns, for each piece of each pattern, how many of the copies cut in that place are surplus:
// from 0 to the pattern's objects. The surplus is whatever is cut last.
func Spares(in instances.Instance, p plan.Plan) [][]int {
	surplus := p.Made(in)
	for i, item := range in.Items {
		surplus[i] -= item.Demand
	}
	spares := make([][]int, len(p.Patterns))
	for j, pattern := range slices.Backward(p.Patterns) {
		spares[j] = make([]int, len(pattern.Pieces))
		for n, piece := range slices.Backward(pattern.Pieces) {
			spares[j][n] = min(surplus[piece.Item], pattern.Objects)
			surplus[piece.Item] -= spares[j][n]
		}
	}
	return spares
}

// Yield is what one object gives of one item.
type Yield struct{ Item, Pieces int }

// Yields returns what comes off the saw for each object cut to a pattern, in the order of the items.
func Yields(p plan.Pattern) []Yield {
	items := make([]int, len(p.Pieces))
	for n, piece := range p.Pieces {
		items[n] = piece.Item
	}
	slices.Sort(items)
	var yields []Yield
	for n, item := range items {
		if n == 0 || item != items[n-1] {
			yields = append(yields, Yield{Item: item})
		}
		yields[len(yields)-1].Pieces++
	}
	return yields
}
