package grid

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"io"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"sawfront/instances/internal/words"
)

// excelize opens the workbook, and gives its sheets, shared texts and number formats. The cells are read here:
// its streaming reader tells neither a cell's type, nor its formula, nor what is merged,
// and its other reader builds a sheet in memory at a size that the file dictates.

type xlsxBook struct {
	file    *excelize.File
	texts   []string
	formats formats
	used    budget
	extent  int // see Table
}

func readXLSX(data []byte) (sheets []Table, err error) {
	defer recoverAsDamage(&err)
	file, err := open(data)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	book := xlsxBook{file: file, formats: formats{file: file}}
	if err := book.loadTexts(); err != nil {
		return nil, err
	}
	parts := book.parts()
	for index, entry := range file.WorkBook.Sheets.Sheet {
		hidden := entry.State != "" && entry.State != "visible"
		s := xlsxSheet{xlsxBook: &book, table: Table{Name: words.Clean(entry.Name), Hidden: hidden, index: index}}
		markup := book.part(parts[entry.ID])
		if delete(parts, entry.ID); markup == nil { // no part is read twice
			return nil, errDamaged
		}
		if err := s.read(markup); err != nil {
			return nil, err
		}
		sheets = append(sheets, s.table)
	}
	for i := range sheets {
		sheets[i].extent = book.extent
	}
	return sheets, nil
}

func open(data []byte) (*excelize.File, error) {
	// With both limits alike, excelize writes no temporary files.
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: MaxUnpacked, UnzipXMLSizeLimit: MaxUnpacked})
	if err != nil || file.WorkBook == nil {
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

func (b *xlsxBook) part(name string) []byte {
	content, _ := b.file.Pkg.Load(name)
	data, _ := content.([]byte)
	return data
}

// parts returns the names of the workbook's parts by their ids, each name once.
func (b *xlsxBook) parts() map[string]string {
	type link struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	}
	linksOf := func(name string) []link {
		var index struct {
			Links []link `xml:"Relationship"`
		}
		folder, base := path.Split(name)
		_ = xml.Unmarshal(b.part(folder+"_rels/"+base+".rels"), &index) // a sheet with no link is refused
		for i, l := range index.Links {
			if index.Links[i].Target = path.Join(folder, l.Target); path.IsAbs(l.Target) {
				index.Links[i].Target = l.Target[1:]
			}
		}
		return index.Links
	}
	workbook := "xl/workbook.xml"
	for _, l := range linksOf("") {
		if strings.HasSuffix(l.Type, "/officeDocument") {
			workbook = l.Target
		}
	}
	parts, seen := map[string]string{}, map[string]bool{}
	for _, l := range linksOf(workbook) {
		if !seen[l.Target] {
			parts[l.ID], seen[l.Target] = l.Target, true
		}
	}
	return parts
}

// loadTexts has excelize read the shared texts, which it does for the first row that it is asked for.
func (b *xlsxBook) loadTexts() error {
	names := b.file.GetSheetList()
	if len(names) == 0 {
		return errDamaged
	}
	rows, err := b.file.Rows(names[0])
	if err != nil {
		return errDamaged
	}
	defer rows.Close()
	if _, err := rows.Columns(excelize.Options{RawCellValue: true}); err != nil || b.file.SharedStrings == nil {
		return errDamaged
	}
	for _, text := range b.file.SharedStrings.SI {
		b.texts = append(b.texts, text.String())
	}
	b.file.SharedStrings = nil
	return nil
}

// xlsxSheet visits a worksheet.
type xlsxSheet struct {
	*xlsxBook
	table  Table
	merges []merge

	row  Row
	cell xlsxCell
	into *[]byte // where text goes, if it is wanted

	zeros      []Place // formulas whose stored value is 0
	calculated bool    // some formula has another
}

type xlsxCell struct {
	column               int
	kind, style          string
	value, formula       []byte
	hasValue, hasFormula bool
	inPhonetics          bool // a reading aid for Japanese, which is not part of the text
}

var declaredEncoding = regexp.MustCompile(`^<\?xml[^>]* encoding=["']([\w-]+)`)

func (s *xlsxSheet) read(markup []byte) (err error) {
	var part io.Reader = bytes.NewReader(markup)
	if declared := declaredEncoding.FindSubmatch(markup); declared != nil && !bytes.EqualFold(declared[1], []byte("utf-8")) {
		if part, err = s.file.CharsetReader(string(declared[1]), part); err != nil {
			return errDamaged
		}
	}
	if err := walk(part, s); err != nil {
		return err
	}
	// Some libraries store 0 for every formula, and ask the spreadsheet to calculate them.
	if calc := s.file.WorkBook.CalcPr; calc != nil && calc.FullCalcOnLoad != nil && *calc.FullCalcOnLoad && !s.calculated {
		s.table.Uncalculated = append(s.table.Uncalculated, s.zeros...)
	}
	s.table.spread(s.merges)
	s.extent += s.row.Number
	return nil
}

func (s *xlsxSheet) start(tag *element) (err error) {
	switch cell := &s.cell; tag.name {
	case "row":
		number, _ := strconv.Atoi(tag.attribute("r"))
		hidden, _ := strconv.ParseBool(tag.attribute("hidden"))
		if number < 0 || number > excelize.TotalRows {
			return errDamaged
		}
		s.row, cell.column = Row{Number: cmp.Or(number, s.row.Number+1), Hidden: hidden, Cells: s.row.Cells[:0]}, -1
	case "c":
		*cell = xlsxCell{column: cell.column + 1, kind: tag.attribute("t"), style: tag.attribute("s"), value: cell.value[:0]}
		if name := tag.attribute("r"); name != "" {
			if cell.column, _, err = excelize.CellNameToCoordinates(name); err != nil {
				return errDamaged
			}
			cell.column--
		}
	case "v", "t":
		if !cell.inPhonetics {
			cell.hasValue, s.into = true, &cell.value
		}
	case "f":
		cell.hasFormula, s.into = true, &cell.formula
	case "rPh":
		cell.inPhonetics = true
	case "mergeCell":
		from, to, _ := strings.Cut(tag.attribute("ref"), ":")
		column, top, _ := excelize.CellNameToCoordinates(from)
		if _, bottom, _ := excelize.CellNameToCoordinates(to); bottom > top && len(s.merges) < mostCovered {
			s.merges = append(s.merges, merge{column - 1, top, bottom})
		}
	}
	return nil
}

func (s *xlsxSheet) text(data []byte) {
	if s.into != nil {
		*s.into = append(*s.into, data...)
	}
}

func (s *xlsxSheet) end(name string) error {
	s.into = nil
	switch name {
	case "rPh":
		s.cell.inPhonetics = false
	case "c":
		return s.endCell()
	case "row":
		s.extent += s.cell.column + 1
		return s.used.add(&s.table, s.row)
	}
	return nil
}

var escapedControl = regexp.MustCompile(`_x00[01][0-9A-Fa-f]_`)

func (s *xlsxSheet) endCell() error {
	cell, text := s.cell, string(s.cell.value)
	if cell.hasFormula {
		s.noteFormula(text)
	}
	switch cell.kind {
	case "s":
		index, err := strconv.Atoi(strings.TrimSpace(text))
		if text != "" && (err != nil || index < 0 || index >= len(s.texts)) {
			return errDamaged
		} else if text != "" {
			text = s.texts[index]
		}
	case "d":
		text = asDate(text)
	case "", "n":
		if text = strings.TrimSpace(text); isFloat(text) {
			format := s.formats.of(cell.style)
			s.row.numbers = append(s.row.numbers, number{cell.column, text, format})
			text = format.meant(text)
		}
	default:
		if strings.Contains(text, "_x") {
			text = escapedControl.ReplaceAllString(text, " ")
		}
	}
	if text != "" && s.isStruck(cell.style) {
		s.row.Struck = append(s.row.Struck, cell.column)
	}
	return s.row.put(max(cell.column, 0), text)
}

func (b *xlsxBook) isStruck(style string) bool {
	styles := b.file.Styles
	if style == "" || styles == nil || styles.CellXfs == nil || styles.Fonts == nil {
		return false
	}
	index, _ := strconv.Atoi(style)
	if index < 0 || index >= len(styles.CellXfs.Xf) {
		return false
	}
	font := styles.CellXfs.Xf[index].FontID
	if font == nil || *font < 0 || *font >= len(styles.Fonts.Font) {
		return false
	}
	strike := styles.Fonts.Font[*font].Strike
	return strike != nil && (strike.Val == nil || *strike.Val)
}

// noteFormula tells a formula that was never calculated from one that yields an empty text.
func (s *xlsxSheet) noteFormula(value string) {
	cell := s.cell
	place := Place{Row: s.row.Number, Column: cell.column}
	switch missing := !cell.hasValue || value == "" && cell.kind != "str"; {
	case !missing && value != "0":
		s.calculated = true
	case cell.column >= MaxColumns || sumsOwnColumn(string(cell.formula), cell.column):
	case missing:
		s.table.Uncalculated = append(s.table.Uncalculated, place)
	default:
		s.zeros = append(s.zeros, place)
	}
}

var sumOfColumn = regexp.MustCompile(`^(?:of:)?=?(?:SUM|SUBTOTAL|SUMPRODUCT|SUMIFS?|COUNTA?)\(`)

// sumsOwnColumn recognises a total, whose value no part depends on.
func sumsOwnColumn(formula string, column int) bool {
	name, _ := excelize.ColumnNumberToName(column + 1)
	return sumOfColumn.MatchString(formula) && strings.Contains(strings.NewReplacer("$", "", ".", "").Replace(formula), ":"+name)
}
