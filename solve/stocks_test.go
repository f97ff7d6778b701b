package solve

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/highs/highstest"
)

// barOrder returns an order of lengths and their demands, from the stock as --stock gives it.
func barOrder(t *testing.T, overrides instances.Overrides, lengthsAndDemands ...int) instances.Instance {
	in := instances.Instance{Capacity: 1}
	for n := 0; n < len(lengthsAndDemands); n += 2 {
		in.Items = append(in.Items, instances.Item{Length: instances.Length(lengthsAndDemands[n]) * instances.Whole, Demand: lengthsAndDemands[n+1]})
	}
	in, err := overrides.Apply(in)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestTheLeastMaterialOfOrdersThatCanBeCheckedOnPaper(t *testing.T) {
	for want, in := range map[string]instances.Instance{
		"13200": barOrder(t, instances.Overrides{Stock: "6000+2400"}, 5900, 1, 2300, 3),                        // 6000 + 3 × 2400
		"20900": barOrder(t, instances.Overrides{Stock: "6950@6950+7000:2@3500", Kerf: "4"}, 2408, 8),          // two of each
		"8.2":   barOrder(t, instances.Overrides{Stock: "100@1+140@1.8", Kerf: "0.125"}, 110, 2, 66, 4, 80, 1), // 4 × 1.8 + 1
	} {
		result := mustRun(t, in, Options{Effort: 20, Threads: 1})
		if last := result.Front[len(result.Front)-1]; last.Material.String() != want || !last.Proven || result.Version != 2 {
			t.Errorf("version %d has %v above %v, want %s proven", result.Version, result.Front.Points(), result.Bounds, want)
		}
	}
}

func TestAnOffcutSavesMaterialAndCostsACycle(t *testing.T) {
	in := barOrder(t, instances.Overrides{Stock: "1000@10+500:1@0", Capacity: "4"}, 500, 7)
	if got := fmt.Sprint(mustRun(t, in, Options{Effort: 5}).Front.Points()); got != "[{4 1 40} {4 2 30}]" {
		t.Errorf("objects, cycles and material are %s", got)
	}
}

func TestTooLittleStockSaysWhatIsShort(t *testing.T) {
	in := barOrder(t, instances.Overrides{Stock: "6000:2+2400"}, 5900, 5, 2300, 3)
	in.Items[0].Label = "Beam"
	result, err := Run(t.Context(), in, Options{Effort: 20}, nil)
	if want := "short by at least 3 bars; 3 more bars of 6000 would do, to hold 3 of Beam 5900"; !errors.Is(err, ErrShortOfStock) ||
		!strings.Contains(err.Error(), want) || len(result.Front) > 0 {
		t.Errorf("got %v and %v, want %q", result.Front.Points(), err, want)
	}
}

func TestPricesTooFineToCountInStepsStillGiveTrueBounds(t *testing.T) {
	in := barOrder(t, instances.Overrides{Stock: "1000+600"}, 500, 5)
	in.Stocks[0].Price, _ = instances.ParseAmount("10.000000000000000007")
	in.Stocks[1].Price, _ = instances.ParseAmount("6")
	result := mustRun(t, in, Options{Effort: 5})
	last := result.Front[len(result.Front)-1]
	if last.Material.String() != "26.000000000000000014" || last.Proven || !result.Bounds.Allow(last.Point) {
		t.Errorf("%v above %v", last.Point, result.Bounds)
	}
}

// untrimmed returns an order with no trim and stock that is as much smaller, so that its plans must all move.
func untrimmed(in instances.Instance) instances.Instance {
	shrink := func(s *instances.Size) { s.Length, s.Width = max(0, s.Length-2*in.Trim), max(0, s.Width-2*in.Trim) }
	shrink(&in.Stock)
	in.Stocks = slices.Clone(in.Stocks)
	for s := range in.Stocks {
		in.Stocks[s].Price = in.Stocks[s].Material()
		shrink(&in.Stocks[s].Size)
	}
	in.Trim = 0
	return in
}

// againstBruteForce solves drawn orders, fails on any false claim, and counts the true fronts reached and proven.
func againstBruteForce(t *testing.T, draw func(int) instances.Instance, seeds int, options func(seed int) Options) (reached, proven int) {
	for seed := range seeds {
		in := draw(seed)
		truth := oracle.Front(in)
		result, err := Run(t.Context(), in, options(seed), nil)
		if len(truth) == 0 && (errors.Is(err, ErrShortOfStock) || errors.Is(err, ErrNoPlan)) {
			if reached++; errors.Is(err, ErrShortOfStock) {
				proven++
			}
			continue
		}
		for _, p := range result.Front {
			err = errors.Join(err, oracle.Check(in, p))
		}
		if carried := (Result{Instance: untrimmed(in)}).With(result.Front...); len(carried.Front) != len(result.Front) {
			t.Fatalf("%s: of %d plans, %d can be laid out again without the trim", in.Name, len(result.Front), len(carried.Front))
		}
		if err = errors.Join(err, oracle.Judge(truth, result.Front, result.Bounds)); err != nil {
			t.Fatalf("%s: %v", in.Name, err)
		}
		if oracle.Reaches(truth, result.Front) {
			reached++
		} else {
			t.Logf("%s: the front is %v, the true one %v", in.Name, result.Front.Points(), truth)
		}
		if result.Complete() {
			proven++
		}
	}
	t.Logf("of %d fronts, %d are reached and %d proven", seeds, reached, proven)
	return reached, proven
}

func TestFrontsFromSeveralStocksAreThoseOfBruteForce(t *testing.T) {
	t.Parallel()
	seeds := oracle.Seeds(500)
	reached, proven := againstBruteForce(t, oracle.Racked, seeds, func(seed int) Options {
		return Options{Method: []Method{Auto, LEC, FPA, AWT, Union}[seed%5], Order: []Order{Order12, Order21}[seed/10%2], Effort: 10, Threads: 1}
	})
	if reached < seeds || proven < seeds*9/10 {
		t.Error("that is too few")
	}
}

func TestFinePricesClaimNothingFalseOnAnyEngine(t *testing.T) {
	t.Parallel()
	highstest.Library(t)
	againstBruteForce(t, oracle.FinePrices, oracle.Seeds(24), func(seed int) Options {
		return Options{Engine: []Engine{Builtin, Both, HiGHS}[seed%3], Method: []Method{Auto, LEC, FPA, AWT}[seed/3%4], Effort: 1, Threads: 1}
	})
}

func TestStaticColumnsClaimNothingFalseOfSeveralStocks(t *testing.T) {
	seeds := oracle.Seeds(60)
	if reached, _ := againstBruteForce(t, oracle.Racked, seeds, func(int) Options { return Options{Columns: Static, Effort: 2, Threads: 1} }); reached < seeds/2 {
		t.Error("that is too few")
	}
}

func TestHiGHSAgreesWithBruteForceOnSeveralStocks(t *testing.T) {
	t.Parallel()
	highstest.Library(t)
	seeds := oracle.Seeds(60)
	if _, proven := againstBruteForce(t, oracle.Racked, seeds, func(int) Options { return Options{Engine: Both, Effort: 1, Threads: 1} }); proven < seeds*95/100 {
		t.Error("both engines prove too few")
	}
	paper := func(seed int) Options {
		return Options{Engine: HiGHS, Method: []Method{LEC, FPA, AWT}[seed%3], Pricing: []Pricing{MIP, Knapsack}[min(seed%7, 1)], Threads: 1}
	}
	if reached, _ := againstBruteForce(t, oracle.Racked, seeds, paper); reached < seeds/2 && !testing.Short() { // a rate needs all the seeds
		t.Error("the paper's engine reaches too few")
	}
}

func TestARackThatIsUsedUpIsShortOfStock(t *testing.T) {
	in := barOrder(t, instances.Overrides{Stock: "1000:0@8+100:1@0"}, 300, 3)
	if _, err := Run(t.Context(), in, Options{Effort: 5}, nil); !errors.Is(err, ErrShortOfStock) {
		t.Errorf("got %v", err)
	}
}

func TestASweepOnHiGHSGoesPastAPlanThatRoundedPricesAdmitAgain(t *testing.T) {
	highstest.Library(t)
	points := func(stock string) int {
		in := barOrder(t, instances.Overrides{Stock: stock, Capacity: "12"}, 2900, 20, 1700, 9, 1250, 16)
		return len(mustRun(t, in, Options{Engine: HiGHS, Method: FPA, Order: Order12, Columns: Static}).Front)
	}
	if fine, round := points("6000@52000.001+4800@41000"), points("6000@52+4800@41"); fine < round {
		t.Errorf("%d points, and %d with round prices", fine, round)
	}
}
