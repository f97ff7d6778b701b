// Package header draws the line above every screen: the order, the job on show, and what the solver is doing.
package header

import (
	"fmt"
	"slices"
	"time"

	"charm.land/lipgloss/v2"

	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// View returns the header, with as many facts as fit.
func View(e *env.Env) layout.Block {
	title, order := e.Look.Badge.Render(" sawfront ")+" ", e.Desk.Order()
	if order == nil {
		return layout.Text(title)
	}
	in := e.Desk.Job().Instance()
	if s, ok := e.Backdrop().(env.Subject); ok {
		in = s.Subject()
	}
	title += e.Look.Strong.Render(shop.Safe(order.Name)) + kit.When(order.Unsaved() != "", e.Look.Accent.Render("*"))
	material := kit.When(in.Material != "" || in.Thickness > 0, words.MaterialName(in))
	if n := len(order.Jobs); n > 1 {
		material += fmt.Sprintf(" (%d of %d)", slices.Index(order.Jobs, e.Desk.Job())+1, n)
	}
	progress := progress(e, min(e.Width/3, e.Width-lipgloss.Width(title+" · "+material)-2)) + " "
	facts := []string{material, words.Stock(in), words.OrderSize(in)}
	for _, fact := range facts {
		longer := title + e.Look.Dim.Render(" · "+fact)
		if fact != "" && (fact == material || lipgloss.Width(longer+progress) < e.Width) {
			title = longer
		}
	}
	return layout.Text(layout.Spread(title, progress, e.Width))
}

// progress says what the solver is doing, or how it ended. A proof names its rules if there is room.
func progress(e *env.Env, room int) string {
	look, j := e.Look, e.Desk.Job()
	if s := e.Desk.Search(); s != nil {
		return kit.When(s.Proof, look.Dim.Render("proving ")) +
			e.Spinner(s.Began) + fmt.Sprintf(" %.1f s", time.Since(s.Began).Seconds()) +
			kit.When(s.Limit > 0 && !e.Desk.Comparing(), look.Dim.Render(" of "+words.Seconds(s.Limit)))
	}
	switch {
	case e.Desk.Comparing() || words.Lacking(j) != "":
		return ""
	case j.Failure() != nil && j.HasPlan():
		return look.Bad.Render("! ended early")
	case j.Failure() != nil:
		return look.Bad.Render("! not solved")
	case j.Result().Complete():
		return look.Good.Render(words.Proven(j.Instance(), "front proven", room))
	case j.State() == desk.Stopped:
		return look.Dim.Render("stopped")
	case j.State() == desk.Unsearched:
		return look.Dim.Render("as saved")
	}
	return look.Dim.Render(fmt.Sprintf("done in %.1f s", j.Result().Seconds))
}
