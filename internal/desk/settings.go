package desk

import (
	"cmp"
	"time"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve"
)

// Settings are everything about a job that the planner can change. A change is made on a copy, which [Desk.Change] takes.
// The copy shares its slices with the job: replace them, do not write to them.
type Settings struct {
	Instance instances.Instance
	NoRotate bool // kept apart from the items, so that turning it off brings their own grain back
	Options  solve.Options
	Prices   shop.Prices
	Timing   shop.Timing
}

// Override applies values as the planner typed them, or changes nothing.
func (s *Settings) Override(o instances.Overrides) error {
	noRotate := o.NoRotate
	o.NoRotate = false
	in, err := o.Apply(s.Instance)
	if err == nil {
		s.Instance, s.NoRotate = in, s.NoRotate || noRotate
	}
	return err
}

// inForce returns the instance to solve.
func (s Settings) inForce() instances.Instance {
	in, _ := instances.Overrides{NoRotate: s.NoRotate}.Apply(s.Instance) // only typed values can fail
	return in
}

// Validate reports why the settings cannot be solved.
func (s Settings) Validate() error {
	return cmp.Or(s.Options.Validate(), s.Prices.Validate(), s.Timing.Validate(), s.inForce().Validate())
}

// allow reports why the settings must not become next. An order that cannot be solved may pass through
// other such states, since mending it can take several changes, but through none that could not be saved.
func (s Settings) allow(next Settings) error {
	if broken := len(s.Instance.Items) > 0 && s.Validate() != nil; broken || len(next.Instance.Items) == 0 {
		return cmp.Or(next.Options.Validate(), next.Prices.Validate(), next.Timing.Validate(), store.CanHold(next.Instance))
	}
	return next.Validate()
}

// defaultTime is the solver's own, spelled out because the explorer shows the limit and a what-if divides it.
const defaultTime = 5 * time.Second

// TimeLimit returns how long a search may take, or 0 if its effort or its subproblems limit it.
func TimeLimit(o solve.Options) time.Duration {
	if o.Time == 0 && o.Effort == 0 && o.Engine != solve.HiGHS {
		return defaultTime
	}
	return o.Time
}
