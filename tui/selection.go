package tui

import (
	"math"

	"sawfront/solve/plan"
)

// selection is the planner's place in a front that keeps changing.
type selection struct {
	picked   plan.Point // zero until the planner picks a plan
	pickedAt int        // the capacity at the time
	zoom     int        // each step halves the points in the chart
}

// selected returns the index of the plan nearest to the planner's pick, or else of the one to suggest.
func (j *job) selected() int {
	front := j.result.Front
	distance := func(p plan.Point) float64 {
		if j.pickedAt != j.result.Capacity { // cycles of another saw cannot be compared
			return math.Abs(float64(p.Objects - j.picked.Objects))
		}
		return math.Abs(float64(p.Cycles - j.picked.Cycles))
	}
	if j.picked == (plan.Point{}) {
		if choice, ok := j.prices.Cheapest(front); ok {
			return choice.Index
		}
		distance = func(p plan.Point) float64 { return fromIdeal(front, p) }
	}
	best := 0
	for i, p := range front {
		if distance(p.Point) <= distance(front[best].Point) {
			best = i
		}
	}
	return best
}

// fromIdeal measures a point from the corner that has the best of both ends; the nearest is the front's knee.
func fromIdeal(front plan.Front, p plan.Point) float64 {
	first, last := front[0], front[len(front)-1]
	return float64(p.Cycles-first.Cycles)/float64(max(last.Cycles-first.Cycles, 1)) +
		float64(p.Objects-last.Objects)/float64(max(first.Objects-last.Objects, 1))
}

// plan returns the selected plan. The front must not be empty.
func (j *job) plan() plan.Plan { return j.result.Front[j.selected()] }

func (j *job) pick(index int) {
	if front := j.result.Front; len(front) > 0 {
		j.picked, j.pickedAt = front[clamp(index, len(front))].Point, j.result.Capacity
	}
}

func (j *job) step(by int) { j.pick(j.selected() + by) }

// fewestZoomed is the fewest points that still show a trade to each side.
const fewestZoomed = 3

// zoomed returns how many points the chart shows.
func (j *job) zoomed() int {
	all := len(j.result.Front)
	return min(max(all>>j.zoom, fewestZoomed), all)
}

func (j *job) zoomBy(direction int) {
	if direction < 0 || j.zoomed() > fewestZoomed {
		j.zoom = max(j.zoom+direction, 0)
	}
}

// unpick lets the selection follow the plan to suggest again.
func (j *job) unpick() { j.picked = plan.Point{} }
