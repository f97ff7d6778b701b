package instances

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/measure"
	"sawfront/internal/amount"
)

// typedSize is a length, and for a panel a width, as they were typed.
type typedSize []measure.Measure

// in returns the size in a unit. Where that is not exact it is a little less.
func (t typedSize) in(unit Unit) Size {
	var sides [2]Length
	for i, side := range t {
		sides[i] = Length(side.In(string(unit), measure.Down))
	}
	return Size{Length: sides[0], Width: sides[1]}
}

// thousandth is the finest part of an inch that a saw is set to.
const thousandth = Whole / 1000

// onTape is in for a size that is shown on the shop floor. One that does not come out even in inches goes down to
// the next 64th, or in a list of decimals the next thousandth.
func (t typedSize) onTape(in Instance) Size {
	step := thousandth
	if in.Fractions {
		step = Whole / 64
	}
	var sides [2]Length
	for i, side := range t {
		sides[i] = Length(side.In(string(in.Unit), measure.Down))
		if sides[i] > step && int64(sides[i]) != side.In(string(in.Unit), measure.Up) {
			sides[i] -= sides[i] % step
		}
	}
	return Size{Length: sides[0], Width: sides[1]}
}

// typedStock is one SIZE[:COUNT][@PRICE] of --stock.
type typedStock struct {
	size  typedSize
	count *int
	price Amount
}

func (s typedStock) in(unit Unit) Stock {
	return Stock{Size: s.size.in(unit), Count: s.count, Price: s.price}
}

var (
	errSize     = errors.New("is not a length such as 6000 or 6m, or a length and a width such as 2750x1850")
	errTwoSizes = errors.New("could be two sizes; join sizes with +, as in 6000+4000, and write one size with a point and no spaces")
	errCount    = fmt.Errorf("has a count that is not a whole number from 0 to %d; write SIZE:COUNT@PRICE", MaxDemand)
	errPrice    = errors.New("has a price that is not a number such as 52 or 52.50; write SIZE:COUNT@PRICE")
)

// joined is what follows a + that belongs to a size, as in 96+1/2.
var joined = regexp.MustCompile(`^ ?\d+ ?/`)

func parseStocks(text string, unit Unit) ([]typedStock, error) {
	var entries []string
	for entry := range strings.SplitSeq(strings.TrimPrefix(text, "+"), "+") {
		if last := len(entries) - 1; last >= 0 && joined.MatchString(entry) {
			entries[last] += "+" + entry
		} else {
			entries = append(entries, entry)
		}
	}
	stocks := make([]typedStock, len(entries))
	for s, entry := range entries {
		if err := stocks[s].parse(entry, unit); err != nil {
			return nil, err
		}
		if len(stocks[s].size) != len(stocks[0].size) {
			return nil, errors.New("has both bars and panels; give each a width, or none")
		}
	}
	return stocks, nil
}

func (s *typedStock) parse(text string, unit Unit) (err error) {
	text, price, priced := strings.Cut(text, "@")
	text, count, counted := strings.Cut(text, ":")
	if s.size, err = parseSize(text, unit); err != nil {
		return err
	}
	if counted {
		n, err := strconv.Atoi(strings.TrimSpace(count))
		if s.count = &n; err != nil || n < 0 || n > MaxDemand {
			return errCount
		}
	}
	if priced {
		const centDigits = 2 // more after a comma are likely the next stock
		_, decimals, _ := strings.Cut(strings.TrimSpace(price), ",")
		m, err := parseTyped(strings.TrimSpace(price), "")
		if s.price = amount.Product(m.Value, int64(Whole)); err != nil || m.Unit != "" || m.Fraction || len(decimals) > centDigits {
			return errPrice
		}
	}
	return nil
}

func parseSize(text string, unit Unit) (size typedSize, err error) {
	sides := measure.Sides(text)
	if len(sides) > 2 {
		return nil, errSize
	}
	bare := cmp.Or(measure.UnitOf(sides[0]), string(unit))
	for _, side := range sides {
		if couldBeTwo(side, cmp.Or(measure.UnitOf(side), bare)) {
			return nil, errTwoSizes
		}
		m, err := parseSetting(side, bare, 1)
		if errors.Is(err, errNotASize) {
			return nil, errSize
		} else if err != nil {
			return nil, err
		}
		size = append(size, m)
	}
	return size, nil
}

// twoNumbers matches whole numbers on both sides of a comma or a space. The first may have its thousands grouped.
var twoNumbers = regexp.MustCompile(`^([1-9]\d*(?:[ .]\d{3})*)([, ])([1-9]\d*)\D*$`)

// couldBeTwo reports whether a text that reads as one number in a unit, which may be unknown, could well be meant as a list.
func couldBeTwo(text, unit string) bool {
	const (
		inchesInFoot = 12
		longestBar   = 25 // metres, or thousands of millimetres
	)
	parts := twoNumbers.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return false
	}
	first, _ := strconv.Atoi(strings.NewReplacer(" ", "", ".", "").Replace(parts[1]))
	second, _ := strconv.Atoi(parts[3])
	switch spaced := parts[2] == " "; {
	case unit == measure.Feet: // who writes feet and inches writes a point, or at most a half with a comma
		return spaced || second != 5
	case unit == string(Inches):
		return spaced || !slices.Contains([]int{25, 5, 75}, second)
	case spaced: // 96 120, but not 12 500
		return first >= longestBar
	case first >= 100 && second >= 100, first%inchesInFoot == 0 && second%inchesInFoot == 0: // 6000,4000 and 120,96
		return true
	}
	return unit == "" && min(first, second) >= 10 && max(first, second) < min(2*min(first, second), 100) // 12,16
}

// withStocks returns the instance with the typed stock in place of its own. A size on its own is its one Stock.
func (in Instance) withStocks(typed []typedStock) Instance {
	in.Stock, in.Stocks = Size{}, nil
	if only := typed[0]; len(typed) == 1 && only.count == nil && !only.price.Given() {
		in.Stock = only.size.in(in.Unit)
		return in
	}
	for _, stock := range typed {
		in.Stocks = append(in.Stocks, stock.in(in.Unit))
	}
	return in
}
