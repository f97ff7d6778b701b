package tui

import (
	"fmt"
	"slices"
	"strings"

	"charm.land/lipgloss/v2"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/drawing"
	"sawfront/tui/internal/layout"
)

// A patternView draws one pattern, for the planner and the operator alike.
type patternView struct {
	plan.Pattern
	app    *app
	in     instances.Instance
	spares []int // for each piece, the copies that are surplus
}

// patternViews returns a view of each of a plan's patterns.
func (a *app) patternViews(in instances.Instance, p plan.Plan) []patternView {
	views := make([]patternView, len(p.Patterns))
	for n, spares := range shop.Spares(in, p) {
		views[n] = patternView{Pattern: p.Patterns[n], app: a, in: in, spares: spares}
	}
	return views
}

func (v patternView) drawing() drawing.Drawing {
	return drawing.Of(v.in, v.Pattern, v.spares)
}

// legend explains the marks that the drawing has.
func (v patternView) legend() string {
	turned := slices.ContainsFunc(v.Pieces, func(piece plan.Piece) bool { return shop.Turned(v.in, piece) })
	return v.app.look.Dim.Render(dotted(drawing.Hatch+" waste "+percent(shop.Waste(v.in, v.Pattern)),
		when(v.drawing().HasOffcuts(), drawing.Dots+" offcut"), when(turned, drawing.TurnedMark+" turned"), when(slices.Max(v.spares) > 0, drawing.SurplusMark+" surplus")))
}

// picture returns the drawing in a frame of the given outer size.
func (v patternView) picture(title string, width, height int) layout.Block {
	frame, innerWidth, innerHeight := v.app.frame(title), width-layout.FrameWidth, height-layout.FrameHeight
	frame.Footer = v.legend()
	return frame.Around(v.drawing().Outlined(v.app.look, innerWidth, innerHeight).Center(innerWidth, innerHeight), width, height)
}

// cuts lists the cuts in order. Sizes come before names, which are the first to be cut off in a narrow panel.
func (v patternView) cuts() layout.Block {
	look, cuts, widest := v.app.look, shop.Cuts(v.in, v.Pattern), 0
	lines := make([]string, len(cuts))
	for n, cut := range cuts {
		lines[n] = strings.Repeat(" ", cut.Depth()) + string(cut.Action) + " " + look.Strong.Render(cut.Measure(v.in))
		widest = max(widest, lipgloss.Width(lines[n]))
	}
	for n, cut := range cuts {
		note := look.Dim.Render(cut.Note)
		if letter := shop.Letter(cut.Item); cut.NamesPart() {
			note = look.Part(cut.Item).Render(letter) + strings.TrimPrefix(cut.Note, letter)
		}
		lines[n] = layout.Pad(lines[n], widest+1) + note
	}
	return layout.Text(lines...)
}

// cutsFrame returns the border of the cut list.
func (v patternView) cutsFrame() layout.Frame {
	return v.app.frame("Cuts" + inUnit(v.in))
}

// cutsWidth returns the outer width of the cut list beside a panel's drawing.
func cutsWidth(screenWidth int) int { return min(max(screenWidth*32/100, 36), 52) }

// stackBar draws a stack against the saw's capacity: "▇▇····  2 of 6".
func (a *app) stackBar(stack, capacity int) string {
	const mostCells = 12
	cells := min(capacity, mostCells)
	return a.bar((stack*cells+capacity-1)/capacity, cells, "▇", "·") + fmt.Sprintf(" %d of %d", stack, capacity)
}

func (a *app) bar(filled, cells int, full, empty string) string {
	return a.look.Series(0).Render(strings.Repeat(full, filled)) + a.look.Rule.Render(strings.Repeat(empty, cells-filled))
}

// partName returns an item's letter, in its colour, and its label.
func (a *app) partName(in instances.Instance, item int) string {
	return a.look.Part(item).Render(shop.Letter(item)) + strings.TrimPrefix(shop.Part(in, item), shop.Letter(item))
}
