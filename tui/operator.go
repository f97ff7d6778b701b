package tui

import (
	"fmt"
	"strconv"

	"charm.land/lipgloss/v2"

	"sawfront/internal/shop"
	"sawfront/tui/internal/layout"
)

// operatorScreen shows one cycle at a time.
type operatorScreen struct {
	*cutting
	app  *app
	cuts pager
}

func newOperator(a *app) *operatorScreen { return &operatorScreen{app: a, cutting: a.job.cutting} }

func (s *operatorScreen) actions() []action {
	a := s.app
	return []action{
		on(keySpace, "next cycle", "", func() { s.goTo(s.cycle + 1) }),
		on(keyBackspace, "previous", "previous cycle", func() { s.goTo(s.cycle - 1) }),
		onEither(keyLeftRight, "", "previous or next cycle", func(by int) { s.goTo(s.cycle + by) }),
		onEither(keyUpDown, "", "scroll the cuts", a.scroll),
		a.saveAction(),
		a.back(s),
		on(keyGoTo, "go to", "go to a cycle", s.askCycle),
		exporting(func() { a.chooseExport(s.result, s.plan) }),
	}
}

func (s *operatorScreen) goTo(cycle int) {
	s.cycle, s.cuts = 1+clamp(cycle-1, s.plan.Cycles+1), pager{}
}

func (s *operatorScreen) askCycle() {
	number := newField("Cycle", "", fmt.Sprintf("1 to %d", s.plan.Cycles))
	s.app.ask("Go to", "", func() error {
		cycle, err := strconv.Atoi(number.text())
		if err != nil || cycle < 1 || cycle > s.plan.Cycles {
			return fmt.Errorf("the plan has cycles 1 to %d", s.plan.Cycles)
		}
		s.goTo(cycle)
		return nil
	}, number)
}

func (s *operatorScreen) hint() string {
	next, ok := shop.CycleAt(s.plan, s.result.Capacity, s.cycle+1)
	if !ok {
		return s.app.look.Dim.Render(when(s.cycle == s.plan.Cycles, "This is the last cycle."))
	}
	return s.app.look.Dim.Render(fmt.Sprintf("Next: %s, %s.",
		shop.Count(next.Stack, shop.Object(s.result.Instance)), either(s.isNew(next), "a new pattern", "the same pattern")))
}

func (s *operatorScreen) isNew(cycle shop.Cycle) bool {
	return cycle.Number == shop.FirstCycle(s.plan, cycle.Pattern)
}

func (s *operatorScreen) view(width, height int) layout.Block {
	a, in := s.app, s.result.Instance
	cycle, ok := shop.CycleAt(s.plan, s.result.Capacity, s.cycle)
	if !ok {
		return layout.Text(a.look.Good.Render("✓ All cut: "+shop.Amount(in, s.plan.Point)+".")).Center(width, height)
	}
	view, heading := a.patternViews(in, s.plan)[cycle.Pattern], s.heading(cycle, width)
	height -= heading.Height()
	title := fmt.Sprintf("Pattern %d · %s", cycle.Pattern+1, either(s.isNew(cycle), "new set-up", "as before"))
	cuts := func(width, height int) layout.Block {
		return s.cuts.view(a, view.cutsFrame(), view.cuts(), "↓", width, height)
	}
	if !in.IsPanel() {
		below := height - barPictureHeight
		yields := a.frame("Off the saw").Around(s.yields(cycle, width-width/2, below-layout.FrameHeight), width-width/2, below)
		return layout.Stack(heading, view.picture(title, width, barPictureHeight), layout.Beside(cuts(width/2, below), yields))
	}
	left := width - cutsWidth(width)
	yields := s.yields(cycle, left, height/6)
	below := yields.Height() + layout.FrameHeight
	return layout.Stack(heading, layout.Beside(
		layout.Stack(view.picture(title, left, height-below), a.frame("Off the saw").Around(yields, left, below)),
		cuts(width-left, height)))
}

func (s *operatorScreen) heading(cycle shop.Cycle, width int) layout.Block {
	a, in := s.app, s.result.Instance
	title := " " + a.look.Accent.Render(fmt.Sprintf("Cycle %d of %d: stack %s", s.cycle, s.plan.Cycles, shop.Count(cycle.Stack, shop.Object(in))))
	cells := width / 5
	progress := a.bar(cells*(s.cycle-1)/s.plan.Cycles, cells, "█", "░") +
		a.look.Dim.Render(fmt.Sprintf(" %d of %d %s cut ", cycle.Before, s.plan.Objects, shop.Objects(in)))
	return layout.Text(layout.Spread(title, layout.FirstFitting(width-lipgloss.Width(title)-1, progress), width))
}

// yields lists the pieces of the whole stack, in as much detail as fits a frame's outer width and some lines.
func (s *operatorScreen) yields(cycle shop.Cycle, width, lines int) layout.Block {
	a, in := s.app, s.result.Instance
	var sized, named, lettered []string
	for _, yield := range shop.Yields(s.plan.Patterns[cycle.Pattern]) {
		item, count := in.Items[yield.Item], a.look.Strong.Render(fmt.Sprintf("%3d", yield.Pieces*cycle.Stack))+" × "
		name := count + a.partName(in, yield.Item)
		sized = append(sized, name+a.look.Dim.Render(" · "+in.FormatSize(item.Length, item.Width)))
		named, lettered = append(named, name), append(lettered, count+a.look.Part(yield.Item).Render(shop.Letter(yield.Item)))
	}
	var list layout.Block
	for _, cells := range [][]string{sized, named, lettered} {
		if list = layout.Columns(cells, lines); list.Width() <= width-layout.FrameWidth {
			return list
		}
	}
	for ; list.Width() > width-layout.FrameWidth && lines < len(lettered); lines++ {
		list = layout.Columns(lettered, lines+1)
	}
	return list
}
