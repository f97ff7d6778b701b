package home

import (
	"slices"

	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/settings"
)

// AskPrices asks for the prices that the stock does not have, and lets the selection follow the cheapest plan.
func AskPrices(e *env.Env) {
	next := e.Desk.Job().Settings()
	prices := slices.DeleteFunc(settings.Prices(&next), func(price settings.Setting) bool { return price.List })
	fields := make([]*kit.Field, len(prices))
	for n, price := range prices {
		fields[n] = kit.NewField(price.Name, price.Text(), "")
	}
	e.Ask("Prices", kit.Either(len(prices) > 1, "In any one currency.", "In the currency of the stock's prices.")+" The cheapest plan is then marked and selected.", func() error {
		for n, price := range prices {
			if err := price.Set(fields[n].Text()); err != nil {
				return fields[n].Blame(err)
			}
		}
		if err := e.Desk.Change(next); err != nil {
			return err
		}
		e.Desk.Job().Unpick()
		return nil
	}, fields...)
}
