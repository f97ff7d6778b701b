// Package archive keeps what a run knows: the nondominated plans, and the bounds beneath them.
package archive

import (
	"fmt"
	"slices"
	"sync"
	"time"

	"sawfront/instances"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// Archive is safe for concurrent use.
type Archive struct {
	instance instances.Instance
	problem  *problem.Problem
	began    time.Time

	mu      sync.Mutex
	entries Entries
	bounds  plan.Bounds
	methods map[plan.Point][]string
	method  string
}

// New returns an empty archive whose times count from began.
func New(in instances.Instance, p *problem.Problem, began time.Time) *Archive {
	return &Archive{
		instance: in, problem: p, began: began,
		bounds:  plan.Bounds{{Objects: 1, Cycles: 1}},
		methods: map[plan.Point][]string{},
	}
}

// Entry tidies a plan that meets the demand into an entry. It keeps no reference to lots.
func (a *Archive) Entry(lots []problem.Lot) *Entry {
	lots = a.problem.Tidy(lots)
	return &Entry{Point: a.problem.Point(lots), Lots: lots, foundAt: time.Since(a.began)}
}

// Offer keeps a plan that meets the demand, unless a known one covers it. It returns the plan's
// point once tidied, which may be better than that of lots.
func (a *Archive) Offer(lots []problem.Lot) plan.Point {
	entry := a.Entry(lots)
	a.Add(entry)
	return entry.Point
}

// Add keeps an entry unless a known one covers it.
func (a *Archive) Add(entry *Entry) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.entries.Covers(entry.Point) {
		return
	}
	a.entries = a.entries.With(entry)
	for point := range a.methods {
		if entry.Covers(point) {
			delete(a.methods, point)
		}
	}
	a.credit(entry.Point)
}

// Entries returns the front as it stands.
func (a *Archive) Entries() Entries {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.entries
}

// SetMethod names the method that is credited with the points found from now on.
func (a *Archive) SetMethod(name string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.method = name
}

// Credit notes that the current method reached a point, which another may have found first.
func (a *Archive) Credit(point plan.Point) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.credit(point)
}

func (a *Archive) credit(point plan.Point) {
	if known := a.methods[point]; a.method != "" && !slices.Contains(known, a.method) {
		a.methods[point] = append(slices.Clip(known), a.method)
	}
}

// Snapshot returns the front and its bounds for users' eyes. Each plan is laid out and verified
// the first time that it is shown; a failure is a fault in an engine.
func (a *Archive) Snapshot() (plan.Front, plan.Bounds, error) {
	a.mu.Lock()
	entries, bounds := a.entries, a.bounds
	front := make(plan.Front, len(entries))
	for j, entry := range entries {
		front[j].Methods = a.methods[entry.Point]
	}
	a.mu.Unlock()

	for j, entry := range entries {
		entry.unfold.Do(func() {
			entry.plan = a.problem.Unfold(entry.Lots)
			entry.fault = entry.plan.Verify(a.instance)
		})
		if entry.fault != nil {
			return nil, nil, fmt.Errorf("internal error: the solver made a plan that cannot be cut: %w", entry.fault)
		}
		if !bounds.Allow(entry.Point) {
			return nil, nil, fmt.Errorf("internal error: a lower bound rules out the real plan %v", entry.Point)
		}
		front[j].Point, front[j].Patterns = entry.Point, entry.plan.Patterns
		front[j].Proven, front[j].FoundAt = bounds.Prove(entry.Point), Seconds(entry.foundAt)
	}
	return front, bounds, nil
}

// Seconds returns a duration to the millisecond, as a number that prints with three decimals at most.
func Seconds(d time.Duration) float64 { return float64(d.Milliseconds()) / 1000 }
