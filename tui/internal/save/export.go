package save

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/report"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// An exporter asks what to make of some plans.
type exporter struct {
	*env.Env
	batches []shop.Batch
	stem    string      // of the files' names
	leftOut []*desk.Job // the materials that have no plan
}

// Export asks what to write for a plan of the job on show, and first whether to add the other materials' plans.
func Export(e *env.Env, in instances.Instance, p plan.Plan) {
	order, shown := e.Desk.Order(), e.Desk.Job()
	e.Desk.Settle(shown)
	own := shop.Batch{Instance: in, Plan: p, Timing: shown.Settings().Timing}
	one := exporter{Env: e, batches: []shop.Batch{own}, stem: fmt.Sprintf("%s-%d-cycles", order.Stem(shown), p.Cycles)}
	all, unsearched := wholeOrder(e, own), e.Desk.Unsearched()
	if len(all.batches)+len(all.leftOut) == 1 {
		one.ask()
		return
	}
	// A search is all that some materials lack. The others need the planner.
	stuck := slices.DeleteFunc(slices.Clone(all.leftOut), func(j *desk.Job) bool { return slices.Contains(unsearched, j) })
	lead := "Each material goes by its selected plan, or by the one at the saw."
	whole := kit.Option{Label: "The whole order", Note: all.total(), Do: func() { askWhole(e, own) }}
	if len(unsearched) > 0 {
		whole.Note, whole.Do = "first solves "+shop.Count(len(unsearched), "more material"), func() { solveRest(e, own, unsearched) }
	}
	var options []kit.Option
	if len(stuck) > 0 {
		lead, whole.Label = "No plan yet for "+brief(stuck)+".", "All that have a plan"
		options = append(options, kit.Option{Label: "Go and plan", Note: words.MaterialName(stuck[0].Instance()), Do: func() {
			e.Go.Home()
			e.Go.Material(stuck[0])
		}})
	}
	if len(all.batches)+len(unsearched) > 1 {
		options = append(options, whole)
	}
	e.Choose("Export", lead, append(options, kit.Option{Label: "This material", Note: one.total(), Do: one.ask})...)
}

// wholeOrder returns the plan of every material, with its own for the one on show.
func wholeOrder(e *env.Env, own shop.Batch) exporter {
	all := exporter{Env: e, stem: e.Desk.Order().Stem(nil) + "-plan"}
	for _, j := range e.Desk.Materials() {
		switch batch, planned := j.ToCut(); {
		case j == e.Desk.Job():
			all.batches = append(all.batches, own)
		case planned:
			all.batches = append(all.batches, batch)
		default:
			all.leftOut = append(all.leftOut, j)
		}
	}
	return all
}

func askWhole(e *env.Env, own shop.Batch) {
	e.Desk.Settle(e.Desk.Materials()...)
	wholeOrder(e, own).ask()
}

// solveRest searches the materials that were never opened, as opening them would, and goes on to export all.
func solveRest(e *env.Env, own shop.Batch, jobs []*desk.Job) {
	search, cancel := e.Desk.SearchAside(jobs)
	waiting, awaited := e.Choose("Export", "Solving "+brief(jobs)+"…", kit.Option{Label: "Cancel"}), true
	waiting.Closed = func() {
		awaited = false
		cancel()
	}
	e.Read(func() kit.Effect {
		take := search()
		return func() {
			if awaited {
				take()
				e.Dismiss(waiting)
				askWhole(e, own)
			}
		}
	})
}

func names(jobs []*desk.Job) string {
	var names []string
	for _, j := range jobs {
		names = append(names, words.MaterialName(j.Instance()))
	}
	return strings.Join(names, "; ")
}

func brief(jobs []*desk.Job) string {
	const longest = 100 // with the rest, two lines of a dialog
	return layout.Clip(names(jobs), longest)
}

func (x exporter) total() string { return report.Export{Batches: x.batches}.Total() }

func (x exporter) ask() {
	x.Choose("Export", "For "+x.total()+"."+kit.When(len(x.leftOut) > 0, " No plan, so left out: "+brief(x.leftOut)+"."),
		x.option("PDF, A4", "to print: drawings, cuts and tick boxes", report.Export{Format: report.PDF, Paper: report.A4}),
		x.option("PDF, Letter", "the same on US paper", report.Export{Format: report.PDF, Paper: report.Letter}),
		x.option("SVG", "the drawings as one picture", report.Export{Format: report.SVG}),
		x.option("CSV", "for a spreadsheet", report.Export{Format: report.CSV}),
		x.option("Text", "the cuts, for any printer", report.Export{Format: report.Text}),
		kit.Option{Label: "Labels", Note: "one for each piece and offcut, with a barcode", Do: x.askLabels},
		x.forPanels(x.option("PTX", "for a beam saw; not yet tried on one", report.Export{Format: report.PTX})),
		x.forPanels(x.option("DXF", "a drawing for CAD", report.Export{Format: report.DXF})))
}

func (x exporter) forPanels(o kit.Option) kit.Option {
	if !slices.ContainsFunc(x.batches, func(b shop.Batch) bool { return b.Instance.IsPanel() }) {
		o.Note, o.Do = "panels only", func() {
			x.Warn(o.Label + " is for panels, and these are bars. Their sheets and labels can be exported.")
		}
	}
	return o
}

func labels(sheet string) report.Export {
	return report.Export{Format: report.PDF, What: report.AsLabels, LabelSheet: sheet}
}

func (x exporter) askLabels() {
	x.Choose("Labels", "A PDF, to be printed at its actual size.",
		x.option("L7160", "A4, 3 × 7 labels of 64 × 38 mm", labels("L7160")),
		x.option("5160", "Letter, 3 × 10 labels of 2 5/8 × 1 in", labels("5160")),
		kit.Option{Label: "A roll", Note: "one label on each page", Do: func() {
			size := kit.NewField("Size", "58x40", "width x height in mm")
			x.Ask("Labels on a roll", "", func() error {
				export := labels(size.Text())
				if size.Text() == "" {
					return errors.New("type the size of a label")
				}
				if err := export.Check(); err != nil {
					return err
				}
				x.deliver(export)
				return nil
			}, size)
		}})
}

func (x exporter) option(label, note string, export report.Export) kit.Option {
	return kit.Option{Label: label, Note: note, Do: func() { x.deliver(export) }}
}

// deliver lets the extension that is typed have the last word on the format.
func (x exporter) deliver(export report.Export) {
	export.Batches = x.batches
	var warnings []string
	draft := desk.Draft{
		Path: x.stem + kit.When(export.What == report.AsLabels, "-labels") + "." + string(export.Format),
		Write: func(path string, overwrite bool) (err error) {
			if export.Format, err = report.FormatOf(path); err != nil {
				return err
			}
			return x.Desk.WriteFile(path, overwrite, func(w io.Writer) (err error) {
				warnings, err = export.Write(w)
				return err
			})
		},
	}
	Deliver(x.Env, "Export", draft, func(path string) {
		if len(x.leftOut) > 0 {
			warnings = append(warnings, "left out, for want of a plan: "+names(x.leftOut))
		}
		if len(warnings) == 0 {
			x.Tell("Wrote " + path + ": " + export.Total() + ".")
			return
		}
		x.ShowText("Wrote "+layout.Tail(shop.Safe(path), 50)+", but", func(width int) layout.Block { // a notice would cut them short
			lines := make([]layout.Block, len(warnings))
			for n, warning := range warnings {
				lines[n] = x.Trouble(errors.New(warning), width)
			}
			return layout.Stack(lines...)
		})
	})
}
