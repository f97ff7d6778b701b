package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve/plan"
)

// picking is the flags that pick one plan for each material of a saved result.
type picking struct {
	cycles             int
	material, capacity string
}

const howPlansArePicked = `Without --cycles, a material's plan is the one chosen in the explorer, or else the cheapest at the
saved prices, or else the only one.`

func (p *picking) define(set *pflag.FlagSet) {
	set.IntVar(&p.cycles, "cycles", 0, "take the plan with the least material among those of at most `N` cycles, for each material")
	set.StringVar(&p.material, "material", "", "take only the material `NAME`")
	set.StringVarP(&p.capacity, "capacity", "c", "", "the capacity `N` or max, if the result has several")
}

// batches reads a result, and returns the plan of each material that was asked for.
func (p *picking) batches(cmd *cobra.Command, path string) (batches []shop.Batch, err error) {
	if cmd.Flags().Changed("cycles") && p.cycles < 1 {
		return nil, usagef("--cycles is %d; it must be above 0", p.cycles)
	}
	jobs, err := source(cmd, path).Results(cmd.Context())
	if err == nil {
		jobs, err = desk.OfMaterial(jobs, p.material)
	}
	if err != nil {
		return nil, err
	}
	materials := store.Gather(jobs, store.InstanceOf, desk.SameMaterial)
	for _, capacities := range materials {
		name := "the result"
		if len(materials) > 1 {
			name = fmt.Sprintf("%q", cmp.Or(capacities[0].Instance.Title(), fmt.Sprint("material ", len(batches)+1)))
		}
		job, err := p.pickJob(name, capacities)
		if err != nil {
			return nil, err
		}
		timing := job.Timing.Shop()
		if job.AtSaw != nil && p.cycles == 0 {
			tell(cmd, "%s has a plan at the saw; this is that one, with the settings that it was made for; --cycles takes one from the front", name)
			job = *job.AtSaw
		}
		if len(job.Front) == 0 {
			return nil, fmt.Errorf("the result has no plan for %q yet; solve it first, or take another with --material", job.Instance.Title())
		}
		chosen, err := p.pickPlan(name, job)
		if err != nil {
			return nil, err
		}
		batches = append(batches, shop.Batch{Instance: job.Instance, Plan: chosen, Timing: timing})
	}
	return batches, nil
}

func (p *picking) pickJob(name string, jobs []store.Job) (store.Job, error) {
	var capacities []string
	for _, job := range jobs {
		capacities = append(capacities, fmt.Sprint(job.Capacity))
	}
	if p.capacity == "" {
		if len(jobs) > 1 {
			return store.Job{}, usagef("%s has several capacities; add --capacity %s", name, shop.Or(capacities))
		}
		return jobs[0], nil
	}
	wanted, err := desk.ParseCapacities(p.capacity)
	if err != nil {
		return store.Job{}, err
	}
	for _, job := range jobs {
		if slices.Equal(wanted, []instances.Capacity{job.Instance.Capacity}) ||
			slices.Equal(wanted, []instances.Capacity{instances.Capacity(job.Capacity)}) {
			return job, nil
		}
	}
	return store.Job{}, fmt.Errorf("%s has no capacity %s; --capacity takes %s", name, p.capacity, shop.Or(capacities))
}

func (p *picking) pickPlan(name string, job store.Job) (plan.Plan, error) {
	front := job.Front
	if p.cycles > 0 {
		within, ok := front.Within(p.cycles)
		if !ok {
			return within, fmt.Errorf("%s has no plan of %s or fewer; the fewest is %d", name, shop.Count(p.cycles, "cycle"), front[0].Cycles)
		}
		return within, nil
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
	return plan.Plan{}, usagef("%s has %d plans; add --cycles with a number from %d to %d",
		name, len(front), front[0].Cycles, front[len(front)-1].Cycles)
}
