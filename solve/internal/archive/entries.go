package archive

import (
	"slices"
	"sort"
	"sync"
	"time"

	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// Entry is a tidy plan. It never changes, so any goroutine may read it.
type Entry struct {
	problem.Point
	Lots []problem.Lot

	foundAt time.Duration
	unfold  sync.Once
	plan    plan.Plan
	fault   error
}

// Entries is a front, from the fewest cycles up. It is never changed in place.
type Entries []*Entry

// Within returns the index of the last entry of at most the given cycles, or -1.
func (e Entries) Within(cycles int) int {
	return sort.Search(len(e), func(j int) bool { return e[j].Cycles > cycles }) - 1
}

// Covers reports whether some entry is at least as good as the point.
func (e Entries) Covers(p problem.Point) bool {
	j := e.Within(p.Cycles)
	return j >= 0 && e[j].Material <= p.Material
}

// With returns the front with an entry that no other dominates, and without those that it covers.
func (e Entries) With(entry *Entry) Entries {
	first := e.Within(entry.Cycles-1) + 1
	last := first
	for last < len(e) && entry.Covers(e[last].Point) {
		last++
	}
	return slices.Concat(e[:first], Entries{entry}, e[last:])
}

// Points returns the entries' points in order.
func (e Entries) Points() []problem.Point {
	points := make([]problem.Point, len(e))
	for j, entry := range e {
		points[j] = entry.Point
	}
	return points
}

// Corner returns the worst point that would still be new between entries j-1 and j, for j from 0
// to len(e). Every plan that the front does not cover lies within one of these corners.
func (e Entries) Corner(j int) problem.Point {
	corner := problem.Point{Material: problem.Unlimited, Cycles: problem.Unlimited}
	if j > 0 {
		corner.Material = e[j-1].Material - 1
	}
	if j < len(e) {
		corner.Cycles = e[j].Cycles - 1
	}
	return corner
}
