package shop

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/solve/plan"
)

// Stacks are the cycles of one pattern: full stacks first, then one of whatever is left.
type Stacks struct {
	Full   int // the number of full stacks
	Height int // the objects in a full stack
	Rest   int // the objects in the last, lower stack; 0 if there is none
}

// StacksOf splits a pattern's objects into stacks.
func StacksOf(p plan.Pattern, capacity int) Stacks {
	return Stacks{Full: p.Objects / capacity, Height: capacity, Rest: p.Objects % capacity}
}

// At returns the height of a stack, counted from 0.
func (s Stacks) At(stack int) int {
	if stack < s.Full {
		return s.Height
	}
	return s.Rest
}

// String returns "6 + 6 + 2", or "40 × 6 + 2" where the sum would be long.
func (s Stacks) String() string {
	const mostSpelledOut = 4
	terms := []string{fmt.Sprintf("%d × %d", s.Full, s.Height)}
	if s.Full <= mostSpelledOut {
		terms = slices.Repeat([]string{strconv.Itoa(s.Height)}, s.Full)
	}
	if s.Rest > 0 {
		terms = append(terms, strconv.Itoa(s.Rest))
	}
	return strings.Join(terms, " + ")
}

// Cycle is one run of the saw. The cycles of a pattern follow each other, in the order of the plan's patterns.
type Cycle struct {
	Number  int // in the plan, from 1
	Pattern int // an index into the plan's patterns
	Stack   int // the objects that it cuts
	Before  int // the objects that earlier cycles cut
}

// CycleAt returns the cycle of the given number, and false if the plan has none.
func CycleAt(p plan.Plan, capacity, number int) (Cycle, bool) {
	stack, before := number-1, 0
	for j, pattern := range p.Patterns {
		if stack >= 0 && stack < pattern.Cycles {
			height := StacksOf(pattern, capacity).At(stack)
			return Cycle{Number: number, Pattern: j, Stack: height, Before: before + stack*capacity}, true
		}
		stack -= pattern.Cycles
		before += pattern.Objects
	}
	return Cycle{}, false
}

// FirstCycle returns the number of the first cycle that cuts a pattern, given by its index.
func FirstCycle(p plan.Plan, pattern int) int {
	number := 1
	for _, earlier := range p.Patterns[:pattern] {
		number += earlier.Cycles
	}
	return number
}
