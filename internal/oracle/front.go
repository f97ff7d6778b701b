package oracle

import (
	"math"
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// Front returns the true front of an instance of at most four items, from the fewest cycles up.
//
// It cuts one cycle after another in every possible way, and keeps for each vector of pieces made
// the fewest objects that reach it. A vector is extended again only when that number has fallen.
func Front(in instances.Instance) []plan.Point {
	s := newSpace(in)
	patterns, capacity := Patterns(in), in.StackLimit()
	objects := slices.Repeat([]int{math.MaxInt}, s.size)
	objects[0] = 0

	var front []plan.Point
	fewest := math.MaxInt
	for cycles, open := 1, []int{0}; len(open) > 0; cycles++ {
		before := slices.Clone(objects)
		for _, state := range open {
			made := s.counts(state)
			for _, pattern := range patterns {
				for height := 1; height <= capacity && before[state]+height < fewest; height++ {
					next, allowed := s.after(&made, &pattern, height)
					if !allowed {
						break
					}
					objects[next] = min(objects[next], before[state]+height)
				}
			}
		}
		open = open[:0]
		for state := range objects {
			if objects[state] < before[state] {
				open = append(open, state)
			}
		}
		if done := objects[s.size-1]; done < fewest {
			fewest, front = done, append(front, plan.Point{Objects: done, Cycles: cycles})
		}
	}
	return front
}

// space numbers the vectors of pieces made, from none to the whole demand.
//
// It forgets the surplus. That is sound because an item whose demand is met may not be cut again
// under a surplus limit: leaving it out of later cycles costs nothing, since patterns hold every subset.
type space struct {
	demand, most, stride Counts
	size                 int
}

func newSpace(in instances.Instance) *space {
	s := &space{size: 1}
	for i := range s.stride {
		if i < len(in.Items) {
			s.demand[i], s.most[i] = in.Items[i].Demand, math.MaxInt
			if most, limited := in.MostPieces(i); limited {
				s.most[i] = most
			}
		}
		s.stride[i] = s.size
		s.size *= s.demand[i] + 1
	}
	return s
}

func (s *space) counts(state int) (made Counts) {
	for i := range made {
		made[i] = state / s.stride[i] % (s.demand[i] + 1)
	}
	return made
}

// after returns the state that one more cycle leads to.
func (s *space) after(made, pattern *Counts, height int) (state int, allowed bool) {
	for i, pieces := range pattern {
		total := made[i] + height*pieces
		if total > s.most[i] || pieces > 0 && made[i] == s.demand[i] {
			return 0, false
		}
		state += min(total, s.demand[i]) * s.stride[i]
	}
	return state, true
}
