package tui

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/solve"
)

// A setting is one line of the settings panel, bound to the terms that it changes.
type setting struct {
	name   string
	about  string
	value  string
	ladder []string // the values that ← and → step through
	level  float64  // where a number lies among those of its ladder
	choice bool     // there are no values but those of the ladder
	idle   string   // why it does not apply, in a few words
	set    func(text string) error
}

// settingsOf lists the settings, those of the shop first.
func settingsOf(t *terms) []setting {
	return slices.Concat(
		[]setting{capacitySetting(t)}, cuttingSettings(t), priceSettings(t), searchSettings(&t.options), stackSettings(t))
}

// step sets the next value of the ladder in a direction.
func (s setting) step(direction int) error {
	at := slices.Index(s.ladder, s.value)
	switch {
	case s.choice:
		at = (at + direction + len(s.ladder)) % len(s.ladder)
	case at >= 0:
		at += direction
	default:
		at = slices.IndexFunc(s.ladder, func(rung string) bool {
			x, err := parseNumber(strings.TrimSuffix(rung, " s"))
			return err == nil && x > s.level
		})
		if at < 0 {
			at = len(s.ladder)
		}
		at += min(direction, 0)
	}
	if at < 0 || at >= len(s.ladder) {
		return nil
	}
	return s.set(s.ladder[at])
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
			value: cmp.Or(when(in.Stock.Length > 0, sized(in, in.Stock.Length, in.Stock.Width)), "?"),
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
			value: cmp.Or(when(t.noRotate, "never"), "allowed"), ladder: []string{"allowed", "never"}, choice: true,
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

func (s setting) unless(reason string) setting {
	s.idle = reason
	return s
}

// choiceSetting returns a choice whose first option is what the zero value means.
func choiceSetting[T comparable](name, about string, into *T, options ...T) setting {
	s := setting{name: name, about: about, value: fmt.Sprint(cmp.Or(*into, options[0])), choice: true}
	for _, option := range options {
		s.ladder = append(s.ladder, fmt.Sprint(option))
	}
	s.set = func(text string) error {
		*into = options[slices.Index(s.ladder, text)]
		return nil
	}
	return s
}

// numberSetting returns a number, with the text that its zero value shows as.
func numberSetting(name, about string, into *float64, zero, ladder string) setting {
	return setting{
		name: name, about: about, value: cmp.Or(when(*into != 0, decimal(*into)), zero),
		ladder: strings.Fields(ladder), level: *into,
		set: func(text string) error {
			if text == zero || text == "" {
				*into = 0
				return nil
			}
			x, err := parseNumber(text)
			if _, notNumeric := parseNumber(zero); err == nil && x == 0 && notNumeric == nil {
				return fmt.Errorf("%s must be above 0", name)
			}
			*into = x
			return err
		},
	}
}

func timeSetting(name, about string, into *time.Duration, limit time.Duration) setting {
	return setting{
		name: name, about: about, value: cmp.Or(when(limit > 0, seconds(limit)), "no limit"), level: limit.Seconds(),
		ladder: []string{"0.5 s", "1 s", "2 s", "5 s", "10 s", "30 s", "60 s", "120 s", "300 s", "600 s"},
		set: func(text string) error {
			span := strings.NewReplacer(" ", "", ",", ".", "min", "m").Replace(text)
			if _, err := parseNumber(span); err == nil {
				span += "s"
			}
			d, err := time.ParseDuration(span)
			if err != nil || d <= 0 {
				return fmt.Errorf("“%s” is not a time above zero, such as 10 s or 2 min", text)
			}
			*into = d
			return nil
		},
	}
}

func lengthSetting(in instances.Instance, name, about string, l instances.Length, set func(string) error) setting {
	return setting{name: name, about: about, value: sized(in, l, 0), level: l.Float(), set: set}
}

// stepping gives a length the ladder that suits the order's unit.
func (s setting) stepping(in instances.Instance, millimetres, inches string) setting {
	ladders := map[instances.Unit]string{"": millimetres, instances.Millimetres: millimetres, instances.Inches: inches}
	s.ladder = slices.DeleteFunc(strings.Fields(ladders[in.Unit]), func(rung string) bool { return rung == decimal(s.level) })
	return s
}

// parseNumber takes a decimal point or a decimal comma.
func parseNumber(text string) (float64, error) {
	if _, decimals, ok := strings.Cut(text, ","); ok && len(decimals) == len("000") {
		return 0, fmt.Errorf("“%s” may be thousands or decimals; write it with a point or with no separator", text)
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
		return 0, fmt.Errorf("“%s” is not a number", text)
	}
	return x, nil
}
