package study

import (
	"context"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/solve"
	"sawfront/solve/plan"
)

func TestThePapersPresetsHaveItsCases(t *testing.T) {
	for _, name := range Presets() {
		g, err := Preset(name)
		if err != nil {
			t.Fatal(err)
		}
		trials := g.trials()
		if want, known := map[string]int{"paper-bars": 54, "paper-panels": 40}[name]; known && len(trials) != want {
			t.Errorf("%s has %d cases, want %d", name, len(trials), want)
		}
		for _, trial := range trials {
			if err := trial.instance.Validate(); err != nil {
				t.Errorf("%s, %v: %v", name, trial, err)
			}
		}
	}
}

func TestNamesAreSafeAndUnique(t *testing.T) {
	g := Grid{Capacities: []instances.Capacity{4, 4}}
	for _, name := range []string{"../=Oak | 18", "oak 18", ""} {
		g.Instances = append(g.Instances, instances.Instance{Name: name})
	}
	var got []string
	for _, trial := range g.trials() {
		got = append(got, trial.fileName())
	}
	if want := []string{"Oak-18-c4", "oak-18-2-c4", "order-c4"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// points reads pairs of objects and cycles.
func points(numbers ...int) (front []plan.Point) {
	for pair := range slices.Chunk(numbers, 2) {
		front = append(front, plan.Point{Objects: pair[0], Cycles: pair[1]})
	}
	return front
}

// onPaper is one case whose reference point is (15, 6). Up to it, the two ends cover 1·3 + 5·1 = 8.
// The point (12, 3) adds 2·2 to that, (11, 4) adds 3·1, and both together add 5.
func onPaper() *study {
	g := Default()
	g.Instances = []instances.Instance{{Name: "a", Capacity: 7}}
	s := &study{Grid: g, trials: g.trials(), variants: g.variants()}
	lec := variant{solve.HiGHS, solve.LEC, solve.Dynamic}
	s.trials[0].runs = map[variant]record{
		lec:                 {Front: points(14, 2, 12, 3, 10, 5), Seconds: 200, Subproblems: 10, Columns: 11},
		lec.with(solve.FPA): {Front: points(14, 2, 11, 4, 10, 5), Seconds: 100, Subproblems: 7, Iterations: 3},
		lec.with(solve.AWT): {Front: points(14, 2, 10, 5), Seconds: 50, Subproblems: 6},

		{solve.HiGHS, solve.LEC, solve.Static}: {Front: points(14, 2, 10, 5), Seconds: 160, Subproblems: 8, Columns: 10},
		baseline: {Front: points(14, 2, 11, 4, 10, 5), Seconds: 5, History: []sighting{
			{plan.Point{Objects: 14, Cycles: 2}, 0.1}, {plan.Point{Objects: 10, Cycles: 5}, 0.4}, {plan.Point{Objects: 11, Cycles: 4}, 1.5},
		}},
	}
	return s
}

func TestTablesThatCanBeCheckedOnPaper(t *testing.T) {
	s := onPaper()
	for _, c := range []struct {
		table table
		want  []string
	}{
		{s.runsTable(), []string{"| a | 7 | highs | LEC | dynamic | 3 | 12 | 4 | 3 | 10 | 0.0150 | 0.300 | 11 | 200 | 0 | 0 | 15 | 6 |"}},
		{s.columnsTable(), []string{"larger hypervolume in 1 of 1 cases and the smaller in 0, +50.0% on average, for +10.0% columns and +25.0% time"}},
		{s.methodsTable(), []string{"highs FPA dynamic solved no more scalarised subproblems than its points plus one in 1 of 1 cases"}},
		{s.unionTable(), []string{"| a | 7 | highs | dynamic | 4 | 13 | 50 | 33.3 | 8.33 | 33.3 | 18.2 | 100 | 62.5 |", "every method in 1 of 1"}},
		{s.capacityTable(), []string{"| highs | FPA | dynamic | 7 | 1 | 1 | 3 | 11 | 4 | 3 | 7 | 100 |"}},
		{s.coverTable(), []string{
			"| a | 7 | LEC | dynamic | 3 | 200 | 2 | | no |",
			"| a | 7 | LEC | static | 2 | 160 | 1.60 | 0.400 | yes |",
			"| a | 7 | FPA | dynamic | 3 | 100 | 1 | 1.500 | no |",
			"Of the 3 runs on HiGHS that took over a minute, the built-in engine covered 1 within",
		}},
	} {
		text := c.table.markdown()
		for _, want := range c.want {
			if !strings.Contains(strings.Join(strings.Fields(text), " "), want) {
				t.Errorf("no %q in:\n%s", want, text)
			}
		}
	}
}

func TestAProfileMeasuresFromTheBestOnEachCase(t *testing.T) {
	s := onPaper()
	ratios := s.ratios(s.variants[:3], func(r measured) float64 { return r.Seconds })
	for n, want := range []float64{4, 2, 1} {
		if got := ratios[s.variants[n]]; !slices.Equal(got, []float64{want}) {
			t.Errorf("%v: got %v, want %v", s.variants[n], got, want)
		}
	}
}

// tiny is a grid of eight runs, whose fronts the built-in engine proves at once.
func tiny() Grid {
	g := Default()
	g.Engines, g.Columns, g.Capacities = []solve.Engine{solve.Builtin}, g.Columns[:1], []instances.Capacity{2, instances.MaxCapacity}
	g.Instances = []instances.Instance{{
		Name: "pair", Stock: instances.Size{Length: 10 * instances.Whole},
		Items: []instances.Item{{Length: 5 * instances.Whole, Demand: 4}, {Length: 4 * instances.Whole, Demand: 4}},
	}}
	return g
}

// runUntil runs a study, interrupts it when the given number of runs are done, and counts those that began.
func runUntil(t *testing.T, g Grid, folder string, done int) (began int, err error) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err = Run(ctx, g, folder, 2, func(p Progress) {
		if p.Began != "" {
			began++
		} else if p.Done == done {
			cancel()
		}
	})
	return began, err
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestAStudyReportsWhatItHasAndGoesOnFromThere(t *testing.T) {
	g, folder := tiny(), t.TempDir()
	if _, err := runUntil(t, g, folder, 3); !errors.Is(err, context.Canceled) || !strings.Contains(read(t, folder, ReportName), "3 of 8 runs") {
		t.Fatalf("got %v and:\n%s", err, read(t, folder, ReportName))
	}
	if began, err := runUntil(t, g, folder, -1); err != nil || began != 5 {
		t.Fatalf("made %d runs, want the other 5: %v", began, err)
	}
	if rows, err := csv.NewReader(strings.NewReader(read(t, folder, "runs.csv"))).ReadAll(); err != nil || len(rows) != 1+8 {
		t.Errorf("runs.csv has %d rows: %v", len(rows), err)
	}
	for _, name := range []string{"profile-hypervolume.svg", "profile-time.svg", "box-sigma5.svg", "box-sigma6.svg", "fronts/pair-cmax.svg"} {
		svg := read(t, folder, name)
		if err := xml.Unmarshal([]byte(svg), new(struct{})); err != nil || !strings.Contains(svg, "FPA") || !strings.Contains(read(t, folder, ReportName), name) {
			t.Errorf("%s is broken, lacks FPA or is not in the report: %v", name, err)
		}
	}
	g.Instances[0].Kerf = instances.Whole / 2
	if began, err := runUntil(t, g, folder, -1); err != nil || began != 8 {
		t.Errorf("made %d runs for a changed order, want all 8: %v", began, err)
	}
}

func TestAStudyLeavesOtherFoldersAlone(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, ReportName), []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	if began, err := runUntil(t, tiny(), folder, -1); err == nil || began > 0 || read(t, folder, ReportName) != "mine" {
		t.Errorf("made %d runs: %v", began, err)
	}
}

func TestADamagedRunIsNamed(t *testing.T) {
	path := filepath.Join(t.TempDir(), "run.json")
	if err := os.WriteFile(path, []byte(`{"front": [`), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, found, err := loadRecord(path); found || err == nil || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v, %v", found, err)
	}
}
