// Package theme holds the explorer's styles. Colour only ever repeats what a letter or a mark
// already says, so the screens read the same when the terminal strips it.
package theme

import "charm.land/lipgloss/v2"

// Theme is the set of styles for a light or a dark terminal.
type Theme struct {
	Plain    lipgloss.Style
	Strong   lipgloss.Style
	Dim      lipgloss.Style // explanations, units and what does not apply
	Rule     lipgloss.Style // frames, axes and waste
	Accent   lipgloss.Style // keys, and whatever has the focus
	Selected lipgloss.Style // the row under the cursor
	Badge    lipgloss.Style
	Good     lipgloss.Style
	Bad      lipgloss.Style

	series []lipgloss.Style
	parts  []lipgloss.Style
}

// New returns the theme for a dark or a light background.
func New(dark bool) *Theme {
	choose, plain := lipgloss.LightDark(dark), lipgloss.NewStyle()
	ink := func(light, dark string) lipgloss.Style {
		return plain.Foreground(choose(lipgloss.Color(light), lipgloss.Color(dark)))
	}
	fill := func(light, dark string) lipgloss.Style {
		return ink("#1c1c1c", "#f5f5f5").Background(choose(lipgloss.Color(light), lipgloss.Color(dark)))
	}
	accent := ink("#af5f00", "#ffaf5f").Bold(true)
	return &Theme{
		Plain:    plain,
		Strong:   plain.Bold(true),
		Dim:      ink("#666666", "#9a9a9a"),
		Rule:     ink("#a0a0a0", "#626262"),
		Accent:   accent,
		Selected: fill("#ffe7c2", "#3a3a3a").Bold(true),
		Badge:    accent.Reverse(true),
		Good:     ink("#00753a", "#87d787"),
		Bad:      ink("#c01c28", "#ff8787"),
		series: []lipgloss.Style{
			ink("#005faf", "#5fafff"), ink("#af0087", "#ff87d7"), ink("#00753a", "#87d787"),
			ink("#875f00", "#d7d75f"), ink("#5f00d7", "#af87ff"), ink("#007a7a", "#5fd7d7"),
			ink("#c01c28", "#ff8787"), ink("#444444", "#d0d0d0"),
		},
		parts: []lipgloss.Style{
			fill("#afd7ff", "#2f5f8f"), fill("#ffd7af", "#8a5a2b"), fill("#bfe8b5", "#3d7044"),
			fill("#f5c2dc", "#874468"), fill("#f2eda1", "#77702a"), fill("#d3c6ff", "#5d4f96"),
			fill("#a9e8e2", "#27706f"), fill("#ffbfb5", "#96473f"), fill("#d5dbe3", "#566270"),
			fill("#dcefa5", "#5b7527"), fill("#e9c2f5", "#76428a"),
		},
	}
}

// Series returns the style of the nth front in a chart.
func (t *Theme) Series(n int) *lipgloss.Style { return &t.series[n%len(t.series)] }

// Part returns the fill that an item keeps on every screen.
func (t *Theme) Part(item int) *lipgloss.Style { return &t.parts[item%len(t.parts)] }
