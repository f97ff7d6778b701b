package tui

import (
	"math"
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"
)

// An action is what a key does on one screen.
type action struct {
	key     key.Binding
	brief   string // for the footer; empty to leave it to the help
	about   string // for the help; default brief
	refusal string // why it cannot be done now
	do      func(direction int)
}

// on returns the action of a key.
func on(binding key.Binding, brief, about string, do func()) action {
	return action{key: binding, brief: brief, about: about, do: func(int) { do() }}
}

// onEither returns the action of a pair of keys, which passes -1 for back and 1 for forward.
func onEither(binding key.Binding, brief, about string, do func(direction int)) action {
	return action{key: binding, brief: brief, about: about, do: do}
}

// unless returns the action refused for a reason, if there is one.
func (a action) unless(reason string) action {
	a.refusal = reason
	return a
}

// direction reports whether a key press belongs to the action, and which way it points.
func (a action) direction(press tea.KeyPressMsg) (int, bool) {
	index := slices.Index(a.key.Keys(), press.String())
	return index%2*2 - 1, index >= 0
}

// How far the page keys move, and home and end.
const (
	pageRows = 10
	allRows  = math.MaxInt32 / 2
)

// moves returns the actions that move a cursor through a list of things.
func moves(thing string, move func(rows int)) []action {
	return []action{
		onEither(keyUpDown, thing, "previous or next "+thing, move),
		onEither(keyPage, "", "ten at a time", func(direction int) { move(direction * pageRows) }),
		onEither(keyEnds, "", "first or last", func(direction int) { move(direction * allRows) }),
	}
}

// selectOrOpen returns what a click on a list does: the first selects a row, and the second opens it.
func selectOrOpen(cursor *int, open func()) func(row int) {
	return func(row int) {
		if *cursor == row {
			open()
		}
		*cursor = row
	}
}

// clamp returns the nearest valid index of a list, and 0 if it is empty.
func clamp(index, length int) int { return max(min(index, length-1), 0) }

// helpOnly keeps actions out of the footer.
func helpOnly(actions []action) []action {
	for i := range actions {
		actions[i].brief = ""
	}
	return actions
}
