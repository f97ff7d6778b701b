package kit

import (
	"fmt"

	"charm.land/lipgloss/v2"

	"sawfront/tui/internal/layout"
)

// Frame returns the border of a panel.
func (k *Kit) Frame(title string) layout.Frame {
	return layout.Frame{Title: k.Look.Strong.Render(title), Style: k.Look.Rule}
}

// FocusedFrame returns the border of a panel that may have the keys.
func (k *Kit) FocusedFrame(title string, focused bool) layout.Frame {
	if !focused {
		return k.Frame(title)
	}
	return layout.Frame{Title: k.Look.Accent.Render("▸ " + title), Style: k.Look.Accent.Bold(false)}
}

// FramedTable returns a table in a frame of the given outer size. The cursor's place joins the frame's note, if rows are hidden.
func (k *Kit) FramedTable(frame layout.Frame, table layout.Table, width, height int) layout.Block {
	place := When(table.Rows >= height-layout.FrameHeight, fmt.Sprintf("%d of %d", table.Cursor+1, table.Rows))
	const spacing = 9 // the corners, a space at each side of the title and of the note, and the dot before the place
	if note := Dotted(layout.Clip(frame.Note, width-lipgloss.Width(frame.Title+place)-spacing), place); note != "" {
		frame.Note = k.Look.Dim.Render(note)
	}
	return frame.Around(table.View(k.Look, width-layout.FrameWidth, height-layout.FrameHeight), width, height)
}

// dialogWidth is the room for a dialog's content.
const dialogWidth = 66

// dialogBox returns content in a frame that floats.
func (k *Kit) dialogBox(title string, content layout.Block, height int) layout.Block {
	frame := layout.Frame{Title: k.Look.Accent.Render(title), Style: k.Look.Accent.Bold(false)}
	if content.Height()+2+layout.FrameHeight <= height {
		content = layout.Stack(layout.Text(""), content, layout.Text(""))
	}
	return frame.Around(content, dialogWidth+layout.FrameWidth, min(content.Height()+layout.FrameHeight, height))
}

// lead returns the paragraph that opens a dialog, if there is one.
func (k *Kit) lead(text string) layout.Block {
	if text == "" {
		return layout.Block{}
	}
	return layout.Stack(layout.Paragraph(text, dialogWidth, k.Look.Plain.Render), layout.Text(""))
}

// Trouble returns an error, if there is one, as a paragraph.
func (k *Kit) Trouble(err error, width int) layout.Block {
	if err == nil {
		return layout.Block{}
	}
	return layout.Paragraph("! "+k.config.Explain(err), width, k.Look.Bad.Render)
}
