package solve

import (
	"context"
	"time"

	"sawfront/instances"
	"sawfront/solve/plan"
)

const (
	AWT      Method  = "awt"
	Auto     Method  = "auto"
	Both     Engine  = "both"
	Builtin  Engine  = "builtin"
	Dynamic  Columns = "dynamic"
	FPA      Method  = "fpa"
	HiGHS    Engine  = "highs"
	Knapsack Pricing = "knapsack"
	LEC      Method  = "lec"
	MIP      Pricing = "mip"
	Order12  Order   = 12
	Order21  Order   = 21
	Static   Columns = "static"
	Union    Method  = "union"
)

type Columns string

type Engine string

type Method string

type Options struct {
	Method         Method
	Engine         Engine
	Columns        Columns
	Pricing        Pricing
	Zeta           float64
	Epsilon        float64
	Rho            float64
	Order          Order
	Time           time.Duration
	SubproblemTime time.Duration
	Effort         int
	Seed           uint64
	Threads        int
	Start          []plan.Plan
	Began          time.Time
}

func (Options) Validate() error { panic(nil) }

type Order int

type Pricing string

type Result struct {
	Version     int
	Instance    instances.Instance
	Capacity    int
	Method      Method
	Engine      Engine
	Seconds     float64
	Subproblems int
	Iterations  int
	TimedOut    int
	Columns     int
	Bounds      plan.Bounds
	Front       plan.Front
}

func (Result) Complete() bool { panic(nil) }

func Run(ctx context.Context, in instances.Instance, options Options, updates chan<- Update) (Result, error) {
	panic(nil)
}

type Update struct {
	Result
	Status string
}
