package instances

import (
	"cmp"
	"fmt"
	"slices"

	"sawfront/instances/internal/words"
	"sawfront/internal/amount"
)

// ptxPlenty is the largest quantity that PTX holds. Of stock, it stands for no limit.
const ptxPlenty = 99_999

// ptxBoard is one of a material's Stocks.
type ptxBoard struct {
	of    *ptxMaterial
	stock Stock
}

func (p *ptxReading) readBoards() ptxIndex[ptxBoard] {
	boards := newPTXIndex[ptxBoard]("BOARDS")
	for _, r := range p.records["BOARDS"] {
		m, found := p.materials.get(r, 4)
		if !found {
			continue
		}
		stock := Stock{Label: r.text(3), Size: r.size()}
		if count := r.number(7, "quantity"); r.text(7) != "" && count < ptxPlenty {
			stock.Count = &count
		}
		if r.text(9) != "" {
			stock.Price = p.price(stock.Size, r.decimal(9, "cost"), r.number(18, "cost method") == 1)
		}
		m.Stocks = append(m.Stocks, stock)
		boards.put(r, ptxBoard{m, stock})
	}
	return boards
}

// price returns a board's price. A cost for each square metre or foot gives one in whole hundredths.
func (p *ptxReading) price(board Size, cost Length, perBoard bool) Amount {
	if perBoard {
		return amount.Product(int64(cost), int64(Whole))
	}
	side := 1000.0
	if p.unit == Inches {
		side = 12
	}
	price, _ := amount.Parse(fmt.Sprintf("%.2f", cost.Float()*board.Length.Float()/side*board.Width.Float()/side))
	return price
}

func (p *ptxReading) readPatterns(boards ptxIndex[ptxBoard]) {
	for _, r := range p.records["PATTERNS"] {
		board, found := boards.get(r, 3)
		run, cycles := r.number(5, "number of boards"), r.number(6, "number of cycles")
		if !found || run == 0 {
			continue
		}
		if cycles == 0 {
			book := cmp.Or(r.number(7, "book height"), int(board.of.Capacity), 1)
			cycles = (run + book - 1) / book
		}
		prior := &board.of.prior
		if n := slices.IndexFunc(prior.Boards, func(s Stock) bool { return s.Label == board.stock.Label && s.Size == board.stock.Size }); n >= 0 {
			*prior.Boards[n].Count += run
		} else {
			prior.Boards = append(prior.Boards, Stock{Label: board.stock.Label, Size: board.stock.Size, Count: &run})
		}
		prior.Cycles += cycles
	}
}

func (p *ptxReading) settleStock(m *ptxMaterial) {
	every := func(holds func(Stock) bool) bool {
		return len(m.Stocks) > 0 && !slices.ContainsFunc(m.Stocks, func(s Stock) bool { return !holds(s) })
	}
	uncounted := every(func(s Stock) bool { return s.Count != nil && *s.Count == 0 })
	free := every(func(s Stock) bool { return s.Price.Compare(Amount{}) == 0 })
	priced := every(func(s Stock) bool { return s.Price.Given() })
	if uncounted {
		p.warn("%s: no board has a quantity in stock, so they are taken to be unlimited", words.Excerpt(m.Material))
	}
	if len(m.Stocks) > 0 && !free && !priced {
		p.note("%s: only some boards have a cost, so plans are measured by area", words.Excerpt(m.Material))
	}
	for s := range m.Stocks {
		if uncounted {
			m.Stocks[s].Count = nil
		}
		if free || !priced {
			m.Stocks[s].Price = Amount{}
		}
	}
	if len(m.Stocks) == 1 && m.Stocks[0].Count == nil && !m.Stocks[0].Price.Given() {
		m.Stock, m.Stocks = m.Stocks[0].Size, nil
	}
}
