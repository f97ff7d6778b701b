package cuttree_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/internal/shop/shoptest"
	"sawfront/solve/plan"
)

const u = instances.Whole

func rect(x, y, length, width instances.Length) cuttree.Rect {
	return cuttree.Rect{X: x * u, Y: y * u, Length: length * u, Width: width * u}
}

// A 100 × 60 panel with a kerf of 2 and a trim of 3 has one strip, 30 wide. It holds a side, and then a section
// of a 20 × 10 block above a 15 × 10 one.
func TestCutsAndLeftoversOfASmallPanel(t *testing.T) {
	in := instances.Instance{
		Stock: instances.Size{Length: 100 * u, Width: 60 * u}, Kerf: 2 * u, Trim: 3 * u, Stages: instances.ThreeStages,
	}
	pieces := []plan.Piece{
		{X: 3 * u, Y: 3 * u, Length: 40 * u, Width: 30 * u},
		{X: 45 * u, Y: 3 * u, Length: 20 * u, Width: 10 * u},
		{X: 45 * u, Y: 15 * u, Length: 15 * u, Width: 10 * u},
	}
	end, rest := rect(67, 3, 30, 30), rect(3, 35, 94, 22)
	for least, want := range map[instances.Size][]cuttree.Rect{
		{}:                              nil,
		{Length: 22 * u, Width: 30 * u}: {end, rest},
		{Length: 31 * u, Width: 10 * u}: {rest},
		{Length: 23 * u}:                {end},
	} {
		in.MinOffcut = least
		tree, err := cuttree.Derive(in, 0, instances.AlongLength, pieces)
		if err != nil {
			t.Fatal(err)
		}
		// Two cuts give the strip, three divide it, two divide the section, and one trims the shorter block.
		if got := tree.Offcuts(); !slices.Equal(got, want) || tree.Cuts() != 8 || tree.LargestLeftover() != rest {
			t.Errorf("from %v: offcuts %v, %d cuts, the largest leftover %v", least, got, tree.Cuts(), tree.LargestLeftover())
		}
	}
}

func TestChildrenAndKerfsAddUpToTheirNode(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		in, p := shoptest.Random(random)
		pattern := p.Patterns[0]
		tree, err := cuttree.Derive(in, pattern.Stock, pattern.FirstCut, pattern.Pieces)
		if err != nil {
			t.Fatal(err)
		}
		checkSums(t, &tree.Node, in.Kerf)
		freed := make([]plan.Piece, len(pattern.Pieces))
		for leaf := range tree.Leaves() {
			if leaf.Kind == cuttree.Piece {
				freed[leaf.Piece] = plan.Piece{Item: pattern.Pieces[leaf.Piece].Item, X: leaf.X, Y: leaf.Y, Length: leaf.Length, Width: leaf.Width}
			}
		}
		if !slices.Equal(freed, pattern.Pieces) {
			t.Fatalf("the tree frees %v, want %v", freed, pattern.Pieces)
		}
	}
}

func checkSums(t *testing.T, node *cuttree.Node, kerf instances.Length) {
	free, size := node.Span(node.Axis)
	side, across := node.Span(node.Axis.Other())
	end := free + size
	for _, child := range node.Children {
		start, size := child.Span(node.Axis)
		if from, extent := child.Span(node.Axis.Other()); start != free || from != side || extent != across {
			t.Fatalf("%v is out of place in %v", child.Rect, node.Rect)
		}
		free += size + kerf
		checkSums(t, &child, kerf)
	}
	if node.Kind == cuttree.Divided && free-kerf != end {
		t.Fatalf("the children of %v end at %v", node.Rect, free-kerf)
	}
}
