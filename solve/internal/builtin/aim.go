package builtin

import (
	"math"

	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
)

// aim is a task for a search: from a known plan, reach a point within the target.
type aim struct {
	target problem.Point
	from   *archive.Entry
	lambda float64 // the standard objects that one cycle is worth near the target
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
	case u < fewestCyclesChance+leastMaterialChance+earlyChance*opening/(opening+float64(w.work())):
		target = w.nearLeastMaterial()
	default:
		for range 2 {
			if rival := corners[w.random.IntN(len(corners))]; w.hole(rival) > w.hole(target) && w.chance(largerHoleChance) {
				target = rival
			}
		}
	}
	// Start from a plan beside the target, which has too much material or too many cycles, or now
	// and then from one further off.
	left := w.front.Within(target.Cycles)
	j := left + w.random.IntN(2)
	for w.chance(furtherStartChance) {
		j += 2*w.random.IntN(2) - 1
	}
	return aim{target: target, from: w.front[min(max(j, 0), len(w.front)-1)], lambda: w.slope(left)}, true
}

// nearLeastMaterial draws one of the last three targets.
func (w *worker) nearLeastMaterial() problem.Point {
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
	slope := w.problem.Objects(a.Material-b.Material) / float64(b.Cycles-a.Cycles)
	if j == last {
		return min(slope, 1) / 2
	}
	return slope
}

// freshSlope returns λ for a worker's nth try on the whole demand: from the flattest share of the mean stack height
// up to span times that. The golden ratio spreads the workers' tries evenly, from the first place in that range.
func (w *worker) freshSlope(a aim, n int, first, flattest, span float64) float64 {
	_, u := math.Modf(first + float64(2*n+w.id)*math.Phi)
	height := w.positive(a.from.Material) / float64(a.from.Cycles)
	return height * flattest * math.Pow(span, u)
}

// hole is the area, on log scales, between a corner and the plans on either side of it.
func (w *worker) hole(corner problem.Point) float64 {
	front := w.front
	j := front.Within(corner.Cycles)
	if j < 0 || j+1 == len(front) {
		return endHole
	}
	a, b := front[j], front[j+1]
	return math.Log(w.positive(a.Material)/w.positive(b.Material)) * math.Log(float64(b.Cycles)/float64(a.Cycles))
}

// positive returns material in standard objects, and a little for none, which has no place on a log scale.
func (w *worker) positive(material int) float64 {
	const little = 0.1
	return max(w.problem.Objects(material), little)
}

// novelty is the area, on log scales, that a new point adds to what the front dominates.
func (w *worker) novelty(p problem.Point) (area float64) {
	own := w.positive(p.Material)
	material, cycles := beyondEnds*max(own, w.positive(w.front[0].Material)), float64(p.Cycles)
	for _, entry := range w.front {
		if entry.Cycles > p.Cycles {
			area += math.Log(material/own) * math.Log(float64(entry.Cycles)/cycles)
			cycles = float64(entry.Cycles)
		}
		if material = w.positive(entry.Material); entry.Material <= p.Material {
			return area
		}
	}
	return area + math.Log(material/own)*math.Log(beyondEnds)
}
