package instances

import (
	"reflect"
	"strings"
	"testing"
)

const (
	ptxHead  = "HEADER,1.14,Test,0,0,1\nMATERIALS,1,1,OAK,Oak,18,4,4.4,4.4,10,10,10,10\n"
	ptxSide  = "PARTS_REQ,1,1,SIDE,1,720.0,560.0,8,0,0,1\n"
	ptxSides = "OAK, 18 mm [mm]: SIDE 720 × 560 *8 fixed"
)

var ptxCases = []readCase{
	{name: "parts and materials alone", file: "PARTS_REQ, 1, 1,\"A, left\",1,720,560,8\r\nMATERIALS,1,1,OAK\r\n", want: "OAK [mm]: A, left 720 × 560 *8"},
	{name: "inches", file: "HEADER,1,T,1\nMATERIALS,1,1,PLY,,.75\nPARTS_REQ,1,1,Top,1,30.125,12,2", want: "PLY, 0.75 in [in]: Top 30.125 × 12 *2"},
	{name: "across the grain", file: ptxHead + "PARTS_REQ,1,1,DRAWER,1,600,150,2,0,0,2", want: "OAK, 18 mm [mm]: DRAWER 150 × 600 *2 fixed", note: "swapped"},
	{name: "code and description", file: ptxHead + ptxSide + "PARTS_INF,1,1,Left", want: strings.Replace(ptxSides, "SIDE", "SIDE Left", 1)},
	{name: "a stray quote", file: ptxHead + "NOTES,1,1,\"12 inch\n" + ptxSide, want: ptxSides, note: "not kept from the PTX: NOTES"},
	{name: "an unknown record", file: ptxHead + ptxSide + "PART_REQ,1,2,TOP", want: ptxSides, warning: `"PART_REQ" from row 4`},
	{name: "no quantity", file: ptxHead + ptxSide + "PARTS_REQ,1,2,TOP,1,900,400,0", want: ptxSides, warning: `left out "TOP"`},
	{name: "no board in stock", file: ptxHead + ptxSide + "BOARDS,1,1,B,1,2800,2070,0", want: ptxSides, warning: "unlimited"},
	{name: "two kerfs", file: "MATERIALS,1,1,OAK,,18,4,4.4,3.2\n" + ptxSide, want: ptxSides, note: "the wider of the two kerfs"},
	{name: "no recuts", file: "MATERIALS,1,1,OAK,,18,4,4,4,,,,,,,,2\n" + ptxSide, want: ptxSides, note: "though the file allows none"},
	{name: "a described material", file: "MATERIALS,1,1,OAK,Veneered chipboard,18\n" + ptxSide, want: ptxSides, note: "the materials' descriptions"},
	{
		name: "patterns that fall short", want: ptxSides, warning: `too few of "SIDE"`,
		file: ptxHead + "PARTS_REQ,1,1,SIDE,1,720,560,8,0,0,1,7\nBOARDS,1,1,B,1,2800,2070,9\nPATTERNS,1,1,1,0,1,1,1\n",
	},
	{
		name: "two jobs", file: ptxHead + ptxSide + "MATERIALS,2,1,OAK\nPARTS_REQ,2,1,TOP,1,900,400,1",
		want: ptxSides + " | OAK (2.1) [mm]: TOP 900 × 400 *1",
	},
	{name: "saved with semicolons", file: strings.ReplaceAll(ptxHead+ptxSide, ",", ";"), err: "PTX with semicolons or tabs"},
	{name: "saved with tabs", file: strings.ReplaceAll(ptxHead+ptxSide, ",", "\t"), err: "PTX with semicolons or tabs"},
	{name: "no such material", file: ptxHead + "PARTS_REQ,1,1,SIDE,2,720,560,8", err: `row 3: PARTS_REQ refers to MATERIALS "2"`},
	{name: "a bad size", file: ptxHead + "PARTS_REQ,1,1,SIDE,1,72O,560,8", err: `row 3: PARTS_REQ has the length "72O"`},
	{name: "an index twice", file: ptxHead + ptxSide + ptxSide, err: "row 4: PARTS_REQ has the index 1 a second time"},
	{name: "no parts", file: ptxHead, err: "no PARTS_REQ record"},
}

func TestPTX(t *testing.T) {
	for _, c := range ptxCases {
		t.Run(c.name, c.check)
	}
}

func TestPTXGivesTheSawTheStockAndItsOwnPlan(t *testing.T) {
	const file = `HEADER,1.14,Test,0,0,1
JOBS,1,Kitchen
PARTS_REQ,1,1,DOOR,1,400,700,8,2,0,0
PARTS_REQ,1,2,TOP,1,900,400,1,0
PARTS_INF,1,1,,,,,,bottom,,left,
BOARDS,1,1,FULL,1,2000,1000,99999,5,10.5
BOARDS,1,2,HALF,1,1000,1000,3,1,9
MATERIALS,1,1,OAK,Oak,18,4,4.4,4.4,10,12,10,10,0,0,0,4,0,1
PATTERNS,1,1,1,0,5,2,4
PATTERNS,1,2,2,0,1
PATTERNS,1,3,1,0,1,1,1
`
	order, err := Read("", strings.NewReader(file), ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	full, half := Size{2000 * Whole, 1000 * Whole}, Size{1000 * Whole, 1000 * Whole}
	twentyOne, _ := ParseAmount("21")
	nine, _ := ParseAmount("9")
	want := Instance{
		Name: "Kitchen", Material: "OAK", Unit: Millimetres, Capacity: 4, Thickness: 18 * Whole, Kerf: 44 * Whole / 10, Trim: 12 * Whole,
		FirstCut: AnyWay, Stages: ThreeStages, SawSizes: true, MaxSurplus: &Surplus{},
		Stocks: []Stock{{Label: "FULL", Size: full, Price: twentyOne}, {Label: "HALF", Size: half, Price: nine, Count: new(3)}},
		Items: []Item{
			{Label: "DOOR", Length: 400 * Whole, Width: 700 * Whole, Demand: 8, Edges: [4]string{"", "left", "bottom", ""}, row: 3},
			{Label: "TOP", Length: 900 * Whole, Width: 400 * Whole, Demand: 1, row: 4},
		},
	}
	if !reflect.DeepEqual(order.Jobs, []Instance{want}) {
		t.Errorf("got  %+v\nwant %+v", order.Jobs, want)
	}
	prior := Prior{"OAK", []Stock{{Label: "FULL", Size: full, Count: new(6)}, {Label: "HALF", Size: half, Count: new(1)}}, 4}
	if !reflect.DeepEqual(order.Priors, []Prior{prior}) {
		t.Errorf("the file's plan is %+v", order.Priors)
	}
}
