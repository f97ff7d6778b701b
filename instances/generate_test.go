package instances

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"
)

func TestBarGeneratorDrawsCUTGEN1sCheckInstance(t *testing.T) {
	jobs, err := BarGenerator{Items: 10, Stock: 1000, V1: 0.375, V2: 0.625, Demand: 50}.Generate(1994, 1)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, item := range jobs[0].Items {
		got = append(got, fmt.Sprintf("%vx%d", item.Length, item.Demand))
	}
	if want := "577x63 570x64 544x85 539x84 526x54 512x20 504x24 459x31 446x48 378x27"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestBarGeneratorMergesEqualLengthsAndKeepsTheirDemand(t *testing.T) {
	jobs, err := BarGenerator{Items: 50, Stock: 20, V1: 0.25, V2: 0.5, Demand: 100}.Generate(7, 1)
	if err != nil {
		t.Fatal(err)
	}
	total := 0
	for _, item := range jobs[0].Items {
		total += item.Demand
	}
	if len(jobs[0].Items) != 6 || total != 5000 {
		t.Errorf("%d items with demand %d; want the 6 lengths from 5 to 10, with 5000", len(jobs[0].Items), total)
	}
}

var paperPanels = PanelGenerator{
	Stock: Range{100, 200}, StockShape: 10, Size: Range{25, 100}, Shape: 1, Items: only(20), Demand: Range{10, 200},
}

func TestABatchSharesOneStream(t *testing.T) {
	one, _ := paperPanels.Generate(5, 1)
	three, err := paperPanels.Generate(5, 3)
	if err != nil || !reflect.DeepEqual(one[0], three[0]) || reflect.DeepEqual(three[0].Items, three[1].Items) {
		t.Errorf("a batch must start like a single instance and then go on: %v", err)
	}
}

func TestPanelShapesSpreadTheSides(t *testing.T) {
	// The mean and the standard deviation of Beta(2,5), (5,2), (2,2) and (0.5,0.5).
	moments := [][2]float64{{0.286, 0.160}, {0.714, 0.160}, {0.5, 0.224}, {0.5, 0.354}}
	g := PanelGenerator{Stock: only(1000), StockShape: 1, Size: Range{1, 1000}, Items: only(1000), Demand: only(1)}
	for g.Shape = 1; g.Shape <= 16; g.Shape++ {
		jobs, err := g.Generate(g.Shape*1000, 1)
		if err != nil {
			t.Fatal(err)
		}
		for side, want := range [][2]float64{moments[(g.Shape-1)%4], moments[(g.Shape-1)/4]} {
			var mean, square float64
			for _, item := range jobs[0].Items {
				x := []Length{item.Length, item.Width}[side].Float() / 1000
				mean, square = mean+x/1000, square+x*x/1000
			}
			if deviation := math.Sqrt(square - mean*mean); math.Abs(mean-want[0]) > 0.04 || math.Abs(deviation-want[1]) > 0.02 {
				t.Errorf("shape %d side %d: mean %.3f and deviation %.3f, want %v", g.Shape, side, mean, deviation, want)
			}
		}
	}
}

func TestGeneratedPanelsAreDistinctAndFitUnturned(t *testing.T) {
	g := paperPanels
	g.Size, g.Shape, g.Items = Range{90, 150}, 6, Range{30, 40}
	jobs, err := g.Generate(11, 5)
	if err != nil {
		t.Fatal(err)
	}
	for _, in := range jobs {
		sizes := map[Size]bool{}
		for _, item := range in.Items {
			sizes[Size{item.Length, item.Width}] = true
		}
		in, _ = Overrides{Capacity: "7", NoRotate: true}.Apply(in)
		if err := in.Validate(); err != nil || len(sizes) != len(in.Items) || len(sizes) < 30 || len(sizes) > 40 {
			t.Errorf("%s: %d sizes in %d items, %v", in.Name, len(sizes), len(in.Items), err)
		}
	}
}

func TestGeneratorsNameABadParameter(t *testing.T) {
	bars := BarGenerator{Items: 10, Stock: 1000, V1: 0.1, V2: 0.5, Demand: 10}
	backwards, notANumber, cramped, shapeless := bars, bars, paperPanels, paperPanels
	backwards.V1, notANumber.V2, cramped.Size, shapeless.Shape = 0.6, math.NaN(), Range{30, 32}, 17
	for _, test := range []struct {
		flag     string
		generate func(seed, count int) ([]Instance, error)
		seed     int
	}{
		{"seed", bars.Generate, 0},
		{"v1", backwards.Generate, 1},
		{"v2", notANumber.Generate, 1},
		{"items", BarGenerator{}.Generate, 1},
		{"size", cramped.Generate, 1},
		{"shape", shapeless.Generate, 1},
	} {
		_, err := test.generate(test.seed, 1)
		if bad, ok := errors.AsType[*OptionError](err); !ok || bad.Flag != test.flag {
			t.Errorf("got %v, want an error about --%s", err, test.flag)
		}
	}
}
