package builtin

import "sawfront/solve/internal/problem"

// holding is the copies of one item in a pattern, over all its runs.
type holding struct {
	item   int32
	copies int
}

// tally counts the items of patterns without allocating.
type tally struct {
	counts []int // zero between uses
	held   []holding
}

func newTally(items int) tally { return tally{counts: make([]int, items)} }

// of lists a pattern's items. The list is valid until the next call.
func (t *tally) of(pattern problem.Pattern) []holding {
	t.held = t.held[:0]
	for _, run := range pattern.Runs {
		t.counts[run.Item] += int(run.Count)
	}
	for _, run := range pattern.Runs {
		if copies := t.counts[run.Item]; copies > 0 {
			t.held, t.counts[run.Item] = append(t.held, holding{run.Item, copies}), 0
		}
	}
	return t.held
}
