package chart

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// A scale turns material into the whole levels of an axis. One level is 10 to the power of the exponent.
type scale struct {
	value    func(instances.Amount) float64
	exponent int
}

// newScale gives money or area at least a hundred levels, which is finer than any terminal's rows. Objects stay whole.
func newScale(value func(instances.Amount) float64, low, high instances.Amount) scale {
	if value == nil {
		return scale{value: instances.Amount.Float}
	}
	const (
		levels = 100
		finest = 1e-12 // of the highest value, so that a level fits an int
	)
	top := value(high)
	span := max(cmp.Or(top-value(low), top, levels), top*finest)
	return scale{value, int(math.Floor(math.Log10(span / levels)))}
}

func (s scale) level(p plan.Point) int {
	return int(math.Round(s.value(p.Used()) / math.Pow10(s.exponent)))
}

// labels returns some levels as values, all with the decimals that any of them needs.
func (s scale) labels(levels []int) []string {
	decimals := max(-s.exponent, 0)
	for round := 10; decimals > 0 && !slices.ContainsFunc(levels, func(level int) bool { return level%round != 0 }); round *= 10 {
		decimals--
	}
	labels := make([]string, len(levels))
	for n, level := range levels {
		labels[n] = strconv.FormatFloat(float64(level)*math.Pow10(s.exponent), 'f', decimals, 64)
	}
	return labels
}
