package main

import (
	"cmp"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"sawfront/internal/report"
	"sawfront/internal/shop"
)

type exportCommand struct {
	picking
	what, paper, labelSheet string
	timing                  shop.Timing
	out                     output
}

func newExportCommand() *cobra.Command {
	var e exportCommand
	cmd := &cobra.Command{
		Use:   "export RESULT",
		Short: "Write a plan's sheets, labels, PTX or DXF for the shop floor",
		Long: `Write one plan for each material of a saved result, all in one file. The extension of -o picks:

  .pdf .svg .csv .txt  sheets: what to fetch, then each pattern with its drawing and its cuts
  .pdf                 with --what labels, a label for each piece and offcut
  .ptx                 panels for a beam saw; checked by arithmetic, and not yet run on one
  .dxf                 panels as a drawing for CAD

` + howPlansArePicked,
		Example: `  sawfront export result.json --cycles 30 -o plan.pdf
  sawfront export result.json --material "MDF, 18 mm" --paper letter -o plan.pdf
  sawfront export result.json --what labels --label-sheet 58x40 -o labels.pdf
  sawfront export result.json -o plan.ptx`,
		Args: files(1, 1),
		RunE: e.run,
	}
	addSection(cmd, "Output", func(set *pflag.FlagSet) {
		e.out.define(set, "write to `FILE` (default: text to standard output)")
		set.StringVar(&e.what, "what", string(report.AsSheets), "`KIND` of PDF: sheets or labels")
		set.StringVar(&e.paper, "paper", string(report.A4), "`SIZE` of a PDF's pages: a4 or letter")
		set.StringVar(&e.labelSheet, "label-sheet", "", "`NAME` of a sheet of labels, L7160 or 5160, or one label's size in mm, such as 58x40 (default: by --paper)")
	})
	addSection(cmd, "Plans", e.define)
	addSection(cmd, "Times, in place of the saved ones", func(set *pflag.FlagSet) { defineTiming(set, &e.timing) })
	offer(cmd, "what", string(report.AsSheets), string(report.AsLabels))
	offer(cmd, "paper", string(report.A4), string(report.Letter))
	offer(cmd, "label-sheet", "L7160", "5160", "58x40")
	return cmd
}

// export returns what the flags ask for, still without its plans.
func (e *exportCommand) export(given func(flag string) bool) (export report.Export, err error) {
	export = report.Export{
		Format: report.Text, What: report.What(strings.ToLower(e.what)), Paper: report.Paper(strings.ToLower(e.paper)), LabelSheet: e.labelSheet,
	}
	if e.labelSheet != "" && !given("what") {
		export.What = report.AsLabels
	}
	if e.out.isFile() {
		export.Format, err = report.FormatOf(e.out.path)
	}
	if err := cmp.Or(err, export.Check(), e.timing.Validate()); err != nil {
		return export, usageError{err}
	}
	if e.labelSheet != "" && export.What != report.AsLabels {
		return export, usagef("--label-sheet is for --what labels")
	}
	return export, nil
}

func (e *exportCommand) run(cmd *cobra.Command, args []string) error {
	given := cmd.Flags().Changed
	export, err := e.export(given)
	if err != nil {
		return err
	}
	if export.Batches, err = e.batches(cmd, args[0]); err != nil {
		return err
	}
	for n := range export.Batches {
		if given("cycle-time") {
			export.Batches[n].Timing.Cycle = e.timing.Cycle
		}
		if given("cut-time") {
			export.Batches[n].Timing.Cut = e.timing.Cut
		}
	}
	err = e.out.write(cmd, func(w io.Writer) error {
		warnings, err := export.Write(w)
		for _, warning := range warnings {
			tell(cmd, "warning: %s", warning)
		}
		return err
	})
	if err == nil && e.out.isFile() {
		tell(cmd, "wrote %s: %s", e.out.path, export.Total())
	}
	return err
}
