package stock

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"sawfront/instances"
	"sawfront/internal/shop"
	"sawfront/tui/internal/kit"
	"sawfront/tui/internal/words"
)

func (s *screen) edit() { s.ask("Stock", s.stocks(), s.cursor) }

func (s *screen) add() {
	s.ask("New stock", append(slices.Clip(s.stocks()), instances.Stock{}), len(s.stocks()))
}

// ask asks for one of some stocks, which then become the job's.
func (s *screen) ask(title string, stocks []instances.Stock, n int) {
	in, stock := s.Desk.Job().Instance(), stocks[n]
	label := kit.NewField("Label", stock.Label, "optional")
	size := kit.NewField("Size", kit.When(stock.Length > 0, in.FormatSize(stock.Length, stock.Width)), words.StockHint(in))
	count := kit.NewField("On hand", kit.When(stock.Count != nil, words.OnHand(stock)), "empty for no limit")
	price := kit.NewField("Price", kit.When(stock.Price.Given(), stock.Price.String()), kit.Either(shop.Priced(in), "of one; 0 for an offcut", "of one; optional"))
	s.Ask(title, "", func() (err error) {
		stock.Label = label.Text()
		if stock.Size, err = parseSize(in, size.Text()); err != nil {
			return size.Blame(err)
		}
		if stock.Count, err = parseCount(count.Text()); err != nil {
			return count.Blame(err)
		}
		if stock.Price, err = parsePrice(price.Text()); err != nil {
			return price.Blame(err)
		}
		if isNew := stocks[n].Length == 0; isNew && shop.Priced(in) && !stock.Price.Given() {
			return price.Blame(errors.New("the other stocks have prices, so this one needs one too, which may be 0"))
		}
		if isFirst := !shop.Priced(in) && len(stocks) > 1; isFirst && stock.Price.Given() && stock.Price.Float() == 0 {
			return price.Blame(errors.New("the others would be free too; leave this empty, and first give new stock its price"))
		}
		edited := slices.Clone(stocks)
		edited[n] = stock
		repriced := priceAlike(in, edited, stock)
		if err := s.Desk.SetStocks(edited); err != nil {
			return err
		}
		s.cursor = n
		s.Tell(repriced)
		return nil
	}, label, size, count, price)
}

// priceAlike gives all stocks a price if one has it, and otherwise none, since material is either money or size.
// It says what it did.
func priceAlike(in instances.Instance, stocks []instances.Stock, model instances.Stock) (done string) {
	const priced = "The others got a price by their size, or 0 as offcuts. Check them."
	for n, stock := range stocks {
		switch {
		case stock.Price.Given() == model.Price.Given():
		case stock.Price.Given():
			stocks[n].Price, done = instances.Amount{}, "All stocks have a price or none has, so the others have lost theirs. Press u to undo."
		case in.IsOffcut(stock):
			stocks[n].Price, _ = instances.ParseAmount("0")
			done = priced
		default:
			share := instances.Stock{Size: stock.Size}.Material().Float() / instances.Stock{Size: model.Size}.Material().Float()
			stocks[n].Price, _ = instances.ParseAmount(shop.Money(share * model.Price.Float()))
			done = priced
		}
	}
	return done
}

func parseSize(in instances.Instance, text string) (instances.Size, error) {
	typed, err := instances.Overrides{Stock: text}.Apply(instances.Instance{Unit: in.Unit, Items: in.Items})
	switch {
	case err != nil:
	case typed.Stock.Length == 0:
		err = errors.New("type one size, with no count or price")
	case typed.Unit != in.Unit:
		err = errors.New("the order names no unit, so type bare numbers")
	case (words.HasStock(in) || len(in.Items) > 0) && typed.IsPanel() != words.HasPanels(in):
		err = errors.New("type " + words.StockHint(in))
	}
	return typed.Stock, err
}

func parseCount(text string) (*int, error) {
	if text == "" {
		return nil, nil
	}
	count, err := strconv.Atoi(text)
	if err != nil || count < 0 || count > instances.MaxDemand {
		return nil, fmt.Errorf("the count must be a whole number from 0 to %d, or empty for no limit", instances.MaxDemand)
	}
	return &count, nil
}

// parsePrice reads a price as --stock does, and of an empty text returns none.
func parsePrice(text string) (instances.Amount, error) {
	if text == "" {
		return instances.Amount{}, nil
	}
	typed, err := instances.Overrides{Stock: "1@" + text}.Apply(instances.Instance{})
	if err != nil || len(typed.Stocks) != 1 {
		return instances.Amount{}, fmt.Errorf("“%s” is not a price such as 52 or 52.50", text)
	}
	return typed.Stocks[0].Price, nil
}
