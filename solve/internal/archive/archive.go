// Package archive keeps what a run knows: the nondominated plans, and the bounds beneath them.
package archive

import (
	"fmt"
	"slices"
	"sync"
	"time"

	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// Archive is safe for concurrent use.
type Archive struct {
	problem *problem.Problem
	began   time.Time

	mu      sync.Mutex
	entries Entries
	bounds  problem.Bounds
	methods map[problem.Point][]string
	method  string
}

// New returns an empty archive whose times count from began.
func New(p *problem.Problem, began time.Time) *Archive {
	a := &Archive{
		problem: p, began: began,
		bounds:  problem.Bounds{{Cycles: 1}},
		methods: map[problem.Point][]string{},
	}
	a.Raise(a.bounds)
	return a
}

// Problem returns what the archive's plans solve.
func (a *Archive) Problem() *problem.Problem { return a.problem }

// Entry tidies a plan that meets the demand into an entry. It keeps no reference to lots.
func (a *Archive) Entry(lots []problem.Lot) *Entry {
	lots = a.problem.Tidy(lots)
	return &Entry{Point: a.problem.Point(lots), Lots: lots, foundAt: time.Since(a.began)}
}

// Offer keeps a plan that meets the demand, unless a known one covers it. It returns the plan's
// point once tidied, which may be better than that of lots.
func (a *Archive) Offer(lots []problem.Lot) problem.Point {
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

// Replace is Add, except that the entry also takes the place of a known one at its own point, with that one's time.
func (a *Archive) Replace(entry *Entry) {
	a.mu.Lock()
	if j := a.entries.Within(entry.Cycles); j >= 0 && a.entries[j].Point == entry.Point {
		entry.foundAt = a.entries[j].foundAt
		a.entries = a.entries.With(entry)
	}
	a.mu.Unlock()
	a.Add(entry)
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
func (a *Archive) Credit(point problem.Point) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.credit(point)
}

func (a *Archive) credit(point problem.Point) {
	if known := a.methods[point]; a.method != "" && !slices.Contains(known, a.method) {
		a.methods[point] = append(slices.Clip(known), a.method)
	}
}

// Snapshot returns the front and its bounds for users' eyes. Each plan is laid out and verified
// the first time that it is shown; a failure is a fault in an engine.
func (a *Archive) Snapshot() (plan.Front, plan.Bounds, error) {
	a.mu.Lock()
	entries, bounds := a.entries, a.problem.UnfoldBounds(a.bounds)
	front := make(plan.Front, len(entries))
	for j, entry := range entries {
		front[j].Methods = a.methods[entry.Point]
	}
	a.mu.Unlock()

	for j, entry := range entries {
		entry.unfold.Do(func() {
			entry.plan = a.problem.Unfold(entry.Lots)
			entry.fault = entry.plan.Verify(a.problem.Instance())
		})
		if entry.fault != nil {
			return nil, nil, fmt.Errorf("internal error: the solver made a plan that cannot be cut: %w", entry.fault)
		}
		if !bounds.Allow(entry.plan.Point) {
			return nil, nil, fmt.Errorf("internal error: a lower bound rules out the real plan %v", entry.plan.Point)
		}
		front[j].Point, front[j].Patterns = entry.plan.Point, entry.plan.Patterns
		front[j].Proven, front[j].FoundAt = bounds.Prove(entry.plan.Point), Seconds(entry.foundAt)
	}
	// Where prices were rounded, a plan that seemed to save material may not.
	kept := front[:0]
	for _, p := range front {
		if len(kept) == 0 || !kept[len(kept)-1].Covers(p.Point) {
			kept = append(kept, p)
		}
	}
	return kept, bounds, nil
}

// Seconds returns a duration to the millisecond, as a number that prints with three decimals at most.
func Seconds(d time.Duration) float64 { return float64(d.Milliseconds()) / 1000 }
