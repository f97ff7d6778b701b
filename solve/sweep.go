package solve

import (
	"context"
	"math"
	"strings"

	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
)

// sweep is one pass of the paper's methods over the front, on any engine.
type sweep struct {
	engine   subproblem.Engine
	archive  *archive.Archive
	progress *progress
	options  Options
}

// run finds the two lexicographic points and then applies a method, or all three for Union.
func (s sweep) run(ctx context.Context, method Method) error {
	defer s.archive.SetMethod("")
	methods := []Method{method}
	if method == Union {
		methods = []Method{FPA, LEC, AWT}
	}
	s.archive.SetMethod(string(methods[0]))
	ends, found, err := s.ends(ctx, strings.ToUpper(string(methods[0])))
	if err != nil || !found {
		return err
	}
	between := map[Method]func(sweep, context.Context, lexEnds) error{LEC: sweep.lec, FPA: sweep.fpa, AWT: sweep.awt}
	for _, method := range methods {
		s.archive.SetMethod(string(method))
		s.archive.Credit(ends.leastMaterial)
		s.archive.Credit(ends.fewestCycles)
		if err := between[method](s, ctx, ends); err != nil {
			return err
		}
	}
	return nil
}

// lexEnds are the lexicographic points.
type lexEnds struct{ leastMaterial, fewestCycles problem.Point }

func (e lexEnds) single() bool { return e.leastMaterial == e.fewestCycles }

func (e lexEnds) ideal() problem.Point {
	return problem.Point{Material: e.leastMaterial.Material, Cycles: e.fewestCycles.Cycles}
}

// span returns the range of each objective.
func (e lexEnds) span() problem.Point {
	return problem.Point{
		Material: e.fewestCycles.Material - e.leastMaterial.Material,
		Cycles:   e.leastMaterial.Cycles - e.fewestCycles.Cycles,
	}
}

func (s sweep) ends(ctx context.Context, name string) (ends lexEnds, found bool, err error) {
	var points []problem.Point
	for _, order := range []priority{materialFirst, cyclesFirst} {
		goal := [...]string{"least material", "fewest cycles"}[order]
		answer, err := s.lexicographic(ctx, name+": "+goal, order, subproblem.NoCap)
		if err != nil {
			return lexEnds{}, false, err
		}
		if answer.Found {
			points = append(points, answer.Point)
		}
	}
	// Unless both are optimal, one end may dominate the other. The paper would sweep between them all the same,
	// with weights that divide by a range that can be zero.
	if points = problem.Nondominated(points); len(points) == 0 {
		return lexEnds{}, false, nil
	}
	return lexEnds{leastMaterial: points[len(points)-1], fewestCycles: points[0]}, true, nil
}

// priority says which objective a lexicographic optimisation minimises first.
type priority int

const (
	materialFirst priority = iota
	cyclesFirst
)

// lexicographic minimises one objective within the caps, and then the other with the first held.
func (s sweep) lexicographic(ctx context.Context, name string, order priority, limit problem.Point) (subproblem.Answer, error) {
	objectives := [...]subproblem.Objective{subproblem.LeastMaterial, subproblem.FewestCycles}
	first, err := s.ask(ctx, subproblem.Subproblem{Name: name, Objective: objectives[order], Cap: limit})
	if err != nil || !first.Found {
		return first, err
	}
	if order == materialFirst {
		limit.Material = first.Material
	} else {
		limit.Cycles = first.Cycles
	}
	second, err := s.solve(ctx, subproblem.Subproblem{Name: name, Objective: objectives[1-order], Cap: limit})
	if !second.Found {
		return first, err
	}
	return second, err
}

// solve answers a subproblem whose solution is a point of the current method.
func (s sweep) solve(ctx context.Context, sub subproblem.Subproblem) (subproblem.Answer, error) {
	answer, err := s.ask(ctx, sub)
	if answer.Found {
		s.archive.Credit(answer.Point)
	}
	return answer, err
}

func (s sweep) ask(ctx context.Context, sub subproblem.Subproblem) (subproblem.Answer, error) {
	if err := ctx.Err(); err != nil {
		return subproblem.Answer{}, err
	}
	s.progress.begin(sub.Name)
	return s.engine.Solve(ctx, sub)
}

// step is ε as a cut on whole numbers sees it. On material, an ε up to 1 is the least that prices can differ by,
// and each further unit is a standard object.
func (s sweep) step() problem.Point {
	whole := func(x float64) int { return int(min(math.Ceil(x), problem.Unlimited)) }
	cycles := whole(s.options.Epsilon)
	return problem.Point{Material: 1 + whole(float64(cycles-1)*s.archive.Problem().Standard), Cycles: cycles}
}
