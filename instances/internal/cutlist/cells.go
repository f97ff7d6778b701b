package cutlist

import (
	"cmp"
	"slices"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"
)

// cell returns a row's text for a role. A size or a quantity merged over two rows is still one part's,
// so only other merged cells count for every row that they cover.
func (t *columns) cell(row grid.Row, role Role) string {
	if role == Length || role == Size || role == Quantity || role == Width && row.Cell(t.column(Length)) == "" {
		return applicable(role, row.Cell(t.column(role)))
	}
	return applicable(role, cellIn(row, t.column(role)))
}

// applicable takes "n/a" for an empty cell where a size should be, as hardware has it.
// #N/A is a formula that failed, perhaps for a part, and stays to be refused.
func applicable(role Role, text string) string {
	if role.isSize() && text != "" && !startsAsNumber(text) && text[0] != '#' {
		if said := words.Phrase(text); answers[said] == blank || answers[said] == no && !lexicon.IsInitial(said) {
			return ""
		}
	}
	return undashed(text)
}

func cellIn(row grid.Row, column int) string { return undashed(row.Owner(column).Cell(column)) }

// nameIn is cellIn for a material or a band.
func nameIn(row grid.Row, column int) string { return undashed(row.Owner(column).Unrounded(column)) }

// undashed takes a dash for an empty cell.
func undashed(text string) string {
	if text != "-" && text != "–" && text != "—" {
		return text
	}
	return ""
}

func (t *columns) label(row grid.Row) string {
	for _, column := range t.candidates[Label] {
		if text := undashed(row.Owner(column).Shown(column)); text != "" {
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
	text := words.Phrase(t.cell(row, role))
	if text == "" {
		return blank
	}
	return cmp.Or(t.headings[t.column(role)].legend.meanings[text], answers[text])
}

func (t *columns) category(row grid.Row) category {
	if t.stockMarks >= 0 && row.Cell(t.stockMarks) != "" && !partWords[words.Phrase(row.Cell(t.stockMarks))] {
		return stockItem
	}
	return cmp.Or(categories[words.Phrase(t.cell(row, Family))], categories[words.Phrase(t.cell(row, Kind))])
}

func (t *columns) repeatsHeader(row grid.Row) bool { return slices.Equal(row.Cells, t.header.Cells) }
