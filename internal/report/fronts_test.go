package report

import (
	"slices"
	"strings"
	"testing"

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

  cycles  bars  patterns  waste  surplus  stack  offcut    cost            still to save
       3    14         1  10.0%        1    4.7      94  147.50  cheapest  at most 1 cycle

1 plan; the front is not proven, and more time may improve it.
Cheapest: 14 bars in 3 cycles, at 147.50, whatever a cycle costs.
`
	if out.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &out, want)
	}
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
