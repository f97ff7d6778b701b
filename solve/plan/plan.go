// Package plan holds cutting plans, and checks with exact arithmetic that they can be cut.
package plan

import "sawfront/instances"

// Piece is one item's place on an object. X runs along the stock's length and Y along its width,
// from the untrimmed corner. Length and Width are the extents along X and Y, so a turned piece has
// them swapped. Pieces of bars have neither Y nor Width.
type Piece struct {
	Item   int              `json:"item"` // an index into the instance's items
	X      instances.Length `json:"x"`
	Y      instances.Length `json:"y"`
	Length instances.Length `json:"length"`
	Width  instances.Length `json:"width,omitempty"`
}

// Pattern is one way to cut an object, and how often a plan uses it.
type Pattern struct {
	Objects int `json:"objects"`
	Cycles  int `json:"cycles"`
	Stock   int `json:"stock,omitempty"` // an index into the instance's Supply
	// FirstCut is the way the strips run, and empty for bars. In two stages the pieces of a strip share
	// their Y, and in three those of a section share their X. Strips along the width swap the two.
	FirstCut instances.FirstCut `json:"first_cut,omitempty"`
	Pieces   []Piece            `json:"pieces"`
}

// Plan is a set of patterns that meets every demand.
type Plan struct {
	Point
	Proven   bool      `json:"proven"`            // no possible plan dominates this one
	FoundAt  float64   `json:"found_at"`          // in seconds
	Methods  []string  `json:"methods,omitempty"` // the methods that reached this point
	Patterns []Pattern `json:"patterns"`
}

// Cycles returns the saw cycles that cut a number of objects to one pattern.
func Cycles(objects, capacity int) int { return (objects + capacity - 1) / capacity }

// Taken returns the objects that the plan cuts from each stock of the instance's Supply.
func (p Plan) Taken(in instances.Instance) []int {
	taken := make([]int, len(in.Supply()))
	for _, pattern := range p.Patterns {
		taken[pattern.Stock] += pattern.Objects
	}
	return taken
}

// Sum returns the point that patterns add up to. Each must name one of the instance's stocks.
func Sum(in instances.Instance, patterns []Pattern) (sum Point) {
	for _, pattern := range patterns {
		sum.Objects += pattern.Objects
		sum.Cycles += pattern.Cycles
		if len(in.Stocks) > 0 {
			sum.Material = sum.Material.Plus(in.Stocks[pattern.Stock].Material().Times(pattern.Objects))
		}
	}
	return sum
}

// Made returns the pieces that the plan makes of each of the instance's items.
func (p Plan) Made(in instances.Instance) []int {
	made := make([]int, len(in.Items))
	for _, pattern := range p.Patterns {
		for _, piece := range pattern.Pieces {
			made[piece.Item] += pattern.Objects
		}
	}
	return made
}
