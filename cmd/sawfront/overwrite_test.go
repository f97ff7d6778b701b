package main

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
)

// woodsOrder is threeWoods as an order that needs no flags.
const woodsOrder = `[
	{"name": "woods", "material": "Oak", "stock": {"length": 1000}, "capacity": 4, "items": [{"length": 450, "demand": 4}]},
	{"name": "woods", "material": "Ash", "stock": {"length": 1000}, "capacity": 4, "items": [{"length": 450, "demand": 4}]},
	{"name": "woods", "material": "Elm", "stock": {"length": 1000}, "capacity": 4, "items": [{"length": 450, "demand": 4}]}]`

func TestOneMaterialLeavesTheOthersInTheirFileAsTheyWere(t *testing.T) {
	inFolder(t, map[string]string{"woods.csv": threeWoods})
	succeed(t, solveWoods)
	before := slices.Collect(strings.Lines(content(t, "result.json")))
	wantWords(t, before[0], `"proven":true`)
	for kerf, from := range []string{"result.json", "-", "woods.csv --stock 1000 -c 4"} {
		line := fmt.Sprintf("solve %s --material ash --kerf %d --effort 1 -o result.json --force", from, 101+kerf)
		wantWords(t, piped(t.Context(), strings.NewReader(content(t, "result.json")), line).stderr, `result.json keeps "Oak" and "Elm"`)
		after := slices.Collect(strings.Lines(content(t, "result.json")))
		if len(after) != 3 || after[0] != before[0] || after[2] != before[2] || !strings.Contains(after[1], fmt.Sprint(`"kerf":`, 101+kerf)) {
			t.Fatalf("%s left\n%s", line, after)
		}
	}
}

func TestAnOrderThatIsWrittenOverKeepsTheOtherMaterialsParts(t *testing.T) {
	inFolder(t, map[string]string{"woods.json": woodsOrder, "woods.csv": threeWoods})
	succeed(t, "solve woods.json --material Ash --kerf 101 --effort 1 -o woods.json --force")
	wantWords(t, succeed(t, "check woods.json"), "no plan yet: Oak", "ok: Ash", "no plan yet: Elm")
	wantWords(t, succeed(t, "solve woods.json --material Elm --effort 1 --format csv"), ",4,1,2,") // it has no kerf

	o := sawfront(t.Context(), "solve woods.csv --stock 1000 -c 4 --effort 1 --material Ash -o woods.csv --force")
	if o.status != exitUsage || content(t, "woods.csv") != threeWoods {
		t.Errorf("a table of one front replaced the order: %+v", o)
	}
}

func TestWhatAReplacedFileHeldBesidesIsNamed(t *testing.T) {
	inFolder(t, map[string]string{"woods.json": woodsOrder})
	for _, step := range []struct {
		arguments, warning string
		jobs               int
	}{
		{"woods.json --material Oak", "", 1},
		{"woods.json --material Ash", `"Oak"`, 1}, // a script's file for each material in turn
		{"woods.json", "", 3},
		{"- -c 1,2,4", `"Oak", "Ash" and "Elm"`, 3},
		{"result.json -c 2", `"stools" at capacity 1 and 4`, 1},
		{"result.json -c 3", "", 1},
		{"result.json --thickness 20", "", 1},
	} {
		o := sawfront(t.Context(), "solve --effort 1 -o result.json --force "+step.arguments)
		_, warning, _ := strings.Cut(strings.TrimSpace(o.stderr), "warning: result.json no longer holds ")
		if jobs := strings.Count(content(t, "result.json"), "\n"); warning != step.warning || jobs != step.jobs || o.status != exitDone {
			t.Errorf("%s left %d jobs, with %+v", step.arguments, jobs, o)
		}
	}
}

func TestMaterialsCanBeSolvedSideBySideInOneFile(t *testing.T) {
	for _, solvedBefore := range []bool{false, true} {
		inFolder(t, map[string]string{"woods.json": woodsOrder})
		if solvedBefore {
			succeed(t, "solve woods.json --effort 1 -o woods.json --force")
		}
		var runs sync.WaitGroup
		for _, wood := range []string{"Oak", "Ash", "Elm"} {
			runs.Go(func() {
				if o := sawfront(t.Context(), "solve woods.json --kerf 101 --effort 1 -o woods.json --force --material "+wood); o.status != exitDone {
					t.Errorf("%s: %+v", wood, o)
				}
			})
		}
		runs.Wait()
		if checked := succeed(t, "check woods.json"); strings.Count(checked, "4 bars in 1 cycle") != 3 {
			t.Errorf("one run put back an old result:\n%s", checked)
		}
	}
}
