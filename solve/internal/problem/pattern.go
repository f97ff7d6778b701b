package problem

import (
	"math/bits"
	"slices"
)

// Run is a number of equal pieces side by side in one strip.
type Run struct {
	Item, Count int32
	Strip       int32 // any number that tells the strips of a pattern apart; 0 for bars
	Turned      bool  // the item's length lies along the stock's width
}

// Pattern lists the pieces cut from one object, in any order. An item may be in several runs.
// A strip is as wide as its widest piece.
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
		!slices.ContainsFunc(pattern.Runs, func(run Run) bool { return run.Turned && !p.Items[run.Item].Rotate })
}

// Footprint returns the size of the smallest stock that holds a pattern.
func (p *Problem) Footprint(pattern Pattern) Size {
	type strip struct {
		id            int32
		along, across int64
	}
	strips := make([]strip, 0, 32) // enough to stay off the heap, as a rule
	for _, run := range pattern.Runs {
		s := len(strips) - 1
		for s >= 0 && strips[s].id != run.Strip {
			s--
		}
		if s < 0 {
			s, strips = len(strips), append(strips, strip{id: run.Strip})
		}
		along, across := p.Extent(run.Item, run.Turned, pattern.Way)
		strips[s].along, strips[s].across = plus(strips[s].along, run.Count, along), max(strips[s].across, across)
	}
	var along, across int64
	for _, s := range strips {
		along, across = max(along, s.along), plus(across, 1, s.across)
	}
	if pattern.Way == Crosswise {
		return Size{across, along}
	}
	return Size{along, across}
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
		if old := &p.Runs[r]; old.Item == run.Item && old.Strip == run.Strip && old.Turned == run.Turned {
			old.Count += run.Count
			return
		}
	}
	p.Runs = append(p.Runs, run)
}
