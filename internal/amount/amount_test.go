package amount

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func parsed(t *testing.T, text string) Amount {
	a, err := Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestArithmeticAgreesWithRationals(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		length, width, price, n := random.Int64N(1e14), random.Int64N(1e14), random.Int64N(1e12), random.IntN(1e9)
		sum := Product(length, width).Times(n).Plus(Product(price, billion))
		want := new(big.Rat).Mul(big.NewRat(length, billion), big.NewRat(width, billion))
		want.Add(want.Mul(want, big.NewRat(int64(n), 1)), big.NewRat(price, billion))
		if got, _ := new(big.Rat).SetString(sum.String()); got.Cmp(want) != 0 || parsed(t, sum.String()) != sum {
			t.Fatalf("%v, want %v", sum, want.FloatString(decimals))
		}
		if sum.Minus(Product(price, billion)) != Product(length, width).Times(n) {
			t.Fatalf("%v less its last term is wrong", sum)
		}
	}
}

func TestOverflowStaysAtTheTop(t *testing.T) {
	if huge := Of(1 << 60); huge.Times(1<<60).Plus(huge) != largest {
		t.Error("it wrapped round")
	}
}

func TestWhatIsNoExactAmountIsRefused(t *testing.T) {
	for _, text := range []string{"-1", `"5"`, "1e99", "0.0000000000000000001", ""} {
		if a, err := Parse(text); err == nil {
			t.Errorf("%q is read as %v", text, a)
		}
	}
}

func TestStepsAreExactUnlessTooMany(t *testing.T) {
	prices := []Amount{parsed(t, "52.5"), parsed(t, "0"), parsed(t, "31.25")}
	if step, counts := Steps(prices, 100); step.String() != "1.25" || !slices.Equal(counts, []int{42, 0, 25}) {
		t.Errorf("%v of %v", counts, step)
	}
	if step, counts := Steps(prices, 10); step.String() != "12.5" || !slices.Equal(counts, []int{4, 0, 2}) {
		t.Errorf("%v of %v", counts, step)
	}
}
