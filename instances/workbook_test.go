package instances

import (
	"archive/zip"
	"bytes"
	"fmt"
	"testing"

	"github.com/xuri/excelize/v2"

	"sawfront/instances/internal/grid"
)

// book builds a workbook, and fails the test at the first error.
type book struct {
	*excelize.File
	tb testing.TB
}

const firstSheet = "Sheet1"

func newBook(tb testing.TB, rows ...[]any) book {
	tb.Helper()
	return book{excelize.NewFile(), tb}.sheet(firstSheet, rows...)
}

func (b book) must(err error) book {
	b.tb.Helper()
	if err != nil {
		b.tb.Fatal(err)
	}
	return b
}

func (b book) sheet(name string, rows ...[]any) book {
	_, err := b.NewSheet(name)
	b.must(err)
	for i, row := range rows {
		b.must(b.SetSheetRow(name, fmt.Sprint("A", i+1), &row))
	}
	return b
}

// format gives the cell A2 a number format.
func (b book) format(code string) book {
	style, err := b.NewStyle(&excelize.Style{CustomNumFmt: &code})
	return b.must(err).must(b.SetCellStyle(firstSheet, "A2", "A2", style))
}

func (b book) merge(from, to string) book { return b.must(b.MergeCell(firstSheet, from, to)) }
func (b book) hideRow(row int) book       { return b.must(b.SetRowVisible(firstSheet, row, false)) }
func (b book) hideSheet(name string) book { return b.must(b.SetSheetVisible(name, false)) }

func (b book) file() string {
	data, err := b.WriteToBuffer()
	b.must(err)
	return data.String()
}

func TestWorkbookCells(t *testing.T) {
	bar := func(length any) book { return newBook(t, []any{"Length", "Qty"}, []any{length, 2}) }
	checkAll(t, []readCase{
		{name: "a number's point is decimal", file: bar(1.587).file(), want: "1.587 *2"},
		{name: "a text's point may not be", file: bar("1.587").file(), err: "--decimal"},
		{name: "noise of floating point", file: bar(396.49999999999994).file(), want: "396.5 *2"},
		{name: "a format does not round", file: bar(1396.5).format("#,##0").file(), want: "1396.5 *2"},
		{name: "a format's unit", file: bar(90.5).format(`0 "cm"`).file(), want: "[cm]: 90.5 *2"},
		{name: "a format's fractions", file: bar(11.25).format("# ?/?").file(), want: `[in]: 11 1/4" *2`},
		{name: "a size turned into a date", file: bar(45355).format("m/d").file(), err: `"3/4 (a date)" is not a number`},
		{name: "hidden row", file: bar(900).hideRow(2).file(), want: "900 *2", warning: "row 2, though hidden"},
		{name: "true and false", file: newBook(t, []any{"Length", "Width", "Qty", "Rotate"}, []any{9, 4, 1, true}, []any{9, 4, 1, false}).file(),
			want: "9 × 4 *1; 9 × 4 *1 fixed"},
		{name: "rows keep their numbers", file: newBook(t, nil, []any{nil, "Length", "Qty"}, nil, []any{nil, "#REF!", 1}).file(),
			err: `parts.csv row 4: the length "#REF!"`},
		{name: "merged material", want: "Oak: 9 *1; 8 *1 | Ash: 7 *1",
			file: newBook(t, []any{"Material", "Length", "Qty"}, []any{"Oak", 9, 1}, []any{nil, 8, 1}, []any{"Ash", 7, 1}).merge("A2", "A3").file()},
		{name: "a part merged over two rows", want: "9 *1",
			file: newBook(t, []any{"Length", "Qty", "Note"}, []any{9, 1, "sand"}, []any{nil, nil, "oil"}).merge("A2", "A3").merge("B2", "B3").file()},
	})
}

func TestWorkbookSheets(t *testing.T) {
	header := []any{"Length", "Qty"}
	order := func() book {
		return newBook(t, []any{"Read me"}).sheet("Stock", header, []any{6000, 9}).sheet("Frames", header, []any{900, 2})
	}
	withLegs := func() book { return order().sheet("Legs", header, []any{700, 4}) }
	checkAll(t, []readCase{
		{name: "the sheet of parts", file: order().file(), want: "900 *2", note: `"Frames", and not "Sheet1", "Stock"`},
		{name: "two of them", file: withLegs().file(), want: "900 *2", warning: `parts in "Legs" too`},
		{name: "one hidden", file: withLegs().hideSheet("Frames").file(), want: "700 *4"},
		{name: "by name", file: withLegs().file(), options: ReadOptions{Sheet: "legs"}, want: "700 *4"},
		{name: "by number", file: withLegs().file(), options: ReadOptions{Sheet: "4"}, want: "700 *4"},
		{name: "unknown", file: order().file(), options: ReadOptions{Sheet: "Doors"}, err: `no sheet "Doors"; --sheet takes "Sheet1"`},
		{name: "errors name the sheet", file: order().sheet("Frames", header, []any{"x", 2}).file(), err: `parts.csv sheet "Frames" row 2`},
	})
}

func TestArchivesThatAreRefusedUnread(t *testing.T) {
	archive := func(part string, size int) string {
		var data bytes.Buffer
		w := zip.NewWriter(&data)
		content, err := w.Create(part)
		if err == nil {
			_, err = content.Write(make([]byte, size))
		}
		if err != nil || w.Close() != nil {
			t.Fatal("cannot build the archive", err)
		}
		return data.String()
	}
	checkAll(t, []readCase{
		{name: "too large unpacked", file: archive("xl/worksheets/sheet1.xml", grid.MaxUnpacked+1), err: "unpacks to more than the limit"},
		{name: "OpenDocument", file: archive("content.xml", 1), err: "OpenDocument"},
		{name: "no workbook", file: archive("notes.txt", 1), err: "another kind of archive"},
	})
}
