package mip

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/catalogue"
	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/highs/highstest"
	"sawfront/solve/internal/pricing"
	"sawfront/solve/internal/problem"
	"sawfront/solve/internal/subproblem"
)

func newJob(t *testing.T, in instances.Instance) Job {
	p := problem.New(in)
	return Job{
		Library: highstest.Library(t), Problem: p, Archive: archive.New(p, time.Now()),
		Time: time.Hour, TimedOut: func() { t.Errorf("%s timed out", in.Name) },
	}
}

func allPatterns(t *testing.T, job Job) []problem.Pattern {
	patterns, listed := catalogue.Sufficient(t.Context(), job.Problem, problem.Unlimited)
	if !listed {
		t.Fatal("the patterns cannot be listed")
	}
	return patterns
}

func TestThePapersPricingModelsAgreeWithOurKnapsacks(t *testing.T) {
	for seed := range oracle.Seeds(24) {
		in := oracle.Instance(seed)
		job, random := newJob(t, in), rand.New(rand.NewPCG(uint64(seed), 1))
		var bids []pricing.Bid
		for i, item := range in.Items {
			copies := int32(item.Demand)
			if seed%4 < 2 {
				copies = 1000 // demand does not limit them
			}
			bids = append(bids, pricing.Bid{Item: int32(i), Copies: copies, Value: job.Problem.Share(i) * (0.5 + random.Float64())})
		}
		want, upper := pricing.New(job.Problem).Best(bids, mostSteps, new(problem.Pattern))
		got, err := pricingModels{job.Library, job.Problem}.within(t.Context(), 0, bids, 0)
		if err != nil || upper != want || math.Abs(got.value-want) > 1e-5 || got.upper < want || !job.Problem.Fits(got.pattern) {
			t.Errorf("%s: the model gives %+v and the knapsacks %g, at most %g: %v", in.Name, got, want, upper, err)
		}
	}
}

// relaxed returns the optimum of a subproblem's relaxation over a pool, written with the rows x ≤ c·y.
func relaxed(t *testing.T, job Job, s subproblem.Subproblem, pl *pool) float64 {
	m := job.newModel(s, problem.Point{}, bothRows, false)
	defer m.Close()
	for _, c := range pl.columns {
		link := m.AddRow(highs.AtMost(0))
		m.AddColumn(highs.Column{Upper: highs.Inf, Entries: append(m.entries(c, 1, 0), highs.Entry{Row: link, Value: 1})})
		m.AddColumn(highs.Column{Upper: highs.Inf, Entries: append(m.entries(c, 0, 1), highs.Entry{Row: link, Value: -float64(job.Problem.Capacity)})})
	}
	solution, err := m.Solve(t.Context(), highs.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	return solution.Bound
}

func TestColumnGenerationSolvesTheRelaxationOverAllPatterns(t *testing.T) {
	tchebycheff := subproblem.Objective{Max: subproblem.Weights{Material: 0.2, Cycles: 0.8}, Sum: subproblem.Weights{Material: 0.01, Cycles: 0.01}}
	for seed := range oracle.Seeds(40) {
		in := oracle.Instance(seed)
		job, truth := newJob(t, in), problem.New(in).FoldBounds(oracle.Front(in))
		all := newPool(job.Problem, allPatterns(t, job))
		for _, s := range []subproblem.Subproblem{
			uncapped(subproblem.Objective{Sum: subproblem.Weights{Material: 1, Cycles: 0.3}}),
			uncapped(tchebycheff),
			{Objective: subproblem.LeastMaterial, Cap: truth[0]}, // mostly out of the homogeneous patterns' reach
			{Objective: subproblem.FewestCycles, Cap: truth[len(truth)-1]},
		} {
			e := &Engine{Job: job, pricer: knapsacks{pricing.New(job.Problem)}, pool: newPool(job.Problem, nil)}
			first, _ := job.Problem.HomogeneousPlan()
			e.pool.addPlan(first)
			if err := e.generateFor(t.Context(), s); err != nil {
				t.Fatal(err)
			}
			if got, want := relaxed(t, job, s, e.pool), relaxed(t, job, s, all); math.Abs(got-want) > 1e-5*want {
				t.Errorf("%s, %+v: the generated patterns give %g, and all give %g", in.Name, s, got, want)
			}
		}
	}
}

// recombine starts from the homogeneous plan, and checks what the archive then claims.
func recombine(t *testing.T, in instances.Instance, sufficient bool) *archive.Archive {
	job := newJob(t, in)
	first, _ := job.Problem.HomogeneousPlan()
	job.Archive.Offer(first)
	r := Recombiner{Job: job, Patterns: allPatterns(t, job), Sufficient: sufficient, Threads: 2, Begin: func(string) {}}
	if err := r.Run(t.Context()); err != nil {
		t.Fatalf("%s: %v", in.Name, err)
	}
	front, bounds, err := job.Archive.Snapshot()
	if truth := oracle.Front(in); err != nil || !slices.Equal(front.Points(), truth) {
		t.Fatalf("%s: the front is %v above %v, want %v: %v", in.Name, front.Points(), bounds, truth, err)
	}
	return job.Archive
}

func TestRecombiningAllPatternsProvesTheTrueFront(t *testing.T) {
	for seed := range oracle.Seeds(100) {
		if a := recombine(t, oracle.Instance(seed), true); !a.Complete() {
			t.Errorf("seed %d: the bounds %v do not prove %v", seed, a.Bounds(), a.Entries().Points())
		}
	}
}

func TestAnOptimumOverSomePatternsIsNoBound(t *testing.T) {
	for seed := range 10 {
		if bounds := recombine(t, oracle.Instance(seed), false).Bounds(); !slices.Equal(bounds, problem.Bounds{{Material: 1, Cycles: 1}}) {
			t.Errorf("seed %d: the bounds rose to %v", seed, bounds)
		}
	}
}

func TestWithinLimitLeavesOutOnlyTheExcess(t *testing.T) {
	for seed := range oracle.Seeds(100) {
		in := oracle.Instance(seed)
		in.MaxSurplus = nil
		var lots []problem.Lot
		for _, pattern := range allPatterns(t, Job{Problem: problem.New(in)}) {
			lots = append(lots, problem.Lot{Pattern: pattern, Objects: 30}) // the largest demand
		}
		in.MaxSurplus = &instances.Surplus{Amount: seed % 3}
		p := problem.New(in)
		if err := p.Unfold(withinLimit(p, lots)).Verify(in); err != nil {
			t.Errorf("%s: %v", in.Name, err)
		}
	}
}

// With such prices as they are, HiGHS calls programs infeasible that are not.
func TestFinePricesLeadToNoFalseBound(t *testing.T) {
	for seed := range oracle.Seeds(30) {
		in := oracle.FinePrices(seed)
		job := newJob(t, in)
		first, ok := job.Problem.HomogeneousPlan()
		if !ok {
			continue
		}
		job.Archive.Offer(first)
		err := Recombiner{Job: job, Patterns: allPatterns(t, job), Sufficient: true, Threads: 1, Begin: func(string) {}}.Run(t.Context())
		front, bounds, fault := job.Archive.Snapshot()
		if err = errors.Join(err, fault, oracle.Judge(oracle.Front(in), front, bounds)); err != nil {
			t.Fatalf("%s: %v", in.Name, err)
		}
		if open, _ := bounds.Gap(front[len(front)-1].Point); open.Float() > 0.001*front[0].Material.Float() {
			t.Errorf("%s: %v is far above %v", in.Name, front.Points(), bounds)
		}
	}
}
