// Package tui is the explorer: Sawfront's terminal interface.
//
// The order lives on a desk (internal/desk). Each screen is a package under tui/internal that is given the desk
// and the kit, asks for other screens by a route, and imports none. The root model here only routes.
package tui

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"time"

	tea "charm.land/bubbletea/v2"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/solve"
)

// Config says what the explorer opens, and with which settings. The zero value opens a built-in example.
type Config struct {
	Path    string                // an order or a saved result
	Example string                // the name of a built-in order, if there is no Path
	Rack    string                // a file with the stock on hand, read in place of Read.Rack
	Read    instances.ReadOptions // how to read that file, and what to override in it
	Options solve.Options         // fields that are set override those of a saved result

	ObjectPrice float64              // of one bar or panel
	CycleCost   float64              // of running the saw once
	CycleTime   time.Duration        // to load and clear one stack
	CutTime     time.Duration        // of one cut; with either, plans show an estimate of their time
	Capacities  []instances.Capacity // for the what-if; default: those around the order's own
}

// Run shows the explorer until the user quits. It returns an error without touching the terminal if the
// file cannot be read, and one that matches [context.Canceled] after Ctrl-C. Signals are the caller's to
// handle, by cancelling ctx. When Run returns, the terminal is restored and no solver is still at work.
//
// If it ends without the user's word, their unsaved work goes to a recovery file, which the next Run offers.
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

	r, err := newRoot(ctx, config, solver)
	if err != nil {
		return err
	}
	return r.run(ctx)
}

// run leaves a panic to Bubble Tea, which restores the terminal, prints it and returns an error.
func (r *root) run(ctx context.Context, options ...tea.ProgramOption) error {
	_, err := tea.NewProgram(r, append(options, tea.WithContext(ctx), tea.WithoutSignalHandler())...).Run()
	r.close()
	if err != nil {
		err = fmt.Errorf("the explorer: %w", err)
	}
	return r.end(cmp.Or(ctx.Err(), err))
}

// end returns the error for Run, once any work that the user has neither saved nor given up is safe.
func (r *root) end(err error) error {
	if r.left {
		r.Desk.GiveUp()
	} else if order := r.Desk.Order(); order != nil && order.Unsaved() != "" {
		path, outcome := r.Desk.WriteRecovery()
		if outcome == nil {
			outcome = desk.KeptError(path)
		}
		return fmt.Errorf("%w; %w", cmp.Or(err, context.Canceled), outcome)
	}
	if err == nil && r.interrupted {
		return context.Canceled
	}
	return err
}
