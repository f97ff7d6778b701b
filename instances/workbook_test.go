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

func (b book) strike(from, to string) book {
	style, err := b.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
	return b.must(err).must(b.SetCellStyle(firstSheet, from, to, style))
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
	named := func(label any) book { return newBook(t, []any{"Pos", "Length", "Qty"}, []any{label, 900, 2}) }
	steels := func(first any) book {
		return newBook(t, []any{"Material", "Length", "Qty", "Note"}, []any{first, 9, 1, "sand"}, []any{1.43, 8, 1})
	}
	checkAll(t, []readCase{
		{name: "a number's point is decimal", file: bar(1.587).file(), want: "1.587 *2"},
		{name: "a text's point may not be", file: bar("1.587").file(), err: "--decimal"},
		{name: "noise of floating point", file: bar(396.49999999999994).file(), want: "396.5 *2"},
		{name: "a format does not round", file: bar(1396.5).format("#,##0").file(), want: "1396.5 *2"},
		{name: "a format's unit", file: bar(90.5).format(`0 "cm"`).file(), want: "[cm]: 90.5 *2"},
		{name: "a format's fractions", file: bar(11.25).format("# ?/?").file(), want: `[in]: 11 1/4" *2`},
		{name: "a size turned into a date", file: bar(45355).format("m/d").file(), err: `"2024-03-04 (a date)" is not a number; the spreadsheet made a date`},
		{name: "an early date", file: bar(1200).format("d-mmm").file(), err: "(a date)"},
		{name: "a time", file: bar(1.5).format("[h]:mm").file(), err: "(a date)"},
		{name: "a unit that starts as a month does", file: bar(720).format(`0\ \m\m`).file(), want: "[mm]: 720 *2"},
		{name: "three decimals with a unit", file: bar(4.125).format(`0.0 "in"`).file(), want: "[in]: 4.125 *2"},
		{name: "a number beside texts with commas", file: newBook(t, []any{"Length", "Qty"}, []any{1.125, 2}, []any{"1.125", 1}, []any{"2,5", 1}).file(),
			want: "1.125 *2; 1125 *1; 2.5 *1", warning: "far smaller"},
		{name: "a label with zeros in front", file: named(7).format("000").file(), want: "007 900 *2"},
		{name: "a label with a zero behind", file: named(1.1).format("0.00").file(), want: "1.10 900 *2"},
		{name: "a label with noise", file: named(1.1000000000000003).file(), want: "1.1 900 *2"},
		{name: "a label turned into a date", file: named(45355).format("m-d").file(), want: "3-4 900 *2"},
		{name: "a label that its format rounds", file: named(5.99999999999999).format("0.0").file(), want: "6.0 900 *2"},
		{name: "a material that its format rounds", file: steels(1.4301).format("0.00").file(), want: "1.4301: 9 *1 | 1.43: 8 *1"},
		{name: "a material with zeros", file: steels(1.003).format("00.0000").file(), want: "01.0030: 9 *1 | 1.43: 8 *1"},
		{name: "a format that scales", file: bar(2400).format(`0.000, "m"`).file(), err: `"2400 (shown as 2.400 m)" is not a number; its format scales`},
		{name: "and a short part", file: bar(720).format(`0.000, "m"`).file(), err: "its format scales"},
		{name: "a format that marks thousands", file: bar(2400).format(`#,##0 "mm"`).file(), want: "[mm]: 2400 *2"},
		{name: "a struck-out row", file: steels(1.43).strike("A3", "D3").file(), want: "1.43: 9 *1; 8 *1", warning: "read row 3, though struck out"},
		{name: "a struck-out note", file: steels(1.43).strike("D2", "D2").file(), want: "1.43: 9 *1; 8 *1"},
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
		{name: "only stock is filled in", file: newBook(t, header).sheet("Stock", header, []any{6000, 9}).file(), want: "6000 *9", warning: `the longest, "Stock", was read`},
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
		return fmt.Sprintf(`<%s xmlns="%sspreadsheetml/2006/main" xmlns:x="%[2]sspreadsheetml/2006/main" xmlns:r=%q>%s</%[1]s>`, name, schemas, office, content)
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
		{name: "cut short", file: handWrittenBook(t, sheetMarkup+"<!--", textsMarkup, ""), err: "damaged workbook"},
		{name: "a text that is not there", file: handWrittenBook(t, sheetMarkup, "", ""), err: "damaged workbook"},
		{name: "with a prefix", file: handWrittenBook(t, prefixed(sheetMarkup), prefixed(textsMarkup), "# ?/?"), want: `Oak [in]: 11 1/4" *2; 30" *1`},
		{name: "escapes", file: handWrittenBook(t, strings.Replace(sheetMarkup, "Oak", "&#79;ak &amp; <![CDATA[<ash>]]><!-- <c> -->", 1), textsMarkup, ""),
			want: "Oak & <ash>: 11.25 *2; 30 *1"},
		{name: "longer than a buffer", want: "Oak: 11.25 *2; 30 *1",
			file: handWrittenBook(t, strings.Repeat("<col min='1'/>", 3000)+"<!--"+strings.Repeat("<row>", 8000)+"-->"+sheetMarkup, textsMarkup, "")},
		{name: "crossed tags", file: handWrittenBook(t, strings.Replace(sheetMarkup, "</v></c>", "</c></v>", 1), textsMarkup, ""), err: "damaged workbook"},
		{name: "no workbook", file: archive(t, "notes.txt", ""), err: "another kind of archive"},
	})
}

// prefixed writes markup as .NET libraries do.
func prefixed(markup string) string {
	return strings.NewReplacer("</", "</x:", "<", "<x:").Replace(markup)
}

func TestFormulas(t *testing.T) {
	const part = `<row><c t="s"><v>0</v></c><c t="str"><v>Qty</v></c><c t="s"><v>1</v></c></row><row><c><v>900</v></c><c><v>2</v></c></row>`
	with := func(rows string) string {
		return handWrittenBook(t, "<sheetData>"+part+rows+"</sheetData>", textsMarkup, "")
	}
	const nothing = `<c t="str"><f>""</f><v></v></c>`
	zeros := newBook(t, []any{"Length", "Qty"}, []any{900, 2}, []any{0, 0})
	zeros.must(zeros.SetCellFormula(firstSheet, "A3", "A2")).must(zeros.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: new(true)}))
	checkAll(t, []readCase{
		{name: "a row of them", file: with(`<row><c><f>A2</f><v/></c><c><f>B2</f></c></row>`), err: `row 3: the formula under "Length" has no stored value; open`},
		{name: "a quantity", file: with(`<row><c><v>700</v></c><c t="str"><f>B2*2</f></c></row>`), err: `row 3: the formula under "Qty"`},
		{name: "a material", file: with(`<row><c><v>700</v></c><c><v>1</v></c><c><f>Z1</f></c></row>`), err: `the formula under "Material"`},
		{name: "stored as 0", file: zeros.file(), err: "no stored value"},
		{name: "totals", file: with(`<row><c><f>SUM(A2:A2)</f></c><c><f>SUM($B$2:$B$2)</f></c></row>`), want: "900 *2"},
		{name: "in a column that is not read", file: with(`<row><c><v>700</v></c><c><v>1</v></c><c r="F3"><f>A3*B3</f></c></row>`), want: "900 *2; 700 *1"},
		{name: "that yield nothing", file: with(strings.Repeat("<row>"+nothing+"</row>", grid.MaxRows)), want: "900 *2"},
		{name: "in the last column", file: with(strings.Repeat(`<row><c r="XFD3"><f>""</f></c></row>`, 5_000)), want: "900 *2"},
		{name: "that yields text", file: with(`<row><c t="str"><f>Z1</f><v>1.200</v></c><c><v>1</v></c></row><row><c t="str"><v>7,5e2</v></c><c><v>1</v></c></row>`),
			options: ReadOptions{Decimal: "comma"}, want: "900 *2; 1200 *1; 750 *1"},
	})
}

// openDocument writes an .ods file around its tables, with no prefixes.
func openDocument(t *testing.T, tables string) string {
	return archive(t, "content.xml", `<document-content><style name="off"><table-properties display="false"/></style>`+
		`<style name="gone"><text-properties text-line-through-style="solid"/></style>`+
		`<spreadsheet>`+tables+`</spreadsheet></document-content>`)
}

const odsTable = `<table name="Parts"><table-row><table-cell><p>Name</p></table-cell><table-cell><p>Length</p></table-cell>` +
	`<table-cell><p>Width</p></table-cell><table-cell><p>Qty</p></table-cell><table-cell><p>Material</p></table-cell></table-row>` +
	`<table-row number-rows-repeated="2"><table-cell number-columns-repeated="16384"/></table-row>` +
	`<table-row><table-cell value-type="float" value="7"><annotation><p>ask</p></annotation><p>007</p></table-cell>` +
	`<table-cell value-type="float" value="40.125" number-columns-repeated="2"><p>40,1 cm</p></table-cell>` +
	`<table-cell value-type="float" value="2"/><table-cell number-rows-spanned="3"><p>Oak,<s/><span>oiled</span></p></table-cell></table-row>` +
	`<table-row number-rows-repeated="2"><table-cell><p>Top</p><p>rail</p></table-cell><table-cell><p>90 cm</p></table-cell>` +
	`<table-cell><p>8</p></table-cell><table-cell formula="of:=1" value-type="float" value="1"/><covered-table-cell><p>Ash</p></covered-table-cell></table-row>` +
	`<table-row number-rows-repeated="1048570"><table-cell formula='of:=""' number-columns-repeated="16384"><p/></table-cell></table-row></table>`

func TestOpenDocument(t *testing.T) {
	changed := func(from, to string) string { return openDocument(t, strings.Replace(odsTable, from, to, 1)) }
	const want = "Oak, oiled [cm]: 007 40.125 × 40.125 *2; Top rail 90 × 8 *1; Top rail 90 × 8 *1"
	checkAll(t, []readCase{
		{name: "sound", file: openDocument(t, odsTable), want: want},
		{name: "a hidden sheet", file: openDocument(t, strings.Replace(odsTable, `name="Parts"`, `name="Old" style-name="off"`, 1)+odsTable), want: want, note: `not "Old"`},
		{name: "a hidden row", file: changed(`<table-row><table-cell value`, `<table-row visibility="filter"><table-cell value`), want: want, warning: "row 4 (007), though hidden"},
		{name: "a struck-out cell", file: changed(`value="2"`, `value="2" style-name="gone"`), want: want, warning: "row 4 (007), though struck out"},
		{name: "a struck-out column", file: changed(`<table-row>`, `<table-column default-cell-style-name="gone"/><table-row>`), want: want, warning: "6 (Top rail), though struck out"},
		{name: "a format that scales", file: changed(`40,1 cm`, `0,040 m`), err: "its format scales"},
		{name: "a date", file: changed(`value-type="float" value="40.125"`, `value-type="date"`), err: "row 4: the length"},
		{name: "a formula with no value", file: changed(`value-type="float" value="1"`, ""), err: `row 5: the formula under "Qty"`},
		{name: "a row repeated without end", file: changed("<p/>", "<p>1</p>"), err: "limit of 1000 columns"},
		{name: "a text document", file: archive(t, "content.xml", "<text><table/></text>"), err: "no spreadsheet, or it has a password"},
	})
	if _, _, err := mustReadRack(t, openDocument(t, odsTable)).Restock(); err == nil || !strings.Contains(err.Error(), "save it as .xlsx or CSV") {
		t.Errorf("restocking gave %v", err)
	}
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
