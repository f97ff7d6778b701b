package problem

import (
	"slices"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/solve/plan"
)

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

// foldPattern finds a pattern's strips and sections, whatever kerf and trim they were laid out with.
func (p *Problem) foldPattern(pattern plan.Pattern) (folded Pattern, ok bool) {
	bare := instances.Instance{Stock: instances.Size{Length: instances.MaxLength}, Stages: instances.ThreeStages, Kerf: p.instance.Kerf}
	if p.Panel {
		bare.Stock.Width = instances.MaxLength
	}
	known := func(piece plan.Piece) bool {
		return piece.Item >= 0 && piece.Item < len(p.Items) && piece.Length > 0 && piece.Width > 0 == p.Panel
	}
	if len(pattern.Pieces) > instances.MaxPiecesPerObject || slices.ContainsFunc(pattern.Pieces, func(piece plan.Piece) bool { return !known(piece) }) {
		return Pattern{}, false
	}
	tree, err := cuttree.Derive(bare, 0, pattern.FirstCut, pattern.Pieces)
	if err != nil { // the kerf has grown
		bare.Kerf = 0
		tree, err = cuttree.Derive(bare, 0, pattern.FirstCut, pattern.Pieces)
	}
	if err != nil {
		return Pattern{}, false
	}
	strips := tree.Children
	if !p.Panel {
		strips = []cuttree.Node{tree.Node}
	} else if pattern.FirstCut == instances.AlongWidth {
		folded.Way = Crosswise
	}
	for id, strip := range strips {
		from, sections := len(folded.Runs), int16(0)
		for _, section := range strip.Children {
			run := Run{Count: 1, Strip: int32(id)}
			if !section.IsLeftover() && section.Trimmed() == nil {
				sections++
				run.Section = sections
			}
			for leaf := range section.Leaves() {
				if piece := pattern.Pieces[leaf.Piece]; leaf.Kind == cuttree.Piece {
					run.Item, run.Turned = int32(piece.Item), p.Panel && piece.Length != p.instance.Items[piece.Item].Length
					folded.Add(from, run)
				}
			}
		}
	}
	return folded, true
}
