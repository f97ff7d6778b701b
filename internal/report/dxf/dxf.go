// Package dxf draws the patterns of panels at full size, for CAD programs and routers.
//
// It writes release 12, which they all open. That takes three kinds of entity and no library.
package dxf

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
)

type layer struct {
	name  string
	color int // an AutoCAD colour index
}

var (
	stockLayer  = layer{"STOCK", 8}
	partsLayer  = layer{"PARTS", 5}
	offcutLayer = layer{"OFFCUTS", 3}
	edgesLayer  = layer{"EDGES", 1}
	textLayer   = layer{"TEXT", 7}
)

// units holds the values of $INSUNITS; 0 is no unit.
var units = map[instances.Unit]int{instances.Inches: 1, instances.Millimetres: 4, instances.Centimetres: 5, instances.Metres: 6}

// Write draws verified plans for panels, all in one unit. Each material's patterns stand in rows below the last one's.
func Write(w io.Writer, batches []shop.Batch) error {
	d := drawing{out: bufio.NewWriter(w)}
	d.tags(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, units[batches[0].Instance.Unit], 0, "ENDSEC")
	d.tags(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1)
	d.tags(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0, 0, "ENDTAB")
	layers := []layer{stockLayer, partsLayer, offcutLayer, edgesLayer, textLayer}
	d.tags(0, "TABLE", 2, "LAYER", 70, len(layers))
	for _, l := range layers {
		d.tags(0, "LAYER", 2, l.name, 70, 0, 62, l.color, 6, "CONTINUOUS")
	}
	d.tags(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES")
	for _, c := range batches {
		d.material(c.Instance, c.Plan)
	}
	d.tags(0, "ENDSEC", 0, "EOF")
	return d.out.Flush()
}

// drawing takes a pattern's coordinates, whose Y runs down, so that it looks as on the sheets.
type drawing struct {
	out       *bufio.Writer
	left, top instances.Length // of the pattern being drawn
}

// tags writes pairs of a group code and its value.
func (d *drawing) tags(pairs ...any) {
	for _, field := range pairs {
		fmt.Fprint(d.out, field, "\r\n")
	}
}

func (d *drawing) point(code int, x, y instances.Length) {
	d.tags(code, d.left+x, code+10, d.top-y, code+20, 0)
}

func (d *drawing) material(in instances.Instance, p plan.Plan) {
	var cell instances.Size
	for _, take := range shop.Takes(in, p) {
		cell = instances.Size{Length: max(cell.Length, take.Length), Width: max(cell.Width, take.Width)}
	}
	gap, columns := max(cell.Length, cell.Width)/10, int(math.Ceil(math.Sqrt(float64(len(p.Patterns)))))
	for j, spares := range shop.Spares(in, p) {
		pattern := p.Patterns[j]
		if j > 0 && j%columns == 0 {
			d.top -= cell.Width + 2*gap
		}
		d.left = instances.Length(j%columns) * (cell.Length + gap)
		d.text(cuttree.Rect{Y: -gap, Length: max(shop.StockOf(in, pattern).Length, cell.Length/2), Width: gap}, gap/4,
			strings.TrimPrefix(fmt.Sprintf("%s, pattern %d", shop.Safe(in.Title()), j+1), ", "),
			shop.Amount(in, plan.Point{Objects: pattern.Objects, Cycles: pattern.Cycles})+": "+shop.StockName(in, shop.StockOf(in, pattern)))
		d.pattern(in, pattern, spares, gap/6)
	}
	d.top -= cell.Width + 3*gap
}

func (d *drawing) pattern(in instances.Instance, p plan.Pattern, spares []int, letters instances.Length) {
	tree := shop.Tree(in, p)
	d.outline(stockLayer, tree.Rect)
	for n, piece := range p.Pieces {
		at, mark := cuttree.Rect{X: piece.X, Y: piece.Y, Length: piece.Length, Width: piece.Width}, shop.Letter(piece.Item)
		if shop.Turned(in, piece) {
			mark += "*"
		}
		if spares[n] > 0 {
			mark += "+"
		}
		d.outline(partsLayer, at)
		d.bands(at, shop.EdgesOf(in.Items[piece.Item], at.Length, at.Width), letters/2)
		d.text(at, letters, mark+" "+in.FormatSize(at.Length, at.Width), shop.Safe(in.Items[piece.Item].Label))
	}
	for _, at := range tree.Offcuts() {
		d.outline(offcutLayer, at)
		d.text(at, letters, "offcut", in.FormatSize(at.Length, at.Width))
	}
}

func (d *drawing) outline(on layer, r cuttree.Rect) {
	const verticesFollow, closed = 1, 1
	d.tags(0, "POLYLINE", 8, on.name, 66, verticesFollow, 10, 0, 20, 0, 30, 0, 70, closed)
	for _, corner := range [][2]instances.Length{{0, 0}, {0, r.Width}, {r.Length, r.Width}, {r.Length, 0}} {
		d.tags(0, "VERTEX", 8, on.name)
		d.point(10, r.X+corner[0], r.Y+corner[1])
	}
	d.tags(0, "SEQEND", 8, on.name)
}

// bands draws a line just inside each banded side.
func (d *drawing) bands(r cuttree.Rect, e shop.Edges, inset instances.Length) {
	inset = min(inset, r.Length/10, r.Width/10)
	left, right, top, bottom := r.X+inset, r.X+r.Length-inset, r.Y+inset, r.Y+r.Width-inset
	mark := func(band string, x1, y1, x2, y2 instances.Length) {
		if band != "" {
			d.tags(0, "LINE", 8, edgesLayer.name)
			d.point(10, x1, y1)
			d.point(11, x2, y2)
		}
	}
	mark(e.Top, left, top, right, top)
	mark(e.Bottom, left, bottom, right, bottom)
	mark(e.Left, left, top, left, bottom)
	mark(e.Right, right, top, right, bottom)
}

// text centres two lines in a rectangle, at most so high, and upwards if that lets them be larger.
// A long second line is set smaller by itself, so that the first stays legible.
func (d *drawing) text(r cuttree.Rect, highest instances.Length, first, second string) {
	const centred, middle = 1, 2
	fitting := func(line string, along, across instances.Length) instances.Length {
		// In most fonts a letter is narrower than it is high.
		return max(1, min(highest, along/instances.Length(utf8.RuneCountInString(line)+1), across/4))
	}
	along, across, angle := r.Length, r.Width, 0
	if fitting(first, across, along) > fitting(first, along, across) {
		along, across, angle = across, along, 90
	}
	height := fitting(first, along, across)
	dx, dy := instances.Length(0), height*4/5
	if angle > 0 {
		dx, dy = dy, 0
	}
	for n, line := range []string{first, second} {
		if line == "" {
			continue
		}
		side := instances.Length(2*n - 1)
		x, y := r.X+r.Length/2+side*dx, r.Y+r.Width/2+side*dy
		d.tags(0, "TEXT", 8, textLayer.name)
		d.point(10, x, y)
		d.tags(40, min(height, fitting(line, along, across)), 1, escaped(line), 50, angle, 72, centred, 73, middle)
		d.point(11, x, y)
	}
}

// escaped spells what is not ASCII, or would start a control code, by its number, and keeps to the 255 bytes
// that a value may have.
func escaped(text string) string {
	const most, longestSpelling = 255, len(`\U+0000`)
	var out strings.Builder
	for _, unit := range utf16.Encode([]rune(strings.ReplaceAll(text, "×", "x"))) {
		switch {
		case out.Len() > most-longestSpelling:
			return out.String()
		case unit >= utf8.RuneSelf || strings.ContainsRune(`\^%`, rune(unit)):
			fmt.Fprintf(&out, `\U+%04X`, unit)
		default:
			out.WriteByte(byte(unit))
		}
	}
	return out.String()
}
