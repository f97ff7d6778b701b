package solve

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"testing"
	"time"

	"sawfront/instances"
)

const benchSeed = 20_261_221

type benchOrder struct {
	name string
	in   instances.Instance
}

func benchOrders(b *testing.B) (orders []benchOrder) {
	for _, c := range []instances.Capacity{7, instances.MaxCapacity} {
		for _, items := range []int{20, 100} {
			orders = append(orders,
				benchOrder{fmt.Sprintf("bars-%d/c=%v", items, c), drawBars(b, benchSeed, items, c)},
				benchOrder{fmt.Sprintf("panels-%d/c=%v", items, c), drawPanels(b, benchSeed, items, c)})
		}
	}
	return orders
}

// gap is the mean per cent of a plan's material that the bounds leave open.
func gap(result Result) (percent float64) {
	for _, p := range result.Front {
		open, _ := result.Bounds.Gap(p.Point)
		percent += 100 * open.Float() / p.Used().Float() / float64(len(result.Front))
	}
	return percent
}

// BenchmarkRun times a fixed effort, so that it shows the engine's speed.
func BenchmarkRun(b *testing.B) {
	for _, order := range benchOrders(b) {
		b.Run(order.name, func(b *testing.B) {
			for b.Loop() {
				mustRun(b, order.in, Options{Effort: 30, Threads: 2})
			}
		})
	}
}

// BenchmarkQuality gives a fixed time, so that it shows how good the fronts are.
func BenchmarkQuality(b *testing.B) {
	for _, order := range benchOrders(b) {
		for _, limit := range []time.Duration{200 * time.Millisecond, 2 * time.Second, 10 * time.Second} {
			b.Run(fmt.Sprintf("%s/%v", order.name, limit), func(b *testing.B) {
				var result Result
				for b.Loop() {
					result = mustRun(b, order.in, Options{Time: limit})
				}
				b.ReportMetric(gap(result), "%gap")
				b.ReportMetric(float64(len(result.Front)), "points")
			})
		}
	}
}

// withRack gives an order of panels three priced sizes, and some different offcuts that cost nothing.
func withRack(in instances.Instance, offcuts int) instances.Instance {
	stocks, random := "2800x2070@58+2750x1850@52+2440x1220@32", rand.New(rand.NewPCG(benchSeed, 0))
	for n := range offcuts {
		stocks += fmt.Sprintf("+%dx%d:1@0", 400+3*n, 300+random.IntN(900))
	}
	in, _ = instances.Overrides{Stock: stocks}.Apply(in)
	return in
}

// BenchmarkScale gives large orders two seconds, and the largest ten. A good plan is within a tenth of the bound on material.
func BenchmarkScale(b *testing.B) {
	million, fine := drawPanels(b, benchSeed, 100, 7), drawPanels(b, benchSeed, 100, 7)
	for i := range million.Items {
		million.Items[i].Demand *= 100
		fine.Items[i].Length += instances.Length(i*37%100) * instances.Whole / 100
		fine.Items[i].Width += instances.Length(i*61%100) * instances.Whole / 100
	}
	staged := drawPanels(b, benchSeed, 100, 7)
	staged.Stages = instances.ThreeStages
	for _, order := range []benchOrder{
		{"panels-100", drawPanels(b, benchSeed, 100, 7)}, {"hundredths", fine}, {"million-pieces", million}, {"three-stages", staged},
		{"offcuts-500", withRack(drawPanels(b, benchSeed, 100, 7), 500)},
		{"panels-1000", drawPanels(b, benchSeed, 1000, 7)}, {"bars-1000", drawBars(b, benchSeed, 1000, 7)},
		{"panels-5000", drawPanels(b, benchSeed, 5000, 7)},
	} {
		b.Run(order.name, func(b *testing.B) {
			for b.Loop() {
				watchLargeRun(b, order.in)
			}
		})
	}
}

func watchLargeRun(b *testing.B, in instances.Instance) {
	updates, firstGood := make(chan Update), make(chan float64)
	go func() {
		seconds := 0.0
		for u := range updates {
			if seconds == 0 && u.Front[len(u.Front)-1].Used().Float() <= 1.1*u.Bounds[len(u.Bounds)-1].Used().Float() {
				seconds = u.Seconds
			}
		}
		firstGood <- seconds
	}()
	limit := max(2*time.Second, time.Duration(len(in.Items))*2*time.Millisecond)
	result, err := Run(b.Context(), in, Options{Time: limit}, updates)
	close(updates)
	b.ReportMetric(1000*<-firstGood, "ms-to-good-plan")
	if err != nil {
		b.Fatal(err)
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys>>20), "peak-MB")
	b.ReportMetric(gap(result), "%gap")
}
