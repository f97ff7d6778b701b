package drawing

import (
	"github.com/charmbracelet/x/ansi"

	"sawfront/internal/cuttree"
	"sawfront/internal/shop"
	"sawfront/tui/internal/layout"
)

// The marks that follow a piece's letter.
const (
	TurnedMark  = "↻"
	SurplusMark = "+"
)

const nameCells = 3 // the fewest cells worth giving to a shortened name

// caption is what a piece or an offcut says about itself, as far as there is room.
type caption struct {
	letter string
	marks  string // short signs that follow the letter
	name   string
	size   string
}

func (d Drawing) caption(n *cuttree.Node) caption {
	if n.Kind == cuttree.Offcut {
		usable := d.tree.Usable(n.Rect)
		return caption{letter: "offcut", size: d.in.FormatSize(usable.Length, usable.Width)}
	}
	piece := d.pieces[n.Piece]
	c := caption{
		letter: shop.Letter(piece.Item), name: shop.Safe(d.in.Items[piece.Item].Label), size: d.in.FormatSize(piece.Length, piece.Width),
	}
	if shop.Turned(d.in, piece) {
		c.marks += TurnedMark
	}
	if d.spares[n.Piece] > 0 {
		c.marks += SurplusMark
	}
	return c
}

// line returns the fullest caption that fits one line.
func (c caption) line(width int) string {
	sign := c.letter + c.marks
	return layout.FirstFitting(width, join(join(sign, c.name), c.size)+" ", join(sign, c.size), sign, c.letter)
}

// lines returns the fullest caption that fits an area.
func (c caption) lines(width, height int) []string {
	size := layout.FirstFitting(width, c.size)
	if height == 1 {
		return []string{c.line(width)}
	}
	sign := c.letter + c.marks
	title := layout.FirstFitting(width, join(sign, c.name), sign, c.letter)
	if c.name != "" && width > ansi.StringWidth(sign)+nameCells+1 {
		title = layout.Clip(join(sign, c.name), width)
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
