package pricing

import (
	"math"
	"slices"
)

// good is something that a knapsack can hold several of.
type good struct {
	size    int64
	value   float64
	density float64 // value over size
	copies  int32
	id      int32 // the caller's name for it
}

// pick is a number of copies of goods[index].
type pick struct{ index, count int32 }

// knapsack solves bounded knapsacks by depth-first branch and bound, so its time does not depend
// on the scale of the sizes.
type knapsack struct {
	goods []good // the densest first
	best  []pick
	work  int64

	path      []pick
	shortest  []int64 // shortest[j] is the least size among goods[j:]
	bestValue float64
	unseen    float64 // the highest bound of a branch left for lack of steps
	steps     int
	table     table // row j: the most that goods[j:] earn
	tabled    bool
	ranking   ranking
	spare     []good
}

// add offers a good. It writes field by field, since a literal is built on the stack and copied, which stalls the processor.
func (k *knapsack) add(size int64, value, density float64, copies, id int32) {
	k.goods = append(k.goods, good{})
	g := &k.goods[len(k.goods)-1]
	g.size, g.value, g.density, g.copies, g.id = size, value, density, copies, id
}

// sort puts the densest goods first: exactly, as a bound needs, or else nearly.
func (k *knapsack) sort(exactly bool) {
	k.ranking.clear()
	for j := range k.goods {
		k.ranking.add(k.goods[j].density, j)
	}
	k.spare = k.spare[:0]
	for _, key := range k.ranking.sorted(exactly) {
		k.spare = append(k.spare, k.goods[key.index()])
	}
	k.goods, k.spare = k.spare, k.goods
	k.work += sortSteps * int64(len(k.goods))
}

// sortSteps is the cost of sorting, for each element.
const sortSteps = 3

// solve leaves in k.best the most valuable choice that it finds, and bounds the optimum by upper.
// It always completes the greedy choice, however few the steps.
func (k *knapsack) solve(room int64, steps int) (value, upper float64) {
	k.shortest = slices.Grow(k.shortest[:0], len(k.goods)+1)[:len(k.goods)+1]
	least := int64(math.MaxInt64)
	k.shortest[len(k.goods)] = least
	for j := len(k.goods) - 1; j >= 0; j-- {
		least = min(least, k.goods[j].size)
		k.shortest[j] = least
	}
	k.best, k.path, k.bestValue, k.unseen, k.steps = k.best[:0], k.path[:0], 0, 0, steps
	k.branch(0, room, 0)
	k.work += int64(steps - k.steps + len(k.goods) + 4)
	return k.bestValue, max(k.bestValue, k.unseen)
}

// solveExactly is solve for a bound. Where the goods are about equally dense, Dantzig's bound prunes next to nothing,
// so if a short search does not finish, a table of about as many cells as there are steps bounds a second one.
func (k *knapsack) solveExactly(room int64, steps int) (value, upper float64) {
	const firstShare = 16
	if value, upper = k.solve(room, steps/firstShare); upper <= value {
		return value, upper
	}
	n := len(k.goods)
	k.table.reset(n, room, min(max(2*steps/n, fewestCells), mostCells, mostTableCells/(n+1)))
	for j, g := range slices.Backward(k.goods) {
		k.work += k.table.addRow(j, g.size, g.value, min(int64(g.copies), room/g.size))
	}
	k.unseen, k.steps, k.tabled = 0, steps, true
	k.branch(0, room, 0)
	k.work, k.tabled = k.work+int64(steps-k.steps), false
	return k.bestValue, max(k.bestValue, min(k.unseen, upper))
}

func (k *knapsack) branch(from int, room int64, value float64) {
	goods, leaf := k.goods, true
	for j := from; k.shortest[j] <= room; j++ {
		g := &goods[j]
		if g.size > room {
			continue
		}
		k.steps -= 2
		enough := k.bestValue * (1 + slack)
		if value+float64(room)*g.density <= enough {
			break
		}
		var bound float64
		if k.tabled {
			bound = value + min(k.table.at(j, room), float64(room)*g.density)
		} else {
			bound = value + k.fractional(j, room)
		}
		if bound <= enough {
			break
		}
		count := int64(1)
		if g.copies > 1 && 2*g.size <= room {
			count = min(int64(g.copies), room/g.size)
		}
		for ; count > 0; count-- {
			if k.steps < 0 && !leaf {
				k.unseen = max(k.unseen, bound)
				return
			}
			leaf = false
			if k.tabled && value+float64(count)*g.value+k.table.at(j+1, room-count*g.size) <= k.bestValue*(1+slack) {
				continue
			}
			k.steps -= 3
			k.path = append(k.path, pick{int32(j), int32(count)})
			k.branch(j+1, room-count*g.size, value+float64(count)*g.value)
			k.path = k.path[:len(k.path)-1]
		}
	}
	if leaf && value > k.bestValue {
		k.bestValue, k.best = value, append(k.best[:0], k.path...)
	}
}

// fractional is Dantzig's bound on what goods[from:] can add, of those that fit at all.
func (k *knapsack) fractional(from int, room int64) (value float64) {
	left := float64(room)
	for j := from; j < len(k.goods); j++ {
		g := &k.goods[j]
		if g.size > room {
			continue
		}
		all := float64(g.size) * float64(g.copies)
		if all >= left {
			k.steps -= (j - from) / 2
			return value + left*g.density
		}
		left -= all
		value += g.value * float64(g.copies)
	}
	k.steps -= (len(k.goods) - from) / 2
	return value
}
