package builtin

import (
	"slices"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
)

// search runs the engine on an order until its front is proven or the effort is spent.
func search(t *testing.T, in instances.Instance, config Config) *archive.Archive {
	p := problem.New(in)
	a := archive.New(p, time.Now())
	first, _ := p.HomogeneousPlan()
	e := Start(t.Context(), a, first, config)
	defer e.Stop()
	for !a.Complete() && e.Explore(t.Context()) == nil {
		continue
	}
	return a
}

func TestTidyingKeepsThePointsAndSeldomLeavesSurplusThatCouldGo(t *testing.T) {
	seeds, spared, missed := oracle.Seeds(100), 0, 0
	for seed := range seeds {
		in := oracle.Instance(seed)
		in.MaxSurplus, in.Stages = nil, instances.Stages(2+seed/2%2)
		a := search(t, in, Config{Threads: 1, Effort: 1})
		p, before := a.Problem(), a.Entries()
		if err := Tidy(t.Context(), a, Config{Threads: 2, Effort: 5, Static: true}); err != nil {
			t.Fatal(err)
		}
		if _, _, err := a.Snapshot(); err != nil || !slices.Equal(a.Entries().Points(), before.Points()) {
			t.Fatalf("%s: %v became %v: %v", in.Name, before.Points(), a.Entries().Points(), err)
		}
		in.MaxSurplus = &instances.Surplus{}
		exact := p.FoldBounds(oracle.Front(in))
		for j, entry := range a.Entries() {
			was, is := p.Tidiness(before[j].Lots), p.Tidiness(entry.Lots)
			if is.Compare(was) > 0 {
				t.Errorf("%s, %v: %+v became %+v", in.Name, entry.Point, was, is)
			}
			if was.Surplus > 0 && slices.Contains(exact, entry.Point) {
				spared, missed = spared+1-min(is.Surplus, 1), missed+min(is.Surplus, 1)
			}
		}
	}
	if spared <= 3*missed && !testing.Short() { // a rate needs all the seeds
		t.Errorf("of the plans that could do without their surplus, %d do and %d do not", spared, missed)
	}
}

func TestEqualPiecesEndInTheSameStrips(t *testing.T) {
	// Two strips, each of a wide piece and a narrow one, take two more cuts than one strip of each kind.
	const u = instances.Whole
	p := problem.New(instances.Instance{
		Stock: instances.Size{Length: 10 * u, Width: 10 * u}, Capacity: 1, MinOffcut: instances.Size{Length: 5 * u},
		Items: []instances.Item{{Length: 5 * u, Width: 5 * u, Demand: 2}, {Length: 5 * u, Width: 4 * u, Demand: 2, Fixed: true}},
	})
	a := archive.New(p, time.Now())
	a.Offer([]problem.Lot{{Objects: 1, Pattern: problem.Pattern{Runs: []problem.Run{
		{Item: 0, Count: 1}, {Item: 1, Count: 1}, {Item: 0, Count: 1, Strip: 1}, {Item: 1, Count: 1, Strip: 1},
	}}}})
	if err := Tidy(t.Context(), a, Config{Threads: 1, Effort: 1}); err != nil || len(a.Entries()[0].Lots[0].Runs) != 2 {
		t.Errorf("%v: %v", a.Entries()[0].Lots, err)
	}
}
