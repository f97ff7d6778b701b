package problem

import "slices"

// Run is a number of equal pieces side by side in one strip.
type Run struct {
	Item, Count int32
	Strip       int32 // any number that tells the strips of a pattern apart; 0 for bars
	Turned      bool  // the item's length lies along the stock's width
}

// Pattern lists the pieces cut from one object, in any order. An item may be in several runs.
// A strip is as wide as its widest piece.
type Pattern struct {
	Runs []Run
	Way  Way
}

// Lot is a pattern and the number of objects cut to it. A plan is a list of lots.
type Lot struct {
	Pattern
	Objects int
}

// Clone returns a copy that shares no memory with p.
func (p Pattern) Clone() Pattern { return Pattern{slices.Clone(p.Runs), p.Way} }

// Set makes p a copy of q, in p's own memory.
func (p *Pattern) Set(q Pattern) { p.Runs, p.Way = append(p.Runs[:0], q.Runs...), q.Way }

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

// Key is a hash of how many pieces of each item a pattern holds, whatever their layout.
type Key uint64

// Key identifies the pattern as a column. A collision, one chance in 2⁶⁴, would be caught when the
// plan is verified.
func (p Pattern) Key() Key {
	var key Key
	for _, run := range p.Runs {
		key += ItemKey(run.Item) * Key(run.Count)
	}
	return key
}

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

// Fits reports whether the pattern can be cut from one object.
func (p *Problem) Fits(pattern Pattern) bool {
	type strip struct{ along, across int64 }
	strips := map[int32]strip{}
	roomAlong, roomAcross := p.Room(pattern.Way)
	for _, run := range pattern.Runs {
		along, across := p.Extent(run.Item, run.Turned, pattern.Way)
		s := strips[run.Strip]
		if int64(run.Count) > (roomAlong-s.along)/along || run.Turned && !p.Items[run.Item].Rotate {
			return false
		}
		roomAcross -= max(0, across-s.across)
		strips[run.Strip] = strip{s.along + along*int64(run.Count), max(s.across, across)}
	}
	return roomAcross >= 0 && slices.Contains(p.Ways, pattern.Way)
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

// Homogeneous returns a pattern with as many pieces of one item as fit, all lying the same way,
// but no more than most.
func (p *Problem) Homogeneous(item int, most int) Pattern {
	var best Run
	var bestWay Way
	var perStrip, pieces int64
	for _, way := range p.Ways {
		for _, turned := range []bool{false, true} {
			along, across := p.Extent(int32(item), turned, way)
			roomAlong, roomAcross := p.Room(way)
			inStrip := min(roomAlong/along, int64(most))
			fit := min(inStrip*min(roomAcross/across, int64(most)), int64(most))
			if fit > pieces && (!turned || p.Items[item].Rotate) {
				best, bestWay, perStrip, pieces = Run{Item: int32(item), Turned: turned}, way, inStrip, fit
			}
		}
	}
	pattern := Pattern{Way: bestWay}
	for ; pieces > 0; pieces -= perStrip {
		best.Count = int32(min(pieces, perStrip))
		pattern.Runs = append(pattern.Runs, best)
		best.Strip++
	}
	return pattern
}

// HomogeneousPlan cuts each item on its own. It exists under any surplus limit.
func (p *Problem) HomogeneousPlan() []Lot {
	var lots []Lot
	for i, item := range p.Items {
		full := p.Homogeneous(i, item.Demand)
		pieces := full.Count(int32(i))
		objects := (item.Demand + pieces - 1) / pieces
		if objects*pieces <= item.Most {
			lots = append(lots, Lot{full, objects})
		} else {
			lots = append(lots, Lot{full, objects - 1}, Lot{p.Homogeneous(i, item.Demand%pieces), 1})
		}
	}
	return lots
}
