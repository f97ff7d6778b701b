// Package instances describes what is to be cut, and reads it from the files that planners have.
package instances

import (
	"cmp"
	"strconv"
)

// Instance is one job for the saw: items of one material, and the stock to cut them from.
type Instance struct {
	Name     string `json:"name,omitempty"`
	Material string `json:"material,omitempty"`
	Unit     Unit   `json:"unit,omitempty"`
	// Fractions shows sizes as fractional inches, because the order was written that way.
	Fractions bool `json:"fractions,omitempty"`

	// An instance has either one Stock, in any number, or Stocks. With Stocks, plans are measured by their material.
	Stock     Size    `json:"stock,omitzero"`
	Stocks    []Stock `json:"stocks,omitempty"`
	MinOffcut Size    `json:"min_offcut,omitzero"` // the smallest leftover worth keeping, either way round; zero keeps none

	// Capacity is the most objects in one stack. If it is zero, SawHeight over Thickness decides.
	Capacity  Capacity `json:"capacity,omitempty"`
	SawHeight Length   `json:"saw_height,omitempty"`
	Thickness Length   `json:"thickness,omitempty"`

	Kerf       Length   `json:"kerf,omitempty"` // lost between neighbouring pieces and strips
	Trim       Length   `json:"trim,omitempty"` // lost at every edge, its own cut included
	FirstCut   FirstCut `json:"first_cut,omitempty"`
	Stages     Stages   `json:"stages,omitzero"`
	MaxSurplus *Surplus `json:"max_surplus,omitempty"` // nil allows any surplus

	// EdgeThickness has been taken off the items for each banded edge. Overrides.EdgeThickness changes it with them.
	EdgeThickness Length `json:"edge_thickness,omitempty"`
	// SawSizes says that the list allowed for its bands itself, so no thickness is ever taken off.
	SawSizes bool `json:"saw_sizes,omitempty"`

	Items []Item `json:"items"`

	file string // where it was read from, for messages
}

// Size is the extent of stock. Bars have no width.
type Size struct {
	Length Length `json:"length"`
	Width  Length `json:"width,omitempty"`
}

// Item is one row of a cut list.
type Item struct {
	Label  string `json:"label,omitempty"`
	Length Length `json:"length"`
	Width  Length `json:"width,omitempty"`
	Demand int    `json:"demand"`
	Fixed  bool   `json:"-"` // the grain forbids turning it; "rotate": false in JSON
	// Edges name the bands on the two long sides and then on the two short ones. A bare edge has no name.
	Edges [4]string `json:"edges,omitzero"`

	row int // in the cut list, for messages; 0 if it has none
}

// Unit names the unit of an instance's sizes: mm, cm, m or in. It is empty if the order names none.
type Unit string

// The units of sizes.
const (
	Millimetres Unit = "mm"
	Centimetres Unit = "cm"
	Metres      Unit = "m"
	Inches      Unit = "in"
)

// Capacity is a number of objects per saw cycle, or MaxCapacity.
type Capacity int

// MaxCapacity stands for the largest demand, at which cycles count setups.
const MaxCapacity Capacity = -1

// String returns the capacity as it is typed: a number, or "max".
func (c Capacity) String() string {
	if c == MaxCapacity {
		return "max"
	}
	return strconv.Itoa(int(c))
}

// FirstCut is the way that the strips of a panel run. The zero value means AlongLength.
type FirstCut string

// The ways that strips may run.
const (
	AlongLength FirstCut = "length"
	AlongWidth  FirstCut = "width"
	AnyWay      FirstCut = "any"
)

// Stages is how often the way of the cuts may change on a panel, the first way included. The zero value means TwoStages.
type Stages int

// The stages that a saw may have. After the last, one more cut may trim a piece to its size.
const (
	TwoStages   Stages = 2 // strips, then pieces
	ThreeStages Stages = 3 // strips, then sections, then the pieces stacked in a section
)

// IsZero keeps the default out of JSON, where readers of version 1 would refuse it.
func (s Stages) IsZero() bool { return s == 0 || s == TwoStages }

// Surplus limits the pieces made beyond each item's demand.
type Surplus struct {
	Amount  int
	Percent bool // Amount is a share of the item's demand, rounded down
}

// String returns the limit as it is typed: "2" or "5%".
func (s Surplus) String() string {
	if s.Percent {
		return strconv.Itoa(s.Amount) + "%"
	}
	return strconv.Itoa(s.Amount)
}

// Title tells the jobs of one order apart: the material with its thickness, or else the name.
func (in Instance) Title() string {
	if in.Thickness == 0 {
		return cmp.Or(in.Material, in.Name)
	}
	thickness := in.withUnit(in.Thickness)
	if title := cmp.Or(in.Material, in.Name); title != "" {
		return title + ", " + thickness
	}
	return thickness
}

// IsPanel reports whether the stock has two dimensions.
func (in Instance) IsPanel() bool {
	return in.Stock.Width > 0 || len(in.Stocks) > 0 && in.Stocks[0].Width > 0
}

// StackLimit returns c, the most objects that one cycle cuts, or 0 if the instance does not say.
func (in Instance) StackLimit() int {
	switch {
	case in.Capacity == MaxCapacity:
		most := 0
		for _, item := range in.Items {
			most = max(most, item.Demand)
		}
		return most
	case in.Capacity == 0 && in.Thickness > 0:
		return int(in.SawHeight / in.Thickness)
	}
	return int(in.Capacity)
}

// MostPieces returns how many pieces of an item may be made, and false if there is no limit.
func (in Instance) MostPieces(item int) (int, bool) {
	demand := in.Items[item].Demand
	switch {
	case in.MaxSurplus == nil:
		return 0, false
	case in.MaxSurplus.Percent:
		return demand + demand*in.MaxSurplus.Amount/100, true
	}
	return demand + in.MaxSurplus.Amount, true
}
