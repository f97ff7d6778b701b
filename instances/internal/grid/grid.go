// Package grid turns delimited text and workbooks into rows of cells. It knows nothing of what they mean.
package grid

import (
	"fmt"
	"slices"
	"strings"

	"sawfront/instances/internal/words"
)

// The limits of a file's tables, taken together. They bound the time and the memory that reading takes.
const (
	MaxRows     = 50_000 // that hold something
	MaxColumns  = 1_000
	MaxCells    = 2_000_000
	MaxCellSize = 32 << 10 // bytes
)

// mostText matters only in a workbook, which can repeat a text without storing it again.
const mostText = 3 * MaxUnpacked

// ErrTooManyRows is the refusal of a file past MaxRows.
var ErrTooManyRows = fmt.Errorf("it has more than the limit of %d rows; split the order", MaxRows)

var (
	errColumns = fmt.Errorf("it has more than the limit of %d columns; delete those that are not needed", MaxColumns)
	errText    = fmt.Errorf("its cells hold more than the limit of %d MB; delete the columns that are not needed", mostText>>20)
	errCells   = fmt.Errorf("it has more than the limit of %d cells; delete the columns that are not needed", MaxCells)
)

// Table is a delimited text, or one sheet of a workbook.
type Table struct {
	Name      string // of the sheet
	Hidden    bool
	Separator byte  // 0 in a workbook
	Rows      []Row // without the empty ones

	// Uncalculated are the formulas with no stored value, but for totals of their own column. Their cells look empty.
	Uncalculated []Place

	index  int // among the sheets of an .xlsx file; -1 in an .ods file
	extent int // the cells, empty ones too, that excelize would hold to edit the workbook
}

// Place is a cell, by its row's Number and its column from 0.
type Place struct{ Row, Column int }

// Row is a line of a table that holds something.
type Row struct {
	Number int      // as an editor or a spreadsheet shows it
	Cells  []string // cleaned; the last is not empty
	Fields int      // the cells as written, with the empty ones at the end
	Hidden bool     // by a filter, or by hand
	Struck []int    // the columns whose text is struck out

	merged  map[int]*Row // by column, the rows above whose merged cells reach down to this one
	numbers []number
}

// Cell returns the text in a column, or "" if the row has no such column. A workbook's number is as it is stored.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Owner returns the row that holds a column's value: this one, or that of a merged cell that covers it.
func (r Row) Owner(column int) Row {
	if top := r.merged[column]; top != nil && r.Cell(column) == "" {
		return *top
	}
	return r
}

// Shown is Cell for a label, in which a workbook's number counts as it is shown: 007, or 1.10.
func (r Row) Shown(column int) string {
	for _, n := range r.numbers {
		if n.column == column {
			return words.Clean(n.format.show(n.stored))
		}
	}
	return r.Cell(column)
}

// Unrounded is Shown, but keeps the digits that a format hides: the steel 1.4301 is not 1.43.
func (r Row) Unrounded(column int) string {
	shown := r.Shown(column)
	for _, n := range r.numbers {
		if n.column != column || strings.HasSuffix(r.Cell(column), asDate("")) {
			continue
		}
		if exact := noiseless(n.stored); !strings.Contains(digits(shown), strings.Trim(digits(exact), "0")) {
			return meant(exact, shown)
		}
	}
	return shown
}

func digits(text string) string { return strings.Join(strings.FieldsFunc(text, isNoDigit), "") }
func isNoDigit(r rune) bool     { return r < '0' || r > '9' }

// StoresAsNumber reports whether a text is that of a workbook's number, whose point starts decimals in any country.
func (r Row) StoresAsNumber(text string) bool {
	holds := func(row *Row) bool {
		return slices.ContainsFunc(row.numbers, func(n number) bool { return row.Cell(n.column) == text })
	}
	for column, top := range r.merged {
		if top.Cell(column) == text && holds(top) {
			return true
		}
	}
	return holds(&r)
}

// budget counts what has been read against the limits.
type budget struct{ rows, cells, bytes int }

// add appends a row to a table, unless it is empty.
func (b *budget) add(t *Table, row Row) error {
	row.Fields = len(row.Cells)
	filled := 0
	for i, cell := range row.Cells {
		if len(cell) > MaxCellSize {
			return fmt.Errorf("a cell in row %d is past the limit of %d kB; shorten it", row.Number, MaxCellSize>>10)
		}
		if b.bytes += len(cell); b.bytes > mostText {
			return errText
		}
		if row.Cells[i] = words.Clean(cell); row.Cells[i] != "" {
			filled = i + 1
		}
	}
	if filled == 0 {
		return nil
	}
	b.rows++
	b.cells += filled
	switch {
	case filled > MaxColumns:
		return errColumns
	case b.rows > MaxRows:
		return ErrTooManyRows
	case b.cells > MaxCells:
		return errCells
	}
	row.Cells = append([]string(nil), row.Cells[:filled]...) // the caller reuses its slice
	t.Rows = append(t.Rows, row)
	return nil
}
