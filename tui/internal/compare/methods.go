package compare

import (
	"cmp"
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
	s.Tell("The Method setting is " + string(next.Options.Method) + ".")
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
		meanings+" · σ2 is measured from "+
			shop.MeasureOf(s.Desk.Job().Instance()).Words(reference.Used())+" in "+shop.Count(reference.Cycles, "cycle"), meanings))
}

func (s *methodsScreen) View(width, height int) layout.Block {
	results, reference := append(s.results(), s.union()), metrics.Reference(s.results()...)
	measure := shop.MeasureOf(s.Desk.Job().Instance())
	figure := func(used float64) string {
		return fmt.Sprintf(kit.Either(measure.Counts(), "%.0f", "%.2f"), measure.Scale(used))
	}
	name := func(n int) string { return strings.ToUpper(string(comparedMethods[n])) }
	return s.draw(s.Frame("The paper's methods, each from a cold start"), name, layout.Table{
		Columns: []layout.Column{
			{Title: "method", Left: true}, {Title: "σ1"}, {Title: "σ2"}, {Title: "σ3 " + cmp.Or(measure.Unit, measure.Name)},
			{Title: "σ3 cycles"}, {Title: "σ4"}, {Title: "σ5"}, {Title: "σ6"}, {Title: "seconds", Spare: 2}, {Left: true, Spare: 1},
		},
		Rows: len(results),
		Row: func(n int) []string {
			method, state, m := "  union", "", metrics.Of(results[n], reference)
			if n < len(comparedMethods) {
				method, state = chart.Mark(s.Look, n)+" "+name(n), s.state(n)
			}
			return []string{
				method, strconv.Itoa(m.Points), figure(m.Hypervolume), figure(m.Material), strconv.Itoa(m.Cycles),
				strconv.Itoa(m.Subproblems), fmt.Sprintf("%.1f", m.PerSecond), fmt.Sprintf("%.2f", m.PerSubproblem),
				fmt.Sprintf("%.1f", results[n].Seconds), state,
			}
		},
	}, width, height)
}
