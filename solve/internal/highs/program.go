package highs

import (
	"context"
	"math"
	"time"

	"sawfront/internal/guard"
)

// Inf stands for a missing bound.
var Inf = math.Inf(1)

// Row bounds a sum of columns.
type Row struct{ Lower, Upper float64 }

// AtLeast returns a row with no upper bound.
func AtLeast(lower float64) Row { return Row{lower, Inf} }

// AtMost returns a row with no lower bound.
func AtMost(upper float64) Row { return Row{-Inf, upper} }

// Entry is a column's coefficient in a row. A column has at most one for each row.
type Entry struct {
	Row   int
	Value float64
}

// Column is a variable.
type Column struct {
	Cost, Lower, Upper float64
	Integer            bool
	Entries            []Entry
}

// Program minimises the cost of its columns, which must be bounded below. It may grow between
// solves, and a linear one then goes on from its last basis. It is not safe for concurrent use.
type Program struct {
	library *Library
	rows    []Row
	columns []Column

	session *session      // HiGHS's copy, from the first Solve on
	left    chan struct{} // if Solve did not wait for HiGHS: closed once HiGHS has stopped
}

// NewProgram returns an empty program. The caller must close it.
func (l *Library) NewProgram() *Program { return &Program{library: l} }

// AddRow appends a row and returns its index.
func (p *Program) AddRow(row Row) int {
	p.rows = append(p.rows, row)
	return len(p.rows) - 1
}

// AddColumn appends a column over rows that exist, and returns its index.
func (p *Program) AddColumn(column Column) int {
	p.columns = append(p.columns, column)
	return len(p.columns) - 1
}

// Settings steer the solve of a program with integer columns.
type Settings struct {
	Time     time.Duration          // zero for no limit
	Gap      float64                // relative; at zero, only the optimum ends the search
	Start    []float64              // a feasible value for every column, or nil
	Improved func(values []float64) // is given each new incumbent, on the goroutine that calls Solve
	// Refute says that there is probably no solution, so time is better spent on branching than on heuristics.
	Refute bool
}

// Status says how a solve ended.
type Status int

// The statuses. Optimal is meant to within the gap.
const (
	Optimal Status = iota
	Infeasible
	TimedOut
)

// Solution is the outcome of a solve.
type Solution struct {
	Status    Status
	Values    []float64 // of the columns; nil if no feasible point is known
	Objective float64   // the cost of Values
	Duals     []float64 // of the rows, for an optimal linear program
	Bound     float64   // no feasible point costs less
}

// Solve runs HiGHS on one thread, in silence.
//
// Once ctx is done it returns ctx's error at once, and the program can only be closed. HiGHS is told
// to stop but not waited for, because its presolve and heuristics may not listen for a second or so.
func (p *Program) Solve(ctx context.Context, settings Settings) (Solution, error) {
	if err := ctx.Err(); err != nil {
		return Solution{}, err
	}
	if p.session == nil {
		p.session = &session{Library: p.library}
	}
	var solution Solution
	var err error
	incumbents, done := make(chan []float64), make(chan struct{})
	go func(s *session, rows []Row, columns []Column) {
		defer close(done)
		err = guard.Do(func() (err error) {
			solution, err = s.solve(ctx, rows, columns, settings, incumbents)
			return err
		})
	}(p.session, p.rows, p.columns)
	for {
		select {
		case values := <-incumbents:
			settings.Improved(values)
		case <-done:
			return solution, err
		case <-ctx.Done():
			p.left = done
			return Solution{}, ctx.Err()
		}
	}
}

// Close frees HiGHS's memory, as soon as HiGHS has stopped.
func (p *Program) Close() {
	s, left := p.session, p.left
	p.session = nil
	switch {
	case s == nil:
	case left == nil:
		s.close()
	default:
		go func() {
			<-left
			s.close()
		}()
	}
}
