package cutlist

import (
	"cmp"
	"slices"
	"strings"
)

// A header may name several sides, or number one.

// sideNumber reads "dim1", "dimensiona" and "x".
func sideNumber(word string) int {
	if word == "" {
		return 0
	}
	front, last := word[:len(word)-1], word[len(word)-1]
	if at := strings.IndexByte("xyz123abc", last); at >= 0 && (sideWords[front] || names[front].role == Size || front == "" && at < len("xyz")) {
		return at%3 + 1
	}
	return 0
}

// sidesInOrder reads "L x W x T" and "Size width x height". It needs two sides that are not the thickness.
func sidesInOrder(all []string) (order []Role) {
	all = slices.DeleteFunc(slices.Clone(all), func(word string) bool { return len(word) > 2 && names[word].role == Size })
	sides := 0
	for _, word := range strings.FieldsFunc(strings.Join(all, ""), func(r rune) bool { return r == 'x' || r == 'х' }) {
		role := cmp.Or(names[word].role, initials[word])
		if !role.isSize() || role == Size {
			return nil
		}
		if order = append(order, role); role != Thickness {
			sides++
		}
	}
	if sides < 2 || len(order) > 3 {
		return nil
	}
	return order
}

// places returns where a size's length, width and thickness stand among its sides.
func (h heading) places() [3]int {
	if h.order == nil {
		return [3]int{0, 1, 2}
	}
	thickness := slices.Index(h.order, Thickness)
	if thickness < 0 {
		thickness = 2
		if len(h.order) == 3 && h.order[2] != height && h.order[2] != depth {
			thickness = max(0, slices.IndexFunc(h.order, func(role Role) bool { return role == height || role == depth }))
		}
	}
	rest := slices.DeleteFunc([]int{0, 1, 2}, func(place int) bool { return place == thickness })
	if h.order[rest[0]] != Length && h.order[rest[1]] == Length {
		slices.Reverse(rest)
	}
	return [3]int{rest[0], rest[1], thickness}
}
