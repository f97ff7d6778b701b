package settings

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/solve"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/words"
)

// All lists the settings, those of the shop first.
func All(next *desk.Settings) []Setting {
	o := &next.Options
	limit := timeSetting("Time", "How long a run may take. It ends sooner once the front is proven.", &o.Time, desk.TimeLimit(*o))
	return slices.Concat([]Setting{capacitySetting(next)}, cuttingSettings(next), Prices(next), []Setting{limit},
		floorSettings(next), stackSettings(next), searchSettings(o))
}

func capacitySetting(next *desk.Settings) Setting {
	in := next.Instance
	limit := in.StackLimit()
	s := Setting{
		Name:  "Saw capacity",
		About: "The most " + words.ObjectOf(in) + "s in one stack. With max, cycles count setups.",
		Value: missing,
		level: float64(limit),
		Set:   func(text string) error { return next.Override(instances.Overrides{Capacity: text}) },
	}
	for _, c := range []int{limit - 1, limit + 1} {
		if c > 0 {
			s.ladder = append(s.ladder, strconv.Itoa(c))
		}
	}
	if in.Capacity == instances.MaxCapacity {
		s.Value = "max"
	} else if limit > 0 {
		s.Value = strconv.Itoa(limit)
	}
	return s
}

func stockSetting(next *desk.Settings) Setting {
	s := Setting{
		Name: "Stock", About: "A length such as 6m, or a size such as 2750x1850. For several, press t.",
		Value: cmp.Or(words.Stock(next.Instance), missing), List: len(next.Instance.Stocks) > 0,
		Set: func(text string) error { return next.Override(instances.Overrides{Stock: text}) },
	}
	if s.List {
		s.About = "Enter lists the sizes with their counts and prices."
	}
	return s
}

// MinOffcut is the setting for the leftovers to keep.
func MinOffcut(next *desk.Settings) Setting {
	in := next.Instance
	return Setting{
		Name: "Least offcut", About: "The smallest leftover worth keeping, such as " + kit.Either(words.HasPanels(in), "600x300", "800") + ", or none.",
		Value: kit.Either(in.MinOffcut.Length > 0, words.Sized(in, in.MinOffcut.Length, in.MinOffcut.Width), unset),
		Set:   func(text string) error { return next.Override(instances.Overrides{MinOffcut: cmp.Or(text, "none")}) },
	}
}

func cuttingSettings(next *desk.Settings) []Setting {
	in, panelsOnly := next.Instance, kit.When(!words.HasPanels(next.Instance), "panels only")
	surplus := "none"
	if in.MaxSurplus != nil {
		surplus = in.MaxSurplus.String()
	}
	return []Setting{
		stockSetting(next),
		lengthSetting(in, "Kerf", "What the blade takes between neighbouring pieces and strips.", in.Kerf,
			func(text string) error { return next.Override(instances.Overrides{Kerf: text}) }).
			stepping(in, "0 2 2.5 3 3.2 3.5 4 4.4 5", "0 0.0625 0.09375 0.125 0.1875 0.25"),
		lengthSetting(in, "Trim", "What is lost at every edge or end of the stock, its own cut included.", in.Trim,
			func(text string) error { return next.Override(instances.Overrides{Trim: text}) }).
			stepping(in, "0 5 10 15 20 25 30 40 50", "0 0.125 0.25 0.375 0.5 0.75 1"),
		{
			Name: "Rotation", About: "Whether parts may turn. A part with a fixed grain never does.",
			Value: kit.Either(next.NoRotate, "never", "allowed"), ladder: []string{"allowed", "never"}, Choice: true,
			Idle: panelsOnly,
			Set:  func(text string) error { next.NoRotate = text == "never"; return nil },
		},
		choiceSetting("First cut", "The way the strips run: along the panel's length, its width, or either.",
			&next.Instance.FirstCut, instances.AlongLength, instances.AlongWidth, instances.AnyWay).unless(panelsOnly),
		choiceSetting("Stages", "2 cuts strips, then pieces. 3 may cut a strip into sections first.",
			&next.Instance.Stages, instances.TwoStages, instances.ThreeStages).unless(panelsOnly),
		{
			Name: "Surplus limit", About: "Extra pieces allowed of each part: a number, a share such as 5%, or none.",
			Value: surplus, ladder: strings.Fields("0 1 2 5 10 none"), level: 5,
			Set: func(text string) error { return next.Override(instances.Overrides{MaxSurplus: text}) },
		},
	}
}

func floorSettings(next *desk.Settings) []Setting {
	in := next.Instance
	edge := lengthSetting(in, "Edge thickness", "Taken off a part's finished size for each banded edge.", in.EdgeThickness, func(text string) error {
		if in.SawSizes {
			return errors.New("the list gives the sizes to saw, which allow for the bands already")
		}
		return next.Override(instances.Overrides{EdgeThickness: cmp.Or(text, "0")})
	})
	return []Setting{
		MinOffcut(next),
		edge.unless(kit.When(!words.HasBands(in), "bands only")),
		sawTimeSetting("Cycle time", "To load and clear one stack. Plans then show an estimate of their time.", &next.Timing.Cycle, "30 s,60 s,90 s,120 s,180 s,300 s"),
		sawTimeSetting("Cut time", "Of one cut with its handling. Plans then show an estimate of their time.", &next.Timing.Cut, "5 s,10 s,15 s,20 s,30 s,60 s"),
	}
}

func stackSettings(next *desk.Settings) []Setting {
	in := next.Instance
	height := lengthSetting(in, "Saw height", "The tallest stack. Over the thickness, it gives the capacity.", in.SawHeight,
		func(text string) error { return next.Override(instances.Overrides{SawHeight: text}) })
	thickness := lengthSetting(in, "Thickness", "Of one "+words.ObjectOf(in)+". The saw height over it gives the capacity.",
		in.Thickness, func(text string) error { return next.Override(instances.Overrides{Thickness: text}) })
	if in.SawHeight == 0 || in.Capacity != 0 {
		height.Value = unset
	}
	if in.Thickness == 0 {
		thickness.Value = unset
	}
	return []Setting{thickness, height}
}

// Prices lists those of an object and of a cycle.
func Prices(next *desk.Settings) []Setting {
	object := words.ObjectOf(next.Instance)
	about := "What one " + object + " costs. With a price, the cheapest plan is marked."
	if len(next.Instance.Stocks) > 1 {
		about = "What the largest " + object + " costs. The others cost their share by size."
	}
	price := numberSetting(words.Capitalised(object)+" price", about, &next.Prices.Object, unset, "")
	if shop.Priced(next.Instance) {
		price.About, price.Value, price.List = "Each stock has its own price. Enter lists them.", "by stock", true
	}
	return []Setting{
		price,
		numberSetting("Cycle cost", "What one saw cycle costs, in the same currency.",
			&next.Prices.Cycle, unset, "0 1 2 5 10 15 20 30 50 75 100 150 200"),
	}
}

func searchSettings(o *solve.Options) []Setting {
	only := func(reason string, methods ...solve.Method) string {
		return kit.When(o.Method != solve.Union && !slices.Contains(methods, o.Method), reason)
	}
	highsOnly := kit.When(cmp.Or(o.Engine, solve.Builtin) == solve.Builtin, "HiGHS only")
	return []Setting{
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
