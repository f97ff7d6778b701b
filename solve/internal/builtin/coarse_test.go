package builtin

import (
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
)

func TestLinesFromClassesOfItemsLieUnderTheTrueFront(t *testing.T) {
	lines, tight := 0, 0
	for seed := range oracle.Seeds(300) {
		in := []func(int) instances.Instance{oracle.Instance, oracle.Racked, oracle.ThreeStages}[seed%3](seed)
		p := problem.New(in)
		truth := p.FoldBounds(oracle.Front(in))
		if len(truth) == 0 {
			continue
		}
		w := newWorker(archive.New(p, time.Now()), p, nil, 0, 0)
		w.bounds, w.checkIn = problem.Bounds{{}}, func() bool { return true }
		prover := newCoarseProver(w, 1+seed/6%4)
		for prover.busy() {
			prover.advance()
		}
		for _, line := range w.findings.lines {
			for _, point := range truth {
				if line.Of(point) < line.Least {
					t.Fatalf("%s: %v lies under %+v", in.Name, point, line)
				}
			}
			if line.Cycle == 0 {
				if lines++; line.Least > 0.75*line.Of(truth[len(truth)-1]) {
					tight++
				}
			}
		}
	}
	if tight <= lines/2 {
		t.Errorf("of %d lines for material alone, only %d come within a quarter of the least", lines, tight)
	}
}
