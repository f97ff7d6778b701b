package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// suspectUnused warns of columns that are not read, yet look as if a plan needed them. Their absence would
// mix two materials, turn a part against its grain or cut too few, with no error to show it.
func (r *reader) suspectUnused(records []record) {
	var unused []int
	for c, h := range r.headings {
		isEdging := slices.ContainsFunc(wordsOf(h.text), func(word string) bool { return edging[word] })
		if r.isUnused(c) && !isEdging && !r.warnOfAddend(records, c) {
			unused = append(unused, c)
		}
	}
	for _, role := range roles {
		if r.mapped(role) {
			continue
		}
		if i := slices.IndexFunc(unused, func(c int) bool { return r.resembles(records, c, role) }); i >= 0 {
			c := unused[i]
			r.notes.warn("%s is not used; if it is the %s column, %v", r.title(c), role, mapTo(role, c))
			unused = slices.Delete(unused, i, i+1)
		}
	}
}

// resembles reports whether an unused column may be the true one for a role, by its header or by its cells.
func (r *reader) resembles(records []record, column int, role Role) bool {
	h := r.headings[column]
	switch {
	case role == Quantity:
		return r.resemblesQuantity(records, column)
	case h.role != "":
		return false
	case role == Length:
		const allowance = 20 // a size to saw is within a twentieth of the finished one
		return r.everyNumber(records, column, Length, func(own, length int64) bool { return own >= length && own-length <= length/allowance })
	case role == Width:
		return r.resemblesWidth(column)
	case hints[role] == nil || r.has(role):
		return false
	case role == Material && (r.has(Section) || r.has(Family) || mentions(h.text, Role.isSize)): // as "Stock length" does
		return false
	case h.text == "":
		return r.header.Number > 0 && r.resemblesUntitled(records, column, role)
	}
	return hints[role].MatchString(words.Fold(h.text))
}

// resemblesUntitled judges a column with no header by its cells, all of which must be filled.
func (r *reader) resemblesUntitled(records []record, column int, role Role) bool {
	const thinnest, thickest = 3 * measure.One, 60 * measure.One // boards, in millimetres
	if role == Thickness {
		return r.has(Width) && r.everyNumber(records, column, Length, func(own, _ int64) bool { return thinnest <= own && own <= thickest })
	}
	return role == Material && r.has(Label) && !r.holdsNumbers(column) &&
		!slices.ContainsFunc(records, func(rec record) bool { return rec.Cell(column) == "" })
}

// resemblesWidth finds unexplained numbers beside the length, where nothing else says that the parts are bars.
func (r *reader) resemblesWidth(column int) bool {
	if r.has(Width) || r.has(Size) || r.options.Sides != 0 || notWidths.MatchString(words.Fold(r.headings[column].text)) {
		return false
	}
	beside := column == r.column(Length)-1 || column == r.column(Length)+1
	return beside && r.holdsNumbers(column) && !r.numbersRows(column)
}

// resemblesQuantity finds another count, such as "Qty remaining", or a "Total" of whole multiples of the quantity.
func (r *reader) resemblesQuantity(records []record, column int) bool {
	text := r.headings[column].text
	isCount := mentions(text, func(role Role) bool { return role == Quantity })
	return (isCount || totals[phrase(text)]) && r.everyNumber(records, column, Quantity, func(own, quantity int64) bool {
		return own%measure.One == 0 && (isCount || quantity > 0 && own%quantity == 0)
	})
}

// warnOfAddend reports a column that would add to another: sets or spares to the quantity, inches to the feet.
func (r *reader) warnOfAddend(records []record, column int) bool {
	text, role := phrase(r.headings[column].text), Quantity
	if measure.UnitNamed(text) == "in" || strings.HasPrefix(text, "frac") {
		role = Length
	} else if !multipliers[text] {
		return false
	}
	adds := slices.ContainsFunc(records, func(rec record) bool { return startsAsNumber(rec.Cell(column)) && !isZero(rec.Cell(column)) })
	if adds {
		r.notes.warn("%s is not used; if it changes the %s, give the whole %s in one column", r.title(column), role, role)
	}
	return adds
}

// mentions reports whether a word of a header, other than an initial, names a wanted role.
func mentions(text string, wanted func(Role) bool) bool {
	return slices.ContainsFunc(wordsOf(text), func(word string) bool { return len(word) > 1 && wanted(names[word].role) })
}

// everyNumber reports whether a column differs from a role's, and holds numbers that all stand in a relation to it.
func (r *reader) everyNumber(records []record, column int, role Role, related func(own, other int64) bool) bool {
	const sample = 200 // rows, which is evidence enough
	differs := false
	for _, rec := range records[:min(len(records), sample)] {
		own, err := measure.Parse(rec.Cell(column), r.markOf(rec.Cell(column)), "")
		other, _ := measure.Parse(r.cell(rec.Row, role), r.markOf(r.cell(rec.Row, role)), "")
		if err != nil || !related(own.Value, other.Value) {
			return false
		}
		differs = differs || own.Value != other.Value
	}
	return differs
}
