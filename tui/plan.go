package tui

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/layout"
)

// planScreen shows the selected plan: its patterns on one tab, and ordered against made on the other.
type planScreen struct {
	app     *app
	onMade  bool
	pattern int
	item    int
	cuts    pager
}

// showPlan pins the selection first, so that it no longer follows the knee of a front that is still moving.
func (a *app) showPlan() {
	a.job.step(0)
	a.push(&planScreen{app: a})
}

func (s *planScreen) actions() []action {
	a := s.app
	thing := either(s.onMade, "part", "pattern")
	return []action{
		onEither(keyUpDown, thing, "previous or next "+thing, s.move),
		onEither(keyLeftRight, "", "previous or next "+thing, s.move),
		onEither(keyPage, "", either(s.onMade, "ten at a time", "scroll the cuts"), s.page),
		onEither(keyEnds, "", "first or last", func(direction int) { s.move(direction * allRows) }),
		on(keyTab, either(s.onMade, "patterns", "made"), "patterns, or pieces made", func() { s.onMade = !s.onMade }),
		a.back(s),
		a.operatorAction(),
		a.exportAction(),
		onEither(keyPlan, "plan", "previous or next plan", a.job.step),
		a.capacityAction(),
		a.saveAction(),
	}
}

func (s *planScreen) move(by int) {
	switch j := s.app.job; {
	case len(j.result.Front) == 0:
	case s.onMade:
		s.item = clamp(s.item+by, len(j.result.Instance.Items))
	default:
		s.turnTo(clamp(s.current()+by, len(j.plan().Patterns)))
	}
}

func (s *planScreen) turnTo(pattern int) { s.pattern, s.cuts = pattern, pager{} }

// current returns the pattern on show. A better plan with fewer patterns may have arrived since it was chosen.
func (s *planScreen) current() int { return clamp(s.pattern, len(s.app.job.plan().Patterns)) }

func (s *planScreen) page(direction int) {
	if s.onMade {
		s.move(direction * pageRows)
		return
	}
	s.app.scroll(direction * pageRows / 2)
}

func (s *planScreen) hint() string {
	j := s.app.job
	if len(j.result.Front) == 0 {
		return ""
	}
	return s.app.look.Dim.Render(s.app.planFigures(j.result, j.plan(), s.app.width-2))
}

func (s *planScreen) view(width, height int) layout.Block {
	a, j := s.app, s.app.job
	if len(j.result.Front) == 0 {
		return layout.Text(a.look.Dim.Render("There is no plan for these settings. Press esc to see why.")).Center(width, height)
	}
	p, body := j.plan(), s.bars
	if s.onMade {
		body = s.made
	} else if j.result.Instance.IsPanel() {
		body = s.panels
	}
	return layout.Stack(s.tabs(p, width), body(p, width, height-1))
}

func (s *planScreen) tabs(p plan.Plan, width int) layout.Block {
	look, j := s.app.look, s.app.job
	tab := func(title string, made bool) layout.Block {
		text := look.Dim.Render(" " + title + " ")
		if made == s.onMade {
			text = look.Accent.Render("[" + title + "]")
		}
		return layout.Text(text + " ").OnClick(func() { s.onMade = made })
	}
	tabs := layout.Beside(tab("Patterns", false), tab("Ordered and made", true))
	title := " " + look.Strong.Render(shop.Amount(j.result.Instance, p.Point)) +
		look.Dim.Render(fmt.Sprintf(" · plan %d of %d", j.selected()+1, len(j.result.Front))) + when(p.Proven, look.Good.Render(" ✓ proven"))
	return layout.Beside(layout.Text(layout.Pad(title, width-tabs.Width())), tabs)
}

// tallHeight is the height from which a panel's drawing leaves room for the list of patterns.
const tallHeight = 30

// panels shows one pattern large, and the list of all where there is room.
func (s *planScreen) panels(p plan.Plan, width, height int) layout.Block {
	views, n := s.app.patternViews(s.app.job.result.Instance, p), s.current()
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
	views := s.app.patternViews(s.app.job.result.Instance, p)
	view := views[s.current()]
	above := min(len(views)+1+layout.FrameHeight, height*62/100)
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
	return fmt.Sprintf("Pattern %d of %d", s.current()+1, len(p.Patterns))
}

func (s *planScreen) cutList(v patternView, width, height int) layout.Block {
	return s.cuts.view(s.app, v.cutsFrame(), v.cuts(), "pgdn", width, height)
}

func (s *planScreen) list(views []patternView, width, height int) layout.Block {
	a, result := s.app, s.app.job.result
	in, frame := result.Instance, a.frame("Patterns")
	table := layout.Table{
		Columns: []layout.Column{{Title: "no."}, {Title: shop.Objects(in)}, {Title: "cycles"}},
		Rows:    len(views), Cursor: s.current(), Click: s.turnTo,
	}
	counts := func(n int) []string {
		return []string{strconv.Itoa(n + 1), strconv.Itoa(views[n].Objects), strconv.Itoa(views[n].Cycles)}
	}
	if !in.IsPanel() {
		table.Row, frame.Footer = counts, views[s.current()].legend()
		table.Picture = func(n, width int) string { return views[n].drawing().Row(a.look, width) }
		return a.framedTable(frame, table, width, height)
	}
	table.Columns = append(table.Columns,
		layout.Column{Title: "stacks", Left: true}, layout.Column{Title: "waste"}, layout.Column{Title: "each gives", Left: true})
	table.Row = func(n int) []string {
		var gives []string
		for _, yield := range shop.Yields(views[n].Pattern) {
			gives = append(gives, fmt.Sprintf("%d %s", yield.Pieces, a.look.Part(yield.Item).Render(shop.Letter(yield.Item))))
		}
		stacks := shop.StacksOf(views[n].Pattern, result.Capacity)
		return append(counts(n), stacks.String(), percent(shop.Waste(in, views[n].Pattern)), strings.Join(gives, "  "))
	}
	return a.framedTable(frame, table, width, height)
}

func (s *planScreen) cyclesFrame(p plan.Plan) layout.Frame {
	pattern := p.Patterns[s.current()]
	return s.app.frame(shop.Amount(s.app.job.result.Instance, plan.Point{Objects: pattern.Objects, Cycles: pattern.Cycles}))
}

// cycles lists the pattern's cycles: a line for the full stacks, and one for the rest.
func (s *planScreen) cycles(p plan.Plan) layout.Block {
	capacity := s.app.job.result.Capacity
	first, stacks := shop.FirstCycle(p, s.current()), shop.StacksOf(p.Patterns[s.current()], capacity)
	var names, bars []string
	if stacks.Full > 0 {
		name := either(stacks.Full == 1, fmt.Sprintf("Cycle %d", first), fmt.Sprintf("Cycles %d–%d", first, first+stacks.Full-1))
		names, bars = append(names, name), append(bars, s.app.stackBar(stacks.Height, capacity))
	}
	if stacks.Rest > 0 {
		names, bars = append(names, fmt.Sprintf("Cycle %d", first+stacks.Full)), append(bars, s.app.stackBar(stacks.Rest, capacity))
	}
	const lines = 2 // always, so that the drawing keeps its size from pattern to pattern
	list := layout.Beside(layout.Text(names...), layout.Text(bars...).Indent(2))
	return list.Fit(list.Width(), lines)
}

func (s *planScreen) made(p plan.Plan, width, height int) layout.Block {
	a, in := s.app, s.app.job.result.Instance
	made, frame := p.Made(in), a.frame("Ordered and made")
	frame.Footer = a.look.Dim.Render(orderSize(in) + " ordered")
	return a.framedTable(frame, layout.Table{
		Columns: []layout.Column{
			{Title: "part", Left: true}, {Title: "size"}, {Title: "ordered"}, {Title: "made"}, {Title: "surplus"},
			{Title: "in patterns", Left: true},
		},
		Rows: len(in.Items), Cursor: s.item, Click: func(n int) { s.item = n },
		Row: func(n int) []string {
			item := in.Items[n]
			return []string{
				a.partName(in, n), in.FormatSize(item.Length, item.Width), strconv.Itoa(item.Demand), strconv.Itoa(made[n]),
				when(made[n] > item.Demand, a.look.Accent.Render(fmt.Sprintf("+%d", made[n]-item.Demand))), patternsWith(p, n),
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
