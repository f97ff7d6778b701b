package instances

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestTheStockFlag(t *testing.T) {
	for flag, want := range map[string]string{
		"6000":             `"stock":{"length":6000}`,
		"6 000":            `"stock":{"length":6000}`,
		"243,84":           `"stock":{"length":243.84}`,
		"96+1/2x48":        `"stock":{"length":96.5,"width":48}`,
		"6000:3":           `"stocks":[{"length":6000,"count":3}]`,
		"6m@52,5+2300:2@0": `"stocks":[{"length":6000,"price":52.5},{"length":2300,"price":0,"count":2}]`,
		"6000,4000":        "could be two sizes",
		"2440,1220":        "could be two sizes",
		"120,96":           "could be two sizes",
		"12,16ft":          "could be two sizes",
		"8,10ft":           "could be two sizes",
		"8,10'":            "could be two sizes",
		"20,25 feet":       "could be two sizes",
		"48,60x96in":       "could be two sizes",
		"97,49in":          "could be two sizes",
		"12,16":            "could be two sizes",
		"96 120":           "could be two sizes",
		"12 144in":         "could be two sizes",
		"6 000,4000":       "could be two sizes",
		"8,5ft":            `"stock":{"length":2590.8}`,
		"96,75in":          `"stock":{"length":2457.45}`,
		"6,10m":            `"stock":{"length":6100}`,
		"12,19m":           `"stock":{"length":12190}`,
		"12 500":           `"stock":{"length":12500}`,
		"2 440,5":          `"stock":{"length":2440.5}`,
		"600 400":          "could be two sizes",
		"6000@52,4000":     "has a price that",
		"6000@5:2":         "has a price that",
		"6000:-1":          "has a count that",
		"6000+2000x500":    "both bars and panels",
		"6000+":            "is not a length",
	} {
		in, err := Overrides{Stock: flag}.Apply(Instance{Unit: Millimetres})
		got, _ := json.Marshal(in)
		if err != nil {
			got = []byte(err.Error())
		}
		if !strings.Contains(string(got), want) {
			t.Errorf("--stock %s: got %s, want %s", flag, got, want)
		}
	}
}

func TestStocksInJSON(t *testing.T) {
	for stocks, want := range map[string]string{
		`[{"length": 3}, {"length": 9, "count": 0}]`:             "",
		`[{"length": 9, "price": 0}, {"length": 8}]`:             "stock 2 (8) has no price, but stock 1 (9) has one",
		`[{"length": 9}, {"length": 8, "width": 2}]`:             "one is a bar and the other a panel",
		`[{"length": 9}, {"length": 8, "count": 1.5}]`:           "stock 2: count: 1.5 is not a whole number",
		`[{"length": 9, "price": -1}]`:                           "stock 1: price: -1 is not a number from 0 up",
		`[{"length": 3}, {"length": 4}]`:                         "does not fit any of the 2 stocks",
		`[{"length": 9}], "stock": {"length": 9}`:                `both "stock" and "stocks"`,
		`[` + strings.Repeat(`{"length": 9},`, MaxStocks) + `0]`: "more than the limit of 2000",
	} {
		var in Instance
		err := json.Unmarshal([]byte(`{"capacity": 1, "items": [{"length": 5, "demand": 1}], "stocks": `+stocks+`}`), &in)
		if err == nil {
			err = in.Validate()
		}
		if want == "" && err != nil || want != "" && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("%.60s: got %v, want %q", stocks, err, want)
		}
	}
}
