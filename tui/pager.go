package tui

import (
	"fmt"
	"slices"

	"sawfront/tui/internal/layout"
)

// A pager is a place in text that may be longer than its panel.
type pager struct{ top int }

// scroll moves the pager that is on show. Only the layout knows how far its text goes.
func (a *app) scroll(lines int) { a.compose().Scroll(lines) }

// view frames the text in view, and says how much more there is and which key leads to it.
func (p *pager) view(a *app, frame layout.Frame, text layout.Block, key string, width, height int) layout.Block {
	last := max(text.Height()-height+layout.FrameHeight, 0)
	top := min(p.top, last)
	scroll := func(lines int) { p.top = clamp(top+lines, last+1) }
	frame.Note = when(top > 0, a.look.Accent.Render(fmt.Sprintf("%d above", top)))
	frame.Footer = when(top < last, a.look.Accent.Render(fmt.Sprintf("%s %d more", key, last-top)))
	return frame.Around(text.From(top), width, height).OnScroll(scroll).OnClickAt(func(_, y int) {
		page := height - layout.FrameHeight - 1
		if y < height/2 {
			page = -page
		}
		scroll(page)
	})
}

// A textScreen shows text that only needs reading.
type textScreen struct {
	pager
	app   *app
	title string
	text  func(width int) layout.Block
	more  []action
}

func (s *textScreen) actions() []action {
	return slices.Concat(moves("line", s.app.scroll), s.more, []action{s.app.back(s)})
}

func (s *textScreen) view(width, height int) layout.Block {
	return s.pager.view(s.app, s.app.frame(s.title), s.text(width-layout.FrameWidth), "↓", width, height)
}
