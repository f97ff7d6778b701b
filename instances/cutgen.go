package instances

import (
	"errors"
	"fmt"
	"slices"

	"sawfront/internal/remedy"
)

// BarGenerator is CUTGEN1 (Gau and Wäscher 1995), which draws orders for bars.
type BarGenerator struct {
	Items  int     // lengths to draw; equal ones merge, so an instance may have fewer
	Stock  int     // the bar's length
	V1, V2 float64 // the shortest and the longest item, as shares of the bar
	Demand int     // the mean demand
}

// Generate returns count instances from one seed, with no capacity. A bad parameter is an *OptionError.
func (g BarGenerator) Generate(seed, count int) ([]Instance, error) {
	if err := g.check(); err != nil {
		return nil, err
	}
	return batch("bars", seed, count, g.draw)
}

func (g BarGenerator) check() error {
	err := checkParameters(
		parameter{"items", only(g.Items), MaxItems},
		parameter{"stock", only(g.Stock), int(MaxLength / Whole)},
		parameter{"demand", only(g.Demand), MaxDemand / max(g.Items, 1)}, // one item may get nearly all of it
	)
	switch {
	case err != nil:
		return err
	case !(g.V2 > 0 && g.V2 <= 1):
		return &OptionError{Flag: "v2", Value: fmt.Sprint(g.V2), Err: errors.New("must be above 0 and at most 1")}
	case !(g.V1 > 0 && g.V1 <= g.V2):
		return &OptionError{Flag: "v1", Value: fmt.Sprint(g.V1), Err: remedy.Errorf("must be above 0 and at most %v", remedy.Setting("v2"))}
	}
	return nil
}

// draw converts each product to float64, which stops a compiler from fusing it with the sum: a fused
// result differs in the last bit, and the same seed must give the same instance on every processor.
func (g BarGenerator) draw(z *stream) (Instance, error) {
	lengths := make([]int, g.Items)
	for i := range lengths {
		u := z.next()
		share := g.V1 + float64((g.V2-g.V1)*u)
		lengths[i] = max(1, int(float64(share*float64(g.Stock))+u))
	}
	slices.Sort(lengths)
	slices.Reverse(lengths)

	in := Instance{Stock: Size{Length: Length(g.Stock) * Whole}}
	for i, demand := range g.drawDemands(z) {
		if i == 0 || lengths[i] != lengths[i-1] {
			in.Items = append(in.Items, Item{Length: Length(lengths[i]) * Whole})
		}
		in.Items[len(in.Items)-1].Demand += demand
	}
	return in, nil
}

// drawDemands shares the total demand out at random. The last item takes what rounding has left.
func (g BarGenerator) drawDemands(z *stream) []int {
	weights, sum := make([]float64, g.Items), 0.0
	for i := range weights {
		weights[i] = z.next()
		sum += weights[i]
	}
	total := g.Items * g.Demand
	demands, left := make([]int, g.Items), total
	for i, weight := range weights[:g.Items-1] {
		demands[i] = max(1, int(float64(total)*weight/sum+0.5))
		left -= demands[i]
	}
	demands[g.Items-1] = max(1, left)
	return demands
}
