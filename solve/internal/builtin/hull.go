package builtin

import (
	"cmp"
	"math"
	"slices"

	"sawfront/solve/plan"
)

// hull chooses the slopes of the prover's lines. No line can rise above the convex hull of the known
// plans and of the relaxation's solutions, so the edge with the most room beneath it promises most.
type hull struct {
	reached []spot
	slopes  []float64 // already tried
}

// spot is a point with fractions.
type spot struct{ objects, cycles float64 }

// reach notes a solution of the relaxation.
func (h *hull) reach(objects, cycles float64) { h.reached = append(h.reached, spot{objects, cycles}) }

// nextSlope returns the λ to try next, and false if no new one could raise the bounds under the front.
func (h *hull) nextSlope(front []plan.Point, bounds plan.Bounds, capacity int) (best float64, ok bool) {
	spots := slices.Clone(h.reached)
	for _, p := range front {
		spots = append(spots, spot{float64(p.Objects), float64(p.Cycles)})
	}
	edges, most := lowerHull(spots), 0.0
	for j := 1; j < len(edges); j++ {
		a, b := edges[j-1], edges[j]
		slope := min((a.objects-b.objects)/(b.cycles-a.cycles), steepestSlope*float64(capacity))
		tried := slices.ContainsFunc(h.slopes, func(old float64) bool { return max(old/slope, slope/old) < closestSlopes })
		if room := roomBeneath(a, b, front, bounds); room > most && !tried {
			best, most, ok = slope, room, true
		}
	}
	if ok {
		h.slopes = append(h.slopes, best)
	}
	return best, ok
}

// roomBeneath adds up how far an edge lies above the bounds, at the front's points and corners.
func roomBeneath(a, b spot, front []plan.Point, bounds plan.Bounds) (room float64) {
	for _, p := range front {
		for _, cycles := range [...]int{p.Cycles - 1, p.Cycles} {
			along := (float64(cycles) - a.cycles) / (b.cycles - a.cycles)
			if bound, possible := bounds.Objects(cycles); possible && along >= 0 && along <= 1 {
				room += max(0, math.Ceil(a.objects+along*(b.objects-a.objects)-whole)/float64(bound)-1)
			}
		}
	}
	return room
}

// lowerHull returns the falling part of the spots' convex hull, from the fewest cycles up.
func lowerHull(spots []spot) (corners []spot) {
	slices.SortFunc(spots, func(a, b spot) int {
		return cmp.Or(cmp.Compare(a.cycles, b.cycles), cmp.Compare(a.objects, b.objects))
	})
	for _, s := range spots {
		if len(corners) > 0 && s.objects >= corners[len(corners)-1].objects {
			continue
		}
		for ; len(corners) > 1; corners = corners[:len(corners)-1] {
			a, b := corners[len(corners)-2], corners[len(corners)-1]
			if (b.objects-a.objects)*(s.cycles-a.cycles) < (s.objects-a.objects)*(b.cycles-a.cycles) {
				break
			}
		}
		corners = append(corners, s)
	}
	return corners
}
