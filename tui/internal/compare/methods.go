package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/internal/metrics"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/solve/plan"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
)

// methodsScreen runs the paper's methods on equal terms, and measures them as the paper does.
type methodsScreen struct{ overlay }

var comparedMethods = []solve.Method{solve.LEC, solve.FPA, solve.AWT}

// Methods compares LEC, FPA and AWT.
func Methods(e *env.Env) {
	s := &methodsScreen{overlay{Env: e}}
	e.Push(s)
	s.start()
}

func (s *methodsScreen) start() { s.search = s.Desk.CompareMethods(comparedMethods...) }

func (s *methodsScreen) results() (results []solve.Result) {
	for _, v := range s.search.Variants {
		results = append(results, v.Result)
	}
	return results
}

func (s *methodsScreen) Actions() []kit.Action {
	return append(s.moves("method"),
		kit.Action{Key: keys.Enter, Brief: "adopt", About: "plan with this method", Do: s.adopt}, s.stopOr("run again", s.start), s.Back(s))
}

func (s *methodsScreen) adopt() {
	next := s.Desk.Job().Settings()
	next.Options.Method = comparedMethods[s.cursor]
	s.Fail(s.Desk.Change(next))
	s.Dismiss(s)
}

// union returns what the methods found together, at the cost of all.
func (s *methodsScreen) union() (union solve.Result) {
	var points []plan.Point
	for _, result := range s.results() {
		points = slices.Concat(points, result.Front.Points())
		union.Seconds += result.Seconds
		union.Subproblems += result.Subproblems
	}
	for _, point := range plan.Nondominated(points) {
		union.Front = append(union.Front, plan.Plan{Point: point})
	}
	return union
}

func (s *methodsScreen) Hint() string {
	const meanings = "σ1 points · σ2 hypervolume · σ3 range · σ4 subproblems · σ5 = σ1/s · σ6 = σ1/σ4"
	reference := metrics.Reference(s.results()...)
	return s.Look.Dim.Render(layout.FirstFitting(s.Width-1,
		meanings+" · σ2 is measured from "+shop.Amount(s.Desk.Job().Instance(), reference), meanings))
}

func (s *methodsScreen) View(width, height int) layout.Block {
	results, reference := append(s.results(), s.union()), metrics.Reference(s.results()...)
	name := func(n int) string { return strings.ToUpper(string(comparedMethods[n])) }
	return s.draw("The paper's methods, each from a cold start", name, layout.Table{
		Columns: []layout.Column{
			{Title: "method", Left: true}, {Title: "σ1"}, {Title: "σ2"}, {Title: "σ3 " + shop.Objects(s.Desk.Job().Instance())},
			{Title: "σ3 cycles"}, {Title: "σ4"}, {Title: "σ5"}, {Title: "σ6"}, {Title: "seconds", Spare: 2}, {Left: true, Spare: 1},
		},
		Rows: len(results),
		Row: func(n int) []string {
			method, state, m := "  union", "", metrics.Of(results[n], reference)
			if n < len(comparedMethods) {
				method, state = chart.Mark(s.Look, n)+" "+name(n), s.state(n)
			}
			return []string{
				method, strconv.Itoa(m.Points), fmt.Sprintf("%.0f", m.Hypervolume), strconv.Itoa(m.Objects), strconv.Itoa(m.Cycles),
				strconv.Itoa(m.Subproblems), fmt.Sprintf("%.1f", m.PerSecond), fmt.Sprintf("%.2f", m.PerSubproblem),
				fmt.Sprintf("%.1f", results[n].Seconds), state,
			}
		},
	}, width, height)
}
