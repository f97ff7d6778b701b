package home

import (
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/settings"
)

// AskPrices asks for both prices, and lets the selection follow the cheapest plan.
func AskPrices(e *env.Env) {
	next := e.Desk.Job().Settings()
	prices := settings.Prices(&next)
	fields := make([]*kit.Field, len(prices))
	for n, price := range prices {
		fields[n] = kit.NewField(price.Name, price.Text(), "")
	}
	e.Ask("Prices", "In any one currency. The cheapest plan is then marked and selected.", func() error {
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
