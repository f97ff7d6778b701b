package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// shortage searches among plans that have the target's cycles but may leave demand unmet. It minimises
//
//	Σ wᵢ·(pieces of i missing) + μ·(objects beyond the target)
//
// by emptying a few stacks and filling them again. Whatever stays violated weighs more and more,
// which drives the search out of local minima.
type shortage struct {
	draft   // the cycles that are held still; its missing counts the stacks too
	stacks  []problem.Lot
	objects int // in the stacks
	budget  int // the objects that the stacks may have

	weights []float64
	mu      float64
	short   []int32 // the items that are missing
	slot    []int32 // for each item, its index in short

	chosen []int
	saved  [mostEmptied]problem.Lot
	bids   []pricing.Bid
	held   []holding
	counts []int // zero between uses
}

// holding is the copies of one item in a stack.
type holding struct {
	item   int32
	copies int
}

const mostEmptied = 4

var (
	mostStacks = int(tune("stacks", 120))
	tMoves     = tune("moves", 60)
	tTemp      = tune("temp", 0.05)
	tPeriod    = tune("period", 1)
	tRaise     = tune("raise", 0.1)
	tDecay     = tune("decay", 0.02)
	tNoise     = tune("noise", 0.1)
	tMu        = tune("mu", 1.2)
	tMuRaise   = tune("muraise", 0.05)
	tShift     = tune("shift", 0.2)
	tRe        = tune("re", 0.5)
	tPart      = tune("part", 0.5)
	tQ1        = tune("q1", 0.25)
	tQ3        = tune("q3", 0.25)
	tRel       = tune("rel", 0.5)
	tSpread    = tune("spread", 3)
)

func newShortage(w *worker) *shortage {
	m := len(w.problem.Items)
	return &shortage{draft: newDraft(w), weights: make([]float64, m), slot: make([]int32, m), counts: make([]int, m)}
}

func (s *shortage) search(a aim) {
	if !s.begin(a) {
		return
	}
	n := len(s.stacks)
	patience := int(tMoves * s.around(tSpread) * float64(n+4))
	temperature := tTemp * s.around(2) * math.Sqrt(float64(s.objects)/float64(n))
	period, step, equalled := 1+int(tPeriod*float64(n)), 1, false
	cost := s.cost()
	for move := 1; move <= patience && s.alive(); move++ {
		if len(s.short) == 0 {
			point := plan.Point{Objects: s.point.Objects + s.objects, Cycles: s.point.Cycles + s.used()}
			if !s.front.Covers(point) {
				s.submit()
				s.budget, move, equalled = min(s.budget, s.objects-step), 0, false
				step += 1 + step/2
				cost = s.cost()
			} else if !equalled && move > patience/4 && !dominated(s.front, point) {
				s.submit()
				equalled = true
			}
			if s.objects <= s.budget {
				s.budget = s.objects - 1
				cost = s.cost()
			}
			if !s.open(plan.Point{Objects: s.point.Objects + s.budget, Cycles: s.point.Cycles + n}) {
				if !s.open(plan.Point{Objects: s.point.Objects + s.objects - 1, Cycles: s.point.Cycles + n}) {
					return
				}
				s.budget, step = s.objects-1, 1
				cost = s.cost()
			}
		}
		if s.chance(tShift) {
			s.shift()
		} else {
			s.refill()
		}
		if after := s.cost(); after <= cost || after <= cost+temperature*s.random.ExpFloat64() {
			cost = after
		} else {
			s.restore()
		}
		if move%period == 0 {
			s.reweigh()
			cost = s.cost()
		}
	}
}

// begin takes the aim's plan apart, and adds or removes stacks until it has the target's cycles.
func (s *shortage) begin(a aim) bool {
	c := s.problem.Capacity
	cycles := min(a.target.Cycles, a.from.Cycles+1+s.random.IntN(3))
	if cycles < a.from.Cycles-3 {
		return false
	}
	s.loosen(a.from.Lots, mostStacks)
	s.stacks, s.short, s.objects = s.stacks[:0], s.short[:0], 0
	for i, missing := range s.missing {
		if missing > 0 {
			s.slot[i], s.short = int32(len(s.short)), append(s.short, int32(i))
		}
		s.weights[i] = s.values[i] * (1 + a.lambda/float64(min(c, s.problem.Items[i].Demand)))
	}
	s.mu = tMu * (1 + a.lambda/float64(c))
	for _, lot := range s.loose {
		for left := lot.Objects; left > 0; left -= c {
			stack := s.newStack()
			stack.Set(lot.Pattern)
			stack.Objects = min(left, c)
			s.put(stack, 1)
		}
	}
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
	s.budget = min(a.target.Objects-s.point.Objects, c*len(s.stacks))
	return len(s.stacks) > 0 && s.budget > 0
}

// newStack adds an empty stack, in the memory of an old one.
func (s *shortage) newStack() *problem.Lot {
	s.stacks = slices.Grow(s.stacks, 1)[:len(s.stacks)+1]
	stack := &s.stacks[len(s.stacks)-1]
	stack.Runs, stack.Objects = stack.Runs[:0], 0
	return stack
}

func (s *shortage) used() (stacks int) {
	for j := range s.stacks {
		if s.stacks[j].Objects > 0 {
			stacks++
		}
	}
	return stacks
}

func (s *shortage) submit() {
	held := len(s.lots)
	s.lots = append(s.lots, s.stacks...)
	s.offer(s.lots)
	s.lots = s.lots[:held]
}

// put counts a stack in (1) or out (-1).
func (s *shortage) put(stack *problem.Lot, sign int) {
	height := sign * stack.Objects
	s.objects += height
	for _, run := range stack.Runs {
		s.supply(run.Item, height*int(run.Count))
	}
	s.steps += 2 + 2*int64(len(stack.Runs))
}

func (s *shortage) supply(item int32, pieces int) {
	before := s.missing[item]
	s.missing[item] = before - pieces
	switch was, is := before > 0, before > pieces; {
	case is && !was:
		s.slot[item], s.short = int32(len(s.short)), append(s.short, item)
	case was && !is:
		last := s.short[len(s.short)-1]
		s.short[s.slot[item]], s.slot[last] = last, s.slot[item]
		s.short = s.short[:len(s.short)-1]
	}
}

func (s *shortage) cost() float64 {
	cost := s.mu * float64(max(0, s.objects-s.budget))
	for _, i := range s.short {
		cost += s.weights[i] * float64(s.missing[i])
	}
	s.steps += 10 + int64(len(s.short))
	return cost
}

func (s *shortage) reweigh() {
	for i, value := range s.values {
		s.weights[i] += tDecay * (value - s.weights[i])
	}
	for _, i := range s.short {
		s.weights[i] *= 1 + tRaise
	}
	if s.objects > s.budget {
		s.mu *= 1 + tMuRaise
	} else {
		s.mu += tDecay * (1 - s.mu)
	}
	s.steps += int64(len(s.values)) / 2
}

// take counts a stack out, and remembers it in case the move is refused.
func (s *shortage) take(j int) {
	if slices.Contains(s.chosen, j) {
		return
	}
	saved := &s.saved[len(s.chosen)]
	saved.Set(s.stacks[j].Pattern)
	saved.Objects = s.stacks[j].Objects
	s.chosen = append(s.chosen, j)
	s.put(&s.stacks[j], -1)
}

func (s *shortage) restore() {
	for n, j := range s.chosen {
		s.put(&s.stacks[j], -1)
		s.stacks[j], s.saved[n] = s.saved[n], s.stacks[j]
		s.put(&s.stacks[j], 1)
	}
}

// related picks a stack: often one that holds a missing item, or whose height would suit one.
func (s *shortage) related() int {
	n := len(s.stacks)
	j := s.random.IntN(n)
	if len(s.short) == 0 || !s.chance(tRel) {
		return j
	}
	item := s.short[s.random.IntN(len(s.short))]
	if s.chance(0.5) {
		for tries := range n {
			if k := (j + tries) % n; s.stacks[k].Count(item) > 0 && !slices.Contains(s.chosen, k) {
				s.steps += 2 * int64(tries)
				return k
			}
		}
		s.steps += 2 * int64(n)
	}
	misfit := func(k int) int { return max(s.stacks[k].Objects-s.missing[item], s.missing[item]-s.stacks[k].Objects) }
	for range min(n/4, 6) {
		if rival := s.random.IntN(n); misfit(rival) < misfit(j) {
			j = rival
		}
		s.steps += 3
	}
	return j
}

// shift gives two stacks new heights and leaves their patterns.
func (s *shortage) shift() {
	s.chosen = s.chosen[:0]
	first, second := s.related(), s.related()
	s.take(first)
	stack := &s.stacks[first]
	step := 1 + s.random.IntN(1+stack.Objects/16)
	stack.Objects = min(max(stack.Objects+step*(2*s.random.IntN(2)-1), 0), s.tally(stack))
	s.put(stack, 1)
	if second != first {
		s.take(second)
		s.settle(&s.stacks[second], 0)
	}
}

// refill empties some stacks, wholly or in part, and fills each with what is missing most.
func (s *shortage) refill() {
	s.chosen = s.chosen[:0]
	count := 2
	if u := s.random.Float64(); u < tQ1 {
		count = 1
	} else if u > 1-tQ3 {
		count = 3
	}
	for range count {
		s.take(s.related())
	}
	reserved := 0
	for _, j := range s.chosen {
		stack := &s.stacks[j]
		reserved += stack.Objects
	}
	if s.chance(0.5) {
		s.random.Shuffle(len(s.chosen), func(a, b int) {
			s.chosen[a], s.chosen[b], s.saved[a], s.saved[b] = s.chosen[b], s.chosen[a], s.saved[b], s.saved[a]
		})
	}
	partial := s.chance(tPart)
	for _, j := range s.chosen {
		s.strip(&s.stacks[j], partial)
	}
	for n, j := range s.chosen {
		stack := &s.stacks[j]
		reserved -= stack.Objects
		s.put(stack, -1)
		s.objects += stack.Objects // strip did not count them
		height := stack.Objects
		if height == 0 || s.chance(tRe) {
			height = s.someHeight(height)
		}
		if n == len(s.chosen)-1 && (n > 0 || s.chance(0.5)) && s.budget > s.objects {
			height = min(s.problem.Capacity, s.budget-s.objects)
		}
		s.fill(stack, height)
		s.settle(stack, reserved)
	}
	if len(s.chosen) > 1 {
		stack := &s.stacks[s.chosen[0]]
		s.put(stack, -1)
		s.settle(stack, 0)
	}
}

// strip leaves a few of a stack's pieces, or none, and counts them in without its objects.
func (s *shortage) strip(stack *problem.Lot, partial bool) {
	if !partial {
		stack.Runs = stack.Runs[:0]
		return
	}
	strips, runs := s.random.Uint64(), s.random.Uint64()
	if !s.problem.Panel {
		strips = math.MaxUint64
	} else {
		runs |= s.random.Uint64()
		strips |= s.random.Uint64()
	}
	for r := range stack.Runs {
		run := &stack.Runs[r]
		if strips>>(run.Strip&63)&1 == 0 {
			run.Count = 0
		} else if runs>>(r&63)&1 == 0 {
			run.Count = s.random.Int32N(run.Count)
		}
		s.supply(run.Item, stack.Objects*int(run.Count))
	}
	stack.Compact()
}

// someHeight returns a height near the old one, or one that would finish a missing item.
func (s *shortage) someHeight(old int) int {
	c := s.problem.Capacity
	if len(s.short) == 0 || s.chance(0.3) {
		return min(max(1, old+s.random.IntN(3+old/8)-1-old/16), c)
	}
	item := s.short[s.random.IntN(len(s.short))]
	copies := 1
	for float64(copies+1)*s.problem.Share(int(item)) <= 1 && s.chance(0.4) {
		copies++
	}
	return min((s.missing[item]+copies-1)/copies, c)
}

// fill adds to a stack that is counted out the pieces that are worth most at the height.
func (s *shortage) fill(stack *problem.Lot, height int) {
	stack.Objects = height
	for r := range stack.Runs {
		run := &stack.Runs[r]
		run.Count = min(run.Count, int32(s.wanted(run.Item, height)))
		s.supply(run.Item, height*int(run.Count))
	}
	stack.Compact()
	s.bids = s.bids[:0]
	for _, i := range s.short {
		copies, value := s.wanted(i, height), s.weights[i]*(1+tNoise*s.random.Float64())
		last := min(height, s.missing[i]-(copies-1)*height)
		if last < height {
			if copies > 1 {
				s.bids = append(s.bids, pricing.Bid{Item: i, Copies: int32(copies - 1), Value: value * float64(height)})
			}
			copies = min(copies, 1)
		}
		s.bids = append(s.bids, pricing.Bid{Item: i, Copies: int32(copies), Value: value * float64(last)})
	}
	s.steps += 30 + 6*int64(len(s.short))
	for _, run := range stack.Runs {
		s.supply(run.Item, -height*int(run.Count))
	}
	s.pricer.Fill(s.bids, &stack.Pattern)
}

// tally lists in s.held the items of a stack that is counted out, and returns its greatest height.
func (s *shortage) tally(stack *problem.Lot) (tallest int) {
	s.held, tallest = s.held[:0], s.problem.Capacity
	for _, run := range stack.Runs {
		s.counts[run.Item] += int(run.Count)
	}
	for _, run := range stack.Runs {
		if copies := s.counts[run.Item]; copies > 0 {
			s.held, s.counts[run.Item] = append(s.held, holding{run.Item, copies}), 0
			if item := &s.problem.Items[run.Item]; item.Most < problem.Unlimited {
				tallest = min(tallest, (s.missing[run.Item]+item.Most-item.Demand)/copies)
			}
		}
	}
	return max(tallest, 0)
}

// settle counts a stack in at the height that costs least, with some objects reserved for others.
func (s *shortage) settle(stack *problem.Lot, reserved int) {
	low, high := 0, s.tally(stack)
	// The cost is convex in the height: find the last object that pays, near the old height first.
	for probe, first := min(max(stack.Objects, 1), high), true; low < high; first = false {
		gain := 0.0
		for _, h := range s.held {
			gain += s.weights[h.item] * float64(min(max(s.missing[h.item]-h.copies*(probe-1), 0), h.copies))
		}
		s.steps += 2 + int64(len(s.held))
		pays := gain > 0 && (s.objects+reserved+probe <= s.budget || gain > s.mu)
		if pays {
			low = probe
		} else {
			high = probe - 1
		}
		switch {
		case first && pays:
			probe = low + 1
		case first:
			probe = high
		default:
			probe = (low + high + 1) / 2
		}
	}
	stack.Objects = low
	s.put(stack, 1)
}
