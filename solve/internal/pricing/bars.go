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
	value, _ := b.extend(bids, barSteps+barStepsPerBid*len(bids), pattern)
	return value
}

func (b *bars) Best(bids []Bid, steps int, pattern *problem.Pattern) (value, upper float64) {
	pattern.Runs = pattern.Runs[:0]
	return b.extend(bids, steps, pattern)
}

func (b *bars) Work() int64 { return b.sack.work }

func (b *bars) extend(bids []Bid, steps int, pattern *problem.Pattern) (value, upper float64) {
	items, room := b.problem.Items, b.problem.Length
	for _, run := range pattern.Runs {
		room -= items[run.Item].Length * int64(run.Count)
	}
	sack := &b.sack
	sack.goods = sack.goods[:0]
	for _, bid := range bids {
		if size := items[bid.Item].Length; size <= room && bid.Value > 0 && bid.Copies > 0 {
			sack.goods = append(sack.goods, good{size, bid.Value, bid.Value / float64(size), bid.Copies, bid.Item})
		}
	}
	sack.sort()
	value, upper = sack.solve(room, steps)
	for _, taken := range sack.best {
		add(pattern, 0, problem.Run{Item: sack.goods[taken.index].id, Count: taken.count})
	}
	return value, upper
}

// add puts a run into a pattern, joined to its like if there is one from the given index on.
func add(pattern *problem.Pattern, from int, run problem.Run) {
	for r := from; r < len(pattern.Runs); r++ {
		if old := &pattern.Runs[r]; old.Item == run.Item && old.Strip == run.Strip && old.Turned == run.Turned {
			old.Count += run.Count
			return
		}
	}
	pattern.Runs = append(pattern.Runs, run)
}
