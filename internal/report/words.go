package report

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
)

// title names the order, and its material and thickness.
func title(in instances.Instance) string {
	if in.Material == "" {
		return shop.Safe(in.Title())
	}
	return shop.Safe(joined(in.Name, in.Title()))
}

func offcut(in instances.Instance, o shop.Offcut) string {
	if o.Length == 0 {
		return "none"
	}
	return in.FormatSize(o.Length, o.Width)
}

func span(first, last int) string {
	if first == last {
		return strconv.Itoa(first)
	}
	return fmt.Sprintf("%d–%d", first, last)
}

func unlessZero[T comparable](value T) any {
	var zero T
	if value == zero {
		return ""
	}
	return value
}

// withUnit returns a size with the instance's unit.
func withUnit(in instances.Instance, length, width instances.Length) string {
	return in.FormatSize(length, width) + unitAfter(in)
}

// unitAfter returns what follows a size: " mm", or nothing if there is no unit or the size shows it already.
func unitAfter(in instances.Instance) string {
	if in.Unit == "" || strings.HasSuffix(in.Format(0), `"`) {
		return ""
	}
	return " " + string(in.Unit)
}

func percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

// joined joins the parts that are not empty into one heading.
func joined(parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, " · ")
}

func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// stockName is shop.StockName with the unit.
func stockName(in instances.Instance, stock instances.Stock) string {
	return shop.StockName(in, stock) + unitAfter(in)
}

// materialName tells an order's materials apart, by their place in it if they have no titles.
func materialName(in instances.Instance, index int) string {
	return cmp.Or(shop.Safe(in.Title()), fmt.Sprint("material ", index+1))
}
