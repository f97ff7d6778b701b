package instances

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
	"sawfront/internal/remedy"
)

// Overrides are settings as a user typed them. An empty field changes nothing.
// They stay text until they are applied, because a size such as 1/8in needs the order's unit.
type Overrides struct {
	Stock      string // 6000, 6m, 2750x1850, 96inx48in; or several, each SIZE[:COUNT][@PRICE], joined by +
	Capacity   string // a number or max; it wins over SawHeight
	SawHeight  string // replaces the order's own capacity
	Thickness  string
	Kerf       string
	Trim       string
	FirstCut   string // length, width or any
	MaxSurplus string // 2, 5% or none
	Unit       string // of bare numbers, here and in an order that names no unit
	NoRotate   bool
	Stages     string // 2 or 3
	MinOffcut  string // 800, 600x300 or none

	// EdgeThickness is taken off a part for each banded edge, in place of what was before; 0 restores the sizes.
	EdgeThickness string

	// Rack gives a job the rows that suit it, after any of Stock and in place of the job's own stock.
	Rack *Rack
}

// OptionError is a malformed value of Overrides or ReadOptions: bad usage rather than bad input.
type OptionError struct {
	Flag  string // without dashes, such as "max-surplus"
	Value string
	Err   error // completes a sentence that starts with the value
}

func (e *OptionError) Error() string {
	return e.message().Error()
}

// Word is Error with the settings named in the words of another face than the command line.
func (e *OptionError) Word(w remedy.Wording) string { return remedy.Word(e.message(), w) }

func (e *OptionError) message() error {
	return remedy.Errorf("%v %s %v", remedy.Setting(e.Flag), words.Quote(e.Value), e.Err)
}

// Unwrap returns the reason.
func (e *OptionError) Unwrap() error { return e.Err }

var (
	errUnit     = errors.New("is not mm, cm, m or in")
	errFirstCut = errors.New("is not length, width or any")
	errCapacity = fmt.Errorf("is not max or a whole number from 1 to %d", MaxDemand)
	errSurplus  = errors.New("is not a whole number of pieces such as 2, a percentage such as 5%, or none")
	errStages   = errors.New("is not 2 or 3")
	errZero     = errors.New("must be above zero")
	errTooLarge = fmt.Errorf("is past the limit of %v", MaxLength)
)

// Check reports the first malformed value, as an *OptionError.
func (o Overrides) Check() error {
	_, err := o.parse()
	return err
}

// Apply returns the instance with the overrides in force, and leaves its argument as it was.
// It does not validate the result. A conversion that is not exact shrinks the stock and widens kerf and trim.
func (o Overrides) Apply(in Instance) (Instance, error) {
	s, err := o.parse()
	if err != nil {
		return in, err
	}
	return s.apply(in)
}

// settings are parsed Overrides. A nil size was not given.
type settings struct {
	stocks                             []typedStock
	stock, minOffcut                   typedSize // stock is the first of stocks
	rack                               *Rack
	stages                             Stages
	sawHeight, thickness, kerf, trim   *measure.Measure
	edgeThickness                      *measure.Measure
	capacity                           Capacity
	firstCut                           FirstCut
	surplus                            *Surplus
	setSurplus, setMinOffcut, noRotate bool
	unit                               Unit
}

func (o Overrides) parse() (settings, error) {
	s := settings{noRotate: o.NoRotate, rack: o.Rack}
	size := func(into **measure.Measure, least int64) func(string) error {
		return func(text string) error {
			m, err := parseSetting(text, string(s.unit), least)
			*into = &m
			return err
		}
	}
	for _, option := range []struct {
		flag, value string
		parse       func(string) error
	}{
		{"unit", o.Unit, s.parseUnit}, // first, since the sizes depend on it
		{"stock", o.Stock, s.parseStock},
		{"capacity", o.Capacity, s.capacity.parse},
		{"saw-height", o.SawHeight, size(&s.sawHeight, 1)},
		{"thickness", o.Thickness, size(&s.thickness, 1)},
		{"kerf", o.Kerf, size(&s.kerf, 0)},
		{"trim", o.Trim, size(&s.trim, 0)},
		{"edge-thickness", o.EdgeThickness, size(&s.edgeThickness, 0)},
		{"first-cut", o.FirstCut, s.parseFirstCut},
		{"stages", o.Stages, s.stages.parse},
		{"min-offcut", o.MinOffcut, s.parseMinOffcut},
		{"max-surplus", o.MaxSurplus, s.parseSurplus},
	} {
		if text := strings.ToLower(strings.TrimSpace(option.value)); text != "" {
			if err := option.parse(text); err != nil {
				return s, &OptionError{Flag: option.flag, Value: option.value, Err: err}
			}
		}
	}
	return s, nil
}

func parseSetting(text, bare string, least int64) (measure.Measure, error) {
	m, err := parseTyped(text, bare)
	switch {
	case err != nil:
		return m, err
	case m.Value < least:
		return m, errZero
	case Length(m.Value) > MaxLength:
		return m, errTooLarge
	}
	return m, nil
}

func (s *settings) parseUnit(text string) error {
	if s.unit = Unit(measure.UnitNamed(text)); s.unit == "" || !s.unit.known() {
		return errUnit
	}
	return nil
}

func (s *settings) parseStock(text string) (err error) {
	if s.stocks, err = parseStocks(text, s.unit); err == nil {
		s.stock = s.stocks[0].size
	}
	return err
}

func (s *settings) parseMinOffcut(text string) (err error) {
	if s.setMinOffcut = true; text != "none" {
		s.minOffcut, err = parseSize(text, s.unit)
	}
	return err
}

func (s *Stages) parse(text string) error {
	n, _ := strconv.Atoi(text)
	if *s = Stages(n); *s != TwoStages && *s != ThreeStages {
		return errStages
	}
	return nil
}

func (c *Capacity) parse(text string) error {
	if text == "max" {
		*c = MaxCapacity
		return nil
	}
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 || n > MaxDemand {
		return errCapacity
	}
	*c = Capacity(n)
	return nil
}

func (s *settings) parseFirstCut(text string) error {
	if s.firstCut = FirstCut(text); !s.firstCut.known() {
		return errFirstCut
	}
	return nil
}

func (s *settings) parseSurplus(text string) error {
	s.setSurplus = true
	if text == "none" {
		return nil
	}
	s.surplus = new(Surplus)
	return s.surplus.parse(text)
}

func (s *Surplus) parse(text string) error {
	digits, percent := strings.CutSuffix(text, "%")
	amount, err := strconv.Atoi(strings.TrimSpace(digits))
	if *s = (Surplus{Amount: amount, Percent: percent}); err != nil || !s.valid() {
		return errSurplus
	}
	return nil
}

func (s settings) apply(in Instance) (_ Instance, err error) {
	if in.Unit == "" {
		if in.Unit, err = s.unitFor(in); err != nil {
			return in, err
		}
	}
	set := func(size *Length, m *measure.Measure, rounding measure.Rounding) {
		if m != nil {
			*size = Length(m.In(string(in.Unit), rounding))
		}
	}
	if s.setMinOffcut {
		in.MinOffcut = s.minOffcut.onTape(in)
	}
	set(&in.Kerf, s.kerf, measure.Up)
	set(&in.Trim, s.trim, measure.Up)
	// These two round towards a taller stack, so that 90mm over 18mm is still 5 in a list of inches.
	set(&in.SawHeight, s.sawHeight, measure.Up)
	set(&in.Thickness, s.thickness, measure.Down)
	if s.capacity != 0 || s.sawHeight != nil {
		in.Capacity = s.capacity
	}
	in.FirstCut = cmp.Or(s.firstCut, in.FirstCut)
	in.Stages = cmp.Or(s.stages, in.Stages)
	if s.setSurplus {
		in.MaxSurplus = s.surplus
	}
	if s.noRotate {
		in.Items = slices.Clone(in.Items)
		for i, item := range in.Items {
			in.Items[i].Fixed = item.Width > 0
		}
	}
	if s.edgeThickness != nil {
		if in, err = in.withEdgeThickness(bandThickness(*s.edgeThickness, in.Unit)); err != nil {
			return in, err
		}
	}
	switch { // last, since a rack's rows depend on the thickness
	case s.rack != nil:
		return s.rack.supply(in, s.stocks)
	case len(s.stocks) > 0:
		return in.withStocks(s.stocks), nil
	}
	return in, nil
}
