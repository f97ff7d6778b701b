package tui

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"sawfront/internal/shop"
)

// A delivery is a file to be written, once the planner has named it.
type delivery struct {
	title string
	path  string                                  // to offer; its extension is added to a name that has none
	own   string                                  // a file that the planner most likely means to replace
	write func(path string, overwrite bool) error // runs in the background
	done  func(path string)
}

func (a *app) deliver(d delivery) {
	name := newField("File", d.path, "")
	var question *form
	var attempt func(path string, overwrite bool)
	attempt = func(path string, overwrite bool) {
		a.tell("Writing " + path + "…")
		a.write(func() effect {
			err := d.write(path, overwrite)
			return func() {
				a.notice = notice{}
				switch {
				case errors.Is(err, fs.ErrExist):
					a.askToReplace(path, path == d.own, func() { attempt(path, true) }, func() { question.reopen(nil) })
				case err != nil:
					question.reopen(err)
				default:
					d.done(path)
				}
			}
		})
	}
	question = a.ask(d.title, "", func() error {
		path := typedPath(name.text())
		if path == "" {
			return errors.New("type a name for the file")
		}
		attempt(path+when(filepath.Ext(path) == "", filepath.Ext(d.path)), false)
		return nil
	}, name)
}

func (a *app) askToReplace(path string, likely bool, replace, rename func()) {
	m := a.choose("The file exists", shop.Safe(path)+" is there already.",
		option{label: "Choose another name", do: rename}, option{label: "Replace it", do: replace})
	if likely {
		m.cursor = 1
	}
}

// typedPath does for a path what a shell would: it drops the quotes of a dragged file, and expands ~.
func typedPath(text string) string {
	text = strings.Trim(text, `"'`)
	if home, err := os.UserHomeDir(); err == nil && (text == "~" || strings.HasPrefix(text, "~/")) {
		return filepath.Join(home, text[1:])
	}
	return text
}

// fileWord turns a name into a part of a file's name: "MDF, 18 mm" becomes "mdf-18-mm".
func fileWord(name string) string {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(words, "-"), "order")
}
