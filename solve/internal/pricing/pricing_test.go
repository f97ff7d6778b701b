package pricing

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/problem"
)

// randomBids offers each item at one value, and some of its copies at a lower one.
func randomBids(p *problem.Problem, random *rand.Rand) (bids []Bid) {
	for i, item := range p.Items {
		value, first := p.Share(i)*(0.5+random.Float64()), 1+random.IntN(item.Demand)
		bids = append(bids, Bid{int32(i), int32(first), value}, Bid{int32(i), int32(item.Demand - first), value * random.Float64()})
	}
	return bids
}

// earned returns what so many pieces of each item fetch, or NaN if there are more than were bid for.
func earned(bids []Bid, counts oracle.Counts) (value float64) {
	for _, bid := range bids {
		sold := min(counts[bid.Item], int(bid.Copies))
		value, counts[bid.Item] = value+float64(sold)*bid.Value, counts[bid.Item]-sold
	}
	if counts != (oracle.Counts{}) {
		return math.NaN()
	}
	return value
}

func countsOf(pattern problem.Pattern) (counts oracle.Counts) {
	for _, run := range pattern.Runs {
		counts[run.Item] += int(run.Count)
	}
	return counts
}

// Blurred sizes are finer than the tables' cells, so they check that those round the safe way.
func TestPricingAgreesWithBruteForce(t *testing.T) {
	const rounding = 1e-9
	for seed := range oracle.Seeds(2000) {
		in := oracle.Instance(seed)
		if seed/2%2 == 0 {
			in = oracle.ThreeStages(seed)
		}
		if seed/4%2 == 0 {
			in = oracle.Blurred(in, seed)
		}
		p, best := problem.New(in), 0.0
		pricer, bids := New(p), randomBids(p, rand.New(rand.NewPCG(uint64(seed), 1)))
		for _, counts := range oracle.Patterns(in) {
			best = max(best, earned(bids, counts))
		}
		var pattern problem.Pattern
		sound := func(value float64) bool { return p.Fits(pattern) && earned(bids, countsOf(pattern)) >= value-rounding }

		if value := pricer.Fill(bids, &pattern); !sound(value) || value <= 0 {
			t.Fatalf("%s: Fill gives %v for %g", in.Name, pattern, value)
		}
		if value, upper := pricer.Best(bids, 1<<22, &pattern); !sound(value) || value < best-rounding || upper > best+rounding {
			t.Fatalf("%s: Best gives %v for %g, at most %g; the best earns %g", in.Name, pattern, value, upper, best)
		}
		if value, upper := pricer.Best(bids, seed%40, &pattern); !sound(value) || upper < best-rounding {
			t.Fatalf("%s: cut short, Best bounds by %g; the best earns %g", in.Name, upper, best)
		}
	}
}

func TestACoarseTableNeverRatesAKnapsackTooLow(t *testing.T) {
	const goods, copies = 3, 5
	for seed := range oracle.Seeds(2000) {
		random := rand.New(rand.NewPCG(uint64(seed), 3))
		var sizes [goods]int64
		var values [goods]float64
		var room int64
		var packed float64
		for j := range goods {
			sizes[j], values[j] = 1+random.Int64N(10_000), random.Float64()
			count := random.IntN(copies + 1)
			room, packed = room+int64(count)*sizes[j], packed+float64(count)*values[j]
		}
		var coarse table
		coarse.reset(goods, room+random.Int64N(1000), 2+random.IntN(60))
		for j := goods - 1; j >= 0; j-- {
			coarse.addRow(j, sizes[j], values[j], copies)
		}
		if bound := coarse.at(0, room); bound < packed*(1-slack) {
			t.Fatalf("seed %d: goods worth %g fill %d exactly, and the table allows %g", seed, packed, room, bound)
		}
	}
}

func TestFillKeepsThePiecesThatAreThere(t *testing.T) {
	for seed := range oracle.Seeds(500) {
		p := problem.New(oracle.Instance(seed))
		bids := slices.DeleteFunc(randomBids(p, rand.New(rand.NewPCG(uint64(seed), 2))), func(b Bid) bool { return b.Item == 0 })
		pattern := p.Homogeneous(0, 0, 1)
		if New(p).Fill(bids, &pattern); pattern.Count(0) != 1 || !p.Fits(pattern) {
			t.Fatalf("seed %d: %v", seed, pattern)
		}
	}
}

func TestAListOffersOnlyPartsOfItsPatterns(t *testing.T) {
	p := &problem.Problem{Items: make([]problem.Item, 3), Stocks: make([]problem.Stock, 1)}
	pricer := NewList(p, []problem.Pattern{
		{Runs: []problem.Run{{Item: 0, Count: 3}, {Item: 1, Count: 1}}},
		{Runs: []problem.Run{{Item: 1, Count: 2}, {Item: 2, Count: 1}}},
	})
	// The first pattern earns 2·2 + 1 without its third piece; the second 2·1.
	var pattern problem.Pattern
	value := pricer.Fill([]Bid{{0, 2, 2}, {1, 5, 1}}, &pattern)
	if got := countsOf(pattern); value != 5 || got != (oracle.Counts{2, 1}) {
		t.Errorf("got %v for %g", got, value)
	}
}

func TestANearRankingKeepsScoresApart(t *testing.T) {
	var r ranking
	order := rand.New(rand.NewPCG(1, 1)).Perm(500)
	for index, place := range order {
		r.add(math.Pow(0.995, float64(place)), index)
	}
	for place, key := range r.sorted(false) {
		if order[key.index()] != place {
			t.Fatalf("place %d holds the score of place %d", place, order[key.index()])
		}
	}
}

// workshop is an order of 100 items of real size, to the given fraction of a millimetre.
func workshop(panel bool, fraction instances.Length) (*problem.Problem, []Bid) {
	random := rand.New(rand.NewPCG(1, 1))
	side := func() instances.Length {
		return instances.Length((150+1250*random.Float64())*float64(fraction)) * (instances.Whole / fraction)
	}
	in := instances.Instance{Stock: instances.Size{Length: 6000 * instances.Whole}, Capacity: 1}
	if panel {
		in.Stock = instances.Size{Length: 2550 * instances.Whole, Width: 2100 * instances.Whole}
	}
	for range 100 {
		item := instances.Item{Length: side(), Demand: 2}
		if panel {
			item.Width = side()
		}
		in.Items = append(in.Items, item)
	}
	p := problem.New(in)
	var bids []Bid
	for i := range p.Items {
		bids = append(bids, Bid{int32(i), 2, p.Share(i) * (1 - 0.1*random.Float64())})
	}
	return p, bids
}

func TestFillDoesNotAllocate(t *testing.T) {
	for _, panel := range []bool{false, true} {
		p, bids := workshop(panel, 10)
		pricer := New(p)
		var pattern problem.Pattern
		if n := testing.AllocsPerRun(5, func() { pattern.Runs = pattern.Runs[:0]; pricer.Fill(bids, &pattern) }); n > 0 {
			t.Errorf("panel %v: %g allocations a call", panel, n)
		}
	}
}

func BenchmarkPricing(b *testing.B) {
	for kind, panel := range []bool{false, true} {
		for _, fraction := range []instances.Length{1, 100} {
			p, bids := workshop(panel, fraction)
			pricer, name := New(p), fmt.Sprintf("%s/%gmm", [...]string{"bars", "panels"}[kind], 1/float64(fraction))
			var pattern problem.Pattern
			b.Run(name+"/Fill", func(b *testing.B) {
				for b.Loop() {
					pattern.Runs = pattern.Runs[:0]
					pricer.Fill(bids, &pattern)
				}
			})
			b.Run(name+"/Best", func(b *testing.B) {
				for b.Loop() {
					pricer.Best(bids, 300_000, &pattern)
				}
			})
		}
	}
}
