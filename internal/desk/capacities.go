package desk

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"sawfront/instances"
)

// mostCapacities is more than a chart can tell apart, or a planner would wait for.
const mostCapacities = 32

// ParseCapacities reads a list such as "4,5,6,max". A malformed capacity is an *instances.OptionError.
func ParseCapacities(list string) ([]instances.Capacity, error) {
	words := strings.FieldsFunc(list, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
	if len(words) == 0 || len(words) > mostCapacities {
		reason := fmt.Errorf("is not a list of 1 to %d capacities, such as 4,5,6,max", mostCapacities)
		return nil, &instances.OptionError{Flag: "capacity", Value: list, Err: reason}
	}
	capacities := make([]instances.Capacity, len(words))
	for i, word := range words {
		in, err := instances.Overrides{Capacity: word}.Apply(instances.Instance{})
		if err != nil {
			return nil, err
		}
		capacities[i] = in.Capacity
	}
	return capacities, nil
}

// AtCapacities returns the instance for each saw, from the lowest up. Capacities that come to the same number count once.
func AtCapacities(in instances.Instance, capacities []instances.Capacity) []instances.Instance {
	saws := make([]instances.Instance, len(capacities))
	for n, capacity := range capacities {
		saws[n] = in
		saws[n].Capacity = capacity
	}
	// MaxCapacity is negative: it sorts before an equal number and is the one that stays.
	slices.SortFunc(saws, func(a, b instances.Instance) int {
		return cmp.Or(cmp.Compare(a.StackLimit(), b.StackLimit()), cmp.Compare(a.Capacity, b.Capacity))
	})
	return slices.CompactFunc(saws, func(a, b instances.Instance) bool { return a.StackLimit() == b.StackLimit() })
}
