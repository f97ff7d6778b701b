package store

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"sawfront/solve/plan"
)

// verify reports the first thing in the job that is false, or that contradicts the rest.
func (j Job) verify() error { return j.verifyWith(j.verifyPlans) }

func (j Job) verifyAllButPlans() error { return j.verifyWith(func() error { return nil }) }

func (j Job) verifyWith(verifyPlans func() error) error {
	if j.Version < 1 {
		return errors.New("it has no version")
	}
	if err := j.verifyInstance(); err != nil {
		return fmt.Errorf("its order: %w", err)
	}
	if limit := j.Instance.StackLimit(); j.Capacity != limit {
		return fmt.Errorf("its capacity is %d, but that of its order is %d", j.Capacity, limit)
	}
	return cmp.Or(verifyPlans(), j.verifyOrder(), j.verifyClaims(), j.verifyPlace(), j.verifyAtSaw(),
		j.Prices.Validate(), j.Timing.Shop().Validate(), j.Options().Validate())
}

func (j Job) verifyInstance() error {
	if len(j.Front) > 0 {
		return j.Instance.Validate()
	}
	return CanHold(j.Instance)
}

func (j Job) verifyAtSaw() error {
	switch {
	case j.AtSaw == nil:
		return nil
	case j.AtSaw.Cycle == 0 || j.AtSaw.AtSaw != nil || j.Cycle != 0:
		return errors.New("it must have one operator's cycle")
	}
	if err := j.AtSaw.verify(); err != nil {
		return fmt.Errorf("the plan at the saw: %w", err)
	}
	return nil
}

func (j Job) verifyPlans() error {
	for n, p := range j.Front {
		if err := p.Verify(j.Instance); err != nil {
			return fmt.Errorf("plan %d (%d cycles): %w", n+1, p.Cycles, err)
		}
	}
	return nil
}

func (j Job) verifyOrder() error {
	if !isStaircase(j.Front.Points()) {
		return errors.New("its plans are out of order, or one beats another")
	}
	return nil
}

// verifyClaims finds bounds and proofs that the file itself refutes. Only a run can confirm the others.
func (j Job) verifyClaims() error {
	if !isStaircase(j.Bounds) {
		return errors.New("its bounds are out of order")
	}
	for n, p := range j.Front {
		if !j.Bounds.Allow(p.Point) {
			return fmt.Errorf("its bounds rule out its own plan %d", n+1)
		}
		if p.Proven && !j.Bounds.Prove(p.Point) {
			return fmt.Errorf("plan %d is called proven, but the bounds do not prove it", n+1)
		}
	}
	return nil
}

func (j Job) verifyPlace() error {
	if _, ok := j.ChosenPlan(); !ok && j.Chosen != (plan.Point{}) {
		return fmt.Errorf("the chosen plan, %d objects in %d cycles, is not in it", j.Chosen.Objects, j.Chosen.Cycles)
	}
	if j.Cycle < 0 || j.Cycle > j.Chosen.Cycles {
		return fmt.Errorf("the operator's cycle is %d, but the chosen plan has %d", j.Cycle, j.Chosen.Cycles)
	}
	return nil
}

func isStaircase(points []plan.Point) bool { return slices.Equal(points, plan.Nondominated(points)) }

func (j Job) withoutClaims() Job {
	if j.AtSaw != nil {
		j.AtSaw = new(j.AtSaw.withoutClaims())
	}
	j.Bounds, j.Front = nil, slices.Clone(j.Front)
	for n, p := range j.Front {
		if p.Proven {
			j.Claimed++
			j.Front[n].Proven = false
		}
	}
	return j
}
