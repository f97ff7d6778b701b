package chart

import "math"

// axis maps the whole numbers from low to high onto cells, counted from low's end.
// asciigraph's own axes have no coordinates and would label fractions of a panel.
type axis struct {
	low, high int
	cells     int
}

// newAxis returns an axis over at least the given values. A single value gets a neighbour at each side.
func newAxis(low, high, cells int) axis {
	if low == high {
		low, high = max(low-1, 0), high+1
	}
	return axis{low, high, max(cells, 2)}
}

// cell returns the position of a value, which lies outside the cells if the value is out of range.
func (a axis) cell(value int) int {
	perValue := float64(a.cells-1) / float64(a.high-a.low)
	if whole := math.Floor(perValue); whole >= 1 && whole/perValue >= evenShare {
		perValue = whole
	}
	return int(math.Round(float64(value-a.low) * perValue))
}

// evenShare is how much of an axis must stay in use when each value gets the same whole number of cells.
const evenShare = 0.75

// ticks returns round values that are at least gap cells apart.
func (a axis) ticks(gap int) []int {
	step := roundStep(float64(gap*(a.high-a.low)) / float64(a.cell(a.high)))
	var ticks []int
	for value := (a.low + step - 1) / step * step; value <= a.high; value += step {
		ticks = append(ticks, value)
	}
	if len(ticks) < 2 {
		return []int{a.low, a.high}
	}
	return ticks
}

// roundStep returns the first of 1, 2, 5, 10, 20, ... that is at least least.
func roundStep(least float64) int {
	for power := 1; ; power *= 10 {
		for _, factor := range []int{1, 2, 5} {
			if float64(factor*power) >= least {
				return factor * power
			}
		}
	}
}
