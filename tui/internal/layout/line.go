package layout

import (
	"strings"

	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"
)

// Clip shortens a line to at most a width, with an ellipsis.
func Clip(line string, width int) string {
	if width <= 0 {
		return ""
	}
	return ansi.Truncate(line, width, "…")
}

// Tail shortens a line from the left, which suits paths.
func Tail(line string, width int) string {
	if excess := ansi.StringWidth(line) - width; excess > 0 {
		return ansi.TruncateLeft(line, excess+2, "…")
	}
	return line
}

// Pad cuts or pads a line to an exact width.
func Pad(line string, width int) string {
	has := ansi.StringWidth(line)
	if has > width {
		line = Clip(line, width)
		has = ansi.StringWidth(line)
	}
	return line + repeat(" ", width-has)
}

// Spread sets two texts at the ends of a line. The left one gives way.
func Spread(left, right string, width int) string {
	if right == "" {
		return Pad(left, width)
	}
	return Pad(Pad(left, width-ansi.StringWidth(right)-1)+" "+right, width)
}

// FirstFitting returns the first of the texts that fits a width, or nothing.
func FirstFitting(width int, texts ...string) string {
	for _, text := range texts {
		if ansi.StringWidth(text) <= width {
			return text
		}
	}
	return ""
}

func repeat(char string, times int) string { return strings.Repeat(char, max(times, 0)) }

// Frame is a rounded border with text set into it.
type Frame struct {
	Title  string // top left
	Note   string // top right, if there is room
	Footer string // bottom right
	Style  lipgloss.Style
}

// The cells that a frame takes from its content: the border, and a space at each side.
const (
	FrameWidth  = 4
	FrameHeight = 2
)

// Around returns the content in a frame of an exact outer size.
func (f Frame) Around(content Block, width, height int) Block {
	inner := content.Fit(width-FrameWidth, height-FrameHeight)
	side := f.Style.Render("│")
	for y, line := range inner.lines {
		inner.lines[y] = side + " " + line + " " + side
	}
	framed := Stack(
		Text(f.edge("╭", f.Title, f.Note, "╮", width)),
		Text(inner.lines...),
		Text(f.edge("╰", "", f.Footer, "╯", width)),
	)
	framed.even = max(width, FrameWidth)
	framed.adopt(inner, FrameWidth/2, FrameHeight/2)
	return framed
}

func (f Frame) edge(first, left, right, last string, width int) string {
	spaced := func(text string) string {
		if text == "" {
			return ""
		}
		return " " + text + " "
	}
	left = spaced(Clip(left, width-FrameWidth))
	room := width - 2 - ansi.StringWidth(left)
	right = FirstFitting(room, spaced(right))
	return f.Style.Render(first) + left + f.Style.Render(repeat("─", room-ansi.StringWidth(right))) +
		right + f.Style.Render(last)
}
