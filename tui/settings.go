package tui

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/solve"
)

// settingsOf lists the settings, those of the shop first.
func settingsOf(t *terms) []setting {
	return slices.Concat(
		[]setting{capacitySetting(t)}, cuttingSettings(t), priceSettings(t), searchSettings(&t.options), stackSettings(t))
}

func capacitySetting(t *terms) setting {
	in := t.instance
	limit := in.StackLimit()
	s := setting{
		name:  "Saw capacity",
		about: "The most " + objectOf(in) + "s in one stack. With max, cycles count setups.",
		value: "?",
		level: float64(limit),
		set:   func(text string) error { return t.override(instances.Overrides{Capacity: text}) },
	}
	for _, c := range []int{limit - 1, limit + 1} {
		if c > 0 {
			s.ladder = append(s.ladder, strconv.Itoa(c))
		}
	}
	if in.Capacity == instances.MaxCapacity {
		s.value = "max"
	} else if limit > 0 {
		s.value = strconv.Itoa(limit)
	}
	return s
}

func cuttingSettings(t *terms) []setting {
	in, panelsOnly := t.instance, when(!hasPanels(t.instance), "panels only")
	surplus := "none"
	if in.MaxSurplus != nil {
		surplus = in.MaxSurplus.String()
	}
	return []setting{
		{
			name: "Stock", about: "A bar's length, such as 6000 or 6m, or a panel's size, such as 2750x1850.",
			value: either(in.Stock.Length > 0, sized(in, in.Stock.Length, in.Stock.Width), "?"),
			set:   func(text string) error { return t.override(instances.Overrides{Stock: text}) },
		},
		lengthSetting(in, "Kerf", "What the blade takes between neighbouring pieces and strips.", in.Kerf,
			func(text string) error { return t.override(instances.Overrides{Kerf: text}) }).
			stepping(in, "0 2 2.5 3 3.2 3.5 4 4.4 5", "0 0.0625 0.09375 0.125 0.1875 0.25"),
		lengthSetting(in, "Trim", "What is lost at every edge or end of the stock, its own cut included.", in.Trim,
			func(text string) error { return t.override(instances.Overrides{Trim: text}) }).
			stepping(in, "0 5 10 15 20 25 30 40 50", "0 0.125 0.25 0.375 0.5 0.75 1"),
		{
			name: "Rotation", about: "Whether parts may turn. A part with a fixed grain never does.",
			value: either(t.noRotate, "never", "allowed"), ladder: []string{"allowed", "never"}, choice: true,
			idle: panelsOnly,
			set:  func(text string) error { t.noRotate = text == "never"; return nil },
		},
		choiceSetting("First cut", "The way the strips run: along the panel's length, its width, or either.",
			&t.instance.FirstCut, instances.AlongLength, instances.AlongWidth, instances.AnyWay).unless(panelsOnly),
		{
			name: "Surplus limit", about: "Extra pieces allowed of each part: a number, a share such as 5%, or none.",
			value: surplus, ladder: strings.Fields("0 1 2 5 10 none"), level: 5,
			set: func(text string) error { return t.override(instances.Overrides{MaxSurplus: text}) },
		},
	}
}

func stackSettings(t *terms) []setting {
	in := t.instance
	height := lengthSetting(in, "Saw height", "The tallest stack. Over the thickness, it gives the capacity.", in.SawHeight,
		func(text string) error { return t.override(instances.Overrides{SawHeight: text}) })
	thickness := lengthSetting(in, "Thickness", "Of one "+objectOf(in)+". The saw height over it gives the capacity.",
		in.Thickness, func(text string) error { return t.override(instances.Overrides{Thickness: text}) })
	if in.SawHeight == 0 || in.Capacity != 0 {
		height.value = unset
	}
	if in.Thickness == 0 {
		thickness.value = unset
	}
	return []setting{thickness, height}
}

// unset stands for a value that was never given.
const unset = "–"

func priceSettings(t *terms) []setting {
	object := objectOf(t.instance)
	return []setting{
		numberSetting(capitalised(object)+" price", "What one "+object+" costs. With a price, the cheapest plan is marked.",
			&t.prices.Object, unset, ""),
		numberSetting("Cycle cost", "What one saw cycle costs, in the same currency.",
			&t.prices.Cycle, unset, "0 1 2 5 10 15 20 30 50 75 100 150 200"),
	}
}

func searchSettings(o *solve.Options) []setting {
	only := func(reason string, methods ...solve.Method) string {
		return when(o.Method != solve.Union && !slices.Contains(methods, o.Method), reason)
	}
	highsOnly := when(cmp.Or(o.Engine, solve.Builtin) == solve.Builtin, "HiGHS only")
	return []setting{
		timeSetting("Time", "How long a run may take. It ends sooner once the front is proven.", &o.Time, timeLimit(*o)),
		choiceSetting("Method", "How the front is searched. auto suits planning; the rest are the paper's.",
			&o.Method, solve.Auto, solve.LEC, solve.FPA, solve.AWT, solve.Union),
		choiceSetting("Engine", "builtin is fast; highs is the paper's exact model; both adds HiGHS's proofs.",
			&o.Engine, solve.Builtin, solve.HiGHS, solve.Both),
		choiceSetting("Columns", "dynamic keeps making new patterns; static makes them once, and starts cold.",
			&o.Columns, solve.Dynamic, solve.Static),
		numberSetting("ζ zeta", "FPA's margin between 0 and 1. The higher, the less its first objective weighs.",
			&o.Zeta, "0.3", "0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9").unless(only("FPA only", solve.FPA)),
		numberSetting("ε epsilon", "The step between points. Up to 1 finds all; more gives a coarser front sooner.",
			&o.Epsilon, "1", "1 2 3 5 10 20 50").unless(only("LEC, FPA only", solve.LEC, solve.FPA)),
		numberSetting("ρ rho", "AWT's tie-breaker. With auto it is small enough to lose no point.",
			&o.Rho, "auto", "auto 0.0001 0.001 0.01 0.1 1").unless(only("AWT only", solve.AWT)),
		choiceSetting("Order", "What FPA's cuts tighten: 21 for cycles, 12 for material.",
			&o.Order, solve.Order21, solve.Order12).unless(only("FPA only", solve.FPA)),
		choiceSetting("Pricing", "How HiGHS gets new patterns: from our knapsacks, or the paper's MIP models.",
			&o.Pricing, solve.Knapsack, solve.MIP).unless(highsOnly),
		timeSetting("Subproblem", "How long one subproblem may take.", &o.SubproblemTime, cmp.Or(o.SubproblemTime, time.Minute)),
	}
}
