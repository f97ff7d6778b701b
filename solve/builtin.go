package solve

import (
	"context"
	"errors"

	"sawfront/solve/internal/builtin"
	"sawfront/solve/internal/problem"
)

// builtin runs the chosen method on the built-in engine, until the front is proven, the effort
// is spent or ctx ends. A method repeats its sweep with more work each time.
func (r *run) builtin(ctx context.Context) error {
	static := r.options.Columns == Static
	for _, lots := range r.startPlans() {
		r.archive.Offer(lots)
	}
	engine := builtin.Start(ctx, r.archive, r.first, builtin.Config{
		Threads: r.options.Threads, Seed: r.options.Seed, Effort: r.options.Effort, Static: static,
	})
	defer func() {
		engine.Stop()
		r.pool = engine.Pool()
		r.progress.setColumns(engine.Columns())
	}()
	if r.options.Method == Auto {
		r.progress.begin("searching the whole front")
	}
	for {
		var err error
		if r.options.Method != Auto {
			err = r.sweep(engine).run(ctx, r.options.Method)
			engine.Deepen()
		}
		if err == nil && !r.archive.Complete() {
			err = engine.Explore(ctx)
		}
		r.progress.setColumns(engine.Columns())
		if errors.Is(err, builtin.ErrSpent) {
			return nil
		}
		if err != nil || r.archive.Complete() {
			return err
		}
	}
}

// startPlans returns those of the options' plans that solve the problem.
func (r *run) startPlans() (plans [][]problem.Lot) {
	for _, earlier := range r.options.Start {
		if lots, ok := r.problem.Fold(earlier); ok {
			plans = append(plans, lots)
		}
	}
	return plans
}
