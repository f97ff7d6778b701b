package builtin

import (
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// This file holds the moves of the shortage search.

// mostEmptied is the most stacks that one move changes.
const mostEmptied = 3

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

func (s *shortage) anyShort() int32 { return s.short.items[s.random.IntN(len(s.short.items))] }

// related picks a stack: often one that holds a missing item, or whose height would suit one.
func (s *shortage) related() int {
	n := len(s.stacks)
	j := s.random.IntN(n)
	if len(s.short.items) == 0 || !s.chance(relatedChance) {
		return j
	}
	item := s.anyShort()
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
	stack.Objects = min(max(stack.Objects+step*(2*s.random.IntN(2)-1), 0), s.tallest(stack))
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
	if u := s.random.Float64(); u < oneStackChance {
		count = 1
	} else if u > 1-threeStackChance {
		count = mostEmptied
	}
	for range count {
		s.take(s.related())
	}
	reserved := 0
	for _, j := range s.chosen {
		reserved += s.problem.Material(s.stacks[j])
	}
	if s.chance(0.5) {
		s.random.Shuffle(len(s.chosen), func(a, b int) {
			s.chosen[a], s.chosen[b], s.saved[a], s.saved[b] = s.chosen[b], s.chosen[a], s.saved[b], s.saved[a]
		})
	}
	partial := s.chance(partialChance)
	for _, j := range s.chosen {
		s.strip(&s.stacks[j], partial)
	}
	for n, j := range s.chosen {
		stack := &s.stacks[j]
		reserved -= s.problem.Material(*stack)
		for _, run := range stack.Runs {
			s.deliver(run.Item, -stack.Objects*int(run.Count))
		}
		s.steps += 2 + 2*int64(len(stack.Runs))
		s.restock(stack)
		height := stack.Objects
		if height == 0 || s.chance(0.5) {
			height = s.someHeight(height)
		}
		price := s.problem.Stocks[stack.Stock].Price
		if n == len(s.chosen)-1 && (n > 0 || s.chance(0.5)) && s.budget >= s.material+price {
			height = min(s.problem.Capacity, s.affordable(price))
		}
		height = max(1, min(height, s.left[stack.Stock]))
		s.fill(stack, height)
		if !s.keepsStocks {
			s.cheapen(&stack.Pattern, height)
		}
		s.settle(stack, reserved)
	}
	if len(s.chosen) > 1 {
		stack := &s.stacks[s.chosen[0]]
		s.put(stack, -1)
		s.settle(stack, 0)
	}
}

// affordable returns how many objects at a price the rest of the budget buys.
func (s *shortage) affordable(price int) int {
	if price == 0 {
		return problem.Unlimited
	}
	return (s.budget - s.material) / price
}

// restock may move a stack that is counted out to another stock, with its pieces if they fit there.
func (s *shortage) restock(stack *problem.Lot) {
	if len(s.problem.Usable) == 1 || s.keepsStocks || s.left[stack.Stock] > 0 && !s.chance(otherStockChance) {
		return
	}
	if stock, ok := s.anyStock(); ok {
		if stack.Stock = stock; !s.problem.Fits(stack.Pattern) {
			stack.Runs = stack.Runs[:0]
		}
		s.steps += 10 + 2*int64(len(stack.Runs))
	}
}

// strip leaves a few of a stack's pieces, or none, and counts them in without its objects.
func (s *shortage) strip(stack *problem.Lot, partial bool) {
	if !partial {
		stack.Runs = stack.Runs[:0]
		return
	}
	s.thin(&stack.Pattern)
	for _, run := range stack.Runs {
		s.deliver(run.Item, stack.Objects*int(run.Count))
	}
}

// someHeight returns a height near the old one, or one that would finish a missing item.
func (s *shortage) someHeight(old int) int {
	c := s.problem.Capacity
	if len(s.short.items) == 0 || s.chance(nearHeightChance) {
		return min(max(1, old+s.random.IntN(3+old/8)-1-old/16), c)
	}
	return min(s.finishingHeight(s.anyShort()), c)
}

// fill adds to a stack that is counted out the pieces that are worth most at the height.
func (s *shortage) fill(stack *problem.Lot, height int) {
	stack.Objects = height
	for r := range stack.Runs {
		run := &stack.Runs[r]
		run.Count = min(run.Count, int32(s.wanted(run.Item, height)))
		s.deliver(run.Item, height*int(run.Count))
	}
	stack.Compact()
	s.bids = s.bids[:0]
	for _, i := range s.short.items {
		copies, value := s.wanted(i, height), s.weights[i]*(1+bidNoise*s.random.Float64())
		last := min(height, s.missing[i]-(copies-1)*height)
		if last < height {
			if copies > 1 {
				s.bids = append(s.bids, pricing.Bid{Item: i, Copies: int32(copies - 1), Value: value * float64(height)})
			}
			copies = min(copies, 1)
		}
		s.bids = append(s.bids, pricing.Bid{Item: i, Copies: int32(copies), Value: value*float64(last) - s.nu*float64(height-last)})
	}
	s.steps += 30 + 6*int64(len(s.short.items))
	for _, run := range stack.Runs {
		s.deliver(run.Item, -height*int(run.Count))
	}
	s.pricer.Fill(s.bids, &stack.Pattern)
}

// tallest lists in s.held the items of a stack that is counted out, and returns its greatest height.
func (s *shortage) tallest(stack *problem.Lot) (tallest int) {
	s.held, tallest = s.tally.Of(stack.Pattern), min(s.problem.Capacity, s.left[stack.Stock])
	if s.limited {
		for _, h := range s.held {
			item := &s.problem.Items[h.Item]
			tallest = min(tallest, (s.missing[h.Item]+item.Most-item.Demand)/h.Copies)
		}
	}
	return max(tallest, 0)
}

// settle counts a stack in at the height that costs least, with some material reserved for others.
func (s *shortage) settle(stack *problem.Lot, reserved int) {
	low, high, price := 0, s.tallest(stack), s.problem.Stocks[stack.Stock].Price
	// The cost is convex in the height: find the last object that pays, near the old height first.
	for probe, first := min(max(stack.Objects, 1), high), true; low < high; first = false {
		gain := 0.0
		for _, h := range s.held {
			gain += s.weights[h.Item] * float64(min(max(s.missing[h.Item]-h.Copies*(probe-1), 0), h.Copies))
		}
		s.steps += 2 + int64(len(s.held))
		excess := min(s.material+reserved+probe*price-s.budget, price)
		pays := gain > 0 && (excess <= 0 || gain > s.mu*s.problem.Objects(excess))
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
