// Package chart draws fronts as staircases of material against cycles.
package chart

import (
	"cmp"
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"charm.land/lipgloss/v2"
	"github.com/guptarohit/asciigraph"

	"sawfront/instances"
	"sawfront/solve/plan"
	"sawfront/tui/internal/canvas"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/theme"
)

// The marks that legends explain.
const (
	SelectedMark = "◆"
	SharedMark   = "*" // a point that several fronts have
	BoundMark    = "·"
	OtherMark    = "×" // a plan from elsewhere
)

var seriesMarks = []string{"●", "■", "▲", "▼", "○", "□", "△", "▽"}

// Mark returns the styled mark of the nth series. Each has its own shape, for terminals without colour.
func Mark(look *theme.Theme, n int) string {
	return look.Series(n).Render(seriesMarks[n%len(seriesMarks)])
}

// Chart is one or more fronts, each from the fewest cycles up.
type Chart struct {
	Series   [][]plan.Point
	OnTop    int                            // the series that is drawn last
	Bounds   plan.Bounds                    // optional
	Zoomed   bool                           // show only the bound beneath the points, not its ends
	Selected plan.Point                     // optional
	Other    plan.Point                     // optional; it is on no front
	Value    func(instances.Amount) float64 // material as the axis shows it; by default it counts objects
	Click    func(series, point int)
}

// plot is a chart laid out on a canvas.
type plot struct {
	*canvas.Canvas
	look             *theme.Theme
	cycles, material axis
	scale            scale
	left             int // the column of the lowest number of cycles
}

const axisRows = 2

// View draws the chart. It is blank until there is a point.
func (c Chart) View(look *theme.Theme, width, height int) layout.Block {
	low, high, ok := c.extent()
	if !ok || height < axisRows+2 {
		return layout.Block{}.Fit(width, height)
	}
	p := plot{Canvas: canvas.New(width, height), look: look}
	p.scale = newScale(c.Value, low.Used(), high.Used())
	p.material = newAxis(p.scale.level(low), p.scale.level(high), height-axisRows)
	ticks := p.material.ticks(min(1+p.material.cells/12, 2))
	labels := p.scale.labels(ticks)
	p.left = len(labels[len(labels)-1]) + len(" | ")
	p.cycles = newAxis(low.Cycles, high.Cycles, width-p.left-digits(high.Cycles+1)/2)

	p.drawStairs(c.Bounds, asciigraph.CreateCharSet(BoundMark), &look.Dim)
	for _, n := range c.drawingOrder() {
		p.drawStairs(c.Series[n], asciigraph.DefaultCharSet, look.Series(n))
	}
	c.drawMarks(p)
	p.drawAxes(ticks, labels)
	return layout.Text(p.Lines()...).OnClickAt(func(x, y int) { c.clickNearest(p, image.Pt(x, y)) })
}

// extent returns the corners of the area to show.
func (c Chart) extent() (low, high plan.Point, ok bool) {
	points := slices.Concat(c.Series...)
	if len(points) == 0 {
		return low, high, false
	}
	byMaterial := func(a, b plan.Point) int { return a.Used().Compare(b.Used()) }
	byCycles := func(a, b plan.Point) int { return cmp.Compare(a.Cycles, b.Cycles) }
	if c.Other.Cycles > 0 {
		points = append(points, c.Other)
	}
	low, high = slices.MinFunc(points, byMaterial), slices.MaxFunc(points, byMaterial)
	high.Cycles = slices.MaxFunc(points, byCycles).Cycles
	if least, ok := c.Bounds.Within(high.Cycles); ok && byMaterial(least, low) < 0 {
		low = least
	}
	low.Cycles = slices.MinFunc(points, byCycles).Cycles
	if len(c.Bounds) > 0 && !c.Zoomed {
		low.Cycles = min(low.Cycles, c.Bounds[0].Cycles)
	}
	return low, high, true
}

func (c Chart) drawingOrder() []int {
	order := make([]int, len(c.Series))
	for i := range order {
		order[i] = (c.OnTop + 1 + i) % len(order)
	}
	return order
}

func (c Chart) drawMarks(p plot) {
	if c.Other.Cycles > 0 {
		at := p.position(c.Other)
		p.Set(at.X, at.Y, OtherMark, &p.look.Strong)
	}
	seen := map[plan.Point]bool{}
	place := func(point plan.Point) plan.Point { return plan.Point{Cycles: point.Cycles, Material: point.Used()} }
	for _, n := range c.drawingOrder() {
		for _, point := range c.Series[n] {
			at := p.position(point)
			if seen[place(point)] {
				p.Set(at.X, at.Y, SharedMark, &p.look.Strong)
			} else {
				p.Set(at.X, at.Y, seriesMarks[n%len(seriesMarks)], p.look.Series(n))
			}
			seen[place(point)] = true
		}
	}
	if seen[place(c.Selected)] {
		at := p.position(c.Selected)
		p.Set(at.X, at.Y, SelectedMark, &p.look.Accent)
	}
}

func (c Chart) clickNearest(p plot, click image.Point) {
	series, index, least := 0, 0, math.MaxInt
	for n, points := range c.Series {
		for i, point := range points {
			away := p.position(point).Sub(click)
			if distance := away.X*away.X + 4*away.Y*away.Y; distance < least { // cells are twice as tall as wide
				series, index, least = n, i, distance
			}
		}
	}
	c.Click(series, index)
}

func (p plot) position(point plan.Point) image.Point {
	return image.Pt(p.left+p.cycles.cell(point.Cycles), p.row(p.scale.level(point)))
}

func (p plot) row(level int) int { return p.material.cells - 1 - p.material.cell(level) }

// drawStairs holds each point's material until the next point, since no plan lies between them.
func (p plot) drawStairs(points []plan.Point, chars asciigraph.CharSet, style *lipgloss.Style) {
	// asciigraph draws in column x the step from value x to value x+1.
	levels := slices.Repeat([]float64{math.NaN()}, p.cycles.cells+1)
	for _, point := range points {
		if p.scale.level(point) > p.material.high || point.Cycles > p.cycles.high {
			continue
		}
		level := float64(max(p.material.cell(p.scale.level(point)), 0))
		for x := max(p.cycles.cell(point.Cycles)+1, 0); x < len(levels); x++ {
			levels[x] = level
		}
	}
	top := p.material.cells - 1
	graph := asciigraph.Plot(levels, asciigraph.SeriesChars(chars),
		asciigraph.Height(top), asciigraph.LowerBound(0), asciigraph.UpperBound(float64(top)),
		asciigraph.YAxisValueFormatter(func(float64) string { return "" }))
	const ownAxis = 3 // the columns that asciigraph gives to an axis with empty labels
	for y, line := range strings.Split(graph, "\n") {
		for x, char := range strings.Split(line, "")[ownAxis:] {
			if char != " " {
				p.Set(p.left+x, y, char, style)
			}
		}
	}
}

func (p plot) drawAxes(ticks []int, labels []string) {
	x, y := p.left-2, p.material.cells
	p.Fill(image.Rect(x, 0, x+1, y), "│", &p.look.Rule)
	p.Fill(image.Rect(x, y, p.left+p.cycles.cells, y+1), "─", &p.look.Rule)
	p.Set(x, y, "└", &p.look.Rule)
	for n, level := range ticks {
		row := p.row(level)
		p.Set(x, row, "┤", &p.look.Rule)
		p.Write(x-1-len(labels[n]), row, labels[n], &p.look.Dim)
	}
	for _, cycles := range p.cycles.ticks(digits(p.cycles.high) + 2) {
		column := p.left + p.cycles.cell(cycles)
		p.Set(column, y, "┬", &p.look.Rule)
		p.Write(column-digits(cycles)/2, y+1, strconv.Itoa(cycles), &p.look.Dim)
	}
}

func digits(n int) int { return len(strconv.Itoa(n)) }
