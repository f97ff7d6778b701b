package mip

import (
	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// mostHeights is the capacity up to which a column for each stack height pays.
// Beyond it the program grows faster than it tightens.
const mostHeights = 8

// addStacks writes the model another way, with a column for the cycles that cut pattern a in a stack
// of k objects. One stack lower than c is enough for each pattern. The rows x ≤ c·y fall away, and
// with rᵢ the height of the last of the ⌈dᵢ/c⌉ stacks that item i would need on its own, the row in
// cycles sharpens by mixed-integer rounding to
//
//	Σ aᵢ · min(k, rᵢ)/rᵢ · z ≥ ⌈dᵢ/c⌉
func (m model) addStacks(pl *pool) (units []problem.Lot) {
	items, capacity := m.job.Problem.Items, m.job.Problem.Capacity
	for _, c := range pl.columns {
		for height := 1; height <= min(capacity, c.mostObjects); height++ {
			column := highs.Column{Upper: 1, Integer: true, Entries: m.entries(c, float64(height), 1)}
			if height == capacity {
				column.Upper = float64(c.mostObjects / capacity)
			}
			for n, entry := range column.Entries {
				if i := entry.Row - len(items); i >= 0 && i < len(items) {
					last := items[i].Demand - capacity*(plan.Cycles(items[i].Demand, capacity)-1)
					column.Entries[n].Value *= float64(min(height, last)) / float64(last)
				}
			}
			m.AddColumn(column)
			units = append(units, problem.Lot{Pattern: c.Pattern, Objects: height})
		}
	}
	return units
}
