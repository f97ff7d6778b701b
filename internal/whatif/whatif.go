// Package whatif solves one order for several saw capacities.
//
// A plan stays valid at any capacity once its stacks are counted again, and needs no more cycles on a taller saw.
// So every plan found for one capacity is offered to all the others. Each front is then the best of the same plans,
// and a taller saw never looks worse than a lower one, at whatever moment the run is watched or stopped.
package whatif

import (
	"cmp"
	"context"
	"slices"

	"sawfront/instances"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// Solver is solve.Run, or a stand-in for it.
type Solver func(context.Context, instances.Instance, solve.Options, chan<- solve.Update) (solve.Result, error)

// Update is the comparison so far.
type Update struct {
	// Results has one entry for each capacity, from the lowest saw up. Instance.Capacity is the capacity as it was
	// asked for, and Capacity its number. Read the results, do not change them.
	Results []solve.Result
	Current int    // the index of the result being solved; those before it are done
	Status  string // the solver's subproblem in hand
}

// Run solves the instance for each capacity in turn, each within the limits of the options, and returns the
// results as Update describes them. Capacities that come to the same number are solved once.
//
// Updates may be nil; Run skips those that the receiver is not ready for, and does not close the channel.
// When the context ends or the solver fails, Run returns the error with the results so far.
func Run(ctx context.Context, solver Solver, in instances.Instance, capacities []instances.Capacity,
	options solve.Options, updates chan<- Update,
) ([]solve.Result, error) {
	results, err := emptyResults(in, capacities)
	if err != nil {
		return nil, err
	}
	start := options.Start
	for current := range results {
		options.Start = slices.Concat(start, results[current].Front)
		progress, watched := make(chan solve.Update), make(chan struct{})
		instance := results[current].Instance
		go func() {
			defer close(watched)
			for update := range progress {
				results = share(results, current, update.Result, start)
				select {
				case updates <- Update{Results: results, Current: current, Status: update.Status}:
				default:
				}
			}
		}()
		result, err := solver(ctx, instance, options, progress)
		close(progress)
		<-watched
		results = share(results, current, result, start)
		if err != nil {
			return results, err
		}
	}
	return results, nil
}

func emptyResults(in instances.Instance, capacities []instances.Capacity) ([]solve.Result, error) {
	var results []solve.Result
	for _, capacity := range capacities {
		in.Capacity = capacity
		if err := in.Validate(); err != nil {
			return nil, err
		}
		results = append(results, solve.Result{Instance: in, Capacity: in.StackLimit()})
	}
	// MaxCapacity is negative: it sorts before an equal number and is the one that stays.
	slices.SortFunc(results, func(a, b solve.Result) int {
		return cmp.Or(cmp.Compare(a.Capacity, b.Capacity), cmp.Compare(a.Instance.Capacity, b.Instance.Capacity))
	})
	return slices.CompactFunc(results, func(a, b solve.Result) bool { return a.Capacity == b.Capacity }), nil
}

// share returns new results in which the current one is the solver's latest, and all know its plans.
// Those that wait for their turn know the starting plans too, unless the engine takes no such help.
func share(results []solve.Result, current int, latest solve.Result, start []plan.Plan) []solve.Result {
	if len(latest.Front) == 0 {
		return results
	}
	results = slices.Clone(results)
	known := results[current]
	results[current] = latest
	results[current].Instance = known.Instance
	results[current].Front = adopt(results[current], known.Front)
	for i := range results {
		if i != current {
			results[i].Version, results[i].Method, results[i].Engine = latest.Version, latest.Method, latest.Engine
			if len(results[i].Front) == 0 && latest.Engine != solve.HiGHS {
				results[i].Front = adopt(results[i], start)
			}
			results[i].Front = adopt(results[i], latest.Front)
		}
	}
	return results
}

// adopt returns the result's front, improved by plans that were made for any capacity.
func adopt(r solve.Result, plans []plan.Plan) plan.Front {
	front := slices.Clone(r.Front)
	for _, p := range plans {
		p = recount(p, r.Capacity)
		if slices.ContainsFunc(front, func(q plan.Plan) bool { return q.Covers(p.Point) }) {
			continue
		}
		objects, cycles := r.Bounds.Saving(p.Point)
		p.Proven = objects+cycles == 0
		front = append(slices.DeleteFunc(front, func(q plan.Plan) bool { return p.Covers(q.Point) }), p)
	}
	slices.SortFunc(front, func(a, b plan.Plan) int { return cmp.Compare(a.Cycles, b.Cycles) })
	return front
}

func recount(p plan.Plan, capacity int) plan.Plan {
	p.Patterns, p.Cycles, p.Methods = slices.Clone(p.Patterns), 0, nil
	for j, pattern := range p.Patterns {
		p.Patterns[j].Cycles = plan.Cycles(pattern.Objects, capacity)
		p.Cycles += p.Patterns[j].Cycles
	}
	return p
}
