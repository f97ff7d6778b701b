package solve

import "sync"

// progress is what a run has done so far, beside its front. It is safe for concurrent use.
type progress struct {
	mu     sync.Mutex
	counts counts
}

type counts struct {
	status                                     string
	subproblems, iterations, timedOut, columns int
}

func (p *progress) update(change func(*counts)) {
	p.mu.Lock()
	defer p.mu.Unlock()
	change(&p.counts)
}

func (p *progress) read() counts {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.counts
}

// begin counts a subproblem, and names it as the one in hand.
func (p *progress) begin(name string) {
	p.update(func(c *counts) { c.status, c.subproblems = name, c.subproblems+1 })
}

func (p *progress) iterate() { p.update(func(c *counts) { c.iterations++ }) }

func (p *progress) setColumns(columns int) { p.update(func(c *counts) { c.columns = columns }) }
