package patterns

import (
	"fmt"
	"strconv"

	"charm.land/lipgloss/v2"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// operatorScreen shows one cycle at a time.
type operatorScreen struct {
	*env.Env
	*desk.Cutting
	cuts kit.Pager
}

// ShowOperator shows the plan at the saw. The job on show must have one.
func ShowOperator(e *env.Env) { e.Push(&operatorScreen{Env: e, Cutting: e.Desk.Job().Cutting()}) }

// Subject implements env.Subject.
func (s *operatorScreen) Subject() instances.Instance { return s.Instance }

func (s *operatorScreen) Actions() []kit.Action {
	export := s.ExportAction()
	export.Do, export.Refusal = func() { s.Go.Export(s.Instance, s.Plan) }, ""
	restock := s.RestockAction()
	restock.Brief = kit.When(s.Cycle() > s.Plan.Cycles, restock.Brief)
	return []kit.Action{
		restock,
		{Key: keys.Space, Brief: "next cycle", Do: func() { s.goTo(s.Cycle() + 1) }},
		{Key: keys.Backspace, Brief: "previous", About: "previous cycle", Do: func() { s.goTo(s.Cycle() - 1) }},
		{Key: keys.LeftRight, About: "previous or next cycle", Move: func(by int) { s.goTo(s.Cycle() + by) }},
		{Key: keys.UpDown, About: "scroll the cuts", Move: s.Scroll},
		s.SaveAction(),
		s.Back(s),
		{Key: keys.GoTo, Brief: "go to", About: "go to a cycle", Do: s.askCycle},
		export,
	}
}

func (s *operatorScreen) goTo(cycle int) {
	s.GoTo(cycle)
	s.cuts = kit.Pager{}
}

func (s *operatorScreen) askCycle() {
	number := kit.NewField("Cycle", "", fmt.Sprintf("1 to %d", s.Plan.Cycles))
	s.Ask("Go to", "", func() error {
		cycle, err := strconv.Atoi(number.Text())
		if err != nil || cycle < 1 || cycle > s.Plan.Cycles {
			return fmt.Errorf("the plan has cycles 1 to %d", s.Plan.Cycles)
		}
		s.goTo(cycle)
		return nil
	}, number)
}

func (s *operatorScreen) Hint() string {
	next, ok := shop.CycleAt(s.Plan, s.Instance.StackLimit(), s.Cycle()+1)
	if !ok {
		return s.Look.Dim.Render(kit.When(s.Cycle() == s.Plan.Cycles, "This is the last cycle."))
	}
	return s.Look.Dim.Render(fmt.Sprintf("Next: %s, %s.",
		s.stack(next), kit.Either(s.isNew(next), "a new pattern", "the same pattern")))
}

// stack says what to load for a cycle: "4 panels", or "4 panels of Large, 2800 × 2070".
func (s *operatorScreen) stack(cycle shop.Cycle) string {
	stock := stockName(s.Instance, s.Plan.Patterns[cycle.Pattern])
	return shop.Count(cycle.Stack, shop.Object(s.Instance)) + kit.When(stock != "", " of "+stock)
}

func (s *operatorScreen) isNew(cycle shop.Cycle) bool {
	return cycle.Number == shop.FirstCycle(s.Plan, cycle.Pattern)
}

func (s *operatorScreen) View(width, height int) layout.Block {
	in := s.Instance
	cycle, ok := shop.CycleAt(s.Plan, s.Instance.StackLimit(), s.Cycle())
	if !ok {
		return layout.Text(s.Look.Good.Render("✓ All cut: "+shop.Amount(in, s.Plan.Point)+".")).Center(width, height)
	}
	view, heading := patternViews(s.Kit, in, s.Plan)[cycle.Pattern], s.heading(cycle, width)
	height -= heading.Height()
	title := fmt.Sprintf("Pattern %d · %s", cycle.Pattern+1, kit.Either(s.isNew(cycle), "new set-up", "as before"))
	cuts := func(width, height int) layout.Block {
		return s.cuts.View(s.Kit, view.cutsFrame(), view.cuts(width), "↓", width, height)
	}
	if !in.IsPanel() {
		below := height - barPictureHeight
		yields := s.Frame("Off the saw").Around(s.yields(cycle, width-width/2, below-layout.FrameHeight), width-width/2, below)
		return layout.Stack(heading, view.picture(title, width, barPictureHeight), layout.Beside(cuts(width/2, below), yields))
	}
	left := width - cutsWidth(width)
	yields := s.yields(cycle, left, height/6)
	below := yields.Height() + layout.FrameHeight
	return layout.Stack(heading, layout.Beside(
		layout.Stack(view.picture(title, left, height-below), s.Frame("Off the saw").Around(yields, left, below)),
		cuts(width-left, height)))
}

func (s *operatorScreen) heading(cycle shop.Cycle, width int) layout.Block {
	in := s.Instance
	title := " " + s.Look.Accent.Render(fmt.Sprintf("Cycle %d of %d: stack %s", s.Cycle(), s.Plan.Cycles, s.stack(cycle)))
	cells := width / 5
	done := s.Look.Dim.Render(fmt.Sprintf(" %d of %d %s cut ", cycle.Before, s.Plan.Objects, shop.Objects(in)))
	progress := bar(s.Look, cells*(s.Cycle()-1)/s.Plan.Cycles, cells, "█", "░") + done
	line := layout.Text(layout.Spread(title, layout.FirstFitting(width-lipgloss.Width(title)-1, progress, done), width))
	changed := s.Desk.Job().ChangedSinceCutting()
	if len(changed) == 0 {
		return line
	}
	const stays = "This plan is cut as it was begun."
	warning := layout.FirstFitting(width, " ! Settings have changed: "+shop.And(changed)+". "+stays, " ! Settings have changed. "+stays)
	return layout.Stack(line, layout.Text(s.Look.Bad.Render(warning)))
}

// yields lists the pieces and offcuts of the whole stack, in as much detail as fits a frame's outer width and some lines.
func (s *operatorScreen) yields(cycle shop.Cycle, width, lines int) layout.Block {
	in := s.Instance
	var sized, named, lettered []string
	stack := s.Plan.Patterns[cycle.Pattern]
	stack.Objects = cycle.Stack
	for _, yield := range shop.Yields(stack) {
		item, count := in.Items[yield.Item], s.Look.Strong.Render(fmt.Sprintf("%3d", yield.Pieces*cycle.Stack))+" × "
		name := count + words.PartName(s.Look, in, yield.Item)
		sized = append(sized, name+s.Look.Dim.Render(" · "+in.FormatSize(item.Length, item.Width)))
		named, lettered = append(named, name), append(lettered, count+s.Look.Part(yield.Item).Render(shop.Letter(yield.Item)))
	}
	for _, kept := range shop.Offcuts(in, plan.Plan{Patterns: []plan.Pattern{stack}}) {
		count := s.Look.Strong.Render(fmt.Sprintf("%3d", kept.Count)) + " × " + s.Look.Good.Render("offcut")
		full := count + s.Look.Dim.Render(" "+in.FormatSize(kept.Length, kept.Width))
		sized, named, lettered = append(sized, full), append(named, full), append(lettered, count)
	}
	var list layout.Block
	for _, cells := range [][]string{sized, named, lettered} {
		list = layout.Columns(cells, lines)
		if list.Width() <= width-layout.FrameWidth {
			return list
		}
	}
	for ; list.Width() > width-layout.FrameWidth && lines < len(lettered); lines++ {
		list = layout.Columns(lettered, lines+1)
	}
	return list
}
