package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"
)

// errHungUp is why the context ends when the terminal is closed.
var errHungUp = errors.New("the terminal was closed")

// untilSignal returns a context that ends with Ctrl-C, SIGTERM or a closed terminal, so that the work can be saved.
func untilSignal() context.Context {
	ctx, cancel := context.WithCancelCause(context.Background())
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	go func() {
		var cause error
		if <-signals == syscall.SIGHUP {
			cause = errHungUp
		}
		// A second Ctrl-C ends the program at once. A second SIGHUP must not, since both the system and the shell
		// send one, and neither must a pipe whose reader got the same signal.
		signal.Reset(os.Interrupt, syscall.SIGTERM)
		signal.Ignore(syscall.SIGPIPE)
		cancel(cause)
	}()
	return ctx
}
