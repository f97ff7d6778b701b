package tui

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/tui/internal/layout"
)

// openScreen picks a file or an example. Bubbles' file picker takes no clicks and prints names as they are.
type openScreen struct {
	app        *app
	folder     string
	entries    []entry
	examples   []instances.Example
	file       int
	example    int
	onExamples bool
}

type entry struct {
	name string
	fs.FileInfo
}

const parentFolder = ".."

func newOpen(a *app) *openScreen {
	s := &openScreen{app: a, examples: instances.Examples()}
	near := a.config.Path
	if a.order != nil {
		near = a.order.path
	}
	s.list(filepath.Dir(near), filepath.Base(near))
	return s
}

// list shows a folder, with the cursor on a name if it is there.
func (s *openScreen) list(folder, name string) {
	s.app.read(func() effect {
		folder, entries, err := readFolder(folder)
		return func() {
			if err != nil {
				s.app.fail(err)
				return
			}
			s.folder, s.entries, s.onExamples = folder, entries, false
			s.file = max(slices.IndexFunc(entries, func(e entry) bool { return e.name == name }), 0)
		}
	})
}

// readFolder returns a folder's full path, and its folders and files that are not hidden.
func readFolder(path string) (string, []entry, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", nil, err
	}
	listed, err := os.ReadDir(path)
	if err != nil {
		return "", nil, err
	}
	names := []string{parentFolder}
	for _, e := range listed {
		if !strings.HasPrefix(e.Name(), ".") {
			names = append(names, e.Name())
		}
	}
	var folders, files []entry
	for _, name := range names {
		switch info, err := os.Stat(filepath.Join(path, name)); {
		case err != nil: // a broken link
		case info.IsDir():
			folders = append(folders, entry{name, info})
		case info.Mode().IsRegular():
			files = append(files, entry{name, info})
		}
	}
	return path, append(folders, files...), nil
}

func (s *openScreen) actions() []action {
	actions := append(helpOnly(moves("row", s.move)),
		on(keyEnter, "open", "", s.open),
		on(keyTab, either(s.onExamples, "files", "examples"), "files or examples", func() { s.onExamples = !s.onExamples }),
		on(keyTypePath, "path", "type a path", s.askPath),
		on(keyNotes, "options", "read with options", s.askReading).
			unless(when(s.onExamples || len(s.entries) == 0 || s.entries[s.file].IsDir(), "Choose a file first.")),
		on(keyNew, "new", "type a new order", s.app.askNewOrder))
	if s.app.order != nil {
		actions = append(actions, s.app.back(s))
	}
	return append(actions, on(keyBackspace, "up", "the folder above", s.up))
}

func (s *openScreen) move(by int) {
	if s.onExamples {
		s.example = clamp(s.example+by, len(s.examples))
	} else {
		s.file = clamp(s.file+by, len(s.entries))
	}
}

func (s *openScreen) up() { s.list(filepath.Join(s.folder, parentFolder), filepath.Base(s.folder)) }

func (s *openScreen) open() {
	switch a := s.app; {
	case s.onExamples:
		a.replaceOrder(func() error { return a.openInstance(s.examples[s.example].Instance, instances.Overrides{}) })
	case len(s.entries) == 0:
	case s.entries[s.file].name == parentFolder:
		s.up()
	default:
		s.openPath(filepath.Join(s.folder, s.entries[s.file].name), s.entries[s.file])
	}
}

func (s *openScreen) openPath(path string, info fs.FileInfo) {
	if info.IsDir() {
		s.list(path, "")
	} else {
		s.app.openFile(s, source{path: path})
	}
}

func (s *openScreen) askReading() {
	s.app.askReading(s, source{path: filepath.Join(s.folder, s.entries[s.file].name)}, "")
}

func (s *openScreen) askPath() {
	typed := newField("Path", "", "")
	s.app.ask("Open", "A file, or a folder to look in.", func() error {
		path := typedPath(typed.text())
		if !filepath.IsAbs(path) {
			path = filepath.Join(s.folder, path)
		}
		info, err := os.Stat(path)
		if err == nil {
			s.openPath(path, info)
		}
		return err
	}, typed)
}

func (s *openScreen) hint() string {
	return s.app.look.Dim.Render("A cut list (CSV, TSV, XLSX), an order (JSON, research formats) or a result.")
}

func (s *openScreen) view(width, height int) layout.Block {
	a, below := s.app, len(s.examples)+1+layout.FrameHeight
	files := s.table(false, &s.file, len(s.entries), func(n int) []string {
		e := s.entries[n]
		if e.IsDir() {
			return []string{a.look.Series(0).Render(shop.Safe(e.name) + string(filepath.Separator)), "", ""}
		}
		return []string{shop.Safe(e.name), fmt.Sprintf("%d kB", (e.Size()+999)/1000), a.look.Dim.Render(e.ModTime().Format("2006-01-02 15:04"))}
	}, layout.Column{Title: layout.Pad("name", width/3), Left: true}, layout.Column{Title: "size"}, layout.Column{Title: "changed", Left: true})
	examples := s.table(true, &s.example, len(s.examples), func(n int) []string {
		in := s.examples[n].Instance
		return []string{in.Name, shop.Objects(in), a.look.Dim.Render(s.examples[n].About)}
	}, layout.Column{Title: "name", Left: true}, layout.Column{Title: "stock", Left: true, Spare: 1}, layout.Column{Left: true})
	return layout.Stack(
		a.framedTable(a.focusedFrame(layout.Tail(shop.Safe(s.folder), width*3/4), !s.onExamples), files, width, height-below),
		a.framedTable(a.focusedFrame("Examples", s.onExamples), examples, width, below))
}

// table returns one of the two lists. A click selects a row, and a second click opens it.
func (s *openScreen) table(ofExamples bool, cursor *int, rows int, row func(int) []string, columns ...layout.Column) layout.Table {
	focused := s.onExamples == ofExamples
	return layout.Table{Columns: columns, Rows: rows, Row: row, Cursor: *cursor, Blurred: !focused, Click: func(n int) {
		again := focused && n == *cursor
		if s.onExamples, *cursor = ofExamples, n; again {
			s.open()
		}
	}}
}
