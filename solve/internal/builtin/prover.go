package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/relax"
)

// prover raises the bounds. It solves the relaxation for objects alone, then for cycles alone, then
// for one λ after another; each gives a line under the front, and a start for a dive.
type prover struct {
	*worker
	exact   pricing.Pricer // over all patterns, also when plans may use only static ones
	objects *relax.Relaxation
	cycles  *relax.Relaxation // for every cost in which cycles count
	static  bool

	cost     relax.Cost // of the line in hand
	solving  bool
	least    float64 // the best bound for it so far
	lambdas  []float64
	lines    int
	spent    int64
	finished bool
}

// exactSteps is the work of one exact pricing.
const exactSteps = 300_000

// turn is the work after which the prover lets the searches have a go.
const turn = 40 * quantum

var tProver = tune("prover", 0.3)

func newProver(w *worker, config Config) *prover {
	exact := pricing.New(w.problem)
	return &prover{
		worker: w, exact: exact, objects: relax.New(w.problem, exact), cycles: relax.New(w.problem, exact),
		static: config.Static, finished: len(w.problem.Items) > relax.MostRows,
	}
}

func (p *prover) work() int64 { return p.exact.Work() + p.objects.Work() + p.cycles.Work() }

// due reports whether the prover is owed time. The first line comes before all else, since it
// gives the searches their values.
func (p *prover) due() bool {
	share := tProver
	if p.lines == 0 {
		share = 0.8
	}
	return !p.finished && float64(p.spent) <= share*float64(p.worker.work())
}

func (p *prover) advance() {
	began := p.worker.work()
	defer func() { p.spent += p.worker.work() - began }()
	if !p.solving && !p.nextLine() {
		p.spent += turn
		return
	}
	r := p.cycles
	if p.cost.Cycle == 0 {
		r = p.objects
	}
	priced := r.Priced()
	p.solving = !p.converge(r, began+turn)
	p.findings.priced += r.Priced() - priced
	if p.solving || p.done {
		return
	}
	if p.lines++; r == p.objects {
		p.findings.values = make([]float64, len(p.values))
		for i := range p.values {
			// An item that rides free in the relaxation must still be placed.
			p.findings.values[i] = 0.9*r.Price(i) + 0.1*p.problem.Share(i)
		}
		p.findings.columns = slices.Clone(r.Columns())
	}
	if p.static {
		p.diver.clear()
		p.diver.inherited, p.diver.basic = p.diver.inherited[:0], 0
		p.diver.dive(p.cost, math.Inf(1))
	} else {
		p.diver.from(r, p.cost)
	}
}

// nextLine chooses a cost, and reports false if no line would add much.
func (p *prover) nextLine() bool {
	switch p.lines {
	case 0:
		p.cost = relax.Cost{Object: 1}
		p.start(p.objects)
	case 1:
		p.cost = relax.Cost{Cycle: 1}
		p.start(p.cycles)
	default:
		lambda, ok := p.nextLambda()
		if !ok {
			return false
		}
		p.cost, p.lambdas = relax.Cost{Object: 1, Cycle: lambda}, append(p.lambdas, lambda)
		p.cycles.SetCost(p.cost)
		p.seed(p.cycles)
	}
	p.least = 0
	return true
}

func (p *prover) start(r *relax.Relaxation) {
	r.Reset(demands(p.problem), p.cost)
	for _, column := range p.objects.Columns() {
		r.Add(column)
	}
	p.seed(r)
}

// seed adds the cycles of the best known plan for the cost.
func (p *prover) seed(r *relax.Relaxation) {
	best := p.front[0]
	for _, entry := range p.front {
		if p.cost.Object*float64(entry.Objects-best.Objects)+p.cost.Cycle*float64(entry.Cycles-best.Cycles) < 0 {
			best = entry
		}
	}
	for _, lot := range best.Lots {
		r.Add(relax.Column{Pattern: lot.Pattern, Height: lot.Objects})
	}
}

// nextLambda returns the slope of the front at an open corner that is least like those tried.
func (p *prover) nextLambda() (best float64, ok bool) {
	const closest = 1.25 // lines whose slopes differ by less are nearly the same
	farthest := math.Log(closest)
	consider := func(lambda float64) {
		distance := 10 + math.Log(lambda)/10 // the steepest first
		for _, tried := range p.lambdas {
			distance = min(distance, math.Abs(math.Log(lambda/tried)))
		}
		if distance > farthest {
			best, farthest, ok = lambda, distance, true
		}
	}
	for j := 1; j < len(p.front); j++ {
		if p.open(p.front.Corner(j)) {
			consider(p.slope(j - 1))
			consider(float64(p.front[j-1].Objects-p.front[j].Objects) / float64(p.front[j].Cycles-p.front[j-1].Cycles))
		}
	}
	if !ok && p.problem.Capacity > 1 {
		consider(1)
		consider(float64(p.problem.Capacity))
	}
	return best, ok
}

var tTail = tune("tail", 0.002)

// converge generates columns until the line is nearly as high as it can be, or the work is reached.
func (p *prover) converge(r *relax.Relaxation, until int64) bool {
	tolerance := 0.0
	if p.cost.Cycle > 0 && p.cost.Object > 0 {
		tolerance = tTail
	}
	for p.worker.work() < until && p.optimise(r) {
		if p.settled(r, tolerance) {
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

// settled reports whether more columns could not raise the bound enough to matter.
func (p *prover) settled(r *relax.Relaxation, tolerance float64) bool {
	switch value := r.Objective(); {
	case p.cost.Object == 0:
		return value <= float64(p.bounds[0].Cycles)
	case p.cost.Cycle == 0:
		// The room below the bound is what a dive may lose in rounding, so some is worth having.
		bound := float64(p.bounds[len(p.bounds)-1].Objects)
		return value <= bound-0.3
	default:
		return value <= p.least*(1+tolerance)
	}
}
