package solve

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/catalogue"
	"sawfront/solve/internal/highs/highstest"
	"sawfront/solve/internal/mip"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// tradeOffs calls test with the first few of the oracle's instances whose fronts have several points.
func tradeOffs(t *testing.T, count int, test func(in instances.Instance, truth []plan.Point)) {
	highstest.Library(t)
	for seed, count := 0, oracle.Seeds(count); count > 0; seed++ {
		in := oracle.Instance(seed)
		if truth := oracle.Front(in); len(truth) > 1 {
			test(in, truth)
			count--
		}
	}
}

// sweepAllPatterns runs a method on HiGHS with all the patterns given.
func sweepAllPatterns(t *testing.T, in instances.Instance, options Options) Result {
	r := &run{instance: in, problem: problem.New(in), options: options.withDefaults()}
	r.archive = archive.New(r.problem, r.options.Began)
	job, err := r.highsJob()
	if err != nil {
		t.Fatal(err)
	}
	patterns, _ := catalogue.Sufficient(t.Context(), r.problem, mostListed)
	first, _ := r.problem.HomogeneousPlan()
	engine, err := mip.Start(t.Context(), job, first, mip.Config{Static: true, Patterns: patterns, Columns: r.progress.setColumns})
	if err == nil {
		err = r.sweep(engine).run(t.Context(), options.Method)
	}
	update, fault := r.snapshot()
	if err := errors.Join(err, fault); err != nil {
		t.Fatalf("%s: %v", in.Name, err)
	}
	return update.Result
}

func TestWithAllPatternsLECAndFPAOnHiGHSFindTheTrueFront(t *testing.T) {
	const lexicographic = 4 // subproblems for the two ends
	tradeOffs(t, 10, func(in instances.Instance, truth []plan.Point) {
		for _, options := range []Options{{Method: LEC}, {Method: FPA, Order: Order21}, {Method: FPA, Order: Order12, Zeta: 0.1}} {
			result := sweepAllPatterns(t, in, options)
			name := fmt.Sprintf("%s, %s %d", in.Name, options.Method, options.Order)
			if got := result.Front.Points(); !slices.Equal(got, truth) {
				t.Errorf("%s: the front is %v, want %v", name, got, truth)
			}
			if scalarised := result.Subproblems - lexicographic; options.Method == FPA && scalarised > len(truth)+1 {
				t.Errorf("%s: %d scalarised subproblems for %d points", name, scalarised, len(truth))
			}
		}
	})
}

func TestTheHiGHSEngineClaimsNothingFalse(t *testing.T) {
	variants := []Options{
		{Method: Auto}, {Method: LEC, Columns: Static}, {Method: AWT}, {Method: Union}, {Method: FPA, Pricing: MIP},
	}
	turn := 0
	tradeOffs(t, 20, func(in instances.Instance, truth []plan.Point) {
		options := variants[turn%len(variants)]
		options.Engine, turn = HiGHS, turn+1
		result, err := Run(t.Context(), in, options, nil)
		if err == nil {
			err = oracle.Judge(truth, result.Front, result.Bounds)
		}
		if err != nil || len(result.Front) == 0 || result.Columns == 0 {
			t.Errorf("%s, %+v: %d points from %d columns: %v", in.Name, options, len(result.Front), result.Columns, err)
		}
	})
}

func TestBothEnginesProveTheTrueFront(t *testing.T) {
	tradeOffs(t, 25, func(in instances.Instance, truth []plan.Point) {
		result, err := Run(t.Context(), in, Options{Engine: Both, Effort: 1, Threads: 2}, nil)
		if got := result.Front.Points(); err != nil || !result.Complete() || !slices.Equal(got, truth) {
			t.Errorf("%s: the front is %v above %v, want %v proven: %v", in.Name, got, result.Bounds, truth, err)
		}
	})
}

// hardBars is an order whose subproblems HiGHS cannot finish in minutes.
func hardBars(t *testing.T) instances.Instance {
	highstest.Library(t)
	drawn, err := instances.BarGenerator{Items: 20, Stock: 10_000, V1: 0.01, V2: 0.2, Demand: 100}.Generate(7, 1)
	if err != nil {
		t.Fatal(err)
	}
	drawn[0].Capacity = instances.MaxCapacity
	return drawn[0]
}

func TestSubproblemsThatRunOutOfTimeAreCountedAndTheSweepGoesOn(t *testing.T) {
	result, err := Run(t.Context(), hardBars(t), Options{Engine: HiGHS, SubproblemTime: time.Microsecond}, nil)
	if err != nil || result.TimedOut == 0 || result.Subproblems < 4 || len(result.Front) == 0 {
		t.Errorf("%d of %d subproblems timed out, %d points: %v", result.TimedOut, result.Subproblems, len(result.Front), err)
	}
}

func TestIncumbentsStreamAndSurviveCancelling(t *testing.T) {
	in := hardBars(t)
	first, _ := problem.New(in).HomogeneousPlan()
	homogeneous := problem.New(in).Point(first)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	updates := make(chan Update)
	defer close(updates)
	go func() {
		for update := range updates {
			if strings.HasPrefix(update.Status, "FPA") && update.Front[len(update.Front)-1].Objects < homogeneous.Material {
				cancel()
			}
		}
	}()
	result, err := Run(ctx, in, Options{Engine: HiGHS}, updates)
	if !errors.Is(err, context.Canceled) || result.Front[len(result.Front)-1].Objects >= homogeneous.Material {
		t.Errorf("got %v and %v", result.Front.Points(), err)
	}
}
