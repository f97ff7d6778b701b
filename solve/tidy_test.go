package solve

import (
	"testing"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/solve/plan"
)

func largestLeftover(t *testing.T, in instances.Instance, p plan.Plan) (largest cuttree.Rect) {
	for _, pattern := range p.Patterns {
		tree, err := cuttree.Derive(in, pattern.Stock, pattern.FirstCut, pattern.Pieces)
		if err != nil {
			t.Fatal(err)
		}
		if leftover := tree.LargestLeftover(); leftover.Extent() > largest.Extent() {
			largest = leftover
		}
	}
	return largest
}

func TestAFrontThatIsProvenAtOnceLeavesAnOffcutAndNoRibbon(t *testing.T) {
	// Two pieces side by side across the panel, five times, take 670 of its length.
	in := panelOrder(5000, 200, instances.Item{Length: 134, Width: 89, Demand: 10})
	if got := largestLeftover(t, in, mustRun(t, in, Options{Effort: 1}).Front[0]); got.Extent() < 4330*200 {
		t.Errorf("the offcut is %v × %v", got.Length, got.Width)
	}
}

func TestTheWasteOfSeveralBarsGathersOnOne(t *testing.T) {
	// 50 + 30 + 20 and 45 + 35 + 20 fill two bars, and the 25 is left on the third.
	in := barOrder(t, instances.Overrides{Stock: "100"}, 50, 1, 45, 1, 35, 1, 30, 1, 25, 1, 20, 1, 20, 1)
	if got := largestLeftover(t, in, mustRun(t, in, Options{Effort: 1}).Front[0]); got.Length != 75*instances.Whole {
		t.Errorf("the offcut is %v", got.Length)
	}
}

func TestAnOffcutWorthKeepingComesBeforeALargerOneThatIsNot(t *testing.T) {
	// Along the length the piece leaves 1000 × 250, and across it 400 × 400, which is less.
	in := panelOrder(1000, 400, instances.Item{Length: 600, Width: 150, Demand: 1, Fixed: true})
	in.MinOffcut = instances.Size{Length: 300 * instances.Whole, Width: 300 * instances.Whole}
	if pattern := mustRun(t, in, Options{Effort: 1}).Front[0].Patterns[0]; pattern.FirstCut != instances.AlongWidth {
		t.Errorf("the strips run along the %s", pattern.FirstCut)
	}
}
