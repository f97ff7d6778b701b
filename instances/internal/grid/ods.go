package grid

import (
	"archive/zip"
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/words"
)

// odsBook visits the content of an OpenDocument spreadsheet, for which Go has no well-kept library.
// A cell there holds both its value and its text as shown, so no format needs to be applied.
type odsBook struct {
	sheets       []Table
	used         budget
	isBook       bool
	style        string          // the one being defined
	hiddenStyle  map[string]bool // of sheets
	struckStyle  map[string]bool // of cells
	columnStyles []string        // for the cells that name none

	merges  []merge
	row     Row
	repeats int // of the row
	cell    odsCell
	skipped int // how deep within a comment or a drawing
}

type odsCell struct {
	column, repeats, span       int
	kind, value, formula, style string
	shown                       []byte
	paragraphs                  int
	inParagraph                 bool
}

// asShown is the format of a number whose text is known.
type asShown string

func (s asShown) show(string) string { return string(s) }

func readODS(part *zip.File) ([]Table, error) {
	content, err := part.Open()
	if err != nil {
		return nil, errDamaged
	}
	defer content.Close()
	book := odsBook{hiddenStyle: map[string]bool{}, struckStyle: map[string]bool{}}
	if err = walk(content, &book); !book.isBook {
		return nil, errors.New("it is an OpenDocument file, but no spreadsheet, or it has a password; save the list as .ods with none, or as CSV")
	}
	return book.sheets, err
}

// times reads an attribute that counts, and is 1 if it is left out.
func times(tag *element, name string) int {
	const most = 1 << 24 // the rows of the largest sheet
	n, _ := strconv.Atoi(tag.attribute(name))
	return min(max(n, 1), most)
}

func (b *odsBook) start(tag *element) error {
	name, cell := tag.name, &b.cell
	if b.skipped > 0 || name == "annotation" || name == "frame" || name == "shapes" || name == "dde-links" {
		b.skipped++
		return nil
	}
	switch name {
	case "style":
		b.style = tag.attribute("name")
	case "table-properties":
		b.hiddenStyle[b.style] = tag.attribute("display") == "false"
	case "text-properties":
		if line := tag.attribute("text-line-through-style"); line != "" && line != "none" {
			b.struckStyle[b.style] = true
		}
	case "spreadsheet":
		b.isBook = true
	case "table":
		b.sheets = append(b.sheets, Table{Name: words.Clean(tag.attribute("name")), Hidden: b.hiddenStyle[tag.attribute("style-name")], index: -1})
		b.row, b.repeats, b.merges, b.columnStyles = Row{}, 1, nil, nil
	case "table-column":
		count := min(times(tag, "number-columns-repeated"), MaxColumns-len(b.columnStyles))
		b.columnStyles = append(b.columnStyles, slices.Repeat([]string{tag.attribute("default-cell-style-name")}, count)...)
	case "table-row":
		visibility := tag.attribute("visibility")
		b.row = Row{Number: b.row.Number + b.repeats, Hidden: visibility != "" && visibility != "visible", Cells: b.row.Cells[:0]}
		b.repeats, cell.column, cell.repeats = times(tag, "number-rows-repeated"), 0, 0
	case "table-cell", "covered-table-cell":
		*cell = odsCell{
			column: cell.column + cell.repeats, repeats: times(tag, "number-columns-repeated"), span: times(tag, "number-rows-spanned"),
			kind: tag.attribute("value-type"), formula: tag.attribute("formula"), style: tag.attribute("style-name"), shown: cell.shown[:0],
			value: cmp.Or(tag.attribute("value"), tag.attribute("boolean-value"), tag.attribute("string-value")),
		}
	case "p":
		cell.paragraphs, cell.inParagraph = cell.paragraphs+1, true
		fallthrough
	case "s", "tab", "line-break":
		if len(cell.shown) > 0 {
			b.text([]byte(" "))
		}
	}
	return nil
}

func (b *odsBook) text(data []byte) {
	if b.cell.inParagraph && b.skipped == 0 && len(b.cell.shown) <= MaxCellSize {
		b.cell.shown = append(b.cell.shown, data...)
	}
}

func (b *odsBook) end(name string) error {
	if b.skipped > 0 {
		b.skipped--
		return nil
	}
	if !b.isBook || len(b.sheets) == 0 {
		return nil
	}
	switch sheet := &b.sheets[len(b.sheets)-1]; name {
	case "p":
		b.cell.inParagraph = false
	case "table-cell":
		return b.endCell(sheet)
	case "table-row":
		for row := b.row; row.Number < b.row.Number+b.repeats && slices.ContainsFunc(row.Cells, func(cell string) bool { return cell != "" }); row.Number++ {
			if err := b.used.add(sheet, row); err != nil {
				return err
			}
		}
	case "table":
		sheet.spread(b.merges)
		b.merges = nil
	}
	return nil
}

func (b *odsBook) endCell(sheet *Table) error {
	cell, shown := b.cell, strings.TrimSpace(string(b.cell.shown))
	if cell.formula != "" && cell.value == "" && cell.paragraphs == 0 && cell.kind != "string" &&
		cell.column < MaxColumns && !sumsOwnColumn(cell.formula, cell.column) {
		sheet.Uncalculated = append(sheet.Uncalculated, Place{Row: b.row.Number, Column: cell.column})
	}
	if cell.span > 1 && len(b.merges) < mostCovered {
		b.merges = append(b.merges, merge{cell.column, b.row.Number, b.row.Number + cell.span - 1})
	}
	text, isNumber := cmp.Or(shown, cell.value), false
	switch cell.kind {
	case "date", "time":
		text = asDate(shown)
	case "boolean":
		text = cell.value
	case "float", "percentage", "currency":
		if isNumber = isFloat(cell.value); isNumber {
			text = meant(cell.value, shown)
		}
	}
	if words.Clean(text) == "" {
		return nil
	}
	for column := cell.column; column < cell.column+cell.repeats; column++ {
		if err := b.row.put(column, text); err != nil {
			return err
		}
		if b.struckStyle[cell.style] || cell.style == "" && column < len(b.columnStyles) && b.struckStyle[b.columnStyles[column]] {
			b.row.Struck = append(b.row.Struck, column)
		}
		if isNumber {
			b.row.numbers = append(b.row.numbers, number{column, cell.value, asShown(cmp.Or(shown, cell.value))})
		}
	}
	return nil
}
