package problem

import "slices"

// grid is the fullest way to cut one item alone from a stock, all pieces lying the same way.
type grid struct {
	way              Way
	turned           bool
	perStrip, pieces int64
}

func (p *Problem) grid(stock int32, item, most int) (best grid) {
	for _, way := range p.Ways {
		for _, turned := range []bool{false, true} {
			along, across := p.Extent(int32(item), turned, way)
			roomAlong, roomAcross := p.Room(stock, way)
			inStrip := min(roomAlong/along, int64(most))
			fit := min(inStrip*min(roomAcross/across, int64(most)), int64(most))
			if fit > best.pieces && (!turned || p.Items[item].Rotate) {
				best = grid{way, turned, inStrip, fit}
			}
		}
	}
	return best
}

// Homogeneous returns a pattern with as many pieces of one item as fit a stock, all lying the same way,
// but no more than most.
func (p *Problem) Homogeneous(stock int32, item, most int) Pattern {
	g := p.grid(stock, item, most)
	pattern := Pattern{Way: g.way, Stock: stock}
	for strip := int32(0); g.pieces > 0; g.pieces, strip = g.pieces-g.perStrip, strip+1 {
		pattern.Runs = append(pattern.Runs, Run{Item: int32(item), Count: int32(min(g.pieces, g.perStrip)), Strip: strip, Turned: g.turned})
	}
	return pattern
}

// HomogeneousPlan cuts each item on its own, from stock without a limit if some holds it. It exists under any
// surplus limit, and reports false if the stock runs out.
func (p *Problem) HomogeneousPlan() (lots []Lot, ok bool) {
	left := p.Left(nil, nil)
	unlimited := slices.DeleteFunc(slices.Clone(p.Usable), func(s int32) bool { return p.Stocks[s].Limited() })
	for i, item := range p.Items {
		for missing := item.Demand; missing > 0; {
			stock, pieces := p.bestBuy(unlimited, left, i, missing)
			if pieces == 0 {
				if stock, pieces = p.bestBuy(p.Usable, left, i, missing); pieces == 0 {
					return nil, false
				}
			}
			objects := (missing + pieces - 1) / pieces
			if objects*pieces-missing > item.Most-item.Demand {
				objects--
			}
			objects = min(objects, left[stock])
			lots = append(lots, Lot{p.Homogeneous(stock, i, pieces), objects})
			missing, left[stock] = missing-objects*pieces, left[stock]-objects
		}
	}
	return lots, true
}

// bestBuy returns the stock that is left and yields an item at the lowest price for a piece, with its pieces.
func (p *Problem) bestBuy(stocks []int32, left []int, item, most int) (best int32, pieces int) {
	for _, s := range stocks {
		if left[s] == 0 {
			continue
		}
		fit := int(p.grid(s, item, most).pieces)
		if fit > pieces && p.Stocks[s].Price*pieces <= p.Stocks[best].Price*fit {
			best, pieces = s, fit
		}
	}
	return best, pieces
}
