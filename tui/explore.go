package tui

import (
	"cmp"
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"

	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/layout"
)

// exploreScreen is the home screen: the settings, the front as a chart, and its plans as a table.
type exploreScreen struct {
	app      *app
	settings settingsPanel
}

func newExplore(a *app) *exploreScreen {
	return &exploreScreen{app: a, settings: settingsPanel{app: a}}
}

func (e *exploreScreen) actions() []action {
	a, j := e.app, e.app.job
	toggle := func() { e.settings.focused = !e.settings.focused }
	if e.settings.focused {
		return slices.Concat(e.settings.actions(), []action{
			on(keyTab, "plans", "back to the plans", toggle),
			on(keyBack, "", "back to the plans", toggle),
		}, e.commands())
	}
	enter := on(keyEnter, "patterns", "patterns and cycles", a.showPlan).unless(when(len(j.result.Front) == 0, j.unready()))
	if j.lacking() != "" && len(j.instance.Items) > 0 {
		enter = on(keyEnter, "stock and saw", "give the stock and the saw", func() { a.askMissing(nil) })
	}
	return slices.Concat([]action{
		onEither(keyLeftRight, "plan", "fewer cycles, less material", j.step),
		enter,
		on(keyTab, "settings", "change the settings", toggle),
	}, helpOnly(moves("plan", j.step)), e.commands())
}

// commands are the actions that work wherever the focus is.
func (e *exploreScreen) commands() []action {
	a, j := e.app, e.app.job
	proven := when(j.ready() && j.result.Complete(), "The front is proven already: no search can improve it.")
	solving := on(keySpace, "improve", "stop, or search for longer", a.improve).unless(j.unsolvable())
	if j.run != nil {
		solving = on(keySpace, "stop", solving.about, j.run.stop)
	} else if proven != "" {
		solving.brief, solving.refusal = "", proven
	}
	return []action{
		on(keyMaterial, when(len(a.order.jobs) > 1, "material"), "another material", a.chooseMaterial).
			unless(when(len(a.order.jobs) == 1, "This order has one material.")),
		a.capacityAction(),
		on(keyWhatIf, "what-if", "compare saw capacities", a.showWhatIf).unless(j.unsolvable()),
		a.operatorAction(),
		a.exportAction(),
		on(keyOpen, "open", "open a file or an example", func() { a.push(newOpen(a)) }),
		solving,
		a.saveAction(),
		on(keyParts, "parts", "see and change the parts", func() { a.push(&partsScreen{app: a}) }),
		on(keyNew, "", "type a new order", a.askNewOrder),
		on(keyNotes, when(len(a.order.notes) > 0, "notes"), "how the file was read", a.showNotes).
			unless(when(len(a.order.notes) == 0, "There is nothing to note about how this order was read.")),
		onEither(keyZoom, "zoom", "zoom the chart in or out", j.zoomBy),
		on(keyPrices, "", "prices, the cheapest plan", a.askPrices),
		on(keyProve, "prove", "prove the front with HiGHS", a.prove).unless(cmp.Or(j.unready(), proven)),
		on(keyCompare, "", "compare LEC, FPA and AWT", a.showComparison).unless(j.unsolvable()),
	}
}

func (e *exploreScreen) typed(msg tea.Msg) {
	if e.settings.focused {
		e.settings.typed(msg)
	}
}

func (e *exploreScreen) hint() string {
	j, look := e.app.job, e.app.look
	in, front := j.result.Instance, j.result.Front
	choice, priced := j.prices.Cheapest(front)
	switch {
	case e.settings.focused:
		s, _ := e.settings.current()
		return s.about
	case e.app.order.warning() != "":
		return look.Bad.Render("! Check (r): " + e.app.order.warning())
	case !j.ready():
		return ""
	case j.cutting != nil && j.cutting.started():
		return look.Accent.Render("At the saw: ") + j.cutting.summary() + "."
	case len(front) == 1 && j.result.Complete():
		return look.Good.Render("Nothing has to be traded: one plan has the fewest " + shop.Objects(in) + " and the fewest cycles.")
	case len(front) == 1 && j.run == nil:
		return look.Dim.Render("One plan so far. The front is not proven, and a longer search may find others.")
	case priced:
		return look.Good.Render("Cheapest: ") + shop.Amount(in, front[choice.Index].Point) + ", " + choice.Range() + "."
	case len(front) > 1:
		return look.Dim.Render("From end to end, " + shop.Step(in, front[0].Point, front[len(front)-1].Point) + ".")
	}
	return ""
}

// splitHeight shares a screen between a chart and the table beneath it.
func splitHeight(height int) (above, below int) {
	below = max(8, height*36/100)
	return height - below, below
}

func (e *exploreScreen) view(width, height int) layout.Block {
	above, below := splitHeight(height)
	return layout.Stack(
		layout.Beside(e.settings.view(above), e.chart(width-settingsWidth, above)),
		e.points(width, below))
}

func (e *exploreScreen) chart(width, height int) layout.Block {
	a, j := e.app, e.app.job
	frame := a.frame(chartTitle(j.instance))
	innerWidth, innerHeight := width-layout.FrameWidth, height-layout.FrameHeight
	trouble := a.trouble(j.failure, innerWidth)
	if len(j.result.Front) == 0 {
		if j.failure == nil || j.lacking() != "" {
			advice := cmp.Or(j.lacking(), "No plan yet."+when(j.run == nil, " Press space to search."))
			trouble = layout.Text(when(a.top() == e, advice))
		}
		return frame.Around(trouble.Center(innerWidth, innerHeight), width, height)
	}
	all := j.result.Front.Points()
	from, to := layout.Window(len(all), j.selected(), j.zoomed())
	plot := chart.Chart{
		Series: [][]plan.Point{all[from:to]}, Bounds: j.result.Bounds, Selected: j.plan().Point, Zoomed: to-from < len(all),
		Click: func(_, point int) { e.pick(from + point) },
	}
	frame.Note = when(plot.Zoomed, a.look.Accent.Render(fmt.Sprintf("zoom %d–%d/%d", from+1, to, len(all))))
	frame.Footer = e.legend(innerWidth)
	content := layout.Stack(trouble, plot.View(a.look, innerWidth, innerHeight-trouble.Height()))
	return frame.Around(content, width, height)
}

// legend explains the chart's marks, after the subproblem in hand. Where both do not fit, the latter wins.
func (e *exploreScreen) legend(width int) string {
	j, look := e.app.job, e.app.look
	legend := chart.Mark(look, 0) + look.Dim.Render(" plan  ") + look.Accent.Render(chart.SelectedMark) +
		look.Dim.Render(" selected"+when(len(j.result.Bounds) > 0, "  "+chart.BoundMark+" no plan lies below"))
	if j.run == nil || j.status == "" {
		return legend
	}
	status := layout.Clip(shop.Safe(j.status), width)
	return layout.FirstFitting(width, status+"   "+legend, status)
}

func (e *exploreScreen) pick(index int) {
	e.settings.focused = false
	e.app.job.pick(index)
}
