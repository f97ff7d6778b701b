package pricing

import "sawfront/solve/internal/problem"

// This file holds what a third stage adds to a quick fill: pieces stacked in the sections of a strip.

const (
	gapSteps     = 30 // for the knapsack across one section
	mostGapGoods = 6  // of the densest pieces for one section
	// mostStacked is how many copies of a piece, stacked, suggest a strip's width.
	mostStacked = 3
)

// listStackable orders the shapes by what they earn across a section.
func (p *panels) listStackable() {
	p.ranking.clear()
	p.narrowest = 1 << 62
	for j := range p.shapes {
		s := &p.shapes[j]
		p.ranking.add(s.value/float64(s.across), j)
		p.narrowest = min(p.narrowest, s.across)
	}
	p.stackable = p.stackable[:0]
	for _, key := range p.ranking.sorted(false) {
		p.stackable = append(p.stackable, int32(key.index()))
	}
	p.sack.work += (sortSteps + 1) * int64(len(p.shapes))
}

// bestSections is bestStrip in three stages. A knapsack chooses sections of equal pieces, and others then fill their gaps.
func (p *panels) bestSections(length, width int64) strip {
	p.ranking.clear()
	for j := range p.shapes {
		if s := &p.shapes[j]; s.along <= length && s.across <= width && p.left[s.bid] > 0 {
			p.ranking.add(s.density*float64(p.stacked(s, width)), j)
		}
	}
	sack := &p.sack
	sack.goods = sack.goods[:0]
	longest, shortest := length, length
	for _, key := range p.ranking.sorted(false) {
		s := &p.shapes[key.index()]
		if s.along > longest {
			continue
		}
		high := p.stacked(s, width)
		sack.add(s.along, s.value*float64(high), s.density*float64(high), p.left[s.bid]/high, int32(key.index()))
		if shortest = min(shortest, s.along); len(sack.goods) >= mostGoods {
			longest = shortest - 1
		}
	}
	goods := sack.goods
	sack.work += int64(len(p.shapes)/4+(sortSteps+1)*len(p.ranking.keys)) + 2
	if len(goods) == 0 {
		return strip{}
	}
	sack.solve(length, stripSteps)

	best := strip{limit: width, from: len(p.takes)}
	for _, taken := range sack.best {
		j := goods[taken.index].id
		s := &p.shapes[j]
		high := int32(goods[taken.index].value/s.value + 0.5)
		for n := taken.count; n > 0 && p.left[s.bid] > 0; n-- { // its other orientation may have taken the copies
			count := min(high, p.left[s.bid])
			best.value += p.take(j, count, int16(len(p.takes)-best.from+1))
			best.width = max(best.width, s.across*int64(count))
		}
	}
	for _, leader := range p.takes[best.from:] {
		s := &p.shapes[leader.shape]
		best.value += p.fillGap(s.along, best.width-s.across*int64(leader.count), leader.section)
	}
	best.to = len(p.takes)
	p.release(p.takes[best.from:])
	return best
}

// stacked returns how many of the copies on offer lie side by side across a strip.
func (p *panels) stacked(s *shape, width int64) int32 {
	if 2*s.across > width || p.left[s.bid] == 1 {
		return 1
	}
	return int32(min(width/s.across, int64(p.left[s.bid])))
}

// take notes some pieces in a section, which are then no longer on offer, and returns their value.
func (p *panels) take(shape, count int32, section int16) float64 {
	s := &p.shapes[shape]
	p.takes = append(p.takes, take{shape: shape, count: count, section: section})
	p.left[s.bid] -= count
	return s.value * float64(count)
}

// release puts the pieces of a candidate on offer again, and notes for each take all that the candidate needs of its bid.
func (p *panels) release(takes []take) {
	for n := range takes {
		takes[n].need = -p.left[p.shapes[takes[n].shape].bid]
	}
	for _, t := range takes {
		p.left[p.shapes[t.shape].bid] += t.count
	}
	for n := range takes {
		takes[n].need += p.left[p.shapes[takes[n].shape].bid]
	}
	p.sack.work += 3 * int64(len(takes))
}

// fillGap takes the best pieces for the rest of a section, and returns their value.
func (p *panels) fillGap(length, gap int64, section int16) (value float64) {
	if gap < p.narrowest {
		return 0
	}
	sack := &p.sack
	sack.goods = sack.goods[:0]
	for _, j := range p.stackable {
		if s := &p.shapes[j]; (length-s.along)|(gap-s.across) >= 0 && p.left[s.bid] > 0 {
			if sack.add(s.across, s.value, s.value/float64(s.across), p.left[s.bid], j); len(sack.goods) == mostGapGoods {
				break
			}
		}
	}
	if sack.work += int64(len(p.shapes)/4) + 2; len(sack.goods) == 0 {
		return 0
	}
	sack.solve(gap, gapSteps)
	for _, taken := range sack.best {
		j := sack.goods[taken.index].id
		if count := min(taken.count, p.left[p.shapes[j].bid]); count > 0 {
			value += p.take(j, count, section)
		}
	}
	return value
}

// fillGaps adds pieces to the sections that a pattern has, each of which ends at its strip's width.
func (p *panels) fillGaps(pattern *problem.Pattern) (value float64) {
	for r := 0; r < len(pattern.Runs); r++ {
		run := pattern.Runs[r]
		length, used, first := p.problem.Block(*pattern, r)
		if p.sack.work += int64(len(pattern.Runs) / 4); !first {
			continue
		}
		if run.Section == 0 {
			length /= int64(run.Count)
		}
		laid, from := p.laidStrip(run.Strip), len(p.takes)
		gain := p.fillGap(length, laid.width-used, run.Section)
		if gain == 0 {
			continue
		}
		if value += gain; run.Section == 0 { // one of its pieces starts a section, and the others get their turn
			laid.sections++
			pattern.Runs[r].Count, pattern.Runs[r].Section = 1, laid.sections
			if run.Count--; run.Count > 0 {
				pattern.Runs = append(pattern.Runs, run)
			}
		}
		for _, t := range p.takes[from:] {
			s := &p.shapes[t.shape]
			pattern.Add(0, problem.Run{Item: p.bids[s.bid].Item, Count: t.count, Strip: run.Strip, Section: pattern.Runs[r].Section, Turned: s.turned})
		}
	}
	return value
}
