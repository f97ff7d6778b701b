package oracle

import (
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/solve/plan"
)

const u = instances.Whole

func TestFrontsThatCanBeCheckedOnPaper(t *testing.T) {
	// Two 5s fill a bar. One setup must hold both items, so the 6 of the first take 6 bars;
	// with a setup for each, 3 + 1 bars do.
	pair := instances.Instance{
		Stock: instances.Size{Length: 10 * u}, Capacity: instances.MaxCapacity,
		Items: []instances.Item{{Length: 5 * u, Demand: 6}, {Length: 5 * u, Demand: 2}},
	}
	exact, kerf := pair, pair
	exact.MaxSurplus = &instances.Surplus{} // the single setup would make 4 too many
	kerf.Kerf = u / 10                      // one piece on a bar
	for name, c := range map[string]struct {
		in   instances.Instance
		want []plan.Point
	}{
		"plain":      {pair, []plan.Point{{Objects: 6, Cycles: 1}, {Objects: 4, Cycles: 2}}},
		"no surplus": {exact, []plan.Point{{Objects: 4, Cycles: 2}}},
		"kerf":       {kerf, []plan.Point{{Objects: 8, Cycles: 2}}},
	} {
		if got := Front(c.in); !slices.Equal(got, c.want) {
			t.Errorf("%s: the front is %v, want %v", name, got, c.want)
		}
	}
}

func TestFirstCutDecidesWhatSharesAPanel(t *testing.T) {
	// A piece of full length leaves a strip for two squares. Strips across the panel would cut through it.
	in := instances.Instance{
		Stock: instances.Size{Length: 10 * u, Width: 10 * u},
		Items: []instances.Item{{Length: 10 * u, Width: 5 * u, Demand: 1, Fixed: true}, {Length: 5 * u, Width: 5 * u, Demand: 2}},
	}
	for way, want := range map[instances.FirstCut]bool{instances.AlongLength: true, instances.AlongWidth: false, instances.AnyWay: true} {
		in.FirstCut = way
		if got := slices.Contains(Patterns(in), Counts{1, 2}); got != want {
			t.Errorf("first cut %s: all three pieces fit = %v, want %v", way, got, want)
		}
	}
}

func TestDrawnInstancesAreValidAndOftenHaveATradeOff(t *testing.T) {
	const seeds = 300
	tradeOffs := 0
	for seed := range seeds {
		in := Instance(seed)
		if err := in.Validate(); err != nil {
			t.Fatalf("%s: %v", in.Name, err)
		}
		front := Front(in)
		if len(front) == 0 {
			t.Fatalf("%s has no plan", in.Name)
		}
		if len(front) > 1 {
			tradeOffs++
		}
	}
	if tradeOffs < seeds/10 {
		t.Errorf("only %d of %d fronts have several points", tradeOffs, seeds)
	}
}

func TestJudgeRefutesFalseClaims(t *testing.T) {
	truth := []plan.Point{{Objects: 6, Cycles: 1}, {Objects: 4, Cycles: 2}}
	for name, c := range map[string]struct {
		claim  plan.Plan
		bounds plan.Bounds
		sound  bool
	}{
		"true":       {plan.Plan{Point: truth[0], Proven: true}, truth, true},
		"impossible": {plan.Plan{Point: plan.Point{Objects: 5, Cycles: 1}}, truth, false},
		"dominated":  {plan.Plan{Point: plan.Point{Objects: 5, Cycles: 2}, Proven: true}, truth, false},
		"cut off":    {plan.Plan{Point: truth[0]}, truth[:1], false},
	} {
		if err := Judge(truth, plan.Front{c.claim}, c.bounds); (err == nil) != c.sound {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestCheckSawsThePattern(t *testing.T) {
	// A tall piece with two squares stacked beside it: strips along the length need a third stage for that.
	in := instances.Instance{
		Stock: instances.Size{Length: 11 * u, Width: 11 * u}, Capacity: 1, Kerf: u, Stages: instances.ThreeStages,
		Items: []instances.Item{{Length: 5 * u, Width: 11 * u, Demand: 1}, {Length: 5 * u, Width: 5 * u, Demand: 2}},
	}
	p := plan.Plan{Point: plan.Point{Objects: 1, Cycles: 1}, Patterns: []plan.Pattern{{Objects: 1, FirstCut: instances.AlongLength, Pieces: []plan.Piece{
		{Length: 5 * u, Width: 11 * u}, {Item: 1, X: 6 * u, Length: 5 * u, Width: 5 * u}, {Item: 1, X: 6 * u, Y: 6 * u, Length: 5 * u, Width: 5 * u},
	}}}}
	twoStages, wideKerf, trimmed := in, in, in
	twoStages.Stages, wideKerf.Kerf, trimmed.Trim = instances.TwoStages, u+1, 1
	if err := Check(in, p); err != nil || Check(twoStages, p) == nil || Check(wideKerf, p) == nil || Check(trimmed, p) == nil {
		t.Errorf("it must pass as it is, and only so: %v", err)
	}
}
