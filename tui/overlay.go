package tui

import (
	"context"
	"errors"
	"strings"

	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/layout"
)

// An overlay is several fronts of one job in one chart, solved one after another while the job's own run waits.
type overlay struct {
	app     *app
	results []solve.Result
	current int // the result being solved; those before it are done
	status  string
	cursor  int
	run     *run
	failure error
}

func (o *overlay) leave() {
	o.run.drop()
	o.app.resume()
}

func (o *overlay) finish(err error) {
	o.run, o.failure = nil, err
	if errors.Is(err, context.Canceled) {
		o.failure = nil
	}
}

func (o *overlay) moves(thing string) []action {
	return moves(thing, func(by int) { o.cursor = clamp(o.cursor+by, len(o.results)) })
}

// stopOr returns the action that stops the run, or else starts another.
func (o *overlay) stopOr(brief string, start func()) action {
	if o.run != nil {
		return on(keySpace, "stop", "", o.run.stop)
	}
	return on(keySpace, brief, "", start)
}

func (o *overlay) progress() string {
	if o.run == nil {
		return ""
	}
	return o.app.clock(o.run)
}

// state says how far a result is.
func (o *overlay) state(n int) string {
	look := o.app.look
	switch {
	case o.results[n].Complete():
		return look.Good.Render("✓ proven")
	case o.run != nil && n == o.current:
		return look.Accent.Render(o.run.spinning()) + " solving"
	case o.run != nil && n > o.current:
		return look.Dim.Render("waiting")
	case n >= o.current:
		return look.Dim.Render("stopped")
	}
	return look.Dim.Render("done")
}

// draw sets the chart above a table, whose first rows are those of the results.
func (o *overlay) draw(title string, name func(n int) string, table layout.Table, width, height int) layout.Block {
	a, frame := o.app, o.app.frame(chartTitle(o.app.job.instance))
	below := min(table.Rows+1+layout.FrameHeight, height/2)
	innerWidth, innerHeight := width-layout.FrameWidth, height-below-layout.FrameHeight

	plot := chart.Chart{OnTop: o.cursor, Click: func(series, _ int) { o.cursor = series }}
	var legend []string
	for n, result := range o.results {
		plot.Series = append(plot.Series, result.Front.Points())
		legend = append(legend, chart.Mark(a.look, n)+" "+a.look.Dim.Render(name(n)))
	}
	frame.Footer = strings.Join(append(legend, chart.SharedMark+a.look.Dim.Render(" shared")), "  ")
	frame.Note = when(o.run != nil, shop.Safe(o.status))
	trouble := a.trouble(o.failure, innerWidth)
	content := layout.Stack(trouble, plot.View(a.look, innerWidth, innerHeight-trouble.Height()))

	table.Cursor, table.Click = o.cursor, func(n int) { o.cursor = clamp(n, len(o.results)) }
	return layout.Stack(frame.Around(content, width, height-below), a.framedTable(a.frame(title), table, width, below))
}
