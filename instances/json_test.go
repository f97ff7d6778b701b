package instances

import (
	"bytes"
	"reflect"
	"testing"
)

const oneRail = `{"items": [{"label": "Rail", "length": 900.5, "demand": 2}]}`

func withItem(fields string) string { return `{"items": [{` + fields + `}]}` }

var jsonCases = []readCase{
	{name: "one", file: "\ufeff" + oneRail, want: "Rail 900.5 *2"},
	{name: "an array", file: "[" + oneRail + "," + oneRail + "]", want: "Rail 900.5 *2 | Rail 900.5 *2"},
	{name: "one a line", file: oneRail + "\n" + oneRail, want: "Rail 900.5 *2 | Rail 900.5 *2"},
	{name: "loose spelling", file: `{"unit": " MM", "kerf": null, "items": [{"length": 9e2, "width": 4, "demand": 2.0, "rotate": false}]}`,
		want: "[mm]: 900 × 4 *2 fixed"},
	{name: "terminal codes", file: withItem(`"label": "a\u001b[31m\nb", "length": 9, "demand": 1`), want: "a b 9 *1"},
	{name: "syntax", file: "{\n \"items\": [,]}", err: "broken at line 2, column 12"},
	{name: "comment", file: "// order\n" + oneRail, err: "broken at line 1, column 1"},
	{name: "cut short", file: `{"items": [`, err: "ends too soon"},
	{name: "unknown field", file: withItem(`"lenght": 9`), err: `item 1: unknown field "lenght"; the fields are demand,`},
	{name: "repeated field", file: withItem(`"length": 9, "length": 8`), err: `"length" is given twice`},
	{name: "missing field", file: withItem(`"length": 9`), err: `"demand" is missing`},
	{name: "zero size", file: withItem(`"length": 9, "width": 0`), err: "width: 0 must be above zero"},
	{name: "number as text", file: withItem(`"length": "9"`), err: "without quotes"},
	{name: "nine decimals", file: withItem(`"length": 12.000000001, "width": 0.0500000000, "demand": 1`), want: "12.000000001 × 0.05 *1"},
	{name: "ten decimals", file: withItem(`"length": 12.0000000001`), err: "more than nine decimals"},
	{name: "huge exponent", file: withItem(`"length": 1e999999999`), err: "not a number of a usable size"},
	{name: "fault in the second", file: oneRail + `{"capacity": 0}`, err: "instance 2: capacity: 0 is not max"},
	{name: "three edges", file: withItem(`"edges": ["ABS", "", ""]`), err: "is not a list of four names"},
	{name: "no items", file: `{"items": []}`, err: "the order has no parts"},
}

func TestJSON(t *testing.T) { checkAll(t, jsonCases) }

func TestWriteKeepsEverySetting(t *testing.T) {
	jobs := []Instance{
		{
			Name: `12" <shelves>`, Material: "Chêne", Unit: Inches, Fractions: true, Stock: Size{96 * Whole, 48 * Whole},
			Capacity: MaxCapacity, SawHeight: 3 * Whole, Thickness: Whole / 2, Kerf: Whole / 8, Trim: Whole / 64,
			FirstCut: AnyWay, MaxSurplus: &Surplus{Amount: 5, Percent: true},
			Items: []Item{{Label: "Top", Length: 30 * Whole, Width: Whole + 1, Demand: 2, Fixed: true, Edges: [4]string{"Oak", "", "", "ABS"}}},
		},
		{MaxSurplus: &Surplus{}, Items: []Item{{Length: Whole, Demand: 1}}},
	}
	var saved bytes.Buffer
	if err := Write(&saved, jobs...); err != nil {
		t.Fatal(err)
	}
	if order, err := Read("", &saved, ReadOptions{}); err != nil || !reflect.DeepEqual(order.Jobs, jobs) {
		t.Errorf("read back %+v, %v", order.Jobs, err)
	}
}
