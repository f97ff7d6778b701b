// Package compare sets several fronts of one job in one chart: those of other saws, rules or methods.
package compare

import (
	"strings"

	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// An overlay shows the variants of the desk's comparison. The job's own search waits until it is closed.
type overlay struct {
	*env.Env
	search *desk.Search
	cursor int
}

func (o *overlay) Leave() { o.Desk.Resume() }

func (o *overlay) working() bool { return o.Desk.Search() == o.search }

func (o *overlay) moves(thing string) []kit.Action {
	return kit.Moves(thing, func(by int) { o.cursor = kit.Clamp(o.cursor+by, len(o.search.Variants)) })
}

// stopOr returns the action that stops the search, or else starts another.
func (o *overlay) stopOr(brief string, start func()) kit.Action {
	if o.working() {
		return kit.Action{Key: keys.Space, Brief: "stop", Do: o.Desk.Stop}
	}
	return kit.Action{Key: keys.Space, Brief: brief, Do: start}
}

// state says how far a variant is.
func (o *overlay) state(n int) string {
	switch v := o.search.Variants[n]; {
	case v.Failure != nil:
		return o.Look.Bad.Render("! failed")
	case o.working() && n == o.search.Current:
		return o.Spinner(o.search.Began) + " solving"
	case v.Complete():
		return o.Look.Good.Render("✓ proven")
	case v.State == desk.Finished:
		return o.Look.Dim.Render("done")
	case o.working():
		return o.Look.Dim.Render("waiting")
	}
	return o.Look.Dim.Render("stopped")
}

// draw sets the chart above a table, whose first rows are those of the variants.
func (o *overlay) draw(frame layout.Frame, name func(n int) string, table layout.Table, width, height int) layout.Block {
	above := o.Frame(words.ChartTitle(o.Desk.Job().Instance()))
	below := min(table.Rows+1+layout.FrameHeight, height/2)
	innerWidth, innerHeight := width-layout.FrameWidth, height-below-layout.FrameHeight

	plot := chart.Chart{OnTop: o.cursor, Value: words.AxisValue(o.Desk.Job().Instance()), Click: func(series, _ int) { o.cursor = series }}
	var legend []string
	for n, v := range o.search.Variants {
		plot.Series = append(plot.Series, v.Front.Points())
		legend = append(legend, chart.Mark(o.Look, n)+" "+o.Look.Dim.Render(name(n)))
	}
	above.Footer = strings.Join(append(legend, chart.SharedMark+o.Look.Dim.Render(" shared")), "  ")
	above.Note = kit.When(o.working(), shop.Safe(o.search.Status))
	trouble := o.Trouble(o.search.Variants[o.cursor].Failure, innerWidth)
	content := layout.Stack(trouble, plot.View(o.Look, innerWidth, innerHeight-trouble.Height()))

	table.Cursor, table.Click = o.cursor, func(n int) { o.cursor = kit.Clamp(n, len(o.search.Variants)) }
	return layout.Stack(above.Around(content, width, height-below), o.FramedTable(frame, table, width, below))
}
