package shop

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// StockOf returns the stock that a pattern is cut from.
func StockOf(in instances.Instance, p plan.Pattern) instances.Stock { return in.Supply()[p.Stock] }

// StockName says which stock to fetch: "Half, 1400 × 2070", or the size alone.
func StockName(in instances.Instance, stock instances.Stock) string {
	size := in.FormatSize(stock.Length, stock.Width)
	if stock.Label == "" {
		return size
	}
	return Safe(stock.Label) + ", " + size
}

// Take is the objects that a plan cuts from one stock.
type Take struct {
	instances.Stock
	Index   int // into the instance's Supply
	Objects int
}

// Takes returns what to fetch or buy for a plan, in the order of the stocks.
func Takes(in instances.Instance, p plan.Plan) []Take {
	var takes []Take
	for s, objects := range p.Taken(in) {
		if objects > 0 {
			takes = append(takes, Take{Stock: in.Supply()[s], Index: s, Objects: objects})
		}
	}
	return takes
}

// CutsFrom sums up a plan's stocks in a few words: "20 Full, 1 of 1400 × 2070, 3 offcuts".
// It is empty for an instance with one Stock.
func CutsFrom(in instances.Instance, p plan.Plan) string {
	const mostNamed = 3
	if len(in.Stocks) == 0 {
		return ""
	}
	var names []string
	objects, offcuts := map[string]int{}, 0
	for _, take := range Takes(in, p) {
		name := cmp.Or(Safe(take.Label), "of "+in.FormatSize(take.Length, take.Width))
		if in.IsOffcut(take.Stock) {
			offcuts += take.Objects
		} else if objects[name] += take.Objects; objects[name] == take.Objects {
			names = append(names, name)
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(objects[b], objects[a]) })
	var terms []string
	others := 0
	for n, name := range names {
		if n < mostNamed-1 || len(names) == mostNamed {
			terms = append(terms, fmt.Sprintf("%d %s", objects[name], name))
		} else {
			others += objects[name]
		}
	}
	if others > 0 {
		terms = append(terms, Count(others, "other"))
	}
	if offcuts > 0 {
		terms = append(terms, Count(offcuts, "offcut"))
	}
	return strings.Join(terms, ", ")
}

// Kept is a number of equal offcuts. Their Length lay along the stock's, so it runs with the grain.
type Kept struct {
	instances.Size
	Count int
}

// OffcutCounts returns how many leftovers of at least MinOffcut a plan leaves of each size, as restocking takes them.
func OffcutCounts(in instances.Instance, p plan.Plan) map[instances.Size]int {
	counts := map[instances.Size]int{}
	for _, pattern := range p.Patterns {
		for _, o := range Tree(in, pattern).Offcuts() {
			counts[instances.Size{Length: o.Length, Width: o.Width}] += pattern.Objects
		}
	}
	return counts
}

// Offcuts is OffcutCounts as a list, the largest first.
func Offcuts(in instances.Instance, p plan.Plan) []Kept {
	var kept []Kept
	for size, count := range OffcutCounts(in, p) {
		kept = append(kept, Kept{size, count})
	}
	slices.SortFunc(kept, func(a, b Kept) int {
		return cmp.Or(cmp.Compare(extent(b.Length, b.Width), extent(a.Length, a.Width)), cmp.Compare(b.Length, a.Length))
	})
	return kept
}

// Leaves sums up the offcuts that a plan leaves: "2 offcuts of 800 × 600", "5 offcuts" or "no offcut".
func Leaves(in instances.Instance, p plan.Plan) string {
	kept, count := Offcuts(in, p), 0
	for _, k := range kept {
		count += k.Count
	}
	switch len(kept) {
	case 0:
		return "no offcut"
	case 1:
		return Count(count, "offcut") + " of " + in.FormatSize(kept[0].Length, kept[0].Width)
	}
	return Count(count, "offcut")
}

// Turnover says what a plan does to a rack: "takes 11 panels (9 Full, 2 offcuts) and leaves 5 offcuts".
func Turnover(in instances.Instance, p plan.Plan) string {
	taken, takes := Count(p.Objects, Object(in)), Takes(in, p)
	switch only := takes[0].Stock; {
	case len(takes) > 1:
		taken += " (" + CutsFrom(in, p) + ")"
	case only.Label != "":
		taken += " (" + StockName(in, only) + ")"
	default:
		taken += " of " + StockName(in, only)
	}
	if in.MinOffcut == (instances.Size{}) {
		return "takes " + taken
	}
	return "takes " + taken + " and leaves " + Leaves(in, p)
}
