package patterns

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

func (s *planScreen) made(p plan.Plan, width, height int) layout.Block {
	in := s.Desk.Job().Instance()
	made, frame := p.Made(in), s.Frame("Ordered and made")
	frame.Footer = s.Look.Dim.Render(words.OrderSize(in) + " ordered")
	return s.FramedTable(frame, layout.Table{
		Columns: []layout.Column{
			{Title: "part", Left: true}, {Title: "size"}, {Title: "ordered"}, {Title: "made"}, {Title: "surplus"},
			{Title: "in patterns", Left: true},
		},
		Rows: len(in.Items), Cursor: s.item, Click: func(n int) { s.item = n },
		Row: func(n int) []string {
			item := in.Items[n]
			return []string{
				words.PartName(s.Look, in, n), in.FormatSize(item.Length, item.Width), strconv.Itoa(item.Demand), strconv.Itoa(made[n]),
				kit.When(made[n] > item.Demand, s.Look.Accent.Render(fmt.Sprintf("+%d", made[n]-item.Demand))), patternsWith(p, n),
			}
		},
	}, width, height)
}

// patternsWith returns the numbers of the patterns that cut an item.
func patternsWith(p plan.Plan, item int) string {
	var numbers []string
	for n, pattern := range p.Patterns {
		if slices.ContainsFunc(pattern.Pieces, func(piece plan.Piece) bool { return piece.Item == item }) {
			numbers = append(numbers, strconv.Itoa(n+1))
		}
	}
	return strings.Join(numbers, " ")
}

// stock lists what to fetch or buy, and what to put back.
func (s *planScreen) stock(p plan.Plan, width, height int) layout.Block {
	in := s.Desk.Job().Instance()
	measure, takes, kept := shop.MeasureOf(in), shop.Takes(in, p), shop.Offcuts(in, p)
	fetch := layout.Table{
		Columns: []layout.Column{
			{Title: "fetch or buy", Left: true}, {Title: shop.Objects(in)}, {Title: "on hand"}, {Title: kit.When(!measure.Counts(), "material")},
		},
		Rows: len(takes), Cursor: -1,
		Row: func(n int) []string {
			take := takes[n]
			return []string{
				shop.StockName(in, take.Stock), strconv.Itoa(take.Objects), words.OnHand(take.Stock),
				kit.When(!measure.Counts(), measure.Figure(take.Material().Times(take.Objects))),
			}
		},
	}.View(s.Look, width-layout.FrameWidth, len(takes)+1)
	keep := layout.Table{
		Columns: []layout.Column{{Title: "offcuts to keep", Left: true}, {Title: "count"}},
		Rows:    len(kept), Cursor: -1,
		Row: func(n int) []string {
			return []string{in.FormatSize(kept[n].Length, kept[n].Width), strconv.Itoa(kept[n].Count)}
		},
	}.View(s.Look, width-layout.FrameWidth, len(kept)+1)
	if len(kept) == 0 {
		keep = layout.Text(s.Look.Dim.Render("  " + kit.Either(in.MinOffcut.Length > 0,
			"No leftover is as large as "+words.Sized(in, in.MinOffcut.Length, in.MinOffcut.Width)+".", "To keep leftovers, give the Least offcut setting.")))
	}
	return s.rack.View(s.Kit, s.Frame("Stock"+words.InUnit(in)), layout.Stack(fetch, layout.Text(""), keep), "↓", width, height)
}
