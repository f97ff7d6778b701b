package problem

// Holding is the copies of one item in a pattern, over all its runs.
type Holding struct {
	Item   int32
	Copies int
}

// Tally counts the items of patterns without allocating.
type Tally struct {
	counts []int // zero between uses
	held   []Holding
}

// NewTally returns a tally for so many items.
func NewTally(items int) Tally { return Tally{counts: make([]int, items)} }

// Of lists a pattern's items. The list is the caller's until the next call.
func (t *Tally) Of(pattern Pattern) []Holding {
	t.held = t.held[:0]
	for _, run := range pattern.Runs {
		t.counts[run.Item] += int(run.Count)
	}
	for _, run := range pattern.Runs {
		if copies := t.counts[run.Item]; copies > 0 {
			t.held, t.counts[run.Item] = append(t.held, Holding{run.Item, copies}), 0
		}
	}
	return t.held
}
