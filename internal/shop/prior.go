package shop

import (
	"slices"

	"sawfront/instances"
	"sawfront/solve/plan"
)

// PriorPoint returns where the plan that an order's file came with lies beside an instance's front. It is false if
// the file had none for that material, or if the plan cuts a size that the instance no longer has.
func PriorPoint(in instances.Instance, priors []instances.Prior) (plan.Point, bool) {
	n := slices.IndexFunc(priors, func(p instances.Prior) bool { return p.Material == in.Material })
	if n < 0 {
		return plan.Point{}, false
	}
	var patterns []plan.Pattern
	for _, board := range priors[n].Boards {
		s := slices.IndexFunc(in.Supply(), func(s instances.Stock) bool { return s.Size == board.Size && s.Label == board.Label })
		if s < 0 {
			s = slices.IndexFunc(in.Supply(), func(s instances.Stock) bool { return s.Size == board.Size })
		}
		if s < 0 {
			return plan.Point{}, false
		}
		patterns = append(patterns, plan.Pattern{Stock: s, Objects: *board.Count})
	}
	point := plan.Sum(in, patterns)
	point.Cycles = priors[n].Cycles
	return point, true
}

// AgainstPrior says what a front would save on a PriorPoint, in two sentences.
func AgainstPrior(in instances.Instance, front plan.Front, prior plan.Point) string {
	text := "The file's own patterns take " + Amount(in, prior) + ". "
	best, found := front.Within(prior.Cycles)
	if !found || !best.Covers(prior) {
		return text + "No plan here is as good in both."
	}
	material, cycles := prior.Used().Minus(best.Used()), prior.Cycles-best.Cycles
	saves := text + "The plan of " + Count(best.Cycles, "cycle") + " saves "
	switch {
	case isZero(material) && cycles == 0:
		return text + "A plan here equals that."
	case isZero(material):
		return saves + Count(cycles, "cycle") + "."
	case cycles == 0:
		return saves + MeasureOf(in).Words(material) + "."
	}
	return saves + MeasureOf(in).Words(material) + " and " + Count(cycles, "cycle") + "."
}
