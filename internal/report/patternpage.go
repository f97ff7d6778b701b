package report

import (
	"slices"

	"sawfront/internal/shop"
)

// pattern lays out a drawing and its tick boxes, then its cuts on the left and its pieces on the right.
// It starts a new page unless all of that fits on the current one.
func (l *layout) pattern(p patternSheet, first bool) {
	const cutsShare = 0.46
	cutsWidth := cutsShare * l.room()
	offset := cutsWidth + 2*gutter
	picture := newDrawing(p, l.room())
	head := []row{l.patternHeading(p)}
	if p.stock != "" {
		head = append(head, l.textRow(p.fetch(), leadPen), row{gutter / 2, func(_, _ float64) {}})
	}
	head = append(head, row{picture.height() + gutter, func(x, y float64) { l.add(picture.shapes(x, y)...) }})
	head = append(head, l.tickRows(p)...)
	strips, pieces := l.cutRows(p, cutsWidth), l.tableRows(p.pieces(), l.room()-offset)
	lists := beside(slices.Concat(strips...), offset, pieces)

	l.divide(l.paged() && (first || !l.fits(2*gutter+heightOf(head)+heightOf(lists))))
	l.continued = p.name
	if l.flow(head...); l.fits(heightOf(lists)) {
		l.flow(lists...)
		return
	}
	// Both columns for the cuts keep more of them on the page with their drawing.
	l.snake(append(strips, slices.Insert(pieces, 0, l.textRow("", notePen))), offset)
}

func (l *layout) patternHeading(p patternSheet) row {
	return row{1.6 * headingPen.size(), func(x, y float64) {
		l.add(lettering{x: x, y: y + headingPen.size(), text: p.name, pen: headingPen})
		indent := headingPen.width(p.name) + 2*gutter
		l.add(lettering{x: x + indent, y: y + headingPen.size(), text: leadPen.shorten(p.summary, l.room()-indent), pen: leadPen})
	}}
}

// cutRows returns the cut list, in one block for each rip.
func (l *layout) cutRows(p patternSheet, width float64) [][]row {
	cuts, actionWidth, measureWidth := shop.Cuts(p.in, p.Pattern), 18.0, 0.0
	for _, cut := range cuts {
		actionWidth = max(actionWidth, gutter*float64(cut.Depth)+bodyPen.width(string(cut.Action))+gutter/2)
		measureWidth = max(measureWidth, strongPen.width(cut.Measure(p.in)))
	}
	rows := []row{{rowHeight, func(x, y float64) {
		l.cell(joined("Cuts in order", p.direction()), notePen, rect{x, y, width, rowHeight}, false)
		l.rule(x, y+rowHeight, width, true)
	}}}
	var blocks [][]row
	for _, cut := range cuts {
		if cut.Strip > 1 {
			blocks, rows = append(blocks, rows), nil
		}
		rows = append(rows, row{rowHeight, func(x, y float64) {
			indent, words := gutter*float64(cut.Depth), bodyPen
			if cut.Action == shop.Rip {
				words = strongPen
				l.rule(x, y, width, false)
			}
			noteAt := actionWidth + measureWidth + gutter/2
			if cut.Action == shop.Keep {
				noteAt, words = actionWidth, strongPen
			}
			l.cell(string(cut.Action), words, rect{x + indent, y, actionWidth - indent, rowHeight}, false)
			l.cell(cut.Measure(p.in), strongPen, rect{x + actionWidth, y, measureWidth, rowHeight}, true)
			l.cell(cut.Note, words, rect{x + noteAt, y, width - noteAt, rowHeight}, false)
		}})
	}
	return append(blocks, rows)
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
					lettering{x: x + side + padding, y: y + notePen.capHeight(), text: t.cycles, pen: notePen},
					lettering{x: x + side + padding, y: y + side, text: t.stack, pen: strongPen})
				x += width
			}
		}})
	}
	return rows
}
