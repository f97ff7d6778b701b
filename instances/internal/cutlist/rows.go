package cutlist

import (
	"cmp"
	"regexp"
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

// block is what the titles so far say about the rows that follow them.
type block struct {
	material string
	stock    bool
}

// cell returns a row's text for a role. A merged cell counts for every row that it covers only where
// parts can share the value: a size merged over two rows is still one part.
func (r *reader) cell(row grid.Row, role Role) string {
	column := r.column(role)
	text := row.Cell(column)
	if role != Length && role != Size && role != Quantity {
		text = cmp.Or(text, row.Merged[column])
	}
	if text == "-" || text == "–" || text == "—" {
		return ""
	}
	return text
}

func (r *reader) label(row grid.Row) string {
	for _, column := range r.candidates[Label] {
		if text := cmp.Or(row.Cell(column), row.Merged[column]); text != "" {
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

// partRows sets aside the rows that are not parts, each with its reason.
func (r *reader) partRows() ([]record, error) {
	var current block
	for _, row := range r.titles {
		if !r.readTitle(row, &current) {
			r.notes.add(r.titleRemark(row), row.Number, firstCell(row))
		}
	}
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
		if err == nil && reason == nil {
			err = r.checkShape(row, usualFields)
		}
		if err != nil {
			return nil, err
		}
		if reason != nil {
			r.notes.add(*reason, row.Number, r.known(row))
			continue
		}
		r.skipTitles(titles, len(records) > 0 && !r.has(Material) && current.material == "")
		records, titles = append(records, rec), nil
	}
	r.skipTitles(titles, false)
	return records, nil
}

func (r *reader) titleRemark(row grid.Row) remark {
	if startsAsNumber(r.cell(row, Length)) && startsAsNumber(r.cell(row, Quantity)) {
		return numbersAbove
	}
	return aboveHeader
}

func (r *reader) skipTitles(titles []grid.Row, mayNameMaterial bool) {
	reason := textRow
	if mayNameMaterial {
		reason = groupTitle
	}
	for _, row := range titles {
		r.notes.add(reason, row.Number, firstCell(row))
	}
}

func (r *reader) record(row grid.Row, within block) record {
	rec := record{row, r.cell(row, Length), r.cell(row, Width), r.cell(row, Thickness), within.material}
	if r.has(Size) {
		sides := measure.Sides(r.cell(row, Size))
		if len(sides) > 3 {
			sides = []string{r.cell(row, Size)} // to be refused as it stands
		}
		sides = append(sides, "", "")
		rec.length, rec.width, rec.thickness = sides[0], cmp.Or(sides[1], rec.width), cmp.Or(rec.thickness, sides[2])
	}
	return rec
}

// twoNumbers finds a part whose row has another separator than the rest.
var twoNumbers = regexp.MustCompile(`(^|[;,\t|]) ?\d[\d.,]* ?[;,\t|] ?\d[\d.,]*($|[;,\t|])`)

// isTitle recognises a row of text alone, in whichever column it stands.
func (r *reader) isTitle(rec record) bool {
	first := firstCell(rec.Row)
	switch filled := filledCells(rec.Row); {
	case strings.Trim(strings.Join(rec.Cells, ""), "-=_:+ ") == "":
		return true // a rule
	case filled == 2 && strings.HasSuffix(first, ":"):
		return !totals[phrase(first)] && !startsAsNumber(rec.length)
	case filled > 1 || twoNumbers.MatchString(first):
		return false
	case rec.length == "":
		return !startsAsNumber(rec.width) && !startsAsNumber(r.cell(rec.Row, Quantity))
	}
	// In the length's column, "18 mm MDF" is a title, but "1200" and "12o0" are parts that lack something.
	return !startsAsNumber(first) && r.has(Quantity) || strings.Contains(first, " ") && !isSize(first)
}

func isSize(text string) bool {
	_, err := measure.Parse(measure.Sides(text)[0], measure.Point, "")
	return err == nil
}

// readTitle takes from a title what it says of the rows below, and reports whether it named their material.
func (r *reader) readTitle(row grid.Row, current *block) bool {
	text := words.Clean(strings.Join(row.Cells, " "))
	if len(text) > longestHeading || !strings.ContainsFunc(text, func(c rune) bool { return c > '_' || 'A' <= c && c <= 'Z' }) {
		return false
	}
	if filledCells(row) == 1 {
		current.stock = stockTitles[phrase(text)]
	}
	if all := wordsOf(text); slices.ContainsFunc(all, func(word string) bool { return unitPhrases[word] }) {
		if last := len(all) - 1; last > 0 && !startsAsNumber(all[last-1]) {
			r.titleUnit = cmp.Or(r.titleUnit, measure.UnitNamed(all[last]))
		}
	}
	key, value, _ := strings.Cut(text, ":")
	if value = strings.TrimSpace(value); value != "" && parseHeading(key).role == Material {
		current.material = value
		return true
	}
	if filledCells(row) == 1 && r.cell(row, Material) != "" && row.Number > r.header.Number {
		current.material = r.cell(row, Material)
		return true
	}
	return false
}

// reasonToSkip returns nil for a row that should be a part.
func (r *reader) reasonToSkip(rec record, within block) (*remark, error) {
	first, quantity := firstCell(rec.Row), r.cell(rec.Row, Quantity)
	sizeless := rec.length == "" && rec.width == "" || isZero(rec.length) && isZero(rec.width)
	switch {
	case within.stock:
		return &stockRow, nil
	case slices.Equal(rec.Cells, r.header.Cells):
		return &repeatedHeader, nil
	case !startsAsNumber(rec.length) && r.header.Number > 0 && Rate(rec.Row) > 0 && !slices.ContainsFunc(rec.Cells, startsAsNumber):
		return nil, rowErrorf(rec.Number, "a second table starts here, with other columns than in row %d; "+
			"give both the same header, or save each as a file", r.header.Number)
	case strings.HasPrefix(first, "# ") || strings.HasPrefix(first, "//"):
		return &commentedOut, nil
	case startsAsTotal(first) && (!startsAsNumber(rec.length) || quantity == ""):
		return &totalRow, nil
	case r.switchedOff(rec.Row):
		return &disabledRow, nil
	case r.category(rec.Row) == notSawn:
		return &notSawnRow, nil
	case isZero(quantity):
		return &zeroQuantity, nil
	case !sizeless:
		return nil, nil
	case slices.ContainsFunc(r.candidates[Length], func(c int) bool { return startsAsNumber(rec.Cell(c)) && !isZero(rec.Cell(c)) }):
		return nil, rowErrorf(rec.Number, "%s is empty, though another length is given; fill it in, or choose the columns with --map",
			r.title(r.column(Length)))
	case twoNumbers.MatchString(first):
		return nil, rowErrorf(rec.Number, "%s is not split into cells as the other rows are; use one separator throughout", words.Quote(first))
	case quantity == "" && r.has(Quantity):
		return &textRow, nil
	}
	return &sizelessRow, nil
}

func isZero(text string) bool {
	if !strings.HasPrefix(text, "0") {
		return false
	}
	m, err := measure.Parse(text, measure.Point, "")
	return err == nil && m.Value == 0
}

func startsAsTotal(text string) bool {
	if startsAsNumber(text) || len(text) > longestHeading {
		return false
	}
	all := wordsOf(text)
	return len(all) > 0 && (totals[all[0]] || totals[strings.Join(all, " ")])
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
	columns := cmp.Or(r.header.Fields, usualFields)
	switch separator := r.table.Separator; {
	case separator == 0:
	case len(row.Cells) > columns, separator == ' ' && len(row.Cells) < len(r.header.Cells),
		separator == ',' && len(row.Cells) > len(r.header.Cells) && row.Fields > usualFields:
		return rowErrorf(row.Number, "%s has %d cells where the table has %d columns; put quotes around a value that holds %q, "+
			"or give every column a header", words.Quote(strings.Join(row.Cells, string(separator))), row.Fields, columns, separator)
	case separator == ',' && row.Fields > max(columns, usualFields):
		r.notes.add(longRow, row.Number, r.known(row))
	}
	return nil
}
