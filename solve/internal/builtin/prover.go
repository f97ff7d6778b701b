package builtin

import (
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
)

// prover raises the bounds. It solves the relaxation for material alone, then for cycles alone, then
// for one λ after another; each gives a line under the front. The first two also give the items'
// values, and a dive for each end of the front.
type prover struct {
	*worker
	material *relax.Relaxation
	cycles   *relax.Relaxation // for every cost in which cycles count

	cost    relax.Cost // of the line in hand
	solving bool
	least   float64 // the best bound for it so far
	lines   int     // finished
	hull    hull
	spent   int64
	exact   pricing.Pricer
}

func newProver(w *worker) *prover {
	exact := pricing.New(w.problem) // over all patterns, also when plans may use only static ones
	p := &prover{worker: w, exact: exact, material: relax.New(w.problem, exact), cycles: relax.New(w.problem, exact)}
	w.clocks = append(w.clocks, exact, p.material, p.cycles)
	return p
}

// due reports whether the prover is owed time. The first line comes before nearly all else.
func (p *prover) due() bool {
	share := lineShare
	if p.lines == 0 {
		share = firstLineShare
	}
	return float64(p.spent) <= share*float64(p.work())
}

func (p *prover) busy() bool { return p.lines == 0 }

func (p *prover) advance() {
	began := p.work()
	defer func() { p.spent += p.work() - began }()
	if !p.solving && !p.nextLine() {
		p.spent += turn
		return
	}
	r := p.cycles
	if p.cost.Cycle == 0 {
		r = p.material
	}
	priced := r.Priced()
	p.solving = !p.converge(r, began+turn)
	p.findings.priced += r.Priced() - priced
	if p.solving || p.done {
		return
	}
	if p.lines++; r == p.material {
		p.publishValues()
	} else {
		p.hull.reach(r.Totals())
	}
	if p.lines <= 2 {
		p.diver.follow(r, p.cost)
	}
}

func (p *prover) publishValues() {
	p.findings.values = valuesFrom(p.problem, p.material.Price, p.material.StockPrice)
	p.findings.firstLine = p.material.Work() + p.exact.Work()
	p.findings.patterns = p.material.Promising(nil, 1-inheritable)
}

// nextLine chooses a cost, and reports false if no line would add anything.
func (p *prover) nextLine() bool {
	switch p.lines {
	case 0:
		p.cost = costAt(p.problem, 0)
		p.start(p.material)
	case 1:
		p.cost = relax.Cost{Cycle: 1}
		p.start(p.cycles)
	default:
		slope, ok := p.hull.nextSlope(p.front.Points(), p.bounds, steepestSlope*float64(p.problem.Capacity)*p.problem.Standard)
		if !ok {
			return false
		}
		p.cost = costAt(p.problem, slope/p.problem.Standard)
		p.cycles.SetCost(p.cost)
		p.seed(p.cycles)
	}
	p.least = 0
	return true
}

func (p *prover) start(r *relax.Relaxation) {
	r.Reset(demands(p.problem), p.problem.Left(nil, nil), p.cost)
	for _, pattern := range p.material.Promising(nil, 0) {
		r.Consider(pattern)
	}
	p.seed(r)
}

// seed adds the cycles of the best known plan for the cost.
func (p *prover) seed(r *relax.Relaxation) {
	best := p.front[0]
	for _, entry := range p.front {
		if p.cost.Of(entry.Point) < p.cost.Of(best.Point) {
			best = entry
		}
	}
	for _, lot := range best.Lots {
		r.Add(relax.Column{Pattern: lot.Pattern, Height: lot.Objects})
		r.Consider(lot.Pattern)
	}
}

// converge generates columns until the line is nearly as high as it can be, and reports false if
// the given work is reached first.
func (p *prover) converge(r *relax.Relaxation, until int64) bool {
	tolerance := 0.0
	if p.cost.Cycle > 0 && p.cost.Material > 0 {
		tolerance = lineTolerance
	}
	for p.work() < until && p.optimise(r) {
		if p.settled(r.Objective()) {
			return true
		}
		if r.Generate() > 1+tolerance {
			continue
		}
		certificate := r.Certify(exactSteps, tolerance/2, p.alive)
		if certificate.Least > p.least {
			p.least = certificate.Least
			p.findings.lines = append(p.findings.lines, certificate.Line)
		}
		if certificate.Yield <= 1+tolerance {
			return p.optimise(r)
		}
	}
	return false
}

// settled reports whether more columns for a relaxation of this value could not matter.
func (p *prover) settled(value float64) bool {
	switch {
	case p.cost.Material == 0:
		return value <= float64(p.bounds[0].Cycles)
	case p.cost.Cycle == 0:
		return value <= max(p.problem.Objects(p.bounds.Ideal().Material)-roundingRoom, whole)
	default:
		cuts := func(step problem.Point) bool { return p.cost.Of(step) < value }
		return value <= p.least*(1+lineTolerance) || !slices.ContainsFunc(p.bounds, cuts)
	}
}
