package whatif

import (
	"fmt"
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
