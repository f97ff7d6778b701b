package fewcycles

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"sawfront/instances"

	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// placement decides whether the items can be placed on stacks of given heights.
//
// Each item takes one cover: copies aⱼ on the stacks with Σ aⱼ·hⱼ ≥ d. A measure weighs pieces, and no pattern
// weighs more than its stock's room. For any prices u ≥ 0 on each stack and measure, a placement costs at most
// Σ u·room. If the cheapest covers cost more, there is none; otherwise what is left over limits a search
// through the covers. Pricing says whether the pieces of a well-filled panel really fit.
type placement struct {
	problem  *problem.Problem
	pricer   pricing.Pricer
	items    []item
	room     [][measures]float64 // for each stock; the largest is 1
	demand   [measures]float64   // the weight of the whole order
	bargains [measures][]int32   // the usable stocks, the most room for the price first

	stacks int
	stocks [Most]int32
	work   int64
	limit  int64

	heights  heights
	lowest   heights           // that the stacks may have; the surplus is counted on these
	keys     [Most]problem.Key // of the pieces on each stack
	packings map[problem.Key]pricing.Packing
	covers   []cover
	loads    prices // the weight on each stack, by each measure
	lots     [Most]problem.Lot
	bids     []pricing.Bid
	listBy   int64 // the work at which the listing of an item's covers gives up
	until    int64
	alive    func() bool // nil while only a refutation is of use
}

const (
	measures = 2 // size, and the caller's values
	// margin covers rounding in sums of weights; it always errs towards "may fit".
	margin = 1e-9
	// mostCovers of one item: with more, the relaxation is tight and this search hopeless.
	mostCovers, listSteps = 2000, 200_000
	// priceRounds is few because a box starts from its parent's prices. One that cannot be split gets more.
	priceRounds, lastPriceRounds = 12, 60
	// fitSteps is the work for one question to the pricer.
	fitSteps = 20_000
	// mostFitSteps take a few hundredths of a second, in which the search cannot be stopped.
	mostFitSteps = 12_000_000
	// A panel that is wellFilled gets quickFitSteps as the search goes; emptier ones nearly always fit.
	wellFilled, quickFitSteps = 0.7, 4000
	mostPackings              = 200_000 // that are remembered
)

type prices [Most][measures]float64

type item struct {
	id      int32
	demand  int
	weights [measures]float64
	most    []int // copies on one object of each stock
	covers  []cover
	chosen  *cover
	urgency float64 // dear items with few covers are placed first
}

type cover struct {
	copies [Most]int16
	extra  int32 // copies beyond the fewest of any cover
	cost   float64
}

func newPlacement(p *problem.Problem, pricer pricing.Pricer, values []float64) placement {
	pl := placement{problem: p, pricer: pricer, room: make([][measures]float64, len(p.Stocks)), packings: map[problem.Key]pricing.Packing{}}
	for i, it := range p.Items {
		pl.items = append(pl.items, item{id: int32(i), demand: it.Demand, weights: [...]float64{p.Share(i), values[i]}})
	}
	for k := range measures {
		pl.scale(k)
	}
	for i := range pl.items {
		it := &pl.items[i]
		it.most = make([]int, len(p.Stocks))
		for _, s := range p.Usable {
			most := float64(min(it.demand, instances.MaxPiecesPerObject)) // by weight alone, the copies of a speck would overflow
			for k, room := range pl.room[s] {
				most = min(most, (room+margin)/it.weights[k])
			}
			if p.Holds(s, i) {
				it.most[s] = int(most)
			}
		}
	}
	return pl
}

// scale finds the room of each stock by a measure, and makes the largest 1.
func (p *placement) scale(k int) {
	p.bids = p.bids[:0]
	for _, it := range p.items {
		p.bids = append(p.bids, pricing.Bid{Item: it.id, Copies: int32(it.demand), Value: it.weights[k]})
	}
	largest := 0.0
	for _, s := range p.problem.Usable {
		_, p.room[s][k] = p.pricer.Best(p.bids, 10*fitSteps, &problem.Pattern{Stock: s})
		largest = max(largest, p.room[s][k])
	}
	for s := range p.room {
		p.room[s][k] /= largest
	}
	for i := range p.items {
		it := &p.items[i]
		it.weights[k] /= largest
		p.demand[k] += it.weights[k] * float64(it.demand)
	}
	rate := func(s int32) float64 { return float64(p.problem.Stocks[s].Price) / p.room[s][k] }
	p.bargains[k] = slices.SortedFunc(slices.Values(p.problem.Usable), func(a, b int32) int { return cmp.Compare(rate(a), rate(b)) })
}

func (p *placement) clock() int64 { return p.work + p.pricer.Work() }

// place improves the prices, and then searches for the given steps. Without alive it does not look
// at geometry, and so never finds a plan.
func (p *placement) place(b *box, steps int64, alive func() bool) Verdict {
	h, u := b.high, &b.prices
	p.heights, p.lowest, p.covers, p.alive = h, b.low, p.covers[:0], alive
	for i := range p.items {
		it, from := &p.items[i], len(p.covers)
		if p.listBy = p.work + listSteps; !p.listCovers(it, cover{}, 0, it.demand, p.problem.Items[it.id].Most, from+mostCovers) {
			return Undecided
		}
		if it.covers = p.covers[from:]; len(it.covers) == 0 {
			return Refuted
		}
	}
	room, roomy := p.dropExtravagant()
	if !roomy {
		return Refuted
	}
	rounds := priceRounds
	if alive != nil {
		rounds = lastPriceRounds
	}
	spare := p.improve(u, rounds)
	if spare < 0 {
		return Refuted
	}
	p.rate(u)
	for i := range p.items {
		it := &p.items[i]
		cheapest := it.chosen.cost
		it.covers = slices.DeleteFunc(it.covers, func(c cover) bool { return c.cost-cheapest > spare })
		slices.SortFunc(it.covers, func(a, b cover) int { return cmp.Compare(a.cost, b.cost) })
		it.urgency = cheapest / math.Log(float64(len(it.covers))+0.01)
		p.work += 10 * int64(len(it.covers))
	}
	slices.SortFunc(p.items, func(a, b item) int { return cmp.Compare(b.urgency, a.urgency) })
	p.work += 20 * int64(len(p.items))
	p.loads, p.until = prices{}, p.clock()+steps
	for j, stock := range p.stocks {
		p.keys[j] = problem.StockKey(stock)
	}
	var twins uint
	for j := 1; j < p.stacks; j++ {
		if h[j] == h[j-1] && p.stocks[j] == p.stocks[j-1] && (b.low[j] == b.low[j-1] || !p.problem.Limited()) {
			twins |= 1 << j
		}
	}
	return p.search(0, spare, room, twins)
}

// improve raises the prices of overloaded stacks, by multiplicative weights. It keeps the prices
// that leave the least to spare, and returns that.
func (p *placement) improve(u *prices, rounds int) (least float64) {
	trial, least := *u, math.Inf(1)
	for round := range rounds {
		spare := p.rate(&trial)
		if spare < least {
			*u, least = trial, spare
		}
		if spare < 0 {
			break
		}
		step := 0.5 / (1 + float64(round)/3)
		for j := range p.stacks {
			for k := range measures {
				trial[j][k] = 1e-3 + trial[j][k]*(1+step*min(p.loads[j][k]/p.room[p.stocks[j]][k]-1, 1))
			}
		}
	}
	return least
}

// rate scales the prices so that all room costs 1, and gives each item its cheapest cover. It returns what is
// left of that.
func (p *placement) rate(u *prices) (spare float64) {
	sum := 0.0
	for j := range p.stacks {
		room := &p.room[p.stocks[j]]
		sum += u[j][0]*room[0] + u[j][1]*room[1]
	}
	for j := range p.stacks {
		u[j][0], u[j][1] = u[j][0]/sum, u[j][1]/sum
	}
	spare, p.loads = 1+margin, prices{}
	for i := range p.items {
		it := &p.items[i]
		var each [Most]float64
		for j := range p.stacks {
			each[j] = u[j][0]*it.weights[0] + u[j][1]*it.weights[1]
		}
		it.chosen = &it.covers[0]
		for n := range it.covers {
			c, cost := &it.covers[n], 0.0
			for j, copies := range c.copies[:p.stacks] {
				cost += each[j] * float64(copies)
			}
			if c.cost = cost; cost < it.chosen.cost {
				it.chosen = c
			}
		}
		spare -= it.chosen.cost
		p.load(it, 1)
		p.work += int64(len(it.covers)*p.stacks/4 + p.stacks)
	}
	return spare
}

// load counts an item's chosen cover in (1) or out (-1), and reports whether every stack may bear its load.
func (p *placement) load(it *item, sign float64) (bearable bool) {
	bearable = true
	for j, copies := range it.chosen.copies[:p.stacks] {
		if copies > 0 {
			load, pieces := &p.loads[j], sign*float64(copies)
			load[0], load[1] = load[0]+pieces*it.weights[0], load[1]+pieces*it.weights[1]
			room := &p.room[p.stocks[j]]
			bearable = bearable && load[0] <= room[0]+margin && load[1] <= room[1]+margin
		}
	}
	return bearable
}

// search places the items from the given one on, with covers that cost at most spare above the cheapest.
// Bit j of twins says that stacks j−1 and j are alike so far, so that only one order of the two need be tried.
func (p *placement) search(next int, spare float64, room [measures]float64, twins uint) Verdict {
	if p.clock() > p.until || p.alive != nil && !p.alive() {
		return Undecided
	}
	if next == len(p.items) {
		return p.fit()
	}
	it, loads, keys := &p.items[next], p.loads, p.keys
	for n := range it.covers {
		extra := it.covers[n].cost - it.covers[0].cost
		if extra > spare {
			break
		}
		p.work += 4 + int64(p.stacks)
		it.chosen = &it.covers[n]
		still, ordered := it.chosen.parts(twins)
		left := it.less(room, it.chosen)
		if !ordered || min(left[0], left[1]) < 0 {
			continue
		}
		if p.load(it, 1) && p.mayFit(next) {
			if verdict := p.search(next+1, spare-extra, left, still); verdict != Refuted {
				return verdict
			}
		}
		p.loads, p.keys = loads, keys
	}
	return Refuted
}

// parts returns the twins that the cover treats alike, and reports whether it favours the first of the others.
func (c *cover) parts(twins uint) (still uint, ordered bool) {
	for rest := twins; rest != 0; rest &= rest - 1 {
		switch j := bits.TrailingZeros(rest); {
		case c.copies[j] > c.copies[j-1]:
			return 0, false
		case c.copies[j] < c.copies[j-1]:
			twins &^= 1 << j
		}
	}
	return twins, true
}
