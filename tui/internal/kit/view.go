package kit

import (
	"fmt"
	"slices"
	"time"

	"charm.land/bubbles/v2/spinner"

	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/layout"
)

// The smallest window.
const (
	LeastWidth  = 80
	LeastHeight = 24
)

const (
	chromeLines = 3 // header, hint and footer
	noticeLines = 3 // the most that a notice takes from the screen
)

// Compose lays out the whole terminal: header, screen, dialog, notice and footer.
func (k *Kit) Compose() layout.Block {
	if k.Width < LeastWidth || k.Height < LeastHeight {
		text := fmt.Sprintf("%s needs %d × %d characters, and this window has %d × %d. Enlarge it to go on.",
			k.config.Name, LeastWidth, LeastHeight, k.Width, k.Height)
		return layout.Paragraph(text, min(k.Width, LeastWidth/2), k.Look.Plain.Render).Center(k.Width, k.Height)
	}
	status := k.statusLines()
	height := k.Height - chromeLines + 1 - status.Height()
	var body layout.Block
	if s := k.Backdrop(); s != nil {
		body = s.View(k.Width, height).Fit(k.Width, height)
	}
	if k.Asking() {
		body = layout.Overlay(body.Restyle(k.Look.Rule.Render), k.Top().View(k.Width, height))
	}
	return layout.Stack(k.config.Header(), body, status, k.footer()).Fit(k.Width, k.Height)
}

// Tick is the time between two frames of the spinner.
const Tick = 100 * time.Millisecond

// Spinner returns the present frame for work that began at some time.
func (k *Kit) Spinner(began time.Time) string {
	frames := spinner.MiniDot.Frames
	return k.Look.Accent.Render(frames[int(time.Since(began)/Tick)%len(frames)])
}

func (k *Kit) statusLines() layout.Block {
	if k.notice.text == "" {
		if h, ok := k.Top().(Hinter); ok {
			return layout.Text(" " + h.Hint())
		}
		return layout.Text("")
	}
	text, style := k.notice.text, k.Look.Good
	if k.notice.bad {
		text, style = "! "+text, k.Look.Bad
	}
	lines := layout.Paragraph(text, k.Width-2, style.Render).Indent(1)
	return lines.Fit(k.Width, min(lines.Height(), noticeLines))
}

// footer shows the ways out, and before them as many of the other actions as fit. Each is a button.
func (k *Kit) footer() layout.Block {
	var buttons []layout.Block
	var waysOut layout.Block
	for _, act := range k.actionsOf(k.Top()) {
		name := act.Key.Help().Key
		label := " " + k.Look.Accent.Render(name) + " " + k.Look.Dim.Render(act.Brief) + " "
		switch button := layout.Text(label).OnClick(func() { k.perform(act, 1) }); {
		case act.Brief == "":
		case name == keys.Back.Help().Key, name == keys.Quit.Help().Key, name == keys.Help.Help().Key:
			waysOut = layout.Beside(waysOut, button)
		default:
			buttons = append(buttons, button)
		}
	}
	room := k.Width - waysOut.Width()
	buttons = slices.DeleteFunc(buttons, func(button layout.Block) bool {
		if button.Width() > room {
			return true
		}
		room -= button.Width()
		return false
	})
	return layout.Beside(append(buttons, waysOut)...)
}
