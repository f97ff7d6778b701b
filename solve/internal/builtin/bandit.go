package builtin

import (
	"math"
)

// move is a search at one size: the number of cycles that it takes out of a plan.
type move struct {
	search func(aim)
	size   float64
	useful func() bool // nil if it always is
	prior  float64     // its weight while nothing gains

	gain, work float64 // recent, both fading
	credit     float64 // work that it is owed
}

// repertoire lists a worker's moves. Small ones gain most at first, and large ones go on gaining.
// The priors were tuned on generated orders: bars favour the shortage search, since they price fast.
func (w *worker) repertoire() bandit {
	byKind := func(bars, panels float64) float64 {
		if w.problem.Panel {
			return panels
		}
		return bars
	}
	shortage := newShortage(w)
	// Where a cycle cuts one object, the last object is all that there is to gain.
	c, items := float64(w.problem.Capacity), float64(len(w.problem.Items))
	moves := bandit{
		{search: w.greedy.search, size: 4, prior: byKind(0.15, 0.15)},
		{search: w.greedy.search, size: 12, prior: byKind(0.13, 0.2)},
		{search: w.greedy.search, size: 40, prior: byKind(0.1, 0.25)},
		{search: w.greedy.search, size: 120, prior: byKind(0.03, 0.06)},
		{search: shortage.search, size: 7, prior: byKind(0.13, 0.12)},
		{search: shortage.search, size: 20, prior: byKind(0.18, 0.09)},
		{search: shortage.search, size: 70, prior: byKind(0.23, 0.05)},
		{search: w.diver.search, size: 15, prior: byKind(0.05, 0.05)},
		{search: w.diver.saveMaterial, size: byKind(120, 40), prior: byKind(0.14, 0.06)},
	}
	if rows(w.problem) <= mostDived {
		moves = append(moves,
			move{search: w.diver.lastObject, prior: byKind(0.2+6/(c*c), 0.1+1/(c*c)), useful: w.diver.lastObjectOpen},
			move{search: w.diver.afresh, prior: byKind(0.12, 0.2), credit: 20 * quantum, useful: w.diver.afreshDue})
	} else { // too large to dive on the whole demand
		moves = append(moves, move{search: w.greedy.afresh, prior: 0.5, credit: 20 * quantum})
		if items > mostDived {
			moves = append(moves, move{search: w.diver.inParts, prior: 0.5, credit: 40 * quantum, useful: w.diver.partsUseful})
		}
	}
	if !w.problem.Panel && !w.static && c > 1 {
		regrouper := newRegrouper(w)
		moves = append(moves,
			move{search: regrouper.search, size: 60, prior: max(0.25, 0.9*min(1, math.Pow(14/items, 4)))},
			move{search: regrouper.lastPlan, size: 70, prior: 0.9, useful: regrouper.lastPlanLags})
		if len(w.problem.Usable) == 1 && items <= mostDived {
			partitioner := newPartitioner(w)
			moves = append(moves, move{search: partitioner.search, prior: 2, useful: partitioner.useful})
		}
	}
	for j := range moves {
		moves[j].credit -= lateStart * moves[j].size
	}
	return moves
}

// bandit shares a worker's time among its moves, in step with what each has gained lately.
type bandit []move

func (b bandit) choose() *move {
	best := &b[0]
	for j := range b {
		if b[j].credit > best.credit && b[j].inPlay() {
			best = &b[j]
		}
	}
	return best
}

// record books a move's work, and the area that it added to the front.
func (b bandit) record(chosen *move, area float64, steps int64) {
	work := float64(steps)
	// The root and the cap keep one lucky move from deciding all that follow.
	chosen.gain += min(100*math.Sqrt(area), 3)
	chosen.work += work
	charged := work
	if area > 0 {
		charged -= refund * work
	}
	chosen.credit -= charged
	fade, claims, priors := memory/(memory+work), 0.0, 0.0
	for j := range b {
		m := &b[j]
		m.gain, m.work = m.gain*fade, m.work*fade
		if m.inPlay() {
			claims, priors = claims+m.claim(), priors+m.prior
		}
	}
	for j := range b {
		if m := &b[j]; m.inPlay() {
			m.credit += charged * (fixedShare*m.prior/priors + (1-fixedShare)*m.claim()/claims)
		}
	}
}

func (m *move) inPlay() bool { return m.useful == nil || m.useful() }

// claim is a move's rate of gain, weighed by its prior. It starts from a small gain for a little work.
func (m *move) claim() float64 { return m.prior * (m.gain + m.prior) / (m.work + m.prior*memory/5) }
