package cutlist

import (
	"cmp"
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// A record is a row that should be a part, with its sizes still as text.
type record struct {
	grid.Row
	length, width, thickness string
	total                    string // the text by which it may be a total
	block                           // what the titles above it say
}

// resolveDittos puts the cell above in place of a ditto mark, which would otherwise be a material of its own.
func (s *sorted) resolveDittos() {
	const longestDitto = len("то же.")
	above := make([]string, len(s.headings))
	for _, row := range s.body {
		for c, cell := range row.Cells {
			switch {
			case cell == "" || c == s.column(Unit): // where " is the inch
			case len(cell) <= longestDitto && above[c] != "" && dittos[words.Phrase(cell)]:
				row.Cells[c] = above[c]
				s.notes.add(dittoCell, row.Number, above[c])
			default:
				above[c] = cell
			}
		}
	}
}

// sorted holds the rows that should be parts, and what the titles among them said.
type sorted struct {
	*columns
	records        []record
	stockRows      []grid.Row // among the parts
	titleUnit      string
	titledSections bool // titles such as "2x4" divide the parts
}

// sortRows sets aside the rows that are not parts, each with its reason.
func sortRows(t *columns) (*sorted, error) {
	s := &sorted{columns: t}
	if err := t.checkFormulas(); err != nil {
		return nil, err
	}
	s.resolveDittos()
	current := s.readTitles()
	var titles []grid.Row // since the last part
	var other otherTable
	usualFields := s.usualFields()
	for _, row := range s.body {
		rec := s.record(row, current)
		if skip, err := s.inOtherTable(rec, titles, &other); err != nil {
			return nil, err
		} else if skip {
			continue
		}
		if s.isTitle(rec) {
			if !s.readTitle(row, &current) {
				titles = append(titles, row)
			}
			continue
		}
		reason, err := s.reasonToSkip(rec)
		// In 700,0,4 it is a slipped cell that reads as the quantity 0.
		if err == nil && (reason == nil || reason == zeroQuantity || reason == disabledRow) {
			err = s.checkShape(row, usualFields)
		}
		if err != nil {
			return nil, err
		}
		if reason == usedStock {
			s.stockRows = append(s.stockRows, row)
			continue
		}
		if reason != nil {
			s.notes.add(reason, row.Number, s.known(row))
			continue
		}
		if s.skipTitles(titles, len(s.records) > 0); current.notSawn {
			s.notes.add(likelyHardware, row.Number, s.known(row))
		}
		s.records, titles = append(s.records, rec), nil
	}
	s.skipTitles(titles, false)
	s.skipFigures()
	return s, nil
}

func (t *columns) record(row grid.Row, within block) record {
	rec := record{row, t.cell(row, Length), t.cell(row, Width), t.cell(row, Thickness), t.totalWord(row), within}
	if t.has(Size) {
		sides := measure.Sides(t.cell(row, Size))
		if len(sides) > 3 || slices.Contains(sides, "") {
			sides = []string{t.cell(row, Size)} // to be refused as it stands
		}
		at := t.headings[t.column(Size)].places()
		if len(sides) == 1 {
			at = heading{}.places()
		}
		sides = append(sides, "", "")
		rec.length, rec.width, rec.thickness = sides[at[0]], cmp.Or(sides[at[1]], rec.width), cmp.Or(rec.thickness, sides[at[2]])
	}
	return rec
}

// reasonToSkip returns nil for a row that should be a part.
func (s *sorted) reasonToSkip(rec record) (*remark, error) {
	first, quantity := firstCell(rec.Row), s.cell(rec.Row, Quantity)
	switch {
	case s.repeatsHeader(rec.Row):
		return repeatedHeader, nil
	case strings.HasPrefix(first, "# ") || strings.HasPrefix(first, "//"):
		return commentedOut, nil
	case !startsAsNumber(rec.length) && rec.total != "", s.isGroupFooter(rec):
		return totalRow, nil
	case s.isSubtotal(rec):
		if quantity == "" && s.has(Quantity) {
			return totalRow, nil
		}
		return likelyTotal, nil
	case s.switchedOff(rec.Row):
		return disabledRow, nil
	case s.category(rec.Row) == notSawn:
		if !s.has(Family) && startsAsNumber(rec.length) && startsAsNumber(rec.width) && !sizeless(rec) {
			return sizedHardware, nil // a plain type may be the shop's own word for some parts
		}
		return notSawnRow, nil
	case s.options.rack && (!sizeless(rec) || quantity != "" && filledCells(rec.Row) > 1 || rec.length != ""):
		return nil, nil // a count of 0 is kept, and a row with no size is refused
	case s.category(rec.Row) == stockItem && !sizeless(rec):
		return usedStock, nil
	case isZero(quantity):
		return zeroQuantity, nil
	case s.options.Sides == 2 && rec.length != "" && rec.width == "" && cellIn(rec.Row, s.column(Width)) != "":
		return widthless, nil
	case !sizeless(rec):
		return nil, nil
	case slices.ContainsFunc(s.candidates[Length], func(c int) bool { return startsAsNumber(rec.Cell(c)) && !isZero(rec.Cell(c)) }):
		return nil, rowErrorf(rec.Number, "%s is empty, though another length is given; fill it in, or choose the columns with %v",
			s.title(s.column(Length)), mapSetting)
	case twoNumbers.MatchString(first):
		return nil, rowErrorf(rec.Number, "%s is not split into cells as the other rows are; use one separator throughout", words.Quote(first))
	case quantity == "":
		return strayNumbers, nil
	}
	return sizelessRow, nil
}

func sizeless(rec record) bool {
	return rec.length == "" && rec.width == "" || isZero(rec.length) && isZero(rec.width)
}

func isZero(text string) bool {
	if !strings.HasPrefix(text, "0") {
		return false
	}
	m, err := measure.Parse(text, measure.Point, "")
	return err == nil && m.Value == 0
}

func (s *sorted) switchedOff(row grid.Row) bool {
	for _, role := range []Role{Enabled, Disabled} {
		switch said := s.answer(row, role); {
		case said == no && role == Enabled, said == yes && role == Disabled:
			return true
		case said != yes && said != no && (said != blank || role == Enabled && s.has(role)):
			s.notes.add(unclearSwitch, row.Number, s.cell(row, role))
		}
	}
	return false
}

// usualFields returns the commonest number of fields in the body.
func (s *sorted) usualFields() int {
	usual, counts := 0, map[int]int{}
	for _, row := range s.body {
		if counts[row.Fields]++; counts[row.Fields] > counts[usual] {
			usual = row.Fields
		}
	}
	return usual
}

// checkShape refuses a row whose cells have slipped out of their columns, as 396,5 makes them between commas.
func (s *sorted) checkShape(row grid.Row, usualFields int) error {
	columns, separator := cmp.Or(s.header.Fields, usualFields), s.table.Separator
	slipped := separator != 0 && len(row.Cells) > columns
	switch separator {
	case ',': // also where only an empty cell is pushed past the header
		slipped = slipped || row.Fields > usualFields && (row.Fields > columns || len(row.Cells) > len(s.header.Cells))
	case ' ': // an empty cell leaves no trace
		slipped = slipped || len(row.Cells) < len(s.header.Cells)
	}
	if !slipped {
		return nil
	}
	return rowErrorf(row.Number, "%s has %d cells where the table has %d columns; put quotes around a value that holds %q, "+
		"or give every column a header", words.Quote(strings.Join(row.Cells, string(separator))), row.Fields, columns, separator)
}
