package whatif

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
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

// oneItemAtATime is a poor solver: each bar yields one piece.
func oneItemAtATime(in instances.Instance) solve.Result {
	var p plan.Plan
	for i, item := range in.Items {
		cycles := plan.Cycles(item.Demand, in.StackLimit())
		pieces := []plan.Piece{{Item: i, Length: item.Length}}
		p.Patterns = append(p.Patterns, plan.Pattern{Objects: item.Demand, Cycles: cycles, Pieces: pieces})
		p.Objects, p.Cycles = p.Objects+item.Demand, p.Cycles+cycles
	}
	return solve.Result{Instance: in, Capacity: in.StackLimit(), Front: plan.Front{p}}
}

// wantMonotone fails unless every plan can be cut, and every saw matches all plans of the next lower one.
func wantMonotone(t *testing.T, results []solve.Result) {
	t.Helper()
	var lower plan.Front
	for _, r := range results {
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
		updates := make(chan Update, 1000)
		results, err := Run(t.Context(), solver, in, []instances.Capacity{5, instances.MaxCapacity, 2, 3}, quick, updates)
		if err != nil {
			t.Fatal(err)
		}
		wantMonotone(t, results)
		if close(updates); len(updates) < len(results) {
			t.Errorf("%d updates for %d capacities", len(updates), len(results))
		}
		for update := range updates {
			wantMonotone(t, update.Results)
		}
	}
}

func TestAFailureLeavesAFrontForEverySaw(t *testing.T) {
	failure, calls := errors.New("out of order"), 0
	solver := func(_ context.Context, in instances.Instance, o solve.Options, _ chan<- solve.Update) (solve.Result, error) {
		if calls++; calls == 1 {
			return oneItemAtATime(in), nil
		}
		if len(o.Start) == 0 {
			t.Error("the second saw starts without the plans of the first")
		}
		return solve.Result{}, failure
	}
	results, err := Run(t.Context(), solver, randomOrder(rand.New(rand.NewPCG(2, 2))), []instances.Capacity{2, 4, 6}, quick, nil)
	if !errors.Is(err, failure) || calls != 2 || len(results) != 3 {
		t.Fatalf("%d results after %d calls, %v", len(results), calls, err)
	}
	wantMonotone(t, results)
}

func TestEqualCapacitiesAreSolvedOnce(t *testing.T) {
	in := instances.Instance{
		Stock: instances.Size{Length: 10 * instances.Whole},
		Items: []instances.Item{{Length: 4 * instances.Whole, Demand: 6}},
	}
	results, err := Run(t.Context(), solve.Run, in, []instances.Capacity{6, 2, instances.MaxCapacity, 2}, quick, nil)
	if err != nil || len(results) != 2 || results[0].Capacity != 2 || results[1].Instance.Capacity != instances.MaxCapacity {
		t.Errorf("got %+v, %v; want capacities 2 and max", results, err)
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
