package desk

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/solve"
	"sawfront/solve/plan"
)

func randomOrder(random *rand.Rand) instances.Instance {
	in := instances.Instance{Stock: instances.Size{Length: 100 * instances.Whole}, Kerf: instances.Whole}
	for range 3 + random.IntN(4) {
		length := instances.Length(8+random.IntN(50)) * instances.Whole
		in.Items = append(in.Items, instances.Item{Length: length, Demand: 1 + random.IntN(30)})
	}
	return in
}

var quick = solve.Options{Effort: 1, Threads: 1}

// oneItemAtATime is a poor solver: each object yields one piece. Only on bars is its plan sure to be valid.
func oneItemAtATime(in instances.Instance) solve.Result {
	var p plan.Plan
	for i, item := range in.Items {
		cycles := plan.Cycles(item.Demand, in.StackLimit())
		pattern := plan.Pattern{Objects: item.Demand, Cycles: cycles, Pieces: []plan.Piece{{Item: i, X: in.Trim, Length: item.Length}}}
		if in.IsPanel() {
			pattern.FirstCut, pattern.Pieces[0].Y, pattern.Pieces[0].Width = instances.AlongLength, in.Trim, item.Width
		}
		p.Patterns = append(p.Patterns, pattern)
		p.Objects, p.Cycles = p.Objects+item.Demand, p.Cycles+cycles
	}
	return solve.Result{Instance: in, Capacity: in.StackLimit(), Front: plan.Front{p}}
}

// wantMonotone fails unless every plan can be cut, and every saw matches all plans of the next lower one.
func wantMonotone(t *testing.T, variants []Variant) {
	t.Helper()
	var lower plan.Front
	for _, r := range variants {
		if points := r.Front.Points(); len(points) == 0 || !slices.Equal(points, plan.Nondominated(points)) {
			t.Errorf("capacity %d: %v is no front", r.Capacity, points)
		}
		for _, p := range r.Front {
			if err := p.Verify(r.Instance); err != nil {
				t.Errorf("capacity %d: %v", r.Capacity, err)
			}
		}
		for _, p := range lower {
			if match, ok := r.Front.Within(p.Cycles); !ok || match.Objects > p.Objects {
				t.Errorf("capacity %d has nothing as good as a lower saw's %v", r.Capacity, p.Point)
			}
		}
		lower = r.Front
	}
}

// forSaws returns a task that knows nothing yet.
func forSaws(in instances.Instance, capacities ...instances.Capacity) (t task) {
	for _, saw := range AtCapacities(in, capacities) {
		t.variants = append(t.variants, Variant{Result: unsolved(saw), Options: quick})
	}
	return t
}

func TestATallerSawNeverLooksWorse(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for n := range 12 {
		// The solver does well for one saw only, so the others can keep up only by its plans.
		lucky := []int{2, 3, 5}[n%3]
		solver := func(ctx context.Context, in instances.Instance, o solve.Options, updates chan<- solve.Update) (solve.Result, error) {
			poor := oneItemAtATime(in)
			updates <- solve.Update{Result: poor}
			if in.StackLimit() != lucky {
				return poor, nil
			}
			return solve.Run(ctx, in, o, updates)
		}
		in := randomOrder(random)
		if n%2 == 0 {
			in.MaxSurplus = &instances.Surplus{}
		}
		seen := 0
		variants := forSaws(in, 5, instances.MaxCapacity, 2, 3).run(t.Context(), solver, func(p Progress) {
			if seen++; seen > 1 { // the first comes before any plan
				wantMonotone(t, p.Variants)
			}
		})
		if wantMonotone(t, variants); seen < 2*len(variants) {
			t.Errorf("%d updates for %d capacities", seen, len(variants))
		}
	}
}

func TestAFailureOrAPanicLeavesAFrontForEverySaw(t *testing.T) {
	failure := errors.New("out of order")
	solver := func(_ context.Context, in instances.Instance, o solve.Options, _ chan<- solve.Update) (solve.Result, error) {
		switch {
		case in.Capacity == 2:
			return oneItemAtATime(in), nil
		case len(o.Start) == 0:
			t.Error("a later saw starts without the plans of the first")
		case in.Capacity == 4:
			panic("out of sawdust")
		}
		return solve.Result{}, failure
	}
	variants := forSaws(randomOrder(rand.New(rand.NewPCG(2, 2))), 2, 4, 6).run(t.Context(), solver, nil)
	if wantMonotone(t, variants); !strings.Contains(fmt.Sprint(variants[1].Failure), "sawdust") || !errors.Is(variants[2].Failure, failure) {
		t.Errorf("the failures are %v and %v", variants[1].Failure, variants[2].Failure)
	}
}

func TestEqualCapacitiesCountOnce(t *testing.T) {
	in := instances.Instance{Items: []instances.Item{{Length: 4 * instances.Whole, Demand: 6}}}
	saws := AtCapacities(in, []instances.Capacity{6, 2, instances.MaxCapacity, 2})
	if len(saws) != 2 || saws[0].Capacity != 2 || saws[1].Capacity != instances.MaxCapacity {
		t.Errorf("got %+v, want capacities 2 and max", saws)
	}
}

func TestParseCapacities(t *testing.T) {
	got, err := ParseCapacities(" 4, 5 6,max")
	if want := []instances.Capacity{4, 5, 6, instances.MaxCapacity}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, bad := range []string{"", ",", "4,0", "4,-1", "4,five", "2.5"} {
		if _, err := ParseCapacities(bad); !errors.As(err, new(*instances.OptionError)) {
			t.Errorf("%q: got %v", bad, err)
		}
	}
}
