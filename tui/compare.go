package tui

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/internal/metrics"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/layout"
)

// compareScreen runs the paper's methods on equal terms, and measures them as the paper does.
type compareScreen struct{ overlay }

var comparedMethods = []solve.Method{solve.LEC, solve.FPA, solve.AWT}

func (a *app) showComparison() {
	a.job.pause()
	s := &compareScreen{overlay{app: a}}
	a.push(s)
	s.start()
}

func (s *compareScreen) start() {
	s.results, s.failure = make([]solve.Result, len(comparedMethods)), nil
	s.solve(0)
}

// solve runs one method and then the next. Each starts cold: known plans would hide what it finds itself.
func (s *compareScreen) solve(n int) {
	a, in, options := s.app, s.app.job.order(), s.app.job.options
	options.Method, options.Time = comparedMethods[n], timeLimit(options)
	s.current = n
	s.run = stream(&a.tasks, func(ctx context.Context, updates chan<- solve.Update) effect {
		result, err := a.solver(ctx, in, options, updates)
		return func() {
			s.results[n] = result
			if s.finish(err); err != nil {
				return
			}
			if s.current++; s.current < len(comparedMethods) {
				s.solve(s.current)
			}
		}
	}, func(update solve.Update) { s.results[n], s.status = update.Result, update.Status })
}

func (s *compareScreen) actions() []action {
	return append(s.moves("method"),
		on(keyEnter, "adopt", "plan with this method", s.adopt), s.stopOr("run again", s.start), s.app.back(s))
}

func (s *compareScreen) adopt() {
	next := s.app.job.terms
	next.options.Method = comparedMethods[s.cursor]
	s.app.job.remember(s.results[s.cursor].Front)
	if err := s.app.change(next); err != nil {
		s.app.fail(err)
	}
	s.app.dismiss(s)
}

// union returns what the methods found together, at the cost of all.
func (s *compareScreen) union() (union solve.Result) {
	var points []plan.Point
	for _, result := range s.results {
		points = slices.Concat(points, result.Front.Points())
		union.Seconds += result.Seconds
		union.Subproblems += result.Subproblems
	}
	for _, point := range plan.Nondominated(points) {
		union.Front = append(union.Front, plan.Plan{Point: point})
	}
	return union
}

func (s *compareScreen) hint() string {
	const meanings = "σ1 points · σ2 hypervolume · σ3 range · σ4 subproblems · σ5 = σ1/s · σ6 = σ1/σ4"
	reference := metrics.Reference(s.results...)
	return s.app.look.Dim.Render(layout.FirstFitting(s.app.width-1,
		meanings+" · σ2 is measured from "+shop.Amount(s.app.job.instance, reference), meanings))
}

func (s *compareScreen) view(width, height int) layout.Block {
	results, reference := append(slices.Clip(s.results), s.union()), metrics.Reference(s.results...)
	name := func(n int) string { return strings.ToUpper(string(comparedMethods[n])) }
	return s.draw("The paper's methods, each from a cold start", name, layout.Table{
		Columns: []layout.Column{
			{Title: "method", Left: true}, {Title: "σ1"}, {Title: "σ2"}, {Title: "σ3 " + shop.Objects(s.app.job.instance)},
			{Title: "σ3 cycles"}, {Title: "σ4"}, {Title: "σ5"}, {Title: "σ6"}, {Title: "seconds", Spare: 2}, {Left: true, Spare: 1},
		},
		Rows: len(results),
		Row: func(n int) []string {
			method, state, m := "  union", "", metrics.Of(results[n], reference)
			if n < len(comparedMethods) {
				method, state = chart.Mark(s.app.look, n)+" "+name(n), s.state(n)
			}
			return []string{
				method, strconv.Itoa(m.Points), fmt.Sprintf("%.0f", m.Hypervolume), strconv.Itoa(m.Objects), strconv.Itoa(m.Cycles),
				strconv.Itoa(m.Subproblems), fmt.Sprintf("%.1f", m.PerSecond), fmt.Sprintf("%.2f", m.PerSubproblem),
				fmt.Sprintf("%.1f", results[n].Seconds), state,
			}
		},
	}, width, height)
}
