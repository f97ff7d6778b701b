package stock

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// rackField asks for the rack's file. It offers the last one, or else a name beside the order.
func rackField(e *env.Env) *kit.Field {
	return kit.NewField("Rack", cmp.Or(e.Rack.Path, filepath.Join(filepath.Dir(e.Desk.Order().Path), "rack.csv")), "")
}

func (s *screen) askRack() {
	file := rackField(s.Env)
	var form *kit.Form
	form = s.Ask("Load a rack", "A table of the stock on hand, with a length and any of width, count, price, material, "+
		"thickness and label. Each material takes its own rows.", func() error {
		if file.Path() == "" {
			return errors.New("type the name of the file")
		}
		load(s.Env, file.Path(), func(err error) {
			s.move(0)
			if err != nil {
				form.Reopen(err)
			}
		})
		return nil
	}, file)
}

// load reads a rack for the screen on top, and gives it to the open order. Then it goes on, with an error if it failed.
func load(e *env.Env, path string, then func(error)) {
	e.ReadRack(path, func(rack *instances.Rack, err error) {
		if err != nil {
			then(err)
			return
		}
		take := func(keepBought bool) {
			beside := kit.When(keepBought, asTyped(e.Desk.Job().Instance(), e.Desk.Job().Bought(rack)))
			err := e.Desk.LoadRack(rack, keepBought)
			if err == nil {
				e.Rack.Path, e.Rack.Beside = path, beside
				e.Tell(kit.When(words.Warning(e.Desk.Order()) == "", "Loaded "+path+"."))
			}
			then(err)
		}
		var bought []string
		for _, j := range e.Desk.Order().Jobs {
			for _, stock := range j.Bought(rack) {
				if name := shop.StockName(j.Instance(), stock); !slices.Contains(bought, name) {
					bought = append(bought, name)
				}
			}
		}
		if len(bought) == 0 {
			take(false)
			return
		}
		const longest = 120 // two lines of a dialog
		e.Choose("Load a rack", "The rack does not list "+layout.Clip(strings.Join(bought, "; "), longest)+".",
			kit.Option{Label: "Keep that too", Note: "it can be bought", Do: func() { take(true) }},
			kit.Option{Label: "Cut from the rack alone", Do: func() { take(false) }})
	})
}

// asTyped returns stocks with no limit as the Stock field takes them.
func asTyped(in instances.Instance, stocks []instances.Stock) string {
	var terms []string
	for _, stock := range stocks {
		terms = append(terms, in.FormatSize(stock.Length, stock.Width)+kit.When(stock.Price.Given(), "@"+stock.Price.String()))
	}
	return strings.Join(terms, "+")
}
