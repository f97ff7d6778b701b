package solve

import "context"

// builtin runs the chosen method on the built-in engine.
func (r *run) builtin(ctx context.Context) error {
	r.archive.Offer(r.problem.HomogeneousPlan())
	for _, earlier := range r.options.Start {
		if lots, ok := r.problem.Fold(earlier); ok {
			r.archive.Offer(lots)
		}
	}
	return ctx.Err()
}
