package shop_test

import (
	"testing"

	"sawfront/instances"
	"sawfront/internal/amount"
	"sawfront/internal/oracle"
	"sawfront/internal/shop"
)

func TestAreaAllowsLessOnlyDownToItsBound(t *testing.T) {
	size := func(length, width instances.Length) instances.Size {
		return instances.Size{Length: length * instances.Whole, Width: width * instances.Whole}
	}
	// The pieces need 300, which is three panels, or the free offcut and two and a half.
	one := instances.Instance{Stock: size(10, 10), Items: []instances.Item{{Length: 5 * instances.Whole, Width: 5 * instances.Whole, Demand: 12}}}
	racked := instances.Instance{Items: one.Items, Stocks: []instances.Stock{
		{Size: size(10, 10), Price: amount.Of(8)}, {Size: size(10, 5), Price: amount.Of(0), Count: new(1)}, {Size: size(10, 5), Price: amount.Of(6)},
	}}
	for _, c := range []struct {
		in    instances.Instance
		bound int
		step  int
	}{{one, 3, 1}, {racked, 20, 2}} {
		if shop.AreaAllowsLess(c.in, amount.Of(c.bound)) || !shop.AreaAllowsLess(c.in, amount.Of(c.bound+c.step)) {
			t.Errorf("the bound is not %d", c.bound)
		}
	}
}

func TestAreaNeverRulesOutAPlanThatExists(t *testing.T) {
	for seed := 1; seed < 60; seed += 2 {
		in := oracle.Racked(seed)
		front := oracle.Front(in)
		for _, p := range front[:max(len(front)-1, 0)] {
			if !shop.AreaAllowsLess(in, p.Used()) {
				t.Errorf("%s: nothing is said to lie below %v, but the front is %v", in.Name, p, front)
			}
		}
	}
}
