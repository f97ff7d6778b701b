package builtin

import (
	"math"
	"math/rand/v2"
	"slices"

	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
)

// worker is one thread of the search.
type worker struct {
	view
	findings findings

	id        int
	static    bool
	problem   *problem.Problem
	archive   *archive.Archive // only to make entries
	pricer    pricing.Pricer   // over the patterns that plans may use
	random    *rand.Rand
	plentiful []int32 // the usable stocks that are no mere offcuts

	checkIn func() bool // is called after each quantum of work, and says whether to go on
	done    bool
	steps   int64     // its own; see work
	clocks  []clocked // the parts that count their own steps
	meeting int64     // the work at which it next meets the engine

	greedy   *greedy
	diver    *diver
	bounders []bounder
	moves    bandit
	gain     float64 // of the move in hand; see novelty
}

type clocked interface{ Work() int64 }

// bounder raises the bounds, in a share of one worker's time.
type bounder interface {
	due() bool  // it is owed time
	busy() bool // it has a first line to finish
	advance()
}

// newWorker returns a worker whose plans may use any pattern, or else only the static ones.
func newWorker(a *archive.Archive, p *problem.Problem, static []problem.Pattern, seed uint64, id int) *worker {
	w := &worker{id: id, static: static != nil, problem: p, archive: a, pricer: pricing.New(p), random: rand.New(rand.NewPCG(seed, uint64(id)))}
	w.plentiful = slices.DeleteFunc(slices.Clone(p.Usable), func(s int32) bool { return p.Stocks[s].Count < plenty })
	if w.static {
		w.pricer = pricing.NewList(p, static)
	}
	w.clocks = append(w.clocks, w.pricer)
	return w
}

// equip gives a worker its searches, and its part of the work on the bounds.
func (w *worker) equip(threads int) {
	w.greedy, w.diver = newGreedy(w), newDiver(w)
	w.moves = w.repertoire()
	items := len(w.problem.Items)
	switch limited := rows(w.problem) - items; {
	case w.id > 0:
	case items <= mostProven && limited <= 2*sampledOffcuts:
		w.bounders = append(w.bounders, newProver(w))
	case relax.Rows(w.problem, nil, sampleOffcuts(w.problem)) <= coarseItems:
		w.bounders = append(w.bounders, newCoarseProver(w, coarseItems))
	}
	if w.id == threads-1 && items <= mostProven {
		w.bounders = append(w.bounders, newRefuter(w))
	}
}

func (w *worker) search() error {
	w.meet()
	w.greedy.firstPlans()
	for w.alive() {
		if !w.raiseBounds() {
			w.improve()
		}
	}
	return nil
}

// raiseBounds advances a bounder that is due, and reports whether there was one.
func (w *worker) raiseBounds() bool {
	for _, b := range w.bounders {
		if b.due() {
			b.advance()
			return true
		}
	}
	return false
}

// improve makes one move on the front.
func (w *worker) improve() {
	aim, ok := w.chooseAim()
	if !ok {
		w.steps += quantum
		return
	}
	move, before := w.moves.choose(), w.work()
	aim.size, w.gain = max(2, int(move.size*w.around(sizeSpread))), 0
	move.search(aim)
	w.steps += 200 + 4*int64(len(w.front)+len(w.bounds))
	w.moves.record(move, w.gain, w.work()-before)
}

// offer hands in a plan that meets the demand, if it is as good as any known.
func (w *worker) offer(lots []problem.Lot) {
	if dominated(w.front, w.problem.Point(lots)) {
		return
	}
	entry := w.archive.Entry(lots)
	w.steps += 100 * int64(len(lots))
	if !w.front.Covers(entry.Point) {
		w.gain += w.novelty(entry.Point)
	}
	w.front = renew(w.front, entry)
	w.findings.entries = append(w.findings.entries, entry)
}

// work is the worker's clock. It counts steps rather than time, so that a run can be repeated.
func (w *worker) work() int64 {
	work := w.steps
	for _, part := range w.clocks {
		work += part.Work()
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
	w.done = !w.checkIn()
	w.meeting = max(w.meeting+quantum, w.work()-mostLag)
}

func (w *worker) chance(p float64) bool { return w.random.Float64() < p }

// around returns a factor between 1/spread and spread, uniform on a log scale.
func (w *worker) around(spread float64) float64 {
	return math.Pow(spread, 2*w.random.Float64()-1)
}
