package open

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
)

// picker picks a file or an example. Bubbles' file picker takes no clicks and prints names as they are.
type picker struct {
	*env.Env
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

// Pick shows the files beside the open order, and the examples.
func Pick(e *env.Env) { pick(e, e.Desk.Order().Path) }

func pick(e *env.Env, near string) kit.Screen {
	s := &picker{Env: e, examples: instances.Examples()}
	s.list(filepath.Dir(near), filepath.Base(near))
	e.Push(s)
	return s
}

// list shows a folder, with the cursor on a name if it is there.
func (s *picker) list(folder, name string) {
	s.Read(func() kit.Effect {
		folder, entries, err := readFolder(folder)
		return func() {
			if err != nil {
				s.Fail(err)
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

func (s *picker) Actions() []kit.Action {
	actions := append(kit.HelpOnly(kit.Moves("row", s.move)),
		kit.Action{Key: keys.Enter, Brief: "open", Do: s.open},
		kit.Action{
			Key: keys.Tab, Brief: kit.Either(s.onExamples, "files", "examples"), About: "files or examples",
			Do: func() { s.onExamples = !s.onExamples },
		},
		kit.Action{Key: keys.TypePath, Brief: "path", About: "type a path", Do: s.askPath},
		kit.Action{
			Key: keys.Notes, Brief: "options", About: "read with options", Do: s.askReading,
			Refusal: kit.When(s.onExamples || len(s.entries) == 0 || s.entries[s.file].IsDir(), "Choose a file first."),
		},
		kit.Action{Key: keys.New, Brief: "new", About: "type a new order", Do: s.Go.NewOrder})
	if s.Desk.Order() != nil {
		actions = append(actions, s.Back(s))
	}
	return append(actions, kit.Action{Key: keys.Backspace, Brief: "up", About: "the folder above", Do: s.up})
}

func (s *picker) move(by int) {
	if s.onExamples {
		s.example = kit.Clamp(s.example+by, len(s.examples))
	} else {
		s.file = kit.Clamp(s.file+by, len(s.entries))
	}
}

func (s *picker) up() { s.list(filepath.Join(s.folder, parentFolder), filepath.Base(s.folder)) }

func (s *picker) open() {
	switch {
	case s.onExamples:
		s.Fail(instance(s.Env, s.examples[s.example].Instance, func() {}))
	case len(s.entries) == 0:
	case s.entries[s.file].name == parentFolder:
		s.up()
	default:
		s.openPath(filepath.Join(s.folder, s.entries[s.file].name), s.entries[s.file])
	}
}

func (s *picker) openPath(path string, info fs.FileInfo) {
	if info.IsDir() {
		s.list(path, "")
	} else {
		file(s.Env, s, store.Source{Path: path})
	}
}

func (s *picker) askReading() {
	askReading(s.Env, s, store.Source{Path: filepath.Join(s.folder, s.entries[s.file].name)}, nil)
}

func (s *picker) askPath() {
	typed := kit.NewField("Path", "", "")
	s.Ask("Open", "A file, or a folder to look in.", func() error {
		path := typed.Path()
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

func (s *picker) Hint() string {
	return s.Look.Dim.Render("A cut list (CSV, XLSX, ODS), an order (JSON, PTX, research) or a result.")
}

func (s *picker) View(width, height int) layout.Block {
	below := len(s.examples) + 1 + layout.FrameHeight
	files := s.table(false, &s.file, len(s.entries), func(n int) []string {
		e := s.entries[n]
		if e.IsDir() {
			return []string{s.Look.Series(0).Render(shop.Safe(e.name) + string(filepath.Separator)), "", ""}
		}
		return []string{shop.Safe(e.name), fmt.Sprintf("%d kB", (e.Size()+999)/1000), s.Look.Dim.Render(e.ModTime().Format("2006-01-02 15:04"))}
	}, layout.Column{Title: layout.Pad("name", width/3), Left: true}, layout.Column{Title: "size"}, layout.Column{Title: "changed", Left: true})
	examples := s.table(true, &s.example, len(s.examples), func(n int) []string {
		in := s.examples[n].Instance
		return []string{in.Name, shop.Objects(in), s.Look.Dim.Render(s.examples[n].About)}
	}, layout.Column{Title: "name", Left: true}, layout.Column{Title: "stock", Left: true, Spare: 1}, layout.Column{Left: true})
	return layout.Stack(
		s.FramedTable(s.FocusedFrame(layout.Tail(shop.Safe(s.folder), width*3/4), !s.onExamples), files, width, height-below),
		s.FramedTable(s.FocusedFrame("Examples", s.onExamples), examples, width, below))
}

// table returns one of the two lists. A click selects a row, and a second click opens it.
func (s *picker) table(ofExamples bool, cursor *int, rows int, row func(int) []string, columns ...layout.Column) layout.Table {
	focused := s.onExamples == ofExamples
	return layout.Table{Columns: columns, Rows: rows, Row: row, Cursor: *cursor, Blurred: !focused, Click: func(n int) {
		again := focused && n == *cursor
		s.onExamples, *cursor = ofExamples, n
		if again {
			s.open()
		}
	}}
}
