package cutlist

import (
	"cmp"
	"slices"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/words"
)

// cell returns a row's text for a role. A size or a quantity merged over two rows is still one part's,
// so only other merged cells count for every row that they cover.
func (t *columns) cell(row grid.Row, role Role) string {
	if role == Length || role == Size || role == Quantity || role == Width && row.Cell(t.column(Length)) == "" {
		return undashed(row.Cell(t.column(role)))
	}
	return cellIn(row, t.column(role))
}

func cellIn(row grid.Row, column int) string { return undashed(row.Owner(column).Cell(column)) }

// nameIn is cellIn for a label or a material.
func nameIn(row grid.Row, column int) string { return undashed(row.Owner(column).Shown(column)) }

// undashed takes a dash for an empty cell.
func undashed(text string) string {
	if text != "-" && text != "–" && text != "—" {
		return text
	}
	return ""
}

func (t *columns) label(row grid.Row) string {
	for _, column := range t.candidates[Label] {
		if text := nameIn(row, column); text != "" {
			return text
		}
	}
	return ""
}

// known returns the text by which a user will know a row.
func (t *columns) known(row grid.Row) string { return cmp.Or(t.label(row), firstCell(row)) }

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

func (t *columns) answer(row grid.Row, role Role) answer {
	if text := t.cell(row, role); text != "" {
		return answers[words.Phrase(text)]
	}
	return blank
}

func (t *columns) category(row grid.Row) category {
	if t.stockMarks >= 0 && row.Cell(t.stockMarks) != "" && !partWords[words.Phrase(row.Cell(t.stockMarks))] {
		return stockItem
	}
	return cmp.Or(categories[words.Phrase(t.cell(row, Family))], categories[words.Phrase(t.cell(row, Kind))])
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
			isStock := stockWords[text] || categories[text] == stockItem
			parts, stock = parts || partWords[text], stock || isStock
			return !partWords[text] && !isStock
		})
		if parts && stock && !other {
			return c
		}
	}
	return -1
}

func (t *columns) repeatsHeader(row grid.Row) bool { return slices.Equal(row.Cells, t.header.Cells) }

// totalWord returns the label, or else the first text in a row, if it starts as a total's does.
func (t *columns) totalWord(rec record) string {
	label := t.label(rec.Row)
	if startsAsTotal(label) {
		return label
	}
	first := slices.IndexFunc(rec.Cells, func(cell string) bool { return cell != "" && !startsAsNumber(cell) })
	if rec.Cell(first) != label && startsAsTotal(rec.Cell(first)) {
		return rec.Cell(first)
	}
	return ""
}
