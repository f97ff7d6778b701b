// Package pricing finds valuable patterns. It is the only part of the search that knows geometry.
//
// The knapsacks are written here because they are the solver's inner loop: they run millions of
// times on a few items each, must not allocate, and must not slow down when sizes get more decimals.
package pricing

import (
	"math"

	"sawfront/solve/internal/problem"
)

// Bid offers Value for each of up to Copies pieces of an item. An item whose worth falls as copies
// are added has several bids, the highest first.
type Bid struct {
	Item, Copies int32
	Value        float64
}

// Pricer turns bids into patterns for the stock that the given pattern names. It is not safe for concurrent use.
type Pricer interface {
	// Fill quickly adds pieces to a pattern, which may be empty, and returns what they earn.
	Fill(bids []Bid, pattern *problem.Pattern) float64
	// Best replaces the pattern with the best that it finds in about the given number of steps, of a
	// few nanoseconds each. No pattern earns more than upper, which is value if the search finished.
	Best(bids []Bid, steps int, pattern *problem.Pattern) (value, upper float64)
	// Pack replaces the pattern with one that holds every copy that is bid for, if it finds one in about the given steps.
	// The values should be the pieces' shares of the stock.
	Pack(bids []Bid, steps int, pattern *problem.Pattern) Packing
	// Work returns the steps taken so far: a clock that runs the same on every machine.
	Work() int64
}

// Packing is what a pricer knows of whether some pieces share an object.
type Packing uint8

// The packings.
const (
	Unknown Packing = iota
	Packed
	Impossible
)

// pack is Pack by a search that ignores patterns which earn no more than a floor.
func pack(bids []Bid, pattern *problem.Pattern, best func(floor float64) (upper float64)) Packing {
	all, lightest, pieces := 0.0, math.Inf(1), 0
	for _, bid := range bids {
		all, lightest, pieces = all+bid.Value*float64(bid.Copies), min(lightest, bid.Value), pieces+int(bid.Copies)
	}
	floor := max(0, all-max(lightest/2, 100*slack*all))
	switch upper := best(floor); {
	case pattern.Pieces() == pieces:
		return Packed
	case upper <= floor:
		return Impossible
	}
	return Unknown
}

// New returns the pricer for a problem's stock.
func New(p *problem.Problem) Pricer {
	if p.Panel {
		return newPanels(p)
	}
	return &bars{problem: p}
}

// slack is the relative gain below which a search does not look for a better pattern. It exceeds
// the rounding error of any sum here. Bounds that rest on upper leave a far wider margin.
const slack = 1e-10
