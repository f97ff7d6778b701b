package report

import (
	"math"
	"slices"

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
	y             float64 // the top of what is free on the last page
	continued     string  // heads a page that starts in the middle of something
}

// row is a slice of a list or a table that a page break must not split.
type row struct {
	height float64
	draw   func(x, y float64)
}

func (s Sheets) layOut(width, height float64) *layout {
	l := &layout{width: width, height: height, continued: "Summary"}
	l.newPage()
	l.flow(l.textRow(s.title(), titlePen), l.textRow(s.totals(), leadPen))
	for _, t := range []table{s.facts(), s.parts(), s.patterns()} {
		l.y += gutter
		l.flowTable(t)
	}
	l.y += gutter
	for _, text := range s.howToRead() {
		l.flow(l.textRow(text, notePen))
	}
	l.flow(l.textRow("Hatched is waste. * marks a turned piece, + a place that yields surplus.", notePen))
	for j, p := range s.patternSheets() {
		l.pattern(p, j == 0)
	}
	return l
}

// pattern lays out a drawing with its cuts on the left and its pieces on the right, then its tick boxes.
// It starts a new page unless all of that fits on the current one.
func (l *layout) pattern(p patternSheet, first bool) {
	const cutsShare = 0.46
	cutsWidth := cutsShare * l.room()
	picture := newDrawing(p, l.room())
	head := []row{l.patternHeading(p), {picture.height() + gutter, func(x, y float64) { l.add(picture.shapes(x, y)...) }}}
	body := beside(l.cutRows(p, cutsWidth), cutsWidth+2*gutter, l.tableRows(p.pieces(), l.room()-cutsWidth-2*gutter))
	rows := slices.Concat(head, l.tickRows(p), body)

	total := 2 * gutter
	for _, r := range rows {
		total += r.height
	}
	if paged := !math.IsInf(l.height, 1); paged && (first || !l.fits(total)) {
		l.newPage()
	} else {
		l.add(line{margin, l.y + gutter, l.width - margin, l.y + gutter, outline, black})
		l.y += 2 * gutter
	}
	l.continued = p.name
	l.flow(rows...)
}

func (l *layout) patternHeading(p patternSheet) row {
	return row{1.6 * headingPen.size(), func(x, y float64) {
		l.add(label{x: x, y: y + headingPen.size(), text: p.name, pen: headingPen})
		indent := headingPen.width(p.name) + gutter
		l.add(label{x: x + indent, y: y + headingPen.size(), text: leadPen.shorten(p.summary, l.room()-indent), pen: leadPen})
	}}
}

func (l *layout) cutRows(p patternSheet, width float64) []row {
	const actionWidth = 17.0
	cuts, measureWidth := shop.Cuts(p.in, p.Pattern), 0.0
	for _, cut := range cuts {
		measureWidth = max(measureWidth, strongPen.width(cut.Measure(p.in)))
	}
	rows := []row{{rowHeight, func(x, y float64) {
		l.cell(joined("Cuts in order", p.direction()), notePen, rect{x, y, width, rowHeight}, false)
		l.rule(x, y+rowHeight, width, true)
	}}}
	for _, cut := range cuts {
		rows = append(rows, row{rowHeight, func(x, y float64) {
			indent, words := 0.0, bodyPen
			if cut.InStrip {
				indent = gutter
			} else if cut.Action == shop.Rip {
				words = strongPen
				l.rule(x, y, width, false)
			}
			noteAt := actionWidth + measureWidth + gutter/2
			l.cell(string(cut.Action), words, rect{x + indent, y, actionWidth - indent, rowHeight}, false)
			l.cell(cut.Measure(p.in), strongPen, rect{x + actionWidth, y, measureWidth, rowHeight}, true)
			l.cell(cut.Note, words, rect{x + noteAt, y, width - noteAt, rowHeight}, false)
		}})
	}
	return rows
}

func (l *layout) tickRows(p patternSheet) []row {
	const side, padding = 6.0, 1.5
	ticks, width := p.ticks(), 0.0
	for _, t := range ticks {
		width = max(width, side+padding+max(notePen.width(t.cycles), strongPen.width(t.stack))+gutter)
	}
	var rows []row
	for ticks := range slices.Chunk(ticks, max(1, int((l.room()+gutter)/width))) {
		rows = append(rows, row{side + gutter, func(x, y float64) {
			for _, t := range ticks {
				l.add(box{rect: rect{x, y, side, side}, stroke: outline},
					label{x: x + side + padding, y: y + notePen.capHeight(), text: t.cycles, pen: notePen},
					label{x: x + side + padding, y: y + side, text: t.stack, pen: strongPen})
				x += width
			}
		}})
	}
	return rows
}

// tableRows fits a table into a width, at the expense of its first column.
func (l *layout) tableRows(t table, width float64) []row {
	widths, used := t.widths(bodyPen.width), -gutter
	for _, w := range widths {
		if w > 0 {
			used += w + gutter
		}
	}
	widths[0] = max(widths[0]-max(0, used-width), bodyPen.width("WWW…"))
	cellsRow := func(cells []string, p pen, heading bool) row {
		return row{rowHeight, func(x, y float64) {
			l.rule(x, y+rowHeight, min(used, width), heading)
			for i, text := range cells {
				if widths[i] > 0 {
					l.cell(text, p, rect{x, y, widths[i], rowHeight}, t.columns[i].numeric)
					x += widths[i] + gutter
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
	text = p.shorten(text, in.w)
	if alignRight {
		in.x += in.w - p.width(text)
	}
	l.add(label{x: in.x, y: in.y + (in.h+p.capHeight())/2, text: text, pen: p})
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

func (l *layout) continuePage() {
	l.newPage()
	l.flow(l.textRow(l.continued+", continued", headingPen))
}

func (l *layout) newPage()                 { l.pages, l.y = append(l.pages, nil), margin }
func (l *layout) room() float64            { return l.width - 2*margin }
func (l *layout) fits(height float64) bool { return l.y+height <= l.height-margin }

func (l *layout) add(shapes ...shape) {
	page := &l.pages[len(l.pages)-1]
	*page = append(*page, shapes...)
}
