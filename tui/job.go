package tui

import (
	"errors"
	"reflect"
	"slices"
	"time"

	"sawfront/instances"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// A job is one material of the order: its settings, its front, and the work on them.
type job struct {
	terms
	selection

	result   solve.Result
	outdated bool          // the result is for earlier terms, and stays on show until the new run has a plan
	known    [][]plan.Plan // earlier fronts, which seed the next run
	cutting  *cutting

	history    [][]instances.Item // before each edit
	savedItems []instances.Item
	savedPlace int

	run     *run
	limit   time.Duration // of the run; 0 for none
	status  string        // the subproblem in hand
	rounds  uint64        // runs on the present terms
	proving bool          // the run is a proof that the planner asked for
	stopped bool
	paused  bool // its run made way for another, and is to be taken up again
	failure error
}

// keptFronts bounds the plans that a run has to verify before it starts.
const keptFronts = 6

// change adopts new terms and solves again, unless they would make a good order unsolvable.
func (a *app) change(next terms) error {
	j := a.job
	if err := j.admit(next); err != nil {
		return err
	}
	if j.retune(next) {
		a.solve(j, j.runOptions())
	}
	return nil
}

// retune sets the job's terms, and reports whether they call for a new run.
func (j *job) retune(next terms) bool {
	sameOrder := reflect.DeepEqual(j.order(), next.order())
	unchanged := sameOrder && reflect.DeepEqual(j.options, next.options)
	if !slices.Equal(j.instance.Items, next.instance.Items) {
		j.known = nil
	} else if !unchanged && !j.outdated {
		j.remember(j.result.Front)
	}
	j.terms = next
	if !unchanged {
		j.outdated, j.rounds = j.outdated || !sameOrder, 0
	}
	return !unchanged
}

func (j *job) remember(front []plan.Plan) {
	if len(front) > 0 {
		j.known = append(j.known[max(len(j.known)-keptFronts+1, 0):], front)
	}
}

// ready reports whether the job has a front for its present terms.
func (j *job) ready() bool { return len(j.result.Front) > 0 && !j.outdated }

// unready returns why nothing can be done with a plan yet, or nothing if it can.
func (j *job) unready() string { return when(!j.ready(), "There is no plan for these settings yet.") }

// lacking says what the order still needs before it can be solved, and which key gives it.
func (j *job) lacking() string {
	switch {
	case len(j.instance.Items) == 0:
		return "No parts yet. Press i to add them."
	case errors.Is(j.failure, instances.ErrNoStock):
		return "No stock size yet. Press enter to give it."
	case errors.Is(j.failure, instances.ErrNoCapacity):
		return "No saw capacity yet. Press enter to give it."
	}
	return ""
}

// unsolvable returns why no solver can start, or nothing if one can.
func (j *job) unsolvable() string {
	return when(j.run == nil && j.failure != nil && j.order().Validate() != nil,
		"The order cannot be solved as it stands. Change its settings (tab) or its parts (i) first.")
}
