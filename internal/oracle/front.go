package oracle

import (
	"math"
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// Front returns the true front of an instance of at most four items, from the fewest cycles up. It is empty if the
// stock is short. With Stocks, its points have material and no objects, and prices must be whole quarters.
//
// It cuts one cycle after another in every possible way, and keeps for each vector of pieces made and of limited
// objects taken the least material that reaches it. A vector is extended again only when that has fallen.
func Front(in instances.Instance) []plan.Point {
	s, capacity := newSpace(in), in.StackLimit()
	stocks, states := listStocks(in, s.size)
	material := slices.Repeat([]int{math.MaxInt}, states)
	material[0] = 0

	var front []plan.Point
	least := math.MaxInt
	for cycles, open := 1, []int{0}; len(open) > 0; cycles++ {
		before := slices.Clone(material)
		for _, state := range open {
			made, taken := s.counts(state%s.size), state-state%s.size
			for _, stock := range stocks {
				tallest := min(capacity, stock.left(state))
				for _, pattern := range stock.patterns {
					for height := 1; height <= tallest && before[state]+height*stock.price < least; height++ {
						next, allowed := s.after(&made, &pattern, height)
						if !allowed {
							break
						}
						next += taken + height*stock.stride
						material[next] = min(material[next], before[state]+height*stock.price)
					}
				}
			}
		}
		open = open[:0]
		done := least
		for state := range material {
			if state%s.size == s.size-1 {
				done = min(done, material[state])
			} else if material[state] < before[state] {
				open = append(open, state)
			}
		}
		if done < least {
			least, front = done, append(front, point(in, done, cycles))
		}
	}
	return front
}

// quarter is the unit in which Front adds up prices.
var quarter, _ = instances.ParseAmount("0.25")

func point(in instances.Instance, material, cycles int) plan.Point {
	if len(in.Stocks) == 0 {
		return plan.Point{Objects: material, Cycles: cycles}
	}
	return plan.Point{Material: quarter.Times(material), Cycles: cycles}
}

// stock is a stock's patterns, and for one with a count its digit in a state's number.
type stock struct {
	patterns             []Counts
	price, count, stride int
}

func (s stock) left(state int) int {
	if s.stride == 0 {
		return math.MaxInt
	}
	return s.count - state/s.stride%(s.count+1)
}

// listStocks returns the stocks, and the number of states with their digits after those that there are.
func listStocks(in instances.Instance, states int) ([]stock, int) {
	if len(in.Stocks) == 0 {
		return []stock{{patterns: Patterns(in), price: 1}}, states
	}
	var stocks []stock
	for _, row := range in.Stocks {
		alone := in
		alone.Stock, alone.Stocks = row.Size, nil
		s := stock{patterns: Patterns(alone), price: int(row.Material().Float() / quarter.Float())}
		if count, limited := row.OnHand(); limited {
			s.count, s.stride, states = count, states, states*(count+1)
		}
		stocks = append(stocks, s)
	}
	return stocks, states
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
