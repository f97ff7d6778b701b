package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"

	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/internal/study"
)

// terminal returns the file descriptor of a stream, and whether a person is at its other end.
func terminal(stream any) (uintptr, bool) {
	file, ok := stream.(*os.File)
	if !ok {
		return 0, false
	}
	return file.Fd(), term.IsTerminal(file.Fd())
}

// A liveLine is one line of a terminal. It is redrawn with plain spaces, which every console understands.
type liveLine struct {
	w     io.Writer
	fd    uintptr
	shown int // cells
}

// newLiveLine returns false if w is not a terminal.
func newLiveLine(w io.Writer) (*liveLine, bool) {
	fd, ok := terminal(w)
	return &liveLine{w: w, fd: fd}, ok
}

func (l *liveLine) draw(text string) {
	text = shop.Safe(text)
	if width, _, err := term.GetSize(l.fd); err == nil && width > 1 {
		text = ansi.Truncate(text, width-1, "…")
	}
	width := ansi.StringWidth(text)
	fmt.Fprintf(l.w, "\r%s%*s\r", text, max(l.shown-width, 0), "")
	l.shown = width
}

func (l *liveLine) erase() { l.draw("") }

// watchSolve keeps one line of progress on w, if that is a terminal, until stop is called.
func watchSolve(w io.Writer) (show func(desk.Progress), stop func()) {
	line, ok := newLiveLine(w)
	if !ok {
		return nil, func() {}
	}
	// A terminal that is on hold must not hold up the searches.
	latest, done, start := make(chan desk.Progress, 1), make(chan struct{}), time.Now()
	go func() {
		defer close(done)
		for p := range latest {
			line.draw(progressLine(p, time.Since(start)))
		}
		line.erase()
	}()
	show = func(p desk.Progress) {
		select {
		case latest <- p:
		default:
		}
	}
	return show, func() {
		close(latest)
		<-done
	}
}

func progressLine(update desk.Progress, elapsed time.Duration) string {
	r := update.Variants[update.Current]
	line := fmt.Sprintf("%.1f s · %s · c = %d", elapsed.Seconds(), r.Instance.Title(), r.Capacity)
	if n := len(r.Front); n > 0 {
		line += fmt.Sprintf(" · %s, from %s to %s", shop.Count(n, "plan"),
			shop.Count(r.Front[0].Cycles, "cycle"), shop.MeasureOf(r.Instance).Words(r.Front[n-1].Used()))
	}
	if update.Status != "" {
		line += " · " + update.Status
	}
	return line
}

// watchStudy keeps a progress bar on a terminal, until stop is called. Elsewhere it logs each run as it begins.
func watchStudy(w io.Writer) (show func(study.Progress), stop func()) {
	line, ok := newLiveLine(w)
	if !ok {
		return func(p study.Progress) {
			if p.Began != "" {
				fmt.Fprintf(w, "%d/%d %s\n", p.Done, p.Total, shop.Safe(p.Began))
			}
		}, func() {}
	}
	const cells = 20
	latest := ""
	return func(p study.Progress) {
		full := cells * p.Done / p.Total
		latest = cmp.Or(p.Began, latest)
		line.draw(fmt.Sprintf("%s%s %d/%d %s", strings.Repeat("█", full), strings.Repeat("░", cells-full), p.Done, p.Total, latest))
	}, line.erase
}
