package solve

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"sawfront/internal/oracle"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
)

// listEngine answers from a list of points, which shows what a method asks with no search in the way.
type listEngine struct {
	points  []problem.Point
	answers []problem.Point
	failAt  int // the call that fails, counted from 1
	calls   int
}

var errBroken = errors.New("broken")

func (e *listEngine) Solve(_ context.Context, s subproblem.Subproblem) (subproblem.Answer, error) {
	if e.calls++; e.calls == e.failAt {
		return subproblem.Answer{}, errBroken
	}
	best, found := s.Best(e.points)
	if !found {
		return subproblem.Answer{Status: subproblem.Infeasible}, nil
	}
	e.answers = append(e.answers, best)
	return subproblem.Answer{Point: best, Found: true, Status: subproblem.Optimal}, nil
}

func sweepOver(t *testing.T, engine subproblem.Engine, options Options) error {
	in := oracle.Bars(0)
	s := sweep{engine: engine, archive: archive.New(problem.New(in), time.Now()), progress: &progress{}, options: options.withDefaults()}
	return s.run(t.Context(), options.Method)
}

// The point (108, 12) lies above the line from (110, 11) to (102, 14), so no weighted sum finds it.
var (
	staircase = []problem.Point{{Material: 130, Cycles: 10}, {Material: 110, Cycles: 11}, {Material: 108, Cycles: 12}, {Material: 102, Cycles: 14}, {Material: 100, Cycles: 20}}
	beaten    = []problem.Point{{Material: 140, Cycles: 10}, {Material: 108, Cycles: 13}, {Material: 100, Cycles: 25}}
)

func TestMethodsAskWhatThePaperAsks(t *testing.T) {
	const ends = 4 // two subproblems for each lexicographic point
	for name, c := range map[string]struct {
		options Options
		want    []problem.Point
		calls   int
	}{
		"LEC: two a point, and one that fails": {Options{Method: LEC}, staircase, ends + 2*4 + 1},
		"FPA 21: one a point":                  {Options{Method: FPA}, staircase, ends + 5},
		"FPA 12: one a point":                  {Options{Method: FPA, Order: Order12, Zeta: 0.9}, staircase, ends + 5},
		"any ε up to 1 is the same cut":        {Options{Method: FPA, Epsilon: 0.01}, staircase, ends + 5},
		"ε = 3 steps over 12 cycles":           {Options{Method: FPA, Epsilon: 3}, slices.Delete(slices.Clone(staircase), 2, 3), ends + 4},
		"AWT: one for each inner weight":       {Options{Method: AWT}, staircase, ends + 9},
	} {
		engine := &listEngine{points: slices.Concat(beaten, staircase)}
		if err := sweepOver(t, engine, c.options); err != nil {
			t.Fatal(err)
		}
		if got := problem.Nondominated(engine.answers); !slices.Equal(got, c.want) || engine.calls != c.calls {
			t.Errorf("%s: %v in %d subproblems, want %v in %d", name, got, engine.calls, c.want, c.calls)
		}
	}
}

func TestAFailingEngineEndsEveryMethodAtOnce(t *testing.T) {
	for _, method := range []Method{LEC, FPA, AWT, Union} {
		for failAt := 1; failAt <= 8; failAt++ {
			engine := &listEngine{points: staircase, failAt: failAt}
			if err := sweepOver(t, engine, Options{Method: method}); !errors.Is(err, errBroken) || engine.calls != failAt {
				t.Errorf("%s, failing at call %d: %v after %d calls", method, failAt, err, engine.calls)
			}
		}
	}
}

// luckyEngine finds nothing better than a poor point until it is asked for the fewest cycles.
type luckyEngine struct{ calls int }

func (e *luckyEngine) Solve(context.Context, subproblem.Subproblem) (subproblem.Answer, error) {
	if e.calls++; e.calls <= 2 {
		return subproblem.Answer{Point: problem.Point{Material: 101, Cycles: 10}, Found: true}, nil
	}
	return subproblem.Answer{Point: problem.Point{Material: 100, Cycles: 10}, Found: true}, nil
}

func TestFPAStopsWhereOneEndDominatesTheOther(t *testing.T) {
	// The paper's weight would divide by the range of the cycles, which is zero.
	var engine luckyEngine
	if err := sweepOver(t, &engine, Options{Method: FPA}); err != nil || engine.calls != 4 {
		t.Errorf("%v after %d subproblems", err, engine.calls)
	}
}
