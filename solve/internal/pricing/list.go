package pricing

import (
	"slices"

	"sawfront/solve/internal/problem"
)

// list prices over a fixed set of patterns, from which pieces may be left out. Each may go on any stock that holds it.
type list struct {
	problem    *problem.Problem
	patterns   []problem.Pattern
	footprints []problem.Size
	firstBid   []int32 // for each item, one more than the index of its first bid
	kept       []int32 // for each item, the pieces that must stay
	taken      []int32
	work       int64
	trial      problem.Pattern
	best       problem.Pattern
}

// NewList returns a pricer for static columns. Its upper bounds hold for these patterns only.
// An item's bids must be next to each other.
func NewList(p *problem.Problem, patterns []problem.Pattern) Pricer {
	m := len(p.Items)
	l := &list{problem: p, patterns: patterns, firstBid: make([]int32, m), kept: make([]int32, m), taken: make([]int32, m)}
	for _, pattern := range patterns {
		l.footprints = append(l.footprints, p.Footprint(pattern))
	}
	return l
}

func (l *list) Work() int64 { return l.work }

func (l *list) Best(bids []Bid, _ int, pattern *problem.Pattern) (value, upper float64) {
	pattern.Runs = pattern.Runs[:0]
	value = l.Fill(bids, pattern)
	return value, value
}

func (l *list) Pack(bids []Bid, _ int, pattern *problem.Pattern) Packing {
	return pack(bids, pattern, func(float64) float64 {
		_, upper := l.Best(bids, 0, pattern)
		return upper
	})
}

func (l *list) Fill(bids []Bid, pattern *problem.Pattern) (best float64) {
	for b, bid := range slices.Backward(bids) {
		l.firstBid[bid.Item] = int32(b) + 1
	}
	var keep int32
	for _, run := range pattern.Runs {
		l.kept[run.Item] += run.Count
		keep += run.Count
	}
	for j, candidate := range l.patterns {
		if !l.problem.Stocks[pattern.Stock].Holds(l.footprints[j]) {
			continue
		}
		if value, kept := l.trim(bids, candidate); kept == keep && value > best {
			best = value
			l.best.Set(l.trial)
		}
	}
	for _, bid := range bids {
		l.firstBid[bid.Item] = 0
	}
	for _, run := range pattern.Runs {
		l.kept[run.Item] = 0
	}
	if best > 0 {
		l.best.Stock = pattern.Stock
		pattern.Set(l.best)
	}
	return best
}

// trim leaves in l.trial the pieces of a candidate that are kept or bid for.
func (l *list) trim(bids []Bid, candidate problem.Pattern) (value float64, kept int32) {
	l.trial.Runs, l.trial.Way = l.trial.Runs[:0], candidate.Way
	for _, run := range candidate.Runs {
		// The run's pieces are the item's numbers from to end; the kept ones come first, then each bid's.
		from := l.taken[run.Item]
		end, covered := from+run.Count, l.kept[run.Item]
		kept += max(0, min(end, covered)-from)
		for b := int(l.firstBid[run.Item]) - 1; b >= 0 && b < len(bids) && bids[b].Item == run.Item; b++ {
			value += bids[b].Value * float64(max(0, min(end, covered+bids[b].Copies)-max(from, covered)))
			covered += bids[b].Copies
		}
		if run.Count = min(end, covered) - from; run.Count > 0 {
			l.taken[run.Item] += run.Count
			l.trial.Runs = append(l.trial.Runs, run)
		}
	}
	for _, run := range l.trial.Runs {
		l.taken[run.Item] = 0
	}
	l.work += 2 * int64(len(candidate.Runs))
	return value, kept
}
