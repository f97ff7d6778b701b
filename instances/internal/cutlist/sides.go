package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/words"
)

// readInitials gives a role to letters such as A and E, unless the header spells out its length.
func (r *reader) readInitials() {
	if slices.ContainsFunc(r.headings, func(h heading) bool { return (h.role == Length || h.role == Size) && h.initial() == "" }) {
		return
	}
	hasB := slices.ContainsFunc(r.headings, func(h heading) bool { return h.name == names["b"] })
	for c, h := range r.headings {
		role := initials[strings.ToLower(h.initial())]
		if role == height && hasB {
			role = Length // the sides are A and B
		}
		if role != "" && r.holdsNumbers(c) {
			r.headings[c].role, r.headings[c].vague = role, true
		}
	}
}

// settleSides decides the headers that mean different things in different lists.
func (r *reader) settleSides() {
	fill := func(role, from Role) bool {
		if r.has(role) || r.mapped(role) || !r.has(from) {
			return false
		}
		r.candidates[role], r.candidates[from] = r.candidates[from], nil
		return true
	}
	r.settleL()
	if (r.has(height) || r.has(depth)) && !r.mapped(Width) {
		r.widthIsLength = fill(Length, Width)
	}
	if r.options.Sides == 1 && !r.has(Size) && !r.mapped(Width) {
		fill(Length, Width) // rolls are slit by width
	}
	for _, third := range []Role{height, depth} {
		switch {
		case r.options.Mapping[Section] == (choice{}) && fill(Width, third):
		case r.widthIsLength || r.has(Length):
			r.thicknessInferred = fill(Thickness, third) || r.thicknessInferred
		}
	}
	if r.has(Length) && !r.has(Width) && r.options.Sides != 2 && !r.mapped(Size) {
		fill(Section, Size) // beside a length alone, "50 x 50" is what the bar is
	}
	if r.has(Length) {
		r.candidates[Size] = nil
	}
}

// settleL finds the width among two lengths: L is largura beside comprimento, and l is largeur beside L.
func (r *reader) settleL() {
	lengths := r.candidates[Length]
	if len(lengths) != 2 || r.has(Width) || r.mapped(Width) {
		return
	}
	for i, column := range lengths {
		own, other := r.headings[column], r.headings[lengths[1-i]]
		if own.name == names["l"] && other.isComprimento() || own.initial() == "l" && other.initial() == "L" {
			r.candidates[Length], r.candidates[Width] = []int{lengths[1-i]}, []int{column}
		}
	}
}

// isComprimento reports whether a length's header is Portuguese.
func (h heading) isComprimento() bool {
	return h.name == names["c"] || strings.HasPrefix(words.Fold(h.text), "comp")
}
