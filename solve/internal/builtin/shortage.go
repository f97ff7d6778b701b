package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// shortage searches among plans that have the target's cycles but may leave demand unmet. It minimises
//
//	Σ wᵢ·(pieces of i missing) + μ·(material beyond the target)
//
// by emptying a few stacks and filling them again. Whatever stays violated weighs more and more,
// which drives the search out of local minima.
type shortage struct {
	draft    // the cycles that are held still; its missing counts the stacks too
	stacks   []problem.Lot
	material int  // of the stacks
	budget   int  // the material that they may have
	stride   int  // by which the next success lowers the budget
	renewed  bool // it has offered a plan for a known point

	weights     []float64
	mu          float64
	nu          float64  // the price of a surplus piece, which only tidying sets
	spare       int      // the pieces made less those ordered
	keepsStocks bool     // no stack is refilled on another stock
	short       itemList // the items that are missing

	chosen []int
	saved  [mostEmptied]problem.Lot
	bids   []pricing.Bid
	held   []problem.Holding
}

func newShortage(w *worker) *shortage {
	m := len(w.problem.Items)
	return &shortage{draft: newDraft(w), weights: make([]float64, m), short: newItemList(m)}
}

func (s *shortage) search(a aim) {
	if !s.begin(a) {
		return
	}
	n := len(s.stacks)
	moves := int(patience * s.around(2) * float64(a.size*(n+2)))
	temperature := s.temperature()
	cost := s.cost()
	for move := 1; move <= moves && s.alive(); move++ {
		if len(s.short.items) == 0 {
			if s.harvest(move > moves/4) {
				move = 0
			}
			if !s.tighten() {
				return
			}
			cost = s.cost()
		}
		cost = s.move(cost, temperature, move%(n+1) == 0)
	}
}

func (s *shortage) temperature() float64 {
	return heat * s.around(2) * math.Sqrt(s.positive(s.material)/float64(len(s.stacks)))
}

// move tries one change, and returns the cost that follows. After a sweep of moves the weights change too.
func (s *shortage) move(cost, temperature float64, endsSweep bool) float64 {
	if s.chance(shiftChance) {
		s.shift()
	} else {
		s.refill()
	}
	if after := s.cost(); after <= cost || after <= cost+temperature*s.random.ExpFloat64() {
		cost = after
	} else {
		s.restore()
	}
	if endsSweep {
		s.reweigh()
		cost = s.cost()
	}
	return cost
}

// harvest offers the plan in hand, which misses nothing, and reports whether its point is new.
// Once it has wandered from its start, a plan for a known point is of use too.
func (s *shortage) harvest(wandered bool) bool {
	point := s.point
	for _, stack := range s.stacks {
		point.Material, point.Cycles = point.Material+s.problem.Material(stack), point.Cycles+min(stack.Objects, 1)
	}
	if !s.front.Covers(point) {
		s.offerWith(s.stacks)
		s.budget, s.stride = min(s.budget, s.material-s.stride), s.stride+1+s.stride/2
		return true
	}
	if wandered && !s.renewed && !dominated(s.front, point) {
		s.offerWith(s.stacks)
		s.renewed = true
	}
	return false
}

// tighten keeps the budget below the plan in hand and above the bounds, and reports whether there is room for that.
func (s *shortage) tighten() bool {
	open := func() bool {
		return s.bounds.Allow(problem.Point{Material: s.point.Material + s.budget, Cycles: s.point.Cycles + len(s.stacks)})
	}
	if s.budget = min(s.budget, s.material-1); !open() {
		s.budget, s.stride = s.material-1, 1
	}
	return open()
}

// begin takes the aim's plan apart, and adds or removes stacks until it has the target's cycles.
func (s *shortage) begin(a aim) bool {
	c := s.problem.Capacity
	cycles := min(a.target.Cycles, a.from.Cycles+1+s.random.IntN(3))
	if hole := min(a.target.Cycles-cycles, a.from.Cycles); hole > 0 && s.chance(wideHoleChance) {
		cycles += s.random.IntN(hole + 1)
	}
	if cycles < a.from.Cycles-3 {
		return false
	}
	s.loosen(a.from.Lots, a.size, s.anyRuin())
	s.stack(a.lambda)
	for s.point.Cycles+len(s.stacks) < cycles {
		s.newStack()
	}
	for s.point.Cycles+len(s.stacks) > cycles && len(s.stacks) > 0 {
		j, last := s.random.IntN(len(s.stacks)), len(s.stacks)-1
		for range 3 {
			if rival := s.random.IntN(len(s.stacks)); s.stacks[rival].Objects < s.stacks[j].Objects {
				j = rival
			}
		}
		s.put(&s.stacks[j], -1)
		s.stacks[j], s.stacks[last] = s.stacks[last], s.stacks[j]
		s.stacks = s.stacks[:last]
	}
	s.budget = min(a.target.Material-s.point.Material, c*len(s.stacks)*s.problem.Dearest())
	return len(s.stacks) > 0 && s.budget >= s.problem.Stocks[s.problem.Usable[0]].Price
}

// stack makes stacks of the cycles that were taken out, and sets the first weights.
func (s *shortage) stack(lambda float64) {
	c := s.problem.Capacity
	s.stacks, s.material, s.stride, s.renewed = s.stacks[:0], 0, 1, false
	s.short.setMissing(s.missing)
	s.spare = 0
	for _, missing := range s.missing {
		s.spare -= missing
	}
	for i := range s.weights {
		s.weights[i] = s.values.items[i] * (1 + lambda/float64(min(c, s.problem.Items[i].Demand)))
	}
	s.mu = excessWeight * (1 + lambda/float64(c))
	for _, lot := range s.loose {
		for left := lot.Objects; left > 0; left -= c {
			stack := s.newStack()
			stack.Set(lot.Pattern)
			stack.Objects = min(left, c)
			s.put(stack, 1)
		}
	}
}

// newStack adds an empty stack, in the memory of an old one.
func (s *shortage) newStack() *problem.Lot {
	s.stacks = slices.Grow(s.stacks, 1)[:len(s.stacks)+1]
	stack := &s.stacks[len(s.stacks)-1]
	stack.Runs, stack.Stock, stack.Objects = stack.Runs[:0], s.problem.Usable[len(s.problem.Usable)-1], 0
	return stack
}

// put counts a stack in (1) or out (-1).
func (s *shortage) put(stack *problem.Lot, sign int) {
	height := sign * stack.Objects
	s.material, s.left[stack.Stock] = s.material+sign*s.problem.Material(*stack), s.left[stack.Stock]-height
	for _, run := range stack.Runs {
		s.deliver(run.Item, height*int(run.Count))
	}
	s.steps += 2 + 2*int64(len(stack.Runs))
}

// deliver counts pieces of an item in, and keeps the list of the missing items.
func (s *shortage) deliver(item int32, pieces int) {
	before := s.missing[item]
	s.missing[item], s.spare = before-pieces, s.spare+pieces
	switch was, is := before > 0, before > pieces; {
	case is && !was:
		s.short.add(item)
	case was && !is:
		s.short.remove(item)
	}
}

func (s *shortage) cost() float64 {
	cost := s.mu * s.problem.Objects(max(0, s.material-s.budget))
	for _, i := range s.short.items {
		cost += (s.weights[i] + s.nu) * float64(s.missing[i])
	}
	cost += s.nu * float64(s.spare)
	s.steps += 10 + int64(len(s.short.items))
	return cost
}

// reweigh raises the weights of what is violated, and lets all sink back towards the values.
func (s *shortage) reweigh() {
	for i, value := range s.values.items {
		s.weights[i] += weightDecay * (value - s.weights[i])
	}
	for _, i := range s.short.items {
		s.weights[i] *= missingRise
	}
	s.nu *= 1 - weightDecay
	if s.material > s.budget {
		s.mu *= excessRise
	} else {
		s.mu += weightDecay * (1 - s.mu)
	}
	s.steps += int64(len(s.values.items)) / 2
}
