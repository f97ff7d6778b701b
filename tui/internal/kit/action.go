package kit

import (
	"math"
	"slices"

	"sawfront/tui/internal/keys"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"
)

// An Action is what a key does on one screen.
type Action struct {
	Key     key.Binding
	Brief   string // for the footer; empty to leave it to the help
	About   string // for the help; default Brief
	Refusal string // why it cannot be done now

	Do   func()
	Move func(direction int) // instead of Do, for a pair of keys: -1 is back and 1 is forward
}

// direction reports whether a key press belongs to the action, and which way it points.
func (a Action) direction(press tea.KeyPressMsg) (int, bool) {
	index := slices.Index(a.Key.Keys(), press.String())
	return index%2*2 - 1, index >= 0
}

// How far the page keys move, and home and end.
const (
	PageRows = 10
	AllRows  = math.MaxInt32 / 2
)

// Moves returns the actions that move a cursor through a list of things.
func Moves(thing string, move func(rows int)) []Action {
	return []Action{
		{Key: keys.UpDown, Brief: thing, About: "previous or next " + thing, Move: move},
		{Key: keys.Page, About: "ten at a time", Move: func(direction int) { move(direction * PageRows) }},
		{Key: keys.Ends, About: "first or last", Move: func(direction int) { move(direction * AllRows) }},
	}
}

// SelectOrOpen returns what a click on a list does: the first selects a row, and the second opens it.
func SelectOrOpen(cursor *int, open func()) func(row int) {
	return func(row int) {
		if *cursor == row {
			open()
		}
		*cursor = row
	}
}

// Clamp returns the nearest valid index of a list, and 0 if it is empty.
func Clamp(index, length int) int { return max(min(index, length-1), 0) }

// HelpOnly keeps actions out of the footer.
func HelpOnly(actions []Action) []Action {
	for i := range actions {
		actions[i].Brief = ""
	}
	return actions
}
