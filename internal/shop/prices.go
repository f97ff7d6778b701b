package shop

import (
	"fmt"
	"math"
	"strconv"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// Prices turn objects and cycles into money, in any one currency.
type Prices struct {
	Object float64 `json:"object"` // of one bar or panel; see For
	Cycle  float64 `json:"cycle"`  // of running the saw once
}

const (
	// highestPrice keeps every plan's cost finite.
	highestPrice = 1e12
	// costTolerance lets costs tie that differ only because prices are binary fractions.
	costTolerance = 1e-12
)

// Validate reports a price that is out of range.
func (p Prices) Validate() error {
	for _, price := range []float64{p.Object, p.Cycle} {
		if !(price >= 0 && price <= highestPrice) {
			return fmt.Errorf("a price is %g; it must be from 0 to %g", price, highestPrice)
		}
	}
	return nil
}

// Rates are prices as they apply to one instance.
type Rates struct {
	material float64 // of one of a point's Used
	cycle    float64
}

// For applies the prices to an instance. Stocks with prices of their own keep them, and Object is not used.
// Among stocks without, Object is the price of the largest, and the others cost their share by area or length.
func (p Prices) For(in instances.Instance) Rates {
	switch {
	case Priced(in):
		return Rates{1, p.Cycle}
	case len(in.Stocks) > 0:
		return Rates{p.Object / largestStock(in).Float(), p.Cycle}
	}
	return Rates{p.Object, p.Cycle}
}

// Known reports whether plans have a cost.
func (r Rates) Known() bool { return r != Rates{} }

// Adds reports whether a plan's cost is known, and is another figure than its material.
func (p Prices) Adds(in instances.Instance) bool {
	return p.For(in).Known() && (!Priced(in) || p.Cycle > 0)
}

// Cost returns what a plan costs.
func (r Rates) Cost(point plan.Point) float64 {
	return r.material*point.Used().Float() + r.cycle*float64(point.Cycles)
}

// Choice is the cheapest point of a front.
type Choice struct {
	Index int // into the front
	Cost  float64
	// From and To are the costs of a cycle between which the point stays the cheapest. To may be +Inf.
	From, To float64
}

// Cheapest returns the cheapest point, and false without prices or plans. A tie goes to the less material.
func (r Rates) Cheapest(front plan.Front) (Choice, bool) {
	if !r.Known() || len(front) == 0 {
		return Choice{}, false
	}
	choice := Choice{Cost: math.Inf(1), To: math.Inf(1)}
	used := make([]float64, len(front)) // an exact amount is slow to convert, and a screen asks several times a frame
	for i, candidate := range front {
		used[i] = candidate.Used().Float()
		if cost := r.material*used[i] + r.cycle*float64(candidate.Cycles); cost <= choice.Cost*(1+costTolerance) {
			choice.Index, choice.Cost = i, cost
		}
	}
	best := front[choice.Index]
	for i, other := range front {
		if i == choice.Index {
			continue
		}
		breakEven := r.material * (used[i] - used[choice.Index]) / float64(best.Cycles-other.Cycles)
		if i < choice.Index {
			choice.To = min(choice.To, breakEven)
		} else {
			choice.From = max(choice.From, breakEven)
		}
	}
	return choice, true
}

// Range says in words when the point is the cheapest: "while a cycle costs from 12.00 to 40.50".
func (c Choice) Range() string {
	switch unlimited := math.IsInf(c.To, 1); {
	case c.From == 0 && unlimited:
		return "whatever a cycle costs"
	case c.From == 0:
		return "while a cycle costs up to " + Money(c.To)
	case unlimited:
		return "while a cycle costs " + Money(c.From) + " or more"
	}
	return "while a cycle costs from " + Money(c.From) + " to " + Money(c.To)
}

// Money returns an amount with two decimals.
func Money(amount float64) string { return strconv.FormatFloat(amount, 'f', 2, 64) }
