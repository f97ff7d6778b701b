package problem

import (
	"cmp"
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// Unfold gives every piece of a plan its place on the real stock.
func (p *Problem) Unfold(lots []Lot) plan.Plan {
	unfolded := plan.Plan{Patterns: make([]plan.Pattern, len(lots))}
	for j, lot := range lots {
		pattern := plan.Pattern{Objects: lot.Objects, Cycles: plan.Cycles(lot.Objects, p.Capacity), Stock: int(lot.Stock)}
		pattern.Pieces = p.place(lot.Pattern)
		if p.Panel {
			pattern.FirstCut = [...]instances.FirstCut{instances.AlongLength, instances.AlongWidth}[lot.Way]
		}
		unfolded.Patterns[j] = pattern
	}
	unfolded.Point = plan.Sum(p.instance, unfolded.Patterns)
	return unfolded
}

// block is a run along a strip, or a section.
type block struct {
	runs   []Run
	across int64
}

// strips groups a pattern's runs for the operator: the widest strip first, in it the widest block, and in a section
// the longest piece, so that equal pieces lie side by side and the waste gathers in the far corner.
func (p *Problem) strips(pattern Pattern) (strips [][]block) {
	byExtent := func(a, b Run) int {
		alongA, acrossA := p.Extent(a.Item, a.Turned, pattern.Way)
		alongB, acrossB := p.Extent(b.Item, b.Turned, pattern.Way)
		return cmp.Or(cmp.Compare(alongB, alongA), cmp.Compare(acrossB, acrossA), cmp.Compare(a.Item, b.Item), cmp.Compare(b.Count, a.Count))
	}
	byWidth := func(a, b block) int {
		return cmp.Or(cmp.Compare(b.across, a.across), slices.CompareFunc(a.runs, b.runs, byExtent))
	}
	runs := slices.Clone(pattern.Runs)
	slices.SortFunc(runs, func(a, b Run) int {
		return cmp.Or(cmp.Compare(a.Strip, b.Strip), cmp.Compare(a.Section, b.Section), byExtent(a, b))
	})
	for start, end := 0, 1; start < len(runs); start, end = end, end+1 {
		first := runs[start]
		for first.Section != 0 && end < len(runs) && runs[end].Strip == first.Strip && runs[end].Section == first.Section {
			end++
		}
		if start == 0 || first.Strip != runs[start-1].Strip {
			strips = append(strips, nil)
		}
		_, across, _ := p.Block(Pattern{Runs: runs[start:end], Way: pattern.Way}, 0)
		strips[len(strips)-1] = append(strips[len(strips)-1], block{runs[start:end], across})
	}
	for _, strip := range strips {
		slices.SortFunc(strip, byWidth)
	}
	slices.SortFunc(strips, func(a, b []block) int { return slices.CompareFunc(a, b, byWidth) })
	return strips
}

// place lays a pattern out as if its strips ran along the length, and then mirrors it if they do not.
func (p *Problem) place(pattern Pattern) []plan.Piece {
	in := &p.instance
	pieces := make([]plan.Piece, 0, pattern.Pieces())
	var y instances.Length
	if p.Panel {
		y = in.Trim
	}
	for _, strip := range p.strips(pattern) {
		x, nextY := in.Trim, y
		for _, b := range strip {
			piece, nextX := plan.Piece{X: x, Y: y}, x
			for _, run := range b.runs {
				piece.Item, piece.Length, piece.Width = int(run.Item), in.Items[run.Item].Length, in.Items[run.Item].Width
				if run.Turned != (pattern.Way == Crosswise) {
					piece.Length, piece.Width = piece.Width, piece.Length
				}
				for range run.Count {
					pieces = append(pieces, piece)
					nextX, nextY = max(nextX, piece.X+piece.Length+in.Kerf), max(nextY, piece.Y+piece.Width+in.Kerf)
					if run.Section == 0 {
						piece.X = nextX
					} else {
						piece.Y += piece.Width + in.Kerf
					}
				}
			}
			x = nextX
		}
		y = nextY
	}
	for n := 0; n < len(pieces) && pattern.Way == Crosswise; n++ {
		piece := &pieces[n]
		piece.X, piece.Y, piece.Length, piece.Width = piece.Y, piece.X, piece.Width, piece.Length
	}
	return pieces
}
