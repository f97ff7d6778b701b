package tui

import (
	"fmt"

	"sawfront/tui/internal/layout"
)

// frame returns the border of a panel.
func (a *app) frame(title string) layout.Frame {
	return layout.Frame{Title: a.look.Strong.Render(title), Style: a.look.Rule}
}

// focusedFrame returns the border of a panel that may have the keys.
func (a *app) focusedFrame(title string, focused bool) layout.Frame {
	if !focused {
		return a.frame(title)
	}
	return layout.Frame{Title: a.look.Accent.Render("▸ " + title), Style: a.look.Accent.Bold(false)}
}

// framedTable returns a table in a frame of the given outer size.
func (a *app) framedTable(frame layout.Frame, table layout.Table, width, height int) layout.Block {
	if table.Rows >= height-layout.FrameHeight {
		frame.Note = a.look.Dim.Render(fmt.Sprintf("%d of %d", table.Cursor+1, table.Rows))
	}
	return frame.Around(table.View(a.look, width-layout.FrameWidth, height-layout.FrameHeight), width, height)
}

// dialogWidth is the room for a dialog's content.
const dialogWidth = 66

// dialogBox returns content in a frame that floats.
func (a *app) dialogBox(title string, content layout.Block, height int) layout.Block {
	frame := layout.Frame{Title: a.look.Accent.Render(title), Style: a.look.Accent.Bold(false)}
	if content.Height()+2+layout.FrameHeight <= height {
		content = layout.Stack(layout.Text(""), content, layout.Text(""))
	}
	return frame.Around(content, dialogWidth+layout.FrameWidth, min(content.Height()+layout.FrameHeight, height))
}

// lead returns the paragraph that opens a dialog, if there is one.
func (a *app) lead(text string) layout.Block {
	if text == "" {
		return layout.Block{}
	}
	return layout.Stack(layout.Paragraph(text, dialogWidth, a.look.Plain.Render), layout.Text(""))
}

// trouble returns an error, if there is one, as a paragraph.
func (a *app) trouble(err error, width int) layout.Block {
	if err == nil {
		return layout.Block{}
	}
	return layout.Paragraph("! "+explain(err), width, a.look.Bad.Render)
}
