package desk

import (
	"reflect"
	"slices"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// A Cutting is a plan that was handed to the saw. It has its own instance, so that no search or setting changes what is half cut.
type Cutting struct {
	Instance instances.Instance
	Plan     plan.Plan
	cycle    int // 0 for a plan that a file only calls chosen
}

// Cut hands the selected plan to the saw, in place of any other, and stops the search. The job must have a plan.
func (d *Desk) Cut() {
	d.halt()
	j := d.job
	j.Pin()
	j.cutting = &Cutting{Instance: j.Instance(), Plan: j.Plan(), cycle: 1}
}

// Cutting returns the plan that was last handed to the saw, or nil.
func (j *Job) Cutting() *Cutting { return j.cutting }

// CuttingIsOnFront reports whether the front's plan for that point is the very one that was handed to the saw.
func (j *Job) CuttingIsOnFront() bool { return j.cutting != nil && j.cutting.isOn(j.result) }

// ChangedSinceCutting names what is no longer as it was when the plan went to the saw, of all that a plan rests on.
// The job must have a plan there.
func (j *Job) ChangedSinceCutting() (changed []string) {
	then, now := j.cutting.Instance, j.Instance()
	for _, setting := range []struct {
		name      string
		then, now any
	}{
		{"stock", then.Supply(), now.Supply()}, {"parts", partsOf(then), partsOf(now)},
		{"capacity", then.StackLimit(), now.StackLimit()}, {"kerf", then.Kerf, now.Kerf}, {"trim", then.Trim, now.Trim},
		{"rules", shop.Rules(then), shop.Rules(now)},
	} {
		if !reflect.DeepEqual(setting.then, setting.now) {
			changed = append(changed, setting.name)
		}
	}
	return changed
}

// partsOf leaves out where the items were read from.
func partsOf(in instances.Instance) (parts []instances.Item) {
	for _, i := range in.Items {
		parts = append(parts, instances.Item{Label: i.Label, Length: i.Length, Width: i.Width, Demand: i.Demand, Fixed: i.Fixed, Edges: i.Edges})
	}
	return parts
}

// Cycle returns the operator's cycle, from 1. It is one past the last when all is cut.
func (c *Cutting) Cycle() int { return c.cycle }

// GoTo moves the operator to the nearest cycle that there is.
func (c *Cutting) GoTo(cycle int) { c.cycle = max(min(cycle, c.Plan.Cycles+1), 1) }

// Begun reports whether any cycle is cut. It is false of nil.
func (c *Cutting) Begun() bool { return c != nil && c.cycle > 1 }

// Underway reports whether the operator is part of the way through the plan. It is false of nil.
func (c *Cutting) Underway() bool { return c.Begun() && c.cycle <= c.Plan.Cycles }

// isOn reports whether a front has a plan whose every cycle cuts the same as this one's.
func (c *Cutting) isOn(r solve.Result) bool {
	n := slices.Index(r.Front.Points(), c.Plan.Point)
	otherStock := func(p plan.Pattern) bool { // an index means nothing once the list has changed
		then, now := shop.StockOf(c.Instance, p), shop.StockOf(r.Instance, p)
		return then.Size != now.Size || then.Label != now.Label
	}
	return n >= 0 && r.Capacity == c.Instance.StackLimit() && reflect.DeepEqual(r.Front[n].Patterns, c.Plan.Patterns) &&
		!slices.ContainsFunc(c.Plan.Patterns, otherStock)
}
