package shop

import (
	"math"
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/solve/plan"
)

func sum(text string) instances.Amount {
	a, err := instances.ParseAmount(text)
	if err != nil {
		panic(err)
	}
	return a
}

func stock(label string, length, width instances.Length) instances.Stock {
	return instances.Stock{Label: label, Size: instances.Size{Length: length * mm, Width: width * mm}}
}

func TestMaterialInWords(t *testing.T) {
	panels, bars, priced := []instances.Stock{stock("", 9, 9)}, []instances.Stock{stock("", 9, 0)}, []instances.Stock{stock("", 9, 9)}
	priced[0].Price = sum("1")
	for _, c := range []struct {
		in         instances.Instance
		used, want string
	}{
		{instances.Instance{Unit: "mm"}, "3", "3 bars"},
		{instances.Instance{Unit: "mm", Stocks: priced}, "1207.5", "1207.50"},
		{instances.Instance{Unit: "mm", Stocks: panels}, "5796000", "5.80 m²"},
		{instances.Instance{Unit: "mm", Stocks: panels}, "400", "0.0004 m²"},
		{instances.Instance{Unit: "cm", Stocks: bars}, "1320", "13.20 m"},
		{instances.Instance{Unit: "in", Stocks: panels}, "4608", "32.00 ft²"},
		{instances.Instance{Unit: "in", Stocks: bars}, "96", "8.00 ft"},
		{instances.Instance{Stocks: bars}, "13200", "13200"},
	} {
		if got := MeasureOf(c.in).Words(sum(c.used)); got != c.want {
			t.Errorf("%s is %q, want %q", c.used, got, c.want)
		}
	}
}

func TestWhatCouldBeSavedIsNeverRoundedDown(t *testing.T) {
	in := instances.Instance{Unit: "mm", Stocks: []instances.Stock{stock("", 6000, 0)}}
	p := plan.Plan{Point: plan.Point{Objects: 2, Cycles: 2, Material: sum("12000")}}
	for least, want := range map[string]string{"11929": "at most 0.08 m", "11930": "at most 0.07 m"} {
		if got := Standing(in, plan.Bounds{{Cycles: 2, Material: sum(least)}}, p); got != want {
			t.Errorf("above %s: %q, want %q", least, got, want)
		}
	}
}

func TestCutsFrom(t *testing.T) {
	in := instances.Instance{Stocks: []instances.Stock{
		stock("Half", 1400, 2070), stock("Full", 2800, 2070), stock("Offcut 7", 900, 400), stock("", 800, 400),
		stock("", 2440, 1220), stock("", 1220, 1220),
	}}
	in.Stocks[3].Price, in.Stocks[3].Count = sum("0"), new(2)
	for want, taken := range map[string][]int{
		"21 Full, 1 Half":                    {1, 21},
		"20 Full, 3 offcuts":                 {0, 20, 1, 2},
		"5 Full, 2 of 2440 × 1220, 1 Half":   {1, 5, 0, 0, 2},
		"5 Full, 2 of 2440 × 1220, 2 others": {1, 5, 0, 0, 2, 1},
	} {
		var p plan.Plan
		for s, objects := range taken {
			p.Patterns = append(p.Patterns, plan.Pattern{Stock: s, Objects: objects})
		}
		if got := CutsFrom(in, p); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestThePriceOfAnObjectAmongSeveralStocks(t *testing.T) {
	in := instances.Instance{Stocks: []instances.Stock{stock("", 3000, 0), stock("", 6000, 0)}}
	prices := Prices{Object: 40, Cycle: 1}
	if got := prices.For(in).Cost(plan.Point{Objects: 2, Cycles: 2, Material: sum("9000")}); math.Abs(got-62) > 1e-9 {
		t.Errorf("a bar and a half cost %g", got)
	}
	in.Stocks[0].Price, in.Stocks[1].Price = sum("30"), sum("50")
	front := frontOf(plan.Point{Objects: 2, Cycles: 1, Material: sum("100")}, plan.Point{Objects: 2, Cycles: 2, Material: sum("80")})
	if got, _ := prices.For(in).Cheapest(front); got != (Choice{Index: 1, Cost: 82, To: 20}) {
		t.Errorf("with the stocks' own prices: %+v", got)
	}
}

func TestOffcutsOfAPlan(t *testing.T) {
	in, p := cabinet()
	if got := Offcuts(in, p); got != nil {
		t.Errorf("%v are kept unasked", got)
	}
	in.MinOffcut = instances.Size{Length: 50 * mm, Width: 10 * mm}
	// The rest of the panel, and the end of the second strip: 100 less the trims, the shelf and a kerf.
	want := []Kept{{stock("", 98, 14).Size, 5}, {stock("", 76, 10).Size, 5}}
	if got := Offcuts(in, p); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
