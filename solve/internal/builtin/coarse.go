package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/relax"
)

// coarseProver takes the prover's place where an order has too many items or offcuts for the relaxation. It solves that
// for material alone over classes of items and a sample of the offcuts. Farley's bound holds for any prices, so it
// then prices every stock with those, which gives lines of all slopes.
//
// That beats the bound by area where the pieces are large for their stock, which is where that bound is poor.
type coarseProver struct {
	*worker
	coarse     *problem.Problem // with all the stocks
	classOf    []int
	exact      pricing.Pricer
	relaxation *relax.Relaxation
	finished   bool
	spent      int64
}

func newCoarseProver(w *worker, classes int) *coarseProver {
	p := &coarseProver{worker: w}
	p.coarse, p.classOf = w.problem.Coarsened(classes)
	p.exact = pricing.New(p.coarse)
	p.relaxation = relax.New(p.coarse, p.exact)
	p.relaxation.Reset(demands(p.coarse), sampleOffcuts(p.coarse), costAt(p.coarse, 0))
	w.clocks = append(w.clocks, p.exact, p.relaxation)
	return p
}

// sampleOffcuts returns the objects on hand, with those of many small stocks given to a few that are like them.
func sampleOffcuts(p *problem.Problem) []int {
	left := p.Left(nil, nil)
	offcuts := slices.DeleteFunc(slices.Clone(p.Usable), func(s int32) bool { return left[s] >= plenty })
	for like := range slices.Chunk(offcuts, 1+len(offcuts)/sampledOffcuts) { // by price, and then by area
		objects := 0
		for _, s := range like {
			objects, left[s] = objects+left[s], 0
		}
		left[like[len(like)/2]] = objects
	}
	return left
}

func (p *coarseProver) due() bool {
	return !p.finished && float64(p.spent) <= firstLineShare*float64(p.work())
}

func (p *coarseProver) busy() bool { return !p.finished }

func (p *coarseProver) advance() {
	began, r := p.work(), p.relaxation
	defer func() { p.spent += p.work() - began }()
	for !p.finished && p.work() < began+turn && p.optimise(r) {
		switch {
		case r.Objective() <= p.problem.Objects(p.bounds.Ideal().Material):
			p.finished = true // rounding down has lost more than the relaxation gains
		case r.Generate() <= 1+coarseTolerance && r.Certify(exactSteps, 0, p.alive).Yield <= 1+coarseTolerance:
			p.finished = true
			p.conclude()
		}
	}
}

// conclude hands in the lines and the values that the relaxation's prices give.
func (p *coarseProver) conclude() {
	var bids []pricing.Bid
	total := 0.0
	for class, item := range p.coarse.Items {
		price := p.relaxation.Price(class)
		bids, total = append(bids, pricing.Bid{Item: int32(class), Copies: int32(min(item.Demand, math.MaxInt32)), Value: price}), total+price*float64(item.Demand)
	}
	earns := make([]float64, len(p.problem.Stocks))
	for _, s := range p.problem.Usable {
		if !p.alive() {
			return
		}
		steps := exactSteps
		if p.problem.Stocks[s].Count < plenty {
			steps = diveSteps
		}
		_, earns[s] = p.exact.Best(bids, steps, &problem.Pattern{Stock: s})
	}
	p.findings.lines = append(p.findings.lines, relax.Lines(p.problem, total, earns)...)
	p.findings.values = valuesFrom(p.problem,
		func(i int) float64 {
			return p.relaxation.Price(p.classOf[i]) * p.problem.Share(i) / p.coarse.Share(p.classOf[i])
		},
		func(s int32) float64 { return max(earns[s], p.problem.Objects(p.problem.Stocks[s].Price)) })
}
