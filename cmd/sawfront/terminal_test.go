//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"regexp"
	"sync"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// patience only ends a test that would otherwise hang. Nothing waits for it when all is well.
const patience = time.Minute

// console is the program in a pseudo-terminal of 80 × 24, whose screen an emulator keeps.
type console struct {
	t       *testing.T
	program *exec.Cmd
	keys    io.Writer
	changed chan struct{} // closed when the program has ended

	mu     sync.Mutex
	screen *vt.Emulator
	mouse  bool // the terminal reports clicks
}

// start runs the program in a console. If stdout is not nil, standard output goes there instead.
func start(t *testing.T, stdout io.Writer, args ...string) *console {
	const columns, rows = 80, 24
	c := &console{t: t, screen: vt.NewEmulator(columns, rows), changed: make(chan struct{}, 1)}
	setMouse := func(on bool) func(ansi.Mode) {
		return func(mode ansi.Mode) {
			if mode == ansi.ModeMouseButtonEvent {
				c.mouse = on
			}
		}
	}
	c.screen.SetCallbacks(vt.Callbacks{EnableMode: setMouse(true), DisableMode: setMouse(false)})
	c.program = exec.CommandContext(t.Context(), binary, args...)
	c.program.Env, c.program.Stdout = append(os.Environ(), "TERM=xterm-256color"), stdout
	terminal, err := pty.StartWithSize(c.program, &pty.Winsize{Cols: columns, Rows: rows})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { terminal.Close() })
	c.keys = terminal
	go func() { // the emulator answers the program's queries, and blocks until they are read
		_, _ = io.Copy(terminal, c.screen)
		_, _ = io.Copy(io.Discard, c.screen)
	}()
	go func() {
		defer close(c.changed)
		_, _ = io.Copy(c, terminal) // the end of the program shows as an error
	}()
	return c
}

func (c *console) Write(output []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	select {
	case c.changed <- struct{}{}:
	default:
	}
	return c.screen.Write(output)
}

func (c *console) text() string {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.screen.String()
}

// restored reports whether the terminal is fit for a shell.
func (c *console) restored() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return !c.mouse && !c.screen.IsAltScreen()
}

func (c *console) press(keys string) {
	c.t.Helper()
	if _, err := io.WriteString(c.keys, keys); err != nil {
		c.t.Fatal(err)
	}
}

// see waits until the screen matches a regular expression.
func (c *console) see(pattern string) {
	c.t.Helper()
	wanted, giveUp := regexp.MustCompile(pattern), time.After(patience)
	for running := true; !wanted.MatchString(c.text()); {
		if !running {
			c.t.Fatalf("no %s on the screen:\n%s", pattern, c.text())
		}
		select {
		case _, running = <-c.changed:
		case <-giveUp:
			running = false
		}
	}
}

// wantExit waits for the program's end.
func (c *console) wantExit(status int) {
	c.t.Helper()
	defer time.AfterFunc(patience, func() { _ = c.program.Process.Kill() }).Stop()
	if err := c.program.Wait(); c.program.ProcessState.ExitCode() != status {
		c.t.Fatalf("got %v, want status %d; the screen:\n%s", err, status, c.text())
	}
}
