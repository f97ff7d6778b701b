package cuttree

import (
	"cmp"
	"fmt"
	"slices"

	"sawfront/instances"
)

// Placed is a plan.Piece. Plans are verified by their trees, so this package cannot import theirs.
type Placed interface {
	Place() (x, y, length, width instances.Length)
}

// Derive returns the tree of pieces on one of the stocks of an instance's Supply, or the first reason why the saw
// cannot free them. The pieces must have the sizes of items; they may lie anywhere and come in any order.
func Derive[P Placed](in instances.Instance, stock int, firstCut instances.FirstCut, pieces []P) (*Tree, error) {
	s := newSaw(&in, stock, firstCut)
	root, err := s.divide(s.tree.Node, numbered(pieces), 0)
	return &Tree{root, s.tree.usable}, err
}

// Check returns the error of Derive. It keeps no nodes, which is most of the work.
func Check[P Placed](in instances.Instance, stock int, firstCut instances.FirstCut, pieces []P) error {
	s := newSaw(&in, stock, firstCut)
	s.checkOnly = true
	_, err := s.divide(s.tree.Node, numbered(pieces), 0)
	return err
}

type piece struct {
	Rect
	index int
}

func numbered[P Placed](placed []P) []piece {
	pieces := make([]piece, len(placed))
	for n, p := range placed {
		x, y, length, width := p.Place()
		pieces[n] = piece{Rect{x, y, length, width}, n}
	}
	return pieces
}

// stage is one way of the cuts.
type stage struct {
	yields, or string // for messages
	// joins reports whether a piece that starts at next belongs to what starts at first and, with its kerf, ends at free.
	joins func(first, next, free instances.Length) bool
}

func alone(_, _, _ instances.Length) bool          { return false }
func flush(first, next, _ instances.Length) bool   { return next == first }
func inTheWay(_, next, free instances.Length) bool { return next < free }

// The last stage parts single pieces, which share an edge so that one more cut trims each to its size.
var (
	barStages   = []stage{{"piece", "", alone}}
	twoStages   = []stage{{"strip", ", or needs a third stage", flush}, {"piece", "", alone}}
	threeStages = []stage{{"strip", "", inTheWay}, {"section", ", or needs a fourth stage", flush}, {"piece", "", alone}}
)

type saw struct {
	tree      *Tree
	kerf      instances.Length
	least     instances.Size // of an offcut
	stages    []stage
	checkOnly bool
}

func newSaw(in *instances.Instance, stock int, firstCut instances.FirstCut) *saw {
	size := in.Supply()[stock].Size
	tree := &Tree{Node: Node{Rect: Rect{Length: size.Length, Width: size.Width}}}
	tree.usable = tree.withSpan(X, in.Trim, size.Length-2*in.Trim)
	s := &saw{tree: tree, kerf: in.Kerf, least: in.MinOffcut, stages: barStages}
	if size.Width > 0 {
		tree.usable = tree.usable.withSpan(Y, in.Trim, size.Width-2*in.Trim)
		if s.stages = twoStages; in.Stages == instances.ThreeStages {
			s.stages = threeStages
		}
		if firstCut != instances.AlongWidth {
			tree.Axis = Y
		}
	}
	return s
}

// divide gives a node its children, for the pieces that lie in it, after so many stages.
func (s *saw) divide(node Node, pieces []piece, depth int) (Node, error) {
	axis, stage := node.Axis, s.stages[min(depth, len(s.stages)-1)]
	slices.SortFunc(pieces, func(a, b piece) int {
		first, _ := a.Span(axis)
		second, _ := b.Span(axis)
		return cmp.Compare(first, second)
	})
	free, size := node.Span(axis)
	edge := free + size
	trim, usable := s.tree.usable.Span(axis)
	for len(pieces) > 0 {
		start, _ := pieces[0].Span(axis)
		if start < max(free, trim) {
			return Node{}, fmt.Errorf("the %s at %v overlaps its neighbour, a kerf or the trim%s", stage.yields, start, stage.or)
		}
		count, end := 0, start
		for ; count < len(pieces); count++ {
			next, size := pieces[count].Span(axis)
			if count > 0 && !stage.joins(start, next, end+s.kerf) {
				break
			}
			if next > trim+usable-size { // a sum could overflow
				return Node{}, fmt.Errorf("the %s at %v runs past the usable stock", stage.yields, start)
			}
			end = max(end, next+size)
		}
		if start > free {
			s.add(&node, Node{Rect: node.withSpan(axis, free, start-free-s.kerf), Kind: Waste})
		}
		child, err := s.finish(Node{Rect: node.withSpan(axis, start, end-start), Axis: axis.Other()}, pieces[:count], depth+1)
		if err != nil {
			return Node{}, err
		}
		s.add(&node, child)
		pieces, free = pieces[count:], end+s.kerf
	}
	if free-s.kerf < edge {
		s.add(&node, Node{Rect: node.withSpan(axis, free, edge-free), Kind: Waste})
	}
	return node, nil
}

// finish makes a node a piece, or divides it further. A strip stays a strip even if one piece fills it.
func (s *saw) finish(node Node, pieces []piece, depth int) (Node, error) {
	isStrip := depth == 1 && len(s.stages) > 1
	if isStrip || len(pieces) > 1 || pieces[0].Rect != node.Rect {
		return s.divide(node, pieces, depth)
	}
	node.Kind, node.Piece = Piece, pieces[0].index
	return node, nil
}

func (s *saw) add(node *Node, child Node) {
	if s.checkOnly {
		return
	}
	if child.Kind == Waste && s.least.Length > 0 && s.tree.Usable(child.Rect).WorthKeeping(s.least) {
		child.Kind = Offcut
	}
	node.Children = append(node.Children, child)
}

// WorthKeeping compares the longer sides and the shorter ones. On a bar only the length counts,
// and on a panel a least size with no width holds for both sides.
func (r Rect) WorthKeeping(least instances.Size) bool {
	width := cmp.Or(least.Width, least.Length)
	long := max(r.Length, r.Width) >= max(least.Length, width)
	return long && (r.Width == 0 || min(r.Length, r.Width) >= min(least.Length, width))
}
