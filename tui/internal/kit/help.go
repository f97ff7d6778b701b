package kit

import (
	"cmp"

	"sawfront/tui/internal/layout"
)

const helpTitle = "Keys"

// toggleHelp lists the actions of the screen on top, or closes that list.
func (k *Kit) toggleHelp() {
	about := k.Top()
	if text, ok := about.(*TextScreen); ok && text.title == helpTitle {
		k.Dismiss(about)
		return
	}
	k.ShowText(helpTitle, func(width int) layout.Block {
		list := k.keyColumns(k.actionsOf(about), width)
		return layout.Stack(list, layout.Text(""), layout.Paragraph(k.config.Glossary, list.Width(), k.Look.Dim.Render))
	})
}

// keyColumns sets actions in two columns.
func (k *Kit) keyColumns(actions []Action, width int) layout.Block {
	const keyWidth, widest = 10, 54
	lines := make([]string, len(actions))
	for i, act := range actions {
		lines[i] = k.Look.Accent.Render(layout.Pad(act.Key.Help().Key, keyWidth)) + cmp.Or(act.About, act.Brief)
	}
	half, column := (len(lines)+1)/2, min(width/2, widest)
	return layout.Beside(layout.Text(lines[:half]...).Fit(column, half), layout.Text(lines[half:]...).Fit(column, half))
}
