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
	material                 string // from a title such as "Material: Oak" above it
}

// cell returns a row's text for a role. A size or a quantity merged over two rows is still one part's,
// so only other merged cells count for every row that they cover.
func (r *reader) cell(row grid.Row, role Role) string {
	if role == Length || role == Size || role == Quantity || role == Width && row.Cell(r.column(Length)) == "" {
		row.Merged = nil
	}
	return cellIn(row, r.column(role))
}

// cellIn takes a dash for an empty cell.
func cellIn(row grid.Row, column int) string {
	if text := cmp.Or(row.Cell(column), row.Merged[column]); text != "-" && text != "–" && text != "—" {
		return text
	}
	return ""
}

func (r *reader) label(row grid.Row) string {
	for _, column := range r.candidates[Label] {
		if text := cellIn(row, column); text != "" {
			return text
		}
	}
	return ""
}

// known returns the text by which a user will know a row.
func (r *reader) known(row grid.Row) string { return cmp.Or(r.label(row), firstCell(row)) }

func firstCell(row grid.Row) string { return cmp.Or(row.Cells...) }

func filledCells(row grid.Row) int {
	count := 0
	for _, cell := range row.Cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// resolveDittos puts the cell above in place of a ditto mark, which would otherwise be a material of its own.
func (r *reader) resolveDittos() {
	const longestDitto = len("ditto.")
	above := make([]string, len(r.headings))
	for _, row := range r.body {
		for c, cell := range row.Cells {
			switch {
			case cell == "" || c == r.column(Unit): // where " is the inch
			case len(cell) <= longestDitto && above[c] != "" && dittos[strings.ToLower(strings.TrimSuffix(cell, "."))]:
				row.Cells[c] = above[c]
				r.notes.add(dittoCell, row.Number, above[c])
			default:
				above[c] = cell
			}
		}
	}
}

// partRows sets aside the rows that are not parts, each with its reason.
func (r *reader) partRows() ([]record, error) {
	current := r.readTitles()
	var records []record
	var titles []grid.Row // since the last part
	usualFields := r.usualFields()
	for _, row := range r.body {
		rec := r.record(row, current)
		if r.isTitle(rec) {
			if !r.readTitle(row, &current) {
				titles = append(titles, row)
			}
			continue
		}
		reason, err := r.reasonToSkip(rec, current)
		// In 700,0,4 it is a slipped cell that reads as the quantity 0.
		if err == nil && (reason == nil || reason == zeroQuantity || reason == disabledRow) {
			err = r.checkShape(row, usualFields)
		}
		if err != nil {
			return nil, err
		}
		if reason != nil {
			r.notes.add(reason, row.Number, r.known(row))
			continue
		}
		r.skipTitles(titles, len(records) > 0)
		records, titles = append(records, rec), nil
	}
	r.skipTitles(titles, false)
	return records, nil
}

func (r *reader) record(row grid.Row, within block) record {
	rec := record{row, r.cell(row, Length), r.cell(row, Width), r.cell(row, Thickness), within.material}
	if r.has(Size) {
		sides := measure.Sides(r.cell(row, Size))
		if len(sides) > 3 {
			sides = []string{r.cell(row, Size)} // to be refused as it stands
		}
		if len(sides) > 1 && r.headings[r.column(Size)].widthFirst {
			sides[0], sides[1] = sides[1], sides[0]
		}
		sides = append(sides, "", "")
		rec.length, rec.width, rec.thickness = sides[0], cmp.Or(sides[1], rec.width), cmp.Or(rec.thickness, sides[2])
	}
	return rec
}

// reasonToSkip returns nil for a row that should be a part.
func (r *reader) reasonToSkip(rec record, within block) (*remark, error) {
	first, quantity := firstCell(rec.Row), r.cell(rec.Row, Quantity)
	switch {
	case within.stock:
		return stockRow, nil
	case r.repeatsHeader(rec.Row):
		return repeatedHeader, nil
	case r.startsAnotherTable(rec):
		return nil, rowErrorf(rec.Number, "a second table starts here, with other columns than in row %d; "+
			"give both the same header, or save each as a file", r.header.Number)
	case strings.HasPrefix(first, "# ") || strings.HasPrefix(first, "//"):
		return commentedOut, nil
	case !startsAsNumber(rec.length) && r.totalWord(rec) != "":
		return totalRow, nil
	case r.switchedOff(rec.Row):
		return disabledRow, nil
	case r.category(rec.Row) == notSawn:
		return notSawnRow, nil
	case isZero(quantity):
		return zeroQuantity, nil
	case !sizeless(rec):
		return nil, nil
	case slices.ContainsFunc(r.candidates[Length], func(c int) bool { return startsAsNumber(rec.Cell(c)) && !isZero(rec.Cell(c)) }):
		return nil, rowErrorf(rec.Number, "%s is empty, though another length is given; fill it in, or choose the columns with %v",
			r.title(r.column(Length)), mapSetting)
	case twoNumbers.MatchString(first):
		return nil, rowErrorf(rec.Number, "%s is not split into cells as the other rows are; use one separator throughout", words.Quote(first))
	case quantity == "":
		return strayNumbers, nil
	}
	return sizelessRow, nil
}

func (r *reader) startsAnotherTable(rec record) bool {
	return !sizeless(rec) && r.header.Number > 0 && !slices.ContainsFunc(rec.Cells, startsAsNumber) && namesSize(rec.Row)
}

func namesSize(row grid.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell string) bool {
		h := parseHeading(cell)
		return h.role.isSize() && !h.vague
	})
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

func (r *reader) answer(row grid.Row, role Role) answer { return answers[phrase(r.cell(row, role))] }

func (r *reader) switchedOff(row grid.Row) bool {
	for _, role := range []Role{Enabled, Disabled} {
		switch said := r.answer(row, role); {
		case said == no && role == Enabled, said == yes && role == Disabled:
			return true
		case said != yes && said != no && (said != blank || role == Enabled && r.has(role)):
			r.notes.add(unclearSwitch, row.Number, r.cell(row, role))
		}
	}
	return false
}

func (r *reader) category(row grid.Row) category {
	return cmp.Or(categories[phrase(r.cell(row, Family))], categories[phrase(r.cell(row, Kind))])
}

// usualFields returns the commonest number of fields in the body.
func (r *reader) usualFields() int {
	usual, counts := 0, map[int]int{}
	for _, row := range r.body {
		if counts[row.Fields]++; counts[row.Fields] > counts[usual] {
			usual = row.Fields
		}
	}
	return usual
}

// checkShape refuses a row whose cells have slipped out of their columns, as 396,5 makes them between commas.
func (r *reader) checkShape(row grid.Row, usualFields int) error {
	columns, separator := cmp.Or(r.header.Fields, usualFields), r.table.Separator
	slipped := separator != 0 && len(row.Cells) > columns
	switch separator {
	case ',': // also where only an empty cell is pushed past the header
		slipped = slipped || row.Fields > usualFields && (row.Fields > columns || len(row.Cells) > len(r.header.Cells))
	case ' ': // an empty cell leaves no trace
		slipped = slipped || len(row.Cells) < len(r.header.Cells)
	}
	if !slipped {
		return nil
	}
	return rowErrorf(row.Number, "%s has %d cells where the table has %d columns; put quotes around a value that holds %q, "+
		"or give every column a header", words.Quote(strings.Join(row.Cells, string(separator))), row.Fields, columns, separator)
}
