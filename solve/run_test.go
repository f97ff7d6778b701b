package solve

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/plan"
)

// drawBars and drawPanels return generated orders too large for brute force.
func drawBars(tb testing.TB, seed, items int, capacity instances.Capacity) instances.Instance {
	tb.Helper()
	orders, err := instances.BarGenerator{Items: items, Stock: 10000, V1: 0.01, V2: 0.5, Demand: 100}.Generate(seed, 1)
	if err != nil {
		tb.Fatal(err)
	}
	orders[0].Capacity = capacity
	return orders[0]
}

func drawPanels(tb testing.TB, seed, items int, capacity instances.Capacity) instances.Instance {
	tb.Helper()
	orders, err := instances.PanelGenerator{
		Items: instances.Range{Min: items, Max: items}, Stock: instances.Range{Min: 2000, Max: 2800}, StockShape: 10,
		Size: instances.Range{Min: 150, Max: 1400}, Shape: 11, Demand: instances.Range{Min: 10, Max: 200},
	}.Generate(seed, 1)
	if err != nil {
		tb.Fatal(err)
	}
	orders[0].Capacity = capacity
	return orders[0]
}

func mustRun(tb testing.TB, in instances.Instance, options Options) Result {
	tb.Helper()
	result, err := Run(tb.Context(), in, options, nil)
	if err != nil {
		tb.Fatalf("%s, %+v: %v", in.Name, options, err)
	}
	return result
}

func TestEveryMethodFindsTheBruteForceFront(t *testing.T) {
	for seed, found := 0, 0; found < oracle.Seeds(16); seed++ {
		in := oracle.Instance(seed)
		truth := oracle.Front(in)
		if len(truth) < 2 {
			continue
		}
		found++
		for _, options := range []Options{{Method: Auto}, {Method: LEC}, {Method: FPA}, {Method: FPA, Order: Order12}, {Method: AWT}, {Method: Union}} {
			options.Effort, options.Threads = 2, 2
			result := mustRun(t, in, options)
			if got := result.Front.Points(); !slices.Equal(got, truth) {
				t.Errorf("%s, %s: the front is %v, want %v", in.Name, options.Method, got, truth)
			}
			if err := oracle.Judge(truth, result.Front, result.Bounds); err != nil {
				t.Errorf("%s, %s: %v", in.Name, options.Method, err)
			}
		}
	}
}

func TestBoundsAndProofsHoldAgainstBruteForce(t *testing.T) {
	const parts = 4
	orders := oracle.Seeds(1000)
	for part := range parts {
		t.Run(strconv.Itoa(part), func(t *testing.T) {
			t.Parallel()
			proven := 0
			for seed := part * orders / parts; seed < (part+1)*orders/parts; seed++ {
				in, options := oracle.Instance(seed), Options{Effort: 1, Threads: 1}
				if seed%25 == 0 {
					options.Columns = Static
				}
				result := mustRun(t, in, options)
				if err := oracle.Judge(oracle.Front(in), result.Front, result.Bounds); err != nil {
					t.Errorf("%s: %v", in.Name, err)
				}
				if result.Complete() {
					proven++
				}
			}
			// Bounds of zero would hold too.
			if proven < orders/parts*8/10 {
				t.Errorf("only %d of %d fronts are proven", proven, orders/parts)
			}
		})
	}
}

func TestEveryPlanOfLargerOrdersCanBeCut(t *testing.T) {
	for seed := range oracle.Seeds(12) {
		capacity := []instances.Capacity{4, instances.MaxCapacity, 7}[seed%3]
		in := drawBars(t, 1000+seed, 25, capacity)
		if seed%2 == 1 {
			in = drawPanels(t, 1000+seed, 15, capacity)
			in.FirstCut = []instances.FirstCut{instances.AlongLength, instances.AlongWidth, instances.AnyWay}[seed/2%3]
			in.Items[0].Fixed = true
		}
		in.Kerf, in.Trim = 32*instances.Whole/10, 10*instances.Whole
		if seed%4 >= 2 {
			in.MaxSurplus = &instances.Surplus{Amount: seed / 8}
		}
		options := Options{Effort: 4, Threads: 2}
		if seed%5 == 0 {
			options.Columns = Static
		}
		result := mustRun(t, in, options)
		points := result.Front.Points()
		if len(points) == 0 || !slices.Equal(points, plan.Nondominated(points)) {
			t.Errorf("seed %d: %v is no front", seed, points)
		}
		for _, p := range result.Front {
			if err := oracle.Check(in, p); err != nil {
				t.Errorf("seed %d, %v: %v", seed, p.Point, err)
			}
		}
	}
}

func TestTheSameSeedEffortAndThreadsGiveTheSamePlans(t *testing.T) {
	for _, in := range []instances.Instance{drawBars(t, 77, 30, instances.MaxCapacity), drawPanels(t, 77, 20, instances.MaxCapacity)} {
		patterns := func(seed uint64) (all [][]plan.Pattern) {
			for _, p := range mustRun(t, in, Options{Method: FPA, Effort: 1, Threads: 3, Seed: seed}).Front {
				all = append(all, p.Patterns)
			}
			return all
		}
		first := patterns(5)
		if !reflect.DeepEqual(first, patterns(5)) {
			t.Errorf("%s: two runs with one seed differ", in.Name)
		}
		if reflect.DeepEqual(first, patterns(6)) {
			t.Errorf("%s: the seed changes nothing", in.Name)
		}
	}
}

func TestCancellingReturnsTheFrontSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	updates, seen := make(chan Update), make(chan Update, 1)
	go func() {
		seen <- <-updates
		cancel()
	}()
	result, err := Run(ctx, drawPanels(t, 3, 60, instances.MaxCapacity), Options{Time: time.Hour}, updates)
	if !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v, want context.Canceled", err)
	}
	for _, earlier := range (<-seen).Front {
		if later, ok := result.Front.Within(earlier.Cycles); !ok || later.Objects > earlier.Objects {
			t.Errorf("%v was in an update, but the result %v does not cover it", earlier.Point, result.Front.Points())
		}
	}
}

func TestAProvenFrontEndsTheRun(t *testing.T) {
	in := instances.Instance{
		Stock: instances.Size{Length: 10 * instances.Whole}, Capacity: 3,
		Items: []instances.Item{{Length: 5 * instances.Whole, Demand: 2_000_001}},
	}
	// Two pieces on a bar, three bars in a cycle.
	result := mustRun(t, in, Options{Time: time.Hour})
	if want := []plan.Point{{Objects: 1_000_001, Cycles: 333_334}}; !slices.Equal(result.Front.Points(), want) || !result.Front[0].Proven {
		t.Errorf("the front is %v, want %v proven", result.Front.Points(), want)
	}
}

func TestPlansCarryOverToATallerSaw(t *testing.T) {
	in := drawPanels(t, 9, 20, 4)
	low := mustRun(t, in, Options{Effort: 5, Threads: 2})
	in.Capacity = 8
	ended, cancel := context.WithCancel(t.Context())
	cancel() // so that nothing is searched
	tall, _ := Run(ended, in, Options{Start: low.Front}, nil)
	for _, p := range low.Front {
		if carried, ok := tall.Front.Within(p.Cycles - 1); !ok || carried.Objects > p.Objects {
			t.Errorf("%v at capacity 4 should need fewer cycles at 8, but the front is %v", p.Point, tall.Front.Points())
		}
	}
}

func TestStartPlansThatNoLongerFitAreIgnored(t *testing.T) {
	in := drawBars(t, 9, 15, 5)
	before := mustRun(t, in, Options{Effort: 1, Threads: 1})
	in.Kerf = 300 * instances.Whole
	after := mustRun(t, in, Options{Effort: 1, Threads: 1, Start: before.Front})
	if after.Front[0].Objects <= before.Front[0].Objects {
		t.Errorf("a wide kerf costs no bars: %v, then %v", before.Front.Points(), after.Front.Points())
	}
}

func TestFrontsUnderASurplusLimitAreThoseOfBruteForce(t *testing.T) {
	t.Parallel()
	draw := func(seed int) instances.Instance {
		in := []func(int) instances.Instance{oracle.Instance, oracle.Instance, oracle.Racked}[seed%3](seed)
		in.MaxSurplus = &instances.Surplus{Amount: seed / 6 % 3 / 2}
		return in
	}
	seeds := oracle.Seeds(300)
	if reached, proven := againstBruteForce(t, draw, seeds, func(int) Options { return Options{Effort: 10, Threads: 1} }); reached < seeds || proven < seeds*9/10 {
		t.Error("that is too few")
	}
}
