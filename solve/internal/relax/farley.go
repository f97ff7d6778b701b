package relax

import (
	"math"

	"sawfront/solve/internal/problem"
)

// margin is taken off every bound, for rounding in sums of floats and for pricing's own slack.
const margin = 1e-8

// Peak limits what a column on a stock can earn at some prices of the items. The peaks of one stock must stand together,
// and no column on it may gain more over its cost, for each of its objects, than one of them does.
type Peak struct {
	Stock               int32
	OnHand              float64 // objects of the stock; may be +Inf
	Height, Earns, Cost float64
}

// NewPeak returns the peak of a whole stock for material alone, from the most that one of its objects earns.
func NewPeak(p *problem.Problem, s int32, earns float64) Peak {
	peak := Peak{Stock: s, OnHand: math.Inf(1), Height: 1, Earns: earns, Cost: float64(p.Stocks[s].Price)}
	if p.Stocks[s].Limited() {
		peak.OnHand = float64(p.Stocks[s].Count)
	}
	return peak
}

// Farley returns a lower bound on the cost of any plan, from what the whole demand earns at any prices.
//
// With the prices scaled by t so that no column on a stock without a limit gains, every plan costs at least
//
//	t·total − Σₛ onHandₛ · max(0, the most that an object of s gains)
//
// For one such stock that is Farley's bound (1990). The function is concave in t, and bisection finds its top.
func Farley(total float64, peaks []Peak) float64 {
	allowed, useful := math.Inf(1), 0.0
	for _, p := range peaks {
		if p.Earns > 0 {
			if useful = max(useful, p.Cost/p.Earns); math.IsInf(p.OnHand, 1) {
				allowed = min(allowed, p.Cost/p.Earns)
			}
		}
	}
	at := func(t float64) (bound, slope float64) {
		bound, slope = t*total*(1-margin), total
		gain, rate := 0.0, 0.0
		for j, p := range peaks {
			if g := (t*p.Earns - p.Cost) / p.Height; g > gain && !math.IsInf(p.OnHand, 1) {
				gain, rate = g, p.Earns/p.Height
			}
			if gain > 0 && (j+1 == len(peaks) || peaks[j+1].Stock != p.Stock) {
				bound, slope, gain = bound-p.OnHand*(gain+margin*t*rate), slope-p.OnHand*rate, 0
			}
		}
		return bound, slope
	}
	low, high := 0.0, allowed
	if math.IsInf(allowed, 1) {
		high = max(useful, 1)
	}
	if bound, slope := at(high); slope >= 0 {
		return max(bound, 0)
	}
	const halvings = 60
	for range halvings {
		if _, slope := at((low + high) / 2); slope >= 0 {
			low = (low + high) / 2
		} else {
			high = (low + high) / 2
		}
	}
	bound, _ := at(low)
	return max(bound, 0)
}

// Lines returns a fan of lines from one set of prices: what the whole demand earns, and the most that an object of each
// stock does. It charges each object its share of a full stack's cycle, so it adds to the line for material alone only
// where stocks differ in size or cannot fill a stack.
func Lines(p *problem.Problem, total float64, earns []float64) (lines []Line) {
	const flattest, ratio = 0.01, 1.3 // λ, and that of neighbouring lines
	for lambda := 0.0; lambda <= float64(p.Capacity); lambda = max(lambda*ratio, flattest) {
		cost := Cost{Material: 1 / p.Standard, Cycle: lambda}
		var peaks []Peak
		for _, s := range p.Usable {
			peak := NewPeak(p, s, earns[s])
			peak.Cost = peak.Cost*cost.Material + lambda/float64(min(p.Capacity, p.Stocks[s].Count))
			peaks = append(peaks, peak)
		}
		if lines = append(lines, Line{cost, Farley(total, peaks)}); len(p.Usable) == 1 {
			break
		}
	}
	return lines
}
