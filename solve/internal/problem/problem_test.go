package problem

import (
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/internal/oracle"
)

func TestFoldingAddsAKerfAndDividesByTheCommonFactor(t *testing.T) {
	const tenth = instances.Whole / 10
	// With 0.2 of kerf the items are 1.2 and 1.8, and the bar less its trims 5.0: 2, 3 and 8 steps of 0.6.
	p := New(instances.Instance{
		Stock: instances.Size{Length: 58 * tenth}, Capacity: 1, Kerf: 2 * tenth, Trim: 5 * tenth,
		Items: []instances.Item{{Length: 10 * tenth, Demand: 1}, {Length: 16 * tenth, Demand: 1}},
	})
	if got := []int64{p.Items[0].Length, p.Items[1].Length, p.Stocks[0].Length}; !slices.Equal(got, []int64{2, 3, 8}) {
		t.Errorf("the folded sizes are %v", got)
	}
}

func TestPlansSurviveUnfoldingAndFoldingAgain(t *testing.T) {
	for seed := range 300 {
		in := oracle.Instance(seed)
		p := New(in)
		lots, _ := p.HomogeneousPlan()
		lots = p.Tidy(lots)
		unfolded := p.Unfold(lots)
		if err := unfolded.Verify(in); err != nil {
			t.Fatalf("%s: %v", in.Name, err)
		}
		again, ok := p.Fold(unfolded)
		if !ok || !slices.EqualFunc(lots, again, func(a, b Lot) bool { return a.Key() == b.Key() && a.Objects == b.Objects }) {
			t.Fatalf("%s: %v came back as %v", in.Name, lots, again)
		}
	}
}

func TestTidyDropsThePiecesThatAWholeStackDoesNotNeed(t *testing.T) {
	p := &Problem{Capacity: 3, Stocks: []Stock{{Price: 1, Count: Unlimited}}, Usable: []int32{0}, Items: []Item{{Demand: 6}, {Demand: 2}, {Demand: 5}}}
	pattern := Pattern{Runs: []Run{{Item: 0, Count: 2}, {Item: 1, Count: 1}, {Item: 2, Count: 1}}}
	// Six objects in two stacks: one piece of item 0 on each is enough, and item 1 needs only one stack.
	// The sixth piece of item 2 stays, since its stack needs the other two.
	tidy := p.Tidy([]Lot{{pattern, 4}, {pattern, 2}})
	made := make([]int, 3)
	for _, lot := range tidy {
		for _, run := range lot.Runs {
			made[run.Item] += lot.Objects * int(run.Count)
		}
	}
	if !slices.Equal(made, []int{6, 3, 6}) || p.Point(tidy) != (Point{Material: 6, Cycles: 2}) {
		t.Errorf("%v makes %v", tidy, made)
	}
}

func TestCopiesOfOneItemNeverHaveTheKeyOfAnother(t *testing.T) {
	seen := map[Key]int32{}
	for item := range int32(10_000) {
		for copies := range Key(8) {
			key := ItemKey(item) * (copies + 1)
			if other, taken := seen[key]; taken {
				t.Fatalf("%d of item %d have the key of some of item %d", copies+1, item, other)
			}
			seen[key] = item
		}
	}
}
