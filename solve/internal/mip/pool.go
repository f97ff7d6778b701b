package mip

import (
	"slices"

	"sawfront/solve/internal/problem"
)

// column is a pattern as the model sees it.
type column struct {
	problem.Pattern
	held []problem.Holding
	// mostObjects meet the demand of each of its items on their own, or are all on hand, so no plan needs more.
	mostObjects int
}

// pool is a list of patterns, no two with the same stock and counts.
type pool struct {
	problem *problem.Problem
	columns []column
	index   map[problem.Key]int
	tally   problem.Tally
}

func newPool(p *problem.Problem, patterns []problem.Pattern) *pool {
	pl := &pool{problem: p, index: map[problem.Key]int{}, tally: problem.NewTally(len(p.Items))}
	for _, pattern := range patterns {
		pl.add(pattern)
	}
	return pl
}

// add keeps a pattern that is new. It must not be changed afterwards.
func (pl *pool) add(pattern problem.Pattern) {
	key := pattern.Key()
	if _, known := pl.index[key]; known || len(pattern.Runs) == 0 {
		return
	}
	c := column{Pattern: pattern, held: slices.Clone(pl.tally.Of(pattern))}
	for _, h := range c.held {
		c.mostObjects = max(c.mostObjects, (pl.problem.Items[h.Item].Demand+h.Copies-1)/h.Copies)
	}
	c.mostObjects = min(c.mostObjects, pl.problem.Stocks[c.Stock].Count)
	pl.index[key], pl.columns = len(pl.columns), append(pl.columns, c)
}

func (pl *pool) addPlan(lots []problem.Lot) {
	for _, lot := range lots {
		pl.add(lot.Pattern)
	}
}
