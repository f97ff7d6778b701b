package tui

import (
	"fmt"
	"reflect"

	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// A cutting is a plan at the saw. It has its own copy, so that no later run changes what is half cut.
type cutting struct {
	result solve.Result
	plan   plan.Plan
	cycle  int // from 1; one past the last when all is cut
}

// started reports whether the operator is part of the way through a plan.
func (c *cutting) started() bool { return c.place() > 0 }

// place returns the cycle to go on with after a break, and 0 if nothing or everything is cut.
func (c *cutting) place() int {
	if c == nil || c.cycle == 1 || c.cycle > c.plan.Cycles {
		return 0
	}
	return c.cycle
}

func (c *cutting) summary() string {
	return fmt.Sprintf("cycle %d of the plan with %s", c.cycle, shop.Amount(c.result.Instance, c.plan.Point))
}

func (a *app) operatorAction() action {
	j := a.job
	start := func() {
		j.halt()
		j.step(0)
		j.cutting = &cutting{result: j.result, plan: j.plan(), cycle: 1}
		a.push(newOperator(a))
	}
	goOn := func() { a.push(newOperator(a)) }
	return on(keyOperator, "cut", "cut: the operator's view", func() {
		switch {
		case !j.cutting.started():
			start()
		case !j.ready() || reflect.DeepEqual(j.cutting.plan.Patterns, j.plan().Patterns) && j.cutting.plan.Point == j.plan().Point:
			goOn()
		default:
			chosen := shop.Amount(j.instance, j.plan().Point)
			a.choose("Another plan is at the saw", "The operator has reached "+j.cutting.summary()+".",
				option{label: "Go on with it", do: goOn},
				option{label: "Start the selected plan", note: chosen, do: func() {
					if j.ready() {
						start()
					}
				}})
		}
	}).unless(when(!j.cutting.started(), j.unready()))
}
