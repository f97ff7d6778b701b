package shop

import (
	"fmt"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/solve/plan"
)

// Action is a kind of cut, named as the operator reads it.
type Action string

// The kinds of cut. Sizes are as sawn, measured from the last cut; the blade runs beyond them.
const (
	Trim     Action = "Trim"    // takes Size off the leading edge, the blade included
	Rip      Action = "Rip"     // takes strips, Size wide, off a panel
	Crosscut Action = "Cut"     // takes pieces, Size long, off a strip or a bar
	Section  Action = "Section" // takes sections, Size long, off a strip
	Recut    Action = "Recut"   // takes pieces, Size wide, off a section
	Narrow   Action = "Trim to" // brings the other side of the pieces just cut down to Size
	Keep     Action = "Keep"    // is no cut: it names the Offcut that the line before left
)

const sectionDepth = 2

// Cut is one line of a pattern's cut list: Count equal cuts.
type Cut struct {
	Action Action
	Depth  int // it is made in 0: the whole object, 1: each strip of the last Rip, 2: each section of the last Section
	Count  int
	Size   instances.Length
	Note   string // the edge, the strips or the part, safe for a terminal
	Brief  string // if not empty, what a list that has no room for the Note must still say

	Strip int              // for Rip: the number of its first strip, from 1
	At    instances.Length // for Rip: where that strip starts, from the untrimmed edge

	Item   int  // if it NamesPart
	Turned bool // if it NamesPart

	Offcut instances.Size // for Keep
}

// NamesPart reports whether the cut is made on pieces of Item. Its Note then starts with the part's letter.
func (c Cut) NamesPart() bool { return c.Action == Crosscut || c.Action == Recut || c.Action == Narrow }

// Measure returns the cut's count and size: "3 × 720", "720" for one cut, and nothing for Keep.
func (c Cut) Measure(in instances.Instance) string {
	if c.Action == Keep {
		return ""
	}
	if c.Count == 1 {
		return in.Format(c.Size)
	}
	return fmt.Sprintf("%d × %s", c.Count, in.Format(c.Size))
}

// Tree returns the cut tree of a pattern.
func Tree(in instances.Instance, p plan.Pattern) *cuttree.Tree {
	tree, err := cuttree.Derive(in, p.Stock, p.FirstCut, p.Pieces)
	if err != nil {
		panic("the pattern was not verified: " + err.Error())
	}
	return tree
}

// Cuts returns the cuts of a pattern in order. They start at the corner that drawings show at the top left.
// Equal neighbours, pieces, sections or strips, share a line. In three stages, the notes say when to turn what was cut.
func Cuts(in instances.Instance, p plan.Pattern) []Cut {
	list := cutList{in: in, pattern: p, tree: Tree(in, p)}
	return list.of(&list.tree.Node, 0)
}

type cutList struct {
	in      instances.Instance
	pattern plan.Pattern
	tree    *cuttree.Tree
}

// of returns the lines that divide a node, which lies so many stages deep.
func (l *cutList) of(node *cuttree.Node, depth int) []Cut {
	var cuts []Cut
	strip := 1
	for rest := node.Children; len(rest) > 0; {
		child, count := &rest[0], 1
		start, size := child.Span(node.Axis)
		for !child.IsLeftover() && count < len(rest) && l.alike(child, &rest[count]) {
			count++
		}
		rest = rest[count:]
		cut := Cut{Depth: depth, Count: count, Size: size}
		switch piece := child.Trimmed(); {
		case child.IsLeftover() && len(rest) == 0:
			cuts = append(cuts, l.keep(cut, child)...)
		case child.IsLeftover():
			cut.Action, cut.Size, cut.Brief = Trim, size+l.in.Kerf, l.side(node.Axis, depth)
			cut.Note = "off the " + cut.Brief
			cuts = append(append(cuts, cut), l.keep(cut, child)...)
		case depth == 0 && l.in.IsPanel():
			cut.Action, cut.Strip, cut.At = Rip, strip, start
			cut.Note, cut.Brief = l.strips(strip, count)
			cuts = append(append(cuts, cut), l.of(child, depth+1)...)
			strip += count
		case piece == nil:
			cut.Action, cut.Note = Section, turn(count)+":"
			cuts = append(append(cuts, cut), l.of(child, depth+1)...)
		default:
			cuts = append(cuts, l.pieces(cut, child, piece)...)
		}
	}
	return cuts
}

// pieces completes the line that takes equal pieces off, and adds one that trims them if they need it.
func (l *cutList) pieces(cut Cut, blank, piece *cuttree.Node) []Cut {
	placed := l.pattern.Pieces[piece.Piece]
	cut.Action, cut.Item, cut.Turned, cut.Note = Crosscut, placed.Item, Turned(l.in, placed), Part(l.in, placed.Item)
	if cut.Depth == sectionDepth {
		cut.Action = Recut
	}
	narrow := cut
	if cut.Turned {
		cut.Note += " (turned)"
	}
	if blank == piece {
		return []Cut{cut}
	}
	if narrow.Action = Narrow; l.in.Stages == instances.ThreeStages {
		narrow.Note = Letter(cut.Item) + "; " + turn(cut.Count) + " first" // a long label would push this off a screen
		narrow.Brief = "turn first"
	}
	_, narrow.Size = piece.Span(blank.Axis)
	return append([]Cut{cut, narrow}, l.keep(narrow, &blank.Children[1])...)
}

// keep returns the line for what a cut leaves, if that is an offcut.
func (l *cutList) keep(after Cut, leftover *cuttree.Node) []Cut {
	if leftover.Kind != cuttree.Offcut {
		return nil
	}
	o := l.tree.Usable(leftover.Rect)
	cut := Cut{Action: Keep, Depth: after.Depth, Count: after.Count}
	cut.Offcut, cut.Note = instances.Size{Length: o.Length, Width: o.Width}, "offcut "+l.in.FormatSize(o.Length, o.Width)
	if cut.Count > 1 {
		cut.Note = Count(cut.Count, "offcut") + " of " + l.in.FormatSize(o.Length, o.Width)
	}
	return []Cut{cut}
}

// alike reports whether the same cuts give the same parts of two nodes.
func (l *cutList) alike(a, b *cuttree.Node) bool {
	switch {
	case a.Kind != b.Kind || a.Length != b.Length || a.Width != b.Width || len(a.Children) != len(b.Children):
		return false
	case a.Kind == cuttree.Piece:
		return l.pattern.Pieces[a.Piece].Item == l.pattern.Pieces[b.Piece].Item
	}
	for i := range a.Children {
		if !l.alike(&a.Children[i], &b.Children[i]) {
			return false
		}
	}
	return true
}

// side names where the cuts on an axis start, as the drawing shows it.
func (l *cutList) side(axis cuttree.Axis, depth int) string {
	side := [...]string{cuttree.X: "left", cuttree.Y: "top"}[axis]
	if depth == 1 || !l.in.IsPanel() {
		return side + " end"
	}
	return side + " edge"
}

func (l *cutList) strips(first, count int) (note, brief string) {
	name := fmt.Sprintf("strip %d", first)
	if count > 1 {
		name = fmt.Sprintf("strips %d to %d", first, first+count-1)
	}
	switch {
	case l.in.Stages == instances.ThreeStages:
		return name + "; " + turn(count) + ":", turn(count) + ":"
	case count > 1:
		return name + ", each:", "each:"
	}
	return name + ":", ""
}

func turn(count int) string {
	if count == 1 {
		return "turn it"
	}
	return "turn each"
}
