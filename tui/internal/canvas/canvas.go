// Package canvas is a grid of styled cells on which lines that meet are joined.
// Whatever falls outside the grid is clipped.
package canvas

import (
	"image"
	"strings"

	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"
)

// arms are the directions in which lines leave a cell.
type arms uint8

const (
	up arms = 1 << iota
	down
	left
	right
)

// joints holds the box-drawing character for each set of arms.
var joints = strings.Split(" │││─┘┐┤─└┌├─┴┬┼", "")

type cell struct {
	text  string // empty where the text of an earlier cell reaches over this one
	style *lipgloss.Style
	arms  arms
}

// Canvas is a grid of cells, with the origin at the top left.
type Canvas struct {
	bounds image.Rectangle
	cells  []cell
}

// New returns a blank canvas.
func New(width, height int) *Canvas {
	c := &Canvas{bounds: image.Rect(0, 0, max(width, 0), max(height, 0))}
	c.cells = make([]cell, c.bounds.Dx()*c.bounds.Dy())
	c.Fill(c.bounds, " ", nil)
	return c
}

func (c *Canvas) at(x, y int) *cell {
	if !image.Pt(x, y).In(c.bounds) {
		return &cell{}
	}
	return &c.cells[y*c.bounds.Dx()+x]
}

// Set puts a character, one cell wide, at a position.
func (c *Canvas) Set(x, y int, char string, style *lipgloss.Style) {
	*c.at(x, y) = cell{text: char, style: style}
}

// Fill sets every cell of an area.
func (c *Canvas) Fill(area image.Rectangle, char string, style *lipgloss.Style) {
	area = area.Intersect(c.bounds)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			c.Set(x, y, char, style)
		}
	}
}

// Write puts text of any script on one row, or nothing if it does not fit. Write it last:
// drawing over a part of it would shift the row.
func (c *Canvas) Write(x, y int, text string, style *lipgloss.Style) {
	area := image.Rect(x, y, x+ansi.StringWidth(text), y+1)
	if area.Empty() || !area.In(c.bounds) {
		return
	}
	c.Fill(area, "", style)
	c.Set(x, y, text, style)
}

// Outline draws the rectangle with the given corner cells, joined to the lines that it meets.
func (c *Canvas) Outline(corners image.Rectangle, style *lipgloss.Style) {
	for x := corners.Min.X; x < corners.Max.X; x++ {
		for _, y := range []int{corners.Min.Y, corners.Max.Y} {
			c.join(x, y, right, style)
			c.join(x+1, y, left, style)
		}
	}
	for y := corners.Min.Y; y < corners.Max.Y; y++ {
		for _, x := range []int{corners.Min.X, corners.Max.X} {
			c.join(x, y, down, style)
			c.join(x, y+1, up, style)
		}
	}
}

func (c *Canvas) join(x, y int, arm arms, style *lipgloss.Style) {
	target := c.at(x, y)
	target.arms |= arm
	target.text, target.style = joints[target.arms], style
}

// Lines returns the rows, each as wide as the canvas.
func (c *Canvas) Lines() []string {
	lines := make([]string, c.bounds.Dy())
	for y := range lines {
		var line strings.Builder
		for x := 0; x < c.bounds.Dx(); {
			var run strings.Builder
			style := c.at(x, y).style
			for ; x < c.bounds.Dx() && c.at(x, y).style == style; x++ {
				run.WriteString(c.at(x, y).text)
			}
			if style == nil {
				line.WriteString(run.String())
			} else {
				line.WriteString(style.Render(run.String()))
			}
		}
		lines[y] = line.String()
	}
	return lines
}
