// Package fewcycles decides exactly whether a plan of a few cycles exists. That end of the front is
// where the linear relaxation is weakest, since it may mix many stacks in small fractions.
//
// Raising or splitting a stack never spoils a plan. So if there is one within n cycles and some material, there is one
// of n stacks of which none can be raised within that material and the stock on hand, or one of fewer single objects.
// The search gives each stack a stock, splits boxes of their heights, and drops a box if the items cannot be placed
// even on its tallest stacks (placement.go).
//
// Under a limit on surplus, raising a stack can spoil a plan. All heights within the material are then searched, and a box
// is also dropped if its lowest stacks would make too many pieces.
package fewcycles

import (
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// The largest numbers of cycles and of usable stocks that the search takes on.
const (
	Most       = 12
	MostStocks = 12
)

// Verdict is the outcome of a search.
type Verdict int

// The verdicts.
const (
	Refuted   Verdict = iota // no plan exists
	Found                    // one does
	Undecided                // the steps ran out
)

// Search is not safe for concurrent use.
type Search struct {
	placement
	material int
	tallest  int // of any stack
	alive    func() bool
}

// New returns a search whose pricer knows all patterns. The values say what a piece of each item is
// worth; any above zero will do, and the prices of the relaxation prune best.
func New(p *problem.Problem, pricer pricing.Pricer, values []float64) *Search {
	return &Search{placement: newPlacement(p, pricer, values)}
}

// Work returns the steps taken so far, without the pricer's.
func (s *Search) Work() int64 { return s.work }

// Decide looks for a plan within a corner of at most Most cycles, for about the given steps, and
// for as long as alive agrees.
func (s *Search) Decide(corner problem.Point, steps int64, alive func() bool) (Verdict, []problem.Lot) {
	s.material, s.alive, s.limit, s.tallest = corner.Material, alive, s.clock()+steps, 0
	for _, item := range s.problem.Items {
		s.tallest = max(s.tallest, min(item.Demand, s.problem.Capacity))
	}
	verdict := Refuted
	for s.stacks = corner.Cycles; s.stacks > 0; s.stacks, s.tallest = s.stacks-1, 1 {
		if verdict = s.chooseStocks(0, len(s.problem.Usable)); verdict != Refuted || s.oneMoreIsAffordable() {
			break
		}
	}
	if verdict != Found {
		return verdict, nil
	}
	lots := slices.Clone(s.lots[:s.stacks])
	for j := range lots {
		lots[j].Pattern = lots[j].Clone()
	}
	return Found, lots
}

// oneMoreIsAffordable reports whether every plan of fewer single objects grows, by empty ones, into a plan just refuted.
func (s *Search) oneMoreIsAffordable() bool {
	plenty := func(stock int32) bool { return s.problem.Stocks[stock].Count >= s.stacks }
	return s.stacks*s.problem.Dearest() <= s.material && slices.ContainsFunc(s.problem.Usable, plenty)
}

// chooseStocks gives the stacks from the given one on a stock among the first few usable ones, the dearest first.
func (s *Search) chooseStocks(stack, among int) Verdict {
	if stack == s.stacks {
		var all box
		for j := range s.stacks {
			all.low[j], all.high[j] = 1, s.tallest
			for k := range measures {
				all.prices[j][k] = 1
			}
		}
		return s.explore(all)
	}
	if stack > 0 && s.clock() > s.limit {
		return Undecided
	}
	for n, stock := range slices.Backward(s.problem.Usable[:among]) {
		if count := s.problem.Stocks[stock].Count; stack >= count && s.stocks[stack-count] == stock {
			continue
		}
		s.stocks[stack] = stock
		if verdict := s.chooseStocks(stack+1, n+1); verdict != Refuted {
			return verdict
		}
	}
	return Refuted
}

// box is a range for each height, with the prices that came nearest to refuting its parent.
type box struct {
	low, high heights
	prices    prices
}

type heights [Most]int

// boxSteps is the work for placing items in a box that can still be split instead.
const boxSteps = 1500

func (s *Search) explore(b box) Verdict {
	if s.spare(&b.low) < 0 || !s.tighten(&b) || !s.roomy(&b) {
		return Refuted
	}
	if s.clock() > s.limit || !s.alive() {
		return Undecided
	}
	if b.low == b.high {
		return s.place(&b, s.limit-s.clock(), s.alive)
	}
	if s.place(&b, boxSteps, nil) == Refuted {
		return Refuted
	}
	// Low stacks count for more than their height says: they decide how many pieces an item needs.
	widest, width, mean := 0, 0.0, min(int(s.problem.Objects(s.material))/s.stacks, s.tallest)
	for j := range s.stacks {
		if w := float64(b.high[j]-b.low[j]) / float64(b.high[j]+mean); w > width {
			widest, width = j, w
		}
	}
	lower, upper := b, b
	lower.high[widest] = (b.low[widest] + b.high[widest]) / 2
	upper.low[widest] = lower.high[widest] + 1
	if verdict := s.explore(upper); verdict != Refuted {
		return verdict
	}
	return s.explore(lower)
}

// tighten shrinks a box to the heights that fall within each stock, can be afforded and cannot be raised.
// It reports whether there are any.
func (s *Search) tighten(b *box) bool {
	for before := (box{}); before.low != b.low || before.high != b.high; {
		before = *b
		highest, lowest := s.raised(&before.low), s.raised(&before.high)
		for j := range s.stacks {
			if b.high[j] = min(b.high[j], highest[j]); !s.problem.Limited() {
				b.low[j] = max(b.low[j], lowest[j])
			}
		}
		for j := 1; j < s.stacks; j++ {
			if s.stocks[j] == s.stocks[j-1] {
				b.high[j] = min(b.high[j], b.high[j-1])
			}
			if k := s.stacks - j; s.stocks[k] == s.stocks[k-1] {
				b.low[k-1] = max(b.low[k-1], b.low[k])
			}
		}
		s.work += 4 * int64(s.stacks)
		for j := range s.stacks {
			if b.low[j] > b.high[j] {
				return false
			}
		}
	}
	return true
}

// raised returns how tall each stack can be beside the others at the given heights.
func (s *Search) raised(others *heights) (tallest heights) {
	spare := s.spare(others)
	for j, own := range s.stocks[:s.stacks] {
		stock := &s.problem.Stocks[own]
		left := stock.Count
		for k := 0; k < s.stacks && stock.Limited(); k++ {
			if k != j && s.stocks[k] == own {
				left -= others[k]
			}
		}
		if tallest[j] = min(s.tallest, left); stock.Price > 0 {
			tallest[j] = min(tallest[j], (spare+others[j]*stock.Price)/stock.Price)
		}
	}
	return tallest
}

// spare returns the material that stacks of some heights leave, which may be less than none.
func (s *Search) spare(h *heights) int {
	spare := s.material
	for j, stock := range s.stocks[:s.stacks] {
		spare -= h[j] * s.problem.Stocks[stock].Price
	}
	return spare
}

// roomy reports whether the material buys room for the whole demand by each measure, if stacks could be raised
// from their lowest heights by fractions, the best bargains first.
func (s *Search) roomy(b *box) bool {
	for k := range measures {
		spare, room := float64(s.spare(&b.low)), 0.0
		for _, stock := range s.bargains[k] {
			price := float64(s.problem.Stocks[stock].Price)
			for j := range s.stacks {
				if more := float64(b.high[j] - b.low[j]); s.stocks[j] == stock {
					if price > 0 {
						more = min(more, spare/price)
					}
					spare, room = spare-more*price, room+(float64(b.low[j])+more)*s.room[stock][k]
				}
			}
		}
		if room*(1+margin) < s.demand[k] {
			return false
		}
	}
	return true
}
