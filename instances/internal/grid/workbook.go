package grid

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// MaxUnpacked is the limit of a workbook's unpacked size, in bytes.
const MaxUnpacked = 32 << 20

// formattedRows of a workbook are read a second time as they are shown, which is slow.
const formattedRows = 2_000

var errDamaged = errors.New("it is a damaged workbook, or another kind of archive; save it again as .xlsx or CSV")

// IsWorkbook reports whether data starts as every .xlsx file does.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Workbook returns the worksheets of an .xlsx file, with the values that its formulas had when it was saved.
func Workbook(data []byte) (sheets []Table, err error) {
	if err := checkArchive(data); err != nil {
		return nil, err
	}
	defer recoverAsDamage(&err)
	file, err := open(data)
	if err != nil {
		return nil, err
	}
	defer file.Close()

	book := workbook{file: file}
	markup := sheetMarkup(file)
	if filledRows(markup) > MaxRows {
		return nil, ErrTooManyRows
	}
	texts := numericTexts(file)
	for index, name := range file.GetSheetList() {
		wellFormed := make(chan bool, 1) // the check takes a third as long as the reading
		go func() { wellFormed <- isWellFormed(markup[name], file) }()
		visible, _ := file.GetSheetVisible(name)
		sheet := Table{Name: words.Clean(name), Hidden: !visible, index: index, texts: texts}
		err := book.read(name, &sheet)
		if !<-wellFormed {
			return nil, errDamaged
		}
		if err != nil {
			return nil, err
		}
		sheet.spreadMerged(markup[name])
		sheets = append(sheets, sheet)
	}
	if len(sheets) == 0 {
		return nil, errDamaged
	}
	return sheets, nil
}

func open(data []byte) (*excelize.File, error) {
	// With both limits alike, excelize writes no temporary files.
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: MaxUnpacked, UnzipXMLSizeLimit: MaxUnpacked})
	if err != nil {
		return nil, errDamaged
	}
	return file, nil
}

// recoverAsDamage is deferred around excelize, which trusts the indices in a file.
func recoverAsDamage(err *error) {
	if recover() != nil {
		*err = errDamaged
	}
}

func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errDamaged
	}
	room := uint64(MaxUnpacked)
	for _, part := range archive.File {
		if part.Name == "content.xml" {
			return errors.New("it is an OpenDocument file, which Sawfront cannot read; save it as .xlsx or CSV")
		}
		if part.UncompressedSize64 > room {
			return fmt.Errorf("it unpacks to more than the limit of %d MB; save the cut list alone, or as CSV", MaxUnpacked>>20)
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

type workbook struct {
	file      *excelize.File
	used      budget
	formatted int
}

func (w *workbook) read(name string, sheet *Table) error {
	stored, err := w.file.Rows(name)
	if err != nil {
		return errDamaged
	}
	defer stored.Close()
	shown, err := w.file.Rows(name)
	if err != nil {
		return errDamaged
	}
	defer shown.Close()

	for number := 1; stored.Next(); number++ {
		row := Row{Number: number, Hidden: stored.GetRowOpts().Hidden}
		if row.Cells, err = stored.Columns(excelize.Options{RawCellValue: true}); err != nil {
			return errDamaged
		}
		if w.formatted < formattedRows && shown.Next() {
			looks, _ := shown.Columns() // a format that cannot be applied leaves the stored value
			for i := range min(len(looks), len(row.Cells)) {
				row.Cells[i] = meant(row.Cells[i], looks[i])
			}
			w.formatted += min(len(looks), 1)
		}
		if err := w.used.add(sheet, row); err != nil {
			return err
		}
	}
	if stored.Error() != nil {
		return errDamaged
	}
	return nil
}

var ungrouped = strings.NewReplacer(",", "", ".", "", " ", "")

// meant returns a cell's stored value, which no format has rounded, with what its format says about it:
// a unit, that it is in fractional inches, or that the spreadsheet took a typed 3/4 for a date.
func meant(stored, shown string) string {
	if stored == shown || !isFloat(stored) {
		return stored
	}
	const firstDay, lastDay = 20_000, 80_000 // the years 1954 to 2119
	digits := ungrouped.Replace(shown)
	if day, err := strconv.Atoi(stored); err == nil && firstDay <= day && day <= lastDay && !strings.Contains(digits, stored) {
		return shown + " (a date)"
	}
	exact, _ := measure.Parse(stored, measure.Point, "")
	if look, err := measure.Parse(shown, measure.Point, ""); err == nil && look.Fraction && look.Value == exact.Value {
		return shown
	}
	return stored + measure.UnitOf(shown)
}
