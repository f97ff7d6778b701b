package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/report"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve/plan"
)

type exportCommand struct {
	cycles                    int
	material, capacity, paper string
	out                       output
}

func newExportCommand() *cobra.Command {
	var e exportCommand
	cmd := &cobra.Command{
		Use:   "export RESULT",
		Short: "Write one plan's sheets for the shop floor",
		Long: `Write the sheets from which an operator cuts one plan of a saved result: a summary, then each
pattern with its drawing, its cuts in order and a tick box for each cycle.

Without --cycles, the plan is the one chosen in the explorer, or else the cheapest at the saved
prices, or else the only one.`,
		Example: `  sawfront export result.json --cycles 30 -o plan.pdf
  sawfront export result.json --material "MDF, 18 mm" --paper letter -o plan.pdf`,
		Args: files(1, 1),
		RunE: e.run,
	}
	set := cmd.Flags()
	set.SortFlags = false
	set.IntVar(&e.cycles, "cycles", 0, "take the plan with the least material among those of at most `N` cycles")
	e.out.define(set, "write to `FILE`; .pdf, .svg, .csv or .txt picks the format (default: text to standard output)")
	set.StringVar(&e.paper, "paper", string(report.A4), "`SIZE` of a PDF's pages: a4 or letter")
	set.StringVar(&e.material, "material", "", "the material `NAME`, if the result has several")
	set.StringVarP(&e.capacity, "capacity", "c", "", "the capacity `N` or max, if the result has several")
	offer(cmd, "paper", string(report.A4), string(report.Letter))
	return cmd
}

func (e *exportCommand) run(cmd *cobra.Command, args []string) error {
	format, paper := report.Text, report.Paper(strings.ToLower(e.paper))
	if paper != report.A4 && paper != report.Letter {
		return usagef("--paper %q is not a4 or letter", e.paper)
	}
	if cmd.Flags().Changed("cycles") && e.cycles < 1 {
		return usagef("--cycles is %d; it must be above 0", e.cycles)
	}
	if e.out.isFile() {
		var err error
		if format, err = report.FormatOf(e.out.path); err != nil {
			return usageError{err}
		}
	}
	jobs, err := source(cmd, args[0]).Results(cmd.Context())
	if err != nil {
		return err
	}
	job, err := e.pickJob(jobs)
	if err != nil {
		return err
	}
	if job.AtSaw != nil && e.cycles == 0 {
		tell(cmd, "this is the plan at the saw, with the settings that it was made for; --cycles takes one from the front")
		job = *job.AtSaw
	}
	chosen, err := e.pickPlan(job)
	if err != nil {
		return err
	}
	export := report.Export{Batches: []shop.Batch{{Instance: job.Instance, Plan: chosen}}, Format: format, Paper: paper}
	err = e.out.write(cmd, func(w io.Writer) error {
		warnings, err := export.Write(w)
		for _, warning := range warnings {
			tell(cmd, "warning: %s", warning)
		}
		return err
	})
	if err == nil && e.out.isFile() {
		tell(cmd, "wrote %s: %s", e.out.path, shop.Amount(job.Instance, chosen.Point))
	}
	return err
}

func (e *exportCommand) pickJob(jobs []store.Job) (store.Job, error) {
	jobs, err := desk.OfMaterial(jobs, e.material)
	if err != nil {
		return store.Job{}, err
	}
	if slices.ContainsFunc(jobs, func(job store.Job) bool { return job.Instance.Title() != jobs[0].Instance.Title() }) {
		return store.Job{}, usagef("the result has several materials; add --material %s", desk.Titles(jobs))
	}
	var capacities []string
	for _, job := range jobs {
		capacities = append(capacities, fmt.Sprint(job.Capacity))
	}
	if e.capacity == "" {
		if len(jobs) > 1 {
			return store.Job{}, usagef("the result has several capacities; add --capacity %s", list(capacities))
		}
		return jobs[0], nil
	}
	wanted, err := desk.ParseCapacities(e.capacity)
	if err != nil {
		return store.Job{}, err
	}
	for _, job := range jobs {
		if slices.Equal(wanted, []instances.Capacity{job.Instance.Capacity}) ||
			slices.Equal(wanted, []instances.Capacity{instances.Capacity(job.Capacity)}) {
			return job, nil
		}
	}
	return store.Job{}, fmt.Errorf("the result has no capacity %s; --capacity takes %s", e.capacity, list(capacities))
}

func (e *exportCommand) pickPlan(job store.Job) (plan.Plan, error) {
	front := job.Front
	if len(front) == 0 {
		return plan.Plan{}, fmt.Errorf("the result has no plan for %q yet; solve it first", job.Instance.Title())
	}
	if e.cycles > 0 {
		p, ok := front.Within(e.cycles)
		if !ok {
			return p, fmt.Errorf("no plan takes %s or fewer; the fewest is %d", shop.Count(e.cycles, "cycle"), front[0].Cycles)
		}
		return p, nil
	}
	if index, ok := job.ChosenPlan(); ok {
		return front[index], nil
	}
	if cheapest, ok := job.Prices.For(job.Instance).Cheapest(front); ok {
		return front[cheapest.Index], nil
	}
	if len(front) == 1 {
		return front[0], nil
	}
	return plan.Plan{}, usagef("the result has %d plans; add --cycles with a number from %d to %d",
		len(front), front[0].Cycles, front[len(front)-1].Cycles)
}
