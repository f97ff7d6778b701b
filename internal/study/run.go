package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"golang.org/x/sync/errgroup"

	"sawfront/internal/remedy"
	"sawfront/solve"
)

// runsFolder holds a file for each finished run. It also marks its parent as a study's folder,
// whose reports may be written anew.
const runsFolder = "sawfront-runs"

// Progress is the state of a study when a run begins or ends.
type Progress struct {
	Done, Total int
	Began       string // the run that begins, if one does
}

// Run makes the runs of a grid that the folder does not hold yet, and writes the reports there.
// It does so even after a failure or when ctx ends, for the runs that are finished.
//
// Runs on HiGHS take one core each, and jobs of them go side by side. The others take all cores in turn.
func Run(ctx context.Context, g Grid, folder string, jobs int, progress func(Progress)) error {
	s := &study{Grid: g, folder: folder, trials: g.trials(), variants: g.variants(), progress: progress}
	for _, t := range s.trials {
		if err := t.instance.Validate(); err != nil {
			return err
		}
		if len(t.instance.Stocks) > 0 {
			return remedy.Errorf("%s has stocks with counts, prices or several sizes, and the paper's experiment counts objects of one size; %v one size",
				t.name, remedy.Give("stock", ""))
		}
	}
	if err := cmp.Or(g.CheckOptions(), claim(folder)); err != nil {
		return err
	}
	err := s.runAll(ctx, jobs, func(v variant) bool { return v.Engine == solve.HiGHS })
	if err == nil {
		err = s.runAll(ctx, 1, func(v variant) bool { return v.Engine != solve.HiGHS })
	}
	if s.done == 0 {
		return err
	}
	return errors.Join(err, s.writeReports())
}

// claim makes the folder a study's, unless it holds something else.
func claim(folder string) error {
	runs := filepath.Join(folder, runsFolder)
	if _, err := os.Stat(runs); err == nil {
		return nil
	}
	entries, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if len(entries) > 0 {
		return fmt.Errorf("%s holds files that are not a study's; name a new or empty folder with -o", folder)
	}
	return os.MkdirAll(runs, 0o777)
}

type study struct {
	Grid
	folder   string
	trials   []*trial
	variants []variant
	progress func(Progress)

	mu   sync.Mutex // over done, the trials' runs and calls of progress
	done int
}

func (s *study) total() int { return len(s.trials) * len(s.variants) }

func (s *study) runAll(ctx context.Context, jobs int, wanted func(variant) bool) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(jobs)
	for _, t := range s.trials {
		for _, v := range s.variants {
			if wanted(v) {
				group.Go(func() error { return s.run(ctx, t, v) })
			}
		}
	}
	return group.Wait()
}

// run reads a finished run even when ctx has ended, so that an interrupted study reports all that it has.
func (s *study) run(ctx context.Context, t *trial, v variant) error {
	s.mu.Lock()
	options := s.options(t, v)
	s.mu.Unlock()
	name, err := recordName(t, v, options)
	if err != nil {
		return err
	}
	path := filepath.Join(s.folder, runsFolder, name)
	r, found, err := loadRecord(path)
	if err != nil {
		return err
	}
	if !found {
		if err := ctx.Err(); err != nil {
			return err
		}
		s.mu.Lock()
		s.progress(Progress{Done: s.done, Total: s.total(), Began: fmt.Sprintf("%v: %v", t, v)})
		s.mu.Unlock()
		if r, err = measure(ctx, t.instance, options); err != nil {
			return err
		}
		if err := r.save(path); err != nil {
			return err
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	t.runs[v], s.done = r, s.done+1
	s.progress(Progress{Done: s.done, Total: s.total()})
	return nil
}
