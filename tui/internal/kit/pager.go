package kit

import (
	"fmt"
	"slices"

	"sawfront/tui/internal/layout"
)

// A Pager is a place in text that may be longer than its panel.
type Pager struct{ top int }

// Scroll moves the pager that is on show. Only the layout knows how far its text goes.
func (k *Kit) Scroll(lines int) { k.Compose().Scroll(lines) }

// View frames the text in view, and says how much more there is and which key leads to it.
func (p *Pager) View(k *Kit, frame layout.Frame, text layout.Block, key string, width, height int) layout.Block {
	last := max(text.Height()-height+layout.FrameHeight, 0)
	top := min(p.top, last)
	scroll := func(lines int) { p.top = Clamp(top+lines, last+1) }
	frame.Note = When(top > 0, k.Look.Accent.Render(fmt.Sprintf("%d above", top)))
	frame.Footer = When(top < last, k.Look.Accent.Render(fmt.Sprintf("%s %d more", key, last-top)))
	return frame.Around(text.From(top), width, height).OnScroll(scroll).OnClickAt(func(_, y int) {
		page := height - layout.FrameHeight - 1
		if y < height/2 {
			page = -page
		}
		scroll(page)
	})
}

// A TextScreen shows text that only needs reading.
type TextScreen struct {
	pager Pager
	kit   *Kit
	title string
	text  func(width int) layout.Block
	More  []Action // beside scrolling and going back
}

// ShowText opens a TextScreen.
func (k *Kit) ShowText(title string, text func(width int) layout.Block) *TextScreen {
	s := &TextScreen{kit: k, title: title, text: text}
	k.Push(s)
	return s
}

// Actions implements Screen.
func (s *TextScreen) Actions() []Action {
	return slices.Concat(Moves("line", s.kit.Scroll), s.More, []Action{s.kit.Back(s)})
}

// View implements Screen.
func (s *TextScreen) View(width, height int) layout.Block {
	return s.pager.View(s.kit, s.kit.Frame(s.title), s.text(width-layout.FrameWidth), "↓", width, height)
}
