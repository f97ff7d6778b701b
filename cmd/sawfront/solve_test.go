package main

import (
	"context"
	"io"
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/solve"
	"sawfront/solve/plan"
)

var stoolsFront = []plan.Point{{Objects: 4, Cycles: 1}, {Objects: 3, Cycles: 2}}

// solved returns the verified jobs of a short solve.
func solved(t *testing.T, arguments string) []store.Job {
	t.Helper()
	lines := succeed(t, "solve --effort 2 --threads 1 --format json "+arguments)
	jobs, err := store.Source{Name: "the output", Stream: strings.NewReader(lines)}.Results(t.Context())
	if err != nil || strings.Count(lines, "\n") != len(jobs) {
		t.Fatalf("%v in %s", err, lines)
	}
	return jobs
}

func TestSolveInEachFormat(t *testing.T) {
	if front := solved(t, "-")[0].Front.Points(); !slices.Equal(front, stoolsFront) {
		t.Errorf("front %v, want %v", front, stoolsFront)
	}
	table := sawfront(t.Context(), "solve - --effort 2 --price 10 --cycle-cost 4")
	wantWords(t, table.stdout, "1 more cycle saves 1 bar", "Cheapest: 3 bars in 2 cycles, at 38.00, while a cycle costs up to 10.00")
	if table.stderr != "" {
		t.Errorf("progress without a terminal: %q", table.stderr)
	}
	wantWords(t, succeed(t, "solve - --effort 2 --format csv"), "capacity,cycles,objects", "stools,,,4,1,4,", "stools,,,4,2,3,")
}

func TestFlagsOverrideTheFile(t *testing.T) {
	job := solved(t, "- --stock 2000 --saw-height 65 --thickness 20 --kerf 0.5 --trim 7 --max-surplus 0 --method fpa --zeta 0.1")[0]
	in := job.Instance
	if job.Capacity != 3 || in.Stock.Length != 2000*instances.Whole || in.Kerf != instances.Whole/2 || in.Trim != 7*instances.Whole {
		t.Errorf("capacity %d for %+v", job.Capacity, in)
	}
	if made := job.Front[0].Made(in); !slices.Equal(made, []int{4, 3}) || job.Method != solve.FPA || job.Settings.Zeta != 0.1 {
		t.Errorf("made %v by %s with %+v", made, job.Method, job.Settings)
	}
}

func TestWhatIfOnCapacity(t *testing.T) {
	var capacities []int
	for _, job := range solved(t, "- -c max,1,2") {
		capacities = append(capacities, job.Capacity)
	}
	if !slices.Equal(capacities, []int{1, 2, 4}) {
		t.Errorf("capacities %v", capacities)
	}
	wantWords(t, succeed(t, "solve - --effort 2 -c max,1,2"), "capacity fewest cycles fewest bars 1 3 3 2 2 3 max (4) 1 3")
}

func TestEachMaterialIsAJob(t *testing.T) {
	inFolder(t, map[string]string{"parts.csv": "a,b,material\n450,4,Oak\n300,3,Ash\n"})
	const order = "parts.csv --stock 1000 -c 4 --map length=1,quantity=b"
	if jobs := solved(t, order); len(jobs) != 2 || jobs[0].Front[0].Objects != 2 || jobs[1].Front[0].Objects != 1 {
		t.Errorf("got %+v", jobs)
	}
	succeed(t, "solve --effort 1 -o result.json "+order)
	wantWords(t, succeed(t, "export result.json"), "2 materials in 2 cycles", "2 × 450", "3 × 300")
	wantWords(t, succeed(t, "export result.json --material ash"), "1 bar in 1 cycle", "3 × 300")
}

func TestSaveCheckImproveAndExport(t *testing.T) {
	inFolder(t, nil)
	jobs := solved(t, "- --price 10")
	jobs[0].Chosen, jobs[0].Cycle = stoolsFront[0], 1
	if err := store.WriteFile(t.Context(), "result.json", false, func(w io.Writer) error { return store.Encode(w, jobs) }); err != nil {
		t.Fatal(err)
	}
	succeed(t, "solve result.json -o result.json --force")
	wantWords(t, content(t, "result.json"), `"cycle":1`, `"prices":{"object":10`)
	wantWords(t, succeed(t, "check result.json"), "2 plans verified", "4 bars in 1 cycle 3 bars in 2 cycles")
	wantWords(t, succeed(t, "export result.json"), "stools 4 bars in 1 cycle")
	for name, start := range map[string]string{"plan.pdf": "%PDF", "plan.svg": "<?xml", "plan.csv": "\uFEFFpattern,", "plan.TXT": "stools\n3 bars"} {
		if succeed(t, "export result.json --cycles 9 -o "+name); !strings.HasPrefix(content(t, name), start) {
			t.Errorf("%s does not start with %q", name, start)
		}
	}
	wantWords(t, sawfront(t.Context(), "solve result.json --stock 700").stderr, "the chosen plan, 4 bars in 1 cycle, is no longer")
}

func TestExportPicksACapacity(t *testing.T) {
	inFolder(t, nil)
	succeed(t, "solve - --effort 2 -c 1,max --price 1 --cycle-cost 5 -o result.json")
	wantWords(t, succeed(t, "export result.json -c max"), "stools 4 bars in 1 cycle")
	wantWords(t, sawfront(t.Context(), "export result.json").stderr, "--capacity 1 or 4")
	wantWords(t, sawfront(t.Context(), "export result.json -c 1 --cycles 2").stderr, "the fewest is 3")
}

func TestAnInterruptEndsTheWaitForInput(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	silent, keyboard := io.Pipe()
	defer keyboard.Close()
	if status := run(ctx, []string{"solve", "-"}, silent, io.Discard, io.Discard); status != exitInterrupted {
		t.Errorf("status %d", status)
	}
}

func TestSolveSaysWhenOtherRulesWouldSaveMaterial(t *testing.T) {
	inFolder(t, map[string]string{"tiles.csv": "length,width,quantity\n412,95,9\n262,136,18\n"})
	const (
		order  = "tiles.csv --stock 1194x889 -c 2"
		saving = "Other rules would save material: 1 panel with strips either way and three stages (--first-cut any --stages 3)."
	)
	wantWords(t, installed(t, "solve --effort 9 "+order), saving)
	for _, format := range []string{"json", "csv"} {
		o := sawfront(t.Context(), "solve --effort 9 --threads 1 --format "+format+" "+order)
		if wantWords(t, o.stderr, saving); strings.Contains(o.stdout, "rules") {
			t.Errorf("the %s holds the line: %s", format, o.stdout)
		}
	}
	if job := solved(t, order+" --first-cut any --stages 3")[0]; job.Version != 2 || job.Front[0].Objects != 1 {
		t.Errorf("version %d with %v", job.Version, job.Front.Points())
	}
}
