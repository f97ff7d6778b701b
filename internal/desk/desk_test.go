package desk

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/store"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// stools has two plans, which can be checked on paper. A leg and a rail from each of 4 bars take one cycle.
// Two bars of legs and one of rails take two.
const stools = `{"name": "stools", "stock": {"length": 1000}, "capacity": 4, "kerf": 3,
	"items": [{"label": "Leg", "length": 450, "demand": 4}, {"label": "Rail", "length": 300, "demand": 3}]}`

var stoolsFront = []plan.Point{{Objects: 4, Cycles: 1}, {Objects: 3, Cycles: 2}}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newDesk(t *testing.T, solver Solver) *Desk {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	d := New(t.Context(), Config{Solver: solver})
	t.Cleanup(d.Close)
	return d
}

func read(t *testing.T, d *Desk, source store.Source) *Order {
	t.Helper()
	order, err := d.Read(source)
	must(t, err)
	return order
}

// openText opens an order and lets its first search end.
func openText(t *testing.T, d *Desk, order string) {
	d.Open(read(t, d, store.Source{Name: "order", Stream: strings.NewReader(order)}))
	settle(d)
}

func settle(d *Desk) {
	for d.Search() != nil {
		d.Take(<-d.Reports())
	}
}

func override(t *testing.T, d *Desk, o instances.Overrides) {
	t.Helper()
	next := d.Job().Settings()
	must(t, next.Override(o))
	must(t, d.Change(next))
}

// reopen saves the result and opens it again.
func reopen(t *testing.T, d *Desk) {
	t.Helper()
	path, draft := filepath.Join(t.TempDir(), "result.json"), d.ResultDraft(d.Order().Jobs)
	must(t, draft.Write(path, false))
	if draft.Written(path); d.Order().Unsaved() != "" {
		t.Fatalf("saving left out %s", d.Order().Unsaved())
	}
	d.Open(read(t, d, store.Source{Path: path}))
}

// byEngine is the solver with a stand-in for HiGHS, which takes no start and is stopped before it is any good.
func byEngine(ctx context.Context, in instances.Instance, o solve.Options, updates chan<- solve.Update) (solve.Result, error) {
	if o.Engine == solve.HiGHS {
		return unsolved(in).With(oneItemAtATime(in).Front...), nil
	}
	o.Engine, o.Effort, o.Threads = solve.Builtin, 1, 1
	return solve.Run(ctx, in, o, updates)
}

func TestAnEngineThatStartsColdCannotWorsenTheFront(t *testing.T) {
	d := newDesk(t, byEngine)
	openText(t, d, stools)
	next := d.Job().Settings()
	next.Options.Engine = solve.HiGHS
	must(t, d.Change(next))
	settle(d)
	if r := d.Job().Result(); !slices.Equal(r.Front.Points(), stoolsFront) || !r.Complete() {
		t.Errorf("the front is %v above %v, want %v with its proof", r.Front.Points(), r.Bounds, stoolsFront)
	}
	search := d.CompareMethods(solve.LEC)
	if settle(d); !slices.Equal(search.Variants[0].Front.Points(), []plan.Point{{Objects: 7, Cycles: 2}}) {
		t.Errorf("the method is credited with %v, want only its own plan", search.Variants[0].Front.Points())
	}
}

func TestPlansComeBackWithTheirSettings(t *testing.T) {
	d := newDesk(t, byEngine)
	openText(t, d, stools)
	next := d.Job().Settings()
	next.Options.Engine = solve.HiGHS
	must(t, d.Change(next))
	override(t, d, instances.Overrides{Kerf: "101"}) // two legs no longer fit a bar, nor three rails
	if r := d.Job().Result(); !slices.Equal(r.Front.Points(), stoolsFront[:1]) || r.Front[0].Proven {
		t.Errorf("%+v was carried over, want the first plan without its proof", r.Front)
	}
	override(t, d, instances.Overrides{Kerf: "3"})
	if settle(d); !slices.Equal(d.Job().Result().Front.Points(), stoolsFront) {
		t.Errorf("the front is %v, want %v", d.Job().Result().Front.Points(), stoolsFront)
	}
}

func TestAJobWithNoPlanIsSavedToo(t *testing.T) {
	short := errors.New("too little stock")
	d := newDesk(t, func(context.Context, instances.Instance, solve.Options, chan<- solve.Update) (solve.Result, error) {
		return solve.Result{}, short
	})
	openText(t, d, "["+stools+`, {"name": "no stock yet", "items": [{"length": 5, "demand": 1}]}]`)
	if !errors.Is(d.Job().Failure(), short) || d.Job().HasPlan() {
		t.Errorf("got %v", d.Job().Failure())
	}
	must(t, d.SetParts(nil))
	reopen(t, d)
	if jobs := d.Order().Jobs; len(jobs) != 2 || jobs[0].Instance().Kerf == 0 || !errors.Is(jobs[1].Invalid(), instances.ErrNoStock) {
		t.Errorf("got %+v", Records(jobs))
	}
}

func TestThePlanAtTheSawKeepsItsPatternsAgainstAnEqual(t *testing.T) {
	reversed := false
	d := newDesk(t, func(ctx context.Context, in instances.Instance, o solve.Options, _ chan<- solve.Update) (solve.Result, error) {
		r, err := byEngine(ctx, in, o, nil)
		if reversed = !reversed; reversed {
			slices.Reverse(r.Front[1].Patterns)
		}
		return r, err
	})
	openText(t, d, stools)
	d.Job().Pick(1)
	d.Cut()
	d.Job().Cutting().GoTo(2)
	d.Improve()
	settle(d)
	if r := Records(d.Order().Jobs)[0]; r.Cycle != 2 || r.AtSaw != nil || !reflect.DeepEqual(r.Front[1].Patterns, d.Job().Cutting().Plan.Patterns) {
		t.Errorf("cycle 2 now cuts something else: %+v", r)
	}
}

func TestAnOrderOfOneMaterialIsNotOfferedTheWholeOrdersFile(t *testing.T) {
	d := newDesk(t, byEngine)
	path := filepath.Join(released, "cabinets.json")
	d.Open(read(t, d, store.Source{Path: path, Options: instances.ReadOptions{Material: "Oak"}}))
	if draft, err := d.OrderDraft(); err != nil || draft.Own != "" || filepath.Base(draft.Path) != "cabinets-oak.json" {
		t.Errorf("got %+v, %v", draft, err)
	}
}

func TestASearchDoesNotOverwriteWhatWasSavedMeanwhile(t *testing.T) {
	for _, material := range []string{"", "Oak"} {
		operator, batch := newDesk(t, byEngine), newDesk(t, byEngine)
		path := filepath.Join(t.TempDir(), "result.json")
		must(t, os.WriteFile(path, []byte(text(t, filepath.Join(released, "cabinets-result.json"))), 0o600))
		order := read(t, batch, store.Source{Path: path, Options: instances.ReadOptions{Material: material}})
		_, err := batch.SolveAll(order, Batch{})
		must(t, err)

		operator.Open(read(t, operator, store.Source{Path: path, Options: instances.ReadOptions{Material: "Oak"}}))
		operator.Cut()
		operator.Job().Cutting().GoTo(3)
		must(t, operator.ResultDraft(operator.Order().Jobs).Write(path, true))
		newer := text(t, path)
		if err := batch.ResultDraft(order.Asked()).Write(path, true); !errors.Is(err, store.ErrChanged) || text(t, path) != newer {
			t.Errorf("with the material %q: got %v", material, err)
		}
	}
}
