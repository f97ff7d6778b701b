// Package patterns shows a plan's patterns: all of them to the planner, and cycle by cycle to the operator.
package patterns

import (
	"fmt"
	"strconv"

	"strings"

	"charm.land/lipgloss/v2"

	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// planScreen shows the selected plan: its patterns, ordered against made, and what it takes from the rack.
type planScreen struct {
	*env.Env
	tab     tab
	pattern int
	item    int
	cuts    kit.Pager
	rack    kit.Pager
}

type tab int

const (
	patternsTab tab = iota
	madeTab
	stockTab // only for an order with several stocks or with offcuts
)

// tabTitles returns the titles of the tabs that the job has.
func (s *planScreen) tabTitles() []string {
	if in := s.Desk.Job().Instance(); len(in.Stocks) > 0 || in.MinOffcut.Length > 0 {
		return []string{"Patterns", "Made", "Stock"}
	}
	return []string{"Patterns", "Ordered and made"}
}

// Show pins the selection first, so that it no longer follows the knee of a front that is still moving.
func Show(e *env.Env) {
	e.Desk.Job().Pin()
	e.Push(&planScreen{Env: e})
}

func (s *planScreen) Actions() []kit.Action {
	thing, next := [...]string{"pattern", "part", "line"}[s.tab], (s.tab+1)%tab(len(s.tabTitles()))
	return []kit.Action{
		{Key: keys.UpDown, Brief: thing, About: "previous or next " + thing, Move: s.move},
		{Key: keys.LeftRight, About: "previous or next " + thing, Move: s.move},
		{Key: keys.Page, About: kit.Either(s.tab == patternsTab, "scroll the cuts", "ten at a time"), Move: s.page},
		{Key: keys.Ends, About: "first or last", Move: func(direction int) { s.move(direction * kit.AllRows) }},
		{Key: keys.Tab, Brief: [...]string{"patterns", "made", "stock"}[next], About: "the next tab", Do: func() { s.tab = next }},
		s.Back(s),
		s.CutAction(),
		s.ExportAction(),
		{Key: keys.Plan, Brief: "plan", About: "previous or next plan", Move: s.Desk.Job().Step},
		s.CapacityAction(),
		s.SaveAction(),
		s.RestockAction(),
	}
}

func (s *planScreen) move(by int) {
	switch j := s.Desk.Job(); {
	case !j.HasPlan():
	case s.tab == stockTab:
		s.Scroll(by)
	case s.tab == madeTab:
		s.item = kit.Clamp(s.item+by, len(j.Instance().Items))
	default:
		s.turnTo(kit.Clamp(s.current()+by, len(j.Plan().Patterns)))
	}
}

func (s *planScreen) turnTo(pattern int) { s.pattern, s.cuts = pattern, kit.Pager{} }

// current returns the pattern on show. A better plan with fewer patterns may have arrived since it was chosen.
func (s *planScreen) current() int { return kit.Clamp(s.pattern, len(s.Desk.Job().Plan().Patterns)) }

func (s *planScreen) page(direction int) {
	if s.tab != patternsTab {
		s.move(direction * kit.PageRows)
		return
	}
	s.Scroll(direction * kit.PageRows / 2)
}

func (s *planScreen) Hint() string {
	j := s.Desk.Job()
	if !j.HasPlan() {
		return ""
	}
	return s.Look.Dim.Render(s.Summary(s.Width - 2))
}

func (s *planScreen) View(width, height int) layout.Block {
	j := s.Desk.Job()
	if !j.HasPlan() {
		return layout.Text(s.Look.Dim.Render("There is no plan for these settings. Press esc to see why.")).Center(width, height)
	}
	p, body := j.Plan(), s.bars
	switch {
	case s.tab == madeTab:
		body = s.made
	case s.tab == stockTab:
		body = s.stock
	case j.Instance().IsPanel():
		body = s.panels
	}
	return layout.Stack(s.tabs(p, width), body(p, width, height-1))
}

func (s *planScreen) tabs(p plan.Plan, width int) layout.Block {
	look, j := s.Look, s.Desk.Job()
	var tabs layout.Block
	for n, title := range s.tabTitles() {
		text := look.Dim.Render(" " + title + " ")
		if tab(n) == s.tab {
			text = look.Accent.Render("[" + title + "]")
		}
		tabs = layout.Beside(tabs, layout.Text(text+" ").OnClick(func() { s.tab = tab(n) }))
	}
	amount := " " + look.Strong.Render(shop.Amount(j.Instance(), p.Point))
	title := amount + look.Dim.Render(fmt.Sprintf(" · plan %d of %d", j.Selected()+1, len(j.Result().Front)))
	if p.Proven { // its rules matter more than its number
		const least = len("v proven in 2 stages")
		if j.Instance().IsPanel() && lipgloss.Width(title)+least >= width-tabs.Width()-1 {
			title = amount
		}
		title += " " + look.Good.Render(words.Proven(j.Instance(), "proven", width-tabs.Width()-lipgloss.Width(title)-2))
	}
	return layout.Beside(layout.Text(layout.Pad(title, width-tabs.Width())), tabs)
}

// tallHeight is the height from which a panel's drawing leaves room for the list of patterns.
const tallHeight = 30

// panels shows one pattern large, and the list of all where there is room.
func (s *planScreen) panels(p plan.Plan, width, height int) layout.Block {
	views, n := patternViews(s.Kit, s.Desk.Job().Instance(), p), s.current()
	side, cycles := cutsWidth(width), s.cycles(p)
	cyclesHeight := cycles.Height() + layout.FrameHeight
	left := views[n].picture(s.title(p), width-side, height-cyclesHeight)
	below := s.cyclesFrame(p).Around(cycles, width-side, cyclesHeight)
	cuts := s.cutList(views[n], side, height)
	if height >= tallHeight {
		listHeight := height / 4
		left, below = views[n].picture(s.title(p), width-side, height-listHeight), s.list(views, width-side, listHeight)
		cuts = layout.Stack(s.cutList(views[n], side, height-listHeight), s.cyclesFrame(p).Around(cycles, side, listHeight))
	}
	return layout.Beside(layout.Stack(left, below), cuts)
}

// bars shows every pattern on a row of its own, and the details of one beneath.
func (s *planScreen) bars(p plan.Plan, width, height int) layout.Block {
	views := patternViews(s.Kit, s.Desk.Job().Instance(), p)
	view := views[s.current()]
	const mostPercent = 62 // of the height, which leaves a short cut list in the smallest window
	above := min(len(views)+1+layout.FrameHeight, height*mostPercent/100)
	var picture layout.Block
	if height-above >= 2*barPictureHeight {
		picture = view.picture(s.title(p), width, barPictureHeight)
	}
	below := height - above - picture.Height()
	return layout.Stack(s.list(views, width, above), picture, layout.Beside(
		s.cutList(view, width/2, below), s.cyclesFrame(p).Around(s.cycles(p), width-width/2, below)))
}

// barPictureHeight is the outer height of a bar's drawing with two lines of captions.
const barPictureHeight = 4 + layout.FrameHeight

func (s *planScreen) title(p plan.Plan) string {
	return kit.Dotted(fmt.Sprintf("Pattern %d of %d", s.current()+1, len(p.Patterns)), stockName(s.Desk.Job().Instance(), p.Patterns[s.current()]))
}

func (s *planScreen) cutList(v patternView, width, height int) layout.Block {
	return s.cuts.View(s.Kit, v.cutsFrame(), v.cuts(width), "pgdn", width, height)
}

func (s *planScreen) list(views []patternView, width, height int) layout.Block {
	result := s.Desk.Job().Result()
	in, frame := result.Instance, s.Frame("Patterns")
	table := layout.Table{
		Columns: []layout.Column{
			{Title: "no."}, {Title: kit.When(len(in.Stocks) > 0, "stock"), Left: true}, {Title: shop.Objects(in)}, {Title: "cycles"},
		},
		Rows: len(views), Cursor: s.current(), Click: s.turnTo,
	}
	counts := func(n int) []string {
		stock := layout.Clip(views[n].stock(), width/3)
		return []string{strconv.Itoa(n + 1), stock, strconv.Itoa(views[n].Objects), strconv.Itoa(views[n].Cycles)}
	}
	if !in.IsPanel() {
		table.Row, frame.Footer = counts, views[s.current()].legend()
		table.Picture = func(n, width int) string { return views[n].drawing().Row(s.Look, width) }
		return s.FramedTable(frame, table, width, height)
	}
	table.Columns = append(table.Columns,
		layout.Column{Title: "stacks", Left: true}, layout.Column{Title: "waste"}, layout.Column{Title: "each gives", Left: true})
	table.Row = func(n int) []string {
		var gives []string
		for _, yield := range shop.Yields(views[n].Pattern) {
			gives = append(gives, fmt.Sprintf("%d %s", yield.Pieces, s.Look.Part(yield.Item).Render(shop.Letter(yield.Item))))
		}
		stacks := shop.StacksOf(views[n].Pattern, result.Capacity)
		return append(counts(n), stacks.String(), words.Percent(shop.Waste(in, views[n].Pattern)), strings.Join(gives, "  "))
	}
	return s.FramedTable(frame, table, width, height)
}

func (s *planScreen) cyclesFrame(p plan.Plan) layout.Frame {
	pattern := p.Patterns[s.current()]
	return s.Frame(shop.Amount(s.Desk.Job().Instance(), plan.Point{Objects: pattern.Objects, Cycles: pattern.Cycles}))
}

// cycles lists the pattern's cycles: a line for the full stacks, and one for the rest.
func (s *planScreen) cycles(p plan.Plan) layout.Block {
	capacity := s.Desk.Job().Result().Capacity
	first, stacks := shop.FirstCycle(p, s.current()), shop.StacksOf(p.Patterns[s.current()], capacity)
	var names, bars []string
	if stacks.Full > 0 {
		name := kit.Either(stacks.Full == 1, fmt.Sprintf("Cycle %d", first), fmt.Sprintf("Cycles %d–%d", first, first+stacks.Full-1))
		names, bars = append(names, name), append(bars, stackBar(s.Look, stacks.Height, capacity))
	}
	if stacks.Rest > 0 {
		names, bars = append(names, fmt.Sprintf("Cycle %d", first+stacks.Full)), append(bars, stackBar(s.Look, stacks.Rest, capacity))
	}
	const lines = 2 // always, so that the drawing keeps its size from pattern to pattern
	list := layout.Beside(layout.Text(names...), layout.Text(bars...).Indent(2))
	return list.Fit(list.Width(), lines)
}
