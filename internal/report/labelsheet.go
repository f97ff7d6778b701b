package report

import (
	"io"
	"regexp"
	"strconv"
	"strings"

	"sawfront/internal/remedy"
	"sawfront/internal/shop"
)

// mostLabels is some 4,800 sheets. The PDF is built in memory, so there must be a limit.
const mostLabels = 100_000

// labelSheet is a page of labels, in millimetres. A roll has one label on each page.
type labelSheet struct {
	width, height float64
	first         rect // the top left label
	columns, rows int
	pitch         float64 // from one column to the next; rows touch
}

const inch = 25.4

// labelSheets have gLabels' figures, which may differ from the maker's by under a millimetre.
var labelSheets = map[string]labelSheet{
	"L7160": {210, 297, rect{7.5, 15.5, 64, 38.1}, 3, 7, 66},
	"5160":  {8.5 * inch, 11 * inch, rect{0.156 * inch, 0.5 * inch, 2.625 * inch, inch}, 3, 10, 2.781 * inch},
}

var rollSize = regexp.MustCompile(`^(\d+(?:\.\d+)?) *[X×] *(\d+(?:\.\d+)?) *(?:MM)?$`)

func labelSheetOf(name string, paper Paper) (labelSheet, error) {
	const narrowest, lowest, largest = 40, 25, 300 // smaller labels have no room for a barcode beside legible type
	key := strings.ToUpper(strings.TrimSpace(name))
	switch {
	case key == "" && paper == Letter:
		key = "5160"
	case key == "":
		key = "L7160"
	}
	if sheet, ok := labelSheets[key]; ok {
		return sheet, nil
	}
	if size := rollSize.FindStringSubmatch(key); size != nil {
		w, _ := strconv.ParseFloat(size[1], 64)
		h, _ := strconv.ParseFloat(size[2], 64)
		if w >= narrowest && h >= lowest && max(w, h) <= largest {
			return labelSheet{w, h, rect{w: w, h: h}, 1, 1, 0}, nil
		}
	}
	return labelSheet{}, remedy.Errorf("%v %q is not L7160, 5160, or a label's size in mm from %dx%d to %[5]dx%[5]d",
		remedy.Setting("label-sheet"), name, narrowest, lowest, largest)
}

// place returns where a page's nth label lies. Labels run across, then down.
func (s labelSheet) place(n int) rect {
	at := s.first
	at.x += float64(n%s.columns) * s.pitch
	at.y += float64(n/s.columns) * at.h
	return at
}

func (s labelSheet) write(w io.Writer, o order) (warnings []string, err error) {
	if count := o.labelCount(); count > mostLabels {
		return nil, remedy.Errorf("%d labels are past the limit of %d in one file; split the order", count, mostLabels)
	}
	d := newDocument("Labels: "+o.title(), s.width, s.height)
	// The library builds a compressor of a megabyte for each page, which on a roll would be most of the work.
	d.pdf.SetCompression(s.columns*s.rows > 1)
	var page canvas
	placed := 0
	for material, sheets := range o {
		for out := range shop.Outputs(sheets.Instance, sheets.Plan) {
			if placed == s.columns*s.rows {
				d.addPage(page)
				page, placed = page[:0], 0
			}
			page = append(page, newLabel(sheets.Instance, material, out).shapes(s.place(placed))...)
			placed++
		}
	}
	d.addPage(page)
	return d.write(w)
}

func (o order) labelCount() (count int) {
	for _, s := range o {
		for _, made := range s.Plan.Made(s.Instance) {
			count += made
		}
		for _, kept := range shop.Offcuts(s.Instance, s.Plan) {
			count += kept.Count
		}
	}
	return count
}
