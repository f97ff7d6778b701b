package instances

import (
	"strings"
	"testing"
)

const packGenBanner = "***2D Rectangular Problem***\nInput parameter file: p 1\n****\nTotal number of instances\n*****\n"

var researchFiles = []struct{ name, file, stock, want string }{
	{"BPPLIB cutting stock", "2\r\n100\r\n45\t7\r\n30\t2\r\n", "100", "45 *7; 30 *2"},
	{"BPPLIB bin packing", "3\n100\n45\n45\n30", "100", "45 *1; 45 *1; 30 *1"},
	{"stock before count", "100\n2\n45 7\n30 2", "100", "45 *7; 30 *2"},
	{"named values", "L= 100\nm= 2\n45.00\t7\n30.125\t2\n", "100", "45 *7; 30.125 *2"},
	{"named values, count first", "m=1\nL=2\n1 7", "2", "1 *7"},
	{"a batch", "1\n100\n45 7\n\n2\n90\n30 2\n20 1", "100", "45 *7 | 30 *2; 20 *1"},
	{"plain list", "100 60\n2\n45 20 7\n30 10 2", "100 × 60", "45 × 20 *7; 30 × 10 *2"},
	{"plain list, count first", "1\n100 60\n45 20 7", "100 × 60", "45 × 20 *7"},
	{"plain list, no count", "100 60\n45 20 7\n30 10 2", "100 × 60", "45 × 20 *7; 30 × 10 *2"},
	{"2DCPackGen", packGenBanner + "2\n100\t60\n1\n45\t20\t7\n90\t50\n1\n30\t10\t2\n", "100 × 60", "45 × 20 *7 | 30 × 10 *2"},
	{"OR-Datasets", `{"Name":"1","Objects":[{"Length":100,"Height":60,"Stock":null,"Cost":6000}],` +
		`"Items":[{"Length":45,"Height":20,"Demand":7,"DemandMax":null,"Value":900}]}`, "100 × 60", "45 × 20 *7"},
}

func TestResearchFormats(t *testing.T) {
	for _, c := range researchFiles {
		t.Run(c.name, func(t *testing.T) {
			order, err := Read("", strings.NewReader(c.file), ReadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			in := order.Jobs[0]
			if got, stock := summary(order.Jobs), in.FormatSize(in.Stock.Length, in.Stock.Width); got != c.want || stock != c.stock {
				t.Errorf("got %s from %s; want %s from %s", got, stock, c.want, c.stock)
			}
		})
	}
}

func TestDamagedResearchFiles(t *testing.T) {
	checkAll(t, []readCase{
		{name: "too few items", file: "3\n100\n45 7\n30 2", err: `row 1: "3" should be the number of items, but 2 rows follow`},
		{name: "too many items", file: "L= 100\nm= 1\n45 7\n30 2", err: "row 2"},
		{name: "lengths with no header", file: "900\n800\n700\n600", err: "add a header"},
		{name: "a demand is missing", file: "2\n100\n45 7\n30", err: `row 4: "30" is not a length and a demand`},
		{name: "a column of values", file: "100 60\n1\n45 20 900 7", err: "row 3"},
		{name: "zero size", file: "1\n100\n0 7", err: `"0" is not a size above zero`},
		{name: "an instance is missing", file: packGenBanner + "2\n100 60\n1\n45 20 7", err: "announces 2 instances and holds 1"},
		{name: "banner alone", file: packGenBanner, err: "ends before the items"},
	})
}
