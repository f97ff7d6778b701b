package tui

import (
	"fmt"
	"slices"
	"time"

	"charm.land/lipgloss/v2"

	"sawfront/internal/shop"
	"sawfront/tui/internal/layout"
)

const (
	leastWidth  = 80
	leastHeight = 24
	chromeLines = 3 // header, hint and footer
	noticeLines = 3 // the most that a notice takes from the screen
)

// compose lays out the whole terminal: header, screen, dialog, notice and footer.
func (a *app) compose() layout.Block {
	if a.width < leastWidth || a.height < leastHeight {
		text := fmt.Sprintf("Sawfront needs %d × %d characters, and this window has %d × %d. Enlarge it to go on.",
			leastWidth, leastHeight, a.width, a.height)
		return layout.Paragraph(text, min(a.width, leastWidth/2), a.look.Plain.Render).Center(a.width, a.height)
	}
	status := a.statusLines()
	height := a.height - chromeLines + 1 - status.Height()
	var body layout.Block
	for _, s := range slices.Backward(a.screens) {
		if _, ok := s.(dialog); !ok {
			body = s.view(a.width, height).Fit(a.width, height)
			break
		}
	}
	if _, ok := a.top().(dialog); ok {
		body = layout.Overlay(body.Restyle(a.look.Rule.Render), a.top().view(a.width, height))
	}
	return layout.Stack(a.header(), body, status, a.footer()).Fit(a.width, a.height)
}

func (a *app) header() layout.Block {
	title := a.look.Badge.Render(" sawfront ") + " "
	if a.job == nil {
		return layout.Text(title)
	}
	in, progress := a.job.instance, a.progress()+" "
	title += a.look.Strong.Render(shop.Safe(a.order.name)) + when(a.order.unsaved() != "", a.look.Accent.Render("*"))
	material := when(in.Material != "" || in.Thickness > 0, materialName(in))
	if n := len(a.order.jobs); n > 1 {
		material += fmt.Sprintf(" (%d of %d)", slices.Index(a.order.jobs, a.job)+1, n)
	}
	facts := []string{material, when(in.Stock.Length > 0, sized(in, in.Stock.Length, in.Stock.Width)), orderSize(in)}
	for _, fact := range facts {
		longer := title + a.look.Dim.Render(" · "+fact)
		if fact != "" && (fact == material || lipgloss.Width(longer+progress) < a.width) {
			title = longer
		}
	}
	return layout.Text(layout.Spread(title, progress, a.width))
}

// progress says what the solver is doing, or how it ended.
func (a *app) progress() string {
	for _, s := range a.screens {
		if r, ok := s.(runner); ok {
			return r.progress()
		}
	}
	switch j := a.job; {
	case j.run != nil:
		return when(j.proving, a.look.Dim.Render("proving ")) + a.clock(j.run) + when(j.limit > 0, a.look.Dim.Render(" of "+seconds(j.limit)))
	case j.lacking() != "":
		return ""
	case j.failure != nil && j.ready():
		return a.look.Bad.Render("! ended early")
	case j.failure != nil:
		return a.look.Bad.Render("! not solved")
	case j.ready() && j.result.Complete():
		return a.look.Good.Render("✓ front proven")
	case j.stopped:
		return a.look.Dim.Render("stopped")
	case j.rounds == 0:
		return a.look.Dim.Render("as saved")
	}
	return a.look.Dim.Render(fmt.Sprintf("done in %.1f s", a.job.result.Seconds))
}

func (a *app) clock(r *run) string {
	return a.look.Accent.Render(r.spinning()) + fmt.Sprintf(" %.1f s", time.Since(r.began).Seconds())
}

func (a *app) statusLines() layout.Block {
	if a.notice.text == "" {
		if h, ok := a.top().(hinter); ok {
			return layout.Text(" " + h.hint())
		}
		return layout.Text("")
	}
	text, style := a.notice.text, a.look.Good
	if a.notice.bad {
		text, style = "! "+text, a.look.Bad
	}
	lines := layout.Paragraph(text, a.width-2, style.Render).Indent(1)
	return lines.Fit(a.width, min(lines.Height(), noticeLines))
}

// footer shows the ways out, and before them as many of the other actions as fit. Each is a button.
func (a *app) footer() layout.Block {
	var buttons []layout.Block
	var waysOut layout.Block
	for _, act := range a.actionsOf(a.top()) {
		name := act.key.Help().Key
		label := " " + a.look.Accent.Render(name) + " " + a.look.Dim.Render(act.brief) + " "
		switch button := layout.Text(label).OnClick(func() { a.perform(act, 1) }); {
		case act.brief == "":
		case name == keyBack.Help().Key, name == keyQuit.Help().Key, name == keyHelp.Help().Key:
			waysOut = layout.Beside(waysOut, button)
		default:
			buttons = append(buttons, button)
		}
	}
	room := a.width - waysOut.Width()
	buttons = slices.DeleteFunc(buttons, func(button layout.Block) bool {
		if button.Width() > room {
			return true
		}
		room -= button.Width()
		return false
	})
	return layout.Beside(append(buttons, waysOut)...)
}
