package builtin

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"sawfront/instances"
	"sawfront/internal/oracle"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
)

func TestTheTightestPatternsAreListed(t *testing.T) {
	for seed := range 200 {
		in := oracle.Bars(seed)
		p := problem.New(in)
		var wastes []int64
		for _, counts := range oracle.Patterns(in) {
			waste := p.Stocks[0].Length
			for i, item := range p.Items {
				waste -= int64(counts[i]) * item.Length
			}
			if counts != (oracle.Counts{}) && waste <= 10 {
				wastes = append(wastes, waste)
			}
		}
		slices.Sort(wastes)
		listed, _ := listTight(p, 4, 10)
		if !slices.EqualFunc(listed, wastes[:min(4, len(wastes))], func(l tightPattern, waste int64) bool { return l.waste == waste && p.Fits(l.Pattern) }) {
			t.Fatalf("%s: %v, where the least wastes are %v", in.Name, listed, wastes)
		}
	}
}

func TestPartitioningCutsAnOrderWithNoWasteInFewerPatternsThanItems(t *testing.T) {
	const items, bar = 36, 400
	random := rand.New(rand.NewPCG(1, 1))
	in := instances.Instance{Stock: instances.Size{Length: bar * instances.Whole}, Capacity: instances.MaxCapacity, MaxSurplus: &instances.Surplus{}}
	total := 0
	for _, n := range random.Perm(90)[:items-1] {
		in.Items = append(in.Items, instances.Item{Length: instances.Length(70+n) * instances.Whole, Demand: 5 + random.IntN(20)})
		total += (70 + n) * in.Items[len(in.Items)-1].Demand
	}
	in.Items = append(in.Items, instances.Item{Length: instances.Length(bar-total%bar) * instances.Whole, Demand: 1})
	p := partitionerFor(in)
	for tries := 0; tries < 3 && p.alive() && p.useful(); tries++ {
		p.search(aim{})
	}
	last := p.front[len(p.front)-1]
	p.archive.Add(last)
	if _, _, err := p.archive.Snapshot(); err != nil || last.Material != total/bar+1 || last.Cycles >= items {
		t.Errorf("%v for %d bars: %v", last.Point, total/bar+1, err)
	}
}

func TestPartitioningLeavesOrdersOfManyFullStacksAlone(t *testing.T) {
	for demand, want := range map[int]bool{10: true, 1_000_000: false} {
		in := instances.Instance{Stock: instances.Size{Length: 100 * instances.Whole}, Capacity: 7}
		for _, length := range []instances.Length{20, 30, 50} {
			in.Items = append(in.Items, instances.Item{Length: length * instances.Whole, Demand: demand})
		}
		in.Items = append(in.Items, instances.Item{Length: 45 * instances.Whole, Demand: 1}, instances.Item{Length: 55 * instances.Whole, Demand: 1})
		if partitioner := partitionerFor(in); partitioner.useful() != want {
			t.Errorf("with demands of %d, it is of use: %v", demand, !want)
		}
	}
}

// partitionerFor returns a partitioner that knows a plain plan and the bounds by size, and stops after two plans.
func partitionerFor(in instances.Instance) *partitioner {
	p := problem.New(in)
	a := archive.New(p, time.Now())
	first, _ := p.HomogeneousPlan()
	a.Offer(first)
	w := newWorker(a, p, nil, 0, 0)
	w.view, w.checkIn = view{front: a.Entries(), bounds: sizeBounds(p), priced: true}, func() bool { return len(w.findings.entries) < 2 }
	w.steps = partitionWait
	w.retarget(nil)
	return newPartitioner(w)
}
