package pricing

import (
	"slices"

	"sawfront/solve/internal/problem"
)

// panels prices guillotine patterns: knapsacks fill the strips, and another stacks them.
type panels struct {
	problem *problem.Problem
	bids    []Bid
	left    []int32 // the copies of each bid that are still on offer
	shapes  []shape // the densest along a strip first
	strips  []strip // candidates, one for each width
	takes   []take  // the contents of the candidates
	laid    []laidStrip
	sack    knapsack
	ranking ranking
	widths  []int64
	spare   []shape
	other   problem.Pattern
	exact   panelSearch

	// For three stages.
	stackable []int32 // the shapes, the densest across a section first
	narrowest int64   // of the shapes
	levels    levels
	rest      []Bid
}

// shape is a bid's piece in one orientation.
type shape struct {
	along, across int64
	// until is the strip width from which the other orientation fits too, and takes less length.
	until   int64
	value   float64
	density float64
	bid     int32
	turned  bool
}

// misfit is below zero if the shape is too large for a strip of a size, or its other orientation suits that better.
func (s *shape) misfit(length, width int64) int64 {
	return (length - s.along) | (width - s.across) | (s.until - 1 - width)
}

// strip is a candidate strip, which holds takes[from:to].
type strip struct {
	limit    int64 // the width that it was filled for
	width    int64
	value    float64
	from, to int
}

// take is a number of pieces of one shape.
type take struct {
	shape, count int32
	need         int32 // the copies of its bid in the whole strip
	section      int16 // as in a run
}

// laidStrip is a strip of the pattern in hand.
type laidStrip struct {
	id          int32
	used, width int64
	sections    int16 // the highest number of one
}

const (
	stripSteps = 120 // for the knapsack along one strip
	stackSteps = 200 // for the knapsack across the panel
	mostWidths = 24  // candidates for one panel; more cost time and rarely pay
	mostGoods  = 16  // of the densest pieces for one strip
)

func newPanels(p *problem.Problem) *panels { return &panels{problem: p} }

func (p *panels) Work() int64 { return p.sack.work }

func (p *panels) Fill(bids []Bid, pattern *problem.Pattern) float64 {
	if len(pattern.Runs) > 0 {
		return p.fill(bids, pattern)
	}
	ways := p.problem.WaysOn(pattern.Stock)
	pattern.Way = ways[0]
	value := p.fill(bids, pattern)
	for _, way := range ways[1:] {
		p.other.Runs, p.other.Way, p.other.Stock = p.other.Runs[:0], way, pattern.Stock
		if other := p.fill(bids, &p.other); other > value {
			value = other
			pattern.Set(p.other)
		}
	}
	return value
}

// fill adds to the strips that are there, lays new ones, and gives any spare width to the strip
// that gains most by it.
func (p *panels) fill(bids []Bid, pattern *problem.Pattern) (value float64) {
	length, free := p.problem.Room(pattern.Stock, pattern.Way)
	p.listShapes(bids, pattern.Stock, pattern.Way)
	p.measure(pattern)
	for _, laid := range p.laid {
		free -= laid.width
	}
	for s := range p.laid {
		value += p.extend(pattern, &p.laid[s], length, p.laid[s].width)
	}
	p.listWidths(free)
	for p.refresh(length, free) {
		gain, width := p.stack(pattern, free)
		value, free = value+gain, free-width
	}
	for s := 0; s < len(p.laid) && free > 0; s++ {
		before := p.laid[s].width
		value += p.extend(pattern, &p.laid[s], length, before+free)
		free -= p.laid[s].width - before
	}
	if p.problem.Sections {
		value += p.fillGaps(pattern)
	}
	return value
}

func (p *panels) listShapes(bids []Bid, stock int32, way problem.Way) {
	length, width := p.problem.Room(stock, way)
	p.bids, p.left, p.spare = bids, p.left[:0], p.spare[:0]
	p.ranking.clear()
	for b, bid := range bids {
		p.left = append(p.left, bid.Copies)
		if bid.Value <= 0 || bid.Copies <= 0 {
			continue
		}
		along, across := p.problem.Extent(bid.Item, false, way)
		rotate := p.problem.Items[bid.Item].Rotate
		for _, turned := range [...]bool{false, true} {
			if along <= length && across <= width && (rotate || !turned) && len(p.spare) < 1<<indexBits {
				p.spare = append(p.spare, shape{}) // field by field, as in knapsack.add
				s := &p.spare[len(p.spare)-1]
				s.along, s.across, s.until, s.bid, s.turned = along, across, width+1, int32(b), turned
				if s.value, s.density = bid.Value, bid.Value/float64(along); rotate && along > across {
					s.until = along
				}
				p.ranking.add(s.density, len(p.spare)-1)
			}
			along, across = across, along
		}
	}
	p.shapes = p.shapes[:0]
	for _, key := range p.ranking.sorted(false) {
		p.shapes = append(p.shapes, p.spare[key.index()])
	}
	p.sack.work += (sortSteps + 2) * int64(len(p.shapes))
	if p.problem.Sections {
		p.listStackable()
	}
}

// measure finds the strips of a pattern.
func (p *panels) measure(pattern *problem.Pattern) {
	pattern.Renumber()
	p.laid, p.takes = p.laid[:0], p.takes[:0]
	for r, run := range pattern.Runs {
		laid := p.laidStrip(run.Strip)
		length, width, _ := p.problem.Block(*pattern, r)
		laid.used, laid.width, laid.sections = laid.used+length, max(laid.width, width), max(laid.sections, run.Section)
	}
}

// laidStrip returns a strip of the pattern in hand, which it adds if it is new.
func (p *panels) laidStrip(id int32) *laidStrip {
	for s := len(p.laid) - 1; s >= 0; s-- {
		if p.laid[s].id == id {
			return &p.laid[s]
		}
	}
	p.laid = append(p.laid, laidStrip{id: id})
	return &p.laid[len(p.laid)-1]
}

// listWidths chooses the widths worth trying, widest first: those of the shapes that earn most for their area.
func (p *panels) listWidths(free int64) {
	p.ranking.clear()
	for j := range p.shapes {
		if s := &p.shapes[j]; s.across <= free && p.left[s.bid] > 0 {
			p.ranking.add(s.density/float64(s.across), j)
		}
	}
	keys := p.ranking.keys
	if len(keys) > mostWidths {
		keys = p.ranking.sorted(false)
	}
	p.widths, p.strips = p.widths[:0], p.strips[:0]
	stacked := int64(1)
	if p.problem.Sections {
		stacked, p.widths = mostStacked, append(p.widths, free) // a head cut
	}
	for _, key := range keys {
		s := &p.shapes[key.index()]
		for width := s.across; width <= min(free, s.across*stacked) && len(p.widths) < mostWidths; width += s.across {
			if !slices.Contains(p.widths, width) {
				p.widths = append(p.widths, width)
			}
		}
		if len(p.widths) == mostWidths {
			break
		}
	}
	slices.Sort(p.widths)
	for _, width := range slices.Backward(p.widths) {
		p.strips = append(p.strips, strip{limit: width, width: width})
	}
	p.sack.work += sortSteps * int64(len(keys)+len(p.widths))
}

// refresh fills again the candidates that are too wide or whose pieces are gone, and drops those that
// would repeat a wider one. It reports whether any is left.
func (p *panels) refresh(length, free int64) bool {
	kept, below := p.strips[:0], free+1
	for _, s := range p.strips {
		if s.width >= below && len(kept) > 0 {
			continue
		}
		if s.width > free || p.repeats(s) == 0 {
			s = p.bestStrip(length, min(s.limit, below-1))
		}
		if s.value == 0 {
			break
		}
		kept, below = append(kept, s), s.width
	}
	p.strips = kept
	return len(kept) > 0
}

// bestStrip fills a strip of at most the given size from the pieces on offer. It looks at the densest
// few, and beyond them only at ever shorter ones, which can fill a gap.
func (p *panels) bestStrip(length, width int64) strip {
	if p.problem.Sections {
		return p.bestSections(length, width)
	}
	sack := &p.sack
	// Which shapes fit is as good as random, so they are sifted by the signs of differences, with no branch to mispredict.
	var densest [mostGoods]int32
	found, next := 0, 0
	for shapes, left := p.shapes, p.left; next < len(shapes) && found < mostGoods; next++ {
		s := &shapes[next]
		densest[found] = int32(next)
		found += int(uint64(^(s.misfit(length, width) | int64(left[s.bid]-1))) >> 63)
	}
	sack.goods = sack.goods[:0]
	shortest := length
	for _, j := range densest[:found] {
		s := &p.shapes[j]
		sack.add(s.along, s.value, s.density, p.left[s.bid], j)
		shortest = min(shortest, s.along)
	}
	for shapes := p.shapes; next < len(shapes); next++ {
		if s := &shapes[next]; s.misfit(shortest-1, width) >= 0 && p.left[s.bid] > 0 {
			sack.add(s.along, s.value, s.density, p.left[s.bid], int32(next))
			shortest = s.along
		}
	}
	goods := sack.goods
	sack.work += int64(len(p.shapes)/4+len(goods)) + 2
	if len(goods) == 0 {
		return strip{}
	}
	best := strip{limit: width, from: len(p.takes)}
	best.value, _ = sack.solve(length, stripSteps)
	for _, taken := range sack.best {
		j := goods[taken.index].id
		p.takes, best.width = append(p.takes, take{shape: j, count: taken.count, need: taken.count}), max(best.width, p.shapes[j].across)
	}
	best.to = len(p.takes)
	return best
}

// repeats returns how often a candidate can be cut from the pieces on offer.
func (p *panels) repeats(s strip) int32 {
	var most int32
	for n, t := range p.takes[s.from:s.to] {
		if times := p.left[p.shapes[t.shape].bid] / t.need; n == 0 || times < most {
			most = times
		}
	}
	return most
}

// stack chooses the best candidates for the free width as if they shared no pieces, and lays them,
// the densest first, for as long as that holds.
func (p *panels) stack(pattern *problem.Pattern, free int64) (value float64, width int64) {
	sack := &p.sack
	sack.goods = sack.goods[:0]
	for j, s := range p.strips {
		sack.add(s.width, s.value, s.value/float64(s.width), p.repeats(s), int32(j))
	}
	sack.sort(false)
	sack.solve(free, stackSteps)
	for _, taken := range sack.best {
		s := p.strips[sack.goods[taken.index].id]
		for range taken.count {
			if p.repeats(s) == 0 {
				return value, width
			}
			id := int32(0)
			for _, laid := range p.laid {
				id = max(id, laid.id+1)
			}
			p.laid = append(p.laid, laidStrip{id: id})
			p.lay(pattern, &p.laid[len(p.laid)-1], s)
			value, width = value+s.value, width+s.width
		}
	}
	return value, width
}

// extend fills the rest of a strip with pieces of up to the given width.
func (p *panels) extend(pattern *problem.Pattern, laid *laidStrip, length, width int64) float64 {
	s := p.bestStrip(length-laid.used, width)
	p.lay(pattern, laid, s)
	return s.value
}

func (p *panels) lay(pattern *problem.Pattern, laid *laidStrip, s strip) {
	from := 0
	if laid.used == 0 {
		from = len(pattern.Runs)
	}
	before := laid.sections
	for _, t := range p.takes[s.from:s.to] {
		piece := &p.shapes[t.shape]
		run := problem.Run{Item: p.bids[piece.bid].Item, Count: t.count, Strip: laid.id, Turned: piece.turned}
		if t.section == 0 {
			laid.used += piece.along * int64(t.count)
		} else if run.Section = before + t.section; run.Section > laid.sections { // a section's first piece is its longest
			laid.used, laid.sections = laid.used+piece.along, run.Section
		}
		pattern.Add(from, run)
		p.left[piece.bid] -= t.count
	}
	laid.width = max(laid.width, s.width)
}
