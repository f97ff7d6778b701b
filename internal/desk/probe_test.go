package desk

import (
	"context"
	"reflect"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/solve"
)

// tiles take two panels, unless they are cut in three stages with strips along the width.
const tiles = `{"stock": {"length": 1194, "width": 889}, "capacity": 2,
	"items": [{"length": 412, "width": 95, "demand": 9}, {"length": 262, "width": 136, "demand": 18}]}`

// probed solves an order with a solver that uses all of a time limit on its own rules unless it proves the front.
// It returns the job, the time that all took, and the options of the runs under other rules.
func probed(t *testing.T, order string, options solve.Options, proves bool) (j *Job, took time.Duration, others []solve.Options) {
	synctest.Test(t, func(t *testing.T) {
		var own instances.Instance
		d := newDesk(t, func(ctx context.Context, in instances.Instance, o solve.Options, updates chan<- solve.Update) (solve.Result, error) {
			isOwn, end := reflect.DeepEqual(in, own), time.Now().Add(o.Time)
			if !isOwn {
				others = append(others, o)
			} else if o.Time != options.Time || o.Effort != options.Effort {
				t.Errorf("the search has %v and the effort %d", o.Time, o.Effort)
			}
			r, err := solve.Run(ctx, in, solve.Options{Effort: 3, Threads: 1, Start: o.Start}, nil)
			for ; (!isOwn || !proves) && time.Now().Before(end); time.Sleep(min(10*time.Millisecond, time.Until(end))) {
				if r.Bounds = nil; updates != nil {
					updates <- solve.Update{Result: r}
				}
			}
			return r, err
		})
		d.config.Options = options
		o, start := read(t, d, store.Source{Stream: strings.NewReader(order)}), time.Now()
		own = o.Jobs[0].Instance()
		_, err := d.SolveAll(o, Batch{Probe: true})
		must(t, err)
		j, took = o.Jobs[0], time.Since(start)
	})
	return j, took, others
}

func TestAProbeFindsARealSavingWithinTheLimit(t *testing.T) {
	const limit = 12 * time.Second
	for name, c := range map[string]struct {
		options      solve.Options
		proves       bool
		took, probed time.Duration // at most
	}{
		"beside an unproven search": {solve.Options{Time: limit}, false, limit, time.Second},
		"after a proof":             {solve.Options{Time: limit}, true, spareTime, spareTime},
		"after an effort":           {solve.Options{Effort: 40}, true, 0, 0},
	} {
		j, took, others := probed(t, tiles, c.options, c.proves)
		var probed time.Duration
		for _, o := range others {
			probed += o.Time
		}
		if took > c.took || probed > c.probed || !c.proves && others[0].Threads != 1 {
			t.Errorf("%s: it took %v, with the probes %+v", name, took, others)
		}
		if len(j.savings) != 1 || leastOf(j.Result()).Objects != 2 {
			t.Fatalf("%s: %d savings against %v", name, len(j.savings), j.Result().Front.Points())
		}
		if s := j.savings[0]; s.Plan.Objects != 1 || s.Plan.Verify(s.Instance) != nil || s.Instance.Stages != instances.ThreeStages {
			t.Errorf("%s: the saving is %+v", name, s)
		}
	}
}

func TestNoProbeIsMadeWhereNothingCanBeSaved(t *testing.T) {
	for name, order := range map[string]string{
		"bars":          stools,
		"full panels":   strings.Replace(tiles, `"demand": 18`, `"demand": 21`, 1),
		"loosest rules": strings.Replace(tiles, `"capacity"`, `"first_cut": "any", "stages": 3, "capacity"`, 1),
	} {
		for _, proves := range []bool{false, true} {
			if _, _, others := probed(t, order, solve.Options{Time: time.Second}, proves); len(others) > 0 {
				t.Errorf("%s: %d probes", name, len(others))
			}
		}
	}
}

func TestABetterSearchIsNoSaving(t *testing.T) {
	d := newDesk(t, func(ctx context.Context, in instances.Instance, o solve.Options, _ chan<- solve.Update) (solve.Result, error) {
		if in.Capacity > 1 {
			return unsolved(in).With(oneItemAtATime(in).Front...), nil
		}
		in.FirstCut, in.Stages = "", 0
		return byEngine(ctx, in, o, nil)
	})
	order := read(t, d, store.Source{Stream: strings.NewReader(tiles)})
	_, err := d.SolveAll(order, Batch{Probe: true})
	if must(t, err); len(order.Jobs[0].savings) > 0 {
		t.Errorf("got %+v", order.Jobs[0].savings)
	}
}
