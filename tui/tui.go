// Package tui is the explorer: Sawfront's terminal interface.
//
// The app holds a stack of screens over one open order, and only routes. A screen lists its actions, from
// which the keys, the footer and the help all follow, and draws itself without changing anything.
// An order has one job for each material; a job owns its settings, its front and the run that improves it.
//
// Start with app.go and action.go, then job.go and solving.go. Most other files hold one screen or dialog.
// Work that could block goes through tasks.go, and comes back to Update as an effect.
package tui

import (
	"cmp"
	"context"
	"fmt"
	"runtime"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/solve"
)

// Config says what the explorer opens, and with which settings. The zero value opens a built-in example.
type Config struct {
	Path    string                // an order or a saved result
	Example string                // the name of a built-in order, if there is no Path
	Read    instances.ReadOptions // how to read that file, and what to override in it
	Options solve.Options         // fields that are set override those of a saved result

	ObjectPrice float64              // of one bar or panel
	CycleCost   float64              // of running the saw once
	Capacities  []instances.Capacity // for the what-if; default: those around the order's own
}

// Run shows the explorer until the user quits. It returns an error without touching the terminal if the
// file cannot be read, and one that matches [context.Canceled] after Ctrl-C. Signals are the caller's to
// handle, by cancelling ctx. When Run returns, the terminal is restored and no solver is still at work.
func Run(ctx context.Context, config Config) error {
	// One processor more than the solver has threads lets the system wake the screen at once,
	// where Go's scheduler would make it wait for a solver's time slice to end.
	cores := runtime.GOMAXPROCS(0)
	runtime.GOMAXPROCS(max(cores, cmp.Or(config.Options.Threads, cores)+1))
	defer runtime.GOMAXPROCS(cores)
	solver := func(ctx context.Context, in instances.Instance, o solve.Options, updates chan<- solve.Update) (solve.Result, error) {
		o.Threads = cmp.Or(o.Threads, cores) // not in the settings, which a saved result takes to other machines
		return solve.Run(ctx, in, o, updates)
	}

	a, err := newApp(ctx, config, solver)
	if err != nil {
		return err
	}
	defer a.close()
	_, err = tea.NewProgram(a, tea.WithContext(ctx), tea.WithoutSignalHandler()).Run()
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case err != nil:
		return fmt.Errorf("the explorer: %w", err)
	case a.interrupted:
		return context.Canceled
	}
	return nil
}
