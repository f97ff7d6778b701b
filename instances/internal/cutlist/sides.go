package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// readNumberedSides takes "Dim 1" and "Dim 2", or X and Y, for the sides where no header has a better name for one.
func (t *columns) readNumberedSides() {
	if !slices.ContainsFunc(t.headings, func(h heading) bool { return h.number == 1 }) ||
		slices.ContainsFunc(t.headings, func(h heading) bool { return h.number == 0 && h.role.isSize() && h.role != Thickness }) {
		return
	}
	for c, h := range t.headings {
		if h.number > 0 && t.holdsNumbers(c) {
			t.headings[c].role, t.headings[c].vague = [...]Role{1: Length, 2: Width, 3: height}[h.number], false
		}
	}
}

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
	t.settleSpread()
	if t.has(Size) && t.has(Length) && t.headings[t.column(Size)].qualifier == toSaw && t.headings[t.column(Length)].qualifier != toSaw &&
		t.has(Width) && !t.mapped(Length) {
		t.candidates[Length], t.candidates[Width] = nil, nil // "Cut size" beside the finished sides
	}
	if (t.has(height) || t.has(depth)) && !t.mapped(Width) {
		t.widthIsLength = fill(Length, Width)
	}
	if t.options.Sides == 1 && !t.has(Size) && !t.mapped(Width) {
		fill(Length, Width) // rolls are slit by width
	}
	for _, third := range []Role{height, depth} {
		switch {
		case t.options.Mapping[Section] == (choice{}) && fill(Width, third):
			if third == height {
				t.upright = Width
			}
		case t.widthIsLength || t.has(Length):
			t.thicknessInferred = fill(Thickness, third) || t.thicknessInferred
		}
	}
	if t.has(Length) && !t.has(Width) && t.options.Sides != 2 && !t.mapped(Size) && t.has(Size) && t.headings[t.column(Size)].order == nil {
		fill(Section, Size) // beside a length alone, "50 x 50" is what the bar is
	}
	if t.has(Length) {
		t.candidates[""], t.candidates[Size] = append(t.candidates[""], t.candidates[Size]...), nil
	} else if t.has(Size) && t.headings[t.column(Size)].order != nil {
		h := t.headings[t.column(Size)]
		t.upright = map[int]Role{h.places()[0]: Length, h.places()[1]: Width}[slices.Index(h.order, height)]
	}
}

// settleSpread finds a size that is spread over cells, with a header over only the first: 1350 | x | 520.
func (t *columns) settleSpread() {
	for _, role := range []Role{Size, Section, Length} {
		first := t.column(role)
		if first < 0 || !t.holdsNumbers(first) || role == Length && (t.has(Width) || t.mapped(Width)) {
			continue
		}
		sides, signs := t.spreadFrom(first)
		if len(sides) < 2 || role == Length && len(signs) == 0 {
			continue
		}
		for _, c := range signs {
			t.assign(times, c)
		}
		h := t.headings[first]
		if role == Section || role == Size && t.has(Length) {
			for _, c := range sides {
				if !t.has(Width) { // or else the list gives its sides twice
					t.assign(Section, c)
				}
			}
			continue
		}
		if len(h.order) != len(sides) {
			h.order = nil
		}
		for i, side := range []Role{Length, Width, Thickness} {
			if at := h.places()[i]; at < len(sides) && (side != Thickness || !t.has(Thickness)) {
				t.headings[sides[at]].unit, t.thicknessInferred = h.unit, side == Thickness
				t.assign(side, sides[at])
			}
		}
	}
}

// spreadFrom returns a column and up to two untitled columns of numbers after it, and those of signs between them.
func (t *columns) spreadFrom(first int) (sides, signs []int) {
	isSign := func(text string) bool { return slices.Equal(measure.Sides(text), []string{"", ""}) }
	if slices.ContainsFunc(t.sample(), func(row grid.Row) bool {
		return startsAsNumber(row.Cell(first)) && len(measure.Sides(row.Cell(first))) > 1
	}) {
		return nil, nil
	}
	sides = []int{first}
	for c := first + 1; c < len(t.headings) && len(sides) < 3 && slices.Contains(t.candidates[""], c); c++ {
		switch text := t.headings[c].text; {
		case text != "" && !isSign(text):
			return sides, signs
		case t.holdsNumbers(c):
			sides = append(sides, c)
		case slices.ContainsFunc(t.sample(), func(row grid.Row) bool { return isSign(row.Cell(c)) }):
			signs = append(signs, c)
		default:
			return sides, signs
		}
	}
	return sides, signs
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
