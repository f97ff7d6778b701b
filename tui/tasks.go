package tui

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync"
	"time"

	"charm.land/bubbles/v2/spinner"
	tea "charm.land/bubbletea/v2"
)

// An effect is a message that background work sends to change the explorer's state.
// Update applies it, so that state is only ever touched from one goroutine.
type effect func()

// heartbeat keeps the clock and the spinner moving while a solver has nothing new to say.
const heartbeat = 100 * time.Millisecond

// tasks runs whatever would block Update.
type tasks struct {
	ctx    context.Context
	active sync.WaitGroup
	queued []tea.Cmd
}

// post hands a command to Bubble Tea at the end of the current Update.
func (t *tasks) post(cmd tea.Cmd) { t.queued = append(t.queued, cmd) }

func (t *tasks) flush() tea.Cmd {
	cmd := tea.Batch(t.queued...)
	t.queued = nil
	return cmd
}

// read does work that may be abandoned when the explorer quits.
func (t *tasks) read(work func() effect) { t.post(func() tea.Msg { return work() }) }

// write does work that quitting waits for.
func (t *tasks) write(work func() effect) {
	done := t.spawn(work)
	t.post(func() tea.Msg { return <-done })
}

func (t *tasks) spawn(work func() effect) <-chan effect {
	done := make(chan effect, 1)
	t.active.Go(func() {
		defer func() {
			// A panic in Update, unlike one here, lets Bubble Tea restore the terminal first.
			if cause := recover(); cause != nil {
				report := fmt.Sprintf("%v\n%s", cause, debug.Stack())
				done <- func() { panic(report) }
			}
		}()
		done <- work()
	})
	return done
}

// A run is a solver at work in the background.
type run struct {
	began   time.Time
	stop    context.CancelFunc // ends it early; its last word still arrives
	dropped bool
}

// spinning returns the spinner's frame for a run.
func (r *run) spinning() string {
	frames := spinner.MiniDot.Frames
	return frames[int(time.Since(r.began)/heartbeat)%len(frames)]
}

// drop ends the run, if there is one, and ignores whatever it still sends.
func (r *run) drop() {
	if r != nil {
		r.dropped = true
		r.stop()
	}
}

// stream starts work that sends updates, and applies each in turn and then the work's own effect.
func stream[U any](t *tasks, work func(context.Context, chan<- U) effect, apply func(U)) *run {
	ctx, stop := context.WithCancel(t.ctx)
	r, updates := &run{began: time.Now(), stop: stop}, make(chan U, 1)
	done := t.spawn(func() effect {
		defer stop()
		return work(ctx, updates)
	})
	var listen tea.Cmd
	listen = func() tea.Msg {
		next, last := effect(func() {}), false
		select {
		case update := <-updates:
			next = func() { apply(update) }
		case next = <-done:
			last = true
		case <-time.After(heartbeat):
		}
		return effect(func() {
			if !r.dropped {
				next()
			}
			if !last {
				t.post(listen)
			}
		})
	}
	t.post(listen)
	return r
}
