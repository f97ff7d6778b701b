package desk

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sawfront/instances"
	"sawfront/internal/amount"
	"sawfront/internal/oracle"
	"sawfront/internal/shop"
	"sawfront/internal/store"
	"sawfront/solve"
	"sawfront/solve/plan"
)

// A trial is someone who does anything at all to an order of three small materials.
type trial struct {
	*testing.T
	*rand.Rand
	*Desk
	titles     []string
	comparison *Search
	log        []string
	truths     map[string][]plan.Point
}

var orders = flag.Int("orders", 4, "how many random orders to change")

func TestRandomChangesShowNothingFalseAndLoseNothing(t *testing.T) {
	const steps = 40
	for seed := range *orders {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			r := &trial{T: t, Rand: rand.New(rand.NewPCG(uint64(seed), 9)), Desk: newDesk(t, byEngine), truths: map[string][]plan.Point{}}
			var materials []instances.Instance
			for n := range 3 {
				in := anyOf(r, oracle.Instance, oracle.Racked, oracle.Racked, oracle.ThreeStages)(3*seed + n)
				in.Items = in.Items[:min(len(in.Items), 3)] // brute force has to follow every change
				for i := range in.Items {
					in.Items[i].Demand = 1 + in.Items[i].Demand%6
				}
				materials, r.titles = append(materials, in), append(r.titles, in.Title())
			}
			order, err := r.NewOrder(instances.ReadOptions{}, materials...)
			must(t, err)
			r.Open(order)
			for range steps {
				r.step()
			}
		})
	}
}

func (r *trial) step() {
	moves := []struct {
		name string
		do   func()
	}{
		{"setting", r.changeSetting}, {"setting", r.changeSetting}, {"parts", r.changeParts}, {"engine", r.changeEngine},
		{"stocks", r.changeStocks}, {"rack", r.loadRack},
		{"improve", r.Improve}, {"stop", r.Stop}, {"compare", r.compareSomething}, {"resume", r.Resume},
		{"show", func() { r.Show(anyOf(r, r.Order().Jobs...)) }}, {"cut", r.cut},
		{"save", r.saveAndOpen}, {"recover", r.crashAndRecover}, {"solve", r.solveInterrupted},
	}
	move := anyOf(r, moves...)
	r.log = append(r.log, move.name)
	j, before := r.Job(), r.Job().Result()
	move.do()
	r.check()
	for n := anyOf(r, 0, 1, 2, 1000, 1000); n > 0 && r.Search() != nil; n-- { // the next move may come in mid-search
		r.Take(<-r.Reports())
		r.check()
	}
	if j.solves(before.Instance) {
		r.wantCovered(j.Result().Front, before.Front)
	}
}

func anyOf[T any](r *trial, choices ...T) T { return choices[r.IntN(len(choices))] }

func (r *trial) failf(format string, args ...any) {
	r.Helper()
	r.Fatalf("after %v: %s", r.log, fmt.Sprintf(format, args...))
}

func (r *trial) check() {
	var titles []string
	for _, j := range r.Order().Jobs {
		if titles = append(titles, j.Instance().Title()); !reflect.DeepEqual(j.Instance(), j.Settings().inForce()) {
			r.failf("the front is for %+v, and the settings are %+v", j.Instance(), j.Settings())
		}
		r.judge(j.Result())
		if c := j.Cutting(); c != nil {
			if err := oracle.Check(c.Instance, c.Plan); err != nil {
				r.failf("the plan at the saw is not for its instance %+v: %v", c.Instance, err)
			}
			if len(j.ChangedSinceCutting()) == 0 && oracle.Check(j.Instance(), c.Plan) != nil {
				r.failf("nothing tells the operator that the plan is not for %+v", j.Instance())
			}
		}
	}
	if !slices.Equal(slices.Compact(titles), r.titles) {
		r.failf("the materials are %v, want %v", titles, r.titles)
	}
	if r.Comparing() {
		for _, v := range r.comparison.Variants {
			r.judge(v.Result)
		}
	}
}

func (r *trial) judge(result solve.Result) {
	in := result.Instance
	if len(result.Front) == 0 && len(result.Bounds) == 0 {
		return
	}
	for _, p := range result.Front {
		if err := oracle.Check(in, p); err != nil {
			r.failf("%v is on show for %+v: %v", p.Point, in, err)
		}
	}
	var key strings.Builder
	must(r.T, instances.Write(&key, in))
	if r.truths[key.String()] == nil {
		r.truths[key.String()] = oracle.Front(in)
	}
	truth, bounds := r.truths[key.String()], result.Bounds
	if len(bounds) == 0 {
		bounds = truth // nothing is claimed
	}
	if err := oracle.Judge(truth, result.Front, bounds); err != nil {
		r.failf("%+v: %v", in, err)
	}
}

func (r *trial) wantCovered(front, earlier plan.Front) {
	r.Helper()
	for _, p := range earlier {
		if !slices.ContainsFunc(front, func(q plan.Plan) bool { return q.Covers(p.Point) }) {
			r.failf("the front %v has lost %v", front.Points(), p.Point)
		}
	}
}

// anyOverride returns a change that suits bars and panels alike.
func (r *trial) anyOverride() instances.Overrides {
	return anyOf(r, []instances.Overrides{
		{Kerf: anyOf(r, "0", "0.5", "2")}, {Trim: anyOf(r, "0", "0.5", "1")}, {MaxSurplus: anyOf(r, "0", "1", "none")},
		{Capacity: anyOf(r, "1", "2", "3", "5", "max")}, {FirstCut: anyOf(r, "length", "width", "any")}, {NoRotate: true},
		{Stages: anyOf(r, "2", "3")}, {MinOffcut: anyOf(r, "1", "3", "none")},
	}...)
}

func (r *trial) changeSetting() {
	next := r.Job().Settings()
	next.NoRotate = false
	if r.IntN(6) == 0 && len(next.Instance.Stocks) == 0 {
		next.Instance.Stock.Length += anyOf(r, -instances.Whole, instances.Whole)
	}
	must(r.T, next.Override(r.anyOverride()))
	_ = r.Change(next) // it may be refused, which must change nothing
}

func (r *trial) changeEngine() {
	next := r.Job().Settings()
	next.Options.Engine, next.Options.Columns = anyOf(r, solve.Builtin, solve.HiGHS), anyOf(r, solve.Dynamic, solve.Static)
	must(r.T, r.Change(next))
}

func (r *trial) changeParts() {
	items := slices.Clone(r.Job().Settings().Instance.Items)
	if len(items) == 0 || r.IntN(5) == 0 {
		if r.Job().CanUndo(Parts) {
			_ = r.Undo(Parts)
		}
		return
	}
	switch i := r.IntN(len(items)); r.IntN(4) {
	case 0:
		items[i].Demand = 1 + r.IntN(6)
	case 1:
		items[i].Length += instances.Whole
	case 2:
		slices.Reverse(items)
	default:
		items = slices.Delete(items, i, i+1)
	}
	_ = r.SetParts(items)
}

func (r *trial) changeStocks() {
	stocks := slices.Clone(r.Job().Instance().Supply())
	if stocks[0].Length == 0 { // a rack had none for it
		return
	}
	switch s := r.IntN(len(stocks)); r.IntN(8) {
	case 0:
		if r.Job().CanUndo(Stocks) {
			_ = r.Undo(Stocks)
		}
		return
	case 1:
		stocks[s].Off = !stocks[s].Off
	case 2:
		stocks[s].Count = anyOf(r, nil, new(1), new(3))
	case 3:
		stocks[s].Length += anyOf(r, -instances.Whole, instances.Whole)
	case 4:
		slices.Reverse(stocks)
	case 5:
		priced := stocks[0].Price.Given()
		for s := range stocks {
			if stocks[s].Price = (instances.Amount{}); !priced {
				stocks[s].Price = amount.Of(r.IntN(4))
			}
		}
	case 6:
		offcut := stocks[s]
		offcut.Length, offcut.Count = offcut.Length-instances.Whole, new(1)
		stocks = append(stocks[:min(len(stocks), 2)], offcut)
	default:
		stocks = slices.Delete(stocks, s, s+1)
	}
	if len(stocks) > 0 {
		_ = r.SetStocks(stocks)
	}
}

func (r *trial) anyRack() *instances.Rack {
	rack, err := instances.ReadRack("rack", strings.NewReader(anyOf(r,
		"length,width,count\n34,,\n20,,2\n", "length,width,count,price\n19,19,,3\n10,8,2,0\n", "length,width,count\n34,,2\n19,19,2\n",
	)), instances.ReadOptions{})
	must(r.T, err)
	return rack
}

func (r *trial) loadRack() { _ = r.LoadRack(r.anyRack(), r.IntN(2) == 0) }

func (r *trial) compareSomething() {
	switch in := r.Job().Instance(); {
	case r.Job().Invalid() != nil:
	case r.IntN(3) == 0:
		r.comparison = r.CompareMethods(solve.LEC, solve.FPA)
	default:
		variants := AtCapacities(in, []instances.Capacity{in.Capacity, anyOf[instances.Capacity](r, 1, 2, 4, instances.MaxCapacity)})
		if other, err := r.anyOverride().Apply(in); err == nil && other.Validate() == nil {
			variants = append(variants, other)
		}
		r.comparison = r.WhatIf(variants)
	}
}

func (r *trial) cut() {
	if j := r.Job(); j.HasPlan() {
		j.Pick(r.IntN(3))
		r.Cut()
		j.Cutting().GoTo(1 + r.IntN(3))
	}
}

// wantKept fails unless an order has the parts, the stock and the operator's places of some earlier jobs, and under the same
// settings their plans too.
func (r *trial) wantKept(o *Order, earlier []*Job, otherRack bool) {
	r.Helper()
	for _, was := range earlier {
		kept := slices.DeleteFunc(slices.Clone(o.Jobs), func(j *Job) bool { return j.Instance().Title() != was.Instance().Title() })
		if !slices.ContainsFunc(kept, func(j *Job) bool { return sameParts(j.Instance().Items, was.Instance().Items) }) {
			r.failf("the parts of %s are gone", was.Instance().Title())
		}
		if !otherRack && !slices.ContainsFunc(kept, func(j *Job) bool { return reflect.DeepEqual(j.Instance().Supply(), was.Instance().Supply()) }) {
			r.failf("the stock of %s is gone", was.Instance().Title())
		}
		if c := was.Cutting(); c.Underway() && !slices.ContainsFunc(kept, func(j *Job) bool {
			return j.Cutting().Underway() && j.Cutting().Cycle() == c.Cycle() && reflect.DeepEqual(j.Cutting().Plan.Patterns, c.Plan.Patterns) &&
				shop.CutsFrom(j.Cutting().Instance, c.Plan) == shop.CutsFrom(c.Instance, c.Plan)
		}) {
			r.failf("the operator's place in %s is gone", was.Instance().Title())
		}
		var plans plan.Front
		alike := slices.DeleteFunc(kept, func(j *Job) bool { return !j.solves(was.Instance()) })
		for _, j := range alike { // a change of capacity can make two jobs the same
			plans = append(plans, j.Result().Front...)
		}
		if len(alike) > 0 {
			r.wantCovered(plans, was.Result().Front)
		}
	}
}

// saved saves the result, and returns a way to read it with some flags.
func (r *trial) saved() store.Source {
	source := store.Source{Path: filepath.Join(r.TempDir(), "result.json")}
	must(r.T, r.ResultDraft(r.Order().Jobs).Write(source.Path, false))
	if r.IntN(2) == 0 {
		source.Options = instances.ReadOptions{Overrides: r.anyOverride(), Material: anyOf(r, "", anyOf(r, r.titles...))}
	}
	if r.IntN(4) == 0 {
		source.Options.Capacity = anyOf(r, "2", "3")
	}
	if r.IntN(5) == 0 {
		source.Options.Rack = r.anyRack()
	}
	return source
}

func (r *trial) saveAndOpen() {
	order := read(r.T, r.Desk, r.saved())
	earlier := r.Order().Jobs
	r.wantKept(order, earlier, order.Source.Options.Rack != nil)
	r.Open(order)
	for _, jobs := range store.Gather(earlier, (*Job).Instance, SameMaterial) {
		for _, was := range jobs {
			if len(jobs) > 1 && !r.has(order, was) {
				r.failf("the what-if on %s has lost the capacity %v", was.Instance().Title(), was.Instance().Capacity)
			}
		}
	}
}

// has reports whether an order has a job for the material and the capacity of another.
func (r *trial) has(o *Order, was *Job) bool {
	return slices.ContainsFunc(o.Jobs, func(j *Job) bool {
		return j.Instance().Title() == was.Instance().Title() && j.isAt(was.Instance().Capacity)
	})
}

func (r *trial) crashAndRecover() {
	_, err := r.WriteRecovery()
	must(r.T, err)
	files := Recoveries()
	if len(files) != 1 {
		r.failf("there are %d recovery files", len(files))
	}
	order, err := r.Recover(files[0])
	must(r.T, err)
	r.wantKept(order, r.Order().Jobs, false)
	r.Open(order)
}

// solveInterrupted is the command line at work on the saved result, and stopped after some searches.
func (r *trial) solveInterrupted() {
	ctx, interrupt := context.WithCancel(r.Context())
	searches := r.IntN(5)
	d := New(ctx, Config{Solver: func(ctx context.Context, in instances.Instance, o solve.Options, u chan<- solve.Update) (solve.Result, error) {
		if searches--; searches < 0 {
			interrupt()
		}
		return byEngine(ctx, in, o, u)
	}})
	defer interrupt()
	source := r.saved()
	order := read(r.T, d, source)
	if _, err := d.SolveAll(order, Batch{Capacities: anyOf(r, nil, []instances.Capacity{2, 4})}); err != nil {
		return // the flags made it unsolvable
	}
	draft := d.ResultDraft(order.Asked())
	must(r.T, draft.Write(source.Path, true))
	notes, after := fmt.Sprint(draft.Written(source.Path)), read(r.T, r.Desk, store.Source{Path: source.Path})
	r.wantKept(after, r.Order().Jobs, source.Options.Rack != nil)
	for _, jobs := range store.Gather(r.Order().Jobs, (*Job).Instance, SameMaterial) {
		for _, was := range jobs {
			if len(jobs) > 1 && !r.has(after, was) && !strings.Contains(notes, `"`+was.Instance().Title()+`" at capacity`) {
				r.failf("%s at capacity %v is gone without a word: %s", was.Instance().Title(), was.Instance().Capacity, notes)
			}
		}
	}
	r.Open(after)
}
