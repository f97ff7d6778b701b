package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"sawfront/instances"
	"sawfront/internal/report"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/internal/whatif"
	"sawfront/solve"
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

FILE is an order (CSV, TSV, XLSX, JSON or a research format), or a saved result to improve.
"-" reads standard input. A flag overrides the file. Materials and capacities are solved in turn:
they share --time, or take 5 s each, unless a front is proven sooner. Ctrl-C stops the search
and still writes the front so far.`,
		Example: `  sawfront solve --example wardrobes
  sawfront solve parts.csv --stock 2750x1850 --kerf 3.2 --trim 10 -c 6 -o result.json
  sawfront solve parts.csv --stock 6m -c 4,5,6,max --price 18 --cycle-cost 7.5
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
	write, err := s.writer()
	if err := cmp.Or(err, s.check(args), s.out.check()); err != nil {
		return err
	}
	jobs, err := s.load(cmd, args)
	if err != nil {
		return err
	}
	// A fault in the last material must not cost the time of all the others.
	for _, job := range jobs {
		if err := job.Instance.Validate(); err != nil {
			return err
		}
	}
	solved, stopped := s.solveAll(cmd, jobs)
	if len(solved) == 0 {
		return stopped
	}
	err = s.out.write(cmd, func(w io.Writer) error { return write(w, solved) })
	if err != nil && s.out.isFile() && write(cmd.OutOrStdout(), solved) == nil {
		err = fmt.Errorf("%w; the result went to standard output instead", err)
	}
	return cmp.Or(err, stopped)
}

func (s *solveCommand) writer() (func(io.Writer, []store.Job) error, error) {
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(s.out.path), "."))
	switch cmp.Or(s.format, extension) {
	case "json":
		return store.Encode, nil
	case "csv":
		return report.FrontsCSV, nil
	case "xlsx", "xls", "ods":
		return nil, usagef("solve writes table, json or csv; for a spreadsheet, use -o front.csv")
	case "pdf", "svg":
		return nil, usagef("solve writes table, json or csv; for sheets, save a result with -o result.json and export it")
	}
	if s.format != "" && s.format != "table" {
		return nil, usagef("--format %q is not table, json or csv", s.format)
	}
	return report.FrontsTable, nil
}

// solveAll returns a job for each material and capacity that has a plan, also when it is stopped by an error.
func (s *solveCommand) solveAll(cmd *cobra.Command, jobs []store.Job) ([]store.Job, error) {
	materials := store.ByMaterial(jobs)
	clock := budget{deadline: began.Add(s.options.Time)}
	for _, material := range materials {
		clock.runs += len(s.capacitiesFor(material))
	}
	var solved []store.Job
	for _, material := range materials {
		results, err := s.solveMaterial(cmd, material, &clock)
		solved, jobs = append(solved, results...), jobs[len(material):]
		if err != nil {
			if len(jobs) > 0 {
				tell(cmd, "not solved: %s", strings.Join(titles(jobs), ", "))
			}
			return solved, err
		}
	}
	return solved, nil
}

// capacitiesFor returns the capacities of -c, or else those that the jobs of one material came with.
func (s *solveCommand) capacitiesFor(jobs []store.Job) []instances.Capacity {
	if len(s.capacities) > 0 {
		return s.capacities
	}
	capacities := make([]instances.Capacity, len(jobs))
	for i, job := range jobs {
		capacities[i] = job.Instance.Capacity
	}
	return capacities
}

func (s *solveCommand) solveMaterial(cmd *cobra.Command, jobs []store.Job, clock *budget) ([]store.Job, error) {
	options, capacities := s.optionsFor(jobs[0]), s.capacitiesFor(jobs)
	settings := store.SettingsOf(options)
	if s.given("time") {
		options.Time = clock.take(len(capacities), time.Now())
	}
	for _, job := range jobs {
		options.Start = append(options.Start, job.Front...)
	}
	updates, stopWatching := watchSolve(cmd.ErrOrStderr())
	results, err := whatif.Run(cmd.Context(), solve.Run, jobs[0].Instance, capacities, options, updates)
	stopWatching()

	var solved []store.Job
	for _, result := range results {
		if len(result.Front) > 0 {
			job := store.Job{Result: result, Prices: s.pricesFor(jobs[0]), Settings: settings}
			solved = append(solved, resumed(cmd, job, jobs))
		}
	}
	if len(solved) == 0 && err == nil {
		err = fmt.Errorf("no plan was found for %s within the limit; give a longer --time", list(titles(jobs)))
	}
	return solved, err
}

// resumed returns the job on the plan and cycle that it was saved with, or else warns that they are gone.
func resumed(cmd *cobra.Command, job store.Job, saved []store.Job) store.Job {
	for _, earlier := range saved {
		if _, chosen := earlier.ChosenPlan(); chosen && earlier.Capacity == job.Capacity && !job.Resume(earlier) {
			tell(cmd, "warning: the chosen plan, %s, is no longer on the front; choose again",
				shop.Amount(job.Instance, earlier.Chosen))
		}
	}
	return job
}
