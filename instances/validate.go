package instances

import (
	"errors"
	"fmt"
	"strings"

	"sawfront/instances/internal/words"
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
		{"saw height", in.SawHeight}, {"thickness", in.Thickness},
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
	return nil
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
		return in.itemErrorf(i, "has the demand %d; it must be from 1 to %d", item.Demand, MaxDemand)
	}
	return nil
}

func (in Instance) checkStock() error {
	switch {
	case in.Stock.Length == 0 && in.Items[0].Width > 0:
		return in.errorf("%w; give the panel's length and width, as in --stock 2750x1850", ErrNoStock)
	case in.Stock.Length == 0:
		return in.errorf("%w; give the bar's length, as in --stock 6000", ErrNoStock)
	case in.Stock.Length <= 2*in.Trim || in.IsPanel() && in.Stock.Width <= 2*in.Trim:
		return in.errorf("%s of trim leaves nothing of the %s; lower --trim", in.withUnit(in.Trim), in.stockName())
	}
	return nil
}

func (in Instance) checkFit(i int) error {
	item := in.Items[i]
	loose := item
	loose.Fixed = false
	switch {
	case in.IsPanel() && item.Width == 0:
		return in.itemErrorf(i, "has no width, but the stock is a %s; give it a width, or give --stock one length for bars",
			in.stockName())
	case !in.IsPanel() && item.Width > 0:
		return in.itemErrorf(i, "has a width, but the stock is a %s; give --stock as length x width, "+
			"or for bars name the width column with --map section=COLUMN", in.stockName())
	case in.fits(item, in.Trim):
		return nil
	case in.fits(item, 0):
		edge := "end"
		if in.IsPanel() {
			edge = "edge"
		}
		return in.itemErrorf(i, "does not fit the %s after %s of trim at each %s; lower --trim or use larger stock",
			in.stockName(), in.withUnit(in.Trim), edge)
	case in.fits(loose, in.Trim):
		return in.itemErrorf(i, "does not fit the %s unless it turns; let it rotate or use larger stock", in.stockName())
	}
	return in.itemErrorf(i, "does not fit the %s; check its size and unit, or use larger stock", in.stockName())
}

func (in Instance) fits(item Item, trim Length) bool {
	length, width := in.Stock.Length-2*trim, in.Stock.Width-2*trim
	if !in.IsPanel() {
		return item.Length <= length
	}
	return item.Length <= length && item.Width <= width || !item.Fixed && item.Width <= length && item.Length <= width
}

func (in Instance) checkCapacity() error {
	switch limit := in.StackLimit(); {
	case limit > MaxDemand:
		return in.errorf("a stack of %d objects is past the limit of %d; check --saw-height and --thickness", limit, MaxDemand)
	case limit > 0:
		return nil
	case in.SawHeight > 0 && in.Thickness > 0:
		return in.errorf("the saw height, %s, is less than the thickness, %s; raise --saw-height or give --capacity",
			in.withUnit(in.SawHeight), in.withUnit(in.Thickness))
	case in.SawHeight > 0:
		return in.errorf("%w: the saw height needs a thickness; give --thickness, or --capacity instead", ErrNoCapacity)
	}
	return in.errorf("%w; give the objects per cycle, as in --capacity 4, or give --saw-height", ErrNoCapacity)
}

func (in Instance) stockName() string {
	if in.IsPanel() {
		return in.FormatSize(in.Stock.Length, in.Stock.Width) + " panel"
	}
	return in.withUnit(in.Stock.Length) + " bar"
}

// errorf starts a message with the file and the material, where there are any.
func (in Instance) errorf(format string, args ...any) error {
	place := in.file
	if in.Material != "" {
		place = strings.TrimSpace(place + " (" + words.Excerpt(in.Material) + ")")
	}
	if place == "" {
		return fmt.Errorf(format, args...)
	}
	return fmt.Errorf("%s: %w", place, fmt.Errorf(format, args...))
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
	return fmt.Errorf("%s: %s (%s) %w",
		strings.TrimSpace(place), label, in.FormatSize(item.Length, item.Width), fmt.Errorf(format, args...))
}
