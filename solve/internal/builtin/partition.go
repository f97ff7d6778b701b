package builtin

import (
	"math"
	"slices"

	"sawfront/solve/internal/problem"
)

// partitioner saves cycles of bars where next to nothing may be wasted, so that only a short list of patterns is of use.
//
// Tall stacks seldom meet such a demand exactly, but a dozen single bars can make up for almost any difference. So it
// anneals stacks from the list towards the demand, and now and then looks for an exact cover of what they leave.
type partitioner struct {
	draft
	objects    int // of the plans that it looks for
	patterns   []tightPattern
	with       [][]int32 // the patterns that hold each item
	pieces     float64   // in a listed pattern, on average
	wastePrice float64

	stacks   []tightStack
	spare    int64     // the length that may still be wasted
	weights  []float64 // of a missing piece, about 1
	deadEnds []float64 // of the last covers, by the item that had no pattern left
	open     []int32   // the candidates at every level of the cover
	until    int64     // the steps at which the cover gives up
}

// tightStack is some objects of one of the listed patterns.
type tightStack struct {
	pattern int32
	height  int
}

func newPartitioner(w *worker) *partitioner {
	m := len(w.problem.Items)
	return &partitioner{draft: newDraft(w), weights: make([]float64, m), deadEnds: make([]float64, m)}
}

// waste returns the length that a plan of so many bars leaves over.
func (p *partitioner) waste(objects int) int64 {
	waste := int64(objects) * p.problem.Stocks[p.problem.Usable[0]].Length
	for _, item := range p.problem.Items {
		waste -= int64(item.Demand) * item.Length
	}
	return waste
}

// useful reports whether a plan at the bound on material is wanted, and would waste less than the listed patterns do on
// average. It lists them when that bound is new.
func (p *partitioner) useful() bool {
	price := p.problem.Stocks[p.problem.Usable[0]].Price
	if p.work() < partitionWait || !p.priced || price == 0 || len(p.targets) == 0 || !p.bounds.Allow(p.target()) {
		return false
	}
	if objects := p.target().Material / price; objects != p.objects {
		p.objects, p.patterns = objects, nil
		p.list()
	}
	return p.patterns != nil
}

// target returns the worst point at the bound on material that would be new.
func (p *partitioner) target() problem.Point {
	target := problem.Point{Material: p.bounds.Ideal().Material, Cycles: problem.Unlimited}
	if last := p.front[len(p.front)-1]; last.Material == target.Material {
		target.Cycles = last.Cycles - 1
	}
	return target
}

func (p *partitioner) list() {
	m, waste, length := len(p.problem.Items), p.waste(p.objects), p.problem.Stocks[p.problem.Usable[0]].Length
	if waste >= length || p.objects > mostStacksPerItem*m*p.problem.Capacity {
		return
	}
	patterns, steps := listTight(p.problem, tightPerItem*m, waste)
	p.steps += steps
	var wasted, pieces float64
	p.with = make([][]int32, m)
	for j, pattern := range patterns {
		wasted, pieces = wasted+float64(pattern.waste), pieces+float64(pattern.Pieces())
		for _, run := range pattern.Runs {
			p.with[run.Item] = append(p.with[run.Item], int32(j))
		}
	}
	if wasted*float64(p.objects) < float64(waste)*float64(len(patterns)) || slices.ContainsFunc(p.with, func(with []int32) bool { return with == nil }) {
		return
	}
	// All the waste that may be made weighs as much as a missing piece of every item.
	p.patterns, p.pieces, p.wastePrice = patterns, pieces/float64(len(patterns)), float64(m)/float64(waste+1)
	for i := range p.weights {
		p.weights[i] = p.problem.Share(i) * p.pieces
	}
}

func (p *partitioner) search(aim) {
	stacks := max(stacksPerItem*float64(len(p.missing)), float64(p.objects)/float64(p.problem.Capacity)) * p.around(stacksSpread)
	p.clear()
	p.spare, p.stacks = p.waste(p.objects), make([]tightStack, max(1, min(int(stacks), p.target().Cycles-fewestSingles)))
	moves := movesPerStack * len(p.stacks)
	for move := 0; move < moves && p.alive(); move += len(p.stacks) {
		temperature := hottest * math.Pow(coldest/hottest, float64(move)/float64(moves))
		for j := range p.stacks {
			p.replace(&p.stacks[j], temperature)
		}
		if move > moves/2 && move/len(p.stacks)%sweepsPerCover == 0 {
			p.finish()
		}
	}
}

// put counts a stack in (1) or out (-1).
func (p *partitioner) put(s tightStack, sign int) {
	pattern := &p.patterns[s.pattern]
	for _, run := range pattern.Runs {
		p.missing[run.Item] -= sign * s.height * int(run.Count)
	}
	p.spare -= int64(sign*s.height) * pattern.waste
}

// cost returns what putting a stack in would change: missing pieces gain, while surplus and waste cost.
func (p *partitioner) cost(s tightStack) float64 {
	pattern := &p.patterns[s.pattern]
	waste := int64(s.height) * pattern.waste
	if waste > p.spare || s.height < 0 || s.height > p.problem.Capacity {
		return math.Inf(1)
	}
	cost := p.wastePrice * float64(waste)
	for _, run := range pattern.Runs {
		made := s.height * int(run.Count)
		cost += surplusWeight*float64(made) - (surplusWeight+p.weights[run.Item])*float64(min(made, max(p.missing[run.Item], 0)))
	}
	return cost
}

// replace tries for a stack the best pattern with some item, and then another height.
func (p *partitioner) replace(s *tightStack, temperature float64) {
	p.put(*s, -1)
	item := p.random.IntN(len(p.missing))
	if runs := p.patterns[s.pattern].Runs; s.height > 0 && p.chance(ownItemChance) {
		item = int(runs[p.random.IntN(len(runs))].Item)
	} else {
		for range 3 {
			if rival := p.random.IntN(len(p.missing)); p.missing[rival] > p.missing[item] {
				item = rival
			}
		}
	}
	height := max(1, s.height+p.random.IntN(3)-1)
	if p.missing[item] > 0 && p.chance(finishChance) {
		height = p.missing[item]
	}
	best, least := *s, math.Inf(1)
	for _, pattern := range p.with[item] {
		next := tightStack{pattern, min(height, p.problem.Capacity)}
		if cost := p.cost(next); cost < least+temperature && pattern != s.pattern {
			if cost -= temperature * p.random.Float64(); cost < least {
				best, least = next, cost
			}
		}
	}
	for _, step := range [...]int{-1, 1} {
		for best.height+step > 0 && p.cost(tightStack{best.pattern, best.height + step}) < p.cost(best) {
			best.height += step
		}
	}
	accept := func(next tightStack) {
		if p.cost(next) < p.cost(*s)+temperature*p.random.ExpFloat64() {
			*s = next
		}
	}
	accept(best)
	accept(tightStack{s.pattern, s.height + 2*p.random.IntN(2) - 1})
	p.put(*s, 1)
	p.steps += 60 + 3*int64(len(p.with[item]))
}

// finish lowers copies of the stacks until nothing is surplus, and covers the rest. Where that fails, it lowers a few more.
func (p *partitioner) finish() {
	kept, singles, cycles := slices.Clone(p.stacks), p.objects, 0
	lower := func(s *tightStack) {
		if s.height > 0 {
			p.put(tightStack{s.pattern, 1}, -1)
			s.height--
		}
	}
	for _, j := range p.random.Perm(len(p.stacks)) {
		s := &p.stacks[j]
		for s.height > 0 && slices.ContainsFunc(p.patterns[s.pattern].Runs, func(run problem.Run) bool { return p.missing[run.Item] < 0 }) {
			lower(s)
		}
		singles, cycles = singles-s.height, cycles+min(s.height, 1)
	}
	p.steps += 20 * int64(len(p.stacks))
	for try := 0; try < coverTries && float64(cycles)+differentSingles*float64(singles) <= float64(p.target().Cycles); try++ {
		p.open, p.until = p.open[:0], p.steps+coverSteps
		for j := range p.patterns {
			p.open = append(p.open, int32(j))
		}
		if p.cover(0) {
			break
		}
		for range 2 {
			lower(&p.stacks[p.random.IntN(len(p.stacks))])
		}
	}
	for j, s := range kept {
		p.put(p.stacks[j], -1)
		p.put(s, 1)
	}
	p.stacks = kept
	p.reweigh()
}

// reweigh makes the items on which covers fail weigh more, so that the stacks leave fewer of them.
func (p *partitioner) reweigh() {
	total := 1.0
	for _, n := range p.deadEnds {
		total += n
	}
	for i, n := range p.deadEnds {
		p.weights[i] += weightDecay * (p.problem.Share(i)*p.pieces + deadEndWeight*n/total - p.weights[i])
	}
	clear(p.deadEnds)
}

// cover cuts single bars from p.open[from:] until nothing is missing, and offers the plan. It branches on the item
// with the fewest patterns left, as in Knuth's algorithm X.
func (p *partitioner) cover(from int) (done bool) {
	to, options := len(p.open), p.marks
	defer func() { p.open = p.open[:to] }()
	clear(options)
	for _, j := range p.open[from:to] {
		pattern := &p.patterns[j]
		if pattern.waste <= p.spare && !slices.ContainsFunc(pattern.Runs, func(run problem.Run) bool { return p.missing[run.Item] < int(run.Count) }) {
			p.open = append(p.open, j)
			for _, run := range pattern.Runs {
				options[run.Item]++
			}
		}
	}
	p.steps += 2*int64(to-from) + int64(len(options))/2
	item := -1
	for i, missing := range p.missing {
		if missing > 0 && (item < 0 || options[i] < options[item]) {
			item = i
		}
	}
	if item < 0 {
		p.loose = p.loose[:0]
		for _, s := range p.stacks {
			p.loose = append(p.loose, problem.Lot{Pattern: p.patterns[s.pattern].Pattern, Objects: s.height})
		}
		p.offer(p.problem.Tidy(p.loose))
		return true
	}
	if options[item] == 0 {
		p.deadEnds[item]++
	}
	for n := to; n < len(p.open) && !done && p.steps < p.until; n++ {
		single := tightStack{p.open[n], 1}
		if p.patterns[single.pattern].Count(int32(item)) == 0 {
			continue
		}
		p.put(single, 1)
		p.stacks = append(p.stacks, single)
		done = p.cover(to)
		p.stacks = p.stacks[:len(p.stacks)-1]
		p.put(single, -1)
		p.open = slices.Delete(p.open, n, n+1) // every cover with it has been tried
		n--
	}
	return done
}
