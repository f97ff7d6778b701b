package desk

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/store"
	"sawfront/solve/plan"
)

// mostCapacities is more than a chart can tell apart, or a planner would wait for.
const mostCapacities = 32

// ParseCapacities reads a list such as "4,5,6,max". A malformed capacity is an *instances.OptionError.
func ParseCapacities(list string) ([]instances.Capacity, error) {
	words := strings.FieldsFunc(list, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
	if len(words) == 0 || len(words) > mostCapacities {
		reason := fmt.Errorf("is not a list of 1 to %d capacities, such as 4,5,6,max", mostCapacities)
		return nil, &instances.OptionError{Flag: "capacity", Value: list, Err: reason}
	}
	capacities := make([]instances.Capacity, len(words))
	for i, word := range words {
		in, err := instances.Overrides{Capacity: word}.Apply(instances.Instance{})
		if err != nil {
			return nil, err
		}
		capacities[i] = in.Capacity
	}
	return capacities, nil
}

// AtCapacities returns the instance for each saw, from the lowest up. Capacities that come to the same number count once.
func AtCapacities(in instances.Instance, capacities []instances.Capacity) []instances.Instance {
	saws := make([]instances.Instance, len(capacities))
	for n, capacity := range capacities {
		saws[n] = in
		saws[n].Capacity = capacity
	}
	// MaxCapacity is negative: it sorts before an equal number and is the one that stays.
	slices.SortFunc(saws, func(a, b instances.Instance) int {
		return cmp.Or(cmp.Compare(a.StackLimit(), b.StackLimit()), cmp.Compare(a.Capacity, b.Capacity))
	})
	return slices.CompactFunc(saws, func(a, b instances.Instance) bool { return a.StackLimit() == b.StackLimit() })
}

// isAt reports whether a capacity comes to the job's own.
func (j *Job) isAt(capacity instances.Capacity) bool {
	in := j.Instance()
	in.Capacity = capacity
	return in.StackLimit() == j.result.Capacity
}

// addCapacity gives each what-if a job at the capacity that was asked for, if it has none, beside those that it has.
func (o *Order) addCapacity() {
	if o.capacity == nil {
		return
	}
	materials := store.Gather(o.Jobs, (*Job).Instance, SameMaterial)
	for n, jobs := range materials {
		if jobs[0].aside || slices.ContainsFunc(jobs, func(j *Job) bool { return j.isAt(*o.capacity) }) {
			continue
		}
		added := jobs[0].copyAt(*o.capacity, plansOf(jobs))
		added.saved = added.work()
		taller := slices.IndexFunc(jobs, func(j *Job) bool { return j.result.Capacity > added.result.Capacity })
		if taller < 0 {
			taller = len(jobs)
		}
		materials[n] = slices.Insert(jobs, taller, added)
	}
	o.Jobs = slices.Concat(materials...)
}

func plansOf(jobs []*Job) (plans []plan.Plan) {
	for _, j := range jobs {
		plans = append(plans, j.plans()...)
	}
	return plans
}

// copyAt returns the job at a capacity, with the best of some plans and with none picked or at the saw.
func (j *Job) copyAt(capacity instances.Capacity, known []plan.Plan) *Job {
	other := *j
	other.settings.Instance.Capacity, other.earlier, other.pick, other.cutting = capacity, nil, pick{}, nil
	other.change(other.settings)
	other.take(other.result.With(known...))
	return &other
}

// atCapacities returns a job for each capacity, in place of one material's jobs and with all their plans.
func atCapacities(old []*Job, capacities []instances.Capacity) ([]*Job, error) {
	var own []instances.Capacity
	for _, j := range old {
		own = append(own, j.Instance().Capacity)
	}
	if len(capacities) == 0 {
		capacities = own
	}
	var jobs []*Job
	known := plansOf(old)
	for _, in := range AtCapacities(old[0].Instance(), capacities) {
		j := old[max(slices.Index(own, in.Capacity), 0)].copyAt(in.Capacity, known)
		for _, was := range old {
			if was.pick.capacity == in.StackLimit() {
				j.pick = was.pick
			}
		}
		jobs = append(jobs, j)
	}
	if err := handOver(old, jobs); err != nil {
		return nil, err
	}
	for _, j := range jobs {
		j.take(j.result) // for the plan at the saw to take its equal's place
	}
	return jobs, nil
}

// handOver gives each plan at the saw to the job of its capacity. One that is underway goes to any job rather than be lost.
func handOver(old, jobs []*Job) error {
	var strays []*Cutting
	for _, was := range old {
		c := was.cutting
		n := slices.IndexFunc(jobs, func(j *Job) bool {
			return c != nil && !j.cutting.Underway() && j.settings.Instance.StackLimit() == c.Instance.StackLimit()
		})
		if n >= 0 {
			jobs[n].cutting = c
		} else if c.Underway() {
			strays = append(strays, c)
		}
	}
	for _, c := range strays {
		n := slices.IndexFunc(jobs, func(j *Job) bool { return !j.cutting.Underway() })
		if n < 0 {
			return remedy.Errorf("%q is being cut at capacity %d too; add that to %v",
				c.Instance.Title(), c.Instance.StackLimit(), remedy.Setting("capacity"))
		}
		jobs[n].cutting = c
	}
	return nil
}
