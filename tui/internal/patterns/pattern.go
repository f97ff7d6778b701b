package patterns

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"charm.land/lipgloss/v2"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/drawing"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/theme"
	"sawfront/tui/internal/words"
)

// A patternView draws one pattern, for the planner and the operator alike.
type patternView struct {
	plan.Pattern
	*kit.Kit
	in     instances.Instance
	spares []int // for each piece, the copies that are surplus
}

// patternViews returns a view of each of a plan's patterns.
func patternViews(k *kit.Kit, in instances.Instance, p plan.Plan) []patternView {
	views := make([]patternView, len(p.Patterns))
	for n, spares := range shop.Spares(in, p) {
		views[n] = patternView{Pattern: p.Patterns[n], Kit: k, in: in, spares: spares}
	}
	return views
}

func (v patternView) drawing() drawing.Drawing {
	return drawing.Of(v.in, v.Pattern, v.spares)
}

// stock names the pattern's stock, where there is a choice.
func (v patternView) stock() string { return stockName(v.in, v.Pattern) }

func stockName(in instances.Instance, p plan.Pattern) string {
	return kit.When(len(in.Stocks) > 0, shop.StockName(in, shop.StockOf(in, p)))
}

// legend explains the marks that the drawing has.
func (v patternView) legend() string {
	turned := slices.ContainsFunc(v.Pieces, func(piece plan.Piece) bool { return shop.Turned(v.in, piece) })
	return v.Look.Dim.Render(kit.Dotted(drawing.Hatch+" waste "+words.Percent(shop.Waste(v.in, v.Pattern)),
		kit.When(v.drawing().HasOffcuts(), drawing.Dots+drawing.Dots+" offcut"), kit.When(v.drawing().HasBands(), drawing.Band+" band"),
		kit.When(turned, drawing.TurnedMark+" turned"), kit.When(slices.Max(v.spares) > 0, drawing.SurplusMark+" surplus")))
}

// picture returns the drawing in a frame of the given outer size.
func (v patternView) picture(title string, width, height int) layout.Block {
	frame, innerWidth, innerHeight := v.Frame(title), width-layout.FrameWidth, height-layout.FrameHeight
	frame.Footer = v.legend()
	return frame.Around(v.drawing().Outlined(v.Look, innerWidth, innerHeight).Center(innerWidth, innerHeight), width, height)
}

// cuts lists the cuts in order, for a frame of the given outer width. Where a line is too long, its note is brief and
// then moves out of its column, so that only a part's name is ever cut off.
func (v patternView) cuts(width int) layout.Block {
	cuts, widest := shop.Cuts(v.in, v.Pattern), 0
	lines := make([]string, len(cuts))
	for n, cut := range cuts {
		lines[n] = strings.Repeat(" ", cut.Depth) + string(cut.Action) + " " + v.Look.Strong.Render(cut.Measure(v.in))
		widest = max(widest, lipgloss.Width(lines[n]))
	}
	for n, cut := range cuts {
		note, brief := v.notes(cut)
		if cut.Action == shop.Keep { // its note holds its size
			lines[n] += note
			continue
		}
		padded, tight := layout.Pad(lines[n], widest+1), lines[n]+" "+brief
		lines[n] = cmp.Or(layout.FirstFitting(width-layout.FrameWidth, padded+note, padded+brief, tight), padded+brief)
	}
	return layout.Text(lines...)
}

// notes returns a cut's note in full and in brief. In brief, a turned part has the drawing's mark on its letter.
func (v patternView) notes(cut shop.Cut) (note, brief string) {
	if !cut.NamesPart() {
		return v.Look.Dim.Render(cut.Note), v.Look.Dim.Render(cmp.Or(cut.Brief, cut.Note))
	}
	letter, style := shop.Letter(cut.Item), v.Look.Part(cut.Item)
	label := strings.TrimPrefix(shop.Part(v.in, cut.Item), letter)
	note = style.Render(letter) + strings.TrimPrefix(cut.Note, letter)
	return note, cmp.Or(cut.Brief, style.Render(letter+kit.When(cut.Turned, drawing.TurnedMark))+label)
}

// cutsFrame returns the border of the cut list.
func (v patternView) cutsFrame() layout.Frame {
	return v.Frame("Cuts" + words.InUnit(v.in))
}

// cutsWidth returns the outer width of the cut list beside a panel's drawing.
func cutsWidth(screenWidth int) int {
	const percent, least, most = 32, 36, 52 // from a cut with a short name to one with a long name
	return min(max(screenWidth*percent/100, least), most)
}

// stackBar draws a stack against the saw's capacity: "▇▇····  2 of 6".
func stackBar(look *theme.Theme, stack, capacity int) string {
	const mostCells = 12
	cells := min(capacity, mostCells)
	return bar(look, (stack*cells+capacity-1)/capacity, cells, "▇", "·") + fmt.Sprintf(" %d of %d", stack, capacity)
}

func bar(look *theme.Theme, filled, cells int, full, empty string) string {
	return look.Series(0).Render(strings.Repeat(full, filled)) + look.Rule.Render(strings.Repeat(empty, cells-filled))
}
