// Package keys is the explorer's one table of keys.
package keys

import "charm.land/bubbles/v2/key"

func bind(label string, keys ...string) key.Binding {
	return key.NewBinding(key.WithKeys(keys...), key.WithHelp(label, ""))
}

// The keys. Screens pair these with what they do, and all help is made from those pairs.
// In a binding for two directions, the keys alternate: back, forward, back, forward.
var (
	UpDown    = bind("↑↓", "up", "down", "k", "j")
	LeftRight = bind("←→", "left", "right", "h", "l")
	Page      = bind("pgup pgdn", "pgup", "pgdown")
	Ends      = bind("home end", "home", "end")
	Field     = bind("tab", "shift+tab", "tab", "up", "down")
	Capacity  = bind("+/-", "-", "+", "_", "=")
	Zoom      = bind("z/Z", "Z", "z")
	Plan      = bind("[ ]", "[", "]")

	Enter     = bind("enter", "enter")
	Back      = bind("esc", "esc")
	Accept    = bind("ctrl+s", "ctrl+s")
	Tab       = bind("tab", "tab", "shift+tab")
	Space     = bind("space", "space")
	Backspace = bind("backspace", "backspace")

	Add       = bind("a", "a")
	Bands     = bind("b", "b")
	Compare   = bind("c", "c")
	Delete    = bind("d", "d", "delete")
	Edit      = bind("e", "e")
	Export    = bind("e", "e")
	GoTo      = bind("g", "g")
	Parts     = bind("i", "i")
	Material  = bind("m", "m")
	New       = bind("n", "n")
	Open      = bind("o", "o")
	Prove     = bind("p", "p")
	Notes     = bind("r", "r")
	Restock   = bind("R", "R")
	Stock     = bind("t", "t")
	Save      = bind("s", "s", "ctrl+s")
	TypePath  = bind("t", "t", "/")
	Undo      = bind("u", "u")
	WhatIf    = bind("w", "w")
	Operator  = bind("x", "x")
	Prices    = bind("$", "$")
	Help      = bind("?", "?", "f1")
	Quit      = bind("q", "q")
	Interrupt = bind("ctrl+c", "ctrl+c")
)
