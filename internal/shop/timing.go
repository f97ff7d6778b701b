package shop

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// Timing is the planner's own figures for the saw, from which a plan's time is estimated.
type Timing struct {
	Cycle time.Duration // to load and clear one stack
	Cut   time.Duration // of one pass of the blade, with its handling
}

// Known reports whether any time was given.
func (t Timing) Known() bool { return t != Timing{} }

// Validate reports a time that is out of range.
func (t Timing) Validate() error {
	for _, d := range []time.Duration{t.Cycle, t.Cut} {
		if d < 0 || d > 24*time.Hour {
			return fmt.Errorf("a time at the saw is %v; it must be from 0 to a day", d)
		}
	}
	return nil
}

// Minutes estimates how long the saw takes for so many cycles and cuts, as Figures counts those.
func (t Timing) Minutes(cycles, cuts int) float64 {
	return t.Cycle.Minutes()*float64(cycles) + t.Cut.Minutes()*float64(cuts)
}

// Words returns the estimate in whole minutes, rounded up: "42 min".
func (t Timing) Words(cycles, cuts int) string { return WholeMinutes(t.Minutes(cycles, cuts)) }

// WholeMinutes is Words for a sum of estimates.
func WholeMinutes(minutes float64) string { return fmt.Sprintf("%.0f min", roundUp(minutes)) }

// Basis says what the estimate rests on: "90 s a cycle and 15 s a cut".
func (t Timing) Basis() string {
	var terms []string
	add := func(d time.Duration, of string) {
		if d > 0 {
			terms = append(terms, strconv.FormatFloat(d.Seconds(), 'f', -1, 64)+" s a "+of)
		}
	}
	add(t.Cycle, "cycle")
	add(t.Cut, "cut")
	return strings.Join(terms, " and ")
}
