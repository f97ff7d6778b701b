// Package store keeps results on disk. It writes files whole or not at all, and believes nothing that it reads.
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

// Job is the result for one material, with what it takes to go on where the user left off.
type Job struct {
	solve.Result
	Chosen   plan.Point  `json:"chosen,omitzero"` // the planner's plan; zero if there is none
	Cycle    int         `json:"cycle,omitempty"` // the operator's cycle in that plan, from 1
	Prices   shop.Prices `json:"prices,omitzero"`
	Settings Settings    `json:"settings,omitzero"`

	// Claimed counts the plans that a loaded file called proven. A file cannot prove anything,
	// so a loaded job has neither Bounds nor a Proven plan.
	Claimed int `json:"-"`
}

// ChosenPlan returns the index of the chosen plan in the front, and false if none is chosen.
func (j Job) ChosenPlan() (int, bool) {
	index := slices.Index(j.Front.Points(), j.Chosen)
	return max(index, 0), index >= 0
}

// Resume takes over the chosen plan and the operator's cycle from an earlier result of the same order.
// It reports false if that plan has been beaten, or can no longer be cut.
func (j *Job) Resume(earlier Job) bool {
	was, chosen := earlier.ChosenPlan()
	is := slices.Index(j.Front.Points(), earlier.Chosen)
	if !chosen || is < 0 || earlier.Front[was].Verify(j.Instance) != nil {
		return false
	}
	// A cycle's number means something only in the very patterns that the operator has begun.
	j.Front = slices.Clone(j.Front)
	j.Front[is].Patterns = earlier.Front[was].Patterns
	j.Chosen, j.Cycle = earlier.Chosen, earlier.Cycle
	return true
}

// ByMaterial gathers neighbouring jobs that differ in their capacity alone, as those of a what-if do.
func ByMaterial(jobs []Job) [][]Job {
	var materials [][]Job
	for i, job := range jobs {
		if i == 0 || !sameOrder(jobs[i-1].Instance, job.Instance) {
			materials = append(materials, nil)
		}
		last := &materials[len(materials)-1]
		*last = append(*last, job)
	}
	return materials
}

func sameOrder(a, b instances.Instance) bool {
	a.Capacity = b.Capacity
	return reflect.DeepEqual(a, b)
}
