package shop

import (
	"cmp"
	"math"
	"slices"

	"sawfront/instances"
	"sawfront/internal/amount"
)

// AreaAllowsLess reports whether the panels' area alone leaves room for a plan with less material, however it is cut.
// Each piece takes its kerf, and the stock that is cheapest for its area is used up first, in fractions if need be.
func AreaAllowsLess(in instances.Instance, used instances.Amount) bool {
	type source struct{ price, area, count float64 }
	var sources []source
	var prices []instances.Amount
	for _, stock := range in.Supply() {
		price := stock.Material()
		if len(in.Stocks) == 0 {
			price = amount.Of(1)
		}
		length, width := stock.Length-2*in.Trim+in.Kerf, stock.Width-2*in.Trim+in.Kerf
		s := source{price.Float(), extent(length, width), math.Inf(1)}
		if count, limited := stock.OnHand(); limited {
			s.count = float64(count)
		}
		if min(length, width) > 0 && s.count > 0 {
			sources, prices = append(sources, s), append(prices, price)
		}
	}
	needed, least := 0.0, 0.0
	for _, item := range in.Items {
		needed += extent(item.Length+in.Kerf, item.Width+in.Kerf) * float64(item.Demand)
	}
	slices.SortFunc(sources, func(a, b source) int { return cmp.Compare(a.price/a.area, b.price/b.area) })
	for _, s := range sources {
		taken := min(max(needed, 0)/s.area, s.count)
		needed, least = needed-taken*s.area, least+taken*s.price
	}
	step, _ := amount.Steps(prices, math.MaxInt) // material moves by no less
	return !isZero(used) && least*(1-costTolerance) <= used.Minus(step).Float()
}
