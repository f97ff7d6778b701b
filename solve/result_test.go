package solve

import (
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/solve/plan"
)

func TestPlansFromElsewhereJoinAFrontOnlyIfTheyCanBeCut(t *testing.T) {
	// Two pieces of 450 on a bar of 1000, four bars in a stack.
	in := instances.Instance{
		Stock: instances.Size{Length: 1000 * instances.Whole}, Capacity: 4,
		Items: []instances.Item{{Length: 450 * instances.Whole, Demand: 16}},
	}
	earlier := mustRun(t, in, Options{Effort: 1})
	for name, c := range map[string]struct {
		change func(*instances.Instance)
		want   []plan.Point
	}{
		"a taller saw counts it again":   {func(in *instances.Instance) { in.Capacity = 8 }, []plan.Point{{Objects: 8, Cycles: 1}}},
		"a kerf that fits lays it anew":  {func(in *instances.Instance) { in.Kerf = 100 * instances.Whole }, []plan.Point{{Objects: 8, Cycles: 2}}},
		"a wider kerf leaves it out":     {func(in *instances.Instance) { in.Kerf = 101 * instances.Whole }, nil},
		"a shorter bar leaves it out":    {func(in *instances.Instance) { in.Stock.Length = 899 * instances.Whole }, nil},
		"an order of no parts has none":  {func(in *instances.Instance) { in.Items = nil }, nil},
		"a greater demand leaves it out": {func(in *instances.Instance) { in.Items = []instances.Item{{Length: in.Items[0].Length, Demand: 17}} }, nil},
	} {
		changed := in
		c.change(&changed)
		got := Result{Instance: changed}.With(earlier.Front...).Front
		if !slices.Equal(got.Points(), c.want) || slices.ContainsFunc(got, func(p plan.Plan) bool { return p.Proven }) {
			t.Errorf("%s: got %+v, want %v, unproven", name, got, c.want)
		}
	}
	if again := (Result{Instance: in, Bounds: earlier.Bounds}).With(earlier.Front...); !again.Front[0].Proven {
		t.Error("the result's own bounds do not prove the plan")
	}
}

func TestALaterRunKeepsThePlansAndProofsOfAnEarlierOne(t *testing.T) {
	in := barOrder(t, instances.Overrides{Stock: "100", Capacity: "6"}, 60, 6, 45, 6, 40, 6)
	proven := mustRun(t, in, Options{Effort: 5, Threads: 1})
	brief := Result{Instance: in, Bounds: plan.Bounds{{Objects: 1, Cycles: 1}}}
	if both := brief.After(proven); !both.Complete() || slices.ContainsFunc(both.Front, func(p plan.Plan) bool { return !p.Proven }) {
		t.Errorf("%v above %v", both.Front.Points(), both.Bounds)
	}
}
