package problem

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"
	"sync"

	"sawfront/instances"
	"sawfront/internal/amount"
	"sawfront/solve/plan"
)

// Stock is one of the instance's stocks, folded.
type Stock struct {
	Size
	Price int // of one object, in whole steps of the prices' common divisor
	Count int // the objects on hand, or Unlimited
}

// Limited reports whether the stock can run out.
func (s Stock) Limited() bool { return s.Count < Unlimited }

// foldPrices counts the prices in steps. Prices so fine that a plan's material could overflow are rounded down:
// the bounds then stay true, though they may never meet the front.
func (p *Problem) foldPrices() {
	if len(p.instance.Stocks) == 0 {
		p.Stocks[0].Price = 1
		return
	}
	var prices []instances.Amount
	for _, stock := range p.instance.Stocks {
		prices = append(prices, stock.Material())
	}
	step, counts := amount.Steps(prices, Unlimited/8/p.pieces())
	for s, count := range counts {
		p.Stocks[s].Price = count
	}
	p.step = step
}

func (p *Problem) pieces() (pieces int) {
	for _, item := range p.Items {
		pieces += item.Demand
	}
	return pieces
}

// survey derives from Stocks what the engines ask of them.
func (p *Problem) survey() {
	p.Usable, p.largest = nil, Size{}
	for s, stock := range p.Stocks {
		if stock.Count > 0 && slices.ContainsFunc(p.Items, func(item Item) bool { return item.fits(stock.Size) }) {
			p.Usable = append(p.Usable, int32(s))
			if stock.area() > p.largest.area() {
				p.largest = stock.Size
			}
		}
	}
	slices.SortStableFunc(p.Usable, func(a, b int32) int {
		return cmp.Or(cmp.Compare(p.Stocks[a].Price, p.Stocks[b].Price), cmp.Compare(p.Stocks[a].area(), p.Stocks[b].area()))
	})
	p.Standard, p.sums = max(p.standardPrice(), 1), sync.OnceValue(p.listSums)
}

// standardPrice is that of the largest size, at the rate of the stock that would still be needed if the order took
// the best bargains first and wasted nothing. Where that stock is free, it is the rate of the next one that is not.
func (p *Problem) standardPrice() float64 {
	rate := func(s int32) float64 { return float64(p.Stocks[s].Price) / p.StockShare(s) }
	needed := 0.0
	for i, item := range p.Items {
		needed += p.Share(i) * float64(item.Demand)
	}
	price := 0.0
	for _, s := range slices.SortedFunc(slices.Values(p.Usable), func(a, b int32) int { return cmp.Compare(rate(a), rate(b)) }) {
		if price, needed = rate(s), needed-p.StockShare(s)*float64(p.Stocks[s].Count); needed <= 0 && price > 0 {
			break
		}
	}
	return price
}

// StockShare returns a stock's area as a share of the largest one's.
func (p *Problem) StockShare(stock int32) float64 { return p.Stocks[stock].share(p.largest) }

// Objects converts material into standard objects, the unit in which the searches weigh it against cycles and pieces.
func (p *Problem) Objects(material int) float64 { return float64(material) / p.Standard }

// Dearest returns the highest price of a usable stock, or 0 if there is none.
func (p *Problem) Dearest() int {
	if len(p.Usable) == 0 {
		return 0
	}
	return p.Stocks[p.Usable[len(p.Usable)-1]].Price
}

// Left returns, in the memory of left, the objects of each stock that a plan leaves on hand.
func (p *Problem) Left(left []int, lots []Lot) []int {
	left = left[:0]
	for _, stock := range p.Stocks {
		left = append(left, stock.Count)
	}
	for _, lot := range lots {
		left[lot.Stock] -= lot.Objects
	}
	return left
}

// Cheapest returns the cheapest stock that holds a pattern and has so many objects left, or else the pattern's own.
func (p *Problem) Cheapest(pattern Pattern, objects int, left []int) int32 {
	own := p.Stocks[pattern.Stock].Price
	if own <= p.Stocks[p.Usable[0]].Price {
		return pattern.Stock
	}
	footprint := p.Footprint(pattern)
	for _, s := range p.Usable {
		if stock := &p.Stocks[s]; stock.Price >= own {
			break
		} else if left[s] >= objects && stock.Holds(footprint) {
			return s
		}
	}
	return pattern.Stock
}

// Lift raises a step of the bounds as far as the stocks alone prove: its material must be the price of some objects,
// and a cycle cuts at least one of them and at most c. It reports false if no plan can lie above the step.
func (p *Problem) Lift(step Point) (Point, bool) {
	objects, missing := 0, step.Material
	for _, s := range slices.Backward(p.Usable) {
		if stock := p.Stocks[s]; missing > 0 && stock.Price > 0 {
			taken := min(stock.Count, (missing+stock.Price-1)/stock.Price)
			objects, missing = objects+taken, missing-taken*stock.Price
		}
	}
	step.Cycles = max(step.Cycles, plan.Cycles(objects, p.Capacity))
	least, stacks := 0, step.Cycles
	for _, s := range p.Usable {
		taken := min(p.Stocks[s].Count, stacks)
		least, stacks = least+taken*p.Stocks[s].Price, stacks-taken
	}
	step.Material = nextSet(p.sums(), max(step.Material, least))
	return step, missing <= 0 && stacks == 0
}

// nextSet returns the first set bit from the given one on, or that one if there is none.
func nextSet(set *big.Int, from int) int {
	for at := from; at < set.BitLen(); at += bits.UintSize - at%bits.UintSize {
		if word := uint(set.Bits()[at/bits.UintSize]) >> (at % bits.UintSize); word != 0 {
			return at + bits.TrailingZeros(word)
		}
	}
	return from
}

// listSums sets a bit for each small material that some objects add up to. It sets none where sums lie close anyway.
func (p *Problem) listSums() *big.Int {
	const mostSum, mostPrices = 1 << 20, 16
	priced := slices.DeleteFunc(slices.Clone(p.Usable), func(s int32) bool { return p.Stocks[s].Price == 0 })
	if len(priced) > mostPrices || p.Dearest() <= 1 {
		return new(big.Int)
	}
	limit := min(mostSum, p.pieces()*p.Dearest())
	sums, shifted, mask := big.NewInt(1), new(big.Int), new(big.Int).Lsh(big.NewInt(1), uint(limit))
	mask.Sub(mask, sums)
	for _, s := range priced {
		// Bundles of 1, 2, 4, ... objects add up to every count.
		for bundle, count := 1, min(p.Stocks[s].Count, limit/p.Stocks[s].Price); count > 0; bundle *= 2 {
			bundle = min(bundle, count)
			count -= bundle
			sums.And(sums.Or(sums, shifted.Lsh(sums, uint(bundle*p.Stocks[s].Price))), mask)
		}
	}
	return sums
}

// WithExtraStock returns the problem of making do with the stock on hand. That is free, and after it in Stocks come the
// largest sizes again, without limit and at 1 each. A plan of no material there is a plan here.
func (p *Problem) WithExtraStock() *Problem {
	extra := *p
	extra.Stocks, extra.step = slices.Clone(p.Stocks), instances.Amount{}
	for s, stock := range p.Stocks {
		extra.Stocks[s].Price = 0
		larger := func(other Stock) bool { return other.Holds(stock.Size) && other.Size != stock.Size }
		if more := (Stock{stock.Size, 1, Unlimited}); !slices.ContainsFunc(p.Stocks, larger) && !slices.Contains(extra.Stocks[len(p.Stocks):], more) {
			extra.Stocks = append(extra.Stocks, more)
		}
	}
	extra.survey()
	return &extra
}

// Original returns the index in the instance's Supply of the first stock that has an extra stock's size.
func (p *Problem) Original(stock int) int {
	return slices.IndexFunc(p.Stocks, func(s Stock) bool { return s.Size == p.Stocks[stock].Size })
}
