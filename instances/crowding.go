package instances

import (
	"cmp"
	"slices"
)

// checkCrowding refuses an order of which more than MaxPiecesPerObject ordered pieces might share an object.
// It fills the object's length, or its area, with the smallest pieces first, which no pattern can beat.
func (in Instance) checkCrowding() error {
	extent := func(length, width Length) float64 {
		if in.IsPanel() {
			return (length + in.Kerf).Float() * (width + in.Kerf).Float()
		}
		return (length + in.Kerf).Float()
	}
	extents, order := make([]float64, len(in.Items)), make([]int, len(in.Items))
	for i, item := range in.Items {
		extents[i], order[i] = extent(item.Length, item.Width), i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(extents[a], extents[b]) })

	const slack = 1 + 1e-9 // floating point must not lose a piece that fits exactly
	stock := in.largestStock()
	room, pieces := slack*extent(stock.Length-2*in.Trim, stock.Width-2*in.Trim), 0
	for _, i := range order {
		count := int(min(float64(in.Items[i].Demand), room/extents[i]))
		if pieces += count; pieces > MaxPiecesPerObject {
			return in.itemErrorf(order[0], "is so small that the %s could hold more than the limit of %d pieces; "+
				"check that the parts and the stock are in the same unit", in.stockName(stock), MaxPiecesPerObject)
		}
		room -= float64(count) * extents[i]
	}
	return nil
}
