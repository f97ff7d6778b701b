// Package oracle draws tiny random instances and finds their true fronts by brute force, for tests.
//
// It works on the instance's own sizes and shares no code with the solver, so that a fault in
// folding, pricing or bounds cannot hide in both.
package oracle

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"testing"

	"sawfront/instances"
)

// half is the grain of the drawn sizes: coarse, so that exact fits are common, and not a whole unit.
const half = instances.Whole / 2

// Instance returns Bars(seed) for an even seed and Panels(seed) for an odd one.
func Instance(seed int) instances.Instance {
	if seed%2 == 0 {
		return Bars(seed)
	}
	return Panels(seed)
}

// Bars draws a valid order of two to four lengths. Some have kerf, trim or a surplus limit.
func Bars(seed int) instances.Instance {
	d := newDraw("bars", seed)
	room := d.size(20, 60)
	d.Stock.Length = room + 2*d.Trim
	for i := range d.Items {
		d.Items[i].Length = d.side(room, 8)
	}
	return d.Instance
}

// Panels is like Bars. Some items have grain, and the first cut runs either way or any.
func Panels(seed int) instances.Instance {
	d := newDraw("panels", seed)
	length, width := d.size(12, 30), d.size(10, 24)
	d.Stock = instances.Size{Length: length + 2*d.Trim, Width: width + 2*d.Trim}
	d.FirstCut = []instances.FirstCut{instances.AlongLength, instances.AlongWidth, instances.AnyWay}[d.IntN(3)]
	for i := range d.Items {
		item := &d.Items[i]
		item.Length, item.Width, item.Fixed = d.side(length, 4), d.side(width, 4), d.IntN(3) == 0
		if !item.Fixed && d.IntN(2) == 0 {
			item.Length, item.Width = item.Width, item.Length // it may now fit only when turned
		}
	}
	return d.Instance
}

// ThreeStages is Panels(seed) for a saw of three stages.
func ThreeStages(seed int) instances.Instance {
	in := Panels(seed)
	in.Name, in.Stages = in.Name+"-three-stages", instances.ThreeStages
	return in
}

// Blurred moves an order's sizes by a few thousandths, so that its exact fits become near fits and near misses,
// which no coarse grid can tell apart.
func Blurred(in instances.Instance, seed int) instances.Instance {
	const tick = instances.Whole / 1000
	random := rand.New(rand.NewPCG(uint64(seed), 3))
	blur := func(size *instances.Length, least int) {
		if *size > 0 {
			*size += tick * instances.Length(least+random.IntN(5))
		}
	}
	in.Name, in.Items = in.Name+"-blurred", slices.Clone(in.Items)
	blur(&in.Stock.Length, 3)
	blur(&in.Stock.Width, 3)
	for i := range in.Items {
		blur(&in.Items[i].Length, -1)
		blur(&in.Items[i].Width, -1)
	}
	return in
}

// Racked is Instance(seed) with less demand and two or three stocks. Some have prices, which may be 0, and some
// have counts, so there may be no plan.
func Racked(seed int) instances.Instance {
	d := draw{Instance(seed), rand.New(rand.NewPCG(uint64(seed), 1))}
	d.Name += "-racked"
	for i := range d.Items {
		d.Items[i].Demand = (d.Items[i].Demand + 1) / 2
	}
	full, priced := d.Stock, d.IntN(3) > 0
	d.Stock = instances.Size{}
	for s := range 2 + d.IntN(2) {
		stock := instances.Stock{Size: full}
		if s > 0 {
			stock.Length = d.size(int(full.Length/half)/2, int(full.Length/half)*5/4)
			stock.Width = d.size(int(full.Width/half)/2, int(full.Width/half))
		}
		if d.IntN(5) < 1+s {
			stock.Count = new(d.IntN(4) + 2*(1-min(s, 1)))
		}
		if priced {
			if stock.Price = quarter.Times(8 + d.IntN(30)); d.IntN(8) == 0 || stock.Count != nil && d.IntN(2) == 0 {
				stock.Price = quarter.Times(0)
			}
		}
		d.Stocks = append(d.Stocks, stock)
	}
	d.Shuffle(len(d.Stocks), func(a, b int) { d.Stocks[a], d.Stocks[b] = d.Stocks[b], d.Stocks[a] })
	return d.Instance
}

// FinePrices is Racked(seed) with prices of up to some 10⁹ quarters, as areas in tenths of a millimetre have them.
func FinePrices(seed int) instances.Instance {
	d := draw{Racked(seed), rand.New(rand.NewPCG(uint64(seed), 2))}
	scale := []int{100_000, 10_000_000}[d.IntN(2)]
	for s, stock := range d.Stocks {
		if quarters := int(stock.Material().Float()/quarter.Float()) % 40; quarters > 0 {
			d.Stocks[s].Price = quarter.Times(quarters*scale + d.IntN([]int{3, scale}[seed/2%2]))
		} else {
			d.Stocks[s].Price = quarter.Times(0)
		}
	}
	return d.Instance
}

type draw struct {
	instances.Instance
	*rand.Rand
}

// newDraw draws everything but the sizes.
func newDraw(kind string, seed int) draw {
	d := draw{Rand: rand.New(rand.NewPCG(uint64(seed), 0))}
	d.Name = fmt.Sprintf("%s-%d", kind, seed)
	d.Capacity = []instances.Capacity{1, 2, 3, 4, 5, 7, instances.MaxCapacity, instances.MaxCapacity}[d.IntN(8)]
	if d.IntN(2) == 0 {
		d.Kerf = d.size(1, 2)
	}
	if d.IntN(3) == 0 {
		d.Trim = d.size(1, 3)
	}
	if limits := []instances.Surplus{{}, {Amount: 1}, {Amount: 25, Percent: true}}; d.IntN(3) == 0 {
		d.MaxSurplus = &limits[d.IntN(len(limits))]
	}
	// Brute force visits every vector of pieces made, so more items must have less demand.
	items := 2 + d.IntN(3)
	most := map[int]int{2: 30, 3: 13, 4: 7}[items]
	for range items {
		d.Items = append(d.Items, instances.Item{Demand: 1 + d.IntN(most)})
	}
	return d
}

// size draws from least to most halves.
func (d draw) size(least, most int) instances.Length {
	return half * instances.Length(least+d.IntN(most-least+1))
}

// side draws a size that fits the room at most the given number of times, and mostly more than once.
func (d draw) side(room instances.Length, times int) instances.Length {
	halves := int(room / half)
	least := (halves + times - 1) / times
	if d.IntN(5) == 0 {
		return d.size(least, halves)
	}
	return d.size(least, halves/2)
}

// Seeds returns how many orders a test draws: the usual number, times ORACLE_SCALE if that is set for a longer check.
// With -short it is a tenth, since the race detector slows the solver about that much.
func Seeds(usual int) int {
	if testing.Short() {
		return max(usual/10, min(usual, 3))
	}
	scale, _ := strconv.Atoi(os.Getenv("ORACLE_SCALE"))
	return usual * max(scale, 1)
}
