package solve

import (
	"math"
	"strings"
	"testing"
)

func TestOptionsOutOfRangeAreNamed(t *testing.T) {
	for want, options := range map[string]Options{
		"zeta":    {Zeta: 1},
		"(ζ)":     {Zeta: math.NaN()},
		"epsilon": {Epsilon: -1},
		"rho":     {Rho: math.Inf(1)},
		"time":    {Time: -1},
		"effort":  {Effort: -1},
		"threads": {Threads: 1000},
		"method":  {Method: "simplex"},
		"order":   {Order: 13},
	} {
		if err := options.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want a message with %q", options, err, want)
		}
	}
	if err := (Options{}).Validate(); err != nil {
		t.Errorf("the defaults are refused: %v", err)
	}
}
