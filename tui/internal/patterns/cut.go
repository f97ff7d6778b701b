package patterns

import (
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/words"
)

// Cut hands the selected plan to the saw and shows the operator's view. It asks first if another plan is underway.
func Cut(e *env.Env) {
	j := e.Desk.Job()
	goOn := func() { ShowOperator(e) }
	start := func() {
		e.Desk.Cut()
		goOn()
	}
	switch c := j.Cutting(); {
	case !c.Underway():
		start()
	case !j.HasPlan() || j.CuttingIsOnFront() && j.Plan().Point == c.Plan.Point:
		goOn()
	default:
		e.Choose("Another plan is at the saw", "The operator has reached "+words.Place(c)+".",
			kit.Option{Label: "Go on with it", Do: goOn},
			kit.Option{Label: "Start the selected plan", Note: shop.Amount(j.Instance(), j.Plan().Point), Do: start})
	}
}
