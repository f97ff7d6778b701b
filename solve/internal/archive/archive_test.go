package archive

import (
	"slices"
	"strings"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// Six of each of two items, of which two fit a bar, at capacity 6.
func pairs() *Archive {
	item := instances.Item{Length: instances.Whole, Demand: 6}
	in := instances.Instance{Stock: instances.Size{Length: 2 * instances.Whole}, Capacity: 6, Items: []instances.Item{item, item}}
	return New(problem.New(in), time.Now())
}

func lot(objects int, runs ...problem.Run) problem.Lot {
	return problem.Lot{Pattern: problem.Pattern{Runs: runs}, Objects: objects}
}

var (
	apart = []problem.Lot{lot(3, problem.Run{Item: 0, Count: 2}), lot(3, problem.Run{Item: 1, Count: 2})}
	mixed = []problem.Lot{lot(6, problem.Run{Item: 0, Count: 1}, problem.Run{Item: 1, Count: 1})}
)

func TestAPointIsProvenOnceTheBoundsMeetIt(t *testing.T) {
	a := pairs()
	a.Offer(apart)
	a.Offer(mixed)
	a.Offer(apart)
	for _, wantProven := range []bool{false, true} {
		front, _, err := a.Snapshot()
		if err != nil || !slices.Equal(front.Points(), []plan.Point{{Objects: 6, Cycles: 1}}) {
			t.Fatalf("got %v, %v", front.Points(), err)
		}
		if front[0].Proven != wantProven || a.Complete() != wantProven {
			t.Errorf("under the bounds %v, proven is %v", a.Bounds(), front[0].Proven)
		}
		a.Exclude(problem.Point{Material: 5, Cycles: problem.Unlimited})
	}
}

func TestBoundsCombineAndRespectTheCapacity(t *testing.T) {
	a := pairs()
	a.Raise(problem.Bounds{{Material: 20, Cycles: 2}, {Material: 10, Cycles: 6}})
	a.Exclude(problem.Point{Material: 12, Cycles: 7})
	// Twenty objects take four cycles at capacity 6.
	want := problem.Bounds{{Material: 20, Cycles: 4}, {Material: 13, Cycles: 6}, {Material: 10, Cycles: 8}}
	if got := a.Bounds(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAnEnginesFaultIsNeverShown(t *testing.T) {
	for want, spoil := range map[string]func(*Archive){
		"cannot be cut": func(a *Archive) { a.Offer(apart[:1]) },
		"rules out":     func(a *Archive) { a.Offer(mixed); a.Exclude(problem.Point{Material: 6, Cycles: 1}) },
	} {
		a := pairs()
		spoil(a)
		if front, _, err := a.Snapshot(); front != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, %v; want an error with %q", front.Points(), err, want)
		}
	}
}
