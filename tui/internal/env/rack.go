package env

import (
	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/tui/internal/kit"
)

// Rack is the one that was last loaded or restocked. It outlives an order, and is offered for the next.
type Rack struct {
	Path      string
	Beside    string // the stock that was typed with it
	MinOffcut string // the least that it takes, as typed
}

// RackSource returns the way to read a rack for the open order.
func (e *Env) RackSource(path string) store.Source {
	return store.Source{Path: path, Options: instances.ReadOptions{Decimal: e.Desk.Order().Source.Options.Decimal}}
}

// ReadRack reads a rack in the background, for the screen on top.
func (e *Env) ReadRack(path string, then func(*instances.Rack, error)) {
	source := e.RackSource(path)
	kit.Await(e.Kit, "Reading "+path+"…", func() (*instances.Rack, error) { return e.Desk.ReadRack(source) }, then)
}
