package report

import (
	"math"

	"sawfront/internal/shop"
)

// The page, in millimetres.
const (
	margin     = 15.0
	footerRise = 9.0 // of the footer's baseline above the bottom edge
	gutter     = 4.0 // between columns, and between blocks
	rowHeight  = 4.8
	hairline   = 0.12
	outline    = 0.35
)

var (
	titlePen   = pen{points: 18, bold: true}
	headingPen = pen{points: 13, bold: true}
	leadPen    = pen{points: 12}
	bodyPen    = pen{points: 9.5}
	strongPen  = pen{points: 9.5, bold: true}
	notePen    = pen{points: 8.5, quiet: true}
)

// layout fills pages from the top down.
type layout struct {
	width, height float64 // of a page; the height may be infinite
	pages         []canvas
	footers       []string // of each page
	footer        string   // of the pages to come
	y             float64  // the top of what is free on the last page
	continued     string   // heads a page that starts in the middle of something
}

// row is a slice of a list or a table that a page break must not split.
type row struct {
	height float64
	draw   func(x, y float64)
}

func (o order) layOut(width, height float64) *layout {
	l := &layout{width: width, height: height}
	if len(o) > 1 {
		l.front(o.title(), o.totals(), o.overview())
	}
	for _, s := range o {
		l.front(s.title(), s.totals(), s.summary())
		l.y += gutter
		for _, text := range s.howToRead() {
			l.flow(l.textRow(text, notePen))
		}
		legend := "Hatched is waste. * marks a turned piece, + a place that yields surplus."
		if len(shop.Bands(s.Instance)) > 0 {
			legend += " A red bar inside a side marks an edge band."
		}
		l.flow(l.textRow(legend, notePen))
		for j, p := range s.patternSheets() {
			l.pattern(p, j == 0)
		}
	}
	return l
}

// front lays out the first page of an order or of a material.
func (l *layout) front(title, totals string, tables []table) {
	l.continued, l.footer = "Summary", joined(totals, title)
	l.divide(len(l.pages) == 0 || l.paged())
	l.flow(l.textRow(title, titlePen), l.textRow(totals, leadPen))
	for _, t := range tables {
		l.y += gutter
		l.flowTable(t)
	}
}

// divide starts a new page, or else draws a line across this one.
func (l *layout) divide(newPage bool) {
	if newPage {
		l.newPage()
		return
	}
	l.add(line{margin, l.y + gutter, l.width - margin, l.y + gutter, outline, black})
	l.y += 2 * gutter
}

// tableRows fits a table into a width, at the expense of its gaps and then of its widest columns of words.
func (l *layout) tableRows(t table, width float64) []row {
	widths, filled, gaps := t.widths(bodyPen.width), 0.0, -1.0
	for _, w := range widths {
		if w > 0 {
			filled, gaps = filled+w, gaps+1
		}
	}
	gap := gutter
	if filled+gaps*gap > width {
		gap /= 2
	}
	used := filled + gaps*gap
	used -= t.squeeze(widths, used-width, bodyPen.width("WWW…"))
	cellsRow := func(cells []string, p pen, heading bool) row {
		return row{rowHeight, func(x, y float64) {
			l.rule(x, y+rowHeight, used, heading)
			for i, text := range cells {
				if widths[i] > 0 {
					l.cell(text, p, rect{x, y, widths[i], rowHeight}, t.columns[i].numeric)
					x += widths[i] + gap
				}
			}
		}}
	}
	var rows []row
	if headings, ok := t.headings(); ok {
		rows = append(rows, cellsRow(headings, notePen, true))
	}
	for _, cells := range t.rows {
		rows = append(rows, cellsRow(cells, bodyPen, false))
	}
	return rows
}

// flowTable repeats a table's headings on each page that it runs onto.
func (l *layout) flowTable(t table) {
	rows := l.tableRows(t, l.room())
	if !l.fits(2 * rowHeight) {
		l.continuePage()
	}
	for _, r := range rows {
		if _, headed := t.headings(); headed && !l.fits(r.height) {
			l.flow(rows[0])
		}
		l.flow(r)
	}
}

// beside sets two lists of equally high rows side by side.
func beside(left []row, offset float64, right []row) []row {
	rows := make([]row, max(len(left), len(right)))
	for i := range rows {
		rows[i] = row{rowHeight, func(x, y float64) {
			if i < len(left) {
				left[i].draw(x, y)
			}
			if i < len(right) {
				right[i].draw(x+offset, y)
			}
		}}
	}
	return rows
}

func (l *layout) textRow(text string, p pen) row {
	height := 1.5 * p.size()
	return row{height, func(x, y float64) { l.cell(text, p, rect{x, y, l.room(), height}, false) }}
}

func (l *layout) cell(text string, p pen, in rect, alignRight bool) {
	if text == "" {
		return
	}
	cell := lettering{x: in.x, y: in.y + (in.h+p.capHeight())/2, text: p.shorten(text, in.w), pen: p}
	if alignRight {
		cell.x, cell.anchor = in.x+in.w-p.width(cell.text), atEnd
	}
	l.add(cell)
}

func (l *layout) rule(x, y, width float64, strong bool) {
	r := line{x, y, x + width, y, hairline, faint}
	if strong {
		r.color = black
	}
	l.add(r)
}

func (l *layout) flow(rows ...row) {
	for _, r := range rows {
		if !l.fits(r.height) {
			l.continuePage()
		}
		r.draw(margin, l.y)
		l.y += r.height
	}
}

// snake pours blocks down the left column and then the right one, page after page.
// It splits only a block that no column could hold.
func (l *layout) snake(blocks [][]row, offset float64) {
	x, top := margin, l.y
	for _, block := range blocks {
		for n, r := range block {
			if !l.fits(r.height) || n == 0 && l.y > top && !l.fits(heightOf(block)) {
				if x, l.y = x+offset, top; x > margin+offset || !l.fits(r.height) {
					l.continuePage()
					x, top = margin, l.y
				}
			}
			r.draw(x, l.y)
			l.y += r.height
		}
	}
	if x > margin {
		l.y = l.height // the left column may be the longer one
	}
}

func heightOf(rows []row) float64 {
	height := 0.0
	for _, r := range rows {
		height += r.height
	}
	return height
}

func (l *layout) continuePage() {
	l.newPage()
	l.flow(l.textRow(l.continued+", continued", headingPen))
}

func (l *layout) newPage() {
	l.pages, l.footers, l.y = append(l.pages, nil), append(l.footers, l.footer), margin
}

func (l *layout) paged() bool              { return !math.IsInf(l.height, 1) }
func (l *layout) room() float64            { return l.width - 2*margin }
func (l *layout) fits(height float64) bool { return l.y+height <= l.height-margin }

func (l *layout) add(shapes ...shape) {
	page := &l.pages[len(l.pages)-1]
	*page = append(*page, shapes...)
}
