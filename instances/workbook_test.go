package instances

import (
	"archive/zip"
	"fmt"
	"slices"
	"strings"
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

// archive stores parts uncompressed, given as names and contents in turn.
func archive(t *testing.T, parts ...string) string {
	var data strings.Builder
	w := zip.NewWriter(&data)
	for part := range slices.Chunk(parts, 2) {
		content, err := w.CreateHeader(&zip.FileHeader{Name: part[0], Method: zip.Store})
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(content, part[1])
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

// The parts of a workbook as other programs than Excel write them.
const (
	sheetMarkup = `<sheetData><row r="1"><c t="s"><v>0</v></c><c t="inlineStr"><is><t>Qty</t></is></c><c t="s"><v>1</v></c></row>` +
		`<row r="3"><c r="A3" s="1"><v>11.25</v></c><c><f>1+1</f><v>2</v></c><c t="str"><v>Oak</v></c></row>` +
		`<row><c><v>30</v></c><c><v>1</v></c></row></sheetData><mergeCells><mergeCell ref="C3:C4"/></mergeCells>`
	textsMarkup = `<si><t>Length</t></si><si><r><t>Material</t></r></si>`
)

func handWrittenBook(t *testing.T, sheet, texts, format string) string {
	const (
		schemas = "http://schemas.openxmlformats.org/"
		links   = `<Relationships xmlns="` + schemas + `package/2006/relationships"><Relationship Id="a" Target=%q Type=%q/></Relationships>`
		office  = schemas + "officeDocument/2006/relationships"
	)
	root := func(name, content string) string {
		return fmt.Sprintf(`<%s xmlns="%sspreadsheetml/2006/main" xmlns:r=%q>%s</%[1]s>`, name, schemas, office, content)
	}
	return archive(t,
		"_rels/.rels", fmt.Sprintf(links, "xl/workbook.xml", office+"/officeDocument"),
		"xl/_rels/workbook.xml.rels", fmt.Sprintf(links, "/xl/worksheets/sheet1.xml", office+"/worksheet"),
		"xl/workbook.xml", root("workbook", `<sheets><sheet name="A" sheetId="1" r:id="a"/></sheets>`),
		"xl/worksheets/sheet1.xml", root("worksheet", sheet),
		"xl/sharedStrings.xml", root("sst", texts),
		"xl/styles.xml", root("styleSheet",
			`<numFmts><numFmt numFmtId="164" formatCode="`+format+`"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>`))
}

func TestWorkbookArchives(t *testing.T) {
	sound := handWrittenBook(t, sheetMarkup, textsMarkup, "# ?/?")
	checkAll(t, []readCase{
		{name: "sound", file: sound, want: `Oak [in]: 11 1/4" *2; 30" *1`},
		{name: "a changed byte", file: strings.Replace(sound, "11.25", "71.25", 1), err: "damaged workbook"},
		{name: "broken markup", file: handWrittenBook(t, strings.Replace(sheetMarkup, "Oak", "Oak & ash", 1), textsMarkup, ""), err: "damaged workbook"},
		{name: "too large unpacked", file: bomb(t), err: "unpacks to more than the limit"},
		{name: "OpenDocument", file: archive(t, "content.xml", ""), err: "OpenDocument"},
		{name: "no workbook", file: archive(t, "notes.txt", ""), err: "another kind of archive"},
	})
}

// bomb is an archive that announces a part past the limit.
func bomb(t *testing.T) string {
	var data strings.Builder
	w := zip.NewWriter(&data)
	if _, err := w.CreateRaw(&zip.FileHeader{Name: "xl/big.xml", UncompressedSize64: grid.MaxUnpacked + 1}); err != nil || w.Close() != nil {
		t.Fatal("cannot build the archive:", err)
	}
	return data.String()
}
