package desk

import (
	"slices"

	"sawfront/instances"
)

// UnderRules returns panels under their own rules, with the other way of the strips, with the other number of stages,
// and with both.
func UnderRules(in instances.Instance) []instances.Instance {
	way, stages := instances.AnyWay, instances.ThreeStages
	if in.FirstCut == way {
		way = instances.AlongLength
	}
	if in.Stages == stages {
		stages = instances.TwoStages
	}
	all := slices.Repeat([]instances.Instance{in}, 4)
	all[1].FirstCut, all[2].Stages = way, stages
	all[3].FirstCut, all[3].Stages = way, stages
	return all
}

// looserThan returns those of UnderRules that allow more patterns than an instance's own. Bars have none.
func looserThan(in instances.Instance) []instances.Instance {
	return slices.DeleteFunc(UnderRules(in)[1:], func(other instances.Instance) bool {
		return !in.IsPanel() || in.FirstCut == instances.AnyWay && other.FirstCut != in.FirstCut || other.Stages < in.Stages
	})
}
