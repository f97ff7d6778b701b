package catalogue

import (
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/problem"
)

func TestTheListIsThatOfBruteForce(t *testing.T) {
	for seed := range oracle.Seeds(1000) {
		in := oracle.Instance(seed)
		want := oracle.Patterns(in)
		if all := slices.Clone(want); in.MaxSurplus == nil {
			want = slices.DeleteFunc(want, func(a oracle.Counts) bool {
				return slices.ContainsFunc(all, func(b oracle.Counts) bool {
					return a != b && a[0] <= b[0] && a[1] <= b[1] && a[2] <= b[2] && a[3] <= b[3]
				})
			})
		}
		p := problem.New(in)
		patterns, listed := Sufficient(t.Context(), p, len(want))
		got := make([]oracle.Counts, len(patterns))
		for j, pattern := range patterns {
			if !p.Fits(pattern) {
				t.Fatalf("%s: %v does not fit", in.Name, pattern)
			}
			for i := range in.Items {
				got[j][i] = pattern.Count(int32(i))
			}
		}
		slices.SortFunc(got, func(a, b oracle.Counts) int { return slices.Compare(a[:], b[:]) })
		if !listed || !slices.Equal(got, want) {
			t.Fatalf("%s: listed %v, want %v", in.Name, got, want)
		}
		if _, listed := Sufficient(t.Context(), p, len(want)-1); listed {
			t.Fatalf("%s: a part of the list passes for the whole", in.Name)
		}
	}
}

func TestLargeProblemsAreGivenUp(t *testing.T) {
	for name, generator := range map[string]instances.BarGenerator{
		"many patterns": {Items: 40, Stock: 10_000, V1: 0.01, V2: 0.2, Demand: 100},
		"many pieces":   {Items: 1, Stock: 10_000, V1: 0.001, V2: 0.001, Demand: 2000},
	} {
		drawn, err := generator.Generate(1, 1)
		if err != nil {
			t.Fatal(err)
		}
		drawn[0].Capacity = 4
		if patterns, listed := Sufficient(t.Context(), problem.New(drawn[0]), problem.Unlimited); listed {
			t.Errorf("%s: listed %d patterns", name, len(patterns))
		}
	}
}
