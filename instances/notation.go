package instances

import (
	"errors"
	"fmt"
	"strings"

	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// finestFraction is the smallest part of an inch that Format writes as a fraction.
const finestFraction = 128

// Format returns a length as the order wrote it: 396.5, or 11 1/4" in a list of fractional inches.
// ParseLength reads it back exactly.
func (in Instance) Format(l Length) string {
	const step = Whole / finestFraction
	switch {
	case !in.Fractions || in.Unit != Inches:
		return l.String()
	case l < 0 || l%step != 0 || l%Whole == 0:
		return l.String() + `"`
	}
	above, below := l%Whole/step, Length(finestFraction)
	for above%2 == 0 {
		above, below = above/2, below/2
	}
	if l < Whole {
		return fmt.Sprintf(`%d/%d"`, above, below)
	}
	return fmt.Sprintf(`%d %d/%d"`, l/Whole, above, below)
}

// FormatSize returns "720 × 560", or the length alone if there is no width. Overrides.Stock accepts it.
func (in Instance) FormatSize(length, width Length) string {
	if width == 0 {
		return in.Format(length)
	}
	return in.Format(length) + " × " + in.Format(width)
}

// withUnit is Format with the unit named, where it is known and the notation does not show it.
func (in Instance) withUnit(l Length) string {
	text := in.Format(l)
	if in.Unit == "" || strings.HasSuffix(text, `"`) {
		return text
	}
	return text + " " + string(in.Unit)
}

// ParseLength reads a typed size of a part, such as 396,5 or 1.2m or 11 1/4", in the instance's unit.
// A conversion that is not exact rounds up.
func (in Instance) ParseLength(text string) (Length, error) {
	m, err := parseTyped(text, "")
	switch {
	case err != nil:
		return 0, fmt.Errorf("%s %w", words.Quote(text), err)
	case m.Unit != "" && in.Unit == "":
		return 0, fmt.Errorf("%s names a unit, but the order has none; type a bare number", words.Quote(text))
	}
	return Length(m.In(string(in.Unit), measure.Up)), nil
}

var errNotASize = errors.New("is not a size such as 3.2, 6m or 1/8in")

// parseTyped reads a size from a flag or a field. A point there always starts decimals.
func parseTyped(text, bare string) (measure.Measure, error) {
	mark := measure.Point
	if strings.Contains(text, ",") {
		mark = measure.Unknown
	}
	m, err := measure.Parse(text, mark, bare)
	switch {
	case errors.Is(err, measure.ErrAmbiguous):
		return m, fmt.Errorf("%w; write it with a point or with no separator", err)
	case errors.Is(err, measure.ErrSyntax):
		return m, errNotASize
	case err == nil && m.Value < 0:
		return m, errors.New("is below zero")
	}
	return m, err
}
