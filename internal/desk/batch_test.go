package desk

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/solve"
)

func TestSearchesShareTheTime(t *testing.T) {
	var start time.Time
	b := budget{deadline: start.Add(12 * time.Second), searches: 4}
	got := []time.Duration{b.take(2, start), b.take(1, start.Add(2*time.Second)), b.take(1, start.Add(time.Minute))}
	if want := []time.Duration{3 * time.Second, 5 * time.Second, time.Millisecond}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestOneMaterialsFailureCostsTheOthersNothing(t *testing.T) {
	d := newDesk(t, func(ctx context.Context, in instances.Instance, o solve.Options, _ chan<- solve.Update) (solve.Result, error) {
		if in.Material == "Oak" {
			return solve.Result{}, errors.New("too little stock")
		}
		return byEngine(ctx, in, o, nil)
	})
	order := read(t, d, store.Source{Path: filepath.Join(released, "cabinets.json")})
	found, err := d.SolveAll(order, Batch{Capacities: []instances.Capacity{2, 3}})
	must(t, err)
	var plans []int
	for _, job := range order.Jobs {
		plans = append(plans, len(job.Result().Front))
	}
	if failures := fmt.Sprint(order.Failures()); !found || !slices.Equal(plans, []int{0, 0, 1, 1}) || failures != "[Oak, 20: too little stock]" {
		t.Errorf("found %t, with %v plans and the failures %s", found, plans, failures)
	}
}
