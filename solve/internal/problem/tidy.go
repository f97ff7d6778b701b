package problem

import (
	"cmp"
	"slices"
)

// Tidy returns a copy of a plan with each pattern in one lot on the cheapest stock left, and without the pieces that
// a whole stack does not need. Neither material nor cycles grow. The tallest lots come first.
func (p *Problem) Tidy(lots []Lot) []Lot {
	var left []int
	surplus := p.Made(lots)
	for i, item := range p.Items {
		surplus[i] -= item.Demand
	}
	lots = slices.Clone(lots)
	for j, lot := range lots {
		lots[j].Pattern = lot.Clone()
	}
	for changed := true; changed; {
		lots, changed = merge(lots), false
		for j := range lots {
			changed = dropUnneeded(&lots[j], surplus) || changed
		}
		left = p.Left(left, lots)
		for j := range lots {
			if lot := &lots[j]; len(lot.Runs) > 0 {
				stock := p.Cheapest(lot.Pattern, lot.Objects, left)
				left[lot.Stock] += lot.Objects
				left[stock] -= lot.Objects
				lot.Stock, changed = stock, changed || stock != lot.Stock
			}
		}
		if changed {
			continue
		}
		// Only then single stacks, since each one that differs from its lot is one more pattern.
		for j := len(lots) - 1; j >= 0; j-- {
			if stacks, ok := p.splitUnneeded(&lots[j], surplus); ok {
				lots, changed = append(lots, stacks), true
			}
		}
	}
	return lots
}

// merge joins the lots of equal patterns, drops empty ones, and sorts the rest.
func merge(lots []Lot) []Lot {
	index := make(map[Key]int, len(lots))
	kept := lots[:0]
	for _, lot := range lots {
		if lot.Objects == 0 || len(lot.Runs) == 0 {
			continue
		}
		key := lot.Key()
		if j, seen := index[key]; seen {
			kept[j].Objects += lot.Objects
		} else {
			index[key], kept = len(kept), append(kept, lot)
		}
	}
	slices.SortStableFunc(kept, func(a, b Lot) int { return cmp.Compare(b.Objects, a.Objects) })
	return kept
}

// dropUnneeded removes the pieces of a lot that are surplus on every one of its objects.
func dropUnneeded(lot *Lot, surplus []int) (dropped bool) {
	for r := len(lot.Runs) - 1; r >= 0; r-- {
		run := &lot.Runs[r]
		if surplus[run.Item] >= lot.Objects {
			pieces := min(int(run.Count), surplus[run.Item]/lot.Objects)
			run.Count -= int32(pieces)
			surplus[run.Item] -= pieces * lot.Objects
			dropped = true
		}
	}
	lot.Compact()
	return dropped
}

// splitUnneeded takes from a lot as many whole stacks as can do without one of its pieces.
func (p *Problem) splitUnneeded(lot *Lot, surplus []int) (Lot, bool) {
	lowest := (lot.Objects-1)%p.Capacity + 1
	for _, run := range lot.Runs {
		if spare := surplus[run.Item]; spare >= lowest {
			stacks := Lot{lot.Clone(), lowest + (spare-lowest)/p.Capacity*p.Capacity}
			lot.Objects -= stacks.Objects
			dropUnneeded(&stacks, surplus)
			return stacks, true
		}
	}
	return Lot{}, false
}
