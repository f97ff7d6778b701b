package tui

import (
	"cmp"

	"sawfront/tui/internal/layout"
)

const glossary = "A pattern is one way to cut a bar or a panel. In one cycle the saw cuts a stack of them to the same " +
	"pattern. A plan is proven when no plan at all is better in cycles or material without being worse in the other. " +
	"The mouse works too: click a point, a row, a setting or a key in the footer."

const helpTitle = "Keys"

// toggleHelp lists the actions of the screen on top, or closes that list.
func (a *app) toggleHelp() {
	about := a.top()
	if text, ok := about.(*textScreen); ok && text.title == helpTitle {
		a.dismiss(about)
		return
	}
	a.push(&textScreen{app: a, title: helpTitle, text: func(width int) layout.Block {
		keys := a.keyColumns(a.actionsOf(about), width)
		return layout.Stack(keys, layout.Text(""), layout.Paragraph(glossary, keys.Width(), a.look.Dim.Render))
	}})
}

// keyColumns sets actions in two columns.
func (a *app) keyColumns(actions []action, width int) layout.Block {
	const keyWidth, widest = 10, 54
	lines := make([]string, len(actions))
	for i, act := range actions {
		lines[i] = a.look.Accent.Render(layout.Pad(act.key.Help().Key, keyWidth)) + cmp.Or(act.about, act.brief)
	}
	half, column := (len(lines)+1)/2, min(width/2, widest)
	return layout.Beside(layout.Text(lines[:half]...).Fit(column, half), layout.Text(lines[half:]...).Fit(column, half))
}
