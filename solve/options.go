package solve

import (
	"cmp"
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"

	"sawfront/solve/plan"
)

// Method decides which subproblems are solved.
type Method string

// The methods. LEC, FPA and AWT are those of Borges, Florentino and Rangel.
const (
	Auto  Method = "auto"  // spends effort wherever the front gains most
	LEC   Method = "lec"   // lexicographic ε-constraint
	FPA   Method = "fpa"   // frontier partitioner
	AWT   Method = "awt"   // augmented weighted Tchebycheff
	Union Method = "union" // LEC, FPA and AWT into one front
)

// Engine decides how a subproblem is solved.
type Engine string

// The engines.
const (
	Builtin Engine = "builtin" // Sawfront's own search and bounds
	HiGHS   Engine = "highs"   // the paper's model and column generation, on HiGHS
	Both    Engine = "both"    // the built-in front, then HiGHS to improve and prove it
)

// Columns decides when patterns are generated.
type Columns string

// The column modes.
const (
	Dynamic Columns = "dynamic" // in every subproblem
	Static  Columns = "static"  // once, at the start
)

// Pricing decides how the HiGHS engine finds new patterns.
type Pricing string

// The ways of pricing.
const (
	Knapsack Pricing = "knapsack" // Sawfront's own knapsacks
	MIP      Pricing = "mip"      // the paper's models, on HiGHS
)

// Order is FPA's permutation of the objectives: 1 is material, 2 is cycles.
type Order int

// The orders. The first objective is the one that FPA's cuts tighten.
const (
	Order12 Order = 12
	Order21 Order = 21
)

// Options tune a run. A zero field means its default.
type Options struct {
	Method  Method  // default Auto
	Engine  Engine  // default Builtin
	Columns Columns // default Dynamic
	Pricing Pricing // default Knapsack

	Zeta    float64 // FPA's ζ in (0, 1); default 0.3
	Epsilon float64 // LEC's and FPA's step; all of (0, 1] give the full front; default 1
	Rho     float64 // AWT's ρ; by default small enough to lose no point
	Order   Order   // default Order21

	Time           time.Duration // for the whole run; default 5 s, or none if Effort is set or Engine is HiGHS
	SubproblemTime time.Duration // for one subproblem; default 60 s

	// Effort limits the built-in engine's work instead of its time. One unit is roughly 10 ms on each
	// thread. The same Seed, Effort and Threads give the same front, if Time does not run out first.
	Effort  int
	Seed    uint64
	Threads int // default: all cores

	// Start holds plans of an earlier run on the same items, at any capacity. Those that can still be
	// cut are counted again and seed the search. The HiGHS engine ignores them.
	Start []plan.Plan
	// Began is the moment from which times are counted; default: the call of Run.
	Began time.Time
}

const (
	defaultZeta           = 0.3
	defaultTime           = 5 * time.Second
	defaultSubproblemTime = time.Minute
	mostThreads           = 256
)

// Validate reports the first option that is out of range.
func (o Options) Validate() error {
	o = o.withDefaults()
	switch {
	case !(o.Zeta > 0 && o.Zeta < 1):
		return fmt.Errorf("zeta (ζ) is %g; it must lie between 0 and 1, both excluded", o.Zeta)
	case !(o.Epsilon > 0) || math.IsInf(o.Epsilon, 0):
		return fmt.Errorf("epsilon (ε) is %g; it must be a number above 0", o.Epsilon)
	case !(o.Rho >= 0) || math.IsInf(o.Rho, 0):
		return fmt.Errorf("rho (ρ) is %g; it must be a number above 0", o.Rho)
	case o.Time < 0 || o.SubproblemTime < 0:
		return fmt.Errorf("a time limit is %v; it must be above 0", min(o.Time, o.SubproblemTime))
	case o.Effort < 0:
		return fmt.Errorf("effort is %d; it must be above 0", o.Effort)
	case o.Threads < 1 || o.Threads > mostThreads:
		return fmt.Errorf("threads is %d; it must be from 1 to %d", o.Threads, mostThreads)
	}
	return cmp.Or(
		oneOf("method", o.Method, Auto, LEC, FPA, AWT, Union),
		oneOf("engine", o.Engine, Builtin, HiGHS, Both),
		oneOf("columns", o.Columns, Dynamic, Static),
		oneOf("pricing", o.Pricing, Knapsack, MIP),
		oneOf("order", o.Order, Order12, Order21),
	)
}

func oneOf[T comparable](name string, value T, allowed ...T) error {
	if slices.Contains(allowed, value) {
		return nil
	}
	return fmt.Errorf("%s is %#v; it must be one of %v", name, value, allowed)
}

func (o Options) withDefaults() Options {
	o.Method, o.Engine = cmp.Or(o.Method, Auto), cmp.Or(o.Engine, Builtin)
	o.Columns, o.Pricing = cmp.Or(o.Columns, Dynamic), cmp.Or(o.Pricing, Knapsack)
	o.Zeta, o.Epsilon, o.Order = cmp.Or(o.Zeta, defaultZeta), cmp.Or(o.Epsilon, 1), cmp.Or(o.Order, Order21)
	o.SubproblemTime = cmp.Or(o.SubproblemTime, defaultSubproblemTime)
	o.Threads = cmp.Or(o.Threads, min(runtime.GOMAXPROCS(0), mostThreads))
	if o.Time == 0 && o.Effort == 0 && o.Engine != HiGHS {
		o.Time = defaultTime
	}
	if o.Began.IsZero() {
		o.Began = time.Now()
	}
	return o
}
