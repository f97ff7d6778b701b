package pricing

import "sawfront/solve/internal/problem"

// bars prices by one bounded knapsack.
type bars struct {
	problem *problem.Problem
	sack    knapsack
}

// A quick fill takes this many steps, and as many again for each bid: the best pattern for a
// handful of items, and a tight one for many.
const barSteps, barStepsPerBid = 300, 10

func (b *bars) Fill(bids []Bid, pattern *problem.Pattern) float64 {
	value, _ := b.extend(bids, barSteps+barStepsPerBid*len(bids), false, pattern)
	return value
}

func (b *bars) Best(bids []Bid, steps int, pattern *problem.Pattern) (value, upper float64) {
	pattern.Runs = pattern.Runs[:0]
	return b.extend(bids, steps, true, pattern)
}

func (b *bars) Pack(bids []Bid, _ int, pattern *problem.Pattern) Packing {
	pattern.Runs = pattern.Runs[:0]
	for _, bid := range bids {
		pattern.Add(0, problem.Run{Item: bid.Item, Count: bid.Copies})
	}
	if b.sack.work += int64(len(bids)); b.problem.Fits(*pattern) {
		return Packed
	}
	return Impossible
}

func (b *bars) Work() int64 { return b.sack.work }

func (b *bars) extend(bids []Bid, steps int, exactly bool, pattern *problem.Pattern) (value, upper float64) {
	items, room := b.problem.Items, b.problem.Stocks[pattern.Stock].Length
	for _, run := range pattern.Runs {
		room -= items[run.Item].Length * int64(run.Count)
	}
	sack := &b.sack
	sack.goods = sack.goods[:0]
	for _, bid := range bids {
		if size := items[bid.Item].Length; size <= room && bid.Value > 0 && bid.Copies > 0 {
			sack.add(size, bid.Value, bid.Value/float64(size), bid.Copies, bid.Item)
		}
	}
	sack.sort(exactly)
	if exactly {
		value, upper = sack.solveExactly(room, steps)
	} else {
		value, upper = sack.solve(room, steps)
	}
	for _, taken := range sack.best {
		pattern.Add(0, problem.Run{Item: sack.goods[taken.index].id, Count: taken.count})
	}
	return value, upper
}
