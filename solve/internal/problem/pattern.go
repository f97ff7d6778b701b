package problem

import (
	"cmp"
	"math/bits"
	"slices"
)

// Run is a number of equal pieces in one strip.
type Run struct {
	Item, Count int32
	Strip       int32 // any number that tells the strips of a pattern apart; 0 for bars
	// Section is 0 for pieces that follow each other along the strip. In three stages, the runs of a strip
	// that share another number lie side by side across it.
	Section int16
	Turned  bool // the item's length lies along the stock's width
}

// Pattern lists the pieces cut from one object, in any order. An item may be in several runs.
// A section is as long as its longest piece, and a strip as wide as its widest piece or section.
type Pattern struct {
	Runs  []Run
	Way   Way
	Stock int32
}

// Lot is a pattern and the number of objects cut to it. A plan is a list of lots.
type Lot struct {
	Pattern
	Objects int
}

// Clone returns a copy that shares no memory with p.
func (p Pattern) Clone() Pattern { return Pattern{slices.Clone(p.Runs), p.Way, p.Stock} }

// Set makes p a copy of q, in p's own memory.
func (p *Pattern) Set(q Pattern) {
	p.Runs, p.Way, p.Stock = append(p.Runs[:0], q.Runs...), q.Way, q.Stock
}

// Count returns the pieces of one item in the pattern.
func (p Pattern) Count(item int32) int {
	count := 0
	for _, run := range p.Runs {
		if run.Item == item {
			count += int(run.Count)
		}
	}
	return count
}

// Pieces returns how many pieces the pattern holds.
func (p Pattern) Pieces() (pieces int) {
	for _, run := range p.Runs {
		pieces += int(run.Count)
	}
	return pieces
}

// Key is a hash of a pattern's stock and of how many pieces of each item it holds, whatever their layout.
type Key uint64

// Key identifies the pattern as a column. A collision, one chance in 2⁶⁴, would be caught when the
// plan is verified.
func (p Pattern) Key() Key {
	key := StockKey(p.Stock)
	for _, run := range p.Runs {
		key += ItemKey(run.Item) * Key(run.Count)
	}
	return key
}

// StockKey is what a stock adds to a key.
func StockKey(stock int32) Key { return ItemKey(-1 - stock) }

// ItemKey is what one piece adds to a key. The finaliser of SplitMix64 makes the items' keys unrelated.
func ItemKey(item int32) Key {
	// Without the offset, doubling an item's number would now and then double its key.
	z := Key(item)*0x9e3779b97f4a7c15 + 0x2545f4914f6cdd1d
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Compact removes the runs that have no pieces left.
func (p *Pattern) Compact() {
	kept := p.Runs[:0]
	for _, run := range p.Runs {
		if run.Count > 0 {
			kept = append(kept, run)
		}
	}
	p.Runs = kept
}

// Fits reports whether the pattern can be cut from one object of its stock.
func (p *Problem) Fits(pattern Pattern) bool {
	return slices.Contains(p.Ways, pattern.Way) && p.Stocks[pattern.Stock].Holds(p.Footprint(pattern)) &&
		!slices.ContainsFunc(pattern.Runs, func(run Run) bool {
			return run.Turned && !p.Items[run.Item].Rotate || run.Section != 0 && !p.Sections
		})
}

// strip is the extent of one of a pattern's strips.
type strip struct {
	id            int32
	along, across int64
}

// usualStrips is room enough to measure most patterns off the heap.
const usualStrips = 32

// measure appends a pattern's strips.
func (p *Problem) measure(strips []strip, pattern Pattern) []strip {
	for r, run := range pattern.Runs {
		s := len(strips) - 1
		for s >= 0 && strips[s].id != run.Strip {
			s--
		}
		if s < 0 {
			s, strips = len(strips), append(strips, strip{id: run.Strip})
		}
		along, across, _ := p.Block(pattern, r)
		strips[s].along, strips[s].across = plus(strips[s].along, 1, along), max(strips[s].across, across)
	}
	return strips
}

// Footprint returns the size of the smallest stock that holds a pattern.
func (p *Problem) Footprint(pattern Pattern) Size {
	var along, across int64
	for _, s := range p.measure(make([]strip, 0, usualStrips), pattern) {
		along, across = max(along, s.along), plus(across, 1, s.across)
	}
	if pattern.Way == Crosswise {
		return Size{across, along}
	}
	return Size{along, across}
}

// Block returns what a run takes along and across its strip. A section's first run stands for all of it, and the others
// are not first and take nothing.
func (p *Problem) Block(pattern Pattern, r int) (along, across int64, first bool) {
	run := pattern.Runs[r]
	if run.Section == 0 {
		along, across = p.Extent(run.Item, run.Turned, pattern.Way)
		return plus(0, run.Count, along), across, true
	}
	for n, other := range pattern.Runs {
		if other.Strip != run.Strip || other.Section != run.Section {
			continue
		}
		if n < r {
			return 0, 0, false
		}
		length, width := p.Extent(other.Item, other.Turned, pattern.Way)
		along, across = max(along, length), plus(across, other.Count, width)
	}
	return along, across, true
}

// Renumber keeps the numbers of the sections small, however often a pattern is thinned and filled again.
func (p *Pattern) Renumber() {
	const large = 1 << 13
	if !slices.ContainsFunc(p.Runs, func(run Run) bool { return run.Section > large }) {
		return
	}
	numbers := map[Run]int16{}
	for r, run := range p.Runs {
		if section := (Run{Strip: run.Strip, Section: run.Section}); run.Section != 0 {
			numbers[section] = cmp.Or(numbers[section], int16(len(numbers)+1))
			p.Runs[r].Section = numbers[section]
		}
	}
}

// plus returns sum + count·size, or a size beyond any stock where that would overflow, as a forged plan might have it.
func plus(sum int64, count int32, size int64) int64 {
	const beyond = 1 << 61
	if high, low := bits.Mul64(uint64(count), uint64(size)); high == 0 && low < beyond {
		return min(sum+int64(low), beyond)
	}
	return beyond
}

// Add puts a run into the pattern, joined to its like if there is one from the given index on.
func (p *Pattern) Add(from int, run Run) {
	for r := from; r < len(p.Runs); r++ {
		if old := &p.Runs[r]; old.Item == run.Item && old.Strip == run.Strip && old.Section == run.Section && old.Turned == run.Turned {
			old.Count += run.Count
			return
		}
	}
	p.Runs = append(p.Runs, run)
}
