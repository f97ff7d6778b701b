package stock

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/settings"
	"sawfront/tui/internal/words"
)

// Restock asks for the rack, shows what the order's plans do to it, and writes it.
func Restock(e *env.Env) {
	var planned, fresh []*desk.Job
	for _, j := range e.Desk.Materials() {
		if _, ok := j.AsCut(); ok {
			planned = append(planned, j)
			if !j.Restocked() {
				fresh = append(fresh, j)
			}
		}
	}
	if len(fresh) > 0 {
		askRestock(e, fresh)
		return
	}
	e.Choose("Restocked already", "This order has been taken off a rack. Taking it off again would count its stock twice.",
		kit.Option{Label: "Cancel"}, kit.Option{Label: "Go on", Note: "for another rack", Do: func() { askRestock(e, planned) }})
}

func askRestock(e *env.Env, jobs []*desk.Job) {
	e.Desk.Settle(jobs...)
	var batches []shop.Batch
	for _, j := range jobs {
		batch, _ := j.AsCut()
		batches = append(batches, batch)
	}
	shown := e.Desk.Job().Settings()
	least := settings.MinOffcut(&shown)
	file, size := rackField(e), kit.NewField(least.Name, least.Text(), "such as "+kit.Either(words.HasPanels(shown.Instance), "600x300", "800"))
	var form *kit.Form
	form = e.Ask("Restock", "Lowers the rack's counts by what is cut, and adds the leftovers of at least the size below. "+
		"A file that does not exist starts a new rack.", func() error {
		if file.Path() == "" {
			return file.Blame(errors.New("type the name of the file"))
		}
		r := desk.Restocking{Rack: e.RackSource(file.Path()), Batches: batches}
		if size.Text() != least.Text() { // otherwise each material keeps its own
			if err := r.KeepFrom(cmp.Or(size.Text(), "none")); err != nil {
				return size.Blame(err)
			}
		}
		preview(e, r, jobs, func(err error) {
			if err != nil {
				form.Reopen(file.Blame(err))
				return
			}
			e.Rack.MinOffcut = size.Text()
		})
		return nil
	}, file, size)
}

// preview reads the rack, and goes on to confirm unless there is an error to hand back.
func preview(e *env.Env, r desk.Restocking, jobs []*desk.Job, read func(error)) {
	kit.Await(e.Kit, "Reading "+r.Rack.Path+"…", func() (desk.Restocked, error) { return e.Desk.Preview(r) }, func(after desk.Restocked, err error) {
		if errors.Is(err, instances.ErrApplied) {
			r.Again = true
			e.Choose("Applied already", words.Explain(err)+". Applying it again would count its stock twice.", kit.Option{Label: "Cancel"},
				kit.Option{Label: "Apply it again", Note: "the order was cut once more", Do: func() { preview(e, r, jobs, read) }})
		} else if read(err); err == nil {
			confirm(e, r, jobs, after)
		}
	})
}

// confirm says what will change, before the shop's own file does.
func confirm(e *env.Env, r desk.Restocking, jobs []*desk.Job, after desk.Restocked) {
	var warnings, lines []string // warnings come first, since a long text is cut short
	for _, j := range e.Desk.Materials() {
		name := kit.When(len(e.Desk.Order().Jobs) > 1, words.MaterialName(j.Instance())+": ")
		if n := slices.Index(jobs, j); n >= 0 {
			b := r.Batches[n]
			lines = append(lines, name+"The plan of "+shop.Count(b.Plan.Cycles, "cycle")+" "+shop.Turnover(b.Instance, b.Plan)+".")
		} else {
			lines = append(lines, name+kit.Either(j.Restocked(), "Restocked already.", "Left out, since it has no plan yet."))
		}
	}
	for _, note := range after.Notes {
		if text := words.Sentence(words.Explain(note.Cause)); note.Warning {
			warnings = append(warnings, "! "+text)
		} else {
			lines = append(lines, text)
		}
	}
	draft := e.Desk.RestockDraft(r, jobs)
	done := func(path string) {
		e.Rack.Path = path
		e.Tell("Restocked " + path + ". The next order that you open can be cut from it.")
	}
	options := []kit.Option{{Label: kit.Either(after.New, "Start ", "Update ") + shop.Safe(filepath.Base(r.Rack.Path)), Do: func() {
		e.Go.Write(draft, !after.New, done)
	}}}
	if !after.New {
		options = append(options, kit.Option{Label: "Write another file", Do: func() { e.Go.Deliver("Restock", draft, done) }})
	}
	e.Choose("Restock", strings.Join(append(warnings, lines...), "\n"), append(options, kit.Option{Label: "Cancel"})...)
}
