// Package save asks what to write and where: results, orders and the sheets for the shop floor.
package save

import (
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
)

// Choose asks whether to save the result or the order.
func Choose(e *env.Env) { choose(e, func() {}) }

// choose goes on once the file is safely on disk.
func choose(e *env.Env, then func()) {
	result := kit.Option{Label: "Result", Note: "the order, its plans and the operator's place", Do: func() {
		for _, j := range e.Desk.Order().Jobs {
			j.Pin()
		}
		Deliver(e, "Save the result", e.Desk.ResultDraft(e.Desk.Order().Jobs), func(path string) {
			e.Tell("Saved. To go on later: sawfront " + path)
			then()
		})
	}}
	order := kit.Option{Label: "Order", Note: "the parts, the stock and the saw", Do: func() {
		draft, err := e.Desk.OrderDraft()
		if err != nil {
			e.Fail(err)
			return
		}
		Deliver(e, "Save the order", draft, func(path string) {
			e.Tell("Saved the order as " + path + ".")
			then()
		})
	}}
	if j := e.Desk.Job(); j.HasPlan() || j.Cutting().Underway() {
		e.Choose("Save", "", result, order)
	} else {
		e.Choose("Save", "", order, result)
	}
}

// UnlessUnsaved proceeds at once if that loses no work, and otherwise returns the question that it asks.
func UnlessUnsaved(e *env.Env, verb string, proceed func()) kit.Screen {
	order := e.Desk.Order()
	if order == nil || order.Unsaved() == "" {
		proceed()
		return nil
	}
	return e.Choose("Unsaved changes", shop.Safe(order.Name)+" would lose "+order.Unsaved()+".",
		kit.Option{Label: "Save first", Do: func() { choose(e, func() { UnlessUnsaved(e, verb, proceed) }) }},
		kit.Option{Label: verb + " without saving", Do: proceed},
		kit.Option{Label: "Cancel"})
}
