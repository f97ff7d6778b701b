package tui

import (
	"cmp"
	"time"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve"
)

// terms are everything about a job that the planner can change. A change is made on a copy, and then admitted.
type terms struct {
	instance instances.Instance
	noRotate bool // kept apart from the items, so that turning it off brings their own grain back
	options  solve.Options
	prices   shop.Prices
}

// order returns the instance to solve.
func (t terms) order() instances.Instance {
	in, _ := instances.Overrides{NoRotate: t.noRotate}.Apply(t.instance) // only typed values can fail
	return in
}

func (t *terms) override(o instances.Overrides) error {
	in, err := o.Apply(t.instance)
	if err == nil {
		t.instance = in
	}
	return err
}

// admit reports why the terms must not become next. An order that cannot be solved may pass through
// other such states, since mending it can take several changes.
func (t terms) admit(next terms) error {
	if err := cmp.Or(next.options.Validate(), next.prices.Validate()); err != nil {
		return err
	}
	broken := len(t.instance.Items) > 0 && t.order().Validate() != nil
	if broken || len(next.instance.Items) == 0 {
		return nil
	}
	return next.order().Validate()
}

// defaultTime is spelled out because the explorer shows the limit that it sets.
const defaultTime = 5 * time.Second

// timeLimit returns how long a run may take, or 0 if its effort or its subproblems limit it.
func timeLimit(o solve.Options) time.Duration {
	if o.Time == 0 && o.Effort == 0 && o.Engine != solve.HiGHS {
		return defaultTime
	}
	return o.Time
}
