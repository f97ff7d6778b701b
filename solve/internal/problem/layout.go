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

// strips groups a pattern's runs for the operator: the widest strip first, and in it the widest
// piece first, so that equal pieces lie side by side and the waste gathers in the far corner.
func (p *Problem) strips(pattern Pattern) [][]Run {
	byExtent := func(a, b Run) int {
		alongA, acrossA := p.Extent(a.Item, a.Turned, pattern.Way)
		alongB, acrossB := p.Extent(b.Item, b.Turned, pattern.Way)
		return cmp.Or(cmp.Compare(acrossB, acrossA), cmp.Compare(alongB, alongA),
			cmp.Compare(a.Item, b.Item), cmp.Compare(b.Count, a.Count))
	}
	runs := slices.Clone(pattern.Runs)
	slices.SortFunc(runs, func(a, b Run) int { return cmp.Or(cmp.Compare(a.Strip, b.Strip), byExtent(a, b)) })
	var strips [][]Run
	for start, end := 0, 1; end <= len(runs); end++ {
		if end == len(runs) || runs[end].Strip != runs[start].Strip {
			strips, start = append(strips, runs[start:end]), end
		}
	}
	slices.SortFunc(strips, func(a, b []Run) int { return slices.CompareFunc(a, b, byExtent) })
	return strips
}

func (p *Problem) place(pattern Pattern) []plan.Piece {
	in := &p.instance
	count := 0
	for _, run := range pattern.Runs {
		count += int(run.Count)
	}
	pieces := make([]plan.Piece, 0, count)
	var across instances.Length
	if p.Panel {
		across = in.Trim
	}
	for _, strip := range p.strips(pattern) {
		along, stripWidth := in.Trim, instances.Length(0)
		for _, run := range strip {
			piece := plan.Piece{Item: int(run.Item), Length: in.Items[run.Item].Length, Width: in.Items[run.Item].Width}
			if run.Turned {
				piece.Length, piece.Width = piece.Width, piece.Length
			}
			for range run.Count {
				if pattern.Way == Lengthwise {
					piece.X, piece.Y = along, across
					along, stripWidth = along+piece.Length+in.Kerf, max(stripWidth, piece.Width)
				} else {
					piece.X, piece.Y = across, along
					along, stripWidth = along+piece.Width+in.Kerf, max(stripWidth, piece.Length)
				}
				pieces = append(pieces, piece)
			}
		}
		across += stripWidth + in.Kerf
	}
	return pieces
}

// Fold reads a plan of an earlier run, perhaps at another capacity, kerf or trim, or from other stocks.
// It reports false if the plan does not solve this problem.
func (p *Problem) Fold(earlier plan.Plan) ([]Lot, bool) {
	lots, left, pieces := make([]Lot, len(earlier.Patterns)), p.Left(nil, nil), p.pieces()
	for j, pattern := range earlier.Patterns {
		folded, ok := p.foldPattern(pattern)
		if !ok || pattern.Objects < 1 || pattern.Objects > pieces {
			return nil, false
		}
		serves := func(stock int32) bool {
			folded.Stock = stock
			return left[stock] >= pattern.Objects && p.Fits(folded)
		}
		if own := int32(pattern.Stock); (!slices.Contains(p.Usable, own) || !serves(own)) && !slices.ContainsFunc(p.Usable, serves) {
			return nil, false
		}
		lots[j], left[folded.Stock] = Lot{folded, pattern.Objects}, left[folded.Stock]-pattern.Objects
	}
	return lots, p.SolvedBy(lots)
}

func (p *Problem) foldPattern(pattern plan.Pattern) (Pattern, bool) {
	var folded Pattern
	if pattern.FirstCut == instances.AlongWidth {
		folded.Way = Crosswise
	}
	strips := map[instances.Length]int32{}
	for _, piece := range pattern.Pieces {
		if piece.Item < 0 || piece.Item >= len(p.Items) {
			return Pattern{}, false
		}
		offset := [...]instances.Length{piece.Y, piece.X}[folded.Way]
		if _, seen := strips[offset]; !seen {
			strips[offset] = int32(len(strips))
		}
		run := Run{Item: int32(piece.Item), Strip: strips[offset], Turned: piece.Length != p.instance.Items[piece.Item].Length}
		if last := len(folded.Runs) - 1; last >= 0 {
			if run.Count = folded.Runs[last].Count; run == folded.Runs[last] {
				folded.Runs[last].Count++
				continue
			}
		}
		run.Count = 1
		folded.Runs = append(folded.Runs, run)
	}
	return folded, true
}
