package builtin

import (
	"cmp"
	"slices"

	"sawfront/solve/internal/problem"
)

// tightPattern is a pattern of a bar, with the length that it wastes.
type tightPattern struct {
	problem.Pattern
	waste int64
}

// tightLister lists the least wasteful patterns of a problem with one stock of bars.
type tightLister struct {
	problem  *problem.Problem
	items    []int32 // the longest first
	runs     []problem.Run
	found    []tightPattern
	most     int
	maxWaste int64 // falls as the list fills
	steps    int64
}

// listTight returns up to the given number of patterns within a waste, the tightest first, and the steps that it took.
// It returns none where so many pieces share a bar that they cannot be listed.
func listTight(p *problem.Problem, most int, maxWaste int64) ([]tightPattern, int64) {
	l := tightLister{problem: p, most: most, maxWaste: maxWaste}
	for i := range p.Items {
		l.items = append(l.items, int32(i))
	}
	slices.SortStableFunc(l.items, func(a, b int32) int { return cmp.Compare(p.Items[b].Length, p.Items[a].Length) })
	if l.extend(l.items, p.Stocks[p.Usable[0]].Length); l.steps > listingSteps {
		return nil, l.steps
	}
	l.trim()
	return l.found, l.steps
}

// extend adds some of the items to the runs in every way.
func (l *tightLister) extend(items []int32, room int64) {
	if room <= l.maxWaste && len(l.runs) > 0 {
		l.found = append(l.found, tightPattern{problem.Pattern{Runs: slices.Clone(l.runs), Stock: l.problem.Usable[0]}, room})
		if l.steps += 40; len(l.found) > 2*l.most {
			l.trim()
		}
	}
	shortest := l.problem.Items[l.items[len(l.items)-1]].Length
	for n, i := range items {
		item := &l.problem.Items[i]
		if l.steps++; l.steps > listingSteps {
			return
		}
		for count, left := 1, room-item.Length; left >= 0 && count <= item.Demand; count, left = count+1, left-item.Length {
			if l.steps++; left <= l.maxWaste || left >= shortest {
				l.runs = append(l.runs, problem.Run{Item: i, Count: int32(count)})
				l.extend(items[n+1:], left)
				l.runs = l.runs[:len(l.runs)-1]
			}
		}
	}
}

// trim keeps the tightest patterns. Their keys decide among equals, so that no item is favoured.
func (l *tightLister) trim() {
	slices.SortFunc(l.found, func(a, b tightPattern) int {
		return cmp.Or(cmp.Compare(a.waste, b.waste), cmp.Compare(a.Key(), b.Key()))
	})
	if len(l.found) > l.most {
		l.found = l.found[:l.most]
		l.maxWaste = l.found[l.most-1].waste
	}
}
