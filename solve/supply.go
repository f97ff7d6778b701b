package solve

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/builtin"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
)

// With limited stocks an order may have no plan. Run's error then wraps one of these.
var (
	ErrShortOfStock = errors.New("not enough stock") // proven
	ErrNoPlan       = errors.New("no plan was found within the stock on hand")
)

const (
	// leastSupplyTime is given to the search for a first plan however short the run, which is of no use without one.
	leastSupplyTime = time.Second
	// shortfallTries sharpen what is said to be short, once it is proven that something is.
	shortfallTries = 8
)

// firstPlan returns some plan, from which the engines start. Where the stock on hand does not plainly suffice,
// the built-in engine first minimises the objects that would have to be added to it.
func (r *run) firstPlan(ctx context.Context) ([]problem.Lot, error) {
	if lots, ok := r.problem.HomogeneousPlan(); ok {
		return lots, nil
	}
	if started := r.startPlans(); len(started) > 0 && r.options.Engine != HiGHS {
		return started[0], nil
	}
	r.progress.update(func(c *counts) { c.status = "looking for a plan within the stock on hand" })
	search, stop := ctx, func() {}
	if r.options.Time > 0 {
		search, stop = context.WithTimeout(ctx, max(r.options.Time, leastSupplyTime))
	} else if r.options.Effort == 0 {
		search, stop = context.WithTimeout(ctx, r.options.SubproblemTime)
	}
	defer stop()

	extra := r.problem.WithExtraStock()
	found := archive.New(extra, r.options.Began)
	first, _ := extra.HomogeneousPlan() // the extra stock holds every item
	engine := builtin.Start(search, found, first, builtin.Config{Threads: r.options.Threads, Seed: r.options.Seed, Effort: r.options.Effort})
	defer engine.Stop()
	var answer subproblem.Answer
	var err error
	for tries := 0; err == nil && answer.Status != subproblem.Optimal && tries < shortfallTries; engine.Deepen() {
		answer, err = engine.Solve(search, subproblem.Subproblem{Objective: subproblem.LeastMaterial, Cap: subproblem.NoCap})
		if found.Bounds().Ideal().Material > 0 {
			tries++
		}
	}
	switch best := found.Entries()[len(found.Entries())-1]; {
	case best.Material == 0:
		return best.Lots, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil && search.Err() == nil && !errors.Is(err, builtin.ErrSpent):
		return nil, err
	default:
		return nil, shortfall(extra, best.Lots, found.Bounds().Ideal().Material)
	}
}

// shortfall says what the nearest plan would need beyond the stock on hand, of which the bounds prove the least.
func shortfall(extra *problem.Problem, lots []problem.Lot, least int) error {
	in := extra.Instance()
	object := "bar"
	if in.IsPanel() {
		object = "panel"
	}
	var wanting []problem.Lot
	for _, lot := range lots {
		if extra.Material(lot) > 0 {
			wanting = append(wanting, lot)
		}
	}
	var sizes []string
	for s, left := range extra.Left(nil, wanting) {
		if more := extra.Stocks[s].Count - left; more > 0 {
			size := in.Stocks[extra.Original(s)].Size
			sizes = append(sizes, fmt.Sprintf("%s of %s", plural(more, "more "+object), in.FormatSize(size.Length, size.Width)))
		}
	}
	nearest := fmt.Sprintf("%s would do, to hold %s", strings.Join(sizes, " and "), pieces(in, extra.Made(wanting)))
	if least == 0 {
		return remedy.Errorf("%w, though there may be one: %s; add stock, or %v", ErrNoPlan, nearest, remedy.Raise("time"))
	}
	return fmt.Errorf("%w: it is short by at least %s; %s", ErrShortOfStock, plural(least, object), nearest)
}

// pieces lists the first few of some pieces: "3 × Side (720 × 560) and 2 other pieces".
func pieces(in instances.Instance, counts []int) string {
	const mostNamed = 3
	var named []string
	others := 0
	for i, count := range counts {
		switch item := in.Items[i]; {
		case count == 0:
		case len(named) == mostNamed:
			others += min(count, item.Demand)
		default:
			named = append(named, fmt.Sprintf("%d of %s", min(count, item.Demand), strings.TrimSpace(item.Label+" "+in.FormatSize(item.Length, item.Width))))
		}
	}
	if others > 0 {
		return strings.Join(named, ", ") + " and " + plural(others, "other piece")
	}
	return strings.Join(named, ", ")
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
