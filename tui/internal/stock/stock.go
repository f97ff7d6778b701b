// Package stock edits the stock of the job on show, loads a rack for the order, and restocks it after cutting.
package stock

import (
	"slices"
	"strconv"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
	"sawfront/tui/internal/env"
	"sawfront/tui/internal/keys"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/layout"
	"sawfront/tui/internal/words"
)

// screen lists the stock. Every change solves again.
type screen struct {
	*env.Env
	cursor int
}

// Show lists the stock.
func Show(e *env.Env) { e.Push(&screen{Env: e}) }

func (s *screen) stocks() []instances.Stock {
	if in := s.Desk.Job().Instance(); words.HasStock(in) {
		return in.Supply()
	}
	return nil
}

const noStock = "No stock yet. Press a to add a size, or o to load a rack."

func (s *screen) Actions() []kit.Action {
	none := kit.When(len(s.stocks()) == 0, noStock)
	return append(kit.HelpOnly(kit.Moves("stock", s.move)),
		kit.Action{Key: keys.Enter, Brief: "edit", About: "change the stock", Do: s.edit, Refusal: none},
		kit.Action{Key: keys.Add, Brief: "add", About: "add a size or an offcut", Do: s.add},
		kit.Action{Key: keys.Space, Brief: "on/off", About: "set it aside, or use it again", Do: s.toggle, Refusal: none},
		kit.Action{Key: keys.Open, Brief: "load rack", About: "load a rack from a file", Do: s.askRack},
		kit.Action{Key: keys.Delete, Brief: "remove", About: "remove the stock", Do: s.remove, Refusal: none},
		s.UndoAction(desk.Stocks, func() { s.move(0) }),
		s.RestockAction(),
		s.NotesAction(),
		s.SaveAction(),
		s.Back(s))
}

func (s *screen) move(by int) { s.cursor = kit.Clamp(s.cursor+by, len(s.stocks())) }

func (s *screen) toggle() {
	stocks := slices.Clone(s.stocks())
	stocks[s.cursor].Off = !stocks[s.cursor].Off
	s.Fail(s.Desk.SetStocks(stocks))
}

func (s *screen) remove() {
	name := shop.StockName(s.Desk.Job().Instance(), s.stocks()[s.cursor])
	if err := s.Desk.SetStocks(slices.Concat(s.stocks()[:s.cursor], s.stocks()[s.cursor+1:])); err != nil {
		s.Fail(err)
		return
	}
	s.move(0)
	s.Tell("Removed " + name + ". Press u to bring it back.")
}

func (s *screen) Hint() string {
	j := s.Desk.Job()
	if warning := words.Warning(s.Desk.Order()); warning != "" {
		return s.Look.Bad.Render("! Check (r): " + warning)
	}
	if !j.HasPlan() {
		return ""
	}
	return s.Look.Dim.Render("The selected plan takes " + shop.Amount(j.Instance(), j.Plan().Point) + ".")
}

func (s *screen) View(width, height int) layout.Block {
	j, stocks := s.Desk.Job(), s.stocks()
	in, frame := j.Instance(), s.Frame("Stock")
	if len(stocks) == 0 {
		return frame.Around(layout.Text(s.Look.Dim.Render(noStock)).Center(width-layout.FrameWidth, height-layout.FrameHeight), width, height)
	}
	taken := make([]int, len(stocks))
	if j.HasPlan() {
		taken = j.Plan().Taken(in)
	}
	frame.Footer = s.Look.Dim.Render(kit.Dotted(shop.Count(len(stocks), "stock"), kit.When(in.Unit != "", "sizes"+words.InUnit(in))))
	labelled, panels := slices.ContainsFunc(stocks, func(stock instances.Stock) bool { return stock.Label != "" }), in.IsPanel()
	table := layout.Table{
		Columns: []layout.Column{
			{Title: kit.When(labelled, "label"), Left: true}, {Title: "length"}, {Title: kit.When(panels, "width")}, {Title: "on hand"},
			{Title: kit.When(shop.Priced(in), "price")}, {Title: "in the plan"},
		},
		Rows: len(stocks), Cursor: s.cursor, Click: kit.SelectOrOpen(&s.cursor, s.edit),
		Row: func(n int) []string {
			stock := stocks[n]
			return []string{
				shop.Safe(stock.Label), in.Format(stock.Length), kit.When(panels, in.Format(stock.Width)), words.OnHand(stock),
				kit.When(shop.Priced(in), shop.MeasureOf(in).Figure(stock.Price)),
				kit.Either(stock.Off, s.Look.Dim.Render("off"), kit.When(taken[n] > 0, strconv.Itoa(taken[n]))),
			}
		},
	}
	trouble := s.Trouble(j.Failure(), width-2).Indent(1)
	return layout.Stack(s.FramedTable(frame, table, width, height-trouble.Height()), trouble)
}
