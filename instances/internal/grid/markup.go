package grid

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"

	"github.com/xuri/excelize/v2"

	"sawfront/instances/internal/words"
)

// excelize's streaming reader tells neither a cell's type nor which cells are merged, and its other reader
// builds a whole sheet in memory at a size that the file dictates. So this file looks both up in the markup.

// sheetMarkup returns the XML of each sheet, by the sheet's name.
func sheetMarkup(file *excelize.File) map[string][]byte {
	part := func(name string) []byte {
		content, _ := file.Pkg.Load(name)
		data, _ := content.([]byte)
		return data
	}
	var index struct {
		Links []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if xml.Unmarshal(part("xl/_rels/workbook.xml.rels"), &index) != nil || file.WorkBook == nil {
		return nil
	}
	targets := map[string]string{}
	for _, link := range index.Links {
		if targets[link.ID] = path.Join("xl", link.Target); path.IsAbs(link.Target) {
			targets[link.ID] = link.Target[1:]
		}
	}
	markup := map[string][]byte{}
	for _, sheet := range file.WorkBook.Sheets.Sheet {
		markup[sheet.Name] = part(targets[sheet.ID])
	}
	return markup
}

// filledRows counts rows with a value, so that a workbook past the limit is refused before the slow parsing.
func filledRows(markup map[string][]byte) int {
	count := 0
	for _, sheet := range markup {
		for row := range bytes.SplitSeq(sheet, []byte("</row>")) {
			if bytes.Contains(row, []byte("</v>")) || bytes.Contains(row, []byte("</is>")) {
				count++
			}
		}
	}
	return count
}

// isWellFormed finds a fault such as a bare & at which the streaming reader would stop as if the sheet ended.
func isWellFormed(markup []byte, file *excelize.File) bool {
	decoder := xml.NewDecoder(bytes.NewReader(markup))
	decoder.CharsetReader = file.CharsetReader
	for {
		if _, err := decoder.Token(); err != nil {
			return errors.Is(err, io.EOF)
		}
	}
}

// numericTexts returns the texts of a workbook, shared or inline, that look like numbers with a point.
func numericTexts(file *excelize.File) map[string]bool {
	texts := map[string]bool{}
	for _, content := range file.Pkg.Range {
		data, _ := content.([]byte)
		for before := range bytes.SplitSeq(data, []byte("</t>")) {
			text := bytes.TrimSpace(before[bytes.LastIndexByte(before, '>')+1:])
			if bytes.Contains(text, []byte(".")) && isFloat(string(text)) {
				texts[words.Clean(string(text))] = true
			}
		}
	}
	return texts
}

var mergedRange = regexp.MustCompile(`mergeCell ref="(\w+):(\w+)"`)

// spreadMerged hands the value of each merged cell to the rows below that it covers.
func (t *Table) spreadMerged(markup []byte) {
	const mostCovered = 4 * MaxRows // overlapping ranges must not multiply the work
	_, tail, _ := bytes.Cut(markup, []byte("</sheetData>"))
	covered := 0
	for _, corners := range mergedRange.FindAllSubmatch(tail, mostCovered) {
		column, top, _ := excelize.CellNameToCoordinates(string(corners[1]))
		_, bottom, _ := excelize.CellNameToCoordinates(string(corners[2]))
		first, found := slices.BinarySearchFunc(t.Rows, top, func(row Row, n int) int { return cmp.Compare(row.Number, n) })
		for i := first + 1; found && i < len(t.Rows) && t.Rows[i].Number <= bottom && covered < mostCovered; i++ {
			if t.Rows[i].Merged == nil {
				t.Rows[i].Merged = map[int]string{}
			}
			t.Rows[i].Merged[column-1] = t.Rows[first].Cell(column - 1)
			covered++
		}
	}
}
