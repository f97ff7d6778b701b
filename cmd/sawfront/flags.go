package main

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/solve"
)

// jobFlags are the flags that the explorer and solve share.
type jobFlags struct {
	example    string
	stocks     []string // each --stock
	rack       string   // a file
	read       instances.ReadOptions
	options    solve.Options
	prices     shop.Prices
	timing     shop.Timing
	capacities []instances.Capacity // from -c, once checked; empty leaves each job its own
	given      func(flag string) bool
}

func addJobFlags(cmd *cobra.Command) *jobFlags {
	f := &jobFlags{given: cmd.Flags().Changed}
	addSection(cmd, "Stock and saw", f.defineSaw)
	addSection(cmd, "Rack and offcuts", f.defineRack)
	addSection(cmd, "Reading the order", f.defineReading)
	addSection(cmd, "Prices and times", f.definePrices)
	addSection(cmd, "Search", f.defineSearch)
	offer(cmd, "example", exampleNames()...)
	offer(cmd, "first-cut", "length", "width", "any")
	offer(cmd, "stages", "2", "3")
	offer(cmd, "unit", "mm", "cm", "m", "in")
	offer(cmd, "decimal", "point", "comma")
	offer(cmd, "method", "auto", "lec", "fpa", "awt", "union")
	offer(cmd, "engine", "builtin", "highs", "both")
	offer(cmd, "columns", "dynamic", "static")
	offer(cmd, "pricing", "knapsack", "mip")
	offer(cmd, "order", "12", "21")
	return f
}

func (f *jobFlags) defineSaw(set *pflag.FlagSet) {
	o := &f.read.Overrides
	set.StringArrayVar(&f.stocks, "stock", nil, "`SIZE` of a bar or a panel: 6000, 6m, 2750x1850, 96inx48in. "+
		"Join several with +, each as SIZE:COUNT@PRICE, with the count and the price optional: 6000@52+4800:10@40")
	set.StringVarP(&o.Capacity, "capacity", "c", "", "`N` bars or panels in a stack; max counts setups; a list such as 4,5,6,max compares saws")
	set.StringVar(&o.SawHeight, "saw-height", "", "`HEIGHT` of the tallest stack, instead of -c")
	set.StringVar(&o.Thickness, "thickness", "", "`SIZE` that divides --saw-height, if the cut list gives none")
	set.StringVar(&o.Kerf, "kerf", "", "`SIZE` lost between neighbouring pieces and strips (default 0)")
	set.StringVar(&o.Trim, "trim", "", "`SIZE` lost at every edge or end, its own cut included (default 0)")
	set.BoolVar(&o.NoRotate, "no-rotate", false, "let no part turn")
	set.StringVar(&o.FirstCut, "first-cut", "", "the `WAY` strips run: length, width or any (default length)")
	set.StringVar(&o.Stages, "stages", "", "`N` stages of cuts on a panel: 2, strips and pieces, or 3, with sections between (default 2)")
	set.StringVar(&o.MaxSurplus, "max-surplus", "", "`N` or N% pieces allowed beyond each part's demand (default: no limit)")
}

func (f *jobFlags) defineRack(set *pflag.FlagSet) {
	set.StringVar(&f.rack, "stocks", "", "`FILE` with a table of the stock on hand, for all materials; its rows join those of --stock")
	defineMinOffcut(set, &f.read.MinOffcut)
}

func defineMinOffcut(set *pflag.FlagSet, size *string) {
	set.StringVar(size, "min-offcut", "", "the smallest leftover worth keeping, a `SIZE` such as 800 or 600x300")
}

func (f *jobFlags) defineReading(set *pflag.FlagSet) {
	set.StringVar(&f.example, "example", "", "take the built-in order `NAME` instead of a file: "+shop.Or(exampleNames()))
	set.StringVar(&f.read.Unit, "unit", "", "`UNIT` of bare numbers: mm, cm, m or in")
	set.StringVar(&f.read.Material, "material", "", "take only the material `NAME` of a cut list")
	set.StringVar(&f.read.Map, "map", "", "`COLUMNS` by number or header: length=3,quantity=Qtd")
	set.StringVar(&f.read.Decimal, "decimal", "", "decimal `MARK` of a table that leaves it open: point or comma")
	set.StringVar(&f.read.EdgeThickness, "edge-thickness", "", "take `SIZE` off a part for each banded edge, unless the list gives sizes to saw")
	set.StringVar(&f.read.Sheet, "sheet", "", "`NAME` or number of a workbook's sheet")
}

func (f *jobFlags) definePrices(set *pflag.FlagSet) {
	set.Float64Var(&f.prices.Object, "price", 0, "`AMOUNT` that one bar or panel costs; of several sizes without prices, the largest")
	set.Float64Var(&f.prices.Cycle, "cycle-cost", 0, "`AMOUNT` that one saw cycle costs")
	defineTiming(set, &f.timing)
}

func defineTiming(set *pflag.FlagSet, t *shop.Timing) {
	set.DurationVar(&t.Cycle, "cycle-time", 0, "`TIME` to load and clear one stack, such as 90s, for an estimate of the time at the saw")
	set.DurationVar(&t.Cut, "cut-time", 0, "`TIME` of one cut with its handling, such as 15s")
}

func (f *jobFlags) defineSearch(set *pflag.FlagSet) {
	o := &f.options
	set.DurationVar(&o.Time, "time", 0, "`LIMIT` for the search, such as 500ms or 2m")
	set.IntVar(&o.Effort, "effort", 0, "limit work to `N` units instead of time; the same seed, effort and threads give the same front")
	set.Uint64Var(&o.Seed, "seed", 0, "start `N` of the random choices")
	set.IntVar(&o.Threads, "threads", 0, "use `N` cores (default all)")
	set.StringVar((*string)(&o.Method), "method", "", "`NAME`: auto, lec, fpa, awt or union (default auto)")
	set.StringVar((*string)(&o.Engine), "engine", "", "`NAME`: builtin, highs or both (default builtin)")
	set.StringVar((*string)(&o.Columns), "columns", "", "`MODE` of making patterns: dynamic, in every subproblem, or static, once (default dynamic)")
	set.StringVar((*string)(&o.Pricing), "pricing", "", "`MODE` in which the highs engine finds patterns: knapsack or mip (default knapsack)")
	set.Float64Var(&o.Zeta, "zeta", 0, "FPA's ζ, an `X` between 0 and 1 (default 0.3)")
	set.Float64Var(&o.Epsilon, "epsilon", 0, "LEC's and FPA's step ε: any `X` up to 1 gives the full front, more gives a coarser one sooner (default 1)")
	set.Float64Var(&o.Rho, "rho", 0, "AWT's ρ, an `X` above 0 (default: small enough to lose no point)")
	set.IntVar((*int)(&o.Order), "order", 0, "FPA's `ORDER` of the objectives: 12 or 21 (default 21)")
	set.DurationVar(&o.SubproblemTime, "subproblem-time", 0, "`LIMIT` for one subproblem (default 60s)")
}

// check reports the first flag that is malformed or out of range.
func (f *jobFlags) check(cmd *cobra.Command, args []string) error {
	f.takeStock(cmd)
	if f.example != "" && len(args) > 0 {
		return usagef("give either %s or --example, not both", args[0])
	}
	if f.example != "" {
		if _, err := exampleNamed(f.example); err != nil {
			return err
		}
	}
	// To the solver a zero means "the default", which is not what someone who types it means.
	o := f.options
	for _, flag := range []struct {
		name, want string
		zero       bool
	}{
		{"zeta", "lie between 0 and 1, both excluded", o.Zeta == 0},
		{"epsilon", "be above 0", o.Epsilon == 0},
		{"rho", "be above 0", o.Rho == 0},
		{"order", "be 12 or 21", o.Order == 0},
		{"time", "be above 0", o.Time == 0},
		{"subproblem-time", "be above 0", o.SubproblemTime == 0},
		{"effort", "be above 0", o.Effort == 0},
		{"threads", "be above 0", o.Threads == 0},
	} {
		if flag.zero && f.given(flag.name) {
			return usagef("--%s is 0; it must %s", flag.name, flag.want)
		}
	}
	if err := cmp.Or(o.Validate(), f.prices.Validate(), f.timing.Validate()); err != nil {
		return usageError{err}
	}
	return cmp.Or(f.takeCapacities(), f.read.Check())
}

// takeStock keeps the last --stock, as scripts expect of any flag. Someone who repeats this one likely means both.
func (f *jobFlags) takeStock(cmd *cobra.Command) {
	if len(f.stocks) > 0 {
		f.read.Stock = f.stocks[len(f.stocks)-1]
	}
	if len(f.stocks) > 1 {
		tell(cmd, "warning: only the last --stock counts; to cut from all, join them: --stock %s", strings.Join(f.stocks, "+"))
	}
}

// takeCapacities reads the list of -c, and leaves its first entry for the reader, which takes only one.
func (f *jobFlags) takeCapacities() (err error) {
	if !f.given("capacity") {
		return nil
	}
	if f.capacities, err = desk.ParseCapacities(f.read.Capacity); err == nil {
		f.read.Capacity = f.capacities[0].String()
	}
	return err
}

// newDesk returns a desk on which the flags override what a result was saved with.
func (f *jobFlags) newDesk(cmd *cobra.Command) *desk.Desk {
	config := desk.Config{Solver: solve.Run, Options: f.options}
	config.Options.Began = began
	if f.given("price") {
		config.ObjectPrice = &f.prices.Object
	}
	if f.given("cycle-cost") {
		config.CycleCost = &f.prices.Cycle
	}
	if f.given("cycle-time") {
		config.CycleTime = &f.timing.Cycle
	}
	if f.given("cut-time") {
		config.CutTime = &f.timing.Cut
	}
	return desk.New(cmd.Context(), config)
}
