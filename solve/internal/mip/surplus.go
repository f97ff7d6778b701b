package mip

import (
	"slices"

	"sawfront/solve/internal/problem"
)

// withinLimit leaves out the pieces of a plan that exceed the surplus limit, splitting lots where it must.
func withinLimit(p *problem.Problem, lots []problem.Lot) []problem.Lot {
	lots = slices.Clone(lots)
	for i, made := range p.Made(lots) {
		excess := made - p.Items[i].Most
		for j := 0; j < len(lots) && excess > 0; {
			r := slices.IndexFunc(lots[j].Runs, func(run problem.Run) bool { return int(run.Item) == i })
			if r < 0 {
				j++
				continue
			}
			fewer := problem.Lot{Pattern: lots[j].Clone(), Objects: min(excess, lots[j].Objects)}
			fewer.Runs[r].Count--
			fewer.Compact()
			excess -= fewer.Objects
			if lots[j].Objects -= fewer.Objects; lots[j].Objects == 0 {
				lots[j] = fewer
			} else {
				lots = append(lots, fewer)
			}
		}
	}
	return slices.DeleteFunc(lots, func(lot problem.Lot) bool { return len(lot.Runs) == 0 })
}
