package problem

import (
	"cmp"
	"slices"
)

// class is some items that Coarsened takes for copies of the largest size that fits within each of them.
type class struct {
	members []int
	Item
	lost float64 // the area of the order that this leaves out
}

// Coarsened returns a relaxation of the problem with about the given number of items and no limit on surplus, and
// for each item the one that stands for it. Any plan of the problem solves it, with no more material.
//
// It starts from one class of the items that may turn and one of the others, and halves whichever loses most area.
func (p *Problem) Coarsened(items int) (coarse *Problem, classOf []int) {
	var fixed, turning []int
	for i, item := range p.Items {
		if item.Rotate {
			turning = append(turning, i)
		} else {
			fixed = append(fixed, i)
		}
	}
	var classes []class
	for _, members := range [][]int{fixed, turning} {
		if len(members) > 0 {
			classes = append(classes, p.class(members))
		}
	}
	for byLoss := func(a, b class) int { return cmp.Compare(b.lost, a.lost) }; len(classes) < items; {
		if slices.SortStableFunc(classes, byLoss); classes[0].lost == 0 {
			break
		}
		one, other := p.halve(classes[0].members)
		classes = append(classes, other)
		classes[0] = one
	}
	relaxed := *p
	relaxed.Items, relaxed.instance.MaxSurplus, classOf = nil, nil, make([]int, len(p.Items))
	for n, c := range classes {
		relaxed.Items = append(relaxed.Items, c.Item)
		for _, i := range c.members {
			classOf[i] = n
		}
	}
	return &relaxed, classOf
}

// lying returns an item's size, with the longer side first if it may turn.
func (it Item) lying() Size {
	if it.Rotate && it.Width > it.Length {
		return Size{it.Width, it.Length}
	}
	return it.Size
}

func (p *Problem) class(members []int) class {
	first := p.Items[members[0]]
	c := class{members: members, Item: Item{Size: first.lying(), Most: Unlimited}}
	for _, i := range members {
		size := p.Items[i].lying()
		c.Length, c.Width, c.Demand = min(c.Length, size.Length), min(c.Width, size.Width), c.Demand+p.Items[i].Demand
	}
	for _, i := range members {
		c.lost += (p.Items[i].area() - c.area()) * float64(p.Items[i].Demand)
	}
	c.Rotate = first.Rotate && c.Length != c.Width
	return c
}

// halve parts at least two items by their lengths or by their widths, whichever loses less.
func (p *Problem) halve(members []int) (one, other class) {
	for n, side := range []func(Size) int64{func(s Size) int64 { return s.Length }, func(s Size) int64 { return s.Width }} {
		sorted := slices.Clone(members)
		slices.SortStableFunc(sorted, func(a, b int) int { return cmp.Compare(side(p.Items[a].lying()), side(p.Items[b].lying())) })
		if a, b := p.class(sorted[:len(sorted)/2]), p.class(sorted[len(sorted)/2:]); n == 0 || a.lost+b.lost < one.lost+other.lost {
			one, other = a, b
		}
	}
	return one, other
}
