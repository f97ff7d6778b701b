// Package layout composes a screen from blocks of text. Unlike Lip Gloss's joins, a block carries its
// clickable areas along, so the mouse needs no second copy of the layout.
package layout

import (
	"image"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Block is a rectangle of styled text with clickable areas. The zero value is empty.
type Block struct {
	lines  []string
	even   int // the width of every line if that is known, or else 0; measuring is most of a frame's cost
	zones  []zone
	scroll func(lines int)
}

type zone struct {
	area   image.Rectangle // the visible part
	origin image.Point     // what the handler's coordinates count from
	click  func(x, y int)
}

// Text returns a block of the given lines.
func Text(lines ...string) Block { return Block{lines: lines} }

// Paragraph returns text wrapped to a width, with a style applied to each line.
func Paragraph(text string, width int, style func(...string) string) Block {
	lines := strings.Split(ansi.Wrap(text, max(width, 1), ""), "\n")
	for i, line := range lines {
		lines[i] = style(line)
	}
	return Text(lines...)
}

// Width returns the cells of the widest line.
func (b Block) Width() int {
	if b.even > 0 {
		return b.even
	}
	width := 0
	for _, line := range b.lines {
		width = max(width, ansi.StringWidth(line))
	}
	return width
}

// Height returns the number of lines.
func (b Block) Height() int { return len(b.lines) }

// String returns the lines for the terminal.
func (b Block) String() string { return strings.Join(b.lines, "\n") }

// OnClickAt makes the whole block clickable. The handler gets the position within the block.
func (b Block) OnClickAt(click func(x, y int)) Block {
	b.zones = append(slices.Clip(b.zones), zone{area: image.Rect(0, 0, b.Width(), b.Height()), click: click})
	return b
}

// OnClick makes the whole block one button.
func (b Block) OnClick(click func()) Block { return b.OnClickAt(func(int, int) { click() }) }

// Click calls the innermost handler at a position, if there is one.
func (b Block) Click(x, y int) {
	for _, z := range b.zones {
		if image.Pt(x, y).In(z.area) {
			z.click(x-z.origin.X, y-z.origin.Y)
			return
		}
	}
}

// OnScroll makes the block the one part of its screen that scrolls.
func (b Block) OnScroll(scroll func(lines int)) Block {
	b.scroll = scroll
	return b
}

// Scroll moves the part that scrolls, if there is one.
func (b Block) Scroll(lines int) {
	if b.scroll != nil {
		b.scroll(lines)
	}
}

// adopt takes over the handlers of a block that was placed at x, y.
func (b *Block) adopt(inner Block, x, y int) {
	if inner.scroll != nil {
		b.scroll = inner.scroll
	}
	for _, z := range inner.zones {
		z.area, z.origin = z.area.Add(image.Pt(x, y)), z.origin.Add(image.Pt(x, y))
		b.zones = append(b.zones, z)
	}
}

// Fit cuts or pads the block to an exact size.
func (b Block) Fit(width, height int) Block {
	width, height = max(width, 0), max(height, 0)
	fitted := Block{lines: make([]string, height), even: width, scroll: b.scroll}
	copy(fitted.lines, b.lines)
	for y, line := range fitted.lines {
		if b.even != width || y >= b.Height() {
			fitted.lines[y] = Pad(line, width)
		}
	}
	for _, z := range b.zones {
		z.area = z.area.Intersect(image.Rect(0, 0, width, height))
		fitted.zones = append(fitted.zones, z)
	}
	return fitted
}

// From returns the block without its first lines.
func (b Block) From(line int) Block {
	line = min(max(line, 0), b.Height())
	rest := Block{lines: b.lines[line:]}
	rest.adopt(b, 0, -line)
	return rest
}

// Restyle returns the block's text in one style, with nothing to click.
func (b Block) Restyle(style func(...string) string) Block {
	lines := make([]string, len(b.lines))
	for y, line := range b.lines {
		lines[y] = style(ansi.Strip(line))
	}
	return Text(lines...)
}

// Indent moves the block to the right.
func (b Block) Indent(cells int) Block {
	return Beside(Block{}.Fit(cells, b.Height()), b)
}

// Center places the block in the middle of an area.
func (b Block) Center(width, height int) Block {
	above := Block{}.Fit(0, (height-b.Height())/2)
	return Stack(above, b.Indent((width-b.Width())/2)).Fit(width, height)
}

// Stack places blocks from top to bottom.
func Stack(blocks ...Block) Block {
	var stack Block
	for _, b := range blocks {
		if stack.Height() == 0 {
			stack.even = b.even
		} else if b.Height() > 0 && b.even != stack.even {
			stack.even = 0
		}
		stack.adopt(b, 0, stack.Height())
		stack.lines = append(stack.lines, b.lines...)
	}
	return stack
}

// Beside places blocks from left to right, level at the top.
func Beside(blocks ...Block) Block {
	height := 0
	for _, b := range blocks {
		height = max(height, b.Height())
	}
	row := Block{lines: make([]string, height)}
	for _, b := range blocks {
		width := b.Width()
		for y, line := range b.Fit(width, height).lines {
			row.lines[y] += line
		}
		row.adopt(b, row.even, 0)
		row.even += width
	}
	return row
}

// Columns fills columns of some lines from top to bottom.
func Columns(cells []string, lines int) Block {
	var columns []Block
	for column := range slices.Chunk(cells, max(lines, 1)) {
		columns = append(columns, Text(column...).Indent(min(len(columns), 1)*columnGap))
	}
	return Beside(columns...)
}

// Overlay places front over the middle of back, which no longer takes clicks.
func Overlay(back, front Block) Block {
	width := front.Width()
	x, top := max((back.Width()-width)/2, 0), max((back.Height()-front.Height())/2, 0)
	both := Block{lines: slices.Clone(back.lines)}
	for y, line := range front.lines[:min(front.Height(), back.Height())] {
		behind := back.lines[top+y]
		after := ansi.TruncateLeft(behind, x+width, "")
		if ansi.StringWidth(after) > ansi.StringWidth(behind)-x-width { // the edge splits a wide character
			after = ansi.TruncateLeft(behind, x+width+1, " ")
		}
		both.lines[top+y] = Pad(ansi.Truncate(behind, x, ""), x) + Pad(line, width) + after
	}
	both.adopt(front, x, top)
	return both
}
