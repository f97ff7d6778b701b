package cutlist

import (
	"cmp"
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
)

// headerRows is how far down the header may stand.
const headerRows = 100

// Rate says how much a row looks like the header of a cut list: the number of roles that it names, or 0.
func Rate(row grid.Row) int {
	found, numbers := map[Role]bool{}, 0
	for _, cell := range row.Cells {
		if startsAsNumber(cell) {
			numbers++
		} else if role := parseHeading(cell).role; role != "" {
			found[role] = true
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
	return cell != "" && '0' <= cell[0] && cell[0] <= '9'
}

// findHeader divides the rows into titles, the header and the body. A table may have no header.
func (r *reader) findHeader() {
	rows := r.table.Rows
	top := rows[:min(len(rows), headerRows)]
	at, best := -1, 0
	for i, row := range top {
		if rating := Rate(row) + len(roles)*r.options.Mapping.namedIn(row); rating > best {
			at, best = i, rating
		}
	}
	if at < 0 {
		// With no known name, the body starts at the first size, and a full row just above it is the header.
		first := max(0, slices.IndexFunc(top, r.startsBody))
		if at = first - 1; at < 0 || len(rows[at].Cells) < min(2, len(rows[first].Cells)) {
			r.titles, r.body = rows[:first], rows[first:]
			r.headings = make([]heading, widest(r.body))
			return
		}
	}
	r.titles, r.header, r.body = rows[:at], rows[at], rows[at+1:]
	r.headings = make([]heading, widest(rows[at:]))
	for c, cell := range r.header.Cells {
		r.headings[c] = parseHeading(cell)
	}
	if at > 0 && rows[at-1].Number == r.header.Number-1 {
		r.joinHeader(rows[at-1], r.header)
	}
	if len(r.body) > 0 && r.continuesHeader(r.body[0]) {
		r.joinHeader(r.header, r.body[0])
		r.body = r.body[1:]
	}
}

func (r *reader) startsBody(row grid.Row) bool {
	if column := r.options.Mapping[Length].number; column > 0 {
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
func (r *reader) continuesHeader(row grid.Row) bool {
	if slices.ContainsFunc(row.Cells, startsAsNumber) {
		return false
	}
	for c, cell := range row.Cells {
		if r.headings[c].role.isSize() && unitCell(cell) != "" {
			return true
		}
	}
	return Rate(row) > 0 && !slices.Equal(row.Cells, r.header.Cells)
}

func unitCell(cell string) string { return measure.UnitNamed(strings.Trim(cell, "()[] ")) }

// joinHeader reads two rows as one header. The upper may name a column alone, or a group of columns,
// as "Cut size" over "Length" and "Width" does; the lower may hold just a unit.
func (r *reader) joinHeader(upper, lower grid.Row) {
	var group heading
	var groupWords []string
	for c := range r.headings {
		above, below := upper.Cell(c), lower.Cell(c)
		if above != "" {
			group = heading{}
			groupWords = group.takeModifiers(wordsOf(above))
		}
		h := &r.headings[c]
		switch own := parseHeading(below); {
		case unitCell(below) != "" && above != "":
			*h = parseHeading(above)
			h.unit = unitCell(below)
		case below == "" && len(upper.Cells) > 1:
			*h = parseHeading(above)
		case own.role != "":
			*h = own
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
