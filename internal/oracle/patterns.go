package oracle

import (
	"maps"
	"slices"

	"sawfront/instances"
)

// mostItems is the most items that the oracle takes.
const mostItems = 4

// Counts holds a number of pieces for each item.
type Counts [mostItems]int

// Patterns returns every set of pieces that one object yields, with no item beyond its demand.
// The instance must have at most four items.
func Patterns(in instances.Instance) []Counts {
	found := map[Counts]instances.Length{}
	if in.FirstCut != instances.AlongWidth || !in.IsPanel() {
		maps.Copy(found, stackStrips(in))
	}
	if in.IsPanel() && (in.FirstCut == instances.AlongWidth || in.FirstCut == instances.AnyWay) {
		maps.Copy(found, stackStrips(transposed(in)))
	}
	return slices.SortedFunc(maps.Keys(found), func(a, b Counts) int { return slices.Compare(a[:], b[:]) })
}

func transposed(in instances.Instance) instances.Instance {
	in.Stock.Length, in.Stock.Width = in.Stock.Width, in.Stock.Length
	in.Items = slices.Clone(in.Items)
	for i, item := range in.Items {
		in.Items[i].Length, in.Items[i].Width = item.Width, item.Length
	}
	return in
}

// stackStrips returns the patterns whose strips run along the length, each with the least width that it takes.
func stackStrips(in instances.Instance) map[Counts]instances.Length {
	strips := listStrips(in)
	if !in.IsPanel() {
		return strips
	}
	patterns := map[Counts]instances.Length{}
	var lay func(pieces Counts, from instances.Length)
	lay = func(pieces Counts, from instances.Length) {
		for strip, width := range strips {
			sum, wanted := pieces, true
			for i, item := range in.Items {
				sum[i] += strip[i]
				wanted = wanted && sum[i] <= item.Demand
			}
			end := from + width
			if least, known := patterns[sum]; wanted && end <= in.Stock.Width-in.Trim && (!known || end < least) {
				patterns[sum] = end
				lay(sum, end+in.Kerf)
			}
		}
	}
	lay(Counts{}, in.Trim)
	return patterns
}

// listStrips returns every set of pieces that fits along the stock, with the least width of its strip.
func listStrips(in instances.Instance) map[Counts]instances.Length {
	strips := map[Counts]instances.Length{}
	var extend func(first int, pieces Counts, from, width instances.Length)
	extend = func(first int, pieces Counts, from, width instances.Length) {
		for i := first; i < len(in.Items); i++ {
			item, more := in.Items[i], pieces
			more[i]++
			sizes := []instances.Size{{Length: item.Length, Width: item.Width}, {Length: item.Width, Width: item.Length}}
			if item.Fixed || !in.IsPanel() {
				sizes = sizes[:1]
			}
			for _, size := range sizes {
				end, wider := from+size.Length, max(width, size.Width)
				if more[i] > item.Demand || end > in.Stock.Length-in.Trim {
					continue
				}
				if least, known := strips[more]; !known || wider < least {
					strips[more] = wider
				}
				extend(i, more, end+in.Kerf, wider)
			}
		}
	}
	extend(0, Counts{}, in.Trim, 0)
	return strips
}
