// Package amount counts money, lengths and areas exactly.
//
// The decimal libraries hold pointers or 19 digits. An amount must compare with ==, since it is part of a plan's
// point, and hold the product of two lengths of nine decimals each.
package amount

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"regexp"
	"strings"
)

// Amount is a decimal number from 0 up, with at most 18 decimals. The zero value is no amount at all, which
// counts as 0 but is not written. Sums that pass 3·10²⁰ stay there.
type Amount struct {
	high, low uint64 // of the number times 10¹⁸
	given     bool
}

const (
	decimals = 18
	billion  = 1_000_000_000
)

var (
	one     = big.NewInt(billion * billion)
	largest = Amount{math.MaxUint64, math.MaxUint64, true}
)

// Of returns a whole number as an amount.
func Of(n int) Amount { return Product(billion, billion).Times(n) }

// Product multiplies two numbers that are counted in billionths.
func Product(a, b int64) Amount {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return Amount{high, low, true}
}

// modest keeps out numbers such as 1e999999999, which take minutes to expand.
var modest = regexp.MustCompile(`^\d{1,40}(\.\d{1,60})?([eE][+-]?\d{1,2})?$`)

// Parse reads a number as JSON writes it.
func Parse(text string) (Amount, error) {
	if !modest.MatchString(text) {
		return Amount{}, fmt.Errorf("%.40s is not a number from 0 up", text)
	}
	value, _ := new(big.Rat).SetString(text)
	if value.Mul(value, new(big.Rat).SetInt(one)); !value.IsInt() || value.Num().BitLen() > 128 {
		return Amount{}, fmt.Errorf("%s is too large or has more than %d decimals", text, decimals)
	}
	return fromBig(value.Num()), nil
}

func fromBig(n *big.Int) Amount {
	low := new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64))
	return Amount{new(big.Int).Rsh(n, 64).Uint64(), low.Uint64(), true}
}

func (a Amount) big() *big.Int {
	n := new(big.Int).SetUint64(a.high)
	return n.Or(n.Lsh(n, 64), new(big.Int).SetUint64(a.low))
}

// Given reports whether there is an amount, which may be 0.
func (a Amount) Given() bool { return a.given }

// Compare returns -1, 0 or 1 as a is below, equal to or above b.
func (a Amount) Compare(b Amount) int {
	return cmp.Or(cmp.Compare(a.high, b.high), cmp.Compare(a.low, b.low))
}

// Plus returns a + b.
func (a Amount) Plus(b Amount) Amount {
	low, carry := bits.Add64(a.low, b.low, 0)
	high, carry := bits.Add64(a.high, b.high, carry)
	if carry > 0 {
		return largest
	}
	return Amount{high, low, true}
}

// Minus returns a − b, or 0 if b is more.
func (a Amount) Minus(b Amount) Amount {
	low, borrow := bits.Sub64(a.low, b.low, 0)
	high, borrow := bits.Sub64(a.high, b.high, borrow)
	if borrow > 0 {
		return Of(0)
	}
	return Amount{high, low, true}
}

// Times returns n times a, for n from 0 up.
func (a Amount) Times(n int) Amount {
	middle, low := bits.Mul64(a.low, uint64(n))
	beyond, high := bits.Mul64(a.high, uint64(n))
	if beyond > 0 {
		return largest
	}
	return Amount{middle, low, true}.Plus(Amount{high: high})
}

// Float returns the amount for drawing and for ratios. It is not exact.
func (a Amount) Float() float64 {
	value, _ := new(big.Rat).SetFrac(a.big(), one).Float64()
	return value
}

// String returns the amount as an exact decimal with no trailing zeros.
func (a Amount) String() string {
	whole, rest := new(big.Int).QuoRem(a.big(), one, new(big.Int))
	return strings.TrimSuffix(strings.TrimRight(fmt.Sprintf("%d.%0*d", whole, decimals, rest), "0"), ".")
}

// MarshalJSON writes an exact number.
func (a Amount) MarshalJSON() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalJSON reads a number exactly.
func (a *Amount) UnmarshalJSON(data []byte) (err error) {
	if string(data) != "null" {
		*a, err = Parse(string(data))
	}
	return err
}

// Steps returns the largest step that divides all the amounts, and each as a number of steps. If one would be
// more than most steps, the step is as much larger as it takes, and the numbers are rounded down.
func Steps(amounts []Amount, most int) (step Amount, counts []int) {
	divisor, highest := new(big.Int), new(big.Int)
	for _, a := range amounts {
		n := a.big()
		if divisor.GCD(nil, nil, divisor, n); n.Cmp(highest) > 0 {
			highest = n
		}
	}
	if divisor.Sign() == 0 {
		divisor.Set(one)
	}
	for new(big.Int).Quo(highest, divisor).Cmp(big.NewInt(int64(most))) > 0 {
		divisor.Mul(divisor, big.NewInt(10))
	}
	for _, a := range amounts {
		counts = append(counts, int(new(big.Int).Quo(a.big(), divisor).Int64()))
	}
	return fromBig(divisor), counts
}

// Quotient returns how many whole steps an amount holds.
func Quotient(a, step Amount) int { return int(new(big.Int).Quo(a.big(), step.big()).Int64()) }
