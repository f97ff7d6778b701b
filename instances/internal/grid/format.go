package grid

import (
	"slices"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"

	"sawfront/instances/internal/measure"
)

// formats are the number formats of an .xlsx file. Each is judged once, since applying one is slow.
type formats struct {
	file    *excelize.File
	byStyle map[string]*format
	byID    map[int]*format
	scratch *excelize.File // excelize formats a number only as a cell of a sheet
}

// A format is how numbers are shown. The zero value shows them as they are.
type format struct {
	date, fraction, scaled bool
	unit                   string

	scratch *excelize.File
	cell    string
	shown   map[string]string
}

// of returns the format of a cell's style.
func (f *formats) of(style string) *format {
	if known := f.byStyle[style]; known != nil {
		return known
	}
	if f.byStyle == nil {
		f.byStyle, f.byID = map[string]*format{}, map[int]*format{0: {}}
	}
	id := 0
	if index, err := strconv.Atoi(style); err == nil && f.file.Styles != nil && f.file.Styles.CellXfs != nil {
		if all := f.file.Styles.CellXfs.Xf; index >= 0 && index < len(all) && all[index].NumFmtID != nil {
			id = *all[index].NumFmtID
		}
	}
	if f.byID[id] == nil {
		f.byID[id] = f.judge(id)
	}
	f.byStyle[style] = f.byID[id]
	return f.byID[id]
}

func (f *formats) judge(id int) *format {
	const mostFormats, longestCode = 500, 255 // Excel allows no more
	// These are the formats that ECMA-376 builds in, for all languages.
	own := &format{
		date:     14 <= id && id <= 22 || 27 <= id && id <= 36 || 45 <= id && id <= 47 || 50 <= id && id <= 58 || 71 <= id && id <= 81,
		fraction: id == 12 || id == 13,
	}
	if len(f.byID) > mostFormats {
		return own
	}
	style := excelize.Style{NumFmt: id}
	if custom := f.file.Styles.NumFmts; custom != nil {
		for _, entry := range custom.NumFmt {
			if entry.NumFmtID == id && entry.FormatCode != "" && len(entry.FormatCode) <= longestCode {
				style = excelize.Style{CustomNumFmt: &entry.FormatCode}
			}
		}
	}
	if style.CustomNumFmt != nil {
		own.readCode(*style.CustomNumFmt)
	}
	if f.scratch == nil {
		f.scratch = excelize.NewFile()
	}
	own.cell = cellName(0, len(f.byID))
	if index, err := f.scratch.NewStyle(&style); err == nil && f.scratch.SetCellStyle(scratchSheet, own.cell, own.cell, index) == nil {
		own.scratch, own.shown = f.scratch, map[string]string{}
	}
	const sample = "12"
	own.unit, own.scaled = measure.UnitOf(own.show(sample)), isScaled(sample, own.show(sample))
	return own
}

const scratchSheet = "Sheet1"

func (f *format) readCode(code string) {
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code)
	has := func(kinds ...string) bool {
		return len(sections) > 0 && slices.ContainsFunc(sections[0].Items, func(t nfp.Token) bool { return slices.Contains(kinds, t.TType) })
	}
	f.date = has(nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes) && !has(nfp.TokenTypeZeroPlaceHolder, nfp.TokenTypeHashPlaceHolder)
	f.fraction = has(nfp.TokenTypeFraction)
}

func (f *format) meant(stored string) string {
	switch {
	case f.date:
		days, _ := strconv.ParseFloat(stored, 64)
		day, _ := excelize.ExcelDateToTime(days, false) // it only has to be recognised
		return asDate(day.Format(time.DateOnly))
	case f.fraction, f.scaled:
		return meant(stored, f.show(stored))
	}
	return stored + f.unit
}

// noiseless drops the noise of floating point.
func noiseless(stored string) string {
	const precision = 15 // a spreadsheet shows no more digits
	value, _ := strconv.ParseFloat(stored, 64)
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', precision, 64), 64)
	return strconv.FormatFloat(value, 'f', -1, 64)
}

func (f *format) show(stored string) (shown string) {
	if f.scratch == nil {
		return noiseless(stored)
	}
	shown, known := f.shown[stored]
	if known {
		return shown
	}
	defer func() {
		if recover() != nil || shown == "" { // a format that cannot be applied leaves the stored value
			shown = stored
		}
		f.shown[stored] = shown
	}()
	if f.scratch.SetCellDefault(scratchSheet, f.cell, stored) == nil {
		shown, _ = f.scratch.GetCellValue(scratchSheet, f.cell)
	}
	return shown
}
