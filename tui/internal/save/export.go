package save

import (
	"fmt"
	"strings"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/report"
	"sawfront/internal/shop"
	"sawfront/solve/plan"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
)

// Export asks in which format to write a plan of the job on show.
func Export(e *env.Env, in instances.Instance, p plan.Plan) {
	e.Desk.Settle(e.Desk.Job())
	stem, amount := fmt.Sprintf("%s-%d-cycles.", e.Desk.Order().Stem(e.Desk.Job()), p.Cycles), shop.Amount(in, p.Point)
	as := func(label, note string, format report.Format, paper report.Paper) kit.Option {
		var warnings []string
		draft := desk.Draft{Path: stem + string(format), Write: func(path string, overwrite bool) (err error) {
			export := report.Export{Batches: []shop.Batch{{Instance: in, Plan: p}}, Paper: paper}
			if export.Format, err = report.FormatOf(path); err == nil {
				warnings, err = export.WriteFile(path, overwrite)
			}
			return err
		}}
		return kit.Option{Label: label, Note: note, Do: func() {
			Deliver(e, "Export", draft, func(path string) {
				if len(warnings) > 0 {
					e.Warn("Wrote " + path + ", but " + strings.Join(warnings, "; ") + ".")
					return
				}
				e.Tell("Wrote " + path + ": " + amount + ".")
			})
		}}
	}
	e.Choose("Export", "Sheets for the plan with "+amount+".",
		as("PDF, A4", "to print: drawings, cuts and tick boxes", report.PDF, report.A4),
		as("PDF, Letter", "the same on US paper", report.PDF, report.Letter),
		as("SVG", "the drawings as one picture", report.SVG, ""),
		as("CSV", "for a spreadsheet", report.CSV, ""),
		as("Text", "the cuts, for any printer", report.Text, ""))
}
