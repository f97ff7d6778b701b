package instances

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// The limits of an instance, which Validate enforces and the solver relies on.
const (
	MaxItems           = 10_000             // items of one material
	MaxDemand          = 10_000_000         // pieces of one item; also the most for the capacity and the surplus
	MaxLength          = 10_000_000 * Whole // any size, the kerf and the trim
	MaxPiecesPerObject = 10_000             // pieces in a pattern that holds no item more often than it is ordered
)

// mostSurplusPercent keeps MostPieces, like every other count, far from overflow.
const mostSurplusPercent = 10_000

// What an order may leave open. Validate wraps them, so that a caller can ask for the missing value.
var (
	ErrNoStock    = errors.New("no stock size")
	ErrNoCapacity = errors.New("no saw capacity")
)

// Validate reports the first reason why the instance cannot be solved.
// It reports ErrNoCapacity last, so an instance with that error lacks nothing else.
func (in Instance) Validate() error {
	if err := in.checkValues(); err != nil {
		return err
	}
	if len(in.Items) == 0 {
		return in.errorf("the order has no parts")
	}
	if err := in.checkStock(); err != nil {
		return err
	}
	for i := range in.Items {
		if err := in.checkFit(i); err != nil {
			return err
		}
	}
	if err := in.checkCrowding(); err != nil {
		return err
	}
	return in.checkCapacity()
}

// checkValues reports a value that is wrong whatever the stock and the saw.
func (in Instance) checkValues() error {
	for _, size := range []struct {
		name  string
		value Length
	}{
		{"stock length", in.Stock.Length}, {"stock width", in.Stock.Width}, {"kerf", in.Kerf}, {"trim", in.Trim},
		{"saw height", in.SawHeight}, {"thickness", in.Thickness}, {"edge thickness", in.EdgeThickness},
		{"least offcut's length", in.MinOffcut.Length}, {"least offcut's width", in.MinOffcut.Width},
	} {
		if size.value < 0 || size.value > MaxLength {
			return in.errorf("the %s is %v; it must be from 0 to %v", size.name, size.value, MaxLength)
		}
	}
	switch {
	case !in.Unit.known():
		return in.errorf("the unit %s %w", words.Quote(string(in.Unit)), errUnit)
	case !in.FirstCut.known():
		return in.errorf("the first cut %s %w", words.Quote(string(in.FirstCut)), errFirstCut)
	case !in.Stages.IsZero() && in.Stages != ThreeStages:
		return in.errorf("the number of stages, %d, %w", in.Stages, errStages)
	case in.Capacity < MaxCapacity || in.Capacity > MaxDemand:
		return in.errorf("the capacity %v %w", in.Capacity, errCapacity)
	case in.MaxSurplus != nil && !in.MaxSurplus.valid():
		return in.errorf("the surplus limit %v %w", in.MaxSurplus, errSurplus)
	case len(in.Items) > MaxItems:
		return in.errorf("%d items of one material are past the limit of %d; split the order", len(in.Items), MaxItems)
	}
	for i := range in.Items {
		if err := in.checkItem(i); err != nil {
			return err
		}
	}
	return in.checkStocks()
}

func (u Unit) known() bool {
	return u == "" || u == Millimetres || u == Centimetres || u == Metres || u == Inches
}

func (f FirstCut) known() bool { return f == "" || f == AlongLength || f == AlongWidth || f == AnyWay }

func (s Surplus) valid() bool {
	return s.Amount >= 0 && s.Amount <= MaxDemand && (!s.Percent || s.Amount <= mostSurplusPercent)
}

func (in Instance) checkItem(i int) error {
	switch item := in.Items[i]; {
	case item.Length <= 0 || item.Length > MaxLength:
		return in.itemErrorf(i, "has the length %v; a size must be above zero and at most %v", item.Length, MaxLength)
	case item.Width < 0 || item.Width > MaxLength:
		return in.itemErrorf(i, "has the width %v; a size must be above zero and at most %v", item.Width, MaxLength)
	case item.Demand < 1 || item.Demand > MaxDemand:
		return in.itemErrorf(i, "has the demand %d; it must be from 1 to the limit of %d", item.Demand, MaxDemand)
	}
	return nil
}

func (in Instance) checkStock() error {
	usable := func(s Stock) bool { return s.Length > 2*in.Trim && (!in.IsPanel() || s.Width > 2*in.Trim) }
	switch stock := in.largestStock(); {
	case stock.Length == 0 && in.Items[0].Width > 0:
		return in.errorf("%w; the panel's length and width are needed: %v", ErrNoStock, remedy.Give("stock", "2750x1850"))
	case stock.Length == 0:
		return in.errorf("%w; the bar's length is needed: %v", ErrNoStock, remedy.Give("stock", "6000"))
	case !slices.ContainsFunc(in.Supply(), usable):
		return in.errorf("%s of trim leaves nothing of the %s; %v", in.withUnit(in.Trim), in.stockName(stock), remedy.Lower("trim"))
	}
	return nil
}

func (in Instance) checkFit(i int) error {
	item := in.Items[i]
	loose := item
	loose.Fixed = false
	switch {
	case in.IsPanel() && item.Width == 0:
		return in.itemErrorf(i, "has no width, but the stock is a %s; give it a width, or give %v one length for bars",
			in.stockName(in.largestStock()), remedy.Setting("stock"))
	case !in.IsPanel() && item.Width > 0:
		return in.itemErrorf(i, "has a width, but the stock is a %s; give %v as length x width, or if the width is a bar's section, %v",
			in.stockName(in.largestStock()), remedy.Setting("stock"), remedy.Give("map", "section=COLUMN"))
	case in.fitsAny(item, in.Trim):
		return nil
	}
	stock := "the " + in.stockName(in.Supply()[0].Size)
	if len(in.Stocks) > 1 {
		stock = fmt.Sprintf("any of the %d stocks", len(in.Stocks))
	}
	switch {
	case in.fitsAny(item, 0):
		edge := "end"
		if in.IsPanel() {
			edge = "edge"
		}
		return in.itemErrorf(i, "does not fit %s after %s of trim at each %s; %v or use larger stock",
			stock, in.withUnit(in.Trim), edge, remedy.Lower("trim"))
	case in.fitsAny(loose, in.Trim):
		return in.itemErrorf(i, "does not fit %s unless it turns; let it rotate or use larger stock", stock)
	}
	return in.itemErrorf(i, "does not fit %s; check its size and unit, or use larger stock", stock)
}

// fitsAny disregards the counts: whether there is enough stock is for the solver to find out.
func (in Instance) fitsAny(item Item, trim Length) bool {
	return slices.ContainsFunc(in.Supply(), func(stock Stock) bool {
		length, width := stock.Length-2*trim, stock.Width-2*trim
		if stock.Width == 0 {
			return item.Length <= length
		}
		return item.Length <= length && item.Width <= width || !item.Fixed && item.Width <= length && item.Length <= width
	})
}

func (in Instance) checkCapacity() error {
	switch limit := in.StackLimit(); {
	case limit > MaxDemand:
		return in.errorf("a stack of %d objects is past the limit of %d; %v and %v",
			limit, MaxDemand, remedy.Check("saw-height"), remedy.Setting("thickness"))
	case limit > 0:
		return nil
	case in.SawHeight > 0 && in.Thickness > 0:
		return in.errorf("the saw height, %s, is less than the thickness, %s; %v or %v",
			in.withUnit(in.SawHeight), in.withUnit(in.Thickness), remedy.Raise("saw-height"), remedy.Give("capacity", ""))
	case in.SawHeight > 0:
		return in.errorf("%w: the saw height needs a thickness; %v, or %v instead",
			ErrNoCapacity, remedy.Give("thickness", ""), remedy.Setting("capacity"))
	}
	return in.errorf("%w; the objects in a stack are needed: %v, or %v",
		ErrNoCapacity, remedy.Give("capacity", "4"), remedy.Give("saw-height", ""))
}

func (in Instance) stockName(stock Size) string {
	if in.IsPanel() {
		return in.FormatSize(stock.Length, stock.Width) + " panel"
	}
	return in.withUnit(stock.Length) + " bar"
}

// errorf starts a message with the file and the material, where there are any.
func (in Instance) errorf(format string, args ...any) error {
	place := in.file
	if in.Material != "" {
		place = strings.TrimSpace(place + " (" + words.Excerpt(in.Material) + ")")
	}
	if place == "" {
		return remedy.Errorf(format, args...)
	}
	return remedy.Errorf("%s: %w", place, remedy.Errorf(format, args...))
}

// itemErrorf starts a message with an item's place, label and size.
func (in Instance) itemErrorf(i int, format string, args ...any) error {
	item := in.Items[i]
	place := fmt.Sprintf("%s item %d", in.file, i+1)
	if item.row > 0 {
		place = fmt.Sprintf("%s row %d", in.file, item.row)
	}
	label := "the part"
	if item.Label != "" {
		label = words.Excerpt(item.Label)
	}
	return remedy.Errorf("%s: %s (%s) %w",
		strings.TrimSpace(place), label, in.FormatSize(item.Length, item.Width), remedy.Errorf(format, args...))
}
