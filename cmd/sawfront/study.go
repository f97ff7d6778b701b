package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/internal/study"
	"sawfront/solve"
)

type studyCommand struct {
	jobFlags
	preset, folder            string
	engines, methods, columns []string
	jobs                      int
}

func newStudyCommand() *cobra.Command {
	var s studyCommand
	cmd := &cobra.Command{
		Use:   "study [FILES]",
		Short: "Run the paper's experiment, and write its tables and plots",
		Long: `Solve every order at every capacity with every engine, method and mode of columns, and once
with the built-in engine as a baseline. Write report.md, CSV tables and SVG plots into a folder.

The orders are FILES, or those of a preset: quick takes a few minutes, sample under half an hour,
and paper-bars and paper-panels, the paper's 54 and 40 cases, take days. Each finished run is kept
in the folder: after Ctrl-C, the same command goes on where it stopped.`,
		Example: `  sawfront study --preset quick -o quick
  sawfront study --preset paper-bars --jobs 8 -o bars
  sawfront study a.json b.json -c 4,7,max --methods fpa --subproblem-time 10s`,
		RunE: s.run,
	}
	s.given = cmd.Flags().Changed
	addSection(cmd, "Study", s.define)
	addSection(cmd, "Stock and saw", s.defineSaw)
	addSection(cmd, "Reading the orders", s.defineReading)
	offer(cmd, "preset", study.Presets()...)
	return cmd
}

func (s *studyCommand) define(set *pflag.FlagSet) {
	o := &s.options
	set.StringVar(&s.preset, "preset", "", "take the orders and limits of `NAME`: "+shop.Or(study.Presets()))
	set.StringVarP(&s.folder, "output", "o", "study", "`FOLDER` to write to: a new one, or that of a study to go on with")
	set.StringSliceVar(&s.engines, "engines", nil, "`LIST` of highs, builtin and both (default highs)")
	set.StringSliceVar(&s.methods, "methods", nil, "`LIST` of lec, fpa, awt, union and auto (default lec,fpa,awt)")
	set.StringSliceVar(&s.columns, "columns", nil, "`LIST` of dynamic and static (default dynamic,static)")
	set.StringVar((*string)(&o.Pricing), "pricing", "", "`MODE` in which the highs engine finds patterns: knapsack or mip (default knapsack)")
	set.DurationVar(&o.SubproblemTime, "subproblem-time", 0, "`LIMIT` for one subproblem (default 60s, or the preset's)")
	set.DurationVar(&o.Time, "time", 0, "`LIMIT` for a run of builtin or both (default 5s, or the preset's)")
	set.Uint64Var(&o.Seed, "seed", 0, "start `N` of the built-in engine's random choices")
	set.IntVar(&s.jobs, "jobs", 1, "make `N` runs on HiGHS at a time, each on one core")
}

func (s *studyCommand) run(cmd *cobra.Command, args []string) error {
	grid, err := s.grid(cmd, args)
	if err != nil {
		return err
	}
	done := 0
	show, stopWatching := watchStudy(cmd.ErrOrStderr())
	err = study.Run(cmd.Context(), grid, s.folder, s.jobs, func(p study.Progress) {
		done = p.Done
		show(p)
	})
	stopWatching()
	if err == nil {
		fmt.Fprintln(cmd.OutOrStdout(), filepath.Join(s.folder, study.ReportName))
	} else if done > 0 {
		tell(cmd, "%s kept in %s; the same command goes on from there", shop.Count(done, "run"), s.folder)
	}
	return err
}

func (s *studyCommand) grid(cmd *cobra.Command, args []string) (grid study.Grid, err error) {
	grid = study.Default()
	switch {
	case s.jobs < 1:
		return grid, usagef("--jobs is %d; it must be above 0", s.jobs)
	case s.folder == "" || s.folder == "-":
		return grid, usagef("-o must name a folder")
	case (s.preset == "") == (len(args) == 0 && s.example == ""):
		return grid, usagef("name either FILES to study or a --preset: %s", shop.Or(study.Presets()))
	case s.preset != "":
		if grid, err = study.Preset(s.preset); err != nil {
			return grid, usagef("%v; --preset takes %s", err, shop.Or(study.Presets()))
		}
	}
	if err := s.check(cmd, args); err != nil {
		return grid, err
	}
	if s.given("capacity") || s.given("saw-height") {
		grid.Capacities = s.capacities
	}
	o := s.options
	grid.Engines, grid.Methods = listOr(s.engines, grid.Engines), listOr(s.methods, grid.Methods)
	grid.Columns, grid.Pricing, grid.Seed = listOr(s.columns, grid.Columns), cmp.Or(o.Pricing, grid.Pricing), o.Seed
	grid.Time, grid.SubproblemTime = cmp.Or(o.Time, grid.Time), cmp.Or(o.SubproblemTime, grid.SubproblemTime)
	if err := grid.CheckOptions(); err != nil {
		return grid, usageError{err}
	}
	grid.Instances, err = s.orders(cmd, args, grid.Instances)
	return grid, err
}

// orders returns those of the preset, the example or the files, with the flags applied.
func (s *studyCommand) orders(cmd *cobra.Command, files []string, preset []instances.Instance) ([]instances.Instance, error) {
	d := s.newDesk(cmd)
	defer d.Close()
	var all []instances.Instance
	add := func(order *desk.Order, name string) {
		for _, job := range order.Asked() {
			in := job.Instance()
			in.Name = cmp.Or(in.Name, name)
			all = append(all, in)
		}
	}
	if len(files) > 0 {
		for _, file := range files {
			order, err := s.load(cmd, d, []string{file})
			if err != nil {
				return nil, err
			}
			add(order, strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)))
		}
		return all, nil
	}
	if len(preset) == 0 {
		example, _ := exampleNamed(s.example) // the flags have been checked
		preset = []instances.Instance{example}
	}
	order, err := d.NewOrder(s.read, preset...)
	if err == nil {
		add(order, "")
	}
	return all, err
}

func listOr[T solve.Engine | solve.Method | solve.Columns](names []string, otherwise []T) (values []T) {
	for _, name := range names {
		name = strings.TrimSpace(name)
		if name != "" {
			values = append(values, T(name))
		}
	}
	if len(values) == 0 {
		return otherwise
	}
	return values
}
