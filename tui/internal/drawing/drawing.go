// Package drawing draws cutting patterns to scale, in character cells.
package drawing

import (
	"image"
	"math"
	"slices"

	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/canvas"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/theme"
)

// What fills the stock where there is no piece.
const (
	Hatch = "░" // waste
	Dots  = "·" // an offcut worth keeping
)

// Band is the mark of an edge band on a piece's lower side, for a legend.
const Band = "▁"

const (
	cellAspect = 2 // a cell is about twice as tall as wide
	barRows    = 5 // a bar has no width, so it gets the room for its captions
	bandCells  = 2 // at each end of a row: one for the band there, one for that above or below
)

// Drawing is one pattern on its stock.
type Drawing struct {
	in     instances.Instance
	pieces []plan.Piece
	spares []int
	tree   *cuttree.Tree
}

// Of returns the drawing of a verified pattern. The spares are the pattern's, of those that shop.Spares gives.
func Of(in instances.Instance, p plan.Pattern, spares []int) Drawing {
	return Drawing{in: in, pieces: p.Pieces, spares: spares, tree: shop.Tree(in, p)}
}

// HasBands reports whether any piece has an edge band.
func (d Drawing) HasBands() bool {
	return d.in.IsPanel() && slices.ContainsFunc(d.pieces, func(p plan.Piece) bool { return d.in.Items[p.Item].Edges != [4]string{} })
}

// HasOffcuts reports whether any leftover is worth keeping.
func (d Drawing) HasOffcuts() bool { return len(d.tree.Offcuts()) > 0 }

// scale converts lengths along one side of the stock to cells.
type scale struct {
	stock instances.Length
	cells int
}

func (s scale) cell(l instances.Length) int {
	return int(math.Round(float64(min(l, s.stock)) / float64(s.stock) * float64(s.cells)))
}

// span returns the first and the last cell of a size at the start of a slot.
func (s scale) span(start, size, slot instances.Length) (first, last int) {
	first = s.cell(start)
	return first, max(s.cell(start+slot)-s.cell(slot-size), first)
}

// region is a piece or an offcut, by the cells of its corners.
type region struct {
	*cuttree.Node
	corners image.Rectangle
}

// regions places what is in a node. A region takes the kerf after it, so that neighbours share one line.
// A narrow piece is measured back from its strip's edge, so that equal strips round alike.
func (d Drawing) regions(node *cuttree.Node, along, across scale) []region {
	var regions []region
	place := func(n, slot *cuttree.Node) region {
		r := region{Node: n}
		r.corners.Min.X, r.corners.Max.X = along.span(n.X, n.Length+d.in.Kerf, slot.Length+d.in.Kerf)
		r.corners.Max.Y = across.cells
		if d.in.IsPanel() {
			r.corners.Min.Y, r.corners.Max.Y = across.span(n.Y, n.Width+d.in.Kerf, slot.Width+d.in.Kerf)
		}
		return r
	}
	for i := range node.Children {
		switch child := &node.Children[i]; child.Kind {
		case cuttree.Divided:
			inner := d.regions(child, along, across)
			if isStrip := node == &d.tree.Node; !isStrip && child.Trimmed() != nil {
				inner[0] = place(child.Trimmed(), child)
				if len(inner) > 1 {
					inner[1].corners = beyond(inner[0].corners, inner[1].corners, child.Axis)
				}
			}
			regions = append(regions, inner...)
		case cuttree.Piece, cuttree.Offcut:
			regions = append(regions, place(child, child))
		}
	}
	return regions
}

// beyond lets an offcut start on the line where the piece before it ends.
func beyond(piece, offcut image.Rectangle, axis cuttree.Axis) image.Rectangle {
	if axis == cuttree.X {
		offcut.Min.X = piece.Max.X
	} else {
		offcut.Min.Y = piece.Max.Y
	}
	return offcut
}

// fill returns a region's fill and its style.
func (d Drawing) fill(r region, look *theme.Theme) (string, *lipgloss.Style) {
	if r.Kind == cuttree.Offcut {
		return Dots, &look.Good
	}
	return " ", look.Part(d.pieces[r.Piece].Item)
}

// Outlined draws the pattern as large as fits, with a line for every cut.
func (d Drawing) Outlined(look *theme.Theme, width, height int) layout.Block {
	along, across := d.scales(max(width-1, 1), max(height-1, 1))
	sheet := canvas.New(along.cells+1, across.cells+1)
	whole := image.Rect(0, 0, along.cells, across.cells)
	sheet.Fill(whole, Hatch, &look.Rule)
	sheet.Outline(whole, &look.Dim)

	regions := d.regions(&d.tree.Node, along, across)
	for _, r := range regions {
		fill, style := d.fill(r, look)
		sheet.Fill(inside(r.corners), fill, style)
		sheet.Outline(r.corners, &look.Dim)
		if r.Kind == cuttree.Piece {
			markBands(sheet, inside(r.corners), d.edges(r), style)
		}
	}
	for _, r := range regions {
		area := inside(r.corners)
		if r.corners.Dy() == 1 { // no row is inside, so the caption goes on the upper line
			area.Min.Y--
		}
		if area.Empty() {
			continue
		}
		if r.Kind == cuttree.Piece && d.edges(r) != (shop.Edges{}) {
			// A caption that filled its row would hide the marks of the bands.
			spare := min(bandCells, (area.Dx()-1)/2)
			area.Min.X, area.Max.X = area.Min.X+spare, area.Max.X-spare
		}
		_, style := d.fill(r, look)
		lines := d.caption(r.Node).lines(area.Dx(), area.Dy())
		for i, line := range lines {
			x, y := (area.Dx()-ansi.StringWidth(line))/2, (area.Dy()-len(lines))/2+i
			sheet.Write(area.Min.X+x, area.Min.Y+y, line, style)
		}
	}
	return layout.Text(sheet.Lines()...)
}

func (d Drawing) edges(piece region) shop.Edges {
	return shop.EdgesOf(d.in.Items[d.pieces[piece.Piece].Item], piece.Length, piece.Width)
}

// markBands marks the banded sides from within, since the line around a piece is also its neighbour's.
func markBands(sheet *canvas.Canvas, area image.Rectangle, e shop.Edges, style *lipgloss.Style) {
	if area.Empty() {
		return
	}
	mark := func(band, char string, x0, y0, x1, y1 int) {
		if band != "" {
			sheet.Fill(image.Rect(x0, y0, x1, y1), char, style)
		}
	}
	from, to := area.Min, area.Max
	mark(e.Top, "▔", from.X, from.Y, to.X, from.Y+1)
	mark(e.Bottom, Band, from.X, to.Y-1, to.X, to.Y)
	if area.Dy() == 1 && e.Top != "" {
		mark(e.Bottom, "═", from.X, from.Y, to.X, to.Y)
	}
	mark(e.Left, "▏", from.X, from.Y, from.X+1, to.Y)
	mark(e.Right, "▕", to.X-1, from.Y, to.X, to.Y)
	if area.Dx() == 1 && e.Left != "" {
		mark(e.Right, "║", from.X, from.Y, to.X, to.Y)
	}
}

func (d Drawing) scales(columns, rows int) (along, across scale) {
	stock := d.tree.Rect
	if stock.Width == 0 {
		return scale{stock.Length, columns}, scale{cells: min(rows, barRows)}
	}
	rowsPerColumn := stock.Width.Float() / stock.Length.Float() / cellAspect
	columns = max(min(columns, int(math.Round(float64(rows)/rowsPerColumn))), 1)
	rows = min(max(int(math.Round(float64(columns)*rowsPerColumn)), 2), rows)
	return scale{stock.Length, columns}, scale{stock.Width, rows}
}

func inside(corners image.Rectangle) image.Rectangle {
	return image.Rectangle{Min: corners.Min.Add(image.Pt(1, 1)), Max: corners.Max}
}

// Row draws a bar on a single line.
func (d Drawing) Row(look *theme.Theme, width int) string {
	bar := canvas.New(width, 1)
	bar.Fill(image.Rect(0, 0, width, 1), Hatch, &look.Rule)
	bar.Set(0, 0, "│", &look.Dim)
	bar.Set(width-1, 0, "│", &look.Dim)
	for _, r := range d.regions(&d.tree.Node, scale{d.tree.Length, width - 1}, scale{}) {
		from, to := r.corners.Min.X, r.corners.Max.X
		fill, style := d.fill(r, look)
		bar.Fill(image.Rect(from, 0, to, 1), fill, style)
		bar.Set(from, 0, "│", &look.Dim)
		bar.Set(to, 0, "│", &look.Dim)
		if room := to - from - 1; room > 0 {
			text := d.caption(r.Node).line(room)
			bar.Write(from+1+(room-ansi.StringWidth(text))/2, 0, text, style)
		}
	}
	return bar.Lines()[0]
}
