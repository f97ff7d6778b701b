package report

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// railsJob is the front of rails, whose bounds leave one cycle open.
func railsJob(name string) store.Job {
	s := rails(name)
	return store.Job{
		Result: solve.Result{
			Instance: s.Instance, Capacity: 6, Front: plan.Front{s.Plan}, Bounds: plan.Bounds{{Objects: 14, Cycles: 2}},
		},
		Prices: shop.Prices{Object: 10, Cycle: 2.5},
	}
}

func TestFrontsTable(t *testing.T) {
	var out strings.Builder
	if err := FrontsTable(&out, []store.Job{railsJob("Rails")}); err != nil {
		t.Fatal(err)
	}
	const want = `Rails · 1 part, 27 pieces · 1000 mm · capacity 6

  cycles  bars  patterns  yield  waste  surplus  stack  offcut  cuts    cost            still to save
       3    14         1  86.8%  10.0%        1    4.7      94     6  147.50  cheapest  at most 1 cycle

1 plan; the front is not proven, and more time may improve it.
Cheapest: 14 bars in 3 cycles, at 147.50, whatever a cycle costs.
`
	if out.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &out, want)
	}
}

func TestAProofComesWithItsRules(t *testing.T) {
	job := railsJob("Rails")
	job.Instance.MaxSurplus = &instances.Surplus{Amount: 1}
	hasAll(t, verdict(job), "Proofs and bounds hold under the rules in force: surplus up to 1.")
}

func TestFrontsCSV(t *testing.T) {
	var out strings.Builder
	if err := FrontsCSV(&out, []store.Job{railsJob("=Rails")}); err != nil {
		t.Fatal(err)
	}
	rows := readCSV(t, out.String())
	for heading, want := range map[string]string{
		"name": "'=Rails", "cycles": "3", "objects": "14", "waste_percent": "10.00", "offcut_length": "94",
		"proven": "false", "objects_to_save": "0", "cycles_to_save": "1", "cost": "147.50", "cheapest": "true",
		"yield_percent": "86.79", "cuts": "6", "material_used": "",
	} {
		if got := rows[1][slices.Index(rows[0], heading)]; got != want {
			t.Errorf("%s is %q, want %q", heading, got, want)
		}
	}
}

func TestWideLettersKeepTheAlignment(t *testing.T) {
	parts := table{columns: []column{words("Part"), numbers("Made")}}
	parts.add("棚板棚", 5)
	parts.add("Côté", 120)
	if got, want := parts.text(), "  Part    Made\n  棚板棚     5\n  Côté     120\n"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// racked is the rails, cut from 13 whole bars and an offcut.
func racked() materialSheets {
	const mm = instances.Whole
	s := rails("Rail")
	price, _ := instances.ParseAmount("8.5")
	free, _ := instances.ParseAmount("0")
	s.Instance.Stock, s.Instance.MinOffcut = instances.Size{}, instances.Size{Length: 100 * mm}
	s.Instance.Stocks = []instances.Stock{
		{Label: "Whole", Size: instances.Size{Length: 1000 * mm}, Price: price},
		{Size: instances.Size{Length: 600 * mm}, Price: free, Count: new(2)},
	}
	pieces := s.Plan.Patterns[0].Pieces
	s.Plan.Patterns = []plan.Pattern{{Objects: 13, Cycles: 3, Pieces: pieces}, {Objects: 1, Cycles: 1, Stock: 1, Pieces: pieces[:1]}}
	s.Plan.Point = plan.Sum(s.Instance, s.Plan.Patterns)
	return s
}

func TestFrontsOfSeveralStocksAreInMaterial(t *testing.T) {
	s := racked()
	least, _ := instances.ParseAmount("102")
	jobs := []store.Job{{Prices: shop.Prices{Cycle: 2}, Result: solve.Result{
		Instance: s.Instance, Capacity: 6, Front: plan.Front{s.Plan}, Bounds: plan.Bounds{{Material: least, Cycles: 4}},
	}}}
	var text, csv strings.Builder
	if err := errors.Join(FrontsTable(&text, jobs), FrontsCSV(&csv, jobs)); err != nil {
		t.Fatal(err)
	}
	hasAll(t, text.String(), "27 pieces · 2 stocks", "cycles material cuts from", "4 110.50 13 Whole, 1 offcut 2 89.3%",
		"118.50 cheapest at most 8.50", "Cheapest: 14 bars (110.50) in 4 cycles, at 118.50")
	hasAll(t, csv.String(), `false,,0,118.50,true,89.34,7,110.5,money,8.5,"13 Whole, 1 offcut"`)
}

func TestFrontsWithSawTimeAndTheFilesOwnPlan(t *testing.T) {
	job := railsJob("Rails")
	job.Timing, job.Prior = store.Timing{CycleSeconds: 90, CutSeconds: 15}, plan.Point{Objects: 16, Cycles: 3}
	var text, csv strings.Builder
	if err := errors.Join(FrontsTable(&text, []store.Job{job}), FrontsCSV(&csv, []store.Job{job})); err != nil {
		t.Fatal(err)
	}
	hasAll(t, text.String(), "cuts saw time", "94 6 6 min", "Saw time is an estimate from your 90 s a cycle and 15 s a cut.",
		"The file's own patterns take 16 bars in 3 cycles. The plan of 3 cycles saves 2 bars.")
	hasAll(t, csv.String(), ",estimated_minutes", ",6.0")
}
