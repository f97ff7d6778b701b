// Package catalogue lists all the patterns of a small problem, so that an optimum over them is a proof.
//
// A pattern is told from another by its stock and its counts alone, and never holds an item beyond its demand.
// Strips are listed first. Patterns then grow by one strip at a time, the fewest pieces first, and
// each keeps the layout that takes the least width. A bar is a panel with room for one strip.
package catalogue

import (
	"cmp"
	"context"
	"math"
	"slices"

	"sawfront/solve/internal/problem"
)

// Limits on the listing. A problem beyond them is given up in a few tenths of a second.
const (
	mostItems   = 128
	mostPieces  = math.MaxUint8 // of one item in a pattern
	mostLayouts = 150_000
	mostSteps   = 4_000_000
)

// Sufficient returns patterns among which every point of the true front has a plan, or false if
// they are more than most or too hard to list, as those of three stages are.
//
// They are the maximal patterns, to which no piece can be added. Under a surplus limit a plan may
// need any of the others too, and they are all returned.
func Sufficient(ctx context.Context, p *problem.Problem, most int) ([]problem.Pattern, bool) {
	if len(p.Items) > mostItems || p.Sections {
		return nil, false
	}
	l := lister{problem: p, done: ctx.Done()}
	var patterns []problem.Pattern
	for _, l.stock = range p.Usable {
		var all []*layout
		known := map[string]bool{}
		for _, way := range p.Ways {
			for _, found := range l.layouts(way) {
				if !known[found.counts] {
					known[found.counts], all = true, append(all, found)
				}
			}
		}
		for _, found := range all {
			if p.Limited() || maximal(found.counts, known) {
				patterns = append(patterns, found.pattern(l.stock))
			}
		}
		if l.givenUp || len(patterns) > most {
			return nil, false
		}
	}
	return patterns, true
}

func maximal(counts string, known map[string]bool) bool {
	more := []byte(counts)
	for i := range more {
		if more[i]++; known[string(more)] {
			return false
		}
		more[i]--
	}
	return true
}

// layout is a strip laid beside an earlier layout, or on its own.
type layout struct {
	counts string // one byte for each item, over all strips
	pieces int
	width  int64
	way    problem.Way
	strip  []problem.Run
	beside *layout
}

func (l *layout) pattern(stock int32) problem.Pattern {
	pattern := problem.Pattern{Way: l.way, Stock: stock}
	for id := int32(0); l != nil; l, id = l.beside, id+1 {
		for _, run := range l.strip {
			run.Strip = id
			pattern.Runs = append(pattern.Runs, run)
		}
	}
	return pattern
}

// shelf keeps the narrowest layout for each vector of counts.
type shelf struct {
	byCounts map[string]*layout
	byPieces [][]*layout
}

// slot returns the layout to fill in, or nil if one as narrow is known.
func (s *shelf) slot(counts []byte, pieces int, width int64) *layout {
	l := s.byCounts[string(counts)]
	switch {
	case l == nil:
		l = &layout{counts: string(counts), pieces: pieces}
		for len(s.byPieces) <= pieces {
			s.byPieces = append(s.byPieces, nil)
		}
		s.byCounts[l.counts], s.byPieces[pieces] = l, append(s.byPieces[pieces], l)
	case l.width <= width:
		return nil
	}
	l.width = width
	return l
}

type lister struct {
	problem *problem.Problem
	done    <-chan struct{}
	stock   int32
	way     problem.Way
	shelf   shelf
	counts  []byte
	steps   int
	givenUp bool
}

// step counts one unit of work, and reports whether to go on.
func (l *lister) step() bool {
	if l.steps++; l.steps%1024 == 0 {
		select {
		case <-l.done:
			l.givenUp = true
		default:
			l.givenUp = l.givenUp || l.steps > mostSteps || len(l.shelf.byCounts) > mostLayouts
		}
	}
	return !l.givenUp
}

func (l *lister) layouts(way problem.Way) []*layout {
	length, width := l.problem.Room(l.stock, way)
	l.way, l.shelf, l.counts = way, shelf{byCounts: map[string]*layout{}}, make([]byte, len(l.problem.Items))
	l.extendStrip(0, nil, 0, length, 0)

	var strips []layout // copies, since a narrower layout of several strips may take their place
	for _, strip := range slices.Concat(l.shelf.byPieces...) {
		strips = append(strips, *strip)
	}
	slices.SortStableFunc(strips, func(a, b layout) int { return cmp.Compare(a.width, b.width) })
	for pieces := 1; pieces < len(l.shelf.byPieces); pieces++ { // the shelf grows meanwhile
		for _, base := range l.shelf.byPieces[pieces] {
			for s := 0; s < len(strips) && base.width+strips[s].width <= width && l.step(); s++ {
				l.lay(&strips[s], base)
			}
		}
	}
	return slices.Concat(l.shelf.byPieces...)
}

// extendStrip adds runs of the shapes from first on. Item i has shape 2i, and 2i + 1 when it is turned.
func (l *lister) extendStrip(first int32, runs []problem.Run, pieces int, room, width int64) {
	_, widest := l.problem.Room(l.stock, l.way)
	for shape := first; int(shape) < 2*len(l.counts); shape++ {
		run := problem.Run{Item: shape / 2, Turned: shape%2 == 1}
		along, across := l.problem.Extent(run.Item, run.Turned, l.way)
		if across > widest || run.Turned && !l.problem.Items[run.Item].Rotate {
			continue
		}
		before := l.counts[run.Item]
		for run.Count = 1; int64(run.Count)*along <= room && l.set(int(run.Item), int(before)+int(run.Count)) && l.step(); run.Count++ {
			longer, more, wider := append(slices.Clip(runs), run), pieces+int(run.Count), max(width, across)
			if slot := l.shelf.slot(l.counts, more, wider); slot != nil {
				slot.way, slot.strip = l.way, longer
			}
			l.extendStrip(shape+1, longer, more, room-int64(run.Count)*along, wider)
		}
		l.counts[run.Item] = before
	}
}

func (l *lister) lay(strip, base *layout) {
	copy(l.counts, base.counts)
	for _, run := range strip.strip {
		if !l.set(int(run.Item), int(l.counts[run.Item])+int(run.Count)) {
			return
		}
	}
	if slot := l.shelf.slot(l.counts, base.pieces+strip.pieces, base.width+strip.width); slot != nil {
		slot.way, slot.strip, slot.beside = l.way, strip.strip, base
	}
}

// set changes an item's count, unless that is beyond its demand.
func (l *lister) set(item, count int) bool {
	if count > l.problem.Items[item].Demand {
		return false
	}
	l.givenUp = l.givenUp || count >= mostPieces // below it, maximal can still add one
	l.counts[item] = byte(count)
	return !l.givenUp
}
