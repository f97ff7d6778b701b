// Package study repeats the paper's experiment: it solves a grid of cases in several ways, keeps each
// run on disk, and compares them in tables and plots.
package study

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/solve"
)

// Grid is every instance at every capacity, solved by every engine, method and mode of columns.
// Each such case is also solved once in Sawfront's default way, as a baseline.
type Grid struct {
	Instances  []instances.Instance
	Capacities []instances.Capacity // none leaves each instance its own
	Engines    []solve.Engine
	Methods    []solve.Method
	Columns    []solve.Columns

	Pricing        solve.Pricing
	Time           time.Duration // for a run of any engine but HiGHS, which ends by itself
	SubproblemTime time.Duration
	Seed           uint64
}

// variant is one way to solve a case.
type variant struct {
	Engine  solve.Engine
	Method  solve.Method
	Columns solve.Columns
}

var baseline = variant{solve.Builtin, solve.Auto, solve.Dynamic}

func (v variant) String() string {
	if v == baseline {
		return "builtin auto"
	}
	return fmt.Sprintf("%s %s %s", v.Engine, v.method(), v.Columns)
}

func (v variant) method() string {
	if slices.Contains(papersMethods, v.Method) {
		return strings.ToUpper(string(v.Method))
	}
	return string(v.Method)
}

func (v variant) with(method solve.Method) variant { return variant{v.Engine, method, v.Columns} }

var papersMethods = []solve.Method{solve.LEC, solve.FPA, solve.AWT}

// variants lists the baseline last.
func (g Grid) variants() (all []variant) {
	for _, engine := range g.Engines {
		for _, columns := range g.Columns {
			for _, method := range g.Methods {
				if v := (variant{engine, method, columns}); v != baseline && !slices.Contains(all, v) {
					all = append(all, v)
				}
			}
		}
	}
	return append(all, baseline)
}

// trial is a case, an instance at one capacity, with the runs that have been made on it.
type trial struct {
	name     string // of the instance: unique, and safe in a file name, in Markdown and in a spreadsheet
	instance instances.Instance
	runs     map[variant]record
}

func (t *trial) capacity() string {
	if t.instance.Capacity == instances.MaxCapacity {
		return t.instance.Capacity.String()
	}
	return fmt.Sprint(t.instance.StackLimit())
}

func (t *trial) String() string { return t.name + ", c = " + t.capacity() }

func (t *trial) fileName() string { return t.name + "-c" + t.capacity() }

var notInNames = regexp.MustCompile(`[^\pL\pN]+`)

func (g Grid) trials() (all []*trial) {
	const longestName = 60
	taken := map[string]bool{}
	for _, in := range g.Instances {
		stem := strings.Trim(notInNames.ReplaceAllString(fmt.Sprintf("%.*s", longestName, in.Title()), "-"), "-")
		if stem == "" {
			stem = "order"
		}
		name := stem
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprintf("%s-%d", stem, n)
		}
		taken[strings.ToLower(name)] = true

		capacities := g.Capacities
		if len(capacities) == 0 {
			capacities = []instances.Capacity{in.Capacity}
		}
		for n, capacity := range capacities {
			if in.Capacity = capacity; slices.Index(capacities, capacity) == n {
				all = append(all, &trial{name: name, instance: in, runs: map[variant]record{}})
			}
		}
	}
	return all
}

// options gives FPA the order and ζ that the paper chose for each kind of case. The baseline gets at
// least a hundredth of the longest time that HiGHS took, since that is what it is measured against.
func (g Grid) options(t *trial, v variant) solve.Options {
	o := solve.Options{
		Engine: v.Engine, Method: v.Method, Columns: v.Columns, SubproblemTime: g.SubproblemTime,
		Order: solve.Order21, Zeta: 0.3,
	}
	switch in := t.instance; {
	case in.IsPanel() && in.Capacity == instances.MaxCapacity:
		o.Zeta = 0.1
	case in.IsPanel():
		o.Order = solve.Order12
	}
	if v.Engine == solve.HiGHS {
		o.Pricing = g.Pricing
		return o
	}
	o.Time, o.Seed = g.Time, g.Seed
	for other, run := range t.runs {
		if v == baseline && other.Engine == solve.HiGHS {
			o.Time = max(o.Time, time.Duration(run.Seconds/speedUp*float64(time.Second)))
		}
	}
	return o
}

// CheckOptions reports the first engine, method or limit that the solver would refuse.
func (g Grid) CheckOptions() error {
	for _, v := range g.variants() {
		o := g.options(&trial{}, v)
		o.Pricing = g.Pricing
		if err := o.Validate(); err != nil {
			return err
		}
	}
	return nil
}
