package store

import (
	"cmp"
	"math"
	"time"

	"sawfront/internal/shop"
	"sawfront/solve"
)

// Settings are the solver's options, except for the method and the engine, which the result names itself.
type Settings struct {
	Columns           solve.Columns `json:"columns,omitempty"`
	Pricing           solve.Pricing `json:"pricing,omitempty"`
	Zeta              float64       `json:"zeta,omitempty"`
	Epsilon           float64       `json:"epsilon,omitempty"`
	Rho               float64       `json:"rho,omitempty"`
	Order             solve.Order   `json:"order,omitempty"`
	Seconds           float64       `json:"seconds,omitempty"`
	SubproblemSeconds float64       `json:"subproblem_seconds,omitempty"`
	Effort            int           `json:"effort,omitempty"`
	Seed              uint64        `json:"seed,omitempty"`
	Threads           int           `json:"threads,omitempty"`
}

// SettingsOf returns the part of the options that is saved.
func SettingsOf(o solve.Options) Settings {
	return Settings{
		Columns: o.Columns, Pricing: o.Pricing, Zeta: o.Zeta, Epsilon: o.Epsilon, Rho: o.Rho, Order: o.Order,
		Seconds: o.Time.Seconds(), SubproblemSeconds: o.SubproblemTime.Seconds(),
		Effort: o.Effort, Seed: o.Seed, Threads: o.Threads,
	}
}

// Options returns the options that the job was solved with.
func (j Job) Options() solve.Options {
	s := j.Settings
	return solve.Options{
		Method: j.Method, Engine: j.Engine, Columns: s.Columns, Pricing: s.Pricing,
		Zeta: s.Zeta, Epsilon: s.Epsilon, Rho: s.Rho, Order: s.Order,
		Time: duration(s.Seconds), SubproblemTime: duration(s.SubproblemSeconds),
		Effort: s.Effort, Seed: s.Seed, Threads: s.Threads,
	}
}

func duration(seconds float64) time.Duration {
	return time.Duration(math.Round(seconds * float64(time.Second)))
}

// Timing is shop.Timing as it is saved.
type Timing struct {
	CycleSeconds float64 `json:"cycle_seconds,omitempty"`
	CutSeconds   float64 `json:"cut_seconds,omitempty"`
}

// TimingOf is the inverse of [Timing.Shop].
func TimingOf(t shop.Timing) Timing { return Timing{t.Cycle.Seconds(), t.Cut.Seconds()} }

// Shop returns the times as durations.
func (t Timing) Shop() shop.Timing {
	return shop.Timing{Cycle: duration(t.CycleSeconds), Cut: duration(t.CutSeconds)}
}

// Override returns the settings of o that are set, and the saved ones for the rest.
func Override(saved, o solve.Options) solve.Options {
	if o.Time == 0 && o.Effort == 0 { // either limit replaces the other
		o.Time, o.Effort = saved.Time, saved.Effort
	}
	return solve.Options{
		Method: cmp.Or(o.Method, saved.Method), Engine: cmp.Or(o.Engine, saved.Engine),
		Columns: cmp.Or(o.Columns, saved.Columns), Pricing: cmp.Or(o.Pricing, saved.Pricing),
		Zeta: cmp.Or(o.Zeta, saved.Zeta), Epsilon: cmp.Or(o.Epsilon, saved.Epsilon),
		Rho: cmp.Or(o.Rho, saved.Rho), Order: cmp.Or(o.Order, saved.Order),
		Time: o.Time, Effort: o.Effort, SubproblemTime: cmp.Or(o.SubproblemTime, saved.SubproblemTime),
		Seed: cmp.Or(o.Seed, saved.Seed), Threads: cmp.Or(o.Threads, saved.Threads), Began: o.Began,
	}
}
