package cutlist

import (
	"slices"
	"strings"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"
)

// A section is a title such as "Stock" or "Summary", and the rows under it.
type section []grid.Row

func (s section) isStock() bool { return stockTitles[words.Phrase(titleOf(s[0]))] }

// splitSections takes the sections out of a table, since each may have a header of its own.
func splitSections(rows []grid.Row) (parts []grid.Row, sections []section) {
	parts, sections = splitFrom(rows, 0)
	if len(sections) == 0 || slices.ContainsFunc(parts, isHeader) {
		return parts, sections
	}
	first := sections[0]
	at, _ := grid.Table{Rows: parts}.Find(first[0].Number)
	header := slices.IndexFunc(first, isHeader)
	switch {
	case slices.ContainsFunc(parts[:at], isData):
		return parts, sections
	case header >= 0 && at < len(parts) && parseHeading(titleOf(parts[at])).role == countOrLabel:
		return slices.Insert(parts, at+1, first[header]), sections // "Parts" goes on under the stock's header
	}
	// "Chapas" over a file's only table means parts cut from panels, and not the stock.
	return splitFrom(rows, first[0].Number+1)
}

// splitFrom heeds the titles from a row's number on.
func splitFrom(rows []grid.Row, number int) (parts []grid.Row, sections []section) {
	for headed := false; len(rows) > 0; {
		size := 1
		if rows[0].Number >= number && section(rows).isStock() || headed && startsSummary(rows) {
			size = sectionSize(rows)
			sections = append(sections, rows[:size:size])
		} else {
			parts, headed = append(parts, rows[0]), headed || len(parts) < headerRows && isHeader(rows[0])
		}
		rows = rows[size:]
	}
	return parts, sections
}

// startsSummary finds such a title over a header of its own, or over the last rows of all.
func startsSummary(rows []grid.Row) bool {
	title := titleOf(rows[0])
	if title == "" || len(rows) == 1 || len(title) > words.LongestPhrase ||
		!slices.ContainsFunc(append(lexicon.Words(title), words.Phrase(title)), func(word string) bool { return summaries[word] }) {
		return false
	}
	return filledCells(rows[1]) > 1 && !slices.ContainsFunc(rows[1].Cells, startsAsNumber) || sectionSize(rows) == len(rows)
}

// sectionSize counts the rows up to the next title that names no material, or up to a second header.
func sectionSize(rows []grid.Row) int {
	filled := false
	for i := 1; i < len(rows); i++ {
		title := titleOf(rows[i])
		if len(lexicon.Words(title)) > 0 && materialInTitle(title) == "" && !isSize(title) || filled && isHeader(rows[i]) {
			return i
		}
		filled = filled || slices.ContainsFunc(rows[i].Cells, startsAsNumber)
	}
	return len(rows)
}

// titleOf returns the text of a row that has only one, or "".
func titleOf(row grid.Row) string {
	if filledCells(row) != 1 {
		return ""
	}
	return firstCell(row)
}

// materialInTitle reads "Material: Oak".
func materialInTitle(text string) string {
	if key, value, _ := strings.Cut(text, ":"); parseHeading(key).role == Material {
		return strings.TrimSpace(value)
	}
	return ""
}

func isHeader(row grid.Row) bool {
	return !slices.ContainsFunc(row.Cells, startsAsNumber) && Rate(row) > 0 && slices.ContainsFunc(row.Cells, func(cell string) bool {
		return parseHeading(cell).role.isSize()
	})
}

// isData reports whether a row has two numbers, as a part has and a title block seldom.
func isData(row grid.Row) bool {
	first := slices.IndexFunc(row.Cells, startsAsNumber)
	return first >= 0 && slices.ContainsFunc(row.Cells[first+1:], startsAsNumber)
}

// within returns the places that lie in some rows.
func within(rows []grid.Row, places []grid.Place) []grid.Place {
	return slices.DeleteFunc(slices.Clone(places), func(place grid.Place) bool {
		_, found := grid.Table{Rows: rows}.Find(place.Row)
		return !found
	})
}

// ownStock notes the sections, and reads the stock that a list gives beside its parts. Stock that cannot be read does not refuse
// the parts, since it may yet be given in another way.
func (n *notation) ownStock(sections []section) (stock []StockRow) {
	var layouts []layout
	underHeader := func(rows []grid.Row) layout {
		l := n.layout
		l.titles, l.body, l.table.Uncalculated = nil, rows, within(rows, l.table.Uncalculated)
		l.headings = slices.Concat(l.headings, make([]heading, max(0, widest(rows)-len(l.headings))))
		return l
	}
	if len(n.stockRows) > 0 {
		layouts = append(layouts, underHeader(n.stockRows))
	}
	for _, rows := range sections {
		if !rows.isStock() {
			n.notes.addAll(summaryRow, rows)
			continue
		}
		l := underHeader(rows[1:])
		if slices.ContainsFunc(rows, isHeader) {
			l = findLayout(l.table, rows[1:], nil)
		}
		layouts = append(layouts, l)
	}
	for _, l := range layouts {
		options := Options{Mark: n.mark}
		if slices.Equal(l.header.Cells, n.header.Cells) {
			options.Mapping = n.options.Mapping
		}
		if !n.options.NeedsStock {
			n.notes.addAll(unusedStock, l.body)
			continue
		}
		rack, err := readRack(l, options)
		if err != nil {
			n.notes.warn("the list's own stock is not used: %v", err)
			return nil
		}
		n.notes.addAll(usedStock, l.body)
		for _, note := range rack.Notes {
			if note.Warning {
				n.notes.warn("in the list's own stock: %v", note.Cause)
			}
		}
		stock = append(stock, rack.Rows...)
	}
	return stock
}
