package desk

import (
	"time"

	"sawfront/instances"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// leastShare is the time that each variant of a what-if gets, if the job's own limit is no shorter.
const leastShare = time.Second

// WhatIf searches variants of the job's instance, such as other capacities or other rules. They share the job's time,
// since each gains from the plans of the others. The job's own search waits until Resume, and the job keeps what was found.
func (d *Desk) WhatIf(variants []instances.Instance) *Search {
	d.pause()
	j := d.job
	t, options := task{known: j.plans()}, j.options()
	options.Time = max(options.Time/time.Duration(len(variants)), min(options.Time, leastShare))
	for _, in := range variants {
		t.variants = append(t.variants, Variant{Result: j.resultFor(in), Options: options})
	}
	return d.compare(t)
}

// CompareMethods is WhatIf for methods. Each has the whole time and starts cold: known plans would hide what it finds itself.
func (d *Desk) CompareMethods(methods ...solve.Method) *Search {
	d.pause()
	t, options := task{cold: true}, d.job.settings.Options
	options.Time = TimeLimit(options)
	for _, method := range methods {
		options.Method = method
		t.variants = append(t.variants, Variant{Result: unsolved(d.job.Instance()), Options: options})
	}
	return d.compare(t)
}

func (d *Desk) compare(t task) *Search {
	d.start(t)
	d.comparison = d.search
	return d.search
}

// Comparing reports whether the job's own search is waiting for a comparison to be closed.
func (d *Desk) Comparing() bool { return d.comparison != nil }

// resultFor returns what the job knows for certain of an instance.
func (j *Job) resultFor(in instances.Instance) solve.Result {
	if j.solves(in) {
		return j.result
	}
	return unsolved(in)
}

// learn takes the plans of a comparison, and its proofs for the job's own instance.
func (j *Job) learn(variants []Variant) {
	var plans []plan.Plan
	result := j.result
	for _, v := range variants {
		plans = append(plans, v.Front...)
		if j.solves(v.Instance) {
			result = join(result, v.Result)
		}
	}
	j.take(result.With(plans...))
	j.remember(plans)
}
