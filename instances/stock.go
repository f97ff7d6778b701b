package instances

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/words"
	"sawfront/internal/amount"
	"sawfront/internal/remedy"
)

// MaxStocks is the limit of stocks of one material: sizes and offcuts together.
const MaxStocks = 2_000

var (
	highestPrice = amount.Of(1e12)
	// mostMaterial keeps the material of any plan exact.
	mostMaterial = amount.Of(1e10).Times(1e10)
)

// Amount is an exact sum of money, length or area. Its zero value is no amount, which differs from an amount of 0.
type Amount = amount.Amount

// ParseAmount reads a decimal number from 0 up, such as 52.5.
func ParseAmount(text string) (Amount, error) { return amount.Parse(text) }

// Stock is one size of bar or panel that an order may be cut from. An offcut is a stock with a small count.
type Stock struct {
	Label string `json:"label,omitempty"`
	Size
	Price Amount `json:"price,omitzero"`  // of one object; see Material
	Count *int   `json:"count,omitempty"` // the objects on hand; nil is no limit
	Off   bool   `json:"off,omitempty"`   // the planner has set it aside, so no plan may use it
}

// Material returns what one object adds to a plan's material: its price, or else its area, or a bar's length.
func (s Stock) Material() Amount {
	if s.Price.Given() {
		return s.Price
	}
	return s.extent()
}

// OnHand returns how many objects a plan may cut, and false if there is no limit.
func (s Stock) OnHand() (int, bool) {
	switch {
	case s.Off:
		return 0, true
	case s.Count == nil:
		return 0, false
	}
	return *s.Count, true
}

// Supply returns Stocks, or else the one Stock without a limit. A pattern's stock is an index into it.
func (in Instance) Supply() []Stock {
	if len(in.Stocks) > 0 {
		return in.Stocks
	}
	return []Stock{{Size: in.Stock}}
}

// IsOffcut reports whether one of the instance's stocks is an earlier order's leftover. Its label may say so.
// Otherwise it is one of a few free objects that are smaller than new stock: a customer's own sheets are free too.
func (in Instance) IsOffcut(stock Stock) bool {
	const few = 9
	isFree := func(s Stock) bool { return s.Price.Given() && s.Price.Compare(amount.Of(0)) == 0 }
	if namesOffcut(stock.Label) {
		return true
	}
	if !isFree(stock) || stock.Count == nil || *stock.Count > few {
		return false
	}
	smaller := false
	for _, other := range in.Stocks {
		if isNew := !isFree(other) || other.Count == nil; isNew && other.Size == stock.Size {
			return false
		} else if isNew {
			smaller = smaller || stock.extent().Compare(other.extent()) < 0
		}
	}
	return smaller
}

var offcutWords = lexicon.Set("offcuts")

// namesOffcut recognises labels such as "Offcut 3fa9c21b", "Left over" and "Rest17".
func namesOffcut(label string) bool {
	all := lexicon.Words(label)
	return len(all) > 0 && (offcutWords[strings.TrimRight(all[0], "0123456789")] || len(all) > 1 && offcutWords[all[0]+" "+all[1]])
}

// extent returns the area, or a bar's length.
func (s Size) extent() Amount { return amount.Product(int64(s.Length), int64(cmp.Or(s.Width, Whole))) }

// largestStock returns the size with the most area, or for bars length.
func (in Instance) largestStock() Size {
	return slices.MaxFunc(in.Supply(), func(a, b Stock) int { return a.extent().Compare(b.extent()) }).Size
}

// checkStocks reports a value of Stocks that is wrong whatever the parts.
func (in Instance) checkStocks() error {
	switch {
	case len(in.Stocks) > 0 && in.Stock != Size{}:
		return in.errorf(`it has both "stock" and "stocks"; keep one`)
	case len(in.Stocks) > MaxStocks:
		return in.errorf("%d stocks of one material are past the limit of %d; leave out the smallest", len(in.Stocks), MaxStocks)
	}
	pieces := 0
	for _, item := range in.Items {
		pieces += item.Demand
	}
	for s, stock := range in.Stocks {
		switch first := in.Stocks[0]; {
		case stock.Length <= 0 || stock.Width < 0 || max(stock.Length, stock.Width) > MaxLength:
			return in.errorf("%s has a size that is not above zero and at most %v", in.stockPlace(s), MaxLength)
		case stock.Count != nil && (*stock.Count < 0 || *stock.Count > MaxDemand):
			return in.errorf("%s has the count %d; it must be from 0 to %d", in.stockPlace(s), *stock.Count, MaxDemand)
		case stock.Price.Compare(highestPrice) > 0 || stock.Material().Times(pieces).Compare(mostMaterial) > 0:
			return in.errorf("%s counts as %v of material, which is too much to add up; give it a price of at most %v",
				in.stockPlace(s), stock.Material(), highestPrice)
		case stock.Width > 0 != (first.Width > 0):
			return in.errorf("of %s and %s, one is a bar and the other a panel; %v",
				in.stockPlace(0), in.stockPlace(s), remedy.Check("stock"))
		case stock.Price.Given() && !first.Price.Given():
			return in.unpriced(0, s)
		case !stock.Price.Given() && first.Price.Given():
			return in.unpriced(s, 0)
		}
	}
	return nil
}

func (in Instance) unpriced(without, with int) error {
	return in.errorf("%s has no price, but %s has one; give all a price, which may be 0, or none",
		in.stockPlace(without), in.stockPlace(with))
}

// stockPlace names one of Stocks in a message: "stock 2 (Half, 1400 × 2070)".
func (in Instance) stockPlace(s int) string {
	return fmt.Sprintf("stock %d (%s)", s+1, in.stockTitle(in.Stocks[s]))
}

func (in Instance) stockTitle(stock Stock) string {
	size := in.FormatSize(stock.Length, stock.Width)
	if stock.Label == "" {
		return size
	}
	return words.Excerpt(stock.Label) + ", " + size
}
