package fewcycles

import (
	"cmp"
	"slices"
)

// listCovers appends the covers from which no copy can be dropped, and reports false if there are too many.
// Under a limit on surplus they may also be too hard to find.
func (p *placement) listCovers(it *item, c cover, stack, missing, allowed, most int) bool {
	if p.work += 2; p.work > p.listBy {
		return false
	}
	enough := (missing + p.heights[stack] - 1) / p.heights[stack]
	if enough <= it.most[p.stocks[stack]] && enough*p.lowest[stack] <= allowed {
		last := c
		last.copies[stack], last.extra = int16(enough), c.extra+int32(enough)
		p.covers = append(p.covers, last)
	}
	if stack+1 == p.stacks {
		return len(p.covers) <= most
	}
	below := 0
	for j := stack + 1; j < p.stacks; j++ {
		below += p.heights[j] * it.most[p.stocks[j]]
	}
	for copies := min(enough-1, it.most[p.stocks[stack]]); copies >= 0 && missing-copies*p.heights[stack] <= below; copies-- {
		next := c
		next.copies[stack], next.extra = int16(copies), c.extra+int32(copies)
		if left := allowed - copies*p.lowest[stack]; left > 0 && !p.listCovers(it, next, stack+1, missing-copies*p.heights[stack], left, most) {
			return false
		}
	}
	return true
}

// dropExtravagant returns the room that is left by each measure, over all stacks, if every item takes its fewest copies.
// It drops the covers whose further copies need more, and reports whether any room is left.
//
// Prices that are equal on all stacks would show the same. Those of improve seldom get near enough to them where
// the pieces only just fit.
func (p *placement) dropExtravagant() (room [measures]float64, roomy bool) {
	for _, stock := range p.stocks[:p.stacks] {
		room[0], room[1] = room[0]+p.room[stock][0]+margin, room[1]+p.room[stock][1]+margin
	}
	for i := range p.items {
		it := &p.items[i]
		fewest := slices.MinFunc(it.covers, func(a, b cover) int { return cmp.Compare(a.extra, b.extra) })
		room = it.less(room, &fewest)
		for n := range it.covers {
			it.covers[n].extra -= fewest.extra
		}
	}
	for i := range p.items {
		it := &p.items[i]
		p.work += int64(len(it.covers))
		it.covers = slices.DeleteFunc(it.covers, func(c cover) bool { left := it.less(room, &c); return min(left[0], left[1]) < 0 })
	}
	return room, min(room[0], room[1]) >= 0
}

// less returns some room less the extra copies of a cover.
func (it *item) less(room [measures]float64, c *cover) [measures]float64 {
	return [...]float64{room[0] - float64(c.extra)*it.weights[0], room[1] - float64(c.extra)*it.weights[1]}
}
