package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"sawfront/instances"
	"sawfront/internal/report"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve"
	"sawfront/solve/plan"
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

func (a *app) exportAction() action {
	j := a.job
	return on(keyExport, "export", "sheets for the shop floor", func() { a.chooseExport(j.result, j.plan()) }).unless(j.unready())
}

func (a *app) chooseExport(result solve.Result, p plan.Plan) {
	stem := fmt.Sprintf("%s-%d-cycles.", a.order.stemOf(a.job), p.Cycles)
	as := func(label, note string, format report.Format, paper report.Paper) option {
		return option{label: label, note: note, do: func() {
			a.deliver(delivery{
				title: "Export", path: stem + string(format),
				write: report.Sheets{Instance: result.Instance, Plan: p, Paper: paper}.Export,
				done:  func(path string) { a.tell("Wrote " + path + ": " + shop.Amount(result.Instance, p.Point) + ".") },
			})
		}}
	}
	a.choose("Export", "Sheets for the plan with "+shop.Amount(result.Instance, p.Point)+".",
		as("PDF, A4", "to print: drawings, cuts and tick boxes", report.PDF, report.A4),
		as("PDF, Letter", "the same on US paper", report.PDF, report.Letter),
		as("SVG", "the drawings as one picture", report.SVG, ""),
		as("CSV", "for a spreadsheet", report.CSV, ""),
		as("Text", "the cuts, for any printer", report.Text, ""))
}

func (a *app) saveAction() action {
	return on(keySave, "save", "save the result or order", func() { a.chooseSave(func() {}) })
}

// chooseSave asks what to save, and goes on once that is safely on disk.
func (a *app) chooseSave(then func()) {
	options := []option{{label: "Order", note: "the parts, the stock and the saw", do: func() { a.saveOrder(then) }}}
	if a.job.ready() || a.job.cutting.started() {
		result := option{label: "Result", note: "the order, its plans and the operator's place", do: func() { a.saveResult(then) }}
		options = slices.Insert(options, 0, result)
	}
	a.choose("Save", "", options...)
}

func (a *app) saveOrder(then func()) {
	o := a.order
	jobs, items := make([]instances.Instance, len(o.jobs)), make([][]instances.Item, len(o.jobs))
	for n, j := range o.jobs {
		jobs[n], items[n] = j.order(), j.instance.Items
	}
	if n := slices.IndexFunc(jobs, func(in instances.Instance) bool { return len(in.Items) == 0 }); n >= 0 {
		a.warn(jobs[n].Title() + " has no parts, so it could not be opened again. Add one (i) before you save.")
		return
	}
	a.deliver(delivery{
		title: "Save the order", path: o.stem() + ".json", own: when(o.path != o.resultPath, o.path),
		write: func(path string, overwrite bool) error {
			return store.WriteFile(path, overwrite, func(w io.Writer) error { return instances.Write(w, jobs...) })
		},
		done: func(path string) {
			o.path, o.name = path, filepath.Base(path)
			for n, j := range o.jobs {
				j.savedItems = items[n]
			}
			a.tell("Saved the order as " + path + ".")
			then()
		},
	})
}

// resultSuffix keeps a result's name apart from that of its order.
const resultSuffix = "-result"

func (a *app) saveResult(then func()) {
	o := a.order
	var records []record
	var leftOut []string
	for _, j := range o.jobs {
		if r := j.record(); r.Instance.Validate() == nil {
			records = append(records, r)
		} else {
			leftOut = append(leftOut, j.instance.Title())
		}
	}
	a.deliver(delivery{
		title: "Save the result", path: cmp.Or(o.resultPath, o.stem()+resultSuffix+".json"), own: o.resultPath,
		write: func(path string, overwrite bool) error { return a.writeRecords(path, overwrite, records) },
		done: func(path string) {
			o.resultPath = path
			for _, r := range records {
				r.job.savedItems, r.job.savedPlace = r.items, r.Cycle
			}
			a.tell("Saved. To go on later: sawfront " + path)
			if len(leftOut) > 0 {
				a.warn("Saved " + path + " without what cannot be solved yet: " + strings.Join(leftOut, "; ") + ".")
			}
			then()
		},
	})
}

// A record is a job as it is saved.
type record struct {
	store.Job
	job   *job
	items []instances.Item // that the record makes safe
}

// record returns the job's result. If a plan is at the saw, it is the result that this plan belongs to.
func (j *job) record() record {
	r := record{job: j, items: j.instance.Items, Job: store.Job{Prices: j.prices, Settings: store.SettingsOf(j.options)}}
	switch {
	case j.cutting.started():
		r.Result, r.Chosen, r.Cycle = j.cutting.result, j.cutting.plan.Point, j.cutting.place()
		if !slices.Equal(r.Instance.Items, j.order().Items) {
			r.items = j.savedItems
		}
	case j.ready():
		r.Result, r.Chosen = j.result, j.plan().Point
	default:
		r.Instance = j.order()
	}
	return r
}

// glanceEffort finds a fair front in a fraction of a second.
const glanceEffort = 20

// writeRecords saves a result. Materials that were never looked at get a first front, so that none is lost.
func (a *app) writeRecords(path string, overwrite bool, records []record) error {
	if err := store.CanWrite(path, overwrite); err != nil {
		return err
	}
	jobs := make([]store.Job, len(records))
	for n, r := range records {
		if jobs[n] = r.Job; len(r.Front) == 0 {
			var err error
			// Quitting waits for the file, and so must not cancel what goes into it.
			jobs[n].Result, err = a.solver(context.WithoutCancel(a.ctx), r.Instance, solve.Options{Effort: glanceEffort}, nil)
			if err != nil {
				return err
			}
		}
	}
	return store.Save(path, jobs, overwrite)
}
