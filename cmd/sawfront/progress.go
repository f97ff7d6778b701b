package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"

	"sawfront/internal/shop"
	"sawfront/internal/whatif"
)

// terminal returns the file descriptor of a stream, and whether a person is at its other end.
func terminal(stream any) (uintptr, bool) {
	file, ok := stream.(*os.File)
	if !ok {
		return 0, false
	}
	return file.Fd(), term.IsTerminal(file.Fd())
}

// watch keeps one line of progress on w, if that is a terminal, until stop is called.
// The line is redrawn with plain spaces, which every console understands.
func watch(w io.Writer) (updates chan whatif.Update, stop func()) {
	fd, ok := terminal(w)
	if !ok {
		return nil, func() {}
	}
	updates = make(chan whatif.Update, 1)
	done, start := make(chan struct{}), time.Now()
	go func() {
		defer close(done)
		shown := 0
		for update := range updates {
			line := progressLine(update, time.Since(start))
			if width, _, err := term.GetSize(fd); err == nil && width > 1 {
				line = ansi.Truncate(line, width-1, "…")
			}
			fmt.Fprintf(w, "\r%s%*s", line, max(0, shown-ansi.StringWidth(line)), "")
			shown = ansi.StringWidth(line)
		}
		fmt.Fprintf(w, "\r%*s\r", shown, "")
	}()
	return updates, func() {
		close(updates)
		<-done
	}
}

func progressLine(update whatif.Update, elapsed time.Duration) string {
	r := update.Results[update.Current]
	line := fmt.Sprintf("%.1f s · %s · c = %d", elapsed.Seconds(), r.Instance.Title(), r.Capacity)
	if n := len(r.Front); n > 0 {
		line += fmt.Sprintf(" · %s, from %s to %s", shop.Count(n, "plan"),
			shop.Count(r.Front[0].Cycles, "cycle"), shop.Count(r.Front[n-1].Objects, shop.Object(r.Instance)))
	}
	if update.Status != "" {
		line += " · " + update.Status
	}
	return shop.Safe(line)
}
