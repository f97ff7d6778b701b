package report

import (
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

// withUnit returns a size with the instance's unit, unless the size shows its unit already.
func withUnit(in instances.Instance, length, width instances.Length) string {
	size := in.FormatSize(length, width)
	if strings.HasSuffix(size, `"`) {
		return size
	}
	return strings.TrimSpace(size + " " + string(in.Unit))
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
