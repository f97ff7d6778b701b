package cutlist

import (
	"slices"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"
)

// otherTable is a table below the parts, such as a summary or a list of hardware. The zero value is none.
type otherTable struct {
	header grid.Row
	last   string // the row above, if it is a title
}

// inOtherTable skips the rows from a header that names no part's size to where the list's own header comes again.
// A second table of parts is refused, since it might as well be the stock, or the same parts summed up.
func (s *sorted) inOtherTable(rec record, titles []grid.Row, other *otherTable) (bool, error) {
	switch {
	case s.repeatsHeader(rec.Row):
		*other = otherTable{}
	case s.isOtherHeader(rec) && (other.header.Number > 0 || !sizeless(rec)):
		isHardware := namesNotSawn(firstCell(rec.Row)) || other.header.Number == 0 && len(titles) > 0 && namesNotSawn(firstCell(titles[len(titles)-1])) ||
			namesNotSawn(other.last)
		if namesLength(rec.Row) && !isHardware {
			return false, s.secondTable(rec.Number)
		}
		other.header = rec.Row
	case other.header.Number > 0 && len(rec.Cells) > len(other.header.Cells) && isData(rec.Row):
		return false, s.secondTable(other.header.Number) // it was no header, so these may be parts
	}
	if other.header.Number > 0 {
		other.last = titleOf(rec.Row)
		s.notes.add(otherTableRow, rec.Number, firstCell(rec.Row))
	}
	return other.header.Number > 0, nil
}

func (s *sorted) secondTable(row int) error {
	return rowErrorf(row, "a second table starts here, with other columns than in row %d; "+
		"give both the same header, or save each as a file", s.header.Number)
}

// isOtherHeader finds a row of words, of which one would head another kind of column than it stands in.
func (s *sorted) isOtherHeader(rec record) bool {
	if s.header.Number == 0 || filledCells(rec.Row) < 2 || slices.ContainsFunc(rec.Cells, startsAsNumber) || s.isKeyAndValue(rec) {
		return false
	}
	for c, cell := range rec.Cells {
		h := parseHeading(cell)
		if h.role != "" && !h.vague && (h.role != s.headings[c].role || h.role.isSize()) {
			return true
		}
	}
	return false
}

func namesLength(row grid.Row) bool {
	found := map[Role]bool{}
	for _, cell := range row.Cells {
		found[parseHeading(cell).role] = true
	}
	return found[Length] || found[Size] || found[Width] && found[height]
}

// namesNotSawn recognises a title such as "Hardware" or "Edge banding list".
func namesNotSawn(text string) bool {
	return len(text) <= words.LongestPhrase && (categories[words.Phrase(text)] == notSawn ||
		slices.ContainsFunc(lexicon.Words(text), func(word string) bool { return categories[word] == notSawn }))
}

// skipFigures drops the likes of "Waste, 12" that stand apart at the end of a list, with no quantity.
func (s *sorted) skipFigures() {
	isFigure := func(rec record) bool {
		return filledCells(rec.Row) == 2 && !startsAsNumber(firstCell(rec.Row)) && s.cell(rec.Row, Quantity) == "" && rec.width == ""
	}
	first := len(s.records)
	for first > 0 && isFigure(s.records[first-1]) {
		first--
	}
	// In a list of bars, such a row may as well be a part whose quantity was forgotten.
	if s.options.rack || !s.has(Quantity) || first < len(s.records) && !s.has(Width) && s.records[first].total == "" ||
		first == 0 || first == len(s.records) || s.records[first].Number == s.records[first-1].Number+1 {
		return
	}
	for _, rec := range s.records[first:] {
		s.notes.add(summaryRow, rec.Number, firstCell(rec.Row))
	}
	s.records = s.records[:first]
}
