package solve

import (
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/highs/highstest"
)

func panelOrder(length, width instances.Length, items ...instances.Item) instances.Instance {
	for i := range items {
		items[i].Length, items[i].Width = items[i].Length*instances.Whole, items[i].Width*instances.Whole
	}
	return instances.Instance{
		Stock: instances.Size{Length: length * instances.Whole, Width: width * instances.Whole}, Capacity: 1, FirstCut: instances.AnyWay, Items: items,
	}
}

func TestAThirdStageCanSaveAPanel(t *testing.T) {
	in := panelOrder(1194, 889, instances.Item{Length: 412, Width: 95, Demand: 9}, instances.Item{Length: 262, Width: 136, Demand: 18})
	var earlier Result
	for _, want := range []struct {
		stages          instances.Stages
		panels, version int
	}{{instances.ThreeStages, 1, 2}, {instances.TwoStages, 2, 1}} {
		in.Stages = want.stages
		result := mustRun(t, in, Options{Effort: 50, Threads: 1, Start: earlier.Front})
		if result.Front[0].Objects != want.panels || !result.Complete() || result.Version != want.version {
			t.Errorf("%d stages: version %d has %v above %v", want.stages, result.Version, result.Front.Points(), result.Bounds)
		}
		earlier = result
	}
}

func TestFrontsInThreeStagesAreThoseOfBruteForce(t *testing.T) {
	t.Parallel()
	draw := func(seed int) instances.Instance {
		if seed%4 > 0 {
			return oracle.ThreeStages(seed)
		}
		in := oracle.Racked(2*seed + 1)
		in.Stages = instances.ThreeStages
		return in
	}
	seeds := oracle.Seeds(200)
	if reached, proven := againstBruteForce(t, draw, seeds, func(int) Options { return Options{Effort: 10, Threads: 1} }); reached < seeds || proven < seeds*9/10 {
		t.Error("that is too few")
	}
}

func TestHiGHSInThreeStages(t *testing.T) {
	highstest.Library(t)
	againstBruteForce(t, oracle.ThreeStages, 12, func(seed int) Options { return Options{Engine: []Engine{HiGHS, Both}[seed%2], Effort: 1, Threads: 1} })
	if _, err := Run(t.Context(), oracle.ThreeStages(0), Options{Engine: HiGHS, Pricing: MIP}, nil); err == nil || !strings.Contains(err.Error(), "only two stages") {
		t.Errorf("the paper's pricing model gives %v", err)
	}
}
