// Package grid turns delimited text and workbooks into rows of cells. It knows nothing of what they mean.
package grid

import (
	"fmt"
	"strconv"

	"sawfront/instances/internal/words"
)

// The limits of a file's tables, taken together. They bound the time and the memory that reading takes.
const (
	MaxRows     = 50_000 // that hold something
	MaxColumns  = 1_000
	MaxCells    = 2_000_000
	MaxCellSize = 32 << 10 // bytes
)

// ErrTooManyRows is the refusal of a file past MaxRows.
var ErrTooManyRows = fmt.Errorf("it has more than the limit of %d rows; split the order", MaxRows)

var (
	errColumns = fmt.Errorf("it has more than the limit of %d columns; delete those that are not needed", MaxColumns)
	errCells   = fmt.Errorf("it has more than the limit of %d cells; delete the columns that are not needed", MaxCells)
)

// Table is a delimited text, or one sheet of a workbook.
type Table struct {
	Name      string // of the sheet
	Hidden    bool
	Separator byte  // 0 in a workbook
	Rows      []Row // without the empty ones

	index int             // among the workbook's sheets
	texts map[string]bool // the workbook's text cells that look like numbers
}

// Row is a line of a table that holds something.
type Row struct {
	Number int            // as an editor or a spreadsheet shows it
	Cells  []string       // cleaned; the last is not empty
	Fields int            // the cells as written, with the empty ones at the end
	Hidden bool           // by a filter, or by hand
	Merged map[int]string // by column, the values of merged cells that reach down from a row above
}

// Cell returns the text in a column, or "" if the row has no such column.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// StoresAsNumber reports whether a cell is a workbook's number, whose point starts decimals in any country.
func (t Table) StoresAsNumber(cell string) bool {
	return t.Separator == 0 && isFloat(cell) && !t.texts[cell]
}

func isFloat(text string) bool {
	if text == "" || text[0] > '9' {
		return false
	}
	_, err := strconv.ParseFloat(text, 64)
	return err == nil
}

// budget counts what has been read against the limits.
type budget struct{ rows, cells int }

// add appends a row to a table, unless it is empty.
func (b *budget) add(t *Table, row Row) error {
	row.Fields = len(row.Cells)
	filled := 0
	for i, cell := range row.Cells {
		if len(cell) > MaxCellSize {
			return fmt.Errorf("a cell in row %d is past the limit of %d kB; shorten it", row.Number, MaxCellSize>>10)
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
