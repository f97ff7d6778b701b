package cutlist

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// headerRows is how far down the header may stand.
const headerRows = 100

// Rate says how much a row looks like the header of a cut list: the number of roles that it names, or 0.
func Rate(row grid.Row) int {
	found, numbers := map[Role]bool{}, 0
	for _, cell := range row.Cells {
		if startsAsNumber(cell) {
			numbers++
		} else if h := parseHeading(cell); h.number == 1 && h.initial() == "" {
			found[Length] = true
		} else if h.role != "" {
			found[h.role] = true
		}
	}
	namesSize := found[Length] || found[Width] || found[Size]
	if numbers >= len(found) || !namesSize && len(found) < 2 {
		return 0
	}
	if namesSize {
		return len(found) + 2 // it must beat a title block's "Name, Material, Colour"
	}
	return len(found)
}

func startsAsNumber(cell string) bool {
	cell = strings.TrimLeft(cell, "~'+-., ")
	first, _ := utf8.DecodeRuneInString(cell)
	return '0' <= first && first <= '9' || '０' <= first && first <= '９'
}

// A layout is some rows of a table, divided into titles, the header and the body.
type layout struct {
	table        grid.Table
	titles, body []grid.Row
	header       grid.Row  // numbered 0 if there is none
	headings     []heading // one for each column
}

// findLayout takes for the header the row that names the most columns. A table may have none.
func findLayout(table grid.Table, rows []grid.Row, mapping Mapping) layout {
	l := layout{table: table}
	top := rows[:min(len(rows), headerRows)]
	at, best := -1, 0
	for i, row := range top {
		if rating := Rate(row) + len(roles)*mapping.namedIn(row); rating > best {
			at, best = i, rating
		}
	}
	if at < 0 {
		// With no known name, the body starts at the first size, and a full row just above it is the header.
		first := max(0, slices.IndexFunc(top, mapping.startsBody))
		if at = first - 1; at < 0 || len(rows[at].Cells) < min(2, len(rows[first].Cells)) {
			l.titles, l.body = rows[:first], rows[first:]
			l.headings = make([]heading, widest(l.body))
			return l
		}
	}
	l.titles, l.header, l.body = rows[:at], rows[at], rows[at+1:]
	l.headings = make([]heading, widest(rows[at:]))
	for c, cell := range l.header.Cells {
		l.headings[c] = parseHeading(cell)
	}
	if at > 0 && rows[at-1].Number == l.header.Number-1 {
		l.joinHeader(rows[at-1], l.header)
	}
	if len(l.body) > 0 && l.continuesHeader(l.body[0]) {
		l.joinHeader(l.header, l.body[0])
		l.body = l.body[1:]
	}
	return l
}

func (m Mapping) startsBody(row grid.Row) bool {
	if column := m[Length].number; column > 0 {
		return startsAsNumber(row.Cell(column - 1))
	}
	return len(row.Cells) > 1 && slices.ContainsFunc(row.Cells, startsAsNumber)
}

func widest(rows []grid.Row) int {
	most := 0
	for _, row := range rows {
		most = max(most, len(row.Cells))
	}
	return most
}

// continuesHeader recognises a row of units, or the lower half of a header of two rows.
func (l *layout) continuesHeader(row grid.Row) bool {
	if slices.ContainsFunc(row.Cells, startsAsNumber) {
		return false
	}
	for c, cell := range row.Cells {
		if l.headings[c].role.isSize() && unitCell(cell) != "" {
			return true
		}
	}
	return Rate(row) > 0 && !slices.Equal(row.Cells, l.header.Cells)
}

func unitCell(cell string) string { return measure.UnitNamed(strings.Trim(cell, "()[] ")) }

// joinHeader reads two rows as one header. The upper may name a column alone, or a group of columns,
// as "Cut size" over "Length" and "Width" does; the lower may hold just a unit.
func (l *layout) joinHeader(upper, lower grid.Row) {
	var group heading
	var groupWords []string
	for c := range l.headings {
		above, below := upper.Cell(c), lower.Cell(c)
		if above != "" {
			group = heading{}
			groupWords = group.takeModifiers(lexicon.Words(above))
		}
		h := &l.headings[c]
		switch own := parseHeading(below); {
		case unitCell(below) != "" && above != "":
			*h = parseHeading(above)
			h.unit = unitCell(below)
		case below == "" && len(upper.Cells) > 1:
			*h = parseHeading(above)
		case own.role != "":
			*h = own
		}
		if len(upper.Cells) > 1 && below != "" && slices.ContainsFunc(groupWords, func(word string) bool { return edging[word] }) {
			h.text, h.underEdging = below, true
		}
		isGroup := len(upper.Cells) > 1 && below != "" && h.role.isSize() // a lone cell is a title
		if isGroup && slices.ContainsFunc(groupWords, func(word string) bool { return edging[word] || totals[word] }) {
			h.qualifier = unrelated
		}
		if isGroup && !slices.ContainsFunc(groupWords, func(word string) bool { return names[word].role != Size }) {
			h.qualifier, h.unit = cmp.Or(h.qualifier, group.qualifier), cmp.Or(h.unit, group.unit)
		}
	}
}

// numbersRows reports whether a column runs 1, 2, 3, as a row's number does and a quantity hardly ever.
func (l *layout) numbersRows(column int) bool {
	const fewest = 3
	for i, row := range l.body {
		if row.Cell(column) != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(l.body) >= fewest
}

func (l *layout) holdsNumbers(column int) bool {
	numbers, others := 0, 0
	for _, row := range l.body {
		if cell := row.Cell(column); startsAsNumber(cell) {
			numbers++
		} else if cell != "" {
			others++
		}
	}
	return numbers > others
}

// title names a column in a message.
func (l *layout) title(column int) string {
	if text := l.headings[column].text; text != "" {
		return words.Quote(text)
	}
	return "column " + strconv.Itoa(column+1)
}
