// Package cuttree derives from the places of a pattern's pieces the cuts that free them. Verification, the cut
// list, the drawings, the offcuts and the saw's file all read this one tree, so they cannot disagree.
package cuttree

import (
	"iter"

	"sawfront/instances"
)

// Axis is a side of the stock.
type Axis uint8

// The axes, as in a plan.Piece.
const (
	X Axis = iota // along the stock's length
	Y             // along its width
)

// Other returns the axis at a right angle.
func (a Axis) Other() Axis { return 1 - a }

// Rect is a part of an object, from its untrimmed corner. On a bar it has neither Y nor Width.
type Rect struct{ X, Y, Length, Width instances.Length }

// Span returns where the rectangle starts on an axis, and its size there.
func (r Rect) Span(a Axis) (start, size instances.Length) {
	if a == X {
		return r.X, r.Length
	}
	return r.Y, r.Width
}

func (r Rect) withSpan(a Axis, start, size instances.Length) Rect {
	if a == X {
		return Rect{start, r.Y, size, r.Width}
	}
	return Rect{r.X, start, r.Length, size}
}

// Extent returns the area, or on a bar the length. It is not exact.
func (r Rect) Extent() float64 {
	if r.Width == 0 {
		return r.Length.Float()
	}
	return r.Length.Float() * r.Width.Float()
}

// Kind is what becomes of a node.
type Kind uint8

// The kinds of node.
const (
	Divided Kind = iota // it is cut into its children
	Piece
	Waste
	Offcut // a leftover worth keeping
)

// Node is a rectangle of material as it comes off the saw.
//
// Its children and one kerf between neighbours add up to it exactly. So where the blade takes all of a leftover
// or overhangs an edge, there is waste whose size is zero or negative.
type Node struct {
	Rect
	Kind     Kind
	Axis     Axis // on which the children follow each other
	Piece    int  // for a Piece, its index in the pattern
	Children []Node
}

// IsLeftover reports whether the node is waste or an offcut.
func (n *Node) IsLeftover() bool { return n.Kind == Waste || n.Kind == Offcut }

// Trimmed returns the piece that the node is, or that one cut at its far side makes of it. Otherwise it returns nil.
func (n *Node) Trimmed() *Node {
	switch {
	case n.Kind == Piece:
		return n
	case len(n.Children) == 2 && n.Children[0].Kind == Piece && n.Children[1].IsLeftover():
		return &n.Children[0]
	}
	return nil
}

// Tree is one object with its cuts. A bar is divided into pieces. A panel is divided into strips, and a strip
// into pieces and sections. A section is divided into pieces, the narrower of which take one more cut.
type Tree struct {
	Node
	usable Rect // what the trim leaves
}

// Leaves returns the pieces and the leftovers in the order in which they come off the saw.
func (n *Node) Leaves() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	if n.Kind != Divided {
		return yield(n)
	}
	for i := range n.Children {
		if !n.Children[i].walk(yield) {
			return false
		}
	}
	return true
}

// Cuts returns how often the blade passes through the node, trims included.
func (n *Node) Cuts() int {
	cuts := max(len(n.Children)-1, 0)
	for i := range n.Children {
		cuts += n.Children[i].Cuts()
	}
	return cuts
}

// Usable returns a leftover less the stock's trim, or the zero value if nothing remains of it.
func (t *Tree) Usable(leftover Rect) Rect {
	axes := []Axis{X, Y}
	if t.Width == 0 {
		axes = axes[:1]
	}
	for _, a := range axes {
		start, size := leftover.Span(a)
		first, room := t.usable.Span(a)
		from, to := max(start, first), min(start+size, first+room)
		if to <= from {
			return Rect{}
		}
		leftover = leftover.withSpan(a, from, to-from)
	}
	return leftover
}

// Offcuts returns the usable parts of the leftovers that are worth keeping.
func (t *Tree) Offcuts() []Rect {
	var offcuts []Rect
	for leaf := range t.Leaves() {
		if leaf.Kind == Offcut {
			offcuts = append(offcuts, t.Usable(leaf.Rect))
		}
	}
	return offcuts
}

// LargestLeftover returns the largest usable part of any leftover, worth keeping or not.
// The zero value means that nothing is left.
func (t *Tree) LargestLeftover() (largest Rect) {
	for leaf := range t.Leaves() {
		if !leaf.IsLeftover() {
			continue
		}
		if usable := t.Usable(leaf.Rect); usable.Extent() > largest.Extent() {
			largest = usable
		}
	}
	return largest
}
