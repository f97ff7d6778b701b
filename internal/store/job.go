// Package store keeps orders and results on disk. It writes files whole or not at all, writes nothing that it
// could not read, and believes nothing that it reads.
package store

import (
	"reflect"
	"slices"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// Version is the newest form of a saved result that this build reads.
const Version = 2

// VersionFor returns the lowest version that holds an instance, whether or not that can be solved yet.
func VersionFor(in instances.Instance) int {
	if len(in.Stocks) > 0 || in.Stages == instances.ThreeStages {
		return 2
	}
	return 1
}

// version returns the lowest version that holds the job. A reader of version 1 would call the newer forms damaged.
func (j Job) version() int {
	if j.AtSaw != nil || len(j.Front) == 0 || !reflect.ValueOf(j.Origin).IsZero() {
		return 2
	}
	return VersionFor(j.Instance)
}

// Job is the result for one material, with what it takes to go on where the user left off.
// Its front may be empty, and its instance then need not be solvable yet.
type Job struct {
	solve.Result
	Chosen   plan.Point  `json:"chosen,omitzero"` // the planner's plan; zero if there is none
	Cycle    int         `json:"cycle,omitempty"` // the operator's cycle in that plan, from 1
	Prices   shop.Prices `json:"prices,omitzero"`
	Timing   Timing      `json:"timing,omitzero"`
	Settings Settings    `json:"settings,omitzero"`

	// AtSaw holds a plan that is half cut and has left the front, as its chosen one, with the instance that it was made for.
	AtSaw *Job `json:"at_saw,omitempty"`
	// Origin is given in the first job of a recovery file.
	Origin Origin `json:"origin,omitzero"`

	// Claimed counts the plans that a loaded file called proven. A file cannot prove anything,
	// so a loaded job has neither Bounds nor a Proven plan.
	Claimed int `json:"-"`
	// Savings are plans under looser rules that need less material than any of the front. They are shown, not saved.
	Savings []shop.Batch `json:"-"`
	// Prior is the point of the plan that the order's file came with, or zero. It is not saved either.
	Prior plan.Point `json:"-"`
}

// ChosenPlan returns the index of the chosen plan in the front, and false if none is chosen.
func (j Job) ChosenPlan() (int, bool) {
	index := slices.Index(j.Front.Points(), j.Chosen)
	return max(index, 0), index >= 0
}

// ByMaterial gathers neighbouring jobs that differ in their capacity alone, as those of a what-if do.
func ByMaterial(jobs []Job) [][]Job { return Gather(jobs, InstanceOf, SameButCapacity) }

// InstanceOf returns a job's instance, for Gather.
func InstanceOf(j Job) instances.Instance { return j.Instance }

// Gather puts each job with the one before it if their instances belong together.
func Gather[J any](jobs []J, instance func(J) instances.Instance, together func(a, b instances.Instance) bool) (groups [][]J) {
	for n, job := range jobs {
		if n == 0 || !together(instance(jobs[n-1]), instance(job)) {
			groups = append(groups, nil)
		}
		last := len(groups) - 1
		groups[last] = append(groups[last], job)
	}
	return groups
}

// SameButCapacity reports whether two instances differ in nothing else.
func SameButCapacity(a, b instances.Instance) bool {
	a.Capacity = b.Capacity
	return reflect.DeepEqual(a, b)
}
