package solve

import (
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// resultVersion is the version of Result's JSON form.
const resultVersion = 1

// Result is a front with the instance that it solves and the bounds that were proven.
// Its slices are shared with later results of the same run: read them, do not change them.
type Result struct {
	Version  int                `json:"version"`
	Instance instances.Instance `json:"instance"`
	Capacity int                `json:"capacity"`
	Method   Method             `json:"method"`
	Engine   Engine             `json:"engine"`

	Seconds     float64 `json:"seconds"`
	Subproblems int     `json:"subproblems"`
	Iterations  int     `json:"iterations,omitempty"` // turns of the methods' main loops
	TimedOut    int     `json:"timed_out,omitempty"`  // subproblems that HiGHS left at their time limit
	Columns     int     `json:"columns"`

	Bounds plan.Bounds `json:"bounds"`
	Front  plan.Front  `json:"front"`
}

// Complete reports whether the bounds prove that the front is the whole true front.
func (r Result) Complete() bool {
	return len(r.Front) > 0 && slices.Equal(r.Front.Points(), []plan.Point(r.Bounds))
}

// Update is a run's result so far.
type Update struct {
	Result
	Status string // the subproblem in hand, in a few words
}
