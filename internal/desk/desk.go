// Package desk holds an order with no screen: its jobs and their settings, the fronts carried across changes, the
// chosen plan, the operator's place, what is unsaved, and how it is saved. The command line and the explorer are
// its two faces.
//
// A job's front is always that of its present instance. Plans from anywhere else join it through
// [solve.Result.With] and [solve.Result.After], which verify them; nothing here sets a plan's Proven.
//
// A desk and all that it holds belong to one goroutine, except where a function says otherwise. A search works
// in the background on copies, and changes nothing until that goroutine hands one of its reports to [Desk.Take].
package desk

import (
	"context"
	"reflect"
	"sync"
	"time"

	"sawfront/instances"
	"sawfront/solve"
)

// Solver is solve.Run, or a stand-in for it.
type Solver func(context.Context, instances.Instance, solve.Options, chan<- solve.Update) (solve.Result, error)

// Config holds what applies to every order that a desk opens. What is set overrides a saved result.
type Config struct {
	Solver                 Solver
	Options                solve.Options
	ObjectPrice, CycleCost *float64
	CycleTime, CutTime     *time.Duration
}

// A Desk has one order open, one of its jobs on show, and at most one search at work.
type Desk struct {
	config  Config
	ctx     context.Context
	cancel  context.CancelFunc
	working sync.WaitGroup
	reports chan Report

	order      *Order
	job        *Job
	search     *Search // at work
	comparison *Search // at work or not; the job's own search waits until Resume
}

// New returns an empty desk, whose reading and searching end with ctx.
func New(ctx context.Context, config Config) *Desk {
	d := &Desk{config: config, reports: make(chan Report)}
	d.ctx, d.cancel = context.WithCancel(ctx)
	return d
}

// Close ends the search and waits for it. The order can still be saved.
func (d *Desk) Close() {
	d.cancel()
	d.halt()
	d.working.Wait()
}

// Order returns the open order, or nil.
func (d *Desk) Order() *Order { return d.order }

// Job returns the job on show, or nil if no order is open.
func (d *Desk) Job() *Job { return d.job }

// Open gives up the open order, saved or not, and shows the first job of another.
func (d *Desk) Open(order *Order) {
	d.GiveUp()
	order.addCapacity()
	d.order = order
	d.Show(order.first())
}

// Show turns to one of the order's jobs. Only the job on show is searched.
func (d *Desk) Show(job *Job) {
	d.pause()
	d.job = job
	d.Resume()
}

// Change gives the job other settings and searches again, unless they would make a good order unsolvable.
func (d *Desk) Change(next Settings) error {
	j := d.job
	if err := j.settings.allow(next); err != nil {
		return err
	}
	if reflect.DeepEqual(j.Instance(), next.inForce()) && reflect.DeepEqual(j.settings.Options, next.Options) {
		j.settings = next // prices and times only describe the plans
		return nil
	}
	j.change(next)
	d.Improve() // which ends a comparison, so that the job learns what that knows of its new instance
	return nil
}
