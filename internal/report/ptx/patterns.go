package ptx

import (
	"fmt"
	"slices"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
)

const (
	wasteFunction = 90 // plus the phase
	recutPhase    = 3
)

// cut is one CUTS record: equal neighbours in a node, and the cuts within them.
type cut struct {
	*cuttree.Node
	phase    int
	size     instances.Length
	count    int
	repeats  int // the passes of the blade that the format puts down to it
	sequence int
	isTrim   bool // the waste at the leading side
	within   []*cut
}

func (m *material) addPatterns(boardOf []int) {
	kept, counts := []instances.Size{}, map[instances.Size]int{}
	offcut := func(size instances.Size, objects int) string {
		if counts[size] == 0 {
			kept = append(kept, size)
		}
		counts[size] += objects
		return fmt.Sprint("X", m.next(offcuts)+slices.Index(kept, size))
	}
	for _, p := range m.Plan.Patterns {
		m.addPattern(p, boardOf[p.Stock], offcut)
	}
	for _, size := range kept {
		index := m.next(offcuts)
		m.add(offcuts, job, index, m.distinct(offcuts, fmt.Sprintf("X%.40s/%02d", m.code, index), ""), m.index,
			m.size(size.Length), m.size(size.Width), m.quantity(counts[size]))
	}
}

func (m *material) addPattern(p plan.Pattern, board int, offcut func(size instances.Size, objects int) string) {
	index, tree, first := m.next(patterns), shop.Tree(m.Instance, p), m.next(cuts)
	m.add(patterns, job, index, board, flag(p.FirstCut == instances.AlongWidth), m.quantity(p.Objects), p.Cycles,
		min(p.Objects, m.Instance.StackLimit()))
	m.add(cuts, job, index, 1, 0, 0, m.size(tree.Length), 0, 0, 0, "MAIN")
	var add func(rows []*cut)
	add = func(rows []*cut) {
		for _, c := range rows {
			var part any = 0
			function, yield, comment := c.phase, 0, ""
			switch c.Kind {
			case cuttree.Waste:
				function += wasteFunction
			case cuttree.Offcut: // at its size as it falls, trims included, since the sums must hold
				part, yield = offcut(instances.Size{Length: c.Length, Width: c.Width}, p.Objects), p.Objects
			case cuttree.Piece:
				part, yield = m.firstPart+p.Pieces[c.Piece].Item, c.count*p.Objects
			}
			if function == 1 {
				comment = "RIP"
			}
			m.add(cuts, job, index, m.next(cuts)-first+1, c.sequence, function, m.size(c.size), c.repeats, part, yield, comment)
			add(c.within)
		}
	}
	rips := cutsIn(&tree.Node, 1, p.Pieces)
	number(rips)
	if add(rips); m.next(cuts)-first > mostCuts {
		m.warn("cuts", "PTX allows %d CUTS records in a pattern, and pattern %d has %d; the saw may refuse it", mostCuts, index, m.next(cuts)-first)
	}
}

// cutsIn returns the records that divide a node. Only finished pieces share one: no file from a saw is known
// to repeat a strip. A leading trim, and whatever is left when the cuts are done, repeat 0 times, except
// that the last waste of a board or a strip counts as cut off.
func cutsIn(node *cuttree.Node, phase int, pieces []plan.Piece) []*cut {
	var rows []*cut
	for i := range node.Children {
		child, last := &node.Children[i], i == len(node.Children)-1
		if i > 0 && !last && child.Kind == cuttree.Piece {
			before := rows[len(rows)-1]
			if before.Kind == cuttree.Piece && pieces[before.Piece].Item == pieces[child.Piece].Item && before.Length == child.Length {
				before.count++
				before.repeats++
				continue
			}
		}
		c := &cut{Node: child, phase: phase, count: 1, repeats: 1, within: cutsIn(child, phase+1, pieces)}
		_, c.size = child.Span(node.Axis)
		waste := child.Kind == cuttree.Waste
		if c.isTrim = waste && i == 0; c.isTrim || last && (!waste || phase >= recutPhase) {
			c.repeats = 0
		}
		rows = append(rows, c)
	}
	return rows
}

// number gives the cuts their sequence as Magi-Cut does: phase by phase, from the far waste to the fixed trim,
// which shares the number of the cut before it.
func number(rips []*cut) {
	next := 1
	for phase := rips; len(phase) > 0; {
		var deeper []*cut
		for _, c := range slices.Backward(phase) {
			switch {
			case c.isTrim:
				c.sequence = next - 1
			case c.Kind != cuttree.Waste || c.repeats > 0:
				c.sequence, next = next, next+c.count
			}
		}
		for _, c := range phase {
			deeper = append(deeper, c.within...)
		}
		phase = deeper
	}
}
