package mip

import (
	"context"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"

	"sawfront/internal/guard"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
)

// Recombiner looks for better plans among given patterns and those of the archive's front.
//
// Every plan that the front does not cover lies within one of its corners. For each corner that
// the bounds leave open it minimises the material, or for the first corner the cycles.
//
// Over sufficient patterns it searches within the corner only. HiGHS's bound then holds for all plans,
// and the front is proven when no corner is left. Over others, HiGHS starts from the plan beside the corner.
type Recombiner struct {
	Job
	Patterns []problem.Pattern
	// Sufficient says that every point of the true front has a plan among Patterns.
	Sufficient bool
	Threads    int
	Begin      func(name string) // is told of each subproblem
}

const (
	// neighbours is how many plans on either side of a corner lend their patterns.
	// Those further away have stacks of other heights, and only slow HiGHS down.
	neighbours = 2
	// leastTime lets HiGHS get past its root node on a small pool.
	leastTime = 250 * time.Millisecond
)

// Run returns once no open corner is worth another try, or ctx ends. It shares out the time up to ctx's deadline.
func (r Recombiner) Run(ctx context.Context) error {
	spent := map[problem.Point]time.Duration{}
	for ctx.Err() == nil {
		front := r.Archive.Entries()
		open := r.worthTrying(ctx, front, spent)
		if len(open) == 0 {
			return nil
		}
		times, err := r.pass(ctx, front, open)
		if err != nil || r.Archive.Complete() {
			return err
		}
		for n, j := range open {
			spent[front.Corner(j)] = times[n]
		}
	}
	return ctx.Err()
}

// worthTrying returns the open corners that are new, and then those that can have twice the time that they had.
func (r Recombiner) worthTrying(ctx context.Context, front archive.Entries, spent map[problem.Point]time.Duration) []int {
	var corners, tried []int
	for j := range len(front) + 1 {
		switch corner := front.Corner(j); {
		case !r.open(corner):
		case spent[corner] == 0:
			corners = append(corners, j)
		default:
			tried = append(tried, j)
		}
	}
	for _, j := range tried {
		if 2*spent[front.Corner(j)] <= r.share(ctx, len(corners)+1) {
			corners = append(corners, j)
		}
	}
	return corners
}

// pass tries some corners of a front side by side, and returns the time that each was given.
// One whose search finished counts as having had all the time that it may.
func (r Recombiner) pass(ctx context.Context, front archive.Entries, corners []int) ([]time.Duration, error) {
	needed, proven := context.WithCancel(ctx)
	defer proven()
	group, needed := errgroup.WithContext(needed)
	group.SetLimit(r.Threads)
	times := make([]time.Duration, len(corners))
	for n, j := range corners {
		attempt := func() error {
			times[n] = r.share(ctx, len(corners)-n)
			finished, err := r.try(needed, front, j, times[n])
			if finished {
				times[n] = r.Time
			}
			if r.Archive.Complete() {
				proven()
				return nil
			}
			return err
		}
		group.Go(func() error { return guard.Do(attempt) })
	}
	return times, group.Wait()
}

// share is the time for one of the corners that are left.
func (r Recombiner) share(ctx context.Context, corners int) time.Duration {
	deadline, limited := ctx.Deadline()
	if !limited {
		return r.Time
	}
	left := time.Until(deadline) / 20 * 19 // HiGHS must end by itself to report its bound
	return min(r.Time, max(leastTime, left/time.Duration(corners)*time.Duration(min(r.Threads, corners))))
}

// open reports whether a plan within the corner may exist, and would be new.
func (r Recombiner) open(corner problem.Point) bool {
	return r.Archive.Bounds().Allow(corner) && !r.Archive.Entries().Covers(corner)
}

// try solves the subproblem of a front's corner j, unless that has closed meanwhile.
func (r Recombiner) try(ctx context.Context, front archive.Entries, j int, limit time.Duration) (finished bool, err error) {
	corner, bounds := front.Corner(j), r.Archive.Bounds()
	if err := ctx.Err(); err != nil || !r.open(corner) {
		return true, err
	}
	ip := integerProgram{pool: newPool(r.Problem, r.Patterns), time: limit, refute: r.Sufficient}
	ip.byStacks = r.Sufficient && r.Problem.Capacity <= mostHeights
	ip.Name, ip.Objective, ip.Cap = fmt.Sprintf("at most %d cycles", corner.Cycles), subproblem.LeastMaterial, corner
	minimised := &ip.Cap.Material
	switch j {
	case 0:
		ip.Name, ip.Objective, minimised = "the fewest cycles", subproblem.FewestCycles, &ip.Cap.Cycles
	case len(front):
		ip.Name = "the least material"
	}
	ip.floor.Cycles = bounds[0].Cycles
	if !r.Sufficient {
		*minimised++ // which lets the plan beside the corner in
		ip.start = front[max(j-1, 0)].Lots
		for _, entry := range front[max(j-neighbours, 0):min(j+neighbours, len(front))] {
			ip.pool.addPlan(entry.Lots)
		}
	}
	ip.floor.Material, _ = bounds.Material(ip.Cap.Cycles)

	r.Begin("HiGHS: " + ip.Name)
	_, solution, err := r.solve(ctx, ip)
	if err == nil && r.Sufficient {
		bound := roundUp(solution.Bound)
		if j > 0 {
			bound = min(bound, problem.Unlimited/r.grain()) * r.grain()
		}
		*minimised = min(*minimised, bound-1)
		r.Archive.Exclude(ip.Cap)
	}
	return solution.Status != highs.TimedOut, err
}
