package builtin

import (
	"cmp"
	"math"
	"slices"

	"sawfront/solve/internal/problem"
)

// hull chooses the slopes of the prover's lines. No line can rise above the convex hull of the known
// plans and of the relaxation's solutions, so the edge with the most room beneath it promises most.
type hull struct {
	reached []spot
	slopes  []float64 // already tried
}

// spot is a point with fractions.
type spot struct{ material, cycles float64 }

// reach notes a solution of the relaxation.
func (h *hull) reach(material, cycles float64) { h.reached = append(h.reached, spot{material, cycles}) }

// nextSlope returns the material that a cycle is worth on the next line, and false if no new one could raise the bounds under the front.
func (h *hull) nextSlope(front []problem.Point, bounds problem.Bounds, steepest float64) (best float64, ok bool) {
	spots := slices.Clone(h.reached)
	for _, p := range front {
		spots = append(spots, spot{float64(p.Material), float64(p.Cycles)})
	}
	edges, most := lowerHull(spots), 0.0
	for j := 1; j < len(edges); j++ {
		a, b := edges[j-1], edges[j]
		slope := min((a.material-b.material)/(b.cycles-a.cycles), steepest)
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
func roomBeneath(a, b spot, front []problem.Point, bounds problem.Bounds) (room float64) {
	for _, p := range front {
		for _, cycles := range [...]int{p.Cycles - 1, p.Cycles} {
			along := (float64(cycles) - a.cycles) / (b.cycles - a.cycles)
			if bound, possible := bounds.Material(cycles); possible && along >= 0 && along <= 1 {
				room += max(0, math.Ceil(a.material+along*(b.material-a.material)-whole)/float64(max(bound, 1))-1)
			}
		}
	}
	return room
}

// lowerHull returns the falling part of the spots' convex hull, from the fewest cycles up.
func lowerHull(spots []spot) (corners []spot) {
	slices.SortFunc(spots, func(a, b spot) int {
		return cmp.Or(cmp.Compare(a.cycles, b.cycles), cmp.Compare(a.material, b.material))
	})
	for _, s := range spots {
		if len(corners) > 0 && s.material >= corners[len(corners)-1].material {
			continue
		}
		for ; len(corners) > 1; corners = corners[:len(corners)-1] {
			a, b := corners[len(corners)-2], corners[len(corners)-1]
			if (b.material-a.material)*(s.cycles-a.cycles) < (s.material-a.material)*(b.cycles-a.cycles) {
				break
			}
		}
		corners = append(corners, s)
	}
	return corners
}
