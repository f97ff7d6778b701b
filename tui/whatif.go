package tui

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/internal/whatif"
	"sawfront/solve"
	"sawfront/solve/plan"
	"sawfront/tui/internal/chart"
	"sawfront/tui/internal/layout"
)

// whatIfScreen solves the job for several saw capacities.
type whatIfScreen struct {
	overlay
	rounds uint64
}

func (a *app) showWhatIf() {
	a.job.pause()
	s := &whatIfScreen{overlay: overlay{app: a}}
	a.push(s)
	s.start()
}

// capacities returns the planner's list, or else the saws around the job's own.
func (s *whatIfScreen) capacities() []instances.Capacity {
	if len(s.app.capacities) > 0 {
		return s.app.capacities
	}
	in := s.app.job.instance
	if in.Capacity == instances.MaxCapacity {
		return []instances.Capacity{4, 8, 16, in.Capacity}
	}
	own := instances.Capacity(in.StackLimit())
	step := max(own/5, 1)
	return slices.DeleteFunc([]instances.Capacity{own - 2*step, own - step, own, own + step, own + 2*step},
		func(c instances.Capacity) bool { return c < 1 || c > instances.MaxDemand })
}

func (s *whatIfScreen) plans() (plans []plan.Plan) {
	for _, result := range s.results {
		plans = append(plans, result.Front...)
	}
	return plans
}

func (s *whatIfScreen) start() {
	a, capacities := s.app, s.capacities()
	in, options := a.job.order(), a.job.furtherOptions()
	options.Start, options.Seed = slices.Concat(options.Start, s.plans()), options.Seed+s.rounds
	// The capacities share the time, since each gains from the plans of the others.
	options.Time = max(options.Time/time.Duration(len(capacities)), min(options.Time, time.Second))
	s.run.drop()
	s.current, s.failure, s.rounds = 0, nil, s.rounds+1
	s.run = stream(&a.tasks, func(ctx context.Context, updates chan<- whatif.Update) effect {
		results, err := whatif.Run(ctx, a.solver, in, capacities, options, updates)
		return func() {
			if s.show(results); err == nil {
				s.current = len(results)
			}
			s.finish(err)
		}
	}, func(update whatif.Update) {
		s.show(update.Results)
		s.current, s.status = update.Current, update.Status
	})
}

// show takes new results, and keeps the cursor on its capacity or else on the job's own.
func (s *whatIfScreen) show(results []solve.Result) {
	wanted := s.app.job.instance.StackLimit()
	if len(s.results) > 0 {
		wanted = s.results[s.cursor].Capacity
	}
	s.results = results
	s.cursor = max(slices.IndexFunc(results, func(r solve.Result) bool { return r.Capacity == wanted }), 0)
}

// own returns the index of the result for the job's own capacity, or -1.
func (s *whatIfScreen) own() int {
	return slices.IndexFunc(s.results, func(r solve.Result) bool { return r.Capacity == s.app.job.instance.StackLimit() })
}

// leave hands the plans to the job, which solves again if they improve its front.
func (s *whatIfScreen) leave() {
	j := s.app.job
	j.remember(s.plans())
	if own := s.own(); own >= 0 && j.run == nil {
		known := j.result.Front.Points()
		best := plan.Nondominated(slices.Concat(known, s.results[own].Front.Points()))
		j.paused = j.paused || !slices.Equal(best, known)
	}
	s.overlay.leave()
}

func (s *whatIfScreen) actions() []action {
	return append(s.moves("capacity"),
		on(keyEnter, "adopt", "plan for this capacity", s.adopt).unless(when(len(s.results) == 0, "There is no front yet.")),
		on(keyEdit, "edit list", "choose the capacities", s.askCapacities),
		on(keyPrices, "prices", "set the prices", s.app.askPrices),
		s.app.back(s),
		s.stopOr("improve", s.start))
}

func (s *whatIfScreen) adopt() {
	a, next := s.app, s.app.job.terms
	if s.cursor != s.own() {
		next.instance.Capacity = s.results[s.cursor].Instance.Capacity
	}
	a.dismiss(s)
	if err := a.change(next); err != nil {
		a.fail(err)
	}
}

func (s *whatIfScreen) askCapacities() {
	var words []string
	for _, capacity := range s.capacities() {
		words = append(words, capacity.String())
	}
	list := newField("Capacities", strings.Join(words, ", "), "")
	s.app.ask("What-if", "Whole numbers, or max for a saw that takes any stack.", func() error {
		capacities, err := whatif.ParseCapacities(list.text())
		if err == nil {
			s.app.capacities = capacities
			s.start()
		}
		return err
	}, list)
}

// hint sets the capacity under the cursor against the job's own.
func (s *whatIfScreen) hint() string {
	j, look := s.app.job, s.app.look
	own := s.own()
	if own < 0 || own == s.cursor || len(s.results[own].Front) == 0 || len(s.results[s.cursor].Front) == 0 {
		return look.Dim.Render("Choose a capacity to set it against yours." + when(!j.prices.Known(), " Press $ to compare costs too."))
	}
	now, other := s.results[own], s.results[s.cursor]
	text := fmt.Sprintf("Against your saw: fewest cycles %+d", other.Front[0].Cycles-now.Front[0].Cycles)
	if before, priced := j.prices.Cheapest(now.Front); priced {
		after, _ := j.prices.Cheapest(other.Front)
		text += fmt.Sprintf(", lowest cost %+.2f", after.Cost-before.Cost)
	}
	return text + "."
}

func (s *whatIfScreen) view(width, height int) layout.Block {
	a, j := s.app, s.app.job
	priced, objects := j.prices.Known(), shop.Objects(j.instance)
	name := func(n int) string {
		return either(s.results[n].Instance.Capacity == instances.MaxCapacity, "max", strconv.Itoa(s.results[n].Capacity))
	}
	point := func(p plan.Point) string {
		return either(width >= roomyWidth || !priced, shop.Amount(j.instance, p), fmt.Sprintf("%d in %d", p.Objects, p.Cycles))
	}
	return s.draw(dotted("Saw capacities", when(width < roomyWidth && priced, objects+" in cycles")), name, layout.Table{
		Columns: []layout.Column{
			{Title: "capacity", Left: true}, {Title: "fewest cycles"}, {Title: "fewest " + objects},
			{Title: when(priced, "cheapest")}, {Title: when(priced, "cost")}, {Title: "plans", Spare: 2}, {Left: true, Spare: 1},
		},
		Rows: len(s.results),
		Row: func(n int) []string {
			front := s.results[n].Front
			yours := when(n == s.own(), a.look.Dim.Render(" yours"))
			row := []string{chart.Mark(a.look, n) + " " + name(n) + yours, "", "", "", "", strconv.Itoa(len(front)), s.state(n)}
			if len(front) > 0 {
				row[1], row[2] = point(front[0].Point), point(front[len(front)-1].Point)
			}
			if choice, ok := j.prices.Cheapest(front); ok {
				row[3], row[4] = point(front[choice.Index].Point), shop.Money(choice.Cost)
			}
			return row
		},
	}, width, height)
}
