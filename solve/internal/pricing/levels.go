package pricing

import (
	"cmp"
	"math"
	"slices"

	"sawfront/solve/internal/problem"
)

// levels bounds three-stage patterns by dynamic programming, after Gilmore and Gomory (1965): sections from pieces,
// strips from sections, the panel from strips. Sizes are rounded down to a grid, and only within a section are the
// copies of a bid limited, so it errs upward only.
type levels struct {
	sections table     // row j: the most that shapes[j:] earn across a section; the longest shapes come first
	offers   []offer   // the sections that were of use to a strip, the narrowest first
	strips   []offer   // the same for the panel
	along    []float64 // the most that a strip earns, for each length in cells
	across   []float64 // the same for the panel and each width
	shift    uint      // a cell along the strips is 2^shift units long
	last     []int32   // scratch space
}

// offer is a section that shapes[row] leads, or a strip.
type offer struct {
	row, size, width int // size is in the way of its level, and both are in cells
	value            float64
}

// fill computes the levels for shapes that are ordered longest first, and returns its steps.
func (l *levels) fill(shapes []shape, left []int32, length, width int64, cells int) (steps int64) {
	l.sections.reset(len(shapes), width, cells)
	for j, s := range slices.Backward(shapes) {
		steps += l.sections.addRow(j, s.across, s.value, min(int64(left[s.bid]), width/s.across))
	}
	for l.shift = 0; length>>l.shift >= int64(cells); {
		l.shift++
	}
	l.along, l.across = zeroed(l.along, int(length>>l.shift)+1), zeroed(l.across, l.sections.width)
	l.offers, l.strips = l.offers[:0], l.strips[:0]
	for w := range l.sections.width {
		for j, s := range slices.Backward(shapes) {
			o := offer{j, int(s.along >> l.shift), w, l.sections.cell(j, w)}
			if o.value <= l.along[o.size]*(1+slack/1e3) {
				continue
			}
			if o.size == 0 {
				l.across[len(l.across)-1] = math.Inf(1) // the grid is too coarse to say anything
				return steps
			}
			l.offers, steps = append(l.offers, o), steps+repeat(l.along, o)
		}
		if o := (offer{size: w, width: w, value: l.along[len(l.along)-1]}); o.value > l.across[w]*(1+slack/1e3) {
			if w == 0 {
				l.across[len(l.across)-1] = math.Inf(1)
				return steps
			}
			l.strips, steps = append(l.strips, o), steps+repeat(l.across, o)
		}
	}
	return steps + int64(len(shapes)*l.sections.width/2)
}

func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// repeat adds any number of copies of an offer to a knapsack's row, and returns its steps.
func repeat(row []float64, o offer) int64 {
	for from, to := 0, o.size; to < len(row); from, to = from+1, to+1 {
		if with := row[from] + o.value; with > row[to] {
			row[to] = with
		}
	}
	return int64(len(row)-o.size) / 3
}

// upper returns the most that a pattern earns.
func (l *levels) upper() float64 { return l.across[len(l.across)-1] * (1 + slack/10) }

// within returns the most that strips earn in a width.
func (l *levels) within(width int64) float64 {
	if math.IsInf(l.upper(), 1) {
		return l.upper()
	}
	return l.across[width>>l.sections.shift] * (1 + slack/10)
}

// choose solves the unbounded knapsack over some offers, and lists the best choice, the densest first.
func (l *levels) choose(offers []offer, room int) (chosen []offer, steps int64) {
	row := make([]float64, room+1)
	l.last = zeroed(l.last, room+1)
	for n, o := range offers {
		for to := o.size; to <= room; to++ {
			if with := row[to-o.size] + o.value; with > row[to] {
				row[to], l.last[to] = with, int32(n)
			}
		}
	}
	for at := room; row[at] > 0; at -= offers[l.last[at]].size {
		chosen = append(chosen, offers[l.last[at]])
	}
	slices.SortStableFunc(chosen, func(a, b offer) int { return cmp.Compare(b.value/float64(b.size), a.value/float64(a.size)) })
	return chosen, int64(len(offers) * room / 3)
}

// realise lays the best pattern of the levels, without the pieces that do not really fit or are not on offer.
func (p *panels) realise(length, width int64, pattern *problem.Pattern) (value float64) {
	l, shapes := &p.levels, p.exact.shapes
	if math.IsInf(l.upper(), 1) {
		return 0
	}
	strips, steps := l.choose(l.strips, len(l.across)-1)
	var sections []offer
	for id, strip := range strips {
		if id == 0 || strip != strips[id-1] {
			narrower, _ := slices.BinarySearchFunc(l.offers, strip.width+1, func(o offer, width int) int { return cmp.Compare(o.width, width) })
			var more int64
			sections, more = l.choose(l.offers[:narrower], len(l.along)-1)
			steps += more
		}
		room, widest := length, int64(0)
		for n, section := range sections {
			var longest, used int64
			for j, w := section.row, section.width; j < len(shapes); j++ {
				s := &shapes[j]
				count := l.sections.copies(j, w, s.across, s.value)
				w -= int(count * s.across >> l.sections.shift)
				if count = min(count, int64(p.left[s.bid]), (width-used)/s.across); count > 0 && s.along <= room {
					pattern.Add(0, problem.Run{Item: p.bids[s.bid].Item, Count: int32(count), Strip: int32(id), Section: int16(n + 1), Turned: s.turned})
					p.left[s.bid] -= int32(count)
					value, longest, used = value+float64(count)*s.value, max(longest, s.along), used+count*s.across
				}
			}
			room, widest = room-longest, max(widest, used)
		}
		width -= widest
	}
	p.sack.work += steps
	return value
}
