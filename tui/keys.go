package tui

import "charm.land/bubbles/v2/key"

func bind(label string, keys ...string) key.Binding {
	return key.NewBinding(key.WithKeys(keys...), key.WithHelp(label, ""))
}

// The key table. Screens pair these with what they do, and all help is made from those pairs.
// In a binding for two directions, the keys alternate: back, forward, back, forward.
var (
	keyUpDown    = bind("↑↓", "up", "down", "k", "j")
	keyLeftRight = bind("←→", "left", "right", "h", "l")
	keyPage      = bind("pgup pgdn", "pgup", "pgdown")
	keyEnds      = bind("home end", "home", "end")
	keyField     = bind("tab", "shift+tab", "tab", "up", "down")
	keyCapacity  = bind("+/-", "-", "+", "_", "=")
	keyZoom      = bind("z/Z", "Z", "z")
	keyPlan      = bind("[ ]", "[", "]")

	keyEnter     = bind("enter", "enter")
	keyBack      = bind("esc", "esc")
	keyAccept    = bind("ctrl+s", "ctrl+s")
	keyTab       = bind("tab", "tab", "shift+tab")
	keySpace     = bind("space", "space")
	keyBackspace = bind("backspace", "backspace")

	keyAdd       = bind("a", "a")
	keyCompare   = bind("c", "c")
	keyDelete    = bind("d", "d", "delete")
	keyEdit      = bind("e", "e")
	keyExport    = bind("e", "e")
	keyGoTo      = bind("g", "g")
	keyParts     = bind("i", "i")
	keyMaterial  = bind("m", "m")
	keyNew       = bind("n", "n")
	keyOpen      = bind("o", "o")
	keyProve     = bind("p", "p")
	keyNotes     = bind("r", "r")
	keySave      = bind("s", "s", "ctrl+s")
	keyTypePath  = bind("t", "t", "/")
	keyUndo      = bind("u", "u")
	keyWhatIf    = bind("w", "w")
	keyOperator  = bind("x", "x")
	keyPrices    = bind("$", "$")
	keyHelp      = bind("?", "?", "f1")
	keyQuit      = bind("q", "q")
	keyInterrupt = bind("ctrl+c", "ctrl+c")
)
