package save

import (
	"errors"
	"io/fs"
	"path/filepath"

	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
)

// Write writes a draft under the name that it offers.
func Write(e *env.Env, draft desk.Draft, overwrite bool, done func(path string)) {
	write(e, draft, draft.Path, overwrite, done, e.Fail)
}

// write works in the background, and then calls done or failed.
func write(e *env.Env, draft desk.Draft, path string, overwrite bool, done func(path string), failed func(error)) {
	e.Tell("Writing " + path + "…")
	e.Write(func() kit.Effect {
		err := draft.Write(path, overwrite)
		return func() {
			e.Tell("")
			if err != nil {
				failed(err)
				return
			}
			if draft.Written != nil {
				draft.Written(path)
			}
			done(path)
		}
	})
}

// Deliver asks for a draft's name and writes it. A name with no extension gets that of the one offered.
func Deliver(e *env.Env, title string, draft desk.Draft, done func(path string)) {
	name := kit.NewField("File", draft.Path, "")
	var question *kit.Form
	var attempt func(path string, overwrite bool)
	attempt = func(path string, overwrite bool) {
		write(e, draft, path, overwrite, done, func(err error) {
			clash, ok := errors.AsType[*desk.ClashError](err)
			if !ok && errors.Is(err, fs.ErrExist) {
				clash = &desk.ClashError{Path: path}
			}
			if clash != nil {
				askToReplace(e, clash, path == draft.Own, func() { attempt(path, true) }, func() { question.Reopen(nil) })
			} else {
				question.Reopen(err)
			}
		})
	}
	question = e.Ask(title, "", func() error {
		path := name.Path()
		if path == "" {
			return errors.New("type a name for the file")
		}
		attempt(path+kit.When(filepath.Ext(path) == "", filepath.Ext(draft.Path)), false)
		return nil
	}, name)
}

// askToReplace leans to replacing only the draft's own file, and only if that loses nothing else.
func askToReplace(e *env.Env, clash *desk.ClashError, own bool, replace, rename func()) {
	lead := clash.Path + kit.Either(clash.Changed, " has changed since it was opened, and may hold newer work.", " is there already.") +
		kit.When(len(clash.Kept) > 0, " It keeps "+shop.And(clash.Kept)+" in any case.") +
		kit.When(len(clash.Lost) > 0, " Replacing it would lose "+shop.And(clash.Lost)+".")
	menu := e.Choose(kit.Either(clash.Changed, "The file has changed", "The file exists"), shop.Safe(lead),
		kit.Option{Label: "Choose another name", Do: rename}, kit.Option{Label: "Replace it", Do: replace})
	if own && !clash.Changed && len(clash.Lost) == 0 {
		menu.Cursor = 1
	}
}
