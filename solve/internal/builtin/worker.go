package builtin

import (
	"math"
	"math/rand/v2"

	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/plan"
)

// worker is one thread of the search.
type worker struct {
	briefing
	findings findings

	id      int
	problem *problem.Problem
	archive *archive.Archive // only to make entries
	pricer  pricing.Pricer
	random  *rand.Rand

	arrive  chan *worker
	resume  chan struct{}
	stopped <-chan struct{}
	done    bool
	steps   int64 // its own; see work
	meeting int64 // the work at which it next meets the engine

	greedy   *greedy
	shortage *shortage
	diver    *diver
	prover   *prover // on the first worker only
	searches bandit
	gain     float64 // of the search in hand
	corners  []plan.Point
}

func newWorker(e *Engine, id int) *worker {
	w := &worker{
		briefing: e.briefing, id: id, problem: e.problem, archive: e.archive,
		pricer: pricing.New(e.problem), random: rand.New(rand.NewPCG(e.config.Seed, uint64(id))),
		arrive: e.arrived, resume: make(chan struct{}, 1), stopped: e.stopped,
	}
	if e.config.Effort > 0 {
		w.arrive = make(chan *worker)
	}
	if e.config.Static {
		w.pricer = pricing.NewList(e.problem, e.pool)
	}
	w.greedy, w.shortage, w.diver = newGreedy(w), newShortage(w), newDiver(w)
	if id == 0 {
		w.prover = newProver(w, e.config)
	}
	return w
}

// work is the worker's clock. It counts steps rather than time, so that a run can be repeated.
func (w *worker) work() int64 {
	work := w.steps + w.pricer.Work() + w.diver.relaxation.Work()
	if w.prover != nil {
		work += w.prover.work()
	}
	return work
}

// alive meets the engine if that is due, and reports whether to go on.
// Every loop of a search asks it.
func (w *worker) alive() bool {
	if w.work() >= w.meeting && !w.done {
		w.meet()
	}
	return !w.done
}

func (w *worker) meet() {
	select {
	case w.arrive <- w:
		<-w.resume
	case <-w.stopped:
		w.done = true
	}
	w.meeting = max(w.meeting+quantum, w.work()-mostArrears)
}

// mostArrears is how far one long step may put a worker's meetings behind its work.
const mostArrears = 50 * quantum

var tOnly = tune("only", -1)

func (w *worker) run() {
	w.meet()
	w.greedy.open()
	searches := [...]func(aim){w.greedy.search, w.shortage.search, w.diver.search}
	for w.alive() {
		if w.prover != nil && w.prover.due() {
			w.prover.advance()
			continue
		}
		aim, ok := w.chooseAim()
		if !ok {
			w.steps += quantum
			continue
		}
		choice, before := w.searches.choose(), w.work()
		if tOnly >= 0 {
			choice = int(tOnly)
		}
		w.gain = 0
		searches[choice](aim)
		w.steps += 200 + 4*int64(len(w.front))
		w.searches.record(choice, w.gain, w.work()-before)
	}
}

// aim is a task for a search: from a known plan, reach a point within the target.
type aim struct {
	target plan.Point
	from   *archive.Entry
	lambda float64 // the objects that one cycle is worth near the target
}

var tEnds = tune("ends", 0.1)
var tFar = tune("far", 0.15)

func (w *worker) chooseAim() (aim, bool) {
	w.corners = w.targets(w.corners[:0])
	if len(w.corners) == 0 {
		return aim{}, false
	}
	target := w.corners[w.random.IntN(len(w.corners))]
	switch u := w.random.Float64(); {
	case u < tEnds:
		target = w.corners[0]
	case u < 2*tEnds:
		target = w.corners[len(w.corners)-1]
	}
	// The plans on either side of the target: one has too many objects, the other too many cycles.
	left := w.front.Within(target.Cycles)
	j := left + w.random.IntN(2)
	for w.chance(tFar) {
		j += 2*w.random.IntN(2) - 1
	}
	from := w.front[min(max(j, 0), len(w.front)-1)]
	return aim{target, from, w.slope(left)}, true
}

// slope estimates the objects that a cycle is worth between entries j and j+1.
func (w *worker) slope(j int) float64 {
	c, last := float64(w.problem.Capacity), len(w.front)-1
	switch {
	case j < 0:
		return 2 * c
	case last == 0:
		return 0.5
	}
	a, b := w.front[max(min(j, last-1)-1, 0)], w.front[min(j+2, last)]
	slope := float64(a.Objects-b.Objects) / float64(b.Cycles-a.Cycles)
	if j == last {
		return min(slope, 1) / 2
	}
	return slope
}

func (w *worker) chance(p float64) bool { return w.random.Float64() < p }

// around returns a factor between 1/spread and spread, uniform on a log scale.
func (w *worker) around(spread float64) float64 {
	return math.Pow(spread, 2*w.random.Float64()-1)
}

// offer hands in a plan that meets the demand, if it is as good as any known.
func (w *worker) offer(lots []problem.Lot) {
	if dominated(w.front, w.problem.Point(lots)) {
		return
	}
	entry := w.archive.Entry(lots)
	w.steps += 100 * int64(len(lots))
	if !w.front.Covers(entry.Point) {
		w.gain++
	}
	w.front = adopt(w.front, entry)
	w.findings.entries = append(w.findings.entries, entry)
}
