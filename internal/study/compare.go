package study

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"sawfront/internal/metrics"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// reference is the one point against which all hypervolumes of a case are measured.
func (t *trial) reference() plan.Point {
	var results []solve.Result
	for _, run := range t.runs {
		results = append(results, run.result())
	}
	return metrics.Reference(results...)
}

// measured is a finished run with its metrics.
type measured struct {
	record
	σ metrics.Metrics
}

func (t *trial) measured(v variant) (measured, bool) {
	run, made := t.runs[v]
	return measured{run, metrics.Of(run.result(), t.reference())}, made
}

// runsOf yields the finished runs of a variant.
func (s *study) runsOf(v variant) iter.Seq2[*trial, measured] {
	return func(yield func(*trial, measured) bool) {
		for _, t := range s.trials {
			if run, made := t.measured(v); made && !yield(t, run) {
				return
			}
		}
	}
}

// mean is zero for no values.
func mean(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	return stat.Mean(values, nil)
}

// gain is by how many per cent a exceeds b, or zero if b is.
func gain[T int | float64](a, b T) float64 {
	if b == 0 {
		return 0
	}
	return 100 * float64(a-b) / float64(b)
}

func count(values []float64, wanted func(float64) bool) int { return floats.Count(wanted, values) }

func positive(x float64) bool { return x > 0 }
func negative(x float64) bool { return x < 0 }

func (s *study) runsTable() table {
	t := table{
		name: "runs", title: "Every run",
		about: "σ1 counts the points. σ2 is the hypervolume up to the reference point, which is one object and one cycle beyond " +
			"the worst of all runs on the case. σ3 is the range of each objective, σ4 counts the subproblems, σ5 = σ1 / seconds and σ6 = σ1 / σ4.",
		header: []string{
			"instance", "c", "engine", "method", "mode", "σ1", "σ2", "σ3 objects", "σ3 cycles", "σ4", "σ5", "σ6",
			"columns", "seconds", "iterations", "timed out", "reference objects", "reference cycles",
		},
	}
	for _, trial := range s.trials {
		reference := trial.reference()
		for _, v := range s.variants {
			if r, made := trial.measured(v); made {
				t.add(trial.name, trial.capacity(), v.Engine, v.method(), v.Columns,
					r.σ.Points, r.σ.Hypervolume, int(r.σ.Material), r.σ.Cycles, r.σ.Subproblems, r.σ.PerSecond, r.σ.PerSubproblem,
					r.Columns, r.Seconds, r.Iterations, r.TimedOut, reference.Objects, reference.Cycles)
			}
		}
	}
	return t
}

func (s *study) pointsTable() table {
	t := table{name: "points", header: []string{"instance", "c", "engine", "method", "mode", "objects", "cycles"}}
	for _, trial := range s.trials {
		for _, v := range s.variants {
			for _, p := range trial.runs[v].Front {
				t.add(trial.name, trial.capacity(), v.Engine, v.method(), v.Columns, p.Objects, p.Cycles)
			}
		}
	}
	return t
}

func (s *study) columnsTable() table {
	t := table{
		name: "columns", title: "Dynamic against static columns",
		about: "Each pair is one method on one case. D is dynamic and S is static.",
		header: []string{
			"instance", "c", "engine", "method", "columns D", "columns S", "seconds D", "seconds S", "σ1 D", "σ1 S", "σ2 D", "σ2 S", "σ2 gain %",
		},
	}
	for _, v := range s.variants {
		var volume, columns, dynamicTime, staticTime []float64
		for trial, dynamic := range s.runsOf(v) {
			static, made := trial.measured(variant{v.Engine, v.Method, solve.Static})
			if v.Columns != solve.Dynamic || !made {
				continue
			}
			volume, columns = append(volume, gain(dynamic.σ.Hypervolume, static.σ.Hypervolume)), append(columns, gain(dynamic.Columns, static.Columns))
			dynamicTime, staticTime = append(dynamicTime, dynamic.Seconds), append(staticTime, static.Seconds)
			t.add(trial.name, trial.capacity(), v.Engine, v.method(), dynamic.Columns, static.Columns, dynamic.Seconds, static.Seconds,
				dynamic.σ.Points, static.σ.Points, dynamic.σ.Hypervolume, static.σ.Hypervolume, volume[len(volume)-1])
		}
		if len(volume) > 0 {
			t.find("%s %s: dynamic has the larger hypervolume in %d of %d cases and the smaller in %d, %+.1f%% on average, "+
				"for %+.1f%% columns and %+.1f%% time in all.", v.Engine, v.method(), count(volume, positive), len(volume), count(volume, negative),
				mean(volume), mean(columns), gain(floats.Sum(dynamicTime), floats.Sum(staticTime)))
		}
	}
	return t
}

func (s *study) methodsTable() table {
	t := table{
		name: "methods", title: "The methods' effort",
		about: "Means over the cases. σ4 includes the four subproblems of the two lexicographic points; FPA's iterations are its scalarised ones. " +
			"\"Best σ6\" counts the cases in which no other of the paper's methods, on the same engine and columns, has more points for each subproblem.",
		header: []string{"engine", "method", "mode", "cases", "σ1", "σ4", "σ5", "σ6", "best σ6", "seconds", "timed out %"},
	}
	for _, v := range s.variants {
		var points, subproblems, perSecond, perSubproblem, seconds, timedOut, excess []float64
		best := 0
		for trial, r := range s.runsOf(v) {
			points, subproblems = append(points, float64(r.σ.Points)), append(subproblems, float64(r.Subproblems))
			perSecond, perSubproblem = append(perSecond, r.σ.PerSecond), append(perSubproblem, r.σ.PerSubproblem)
			seconds, timedOut = append(seconds, r.Seconds), append(timedOut, float64(r.TimedOut))
			excess = append(excess, float64(r.Iterations-r.σ.Points-1))
			if !slices.ContainsFunc(papersMethods, func(method solve.Method) bool {
				other, _ := trial.measured(v.with(method))
				return other.σ.PerSubproblem > r.σ.PerSubproblem
			}) {
				best++
			}
		}
		if len(points) == 0 || v == baseline {
			continue
		}
		t.add(v.Engine, v.method(), v.Columns, len(points), mean(points), mean(subproblems), mean(perSecond), mean(perSubproblem),
			best, mean(seconds), 100*mean(timedOut)/max(1, mean(subproblems)))
		if v.Engine == solve.HiGHS && v.Method == solve.FPA { // the built-in engine sweeps again and again
			t.find("%v solved no more scalarised subproblems than its points plus one in %d of %d cases.",
				v, len(excess)-count(excess, positive), len(excess))
		}
	}
	return t
}

// union returns the front of all the points that the paper's methods found on v's engine and columns,
// and how many they found. It reports false unless all three have run.
func (t *trial) union(v variant) (front []plan.Point, found int, made bool) {
	var points []plan.Point
	for _, method := range papersMethods {
		run, made := t.runs[v.with(method)]
		if !made {
			return nil, 0, false
		}
		points = append(points, run.Front...)
	}
	return plan.Nondominated(points), len(points), true
}

func (s *study) unionTable() table {
	t := table{
		name: "union", title: "The union's gain over each method",
		about: "The union is the front of all points from the separate runs of LEC, FPA and AWT. \"Kept\" is the share of those points that it holds.",
		header: []string{
			"instance", "c", "engine", "mode", "σ1", "σ2", "kept %",
			"σ1 over LEC %", "σ2 over LEC %", "σ1 over FPA %", "σ2 over FPA %", "σ1 over AWT %", "σ2 over AWT %",
		},
	}
	for _, v := range s.variants {
		if v.Method != papersMethods[0] {
			continue
		}
		points, volume := map[solve.Method][]float64{}, map[solve.Method][]float64{}
		var kept, overBest []float64
		for _, trial := range s.trials {
			front, found, made := trial.union(v)
			if !made {
				continue
			}
			whole := metrics.Hypervolume(front, trial.reference())
			kept = append(kept, 100*float64(len(front))/float64(found))
			row, best := []any{trial.name, trial.capacity(), v.Engine, v.Columns, len(front), whole, kept[len(kept)-1]}, 0.0
			for _, method := range papersMethods {
				r, _ := trial.measured(v.with(method))
				inPoints, inVolume := gain(len(front), r.σ.Points), gain(whole, r.σ.Hypervolume)
				points[method], volume[method] = append(points[method], inPoints), append(volume[method], inVolume)
				row, best = append(row, inPoints, inVolume), max(best, r.σ.Hypervolume)
			}
			overBest = append(overBest, gain(whole, best))
			t.add(row...)
		}
		if len(kept) == 0 {
			continue
		}
		t.find("%s %s: the union has a larger hypervolume than every method in %d of %d cases, and keeps %.0f%% of their points on average.",
			v.Engine, v.Columns, count(overBest, positive), len(overBest), mean(kept))
		for _, method := range papersMethods {
			t.find("Over %v it gains %+.1f%% hypervolume and %+.1f%% points on average.", v.with(method), mean(volume[method]), mean(points[method]))
		}
	}
	return t
}

func (s *study) capacityTable() table {
	t := table{
		name: "capacity", title: "The effect of capacity",
		about:  "Means over the instances. \"Inner points\" counts the cases whose front has more than its two ends.",
		header: []string{"engine", "method", "mode", "c", "cases", "inner points", "σ1", "σ2", "σ3 objects", "σ3 cycles", "σ4", "seconds"},
	}
	var capacities []string
	for _, trial := range s.trials {
		if !slices.Contains(capacities, trial.capacity()) {
			capacities = append(capacities, trial.capacity())
		}
	}
	for _, v := range s.variants {
		for _, capacity := range capacities {
			var figures [6][]float64
			for trial, r := range s.runsOf(v) {
				if trial.capacity() == capacity {
					for n, x := range []float64{
						float64(r.σ.Points), r.σ.Hypervolume, r.σ.Material, float64(r.σ.Cycles), float64(r.Subproblems), r.Seconds,
					} {
						figures[n] = append(figures[n], x)
					}
				}
			}
			if points := figures[0]; len(points) > 0 {
				row := []any{v.Engine, v.method(), v.Columns, capacity, len(points), count(points, func(x float64) bool { return x > 2 })}
				for _, values := range figures {
					row = append(row, mean(values))
				}
				t.add(row...)
			}
		}
	}
	return t
}

// The built-in engine is held to covering the front of every long run on HiGHS this many times sooner.
const speedUp, longRun = 100, 60.0

func (s *study) coverTable() table {
	t := table{
		name: "cover", title: "The built-in engine against the paper's method",
		about: "\"Covered at\" is the second from which the built-in engine, started cold with the method auto, had a plan at least as good as " +
			"each point of a run on HiGHS. It is empty if that never happened. The longest runs come first.",
		header: []string{"instance", "c", "method", "mode", "σ1", "seconds", "a hundredth", "covered at", "in time"},
	}
	type pair struct {
		trial *trial
		v     variant
	}
	var pairs []pair
	for trial := range s.runsOf(baseline) {
		for _, v := range s.variants {
			if _, made := trial.runs[v]; made && v.Engine == solve.HiGHS {
				pairs = append(pairs, pair{trial, v})
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Compare(b.trial.runs[b.v].Seconds, a.trial.runs[a.v].Seconds) })
	var long, longInTime, allCovered int
	for _, p := range pairs {
		paper := p.trial.runs[p.v]
		at, covered := p.trial.runs[baseline].coveredAt(paper.Front)
		inTime, when := covered && at <= paper.Seconds/speedUp, ""
		if covered {
			allCovered, when = allCovered+1, fmt.Sprintf("%.3f", at)
		}
		if paper.Seconds > longRun {
			if long++; inTime {
				longInTime++
			}
		}
		t.add(p.trial.name, p.trial.capacity(), p.v.method(), p.v.Columns, len(paper.Front), paper.Seconds, paper.Seconds/speedUp, when, inTime)
	}
	t.find("Of the %d runs on HiGHS that took over a minute, the built-in engine covered %d within a hundredth of their time.", long, longInTime)
	t.find("Of all %d runs on HiGHS, it covered %d before its own time was up.", len(pairs), allCovered)
	return t
}
