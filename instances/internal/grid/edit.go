package grid

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"sawfront/instances/internal/words"
)

// An Edit changes some cells of a table, and adds rows. Rows have their Number, and columns count from 0.
type Edit struct {
	Changed map[int]Values
	Added   []Values
	Below   int // the row that the added ones follow
}

// Values are cells of one row, by column.
type Values map[int]Value

// A Value is what a cell is to hold. Whatever is not a number stays text, even if it looks like a formula.
type Value struct {
	Text   string
	Number bool
}

var lineEnd = regexp.MustCompile(`\r\n?|\n`)

// Rewrite returns the file with an edit of its table. Every other byte stays as it is.
func (t Text) Rewrite(table Table, edit Edit) ([]byte, error) {
	source := t.source
	wide := wideEncoding(source)
	if wide != nil {
		source, _ = wide.NewDecoder().Bytes(source) // Decode has done this once without a fault
	}
	rest := strings.TrimPrefix(string(source), "\ufeff")
	out := bytes.Clone(source[:len(source)-len(rest)])
	newline := cmp.Or(lineEnd.FindString(rest), "\n")
	content := strings.TrimRight(rest, "\x00\x1a")
	rest, padding := content, rest[len(content):]

	isRow := map[int]bool{}
	for _, row := range table.Rows {
		isRow[row.Number] = true
	}
	for line := 1; rest != ""; {
		fields, end := rawRow(rest, table.Separator, isRow[line])
		written := rest[:len(strings.Join(fields, " "))+len(end)]
		rows := [][]string{fields}
		changes := []Values{edit.Changed[line]}
		if line == edit.Below {
			for _, added := range edit.Added {
				rows, changes = append(rows, make([]string, len(fields))), append(changes, added)
			}
		}
		for i := range rows {
			text, err := t.row(rows[i], changes[i], table.Separator)
			if err != nil {
				return nil, err
			}
			if out = append(out, text...); i < len(rows)-1 {
				out = append(out, newline...)
			}
		}
		out = append(out, end...)
		line, rest = line+len(lineEnd.FindAllStringIndex(written, -1)), rest[len(written):]
	}
	if out = append(out, padding...); wide != nil {
		return wide.NewEncoder().Bytes(out)
	}
	return out, nil
}

// rawRow returns the first row's fields as they are written, and its line end. Another line is one field.
func rawRow(text string, separator byte, isRow bool) (fields []string, end string) {
	s := scanner{rest: text, separator: separator}
	for more := isRow; more; {
		before := s.rest
		_, size := s.next()
		fields, s.rest = append(fields, before[:size]), before[size:]
		if more = s.rest != "" && s.rest[0] == separator; more {
			s.rest = s.rest[1:]
		}
	}
	if !isRow {
		size := strings.IndexAny(text, "\r\n")
		if size < 0 {
			size = len(text)
		}
		fields, s.rest = []string{text[:size]}, text[size:]
	}
	return fields, lineEnd.FindString(s.rest) // it follows at once, or the text is at its end
}

// row joins fields, some of them replaced.
func (t Text) row(fields []string, changes Values, separator byte) (string, error) {
	for column, value := range changes {
		fields = append(fields, make([]string, max(0, column+1-len(fields)))...)
		text := value.field(separator)
		if t.page != nil {
			var err error
			if text, err = t.page.NewEncoder().String(text); err != nil {
				return "", fmt.Errorf("its encoding cannot hold %s; save it as UTF-8", words.Quote(value.Text))
			}
		}
		fields[column] = text
	}
	for column := range fields {
		if separator == ' ' && len(changes) > 0 && fields[column] == "" && column < len(fields)-1 {
			fields[column] = "-" // between spaces, an empty cell would leave no trace
		}
	}
	return strings.Join(fields, string(separator)), nil
}

// formulaStart finds where a spreadsheet could start a formula, whichever separator it expects.
var formulaStart = regexp.MustCompile(`(^|[;,])([\s"]*[-=+@－＝＋＠])`)

func (v Value) field(separator byte) string {
	text := formulaStart.ReplaceAllString(v.Text, "$1'$2")
	if strings.ContainsAny(text, `"`+string(separator)) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// mostEdited cells keep the editing of a workbook within some 200 MB.
const mostEdited = 500_000

// RewriteWorkbook returns an .xlsx file with an edit of one sheet. Added rows look like the row above them.
func RewriteWorkbook(data []byte, sheet Table, edit Edit) (out []byte, err error) {
	switch {
	case sheet.index < 0:
		return nil, errors.New("an .ods file cannot be written; save it as .xlsx or CSV, and restock that")
	case sheet.extent > mostEdited:
		return nil, fmt.Errorf("its sheets span more than the limit of %d cells for a workbook that is written; save the rack alone, or as CSV", mostEdited)
	}
	defer recoverAsDamage(&err)
	file, err := open(data)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	name := file.GetSheetName(sheet.index)
	for _, row := range slices.Sorted(maps.Keys(edit.Changed)) {
		if err := setCells(file, name, row, edit.Changed[row]); err != nil {
			return nil, err
		}
	}
	if len(edit.Added) > 0 {
		err = file.InsertRows(name, edit.Below+1, len(edit.Added))
	}
	for i, values := range edit.Added {
		err = errors.Join(err, setCells(file, name, edit.Below+1+i, values))
		for column := range values {
			style, _ := file.GetCellStyle(name, cellName(column, edit.Below))
			cell := cellName(column, edit.Below+1+i)
			err = errors.Join(err, file.SetCellStyle(name, cell, cell, style))
		}
	}
	// The stored values of formulas, such as a total of the counts, are now out of date.
	if errors.Join(err, file.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: new(true)})) != nil {
		return nil, errDamaged
	}
	buffer, err := file.WriteToBuffer()
	if err != nil {
		return nil, errDamaged
	}
	return buffer.Bytes(), nil
}

func setCells(file *excelize.File, sheet string, row int, values Values) error {
	for _, column := range slices.Sorted(maps.Keys(values)) {
		cell, value := cellName(column, row), any(values[column].Text)
		if formula, _ := file.GetCellFormula(sheet, cell); formula != "" {
			return fmt.Errorf("the cell %s holds a formula, which would be lost; put a number in its place", cell)
		}
		if values[column].Number {
			value, _ = strconv.ParseFloat(values[column].Text, 64)
		}
		if file.SetCellValue(sheet, cell, value) != nil {
			return errDamaged
		}
	}
	return nil
}

func cellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column+1, row) // with no name, the cell's first use fails
	return name
}
