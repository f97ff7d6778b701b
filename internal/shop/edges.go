package shop

import (
	"fmt"
	"slices"
	"strings"

	"sawfront/instances"
)

// Edges name the bands on the sides of a piece as it is drawn. A bare side has no name.
type Edges struct{ Top, Bottom, Left, Right string }

// EdgesOf returns an item's bands when it lies with the given extents from left to right and from top to bottom.
// A piece that stands upright is turned and never mirrored, so a left and a right part stay what they are.
func EdgesOf(item instances.Item, length, width instances.Length) Edges {
	e := item.Edges
	switch {
	case width == 0:
		return Edges{}
	case length < width:
		return Edges{Right: e[0], Left: e[1], Bottom: e[2], Top: e[3]}
	}
	return Edges{Bottom: e[0], Top: e[1], Left: e[2], Right: e[3]}
}

// Names returns the bands, once each.
func (e Edges) Names() []string {
	var names []string
	for _, name := range []string{e.Bottom, e.Top, e.Left, e.Right} {
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Banding says which sides of an item get which band: "ABS: 2 long, 1 short; Oak: 1 short".
// It is empty if none does.
func Banding(item instances.Item) string { return strings.Join(EachBanding(item), "; ") }

// EachBanding is Banding, band by band.
func EachBanding(item instances.Item) []string {
	var terms []string
	e := EdgesOf(item, max(item.Length, item.Width), min(item.Length, item.Width))
	for _, name := range e.Names() {
		var sides []string
		long, short := matches(name, e.Bottom, e.Top), matches(name, e.Left, e.Right)
		if long > 0 {
			sides = append(sides, fmt.Sprintf("%d long", long))
		}
		if short > 0 {
			sides = append(sides, fmt.Sprintf("%d short", short))
		}
		if long+short == len(item.Edges) {
			sides = []string{"all round"}
		}
		terms = append(terms, Safe(name)+": "+strings.Join(sides, ", "))
	}
	return terms
}

func matches(name string, sides ...string) (count int) {
	for _, side := range sides {
		if side == name {
			count++
		}
	}
	return count
}

// Band is the length of one edge band that an order takes.
type Band struct {
	Name   string // safe for a terminal
	Length float64
	Unit   string // m or ft, or empty if the order names no unit
}

// Total returns the length, rounded up: "86.41 m".
func (b Band) Total() string { return strings.TrimSpace(decimals(b.Length, roundUp) + " " + b.Unit) }

// Bands adds up the sawn sides of the ordered pieces, with nothing for surplus or for the bander's overhang.
func Bands(of ...instances.Instance) []Band {
	var bands []Band
	index := map[Band]int{}
	for _, in := range of {
		unit, per := longUnit(in.Unit)
		for _, item := range in.Items {
			e := EdgesOf(item, item.Length, item.Width)
			for _, name := range e.Names() {
				key := Band{Name: Safe(name), Unit: unit}
				if _, known := index[key]; !known {
					index[key], bands = len(bands), append(bands, key)
				}
				each := float64(matches(name, e.Bottom, e.Top))*item.Length.Float() + float64(matches(name, e.Left, e.Right))*item.Width.Float()
				bands[index[key]].Length += each * float64(item.Demand) / per
			}
		}
	}
	slices.SortStableFunc(bands, func(a, b Band) int { return strings.Compare(a.Name, b.Name) })
	return bands
}
