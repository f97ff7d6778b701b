package tui

import (
	"fmt"

	"sawfront/internal/report"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
)

func (a *app) exportAction() action {
	j := a.job
	return exporting(func() { a.chooseExport(j.result, j.plan()) }).unless(j.unready())
}

func exporting(do func()) action { return on(keyExport, "export", "sheets for the shop floor", do) }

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
