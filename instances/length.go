package instances

import (
	"bytes"
	"fmt"
	"math/big"
	"regexp"
	"strings"

	"sawfront/instances/internal/words"
)

// Length is an exact size, counted in billionths of its instance's unit.
// Nine decimals hold every hundredth of a millimetre and every 512th of an inch.
type Length int64

// Whole is one unit: 720 * Whole is 720 mm in an instance measured in millimetres.
const Whole Length = 1_000_000_000

// Float returns l in units, for drawing and for ratios. It is not exact.
func (l Length) Float() float64 { return float64(l) / float64(Whole) }

// String returns l as an exact decimal with no trailing zeros.
func (l Length) String() string {
	if l < 0 {
		return "-" + decimal(uint64(-l))
	}
	return decimal(uint64(l))
}

func decimal(n uint64) string {
	text := fmt.Sprintf("%d.%09d", n/uint64(Whole), n%uint64(Whole))
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// MarshalJSON writes l as an exact number.
func (l Length) MarshalJSON() ([]byte, error) { return []byte(l.String()), nil }

// modestNumber keeps out numbers such as 1e999999999, which take minutes to expand.
var modestNumber = regexp.MustCompile(`^-?\d{1,40}(\.\d{1,60})?([eE][+-]?\d{1,3})?$`)

// UnmarshalJSON reads a number exactly, and refuses one that a Length cannot hold.
func (l *Length) UnmarshalJSON(data []byte) error {
	if value, ok := plainDecimal(data); ok {
		*l = value
		return nil
	}
	if bytes.HasPrefix(data, []byte(`"`)) {
		return fmt.Errorf("%s is text; write a number, without quotes", words.Excerpt(string(data)))
	}
	if !modestNumber.Match(data) {
		return fmt.Errorf("%s is not a number of a usable size", words.Excerpt(string(data)))
	}
	value, _ := new(big.Rat).SetString(string(data))
	value.Mul(value, big.NewRat(int64(Whole), 1))
	if !value.IsInt() || !value.Num().IsInt64() {
		return fmt.Errorf("%s is too large or has more than nine decimals", data)
	}
	*l = Length(value.Num().Int64())
	return nil
}

// plainDecimal reads the form that String writes, of which a saved result may hold millions.
func plainDecimal(data []byte) (Length, bool) {
	const mostDigits = 9 // on either side of the point
	whole, decimals, pointed := bytes.Cut(data, []byte("."))
	if len(whole) == 0 || pointed && len(decimals) == 0 || max(len(whole), len(decimals)) > mostDigits {
		return 0, false
	}
	var value Length
	for i, digit := range data {
		if i == len(whole) {
			continue
		}
		if digit < '0' || digit > '9' {
			return 0, false
		}
		value = 10*value + Length(digit-'0')
	}
	for range mostDigits - len(decimals) {
		value *= 10
	}
	return value, true
}
