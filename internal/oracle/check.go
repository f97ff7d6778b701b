package oracle

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// Check reports why a plan cannot be cut. It saws each pattern in every way that the stages allow, and so is a second
// opinion beside plan.Verify, which every plan of the solver has passed already.
func Check(in instances.Instance, p plan.Plan) error {
	made, taken, cycles := make([]int, len(in.Items)), make([]int, len(in.Supply())), 0
	for j, pattern := range p.Patterns {
		if err := checkPattern(in, pattern); err != nil {
			return fmt.Errorf("pattern %d: %w", j+1, err)
		}
		for _, piece := range pattern.Pieces {
			made[piece.Item] += pattern.Objects
		}
		taken[pattern.Stock] += pattern.Objects
		for left := pattern.Objects; left > 0; left -= in.StackLimit() {
			cycles++
		}
	}
	for i, item := range in.Items {
		if most, limited := in.MostPieces(i); made[i] < item.Demand || limited && made[i] > most {
			return fmt.Errorf("item %d is made %d times", i+1, made[i])
		}
	}
	sum := plan.Point{Cycles: cycles}
	for s, stock := range in.Supply() {
		if onHand, limited := stock.OnHand(); limited && taken[s] > onHand {
			return fmt.Errorf("stock %d is cut %d times", s+1, taken[s])
		}
		if sum.Objects += taken[s]; len(in.Stocks) > 0 {
			sum.Material = sum.Material.Plus(stock.Material().Times(taken[s]))
		}
	}
	if sum != p.Point {
		return fmt.Errorf("it takes %v, not %v", sum, p.Point)
	}
	return nil
}

func checkPattern(in instances.Instance, pattern plan.Pattern) error {
	stock := in.Supply()[pattern.Stock]
	for _, piece := range pattern.Pieces {
		item, size := in.Items[piece.Item], instances.Size{Length: piece.Length, Width: piece.Width}
		if size != (instances.Size{Length: item.Length, Width: item.Width}) &&
			(item.Fixed || size != instances.Size{Length: item.Width, Width: item.Length}) {
			return fmt.Errorf("%v is not its item", piece)
		}
		if piece.X < in.Trim || piece.X+piece.Length+in.Trim > stock.Length ||
			in.IsPanel() && (piece.Y < in.Trim || piece.Y+piece.Width+in.Trim > stock.Width) {
			return fmt.Errorf("%v is not on the stock", piece)
		}
	}
	pieces, stages := mirrored(pattern.Pieces), 1
	if in.IsPanel() {
		if in.FirstCut != instances.AnyWay && pattern.FirstCut != cmp.Or(in.FirstCut, instances.AlongLength) {
			return errors.New("its strips run the wrong way")
		}
		if stages = int(cmp.Or(in.Stages, instances.TwoStages)); pattern.FirstCut == instances.AlongLength {
			pieces = pattern.Pieces
		}
	}
	if !sawn(pieces, stages, in.Kerf) {
		return errors.New("the saw cannot free its pieces")
	}
	return nil
}

// sawn reports whether some stages, the first with cuts along X, leave each piece on its own.
func sawn(pieces []plan.Piece, stages int, kerf instances.Length) bool {
	if len(pieces) <= 1 || stages == 0 {
		return len(pieces) <= 1
	}
	for _, beside := range pieces {
		blade := beside.Y + beside.Width
		before := slices.DeleteFunc(slices.Clone(pieces), func(p plan.Piece) bool { return p.Y+p.Width > blade })
		beyond := slices.DeleteFunc(slices.Clone(pieces), func(p plan.Piece) bool { return p.Y < blade+kerf })
		if len(beyond) > 0 && len(before)+len(beyond) == len(pieces) {
			return sawn(before, stages, kerf) && sawn(beyond, stages, kerf)
		}
	}
	return sawn(mirrored(pieces), stages-1, kerf)
}

func mirrored(pieces []plan.Piece) (swapped []plan.Piece) {
	for _, p := range pieces {
		swapped = append(swapped, plan.Piece{Item: p.Item, X: p.Y, Y: p.X, Length: p.Width, Width: p.Length})
	}
	return swapped
}
