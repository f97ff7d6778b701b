package desk

import (
	"cmp"
	"reflect"
	"slices"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// A Job is one material of an order, at one capacity.
type Job struct {
	settings Settings
	result   solve.Result  // for the settings in force, always
	invalid  error         // why they cannot be solved
	earlier  [][]plan.Plan // fronts for other settings, which may serve again
	aside    bool          // another material of its file was asked for
	asRead   *solve.Result // of a job that is aside, with the proofs that its file claims, until the result changes

	history    [lists][]instances.Instance // as it was before each edit of a list
	stockTyped bool                        // its stock was edited by hand
	restocked  bool                        // its plan was taken off a rack

	pick    pick
	cutting *Cutting
	saved   work
	claimed int
	prior   prior
	savings []shop.Batch // of a batch's probe, for the present settings

	state    State
	failure  error
	due      bool   // its search made way for another, or its settings have had none
	searches uint64 // on the present settings
}

// State is how a job's last search ended.
type State int

// The states. A job that has had no search has the zero value.
const (
	Unsearched State = iota
	Stopped
	Finished
)

// mostEarlier bounds the fronts that a search has to verify before it starts.
const mostEarlier = 6

func newJob(s Settings) *Job {
	j := &Job{}
	j.change(s)
	j.saved = j.work()
	return j
}

// Settings returns a copy of the job's settings.
func (j *Job) Settings() Settings { return j.settings }

// Instance returns the job's instance with its settings in force. It may not be solvable: see [Job.Invalid].
func (j *Job) Instance() instances.Instance { return j.result.Instance }

// Result returns the front and the bounds that are known for the instance. The front may be empty.
func (j *Job) Result() solve.Result { return j.result }

// HasPlan reports whether the front holds a plan.
func (j *Job) HasPlan() bool { return len(j.result.Front) > 0 }

// Invalid returns why the job cannot be searched as it stands, if it cannot.
func (j *Job) Invalid() error { return j.invalid }

// Failure returns why the job cannot be searched, or else the error that its last search ended with.
func (j *Job) Failure() error { return cmp.Or(j.invalid, j.failure) }

// State returns how the last search ended.
func (j *Job) State() State { return j.state }

// Claimed returns how many plans the job's file called proven.
func (j *Job) Claimed() int { return j.claimed }

// A prior is the plans that an order's file came with, and the items that they are for.
type prior struct {
	plans []instances.Prior
	items []instances.Item
}

// Prior returns the point of the plan that the job's file came with, while its parts are those of the file, or else zero.
func (j *Job) Prior() plan.Point {
	if len(j.prior.plans) == 0 || !sameParts(j.prior.items, j.Instance().Items) {
		return plan.Point{}
	}
	point, _ := shop.PriorPoint(j.Instance(), j.prior.plans)
	return point
}

// sameParts compares sizes and demands.
func sameParts(a, b []instances.Item) bool {
	return slices.EqualFunc(a, b, func(a, b instances.Item) bool {
		return a.Length == b.Length && a.Width == b.Width && a.Demand == b.Demand
	})
}

// change sets the settings, and carries over the plans that can be cut under them. Proofs stay only with their instance.
func (j *Job) change(next Settings) {
	j.settings, j.searches, j.failure, j.savings = next, 0, nil, nil
	in, front := next.inForce(), j.result.Front
	j.invalid = in.Validate()
	if !j.solves(in) {
		j.remember(front)
		j.take(unsolved(in).With(front...))
		j.due = true
	}
}

func (j *Job) solves(in instances.Instance) bool { return reflect.DeepEqual(j.result.Instance, in) }

// unsolved returns a result that knows nothing yet.
func unsolved(in instances.Instance) solve.Result {
	return solve.Result{Version: store.VersionFor(in), Instance: in, Capacity: in.StackLimit()}.With()
}

func (j *Job) remember(plans []plan.Plan) {
	if len(plans) > 0 {
		j.earlier = append(j.earlier[max(len(j.earlier)-mostEarlier+1, 0):], plans)
	}
}

// plans returns every plan that the job knows of, for whichever settings.
func (j *Job) plans() []plan.Plan { return append(slices.Concat(j.earlier...), j.result.Front...) }

// take shows a result for the job's instance. The plan that was handed to the saw stays while nothing beats it,
// since its sheets and the numbers of its cycles would be wrong for another with the same point.
func (j *Job) take(r solve.Result) {
	if c := j.cutting; c != nil && !c.isOn(r) {
		if n := slices.Index(r.Front.Points(), c.Plan.Point); n >= 0 {
			rival := r.Front[n]
			r.Front = slices.Concat(r.Front[:n], r.Front[n+1:])
			r = r.With(c.Plan, rival)
		}
	}
	j.result, j.asRead = r, nil
}

// options returns those of the job's next search.
func (j *Job) options() solve.Options {
	o := j.settings.Options
	o.Time = TimeLimit(o)
	o.Seed += j.searches // the same seed would search the same way again
	j.searches++
	return o
}
