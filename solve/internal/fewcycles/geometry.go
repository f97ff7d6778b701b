package fewcycles

import (
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
)

// This file holds the questions to the pricer: do the pieces of a stack really share an object?

// mayFit reports whether the panels that the given item has just joined are not known to be too full.
func (p *placement) mayFit(last int) bool {
	it := &p.items[last]
	for j, copies := range it.chosen.copies[:p.stacks] {
		if copies == 0 || !p.problem.Panel {
			continue
		}
		p.keys[j] += problem.ItemKey(it.id) * problem.Key(copies)
		if p.loads[j][0] < wellFilled*p.room[p.stocks[j]][0] {
			continue
		}
		packing, known := p.packings[p.keys[j]]
		if p.work += 10; !known {
			if len(p.packings) > mostPackings {
				clear(p.packings)
			}
			packing = p.pack(j, last, quickFitSteps)
			p.packings[p.keys[j]] = packing
		}
		if packing == pricing.Impossible {
			return false
		}
	}
	return true
}

// pack asks the pricer for a pattern with a stack's pieces, of the items up to the given one.
func (p *placement) pack(stack, last, steps int) pricing.Packing {
	p.bids = p.bids[:0]
	for _, it := range p.items[:last+1] {
		if copies := it.chosen.copies[stack]; copies > 0 {
			p.bids = append(p.bids, pricing.Bid{Item: it.id, Copies: int32(copies), Value: it.weights[0]})
		}
	}
	p.lots[stack].Objects, p.lots[stack].Stock = p.heights[stack], p.stocks[stack]
	return p.pricer.Pack(p.bids, steps, &p.lots[stack].Pattern)
}

// fit decides a placement of all the items, with ever more steps for the stacks that are in doubt.
func (p *placement) fit() Verdict {
	if p.alive == nil {
		return Undecided
	}
	var packed [Most]bool
	for steps, doubts := fitSteps, true; doubts; steps *= 8 {
		if p.clock() > p.until || steps > mostFitSteps || !p.alive() {
			return Undecided
		}
		doubts = false
		for j := range p.stacks {
			if packed[j] {
				continue
			}
			packing := p.pack(j, len(p.items)-1, steps)
			if packing == pricing.Impossible {
				p.packings[p.keys[j]] = packing
				return Refuted
			}
			packed[j], doubts = packing == pricing.Packed, doubts || packing == pricing.Unknown
		}
	}
	return Found
}
