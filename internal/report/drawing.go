package report

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/internal/shop"
)

// The drawing, in millimetres of paper.
const (
	barHeight    = 14.0
	tallestPanel = 125.0 // leaves half a page for the lists
	hatchPitch   = 2.0
	leaderLength = 3.5
	captionRoom  = 4.5 // for the stock's size, above and to the right
)

var stripPen = pen{points: 7.5}

// tints tell neighbouring parts apart. They are pale, so black text stays legible and toner is spared.
var tints = []color.RGBA{
	{255, 236, 190, 255}, {205, 228, 250, 255}, {210, 240, 205, 255}, {252, 215, 212, 255},
	{228, 218, 246, 255}, {200, 240, 236, 255}, {246, 246, 200, 255}, {250, 220, 238, 255},
}

// drawing is a pattern to scale, with each strip's number and width in the margin where its cuts start.
type drawing struct {
	patternSheet
	tree  *cuttree.Tree
	stock rect // on paper, from the drawing's corner
	scale float64
	rips  []shop.Cut
}

func newDrawing(p patternSheet, width float64) drawing {
	d := drawing{patternSheet: p, tree: shop.Tree(p.in, p.Pattern), stock: rect{w: width, h: barHeight}}
	size := d.tree.Rect
	if d.scale = width / size.Length.Float(); !p.in.IsPanel() {
		return d
	}
	notes := 0.0
	for _, cut := range shop.Cuts(p.in, p.Pattern) {
		if cut.Action == shop.Rip {
			d.rips = append(d.rips, cut)
			notes = max(notes, stripPen.width(d.ripNote(cut))+leaderLength+1)
		}
	}
	if p.FirstCut == instances.AlongWidth {
		d.stock.y = notes
	} else {
		d.stock.x = notes
	}
	d.scale = min((width-d.stock.x-captionRoom)/size.Length.Float(), tallestPanel/size.Width.Float())
	d.stock.w, d.stock.h = d.scale*size.Length.Float(), d.scale*size.Width.Float()
	return d
}

func (d drawing) height() float64 { return d.stock.y + d.stock.h + captionRoom }

// shapes returns the drawing with its top left corner at x, y.
func (d drawing) shapes(x, y float64) []shape {
	d.stock.x, d.stock.y = d.stock.x+x, d.stock.y+y
	shapes := append(hatch(d.stock), d.offcuts()...)
	for _, piece := range d.Pieces {
		at := d.place(piece.X, piece.Y, piece.Length, piece.Width)
		// An outline must not swallow a tiny piece.
		shapes = append(shapes, box{rect: at, fill: tint(piece.Item), stroke: min(outline/2, at.w/10, at.h/10)})
		shapes = append(shapes, bandMarks(at, shop.EdgesOf(d.in.Items[piece.Item], piece.Length, piece.Width))...)
	}
	shapes = append(shapes, d.sections()...)
	shapes = append(shapes, box{rect: d.stock, stroke: outline})
	for _, b := range d.blocks() {
		shapes = append(shapes, d.name(b)...)
	}
	return slices.Concat(shapes, d.captions(), d.ripNotes())
}

// sections outlines what is recut in a third stage, so that the eye finds the cuts that run through.
func (d drawing) sections() []shape {
	var shapes []shape
	for _, strip := range d.tree.Children {
		for _, n := range strip.Children {
			if !n.IsLeftover() && n.Trimmed() == nil {
				at := d.place(n.X, n.Y, n.Length, n.Width)
				shapes = append(shapes, box{rect: at, stroke: min(1.5*outline, at.w/10, at.h/10)})
			}
		}
	}
	return shapes
}

var bandColor = color.RGBA{R: 190, G: 30, B: 30, A: 255}

func bandStroke(piece rect) float64 { return min(0.6, piece.w/12, piece.h/12) }

// bandMarks draws a bar just inside each banded side, where it cannot be taken for the neighbour's.
func bandMarks(piece rect, e shop.Edges) []shape {
	stroke := bandStroke(piece)
	inset, short := 1.4*stroke, 3*stroke
	left, right, top, bottom := piece.x, piece.x+piece.w, piece.y, piece.y+piece.h
	var marks []shape
	mark := func(band string, x1, y1, x2, y2 float64) {
		if band != "" {
			marks = append(marks, line{x1, y1, x2, y2, stroke, bandColor})
		}
	}
	mark(e.Top, left+short, top+inset, right-short, top+inset)
	mark(e.Bottom, left+short, bottom-inset, right-short, bottom-inset)
	mark(e.Left, left+inset, top+short, left+inset, bottom-short)
	mark(e.Right, right-inset, top+short, right-inset, bottom-short)
	return marks
}

func tint(item int) color.RGBA { return tints[item%len(tints)] }

// place returns the paper that a part of the stock takes up.
func (d drawing) place(x, y, length, width instances.Length) rect {
	at := rect{d.stock.x + d.scale*x.Float(), d.stock.y + d.scale*y.Float(), d.scale * length.Float(), d.scale * width.Float()}
	if !d.in.IsPanel() {
		at.h = d.stock.h
	}
	return at
}

func hatch(r rect) []shape {
	var lines []shape
	for reach := hatchPitch; reach < r.w+r.h; reach += hatchPitch {
		down, across := min(reach, r.h), min(reach, r.w)
		lines = append(lines, line{r.x + reach - down, r.y + down, r.x + across, r.y + reach - across, hairline, faint})
	}
	return lines
}

// block is a grid of equal pieces that lie side by side.
type block struct {
	item          int
	x, y          instances.Length
	length, width instances.Length // of one piece
	spare         bool
	columns, rows instances.Length
}

// blocks gathers the pieces into rows, and equal rows into grids.
func (d drawing) blocks() []block {
	blocks := make([]block, len(d.Pieces))
	for n, p := range d.Pieces {
		blocks[n] = block{p.Item, p.X, p.Y, p.Length, p.Width, d.spares[n] > 0, 1, 1}
	}
	for range 2 { // along X, then along Y
		slices.SortFunc(blocks, func(a, b block) int { return cmp.Or(cmp.Compare(a.y, b.y), cmp.Compare(a.x, b.x)) })
		var merged []block
		for _, b := range blocks {
			if last := len(merged) - 1; last >= 0 && merged[last].next(d.in.Kerf) == b {
				merged[last].columns++
			} else {
				merged = append(merged, b)
			}
		}
		for n, b := range merged {
			merged[n] = block{b.item, b.y, b.x, b.width, b.length, b.spare, b.rows, b.columns}
		}
		blocks = merged
	}
	return blocks
}

// next returns the column of pieces that would continue the block to the right.
func (b block) next(kerf instances.Length) block {
	b.x, b.columns = b.x+b.columns*(b.length+kerf), 1
	return b
}

// name labels a block as fully as there is room for: each piece with its size, or else the block as a whole,
// or else by letter alone. What is smaller still is found by its strip in the cut list.
func (d drawing) name(b block) []shape {
	mark := ""
	if b.length != d.in.Items[b.item].Length {
		mark += "*"
	}
	if b.spare {
		mark += "+"
	}
	part, letter := shop.Part(d.in, b.item)+mark, shop.Letter(b.item)+mark
	size, kerf := d.in.FormatSize(b.length, b.width), d.in.Kerf
	piece := d.place(b.x, b.y, b.length, b.width)
	whole := d.place(b.x, b.y, b.columns*(b.length+kerf)-kerf, b.rows*(b.width+kerf)-kerf)
	if d.in.Items[b.item].Edges != [4]string{} {
		piece = piece.inset(2 * bandStroke(piece))
	}
	count := fmt.Sprintf("%d of ", b.columns*b.rows)

	onEach := func(c caption) []shape {
		var shapes []shape
		for row := range b.rows {
			for column := range b.columns {
				at := d.place(b.x+column*(b.length+kerf), b.y+row*(b.width+kerf), b.length, b.width)
				shapes = append(shapes, c.centred(at, color.RGBA{})...)
			}
		}
		return shapes
	}
	if c, ok := fit(piece, wordings(part, letter, size)...); ok {
		return onEach(c)
	}
	if c, ok := fit(whole, wordings(count+part, count+letter, size)...); ok {
		return c.centred(whole, white)
	}
	if c, ok := fit(piece, []string{letter}); ok {
		return onEach(c)
	}
	if c, ok := fit(whole, []string{letter}); ok {
		return c.centred(whole, tint(b.item))
	}
	return nil
}

// wordings returns the ways to write a name and a size, from the fullest to the shortest.
func wordings(name, short, size string) [][]string {
	return [][]string{{name, size}, {name + " · " + size}, {short, size}, {short + " · " + size}}
}

// offcuts clears and names those worth keeping. If the order keeps none, it names the largest leftover.
func (d drawing) offcuts() []shape {
	var shapes []shape
	keeps, offcuts := d.in.MinOffcut != instances.Size{}, d.tree.Offcuts()
	if !keeps {
		offcuts = append(offcuts, d.tree.LargestLeftover())
	}
	for _, o := range offcuts {
		at, size := d.place(o.X, o.Y, o.Length, o.Width), d.in.FormatSize(o.Length, o.Width)
		wordings := [][]string{{"offcut", size}, {"offcut " + size}}
		if keeps {
			shapes, wordings = append(shapes, box{rect: at, fill: white, stroke: hairline}), append(wordings, []string{"offcut"})
		}
		if c, ok := fit(at, wordings...); ok {
			c.pen.quiet = !keeps
			shapes = append(shapes, c.centred(at, white)...)
		}
	}
	return shapes
}

// captions give the stock's length below it and its width to its right.
func (d drawing) captions() []shape {
	s, stock := d.stock, d.tree.Rect
	length := caption{lines: []string{withUnit(d.in, stock.Length, 0)}, pen: notePen}
	shapes := length.centred(rect{s.x, s.y + s.h, s.w, captionRoom}, color.RGBA{})
	if d.in.IsPanel() {
		width := caption{lines: []string{withUnit(d.in, stock.Width, 0)}, pen: notePen, upwards: true}
		shapes = append(shapes, width.centred(rect{s.x + s.w, s.y, captionRoom, s.h}, color.RGBA{})...)
	}
	return shapes
}

func (d drawing) ripNote(rip shop.Cut) string {
	return span(rip.Strip, rip.Strip+rip.Count-1) + ": " + d.in.Format(rip.Size)
}

// ripNotes point at the strips. Notes on thin strips are moved apart, and left out if even that fails.
func (d drawing) ripNotes() []shape {
	const bracket = 0.8 // its distance from the stock
	alongWidth, pitch, room := d.FirstCut == instances.AlongWidth, 1.1*stripPen.size(), d.stock.h
	if alongWidth {
		room = d.stock.w
	}
	if float64(len(d.rips))*pitch > room+captionRoom {
		return nil
	}
	// stroke takes distances out from the stock's edge, and along it.
	stroke := func(out1, along1, out2, along2 float64) shape {
		if alongWidth {
			return line{d.stock.x + along1, d.stock.y - out1, d.stock.x + along2, d.stock.y - out2, hairline, black}
		}
		return line{d.stock.x - out1, d.stock.y + along1, d.stock.x - out2, d.stock.y + along2, hairline, black}
	}
	var shapes []shape
	free := pitch / 2
	for n, rip := range d.rips {
		from := d.scale * rip.At.Float()
		to := from + d.scale*(float64(rip.Count)*(rip.Size+d.in.Kerf).Float()-d.in.Kerf.Float())
		latest := room + captionRoom - (float64(len(d.rips)-n)-0.5)*pitch
		at, inset := min(max((from+to)/2, free), latest), min(0.4, (to-from)/4)
		free = at + pitch

		note := lettering{text: d.ripNote(rip), pen: stripPen, upwards: alongWidth, anchor: atEnd}
		note.x, note.y = d.stock.x-leaderLength-0.5-stripPen.width(note.text), d.stock.y+at+stripPen.capHeight()/2
		if alongWidth {
			note.x, note.y, note.anchor = d.stock.x+at+stripPen.capHeight()/2, d.stock.y-leaderLength-0.5, atStart
		}
		shapes = append(shapes, note, stroke(bracket, from+inset, bracket, to-inset), stroke(bracket, (from+to)/2, leaderLength, at))
	}
	return shapes
}
