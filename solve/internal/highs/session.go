package highs

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"unsafe"
)

// session is one Highs object, and what its callback needs to know.
type session struct {
	*Library
	highs         uintptr
	rows, columns int // passed to HiGHS so far
	integer       bool
	failure       error // of the first call that HiGHS refused

	stop       <-chan struct{}
	incumbents chan<- []float64
}

// sessions maps each Highs object to its session, since C may not hold a Go pointer.
var sessions sync.Map

// onEvent is the HighsCCallbackType of every session. Its third argument is HiGHS's
// HighsCallbackDataOut; its fourth a HighsCallbackDataIn, whose first field is user_interrupt.
// The result is there for Windows, which demands one.
func onEvent(event int32, _, out uintptr, interrupt *int32, highs uintptr) uintptr {
	found, _ := sessions.Load(highs)
	s := found.(*session)
	if event == kHighsCallbackMipImprovingSolution {
		values := unsafe.Slice(s.eventItem(out, kHighsCallbackDataOutMipSolutionName), s.columns)
		select {
		case s.incumbents <- slices.Clone(values):
		case <-s.stop:
		}
		return 0
	}
	select {
	case <-s.stop:
		*interrupt = 1
	default:
	}
	return 0
}

func (s *session) check(doing string, status int32) {
	if status == kHighsStatusError && s.failure == nil {
		s.failure = errors.New("HiGHS failed at " + doing)
	}
}

func (s *session) begin() {
	s.highs = s.create()
	sessions.Store(s.highs, s)
	s.check("being silent", s.setBool(s.highs, "output_flag", 0))
	s.check("setting its threads", s.setInt(s.highs, "threads", 1))
	s.check("taking the callback", s.setCallback(s.highs, s.callback, s.highs))
	for _, event := range []int32{kHighsCallbackSimplexInterrupt, kHighsCallbackIpmInterrupt, kHighsCallbackMipInterrupt} {
		s.check("starting the callback", s.startCallback(s.highs, event))
	}
}

func (s *session) close() {
	sessions.Delete(s.highs) // first, since the next object may get the same address
	s.destroy(s.highs)
}

func (s *session) solve(ctx context.Context, rows []Row, columns []Column, settings Settings, incumbents chan<- []float64) (Solution, error) {
	if s.highs == 0 {
		s.begin()
	}
	s.stop, s.incumbents = ctx.Done(), incumbents
	s.passRows(rows[s.rows:])
	s.passColumns(columns[s.columns:])
	if s.integer {
		s.apply(settings)
	}
	if s.failure == nil {
		s.check("solving", s.run(s.highs))
	}
	if err := ctx.Err(); err != nil {
		return Solution{}, err
	}
	if s.failure != nil {
		return Solution{}, s.failure
	}
	return s.read()
}

func (s *session) passRows(rows []Row) {
	if len(rows) == 0 {
		return
	}
	lower, upper := make([]float64, len(rows)), make([]float64, len(rows))
	for i, row := range rows {
		lower[i], upper[i] = row.Lower, row.Upper
	}
	s.check("adding rows", s.addRows(s.highs, int32(len(rows)), lower, upper, 0, nil, nil, nil))
	s.rows += len(rows)
}

func (s *session) passColumns(columns []Column) {
	if len(columns) == 0 {
		return
	}
	var cost, lower, upper, values []float64
	var starts, rows, kinds []int32
	for _, column := range columns {
		cost, lower, upper = append(cost, column.Cost), append(lower, column.Lower), append(upper, column.Upper)
		starts = append(starts, int32(len(rows)))
		for _, entry := range column.Entries {
			rows, values = append(rows, int32(entry.Row)), append(values, entry.Value)
		}
		kind := int32(kHighsVarTypeContinuous)
		if column.Integer {
			kind, s.integer = kHighsVarTypeInteger, true
		}
		kinds = append(kinds, kind)
	}
	first, count := int32(s.columns), int32(len(columns))
	s.check("adding columns", s.addCols(s.highs, count, cost, lower, upper, int32(len(rows)), starts, rows, values))
	if s.integer {
		s.check("marking integers", s.setIntegrality(s.highs, first, first+count-1, kinds))
	}
	s.columns += len(columns)
}

func (s *session) apply(settings Settings) {
	seconds := Inf
	if settings.Time > 0 {
		seconds = settings.Time.Seconds()
	}
	s.check("setting the time limit", s.setDouble(s.highs, "time_limit", seconds))
	s.check("setting the gap", s.setDouble(s.highs, "mip_rel_gap", settings.Gap))
	if settings.Refute {
		// These only save time, and older versions lack some, so a refusal is no failure.
		s.setDouble(s.highs, "mip_heuristic_effort", 0)
		for _, option := range []string{
			"mip_heuristic_run_feasibility_jump", "mip_heuristic_run_rins", "mip_heuristic_run_rens",
			"mip_heuristic_run_root_reduced_cost", "mip_allow_cut_separation_at_nodes",
		} {
			s.setBool(s.highs, option, 0)
		}
	}
	if len(settings.Start) == s.columns {
		s.check("taking the start", s.setSolution(s.highs, settings.Start, nil, nil, nil))
	}
	if settings.Improved != nil {
		s.check("starting the callback", s.startCallback(s.highs, kHighsCallbackMipImprovingSolution))
	}
}

func (s *session) read() (Solution, error) {
	solution := Solution{Bound: -Inf}
	switch status := s.modelStatus(s.highs); status {
	case kHighsModelStatusOptimal:
	case kHighsModelStatusTimeLimit:
		solution.Status = TimedOut
	case kHighsModelStatusInfeasible, kHighsModelStatusUnboundedOrInfeasible: // programs are bounded
		return Solution{Status: Infeasible, Bound: Inf}, nil
	default:
		return Solution{}, fmt.Errorf("HiGHS ended with model status %d", status)
	}
	var primal int32
	s.check("reporting its status", s.intInfo(s.highs, "primal_solution_status", &primal))
	if primal == kHighsSolutionStatusFeasible || solution.Status == Optimal {
		solution.Values = make([]float64, s.columns)
		if !s.integer {
			solution.Duals = make([]float64, s.rows)
		}
		s.check("reporting the solution", s.solution(s.highs, solution.Values, nil, nil, solution.Duals))
		s.check("reporting the objective", s.doubleInfo(s.highs, "objective_function_value", &solution.Objective))
	}
	if s.integer {
		s.check("reporting the bound", s.doubleInfo(s.highs, "mip_dual_bound", &solution.Bound))
	} else if solution.Status == Optimal {
		solution.Bound = solution.Objective
	}
	return solution, s.failure
}
