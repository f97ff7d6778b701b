package report

import (
	"fmt"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
)

// patternSheet is one pattern's share of the sheets.
type patternSheet struct {
	plan.Pattern
	in         instances.Instance
	number     int // from 1
	name       string
	summary    string
	stock      string // empty if the instance has one Stock
	firstCycle int
	stacks     shop.Stacks
	spares     []int
}

func (s materialSheets) patternSheets() []patternSheet {
	sheets := make([]patternSheet, len(s.Plan.Patterns))
	spares, firstCycle := shop.Spares(s.Instance, s.Plan), 1
	for j, pattern := range s.Plan.Patterns {
		stacks := shop.StacksOf(pattern, s.Instance.StackLimit())
		summary := shop.Amount(s.Instance, plan.Point{Objects: pattern.Objects, Cycles: pattern.Cycles})
		if pattern.Cycles > 1 {
			summary += ": " + stacks.String()
		}
		sheets[j] = patternSheet{
			Pattern: pattern, in: s.Instance, number: j + 1, firstCycle: firstCycle, stacks: stacks, spares: spares[j],
			name:    fmt.Sprintf("Pattern %d of %d", j+1, len(sheets)),
			summary: joined(summary, "waste "+percent(shop.Waste(s.Instance, pattern))),
		}
		if len(s.Instance.Stocks) > 0 {
			sheets[j].stock = stockName(s.Instance, shop.StockOf(s.Instance, pattern))
		}
		firstCycle += pattern.Cycles
	}
	return sheets
}

func (p patternSheet) fetch() string { return "Cut from " + p.stock }

// direction says which way the strips run, and nothing for bars.
func (p patternSheet) direction() string {
	switch {
	case !p.in.IsPanel():
		return ""
	case p.FirstCut == instances.AlongWidth:
		return "strips run along the width"
	}
	return "strips run along the length"
}

// pieces lists what comes off the saw.
func (p patternSheet) pieces() table {
	surplus := map[int]int{}
	for n, piece := range p.Pieces {
		surplus[piece.Item] += p.spares[n]
	}
	t := table{columns: []column{
		words("Part"), numbers("Size"), numbers("Per " + shop.Object(p.in)), numbers("In all"), numbers("Surplus"),
	}}
	for _, y := range shop.Yields(p.Pattern) {
		item := p.in.Items[y.Item]
		t.add(shop.Part(p.in, y.Item), p.in.FormatSize(item.Length, item.Width),
			y.Pieces, y.Pieces*p.Objects, unlessZero(surplus[y.Item]))
	}
	return t
}

// tick is a box for the operator to tick.
type tick struct{ cycles, stack string }

// ticks returns a box for each cycle. Past mostTicks, cycles share boxes by tens, or by hundreds, so that
// the paper does not grow with the demand.
func (p patternSheet) ticks() []tick {
	const mostTicks = 500
	each := 1
	for p.stacks.Full > each*mostTicks {
		each *= 10
	}
	var ticks []tick
	add := func(from, to int) {
		ticks = append(ticks, tick{
			cycles: "Cycle " + span(p.firstCycle+from, p.firstCycle+to),
			stack:  shop.Count(p.stacks.At(from), shop.Object(p.in)),
		})
	}
	for from := 0; from < p.stacks.Full; from += each {
		add(from, min(from+each, p.stacks.Full)-1)
	}
	if p.stacks.Rest > 0 {
		add(p.stacks.Full, p.stacks.Full)
	}
	return ticks
}
