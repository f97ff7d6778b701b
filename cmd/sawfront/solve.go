package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/report"
	"sawfront/internal/shop"
	"sawfront/internal/store"
)

type solveCommand struct {
	*jobFlags
	format string
	out    output
}

func newSolveCommand() *cobra.Command {
	var s solveCommand
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find the front without a screen",
		Long: `Find the plans that trade saw cycles against bars or panels, and write them.

FILE is an order (CSV, TSV, XLSX, ODS, JSON, PTX or a research format), or a saved result to improve.
"-" reads standard input. A flag overrides the file. Materials and capacities are solved in turn:
they share --time, or take 5 s each, unless a front is proven sooner. Ctrl-C stops the search
and still writes the front so far.`,
		Example: `  sawfront solve --example wardrobes
  sawfront solve parts.csv --stock 2750x1850 --kerf 3.2 --trim 10 -c 6 -o result.json
  sawfront solve parts.csv --stock 6m -c 4,5,6,max --price 18 --cycle-cost 7.5
  sawfront solve parts.csv --stocks rack.csv --min-offcut 600x300 -c 6 -o result.json
  sawfront solve result.json --time 1m -o result.json --force`,
		Args: files(0, 1),
		RunE: s.run,
	}
	addSection(cmd, "Output", func(set *pflag.FlagSet) {
		set.StringVar(&s.format, "format", "", "`NAME`: table, json or csv (default: by the extension of -o, else table)")
		s.out.define(set, "write to `FILE` instead of standard output")
	})
	offer(cmd, "format", "table", "json", "csv")
	s.jobFlags = addJobFlags(cmd)
	return cmd
}

func (s *solveCommand) run(cmd *cobra.Command, args []string) error {
	if len(args) == 0 && s.example == "" {
		return usagef("name a FILE to solve, or try: sawfront solve --example %s", exampleNames()[0])
	}
	format, err := s.outputFormat()
	if err := cmp.Or(err, s.check(cmd, args), s.out.check()); err != nil {
		return err
	}
	mentionRecoveries(cmd)
	d := s.newDesk(cmd)
	defer d.Close()
	order, err := s.load(cmd, d, args)
	if err != nil {
		return err
	}
	if format != "json" && s.read.Material != "" && order.IsFile(s.out.path) {
		return usagef("%s would lose its other materials, since only JSON can keep them; choose another name", s.out.path)
	}
	defer func() {
		if cause := recover(); cause != nil {
			keep(cmd, d)
			panic(cause)
		}
	}()
	found, err := s.search(cmd, d, order)
	if err != nil {
		return err
	}
	if found {
		err = s.write(cmd, d, format)
		if format != "table" {
			tellRemarks(cmd, order)
		}
		warnOfLostChoices(cmd, order)
	}
	return ending(cmd, order, err)
}

// formats write the jobs of a result.
var formats = map[string]func(io.Writer, []store.Job) error{
	"table": report.FrontsTable, "json": store.Encode, "csv": report.FrontsCSV,
}

func (s *solveCommand) outputFormat() (string, error) {
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(s.out.path), "."))
	switch format := cmp.Or(s.format, extension); {
	case formats[format] != nil:
		return format, nil
	case format == "xlsx" || format == "xls" || format == "ods":
		return "", usagef("solve writes table, json or csv; for a spreadsheet, use -o front.csv")
	case format == "pdf" || format == "svg" || format == "ptx" || format == "dxf":
		return "", usagef("solve writes table, json or csv; for the shop floor, save a result with -o result.json and export it")
	case s.format != "":
		return "", usagef("--format %q is not table, json or csv", s.format)
	}
	return "table", nil
}

func (s *solveCommand) search(cmd *cobra.Command, d *desk.Desk, order *desk.Order) (found bool, err error) {
	show, stopWatching := watchSolve(cmd.ErrOrStderr())
	defer stopWatching()
	batch := desk.Batch{Capacities: s.capacities, Probe: true, Watch: show}
	if s.given("time") {
		batch.Deadline = began.Add(s.options.Time)
	}
	return d.SolveAll(order, batch)
}

// write sends the result where it was asked for, or else to standard output, or else to a recovery file.
func (s *solveCommand) write(cmd *cobra.Command, d *desk.Desk, format string) error {
	order, write := d.Order(), formats[format]
	planned := slices.DeleteFunc(desk.Records(order.Asked()), func(r store.Job) bool { return len(r.Front) == 0 })
	toStdout := func() error {
		// After a hang-up, writing to a terminal or a pipe may well succeed with nobody there to read.
		unseen := errors.Is(context.Cause(cmd.Context()), errHungUp) && !isRegular(cmd.OutOrStdout())
		if unseen {
			keep(cmd, d)
		}
		err := write(standardOutput(cmd), planned)
		if err != nil && !unseen {
			keep(cmd, d)
		}
		return err
	}
	if !s.out.isFile() {
		return toStdout()
	}
	var err error
	if format == "json" {
		err = s.out.save(cmd, d.ResultDraft(order.Asked()))
	} else {
		err = s.out.write(cmd, func(w io.Writer) error { return write(w, planned) })
	}
	if err != nil && toStdout() == nil {
		err = fmt.Errorf("%w; the result went to standard output instead", err)
	}
	return err
}

// tellRemarks says on standard error what a table would say under each front.
func tellRemarks(cmd *cobra.Command, order *desk.Order) {
	jobs := desk.Records(order.Asked())
	several := len(store.ByMaterial(jobs)) > 1
	for _, job := range jobs {
		for _, line := range report.Remarks(job) {
			if title := job.Instance.Title(); several && title != "" {
				line = title + ": " + line
			}
			tell(cmd, "%s", line)
		}
	}
}

func warnOfLostChoices(cmd *cobra.Command, order *desk.Order) {
	for _, job := range order.Asked() {
		if saw := job.Cutting(); saw.Underway() && !job.CuttingIsOnFront() {
			tell(cmd, "warning: the plan at the saw, %s, is no longer on the front; a saved result keeps it and its cycle apart",
				shop.Amount(saw.Instance, saw.Plan.Point))
		} else if picked, onFront := job.Picked(); picked.Cycles > 0 && !onFront {
			picked.Material = instances.Amount{} // it was measured in the stock of that time
			tell(cmd, "warning: the chosen plan, %s, is no longer on the front; choose again", shop.Amount(job.Instance(), picked))
		}
	}
}

// ending tells what was left undone, and returns the error to exit with: an interruption, or else the last failure,
// of a search or of writing.
func ending(cmd *cobra.Command, order *desk.Order, unwritten error) error {
	var unsearched []string
	for _, job := range order.Asked() {
		if job.State() == desk.Unsearched && job.Invalid() == nil {
			unsearched = append(unsearched, `"`+job.Instance().Title()+`"`)
		}
	}
	if len(unsearched) > 0 {
		tell(cmd, "not solved: %s", strings.Join(slices.Compact(unsearched), ", "))
	}
	failures := order.Failures()
	if unwritten != nil {
		failures = append(failures, unwritten)
	}
	if err := cmd.Context().Err(); err != nil {
		failures = append(failures, err)
	}
	for n, err := range failures {
		if n == len(failures)-1 {
			return err
		}
		tell(cmd, "%v", err)
	}
	return nil
}
