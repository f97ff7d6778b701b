package pricing

import (
	"cmp"
	"math"

	"sawfront/solve/internal/problem"
)

// This file holds the branch and bound behind panels.Best in three stages. Shapes are ordered longest first, and
// a section's pieces follow that order. A strip's first section is its widest, and the others follow the order of
// their first pieces. Strips are laid widest first.

// bestInThreeStages looks for a pattern of one way that earns more than value.
func (p *panels) bestInThreeStages(bids []Bid, way problem.Way, steps int, pattern *problem.Pattern, value float64) (best, upper float64) {
	const cellsPerRoot = 3 // the levels take about a third of the square of their cells
	s := &p.exact
	length, width := p.problem.Room(pattern.Stock, way)
	p.listShapes(bids, pattern.Stock, way)
	p.order(length, func(a, b shape) int { return cmp.Compare(b.along, a.along) })
	cells := min(max(int(cellsPerRoot*math.Sqrt(float64(steps))), fewestCells/4), mostCells, mostTableCells/(len(s.shapes)+1))
	p.sack.work += p.levels.fill(s.shapes, p.left, length, width, cells)
	upper = min(p.levels.upper(), p.areaBound(0, float64(length)*float64(width)))
	if upper <= value*(1+slack) {
		return value, value
	}

	p.other.Runs, p.other.Way, p.other.Stock = p.other.Runs[:0], way, pattern.Stock
	found := p.realise(length, width, &p.other)
	p.rest = append(p.rest[:0], bids...)
	for b := range p.rest {
		p.rest[b].Copies = p.left[b]
	}
	if found += p.fill(p.rest, &p.other); found > value {
		value = found
		pattern.Set(p.other)
	}

	p.listShapes(bids, pattern.Stock, way)
	s.path, s.best, s.bestValue, s.unseen, s.steps = s.path[:0], s.best[:0], value, 0, steps
	if upper > value*(1+slack) {
		p.nextSection(cursor{strip: -1, width: width, free: width}, 0)
	}
	p.sack.work += int64(steps - s.steps)
	value = p.keepBest(way, pattern, value)
	return value, max(value, min(s.unseen, upper))
}

// cursor is where the search stands.
type cursor struct {
	strip       int32
	section     int16 // 1 while the strip's width is still open
	leader      int   // no later section of the strip starts with a shape before it
	room, width int64 // the strip's length beyond the section, and the most that it may be wide
	length, gap int64 // of the section, and what is left across it
	free        int64 // the panel's width beyond the strips that are fixed
}

// nextSection starts a section in every way: in the strip, and in a new one.
func (p *panels) nextSection(at cursor, value float64) {
	s := &p.exact
	if value > s.bestValue {
		s.bestValue, s.best = value, append(s.best[:0], s.path...)
	}
	if at.section == 1 {
		at.width -= at.gap
		at.free -= at.width
	}
	later := min(p.levels.within(at.free), p.areaBound(0, float64(s.length)*float64(at.free)))
	inStrip := float64(at.room) * float64(at.width)
	if at.room > 0 && s.open(value+min(later+p.areaBound(at.leader, inStrip), p.areaBound(0, inStrip+float64(s.length)*float64(at.free)))) {
		at.section++
		p.lead(at, value)
	}
	if s.open(value + later) {
		p.lead(cursor{strip: at.strip + 1, section: 1, room: s.length, width: min(at.width, at.free), free: at.free}, value)
	}
}

// lead tries every first piece of a section.
func (p *panels) lead(at cursor, value float64) {
	s := &p.exact
	for j := at.leader; j < len(s.shapes); j++ {
		s.steps--
		if sh := &s.shapes[j]; sh.along <= at.room && sh.across <= at.width && p.left[sh.bid] > 0 {
			next := at
			if next.room, next.length, next.gap = at.room-sh.along, sh.along, at.width; at.section > 1 {
				next.leader = j
			}
			p.stackOn(j, next, value)
		}
	}
}

// stackOn adds a piece of shape j to the section, and goes on in every way that may pay.
func (p *panels) stackOn(j int, at cursor, value float64) {
	s := &p.exact
	sh := &s.shapes[j]
	at.gap, value = at.gap-sh.across, value+sh.value
	p.left[sh.bid]--
	s.path = append(s.path, placed{int32(j), at.strip, at.section})
	s.steps -= 4
	area := float64(s.length)*float64(at.free) + float64(at.room)*float64(at.width) + float64(at.length)*float64(at.gap)
	if at.section == 1 {
		area = float64(s.length)*float64(at.free) - float64(at.length)*float64(at.width-at.gap)
	}
	if s.open(value + p.areaBound(0, area)) {
		for next := j; next < len(s.shapes); next++ {
			s.steps--
			if other := &s.shapes[next]; other.across <= at.gap && p.left[other.bid] > 0 {
				p.stackOn(next, at, value)
			}
		}
		p.nextSection(at, value)
	}
	s.path = s.path[:len(s.path)-1]
	p.left[sh.bid]++
}
