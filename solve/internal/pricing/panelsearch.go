package pricing

import (
	"cmp"
	"math"
	"slices"

	"sawfront/solve/internal/problem"
)

// panelSearch is the branch and bound behind panels.Best. In two stages, shapes are ordered widest first. The
// first shape of a strip leads it, and strips are laid in the order of their leaders.
//
// Two tables bound what is left. Both round sizes down to a grid and let every strip draw on all
// copies of a bid, so both err upward only. An area bound makes up for the copies.
type panelSearch struct {
	shapes        []shape
	byArea        []int32 // bids, the densest first
	lastShape     []int32 // for each bid, the last of its shapes
	along, across table   // row j: the most that shapes[j:] earn along a strip, and as strips
	length        int64

	path, best []placed
	bestValue  float64
	unseen     float64
	steps      int
}

// placed is a piece in the search's pattern.
type placed struct {
	shape, strip int32
	section      int16
}

func (p *panels) Best(bids []Bid, steps int, pattern *problem.Pattern) (value, upper float64) {
	pattern.Runs = pattern.Runs[:0]
	return p.above(p.Fill(bids, pattern), bids, steps, pattern)
}

func (p *panels) Pack(bids []Bid, steps int, pattern *problem.Pattern) Packing {
	return pack(bids, pattern, func(floor float64) float64 {
		pattern.Runs = pattern.Runs[:0]
		if value := p.Fill(bids, pattern); value > floor {
			return math.Inf(1)
		}
		_, upper := p.above(floor, bids, steps, pattern)
		return upper
	})
}

// above replaces the pattern if it finds one that earns more than floor. It returns the floor, or what that one earns.
func (p *panels) above(floor float64, bids []Bid, steps int, pattern *problem.Pattern) (value, upper float64) {
	value = floor
	best := p.bestInTwoStages
	if p.problem.Sections {
		best = p.bestInThreeStages
	}
	for _, way := range p.problem.Ways {
		var most float64
		value, most = best(bids, way, steps, pattern, value)
		upper = max(upper, value, most)
	}
	return value, upper
}

// bestInTwoStages looks for a pattern of one way that earns more than value.
func (p *panels) bestInTwoStages(bids []Bid, way problem.Way, steps int, pattern *problem.Pattern, value float64) (best, upper float64) {
	s := &p.exact
	length, width := p.problem.Room(pattern.Stock, way)
	p.listShapes(bids, pattern.Stock, way)
	p.order(length, func(a, b shape) int { return cmp.Compare(b.across, a.across) })
	p.fillTables(length, width, steps)
	s.path, s.best, s.bestValue, s.unseen, s.steps = s.path[:0], s.best[:0], value, 0, steps
	p.nextStrip(0, 0, width, 0)
	p.sack.work += int64(steps - s.steps)
	return p.keepBest(way, pattern, value), min(s.unseen, p.areaBound(0, float64(length)*float64(width)))
}

// keepBest makes the pattern that of the search if that earns more than value, and returns what it then earns.
func (p *panels) keepBest(way problem.Way, pattern *problem.Pattern, value float64) float64 {
	s := &p.exact
	if s.bestValue > value {
		pattern.Runs, pattern.Way = pattern.Runs[:0], way
		for _, piece := range s.best {
			sh := &s.shapes[piece.shape]
			pattern.Add(0, problem.Run{Item: p.bids[sh.bid].Item, Count: 1, Strip: piece.strip, Section: piece.section, Turned: sh.turned})
		}
	}
	return s.bestValue
}

// order copies the shapes for an exact search, and lists their bids by what they earn for their area.
func (p *panels) order(length int64, compare func(a, b shape) int) {
	s := &p.exact
	s.length, s.shapes = length, append(s.shapes[:0], p.shapes...)
	slices.SortStableFunc(s.shapes, compare)

	s.lastShape, s.byArea = slices.Grow(s.lastShape[:0], len(p.bids))[:len(p.bids)], s.byArea[:0]
	for j, sh := range s.shapes {
		s.lastShape[sh.bid] = int32(j)
	}
	for j, sh := range s.shapes {
		if s.lastShape[sh.bid] == int32(j) {
			s.byArea = append(s.byArea, int32(j))
		}
	}
	slices.SortFunc(s.byArea, func(a, b int32) int {
		return cmp.Compare(s.shapes[b].density/float64(s.shapes[b].across), s.shapes[a].density/float64(s.shapes[a].across))
	})
	p.sack.work += 4 * sortSteps * int64(len(s.shapes))
}

// fillTables gives the tables about as many cells as the search has steps.
func (p *panels) fillTables(length, width int64, steps int) {
	s := &p.exact
	n := len(s.shapes)
	cells := min(max(steps/(n+1), fewestCells), mostCells, mostTableCells/(n+1))
	s.along.reset(n, length, cells)
	s.across.reset(n, width, cells)
	for j := n - 1; j >= 0; j-- {
		sh := &s.shapes[j]
		copies := min(int64(p.left[sh.bid]), length/sh.along)
		p.sack.work += s.along.addRow(j, sh.along, sh.value, copies)
		led := 0.0
		for count := int64(1); count <= copies; count++ {
			led = max(led, float64(count)*sh.value+s.along.at(j+1, length-count*sh.along))
		}
		p.sack.work += s.across.addRow(j, sh.across, led, min(int64(p.left[sh.bid]), width/sh.across))
	}
}

// areaBound is the most that the pieces on offer earn in an area, of those with a shape from j on.
func (p *panels) areaBound(from int, area float64) (value float64) {
	s := &p.exact
	for _, j := range s.byArea {
		sh := &s.shapes[j]
		s.steps--
		if int(j) < from {
			continue
		}
		each, copies := float64(sh.along)*float64(sh.across), float64(p.left[sh.bid])
		if each*copies >= area {
			return value + area/each*sh.value
		}
		area, value = area-each*copies, value+copies*sh.value
	}
	return value
}

// open reports whether a branch with the given bound is to be searched.
func (s *panelSearch) open(bound float64) bool {
	if bound <= s.bestValue*(1+slack) {
		return false
	}
	if s.steps < 0 {
		s.unseen = max(s.unseen, bound)
	}
	return s.steps >= 0
}

// nextStrip tries every leader from the given one on, in the free width.
func (p *panels) nextStrip(from int, strip int32, free int64, value float64) {
	s := &p.exact
	if value > s.bestValue {
		s.bestValue, s.best = value, append(s.best[:0], s.path...)
	}
	if from == len(s.shapes) || free < s.shapes[len(s.shapes)-1].across || !s.open(value+s.across.at(from, free)) {
		return
	}
	byArea := value + p.areaBound(from, float64(s.length)*float64(free))
	for j := from; j < len(s.shapes); j++ {
		sh := &s.shapes[j]
		s.steps--
		if sh.across > free || p.left[sh.bid] == 0 {
			continue
		}
		if !s.open(min(byArea, value+s.across.at(j, free))) {
			return
		}
		rest := free - sh.across
		later := min(s.across.at(j, rest), p.areaBound(j, float64(s.length)*float64(rest)))
		p.place(j, openStrip{j, strip, rest, later}, s.length, value)
	}
}

// openStrip is the strip being filled.
type openStrip struct {
	leader int
	id     int32
	rest   int64   // the width beyond it
	later  float64 // the most that strips in that width earn
}

// place adds a piece of shape j to the open strip, and goes on in every way that may pay.
func (p *panels) place(j int, strip openStrip, room int64, value float64) {
	s := &p.exact
	sh := &s.shapes[j]
	room, value = room-sh.along, value+sh.value
	p.left[sh.bid]--
	s.path = append(s.path, placed{shape: int32(j), strip: strip.id})
	s.steps -= 4
	for next := j; next < len(s.shapes); next++ {
		other := &s.shapes[next]
		s.steps--
		if other.along > room || p.left[other.bid] == 0 {
			continue
		}
		if !s.open(value + s.along.at(next, room) + strip.later) {
			break
		}
		if value+other.value+s.along.at(next, room-other.along)+strip.later > s.bestValue {
			p.place(next, strip, room, value)
		}
	}
	if s.open(value + strip.later) {
		p.nextStrip(strip.leader, strip.id+1, strip.rest, value)
	}
	s.path = s.path[:len(s.path)-1]
	p.left[sh.bid]++
}
