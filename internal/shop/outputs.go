package shop

import (
	"fmt"
	"iter"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/solve/plan"
)

// Batch is the plan for one material of an order.
type Batch struct {
	Instance instances.Instance
	Plan     plan.Plan
	Timing   Timing // if known, its sheets estimate the time at the saw
}

// Output is a piece or an offcut that comes off the saw.
type Output struct {
	Pattern int // an index into the plan's patterns
	Cycle   int // from 1
	// Number counts the pieces of its item, or the offcuts, from 1. Surplus pieces are numbered on from the demand.
	Number int
	Item   int    // for a piece
	Offcut Offcut // zero for a piece
}

// Outputs returns everything that gets a label, in the order in which it comes off the saw: cycle by cycle,
// and in a cycle place by place, each as often as the stack is high. The surplus is that of Spares.
func Outputs(in instances.Instance, p plan.Plan) iter.Seq[Output] {
	return func(yield func(Output) bool) {
		t := tally{in: in, ordered: make([]int, len(in.Items)), surplus: make([]int, len(in.Items))}
		for j, spares := range Spares(in, p) {
			if !t.cut(p.Patterns[j], j, spares, yield) {
				return
			}
		}
	}
}

// tally counts what has come off the saw.
type tally struct {
	in               instances.Instance
	cycles, offcuts  int
	ordered, surplus []int // by item
}

func (t *tally) cut(p plan.Pattern, index int, spares []int, yield func(Output) bool) bool {
	tree, capacity := Tree(t.in, p), t.in.StackLimit()
	for first := 0; first < p.Objects; first += capacity {
		t.cycles++
		for leaf := range tree.Leaves() {
			for object := first; leaf.Kind != cuttree.Waste && object < min(first+capacity, p.Objects); object++ {
				out := Output{Pattern: index, Cycle: t.cycles}
				if leaf.Kind == cuttree.Offcut {
					t.offcuts++
					out.Number, out.Offcut = t.offcuts, tree.Usable(leaf.Rect)
				} else {
					out.Item = p.Pieces[leaf.Piece].Item
					out.Number = t.count(out.Item, object >= p.Objects-spares[leaf.Piece])
				}
				if !yield(out) {
					return false
				}
			}
		}
	}
	return true
}

func (t *tally) count(item int, spare bool) int {
	if spare {
		t.surplus[item]++
		return t.in.Items[item].Demand + t.surplus[item]
	}
	t.ordered[item]++
	return t.ordered[item]
}

// Code returns what the output's barcode holds, given its material's place in the order from 0:
// "2-A-17" for the 17th piece of part A of the second material, and "X2-3" for that material's third offcut.
func (o Output) Code(material int) string {
	if o.Offcut != (Offcut{}) {
		return fmt.Sprintf("X%d-%d", material+1, o.Number)
	}
	return fmt.Sprintf("%d-%s-%d", material+1, Letter(o.Item), o.Number)
}
