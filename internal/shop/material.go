package shop

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances"
	"sawfront/internal/amount"
)

// Measure is how the first objective, a plan.Point's Used, is shown. With one stock it counts bars or panels.
// With several it is money if they have prices, and otherwise an area or a length.
type Measure struct {
	Name string // for a heading or a sentence: "bars", "panels" or "material"
	Unit string // m², m, ft² or ft; empty for objects, for money, and for an order that names no unit

	object string  // with one stock
	per    float64 // the amount in one Unit
	bare   bool    // areas or lengths of no unit, which are shown as they are
}

// MeasureOf returns the measure of an instance's material.
func MeasureOf(in instances.Instance) Measure {
	switch {
	case len(in.Stocks) == 0:
		return Measure{Name: Objects(in), object: Object(in), per: 1}
	case Priced(in):
		return Measure{Name: "material", per: 1}
	}
	m := Measure{Name: "material", bare: in.Unit == ""}
	if m.Unit, m.per = longUnit(in.Unit); in.IsPanel() && !m.bare {
		m.Unit, m.per = m.Unit+"²", m.per*m.per
	}
	return m
}

// longUnit returns the unit in which stock and edge band are bought, and how many of an order's units make one.
func longUnit(unit instances.Unit) (string, float64) {
	switch unit {
	case instances.Millimetres:
		return "m", 1000
	case instances.Centimetres:
		return "m", 100
	case instances.Metres:
		return "m", 1
	case instances.Inches:
		return "ft", 12
	}
	return "", 1
}

// Priced reports whether the stocks have prices, so that material is money.
func Priced(in instances.Instance) bool { return len(in.Stocks) > 0 && in.Stocks[0].Price.Given() }

// Least names the far end of a front: "fewest panels" or "least material".
func (m Measure) Least() string {
	if m.object != "" {
		return "fewest " + m.Name
	}
	return "least " + m.Name
}

// Counts reports whether the measure is a number of bars or panels.
func (m Measure) Counts() bool { return m.object != "" }

// Scale returns a number of a point's Used in the measure's unit.
func (m Measure) Scale(used float64) float64 { return used / m.per }

// Value returns an amount in the measure's unit, as for a chart's axis.
func (m Measure) Value(used instances.Amount) float64 { return m.Scale(used.Float()) }

// Figure returns an amount for a table: "23", "1207.50" or "57.96 m²".
func (m Measure) Figure(used instances.Amount) string { return m.figure(used, math.Round) }

// Words returns an amount for a sentence: "23 panels", "1207.50" or "57.96 m²".
func (m Measure) Words(used instances.Amount) string { return m.words(used, math.Round) }

func (m Measure) words(used instances.Amount, round func(float64) float64) string {
	if m.object != "" {
		return Count(int(used.Float()), m.object)
	}
	return m.figure(used, round)
}

func (m Measure) figure(used instances.Amount, round func(float64) float64) string {
	if m.object != "" || m.bare {
		return used.String()
	}
	return strings.TrimSpace(decimals(m.Value(used), round) + " " + m.Unit)
}

// decimals returns a number with two decimals, or with as many as it takes not to show something as nothing.
func decimals(value float64, round func(float64) float64) string {
	places := 2
	for value > 0 && value*math.Pow10(places) < 1 {
		places++
	}
	scale := math.Pow10(places)
	return strconv.FormatFloat(round(value*scale)/scale, 'f', places, 64)
}

// roundUp keeps "at most" true. The slack is for binary fractions: 0.07 × 100 is a little over 7.
func roundUp(value float64) float64 { return math.Ceil(value * (1 - costTolerance)) }

// largestStock returns the material of the largest stock.
func largestStock(in instances.Instance) instances.Amount {
	return slices.MaxFunc(in.Supply(), func(a, b instances.Stock) int { return a.Material().Compare(b.Material()) }).Material()
}

func isZero(a instances.Amount) bool { return a.Compare(amount.Of(0)) == 0 }
