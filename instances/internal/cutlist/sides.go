package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/words"
)

// readInitials gives a role to letters such as A and E, unless the header spells out its length.
func (t *columns) readInitials() {
	if slices.ContainsFunc(t.headings, func(h heading) bool { return (h.role == Length || h.role == Size) && h.initial() == "" }) {
		return
	}
	hasB := slices.ContainsFunc(t.headings, func(h heading) bool { return h.name == names["b"] })
	for c, h := range t.headings {
		role := initials[strings.ToLower(h.initial())]
		if role == height && hasB {
			role = Length // the sides are A and B
		}
		if role != "" && t.holdsNumbers(c) {
			t.headings[c].role, t.headings[c].vague = role, true
		}
	}
}

// settleSides decides the headers that mean different things in different lists.
func (t *columns) settleSides() {
	fill := func(role, from Role) bool {
		if t.has(role) || t.mapped(role) || !t.has(from) {
			return false
		}
		t.candidates[role], t.candidates[from] = t.candidates[from], nil
		return true
	}
	t.settleL()
	if (t.has(height) || t.has(depth)) && !t.mapped(Width) {
		t.widthIsLength = fill(Length, Width)
	}
	if t.options.Sides == 1 && !t.has(Size) && !t.mapped(Width) {
		fill(Length, Width) // rolls are slit by width
	}
	for _, third := range []Role{height, depth} {
		switch {
		case t.options.Mapping[Section] == (choice{}) && fill(Width, third):
		case t.widthIsLength || t.has(Length):
			t.thicknessInferred = fill(Thickness, third) || t.thicknessInferred
		}
	}
	if t.has(Length) && !t.has(Width) && t.options.Sides != 2 && !t.mapped(Size) {
		fill(Section, Size) // beside a length alone, "50 x 50" is what the bar is
	}
	if t.has(Length) {
		t.candidates[Size] = nil
	}
}

// settleL finds the width among two lengths: L is largura beside comprimento, and l is largeur beside L.
func (t *columns) settleL() {
	lengths := t.candidates[Length]
	if len(lengths) != 2 || t.has(Width) || t.mapped(Width) {
		return
	}
	for i, column := range lengths {
		own, other := t.headings[column], t.headings[lengths[1-i]]
		if own.name == names["l"] && other.isComprimento() || own.initial() == "l" && other.initial() == "L" {
			t.candidates[Length], t.candidates[Width] = []int{lengths[1-i]}, []int{column}
		}
	}
}

// isComprimento reports whether a length's header is Portuguese.
func (h heading) isComprimento() bool {
	return h.name == names["c"] || strings.HasPrefix(words.Fold(h.text), "comp")
}
