package builtin

import (
	"context"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"sawfront/internal/guard"
	"sawfront/solve/internal/archive"
)

// Tidy replaces the archive's plans by tidier ones, until it finds no more, the effort is spent or ctx ends.
// With Static they keep their points; otherwise it also takes a better one, should it come upon one.
//
// It gives every plan a turn, then longer turns to those that gained lately. A turn has a fixed number of steps,
// so that with an effort the outcome is repeatable.
func Tidy(ctx context.Context, a *archive.Archive, config Config) error {
	var tidiers []*tidier
	for id := range config.Threads {
		p, remnant := a.Problem().WithRemnant()
		w := newWorker(a, p, nil, config.Seed, id)
		t := &tidier{shortage: newShortage(w), remnant: remnant, mayImprove: !config.Static}
		t.values, t.keepsStocks = valuesBySize(p), true
		for _, s := range p.Usable {
			t.values.stocks[s] = p.StockShare(s)
		}
		w.checkIn = func() bool { return ctx.Err() == nil }
		tidiers = append(tidiers, t)
	}
	var open []*untidy
	for _, entry := range a.Entries() {
		open = append(open, &untidy{tidied: tidied{entry, a.Problem().Tidiness(entry.Lots)}})
	}
	allowed := int64(config.Effort) * roundsPerEffort * quantum
	for steps := int64(firstTidyTurn); len(open) > 0 && ctx.Err() == nil && allowed >= 0; steps = min(2*steps, lastTidyTurn) {
		if err := tidyRound(ctx, a, tidiers, open, steps); err != nil {
			return err
		}
		if config.Effort > 0 {
			allowed -= steps * int64(max(len(open)/len(tidiers), 1))
		}
		open = slices.DeleteFunc(open, func(u *untidy) bool { return u.fruitless > u.patience() })
	}
	return nil
}

// untidy is a plan that is still worked on.
type untidy struct {
	tidied
	fruitless int64 // steps since it last gained
	turn      int   // of this round, that found it; of two equal plans the earlier turn's stays
}

// tidyRound gives each plan one turn, or more where there are more threads than plans.
func tidyRound(ctx context.Context, a *archive.Archive, tidiers []*tidier, open []*untidy, steps int64) error {
	var starts []tidied
	for _, u := range open {
		starts = append(starts, u.tidied)
	}
	var mu sync.Mutex
	var group errgroup.Group
	for id, t := range tidiers {
		work := func() {
			for turn := id; turn < max(len(open), len(tidiers)) && ctx.Err() == nil; turn += len(tidiers) {
				u, start := open[turn%len(open)], starts[turn%len(open)]
				found := t.tidy(start, steps, steps == firstTidyTurn)
				mu.Lock()
				if found.Entry != start.Entry && (found.beats(u.tidied) || !u.beats(found) && turn < u.turn) {
					u.tidied, u.turn = found, turn
					a.Replace(found.Entry)
				}
				mu.Unlock()
			}
		}
		group.Go(func() error { return guard.Do(func() error { work(); return nil }) })
	}
	err := group.Wait()
	for j, u := range open {
		if u.fruitless += steps; u.Entry != starts[j].Entry {
			u.fruitless = 0
		}
	}
	return err
}
