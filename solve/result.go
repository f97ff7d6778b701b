package solve

import (
	"slices"

	"sawfront/instances"
	"sawfront/solve/internal/archive"
	"sawfront/solve/plan"
)

// versionFor returns the lowest version of Result's JSON form that can hold the instance's plans.
func versionFor(in instances.Instance) int {
	if len(in.Stocks) > 0 || in.Stages == instances.ThreeStages {
		return 2
	}
	return 1
}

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
	return len(r.Front) > 0 && slices.EqualFunc(r.Front, r.Bounds, func(p plan.Plan, step plan.Point) bool { return p.Covers(step) })
}

// With returns the result with those plans in its front that improve it. They may come from anywhere: a file, another
// capacity, or the same parts under other rules. Each is counted again, laid out anew if it must be, and verified against
// the result's instance; one that cannot be cut is left out. Only the result's own bounds can prove it.
//
// The result's own front and bounds must be those of its instance. After a change, start from a result with neither.
func (r Result) With(plans ...plan.Plan) Result {
	if r.Instance.Validate() == nil {
		r.Version, r.Capacity = versionFor(r.Instance), r.Instance.StackLimit()
		r.Front = archive.Admit(r.Instance, r.Front, r.Bounds, plans)
	}
	return r
}

// After returns the result with all that an earlier one for the very same instance knew: its plans, as With takes them,
// and its bounds, which hold whichever run proved them. Where both have a plan for a point, its own stays, as the tidier.
func (r Result) After(earlier Result) Result {
	plans := slices.Concat(r.Front, earlier.Front)
	if len(r.Bounds) == 0 {
		r.Bounds = earlier.Bounds
	} else if len(earlier.Bounds) > 0 {
		r.Bounds = archive.Both(r.Instance, r.Bounds, earlier.Bounds)
	}
	r.Front = nil
	return r.With(plans...)
}

// Update is a run's result so far.
type Update struct {
	Result
	Status string // the subproblem in hand, in a few words
}
