package cutlist

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// Where a header alone could mislead, this file lets the cells below it speak.

// sample returns rows enough to judge a column by.
func (l *layout) sample() []grid.Row {
	const most = 200
	return l.body[:min(len(l.body), most)]
}

// rough reads a cell before the decimal mark is known, well enough to compare columns.
func (l *layout) rough(row grid.Row, column int) (measure.Measure, bool) {
	m, err := measure.Parse(row.Cell(column), measure.Point, l.headings[column].unit)
	return m, err == nil && m.Value > 0
}

// dismissFlags takes the role from initials over cells of 0, 1, 2 or x. Beside a true length, L and W mark banded edges.
func (t *columns) dismissFlags() {
	isFlag := func(row grid.Row, c int) bool {
		return len(row.Cell(c)) <= 1 && !strings.ContainsAny(row.Cell(c), "3456789")
	}
	var flags []int
	length, hasFlaggedLength := -1, false
	for c, h := range t.headings {
		switch {
		case h.qualifier == unrelated:
			t.headings[c].role = ""
		case h.role.isSize() && h.initial() != "" && !slices.ContainsFunc(t.body, func(row grid.Row) bool { return isData(row) && !isFlag(row, c) && !isTick(row.Cell(c)) }):
			flags, hasFlaggedLength = append(flags, c), hasFlaggedLength || h.role == Length
		case h.role == Length && length < 0:
			length = c
		}
	}
	if length < 0 {
		return
	}
	// A width of 2 is likely enough in inches, and a thickness of 2 in sheet metal.
	isLong := slices.ContainsFunc(t.sample(), func(row grid.Row) bool {
		m, _ := t.rough(row, length)
		return m.Value >= largeSide && m.Unit != "in"
	})
	for _, c := range flags {
		if hasFlaggedLength || isLong && t.headings[c].role != Thickness {
			t.headings[c].role = ""
		}
	}
}

func isTick(cell string) bool {
	said := answers[words.Phrase(cell)]
	return said == yes || said == no || said == blank
}

// dismissEmptyRivals lets a column of numbers win over one that was left empty, as "Over length" often is,
// and over an equal that holds only words, since its header then means something else in the list's language.
func (t *columns) dismissEmptyRivals() {
	for _, role := range []Role{Length, Width, Thickness, Quantity} {
		rivals := t.candidates[role]
		if len(rivals) < 2 || t.options.rack { // there an empty count has a meaning
			continue
		}
		best := slices.IndexFunc(rivals, t.holdsNumbers)
		if best < 0 || t.headings[rivals[best]].vague || !slices.ContainsFunc(t.body, isData) {
			continue
		}
		for _, c := range rivals {
			isEqual := t.headings[c].rank() == t.headings[rivals[best]].rank()
			counts := func(row grid.Row) bool {
				return isData(row) && cellIn(row, c) != "" && (!isEqual || startsAsNumber(row.Cell(c)))
			}
			uncalculated := slices.ContainsFunc(t.table.Uncalculated, func(at grid.Place) bool { return at.Column == c })
			if c != rivals[best] && !uncalculated && !slices.ContainsFunc(t.body, counts) {
				t.headings[c].role = ""
				t.assign("", c)
			}
		}
	}
}

// dismissFalseSawSizes finds a "raw length" that is the stock's, and an "oversize" that is only what to add.
func (t *columns) dismissFalseSawSizes() {
	for _, role := range []Role{Length, Width} {
		rivals := t.candidates[role]
		if len(rivals) < 2 || t.headings[rivals[0]].qualifier != toSaw || t.headings[rivals[1]].qualifier == toSaw {
			continue
		}
		compared, small, large, values := 0, 0, 0, map[int64]bool{}
		for _, row := range t.sample() {
			raw, _ := t.rough(row, rivals[0])
			if own, ok := t.rough(row, rivals[1]); ok && raw.Value > 0 {
				compared, values[raw.Value] = compared+1, true
				if size := raw.In(own.Unit, measure.Up); size < own.Value/2 {
					small++
				} else if size/2 > own.Value {
					large++
				}
			}
		}
		if compared > 0 && small == compared || role == Length && len(values) == 1 && large > 0 {
			t.notes.warn("%s is not used, since it is too far from %s to be the size to saw; if it is, %v",
				t.title(rivals[0]), t.title(rivals[1]), mapTo(role, rivals[0]))
			t.candidates[role] = rivals[1:]
		}
	}
}

// guessWordyHeaders fills a role that no header has by one that mentions it, as "Length of the finished rail" does.
// A width or a thickness must be worded like another size, or be needed, since "Groove width" is neither.
func (t *columns) guessWordyHeaders() {
	roles, others, worded := map[int]Role{}, map[int]string{}, map[string]int{}
	for _, c := range t.candidates[""] {
		if role, rest := mentionedRole(t.headings[c].text); role != "" && t.headings[c].qualifier != unrelated && t.holdsNumbers(c) {
			if roles[c], others[c] = role, rest; role.isSize() {
				worded[rest]++
			}
		}
	}
	hasSide := t.has(height) || t.has(depth)
	sized := t.has(Length) || t.has(Size) || t.has(Width) && (hasSide || t.options.Sides == 1)
	var guessed []int
	for _, c := range t.candidates[""] {
		role := roles[c]
		needed := role == Quantity && !t.numbersRows(c) || role == Length && !sized || role.isSize() && !sized && worded[others[c]] > 1 ||
			role == Width && t.options.Sides == 2 && !hasSide && !t.has(Size)
		if needed && !t.has(role) && !t.mapped(role) {
			guessed = append(guessed, c)
		}
	}
	for _, c := range guessed {
		t.headings[c].role = roles[c]
		t.assign(roles[c], c)
		t.notes.warn("took %s for the %s, judging by one word of it; check that", t.title(c), t.nameOf(roles[c]))
	}
}

// mentionedRole returns the one size or quantity that a header mentions, and its other words.
func mentionedRole(text string) (found Role, others string) {
	if len(text) > words.LongestPhrase {
		return "", ""
	}
	var h heading
	all := h.takeModifiers(headerWords(text))
	for _, word := range all {
		role := names[word].role
		if role == countOrLabel {
			role = Quantity
		} else if fillers[word] || lexicon.IsInitial(word) {
			continue
		}
		switch {
		case edging[word]:
			return "", ""
		case role != Quantity && (!role.isSize() || role == Size):
			others += " " + word
		case found != "" && found != role:
			return "", ""
		default:
			found = role
		}
	}
	if found != Quantity && (otherNumbers.In(text) || slices.ContainsFunc(all, func(word string) bool { return totals[word] })) {
		return "", ""
	}
	return found, others
}

// settleTwins keeps one of two columns that give the same size in two units or notations.
func (t *columns) settleTwins() {
	for _, role := range []Role{Length, Width, Thickness} {
		first, rival := t.column(role), t.rival(role)
		if rival < 0 {
			continue
		}
		units, exact, agree := t.twinUnits(first, rival)
		if !agree {
			continue
		}
		// One may have been rounded from the other. The stock's unit is more likely the one that the shop works in.
		if wanted := cmp.Or(t.options.Unit, t.options.StockUnit, "mm"); units[1] == wanted && units[0] != wanted {
			first, rival, units[0] = rival, first, units[1]
		}
		t.candidates[role], t.headings[first].unit = []int{first}, cmp.Or(t.headings[first].unit, units[0])
		if exact {
			t.notes.say("%s gives the same %s as %s", t.title(rival), role, t.title(first))
		} else {
			t.notes.warn("%s and %s give the same %s but for rounding, and the first is used; for the other, %v",
				t.title(first), t.title(rival), role, mapTo(role, rival))
		}
	}
}

// twinUnits finds the units in which two columns agree. Within one unit, they must agree exactly.
func (t *columns) twinUnits(a, b int) (units [2]string, exact, agree bool) {
	for _, bare := range []string{"", "mm", "cm", "m", "in"} {
		for _, mark := range []measure.Mark{measure.Point, measure.Comma} {
			exact, agree = true, false
			for _, row := range t.body {
				x, errX := measure.Parse(row.Cell(a), mark, cmp.Or(t.headings[a].unit, bare))
				y, errY := measure.Parse(row.Cell(b), mark, cmp.Or(t.headings[b].unit, bare))
				if errX != nil && errY != nil {
					continue
				}
				const sixteenth, share = 1_600_000_000, 200 // of an inch, in millimetres; and of the size
				size := x.In("mm", measure.Up)
				apart := max(size-y.In("mm", measure.Up), y.In("mm", measure.Up)-size)
				rounded := x.Unit != y.Unit && apart <= max(sixteenth, size/share)
				if agree = errX == nil && errY == nil && (x.Unit == "") == (y.Unit == "") && (apart == 0 || rounded); !agree {
					break
				}
				units, exact = [2]string{x.Unit, y.Unit}, exact && apart == 0
			}
			if agree {
				return units, exact, true
			}
		}
	}
	return units, false, false
}

// likelyCount returns a column that could be the quantity, if no header names one; or else -1.
// It holds small whole numbers under an unknown header, or under one such as "No." though they repeat.
func (t *columns) likelyCount() int {
	if t.has(Quantity) || t.mapped(Quantity) {
		return -1
	}
	for _, c := range slices.Concat(t.candidates[""], t.candidates[Label]) {
		counts, cells := map[string]bool{}, 0
		other := slices.ContainsFunc(t.body, func(row grid.Row) bool {
			number := withoutPieceWord(row.Cell(c))
			if wholeNumber.MatchString(number) {
				counts[number], cells = true, cells+1
				return false
			}
			return startsAsNumber(number)
		})
		h := t.headings[c]
		if other || cells == 0 || otherNumbers.In(h.text) || t.numbersRows(c) || mentions(h.text, Role.isSize) {
			continue
		}
		if h.role == "" || h.role == Label && !t.mapped(Label) && len(counts) < cells && h.place >= names["no"].place {
			return c
		}
	}
	return -1
}

var wholeNumber = regexp.MustCompile(`^\d{1,5}([.,]0+)?$`)

// guessKind takes a header such as "Row type" for the type, if its cells call some rows stock or hardware.
func (t *columns) guessKind() {
	for _, c := range t.candidates[""] {
		if t.has(Kind) || t.mapped(Kind) || !mentions(t.headings[c].text, func(role Role) bool { return role == Kind }) {
			continue
		}
		parts, others := false, false
		for _, row := range t.body {
			kind := categories[words.Phrase(row.Cell(c))]
			isOther := kind == stockItem || kind == notSawn
			parts, others = parts || !isOther && isData(row), others || isOther
		}
		if parts && others && !mentions(t.headings[c].text, func(role Role) bool { return role == Material }) && !parseEdgeHeading(t.headings[c]).marked {
			t.headings[c].role = Kind
			t.assign(Kind, c)
		}
	}
}

// findStockMarks returns a column, under any header, that calls some rows parts and the others sheets or bars; or -1.
func (t *columns) findStockMarks() int {
	for _, c := range slices.Concat(t.candidates[Kind], t.candidates[""]) {
		parts, stock := false, false
		other := slices.ContainsFunc(t.body, func(row grid.Row) bool {
			if row.Cell(c) == "" || !startsAsNumber(row.Cell(max(t.column(Length), t.column(Size)))) {
				return false
			}
			text := words.Phrase(row.Cell(c))
			isStock := categories[text] == stockItem || slices.ContainsFunc(lexicon.Words(text), func(word string) bool { return stockWords[word] })
			parts, stock = parts || partWords[text], stock || isStock
			return !partWords[text] && !isStock
		})
		if parts && stock && !other {
			return c
		}
	}
	return -1
}
