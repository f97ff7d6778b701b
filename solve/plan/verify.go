package plan

import (
	"cmp"
	"errors"
	"fmt"

	"sawfront/instances"
	"sawfront/internal/cuttree"
)

// mostObjects keeps the sums over a forged plan from overflowing. It is far above any valid order's needs.
const mostObjects = 1 << 40

// Verify reports the first reason why the plan cannot be cut for a valid instance, does not meet
// its demand, or miscounts its objects, material or cycles. It does not judge Proven.
func (p Plan) Verify(in instances.Instance) error {
	capacity, objects := in.StackLimit(), 0
	for j, pattern := range p.Patterns {
		if err := pattern.verify(&in, capacity); err != nil {
			return fmt.Errorf("pattern %d: %w", j+1, err)
		}
		if objects += pattern.Objects; objects > mostObjects {
			return errors.New("the patterns use more objects than any order needs")
		}
	}
	switch sum := Sum(in, p.Patterns); {
	case sum.Objects != p.Objects || sum.Cycles != p.Cycles:
		return fmt.Errorf("the patterns add up to %d objects in %d cycles, not %d in %d",
			sum.Objects, sum.Cycles, p.Objects, p.Cycles)
	case sum != p.Point:
		return fmt.Errorf("the patterns add up to %v of material, not %v", sum.Material, p.Material)
	}
	for s, taken := range p.Taken(in) {
		if onHand, limited := in.Supply()[s].OnHand(); limited && taken > onHand {
			return fmt.Errorf("stock %d: %d cut, %d on hand", s+1, taken, onHand)
		}
	}
	for i, made := range p.Made(in) {
		if demand := in.Items[i].Demand; made < demand {
			return fmt.Errorf("item %d: %d made, %d ordered", i+1, made, demand)
		}
		if most, limited := in.MostPieces(i); limited && made > most {
			return fmt.Errorf("item %d: %d made, but the surplus limit allows %d", i+1, made, most)
		}
	}
	return nil
}

func (p Pattern) verify(in *instances.Instance, capacity int) error {
	switch {
	case len(p.Pieces) == 0:
		return errors.New("it has no pieces")
	case p.Stock < 0 || p.Stock >= len(in.Supply()):
		return errors.New("it names no stock")
	case p.Objects < 1 || p.Objects > mostObjects:
		return fmt.Errorf("it is cut %d times", p.Objects)
	case p.Cycles != Cycles(p.Objects, capacity):
		return fmt.Errorf("%d objects take %d cycles at capacity %d, not %d",
			p.Objects, Cycles(p.Objects, capacity), capacity, p.Cycles)
	}
	for n, piece := range p.Pieces {
		if err := piece.verify(in); err != nil {
			return fmt.Errorf("piece %d %w", n+1, err)
		}
	}
	way := cmp.Or(p.FirstCut, instances.AlongLength)
	allowed := cmp.Or(in.FirstCut, instances.AlongLength)
	known := way == instances.AlongLength || in.IsPanel() && way == instances.AlongWidth
	if !known || in.IsPanel() && allowed != instances.AnyWay && way != allowed {
		return fmt.Errorf("its first cut, %q, is not allowed", way)
	}
	return cuttree.Check(*in, p.Stock, way, p.Pieces)
}

// Place returns the piece's corner and its extents.
func (p Piece) Place() (x, y, length, width instances.Length) { return p.X, p.Y, p.Length, p.Width }

func (p Piece) verify(in *instances.Instance) error {
	if p.Item < 0 || p.Item >= len(in.Items) {
		return errors.New("names no item")
	}
	item := in.Items[p.Item]
	upright := p.Length == item.Length && p.Width == item.Width
	turned := in.IsPanel() && p.Length == item.Width && p.Width == item.Length
	switch {
	case !upright && !turned:
		return fmt.Errorf("does not have the size of item %d", p.Item+1)
	case !upright && item.Fixed:
		return errors.New("is turned against its grain")
	case !in.IsPanel() && p.Y != 0:
		return errors.New("lies beside the bar")
	}
	return nil
}
