package grid

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/measure"
)

// The limits of a workbook's unpacked size, in bytes. OpenDocument takes more markup for the same cells.
const (
	MaxUnpacked    = 32 << 20
	maxUnpackedODS = 3 * MaxUnpacked
)

var errDamaged = errors.New("it is a damaged workbook, or another kind of archive; save it again as .xlsx or CSV")

// IsWorkbook reports whether data starts as every .xlsx and .ods file does.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Workbook returns the sheets of an .xlsx or .ods file, with the values that its formulas had when it was saved.
func Workbook(data []byte) (sheets []Table, err error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamaged
	}
	content := slices.IndexFunc(archive.File, func(part *zip.File) bool { return part.Name == "content.xml" })
	limit := MaxUnpacked
	if content >= 0 {
		limit = maxUnpackedODS
	}
	if err := checkArchive(archive, limit); err != nil {
		return nil, err
	}
	if content >= 0 {
		sheets, err = readODS(archive.File[content])
	} else {
		sheets, err = readXLSX(data)
	}
	if err == nil && len(sheets) == 0 {
		return nil, errDamaged
	}
	return sheets, err
}

func checkArchive(archive *zip.Reader, limit int) error {
	room := uint64(limit)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return fmt.Errorf("it unpacks to more than the limit of %d MB; save the cut list alone, or as CSV", limit>>20)
		}
		room -= part.UncompressedSize64
		if !isIntact(part) {
			return errDamaged
		}
	}
	return nil
}

// isIntact verifies a part's checksum, which excelize does not.
func isIntact(part *zip.File) bool {
	content, err := part.Open()
	if err != nil {
		return false
	}
	defer content.Close()
	_, err = io.Copy(io.Discard, content)
	return err == nil
}

// A number is a cell that a workbook stores as one.
type number struct {
	column int
	stored string
	format interface{ show(stored string) string }
}

// put sets a cell of a row that is being read. Only a cell with something in it makes the row longer.
func (r *Row) put(column int, text string) error {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	if column >= MaxColumns {
		return errColumns
	}
	r.Cells = append(r.Cells, make([]string, max(0, column+1-len(r.Cells)))...)
	r.Cells[column] = text
	return nil
}

// meant returns a cell's stored value, which no format has rounded, with what its format says about it:
// a unit, or that it is in fractional inches.
func meant(stored, shown string) string {
	if stored == shown {
		return stored
	}
	if strings.Contains(shown, "/") {
		exact, _ := measure.Parse(stored, measure.Point, "")
		if look, err := measure.Parse(shown, measure.Point, ""); err == nil && look.Fraction && look.Value == exact.Value {
			return shown
		}
	}
	if isScaled(stored, shown) {
		return stored + " (shown as " + shown + ")"
	}
	return stored + measure.UnitOf(shown)
}

// isScaled reports whether a format's unit belongs to another number than the stored one, as when 2400 shows as 2.4 m.
func isScaled(stored, shown string) bool {
	unit := measure.UnitOf(shown)
	if unit == "" {
		return false
	}
	value, _ := strconv.ParseFloat(stored, 64)
	number := strings.TrimFunc(shown, func(r rune) bool { return isNoDigit(r) && r != '.' && r != ',' })
	differs := false
	for _, mark := range []measure.Mark{measure.Point, measure.Comma} {
		look, err := measure.Parse(strings.TrimRightFunc(number, isNoDigit), mark, "")
		// "2.400 m" could be 2400 with its thousands marked, but no part is that long.
		if err == nil && math.Abs(float64(look.Value)/measure.One-math.Abs(value)) < 1 && (unit != "m" || value < 1000) {
			return false
		}
		differs = differs || err == nil
	}
	return differs
}

// asDate keeps a date from passing as a size. A spreadsheet makes one of a typed 3/4.
func asDate(text string) string { return text + " (a date)" }

func isFloat(text string) bool {
	if text == "" || text[0] > '9' {
		return false
	}
	_, err := strconv.ParseFloat(text, 64)
	return err == nil
}

// A merge is a cell that reaches down over other rows.
type merge struct{ column, top, bottom int }

// mostCovered keeps overlapping merges from multiplying the work.
const mostCovered = 4 * MaxRows

// spread hands each merged cell to the rows below that it covers.
func (t *Table) spread(merges []merge) {
	covered := 0
	for _, m := range merges {
		first, found := t.Find(m.top)
		for i := first + 1; found && i < len(t.Rows) && t.Rows[i].Number <= m.bottom && covered < mostCovered; i++ {
			if t.Rows[i].merged == nil {
				t.Rows[i].merged = map[int]*Row{}
			}
			t.Rows[i].merged[m.column] = &t.Rows[first]
			covered++
		}
	}
}

// Find returns the index of the row with a number, and whether there is one.
func (t Table) Find(number int) (int, bool) {
	return slices.BinarySearchFunc(t.Rows, number, func(row Row, n int) int { return cmp.Compare(row.Number, n) })
}
