package desk

import (
	"math"
	"slices"

	"sawfront/solve/plan"
)

// A pick is the planner's place in a front that keeps changing. It is zero until they pick a plan.
type pick struct {
	plan.Point
	capacity int // at the time
}

// Selected returns the index of the plan nearest to the planner's pick, or else of the one to suggest:
// the cheapest, or without prices the knee of the front.
func (j *Job) Selected() int {
	front := j.result.Front
	distance := func(p plan.Point) float64 {
		if j.pick.capacity != j.result.Capacity { // cycles of another saw cannot be compared
			return math.Abs(p.Used().Float() - j.pick.Used().Float())
		}
		return math.Abs(float64(p.Cycles - j.pick.Cycles))
	}
	if j.pick == (pick{}) {
		if choice, ok := j.settings.Prices.For(j.result.Instance).Cheapest(front); ok {
			return choice.Index
		}
		distance = func(p plan.Point) float64 { return fromIdeal(front, p) }
	}
	best, least := 0, math.Inf(1)
	for i, p := range front {
		if away := distance(p.Point); away <= least {
			best, least = i, away
		}
	}
	return best
}

// fromIdeal measures a point from the corner that has the best of both ends, in shares of the front's ranges.
func fromIdeal(front plan.Front, p plan.Point) float64 {
	if len(front) == 1 {
		return 0
	}
	first, last := front[0], front[len(front)-1]
	return float64(p.Cycles-first.Cycles)/float64(last.Cycles-first.Cycles) +
		p.Used().Minus(last.Used()).Float()/first.Used().Minus(last.Used()).Float()
}

// Plan returns the selected plan. The job must have one.
func (j *Job) Plan() plan.Plan { return j.result.Front[j.Selected()] }

// Pick selects the plan nearest to an index of the front, if there is any.
func (j *Job) Pick(index int) {
	if front := j.result.Front; len(front) > 0 {
		j.pick = pick{front[max(min(index, len(front)-1), 0)].Point, j.result.Capacity}
	}
}

// Step moves the selection along the front.
func (j *Job) Step(by int) { j.Pick(j.Selected() + by) }

// Pin makes the selected plan the planner's own, if it was only suggested.
func (j *Job) Pin() { j.Pick(j.Selected()) }

// Unpick lets the selection follow the plan to suggest again.
func (j *Job) Unpick() { j.pick = pick{} }

// Picked returns the point that the planner picked at this capacity, or zero, and whether it is still on the front.
func (j *Job) Picked() (p plan.Point, onFront bool) {
	if j.pick.capacity == j.result.Capacity {
		p = j.pick.Point
	}
	return p, slices.Contains(j.result.Front.Points(), p)
}
