package builtin

import (
	"math"

	"sawfront/solve/internal/archive"
	"sawfront/solve/plan"
)

// aim is a task for a search: from a known plan, reach a point within the target.
type aim struct {
	target plan.Point
	from   *archive.Entry
	lambda float64 // the objects that one cycle is worth near the target
	size   int     // the cycles to take out of the plan
}

// chooseAim draws an open corner: often one at an end, where planners look first, and otherwise
// with a bias to the front's holes. It reports false if none is open.
func (w *worker) chooseAim() (aim, bool) {
	corners := w.targets
	if len(corners) == 0 {
		return aim{}, false
	}
	target := corners[w.random.IntN(len(corners))]
	switch u := w.random.Float64(); {
	case u < fewestCyclesChance:
		target = corners[0]
	case u < fewestCyclesChance+leastMaterialChance:
		target = w.nearFewestObjects()
	default:
		for range 2 {
			if rival := corners[w.random.IntN(len(corners))]; hole(w.front, rival) > hole(w.front, target) && w.chance(largerHoleChance) {
				target = rival
			}
		}
	}
	// Start from a plan beside the target, which has too many objects or too many cycles, or now
	// and then from one further off.
	left := w.front.Within(target.Cycles)
	j := left + w.random.IntN(2)
	for w.chance(furtherStartChance) {
		j += 2*w.random.IntN(2) - 1
	}
	return aim{target: target, from: w.front[min(max(j, 0), len(w.front)-1)], lambda: w.slope(left)}, true
}

// nearFewestObjects draws one of the last three targets.
func (w *worker) nearFewestObjects() plan.Point {
	return w.targets[max(0, len(w.targets)-1-w.random.IntN(3))]
}

// slope estimates the objects that a cycle is worth between entries j and j+1.
func (w *worker) slope(j int) float64 {
	last := len(w.front) - 1
	switch {
	case j < 0:
		return 2 * float64(w.problem.Capacity)
	case last == 0:
		return lonePointSlope
	}
	a, b := w.front[max(min(j, last-1)-1, 0)], w.front[min(j+2, last)]
	slope := float64(a.Objects-b.Objects) / float64(b.Cycles-a.Cycles)
	if j == last {
		return min(slope, 1) / 2
	}
	return slope
}

// hole is the area, on log scales, between a corner and the plans on either side of it.
func hole(front archive.Entries, corner plan.Point) float64 {
	j := front.Within(corner.Cycles)
	if j < 0 || j+1 == len(front) {
		return endHole
	}
	a, b := front[j], front[j+1]
	return math.Log(float64(a.Objects)/float64(b.Objects)) * math.Log(float64(b.Cycles)/float64(a.Cycles))
}

// novelty is the area, on log scales, that a new point adds to what the front dominates.
func novelty(front archive.Entries, p plan.Point) (area float64) {
	objects, cycles := beyondEnds*float64(max(p.Objects, front[0].Objects)), float64(p.Cycles)
	for _, entry := range front {
		if entry.Cycles > p.Cycles {
			area += math.Log(objects/float64(p.Objects)) * math.Log(float64(entry.Cycles)/cycles)
			cycles = float64(entry.Cycles)
		}
		if objects = float64(entry.Objects); entry.Objects <= p.Objects {
			return area
		}
	}
	return area + math.Log(objects/float64(p.Objects))*math.Log(beyondEnds)
}
