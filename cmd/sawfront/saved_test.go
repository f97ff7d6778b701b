package main

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"sawfront/solve/plan"
)

// threeWoods solves in a moment. Each material takes 2 bars for its 4 legs, or 4 with a kerf above 100.
const (
	threeWoods = "length,quantity,material\n450,4,Oak\n450,4,Ash\n450,4,Elm\n"
	solveWoods = "solve woods.csv --stock 1000 -c 4 --effort 1 -o result.json"
)

func TestSavedPlansAreVerifiedAgainstChangedSettings(t *testing.T) {
	inFolder(t, nil)
	installed(t, "solve --example wardrobes --effort 1 --threads 1 -o result.json")
	for _, flag := range []string{"--kerf 40", "--stock 2440x1220", "--trim 60", "--no-rotate", "--first-cut width", "--max-surplus 0"} {
		installed(t, "solve result.json -c 4,8 -o again.json --force "+flag)
		if o := sawfront(t.Context(), "check again.json"); o.status != exitDone {
			t.Errorf("after %s: %s", flag, o.stderr)
		}
	}
}

func TestAnotherFileGetsOnlyTheMaterialThatWasAskedFor(t *testing.T) {
	inFolder(t, map[string]string{"woods.csv": threeWoods})
	succeed(t, solveWoods)
	succeed(t, "solve result.json --material elm -o elm.json")
	if lines := strings.Count(content(t, "elm.json"), "\n"); lines != 1 {
		t.Errorf("it got %d materials", lines)
	}
}

func TestSearchingOnWithHiGHSKeepsTheFront(t *testing.T) {
	inFolder(t, nil)
	installed(t, "solve --example wardrobes --effort 3 --threads 1 -o result.json")
	points := func() []plan.Point {
		var result struct{ Front []plan.Point }
		if err := json.Unmarshal([]byte(content(t, "result.json")), &result); err != nil {
			t.Fatal(err)
		}
		return result.Front
	}
	before := points()
	// HiGHS takes no start, and finds little in so short a time. Where it is not installed, the front must stay too.
	sawfront(t.Context(), "solve result.json --engine highs --time 300ms -o result.json --force")
	if after := points(); !slices.Equal(after, plan.Nondominated(slices.Concat(before, after))) {
		t.Errorf("the front %v became %v", before, after)
	}
}

func TestAHalfCutPlanOutlivesTheSearchThatBeatsIt(t *testing.T) {
	inFolder(t, map[string]string{"result.json": `{"version": 1, "capacity": 1, "chosen": {"objects": 2, "cycles": 2}, "cycle": 2,
		"instance": {"stock": {"length": 1000}, "capacity": 1, "items": [{"length": 450, "demand": 2}]},
		"front": [{"objects": 2, "cycles": 2, "patterns": [{"objects": 2, "cycles": 2, "pieces": [{"item": 0, "x": 0, "y": 0, "length": 450}]}]}]}`})
	wantWords(t, sawfront(t.Context(), "solve result.json --effort 1 -o result.json --force").stderr, "the plan at the saw, 2 bars in 2 cycles")
	wantWords(t, succeed(t, "check result.json"), "1 plan verified 1 bar in 1 cycle", "cycle 2 of 2 bars in 2 cycles")
	wantWords(t, succeed(t, "export result.json"), "2 bars in 2 cycles")
	wantWords(t, succeed(t, "export result.json --cycles 2"), "1 bar in 1 cycle")
}
