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
// The instance must have one stock and at most four items.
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
			sum, wanted := together(in, pieces, strip)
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

// block is some pieces in a rectangle.
type block struct {
	pieces        Counts
	length, width instances.Length
}

// listStrips returns every set of pieces that fits along the stock, with the least width of its strip.
func listStrips(in instances.Instance) map[Counts]instances.Length {
	sections := listSections(in)
	strips, shortest := map[Counts]instances.Length{}, map[block]instances.Length{}
	var extend func(strip block, from instances.Length)
	extend = func(strip block, from instances.Length) {
		for _, section := range sections {
			sum, wanted := together(in, strip.pieces, section.pieces)
			longer, end := block{pieces: sum, width: max(strip.width, section.width)}, from+section.length
			if least, known := shortest[longer]; !wanted || end > in.Stock.Length-in.Trim || known && least <= end {
				continue
			}
			if least, known := strips[sum]; !known || longer.width < least {
				strips[sum] = longer.width
			}
			shortest[longer] = end
			extend(longer, end+in.Kerf)
		}
	}
	extend(block{}, in.Trim)
	return strips
}

// listSections returns what a cut across a strip may take off: one piece, or in three stages several, side by side.
func listSections(in instances.Instance) (sections []block) {
	for i, item := range in.Items {
		var one Counts
		one[i] = 1
		if sections = append(sections, block{one, item.Length, item.Width}); in.IsPanel() && !item.Fixed {
			sections = append(sections, block{one, item.Width, item.Length})
		}
	}
	for n, pieces := 0, len(sections); in.IsPanel() && in.Stages == instances.ThreeStages && n < len(sections); n++ {
		for _, piece := range sections[:pieces] {
			sum, wanted := together(in, sections[n].pieces, piece.pieces)
			wider := block{sum, max(sections[n].length, piece.length), sections[n].width + in.Kerf + piece.width}
			if wanted && wider.width <= in.Stock.Width-2*in.Trim && !slices.Contains(sections, wider) {
				sections = append(sections, wider)
			}
		}
	}
	return sections
}

// together adds up two sets of pieces, and reports whether the demand wants them all.
func together(in instances.Instance, a, b Counts) (sum Counts, wanted bool) {
	for i, item := range in.Items {
		if sum[i] = a[i] + b[i]; sum[i] > item.Demand {
			return sum, false
		}
	}
	return sum, true
}
