package kit

import (
	"fmt"
	"runtime/debug"
	"sync"

	tea "charm.land/bubbletea/v2"
)

// An Effect is a message that background work sends to change the program's state.
// [Kit.Handle] applies it, so that state is only ever touched from one goroutine.
type Effect func()

// Tasks runs whatever would block Update.
type Tasks struct {
	writing sync.WaitGroup
	queued  []tea.Cmd
}

// Post queues a command for Bubble Tea.
func (t *Tasks) Post(cmd tea.Cmd) { t.queued = append(t.queued, cmd) }

// Flush returns the queued commands, for the end of an Update.
func (t *Tasks) Flush() tea.Cmd {
	cmd := tea.Batch(t.queued...)
	t.queued = nil
	return cmd
}

// Read does work that may be abandoned when the program ends.
func (t *Tasks) Read(work func() Effect) { t.Post(func() tea.Msg { return work() }) }

// Write does work that Wait waits for.
func (t *Tasks) Write(work func() Effect) {
	done := make(chan Effect, 1)
	t.writing.Go(func() {
		defer func() {
			// A panic in Update, unlike one here, lets Bubble Tea restore the terminal first.
			if cause := recover(); cause != nil {
				report := fmt.Sprintf("%v\n%s", cause, debug.Stack())
				done <- func() { panic(report) }
			}
		}()
		done <- work()
	})
	t.Read(func() Effect { return <-done })
}

// Wait returns once all the work of Write is done.
func (t *Tasks) Wait() { t.writing.Wait() }

// Await reads something in the background while a notice says so. If the screen on top has lost the keys
// meanwhile, the answer is forgotten.
func Await[T any](k *Kit, notice string, read func() (T, error), then func(T, error)) {
	asker := k.Top()
	k.Tell(notice)
	k.Read(func() Effect {
		value, err := read()
		return func() {
			if k.Top() == asker {
				k.Tell("")
				then(value, err)
			}
		}
	})
}
