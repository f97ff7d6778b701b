// Package fewcycles decides exactly whether a plan of a few cycles exists. That end of the front is
// where the linear relaxation is weakest, since it may mix many stacks in small fractions.
//
// Raising or splitting a stack never spoils a plan. So if there is one within n cycles and X objects,
// there is one with n heights h₁ ≥ … ≥ hₙ ≥ 1 that add up to X. The search splits boxes of such
// heights, and drops a box if the items cannot be placed even on its tallest stacks (placement.go).
// A limit on surplus is ignored, which keeps every refutation valid.
package fewcycles

import (
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// Most is the largest number of cycles that the search takes on.
const Most = 8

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
	objects int
	alive   func() bool
}

// New returns a search whose pricer knows all patterns. The values say what a piece of each item is
// worth; any will do, and the prices of the relaxation prune best.
func New(p *problem.Problem, pricer pricing.Pricer, values []float64) *Search {
	return &Search{placement: newPlacement(p, pricer, values)}
}

// Work returns the steps taken so far, without the pricer's.
func (s *Search) Work() int64 { return s.work }

// Decide looks for a plan within a corner of at most Most cycles, for about the given steps, and
// for as long as alive agrees.
func (s *Search) Decide(corner plan.Point, steps int64, alive func() bool) (Verdict, []problem.Lot) {
	tallest := 0
	for _, item := range s.problem.Items {
		tallest = max(tallest, min(item.Demand, s.problem.Capacity))
	}
	s.stacks = min(corner.Cycles, corner.Objects)
	s.objects, s.alive, s.limit = min(corner.Objects, s.stacks*tallest), alive, s.clock()+steps
	var all box
	for j := range s.stacks {
		all.low[j], all.high[j] = 1, tallest
		for k := range measures {
			all.prices[j][k] = 1
		}
	}
	if verdict := s.explore(all); verdict != Found {
		return verdict, nil
	}
	lots := slices.Clone(s.lots[:s.stacks])
	for j := range lots {
		lots[j].Pattern = lots[j].Clone()
	}
	return Found, lots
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
	if !s.tighten(&b) {
		return Refuted
	}
	if s.clock() > s.limit || !s.alive() {
		return Undecided
	}
	if b.low == b.high {
		return s.place(b.high, &b.prices, s.limit-s.clock(), s.alive)
	}
	if s.place(b.high, &b.prices, boxSteps, nil) == Refuted {
		return Refuted
	}
	// Low stacks count for more than their height says: they decide how many pieces an item needs.
	widest, width := 0, 0.0
	for j := range s.stacks {
		if w := float64(b.high[j]-b.low[j]) / float64(b.high[j]+s.objects/s.stacks); w > width {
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

// tighten shrinks a box to its falling heights of the right sum, and reports whether there are any.
func (s *Search) tighten(b *box) bool {
	for before := (box{}); before.low != b.low || before.high != b.high; {
		before = *b
		least, most := 0, 0
		for j := range s.stacks {
			least, most = least+b.low[j], most+b.high[j]
		}
		for j := range s.stacks {
			b.low[j], b.high[j] = max(b.low[j], s.objects-most+b.high[j]), min(b.high[j], s.objects-least+b.low[j])
		}
		for j := 1; j < s.stacks; j++ {
			k := s.stacks - j
			b.high[j], b.low[k-1] = min(b.high[j], b.high[j-1]), max(b.low[k-1], b.low[k])
		}
		for j := range s.stacks {
			if b.low[j] > b.high[j] {
				return false
			}
		}
		s.work += 4 * int64(s.stacks)
	}
	return s.stacks > 0
}
