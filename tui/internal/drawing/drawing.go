// Package drawing draws cutting patterns to scale, in character cells.
package drawing

import (
	"image"
	"math"

	"github.com/charmbracelet/x/ansi"

	"sawfront/instances"
	"sawfront/internal/cuttree"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/canvas"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/theme"
)

// Hatch fills what is not a piece.
const Hatch = "░"

const (
	cellAspect = 2 // a cell is about twice as tall as wide
	barRows    = 5 // a bar has no width, so it gets the room for its captions
	nameCells  = 3 // the fewest cells worth giving to a shortened name
)

// Caption is what a piece says about itself, as far as there is room.
type Caption struct {
	Letter string
	Marks  string // short signs that follow the letter
	Name   string
	Size   string
}

// Drawing is one pattern on its stock.
type Drawing struct {
	Stock   instances.Size
	Kerf    instances.Length
	Upright bool // the strips run along the width
	Pieces  []plan.Piece
	Caption func(piece int) Caption

	tree *cuttree.Tree
}

// withTree derives the cuts. Any pattern has them in three stages with no trim.
func (d Drawing) withTree() Drawing {
	pattern := plan.Pattern{Pieces: d.Pieces}
	if d.Upright {
		pattern.FirstCut = instances.AlongWidth
	}
	d.tree = shop.Tree(instances.Instance{Stock: d.Stock, Kerf: d.Kerf, Stages: instances.ThreeStages}, pattern)
	return d
}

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

// Outlined draws the pattern as large as fits, with a line for every cut.
func (d Drawing) Outlined(look *theme.Theme, width, height int) layout.Block {
	along, across := d.scales(max(width-1, 1), max(height-1, 1))
	sheet := canvas.New(along.cells+1, across.cells+1)
	whole := image.Rect(0, 0, along.cells, across.cells)
	sheet.Fill(whole, Hatch, &look.Rule)
	sheet.Outline(whole, &look.Dim)

	corners := d.withTree().corners(along, across)
	for n, piece := range d.Pieces {
		sheet.Fill(inside(corners[n]), " ", look.Part(piece.Item))
		sheet.Outline(corners[n], &look.Dim)
	}
	for n, piece := range d.Pieces {
		area := inside(corners[n])
		if corners[n].Dy() == 1 { // no row is inside, so the caption goes on the upper line
			area.Min.Y--
		}
		if area.Empty() {
			continue
		}
		lines := d.Caption(n).lines(area.Dx(), area.Dy())
		for i, line := range lines {
			x, y := (area.Dx()-ansi.StringWidth(line))/2, (area.Dy()-len(lines))/2+i
			sheet.Write(area.Min.X+x, area.Min.Y+y, line, look.Part(piece.Item))
		}
	}
	return layout.Text(sheet.Lines()...)
}

// corners returns the cells of each piece's corners. A piece takes the kerf after it, so that neighbours share
// one line. A narrow piece is measured back from its strip's edge, so that equal strips round alike.
func (d Drawing) corners(along, across scale) []image.Rectangle {
	corners := make([]image.Rectangle, len(d.Pieces))
	var visit func(node *cuttree.Node)
	visit = func(node *cuttree.Node) {
		for i := range node.Children {
			slot := &node.Children[i]
			piece := slot.Trimmed()
			if piece == nil || d.Stock.Width > 0 && node == &d.tree.Node {
				visit(slot)
				continue
			}
			at := &corners[piece.Piece]
			at.Min.X, at.Max.X = along.span(piece.X, piece.Length+d.Kerf, slot.Length+d.Kerf)
			if at.Max.Y = across.cells; d.Stock.Width > 0 {
				at.Min.Y, at.Max.Y = across.span(piece.Y, piece.Width+d.Kerf, slot.Width+d.Kerf)
			}
		}
	}
	visit(&d.tree.Node)
	return corners
}

func (d Drawing) scales(columns, rows int) (along, across scale) {
	if d.Stock.Width == 0 {
		return scale{d.Stock.Length, columns}, scale{cells: min(rows, barRows)}
	}
	rowsPerColumn := d.Stock.Width.Float() / d.Stock.Length.Float() / cellAspect
	columns = max(min(columns, int(math.Round(float64(rows)/rowsPerColumn))), 1)
	rows = min(max(int(math.Round(float64(columns)*rowsPerColumn)), 2), rows)
	return scale{d.Stock.Length, columns}, scale{d.Stock.Width, rows}
}

func inside(corners image.Rectangle) image.Rectangle {
	return image.Rectangle{Min: corners.Min.Add(image.Pt(1, 1)), Max: corners.Max}
}

// Row draws a bar on a single line.
func (d Drawing) Row(look *theme.Theme, width int) string {
	along, bar := scale{d.Stock.Length, width - 1}, canvas.New(width, 1)
	bar.Fill(image.Rect(0, 0, width, 1), Hatch, &look.Rule)
	bar.Set(0, 0, "│", &look.Dim)
	bar.Set(width-1, 0, "│", &look.Dim)
	for n, piece := range d.Pieces {
		from, to := along.cell(piece.X), along.cell(piece.X+piece.Length+d.Kerf)
		bar.Fill(image.Rect(from, 0, to, 1), " ", look.Part(piece.Item))
		bar.Set(from, 0, "│", &look.Dim)
		bar.Set(to, 0, "│", &look.Dim)
		if room := to - from - 1; room > 0 {
			text := d.Caption(n).line(room)
			bar.Write(from+1+(room-ansi.StringWidth(text))/2, 0, text, look.Part(piece.Item))
		}
	}
	return bar.Lines()[0]
}

// line returns the fullest caption that fits one line.
func (c Caption) line(width int) string {
	sign := c.Letter + c.Marks
	return layout.FirstFitting(width, join(join(sign, c.Name), c.Size)+" ", join(sign, c.Size), sign, c.Letter)
}

// lines returns the fullest caption that fits an area.
func (c Caption) lines(width, height int) []string {
	size := layout.FirstFitting(width, c.Size)
	if height == 1 {
		return []string{c.line(width)}
	}
	sign := c.Letter + c.Marks
	title := layout.FirstFitting(width, join(sign, c.Name), sign, c.Letter)
	if c.Name != "" && width > ansi.StringWidth(sign)+nameCells+1 {
		title = layout.Clip(join(sign, c.Name), width)
	}
	if size == "" {
		return []string{title}
	}
	return []string{title, size}
}

func join(first, second string) string {
	if second == "" {
		return first
	}
	return first + " " + second
}
