package cutlist

import (
	"errors"
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// An audit looks for what the reading left out.
type audit struct {
	*notation
	materials *materials
}

// auditColumns warns of the columns that may have been misjudged, and says which were used.
func auditColumns(n *notation, m *materials) Note {
	a := audit{n, m}
	a.suspectUnused()
	a.doubtGrainInHeader()
	for _, role := range []Role{Rotate, Grain, Enabled, Disabled} {
		if c := a.column(role); c >= 0 && a.headings[c].legend.doubtful {
			a.notes.warn("the legend in %s is not all understood, so 1 may be read as yes and 0 as no; check that, or write yes and no", a.title(c))
		}
	}
	return Note{Cause: errors.New(a.describeColumns())}
}

// suspectUnused warns of columns that are not read, yet look as if a plan needed them. Their absence would
// mix two materials, turn a part against its grain or cut too few, with no error to show it.
func (a audit) suspectUnused() {
	var unused []int
	for c, h := range a.headings {
		isEdging := slices.ContainsFunc(lexicon.Words(h.text), func(word string) bool { return edging[word] })
		if a.isUnused(c) && !isEdging && !a.warnOfAddend(c) {
			unused = append(unused, c)
		}
	}
	for _, role := range roles {
		if a.mapped(role) {
			continue
		}
		if i := slices.IndexFunc(unused, func(c int) bool { return a.resembles(c, role) }); i >= 0 {
			c := unused[i]
			a.notes.warn("%s is not used; if it is the %s column, %v", a.title(c), role, mapTo(role, c))
			unused = slices.Delete(unused, i, i+1)
		}
	}
	if c := a.column(Kind); c >= 0 && c != a.stockMarks && a.materials.roleOf(c) == "" {
		unused = append(unused, c) // it was read only for what is not sawn
	}
	a.suspectGroups(unused)
}

// resembles reports whether an unused column may be the true one for a role, by its header or by its cells.
func (a audit) resembles(column int, role Role) bool {
	h := a.headings[column]
	switch {
	case role == Quantity:
		return a.resemblesQuantity(column)
	case h.role != "":
		return false
	case (role == Length || role == Width) && a.resemblesSawSize(column, role):
		return true
	case role == Length:
		const allowance = 4 // a size to saw is within a quarter of the finished one
		return a.everyNumber(column, Length, func(own, length int64) bool { return own >= length && own-length <= length/allowance })
	case role == Width:
		return a.resemblesWidth(column)
	case hints[role] == nil || a.has(role):
		return false
	case role == Material && (a.has(Section) || a.has(Family) || mentions(h.text, Role.isSize) || h.unit == measure.Feet): // "Stock length", "Board feet"
		return false
	case h.text == "":
		return a.header.Number > 0 && a.resemblesUntitled(column, role)
	}
	return hints[role].In(h.text)
}

// resemblesSawSize finds "Length with tenons" beside a smaller length, and a "Rough" that names no side.
func (a audit) resemblesSawSize(column int, role Role) bool {
	h := a.headings[column]
	if role == Length && h.qualifier == toSaw && len(new(heading).takeModifiers(headerWords(h.text))) == 0 && a.holdsNumbers(column) {
		return !a.everyNumber(column, Length, func(own, length int64) bool { return own < length/2 })
	}
	mentioned := slices.ContainsFunc(headerWords(h.text), func(word string) bool { return names[word].role == role && !fillers[word] })
	return mentioned && !isTotal(h.text) && a.has(role) && a.everyNumber(column, role, func(own, side int64) bool { return own >= side && own/2 < side })
}

// resemblesUntitled judges a column with no header by its cells, all of which must be filled.
func (a audit) resemblesUntitled(column int, role Role) bool {
	const thinnest, thickest = 3 * measure.One, 60 * measure.One // boards, in millimetres
	if role == Thickness {
		return a.has(Width) && a.everyNumber(column, Length, func(own, _ int64) bool { return thinnest <= own && own <= thickest })
	}
	return role == Material && a.has(Label) && !a.holdsNumbers(column) &&
		!slices.ContainsFunc(a.records, func(rec record) bool { return rec.Cell(column) == "" })
}

// resemblesWidth finds unexplained numbers beside the length, where nothing else says that the parts are bars.
func (a audit) resemblesWidth(column int) bool {
	if a.has(Width) || a.has(Size) || a.options.Sides != 0 || otherNumbers.In(a.headings[column].text) {
		return false
	}
	beside := column == a.column(Length)-1 || column == a.column(Length)+1
	return beside && a.holdsNumbers(column) && !a.numbersRows(column)
}

// resemblesQuantity finds another count, such as "Qty remaining", or a "Total" of whole multiples of the quantity.
func (a audit) resemblesQuantity(column int) bool {
	text := a.headings[column].text
	isCount := mentions(text, func(role Role) bool { return role == Quantity })
	return (isCount || totals[words.Phrase(text)]) && a.everyNumber(column, Quantity, func(own, quantity int64) bool {
		return own%measure.One == 0 && (isCount || quantity > 0 && own%quantity == 0)
	})
}

// warnOfAddend reports a column that would add to another: sets or spares to the quantity, inches to the feet.
func (a audit) warnOfAddend(column int) bool {
	text, role := words.Phrase(a.headings[column].text), Quantity
	switch {
	case measure.UnitNamed(text) == "in" || strings.HasPrefix(text, "frac"):
		role = Length
	case allowances.In(text) && !a.everyNumber(column, Length, func(own, length int64) bool { return own >= length }):
		role = Size
	case !multipliers[text]:
		return false
	}
	adds := slices.ContainsFunc(a.records, func(rec record) bool { return startsAsNumber(rec.Cell(column)) && !isZero(rec.Cell(column)) })
	if adds {
		a.notes.warn("%s is not used; if it changes the %s, give the whole %s in one column", a.title(column), role, role)
	}
	return adds
}

// mentions reports whether a word of a header, other than an initial, names a wanted role.
func mentions(text string, wanted func(Role) bool) bool {
	return slices.ContainsFunc(lexicon.Words(text), func(word string) bool { return !lexicon.IsInitial(word) && !fillers[word] && wanted(names[word].role) })
}

// everyNumber reports whether a column differs from a role's, and holds numbers that all stand in a relation to it.
func (a audit) everyNumber(column int, role Role, related func(own, other int64) bool) bool {
	const sample = 200 // rows, which is evidence enough
	differs := false
	for _, rec := range a.records[:min(len(a.records), sample)] {
		own, err := measure.Parse(rec.Cell(column), a.markOf(rec, rec.Cell(column)), "")
		other, _ := measure.Parse(a.cell(rec.Row, role), a.markOf(rec, a.cell(rec.Row, role)), "")
		if err != nil || !related(own.Value, other.Value) {
			return false
		}
		differs = differs || own.Value != other.Value
	}
	return differs
}

// doubtGrainInHeader warns of a header such as "Length (along the grain)", which fixes no part.
func (a audit) doubtGrainInHeader() {
	for _, role := range []Role{Length, Width} {
		unsettled := role == Width || !a.has(Grain) && !a.has(Rotate)
		if c := a.column(role); c >= 0 && unsettled && a.has(Width) && saysFixed.In(a.headings[c].text) {
			a.notes.warn("%s mentions the grain; if parts must not turn, %v, and in %v make the side along it the length",
				a.title(c), noRotation, mapSetting)
			return
		}
	}
}

// isUnused reports whether a column holds something that is not read.
func (a audit) isUnused(column int) bool {
	return a.roleOf(column) == "" && !slices.Contains(a.candidates[times], column) && slices.ContainsFunc(a.body, func(row grid.Row) bool { return row.Cell(column) != "" })
}

// roleOf returns the role for which a column is read, or "".
func (a audit) roleOf(column int) Role {
	if column == a.stockMarks {
		return Kind
	}
	if a.banding.uses(column) {
		return "edge"
	}
	for _, role := range append([]Role{price}, roles...) {
		if a.column(role) == column && role != Colour {
			return role
		}
	}
	return a.materials.roleOf(column)
}

// describeColumns says which columns were used, and which were not.
func (a audit) describeColumns() string {
	var used, unused []string
	for c := range a.headings {
		if role := a.roleOf(c); role != "" {
			used = append(used, a.nameOf(role)+" = "+a.title(c))
		} else if a.isUnused(c) {
			unused = append(unused, a.title(c))
		}
	}
	text := "columns: " + strings.Join(used, ", ")
	if len(unused) > 0 {
		text += "; not used: " + words.List(unused)
	}
	return text
}
