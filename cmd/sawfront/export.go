package main

import (
	"cmp"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"sawfront/internal/report"
	"sawfront/internal/shop"
)

type exportCommand struct {
	picking
	paper string
	out   output
}

func newExportCommand() *cobra.Command {
	var e exportCommand
	cmd := &cobra.Command{
		Use:   "export RESULT",
		Short: "Write one plan's sheets for the shop floor",
		Long: `Write the sheets from which an operator cuts one plan of a saved result: a summary, then each
pattern with its drawing, its cuts in order and a tick box for each cycle.

` + howPlansArePicked,
		Example: `  sawfront export result.json --cycles 30 -o plan.pdf
  sawfront export result.json --material "MDF, 18 mm" --paper letter -o plan.pdf`,
		Args: files(1, 1),
		RunE: e.run,
	}
	set := cmd.Flags()
	set.SortFlags = false
	e.out.define(set, "write to `FILE`; .pdf, .svg, .csv or .txt picks the format (default: text to standard output)")
	e.define(set)
	set.StringVar(&e.paper, "paper", string(report.A4), "`SIZE` of a PDF's pages: a4 or letter")
	offer(cmd, "paper", string(report.A4), string(report.Letter))
	return cmd
}

func (e *exportCommand) run(cmd *cobra.Command, args []string) (err error) {
	export := report.Export{Format: report.Text, Paper: report.Paper(strings.ToLower(e.paper))}
	if e.out.isFile() {
		export.Format, err = report.FormatOf(e.out.path)
	}
	if err := cmp.Or(err, export.Check()); err != nil {
		return usageError{err}
	}
	if export.Batches, err = e.batches(cmd, args[0]); err != nil {
		return err
	}
	err = e.out.write(cmd, func(w io.Writer) error {
		warnings, err := export.Write(w)
		for _, warning := range warnings {
			tell(cmd, "warning: %s", warning)
		}
		return err
	})
	if err == nil && e.out.isFile() {
		tell(cmd, "wrote %s: %s", e.out.path, shop.Total(export.Batches))
	}
	return err
}
