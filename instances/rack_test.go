package instances

import (
	"fmt"
	"strings"
	"testing"
)

// stockSummary writes each job's stocks as --stock does, with their labels: "Full 2800 × 2070:5@52 + 900 × 400 | ...".
func stockSummary(jobs []Instance) string {
	var all []string
	for _, in := range jobs {
		var stocks []string
		for _, s := range in.Supply() {
			text := strings.TrimSpace(s.Label + " " + in.FormatSize(s.Length, s.Width))
			if s.Count != nil {
				text += fmt.Sprint(":", *s.Count)
			}
			if s.Price.Given() {
				text += "@" + s.Price.String()
			}
			stocks = append(stocks, text)
		}
		all = append(all, strings.Join(stocks, " + "))
	}
	return strings.Join(all, " | ")
}

const (
	rails     = "length,qty\n900,2"
	tops      = "length (mm),width (mm),qty\n900,400,2"
	oakAndAsh = "length,width,thickness,qty,material\n900,400,18,2,Oak\n900,400,4,2,Oak\n900,400,18,2,Ash"
)

var rackCases = []readCase{
	{name: "bars", file: rails, rack: "length,count,price\n6000,,52\n4800,10,40.5\n2300,0,0",
		stocks: "6000@52 + 4800:10@40.5 + 2300:0@0", note: "rack.csv: row 2: no count, so there is no limit"},
	{name: "no count column", file: rails, rack: "length\n6000", stocks: "6000", warning: "every row is taken as unlimited"},
	{name: "a count under an unknown header", file: rails, rack: "length,kpl\n6000,4", err: `"kpl" could be one`},
	{name: "counts that run 1, 2, 3", file: rails, rack: "length,pieces\n6000,1\n5000,2\n4000,3", stocks: "6000:1 + 5000:2 + 4000:3"},
	{name: "a German stock list", file: tops, stocks: "Ganz 2800 × 2070:12@1052.5 + Rest 1200.5 × 800:1@0 + Lieferant 2800 × 1030@30",
		rack: "Plattenlager\r\nName;L\xe4nge;Breite;Bestand;Preis (EUR)\r\nGanz;2800;2070;12 Stk;1.052,50 \x80\r\n\r\n" +
			"Rest;1200,5;800;1;0\r\nLieferant;2800;1030;unbegrenzt;30,-\r\nSumme;;;13;"},
	{name: "wordy headers", file: tops, rack: "Sheet,Sheet length,SheetWidth,Qty on hand,Cost per sheet\nA,2440,1220,3,$52.00", stocks: "A 2440 × 1220:3@52"},
	{name: "a price by area", file: tops, rack: "length,width,count,price/m²\n2440,1220,3,9", stocks: "2440 × 1220:3", warning: "price of one bar or panel"},
	{name: "sides in one cell", file: tops, rack: "size,stock\n2440x1220,3", stocks: "2440 × 1220:3"},
	{name: "units", file: tops, rack: "length (in),width (in),count\n96,48,3", stocks: "2438.4 × 1219.2:3"},
	{name: "millimetres for fractions", file: "length,width,qty\n30 1/2,12,2", rack: "length (mm),width (mm),count\n2440,1220,3", stocks: `96 1/16" × 48 1/32":3`},
	{name: "millimetres for decimal inches", file: "length (in),qty\n30.5,2", rack: "length (mm),count\n6000,3", stocks: "236.22:3"},
	{name: "offcuts with no price", file: rails, rack: "label,length,count\nRemnant,1000,1", stocks: "Remnant 1000:1", note: "to use offcuts first"},
	{name: "a unit for a list with none", file: rails, rack: "length (m),count\n6,3", stocks: "6000:3", want: "[mm]: 900 *2"},
	{name: "bare numbers are in the list's unit", file: "length (in),qty\n30,2", rack: "length,count\n6000,3", stocks: "6000:3", warning: "6000 in long"},
	{name: "by material and thickness", file: oakAndAsh,
		rack:   "length,width,count,material,thickness\n2001,900,1,OAK,18\n2002,900,1,oak,4\n2003,900,,,\n2004,900,1,Elm,18\n2005,,1,Ash,18\n2006,900,,,18",
		stocks: "2001 × 900:1 + 2003 × 900 + 2006 × 900 | 2002 × 900:1 + 2003 × 900 | 2003 × 900 + 2006 × 900"},
	{name: "a count that jobs share", file: oakAndAsh, rack: "length,width,count\n2000,900,1",
		stocks: "2000 × 900:1 | 2000 × 900:1 | 2000 × 900:1", warning: "row 2: several jobs may each plan with the whole count"},
	{name: "names of other programs", file: "length,width,thickness,qty,material,colour\n900,400,18,2,MFC,White\n900,400,18,2,MFC,Grey",
		rack: "length,width,count,material\n2001,900,1,White MFC 18mm\n2002,900,1,MFC grey\n2003,900,1,MFC grey 8mm", stocks: "2001 × 900:1 | 2002 × 900:1"},
	{name: "thickness in the list's name", file: sides + "material\n900,400,2,MDF 18mm",
		rack: "length,width,count,material,thickness\n2001,900,1,MDF,18\n2002,900,1,MDF,6", stocks: "2001 × 900:1"},
	{name: "thickness in another unit", file: "length,width,thickness,qty\n30in,12,3/4,2",
		rack: "length (mm),width (mm),thickness (mm),count\n2540,1270,19,1\n2540,1270,18,5", stocks: `100" × 50":1`},
	{name: "a list that names no material", file: rails, rack: "length,count,material\n6000,1,Oak", stocks: "6000:1", warning: `is cut from "Oak"`},
	{name: "the same, with a choice", file: rails, rack: "length,count,material\n6000,1,Oak\n5000,1,Ash", stocks: "0", warning: `it has bars of "Oak", bars of "Ash"`},
	{name: "beside typed stock", file: tops, options: stock("2800x2070"), rack: "length,width,count\n1200,800,2", stocks: "2800 × 2070 + 1200 × 800:2"},
	{name: "empty, beside typed stock", file: rails, options: stock("6000"), rack: "length,count", stocks: "6000", warning: "it has none"},
	{name: "typed panels, and bars from the rack", file: mixedList, options: stock("2800x2070"), rack: "length,count,material\n4000,9,Pine 45x45",
		stocks: "2800 × 2070 | 4000:9 | 2800 × 2070", warning: `no stock suits "Oak, 18"`},
	{name: "in place of the file's own", file: `{"stock": {"length": 7000}, "items": [{"length": 900, "demand": 2}]}`, rack: "length,count\n6000,1", stocks: "6000:1"},
	{name: "a price is missing", file: rails, rack: "length,count,price\n6000,1,9\n5000,1,", err: "rack.csv row 3 has no price, but rack.csv row 2 has one"},
	{name: "a typed price is missing", file: rails, options: stock("6000"), rack: "length,count,price\n5000,1,0", err: "--stock has no price, but rack.csv row 2"},
	{name: "no width", file: tops, rack: "length,width,thickness,count\n2000,900,18,1\n1200,,18,1", stocks: "2000 × 900:1", warning: "row 3: no width, unlike other stock"},
	{name: "bad size", file: rails, rack: "length,count\n6000,1\n12o0,1", err: `rack.csv row 3: the length "12o0" is not a number`},
	{name: "no size", file: rails, rack: "name,length,count\nA,,1", err: "rack.csv row 2: A has no length"},
	{name: "zero size", file: rails, rack: "length,count\n0,1", err: `row 2: the length "0" must be above zero`},
	{name: "bad count", file: rails, rack: "length,count\n6000,-1", err: `row 2: the count "-1" is not a whole number`},
	{name: "huge count", file: rails, rack: "length,count\n6000,10000001", err: "limit of 10000000"},
	{name: "bad price", file: rails, rack: "length,count,price\n6000,1,9/m", err: `row 2: the price "9/m"`},
	{name: "negative price", file: rails, rack: "length,count,price\n6000,1,-9", err: `row 2: the price "-9"`},
	{name: "no length column", file: rails, rack: "name,count\nA,1", err: "rack.csv: no header names a length"},
}

func TestRacks(t *testing.T) { checkAll(t, rackCases) }

func TestWhatIsAnOffcut(t *testing.T) {
	for row, want := range map[string]bool{
		"Offcut 7,900,1,3": true, "Left over,900,1,3": true, "Reststück,900,1,3": true, "Rest17,900,1,3": true, "余料1,900,1,3": true,
		"R-1,900,2,0": true, "Restaurant,900,1,3": false, "Customer's,6000,2,0": false, "Longer,7000,2,0": false,
		"Customer's,4000,40,0": false, "Free,900,,0": false,
	} {
		in := cutting(t, rails, "", "label,length,count,price\nFull,6000,,52\n"+row, nil).Job
		if got := in.IsOffcut(in.Stocks[1]); got != want || in.IsOffcut(in.Stocks[0]) {
			t.Errorf("%s: got %v", row, got)
		}
	}
}

func TestMetricSettingsGiveInchesThatASawCanBeSetTo(t *testing.T) {
	door := Item{Length: 30 * Whole, Width: 12 * Whole, Demand: 1, Edges: [4]string{"ABS"}}
	in, err := Overrides{EdgeThickness: "1mm", MinOffcut: "600x300mm"}.Apply(Instance{Unit: Inches, Fractions: true, Items: []Item{door}})
	if got := in.Format(in.Items[0].Width) + ", " + in.FormatSize(in.MinOffcut.Length, in.MinOffcut.Width); got != `11.961", 23 39/64" × 11 51/64"` {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestRackInAWorkbook(t *testing.T) {
	both := newBook(t, []any{"Length", "Qty"}, []any{900, 2}).sheet("Stock", []any{"Length", "Count", "Price"}, []any{6000, 9, 1.125}).file()
	checkAll(t, []readCase{
		{name: "as the rack", file: rails, rack: both, stocks: "6000:9@1.125"},
		{name: "as the list", file: both, want: "900 *2", stocks: "6000:9@1.125"},
		{name: "typed stock wins", file: both, options: stock("5000"), want: "900 *2", stocks: "5000"},
	})
}

var ownStockCases = []readCase{
	{name: "below", file: "length,qty\n900,2\nStock\nlength,qty,price\n6000,9,12", want: "900 *2", stocks: "6000:9@12"},
	{name: "above", file: "Stock\nlength,qty\n6000,9\nParts\nlength,qty\n900,2", want: "900 *2", stocks: "6000:9", note: "row 3 (6000): stock"},
	{name: "above, with more columns", file: "[Stock]\nname,length,width,qty,material\nA,2440,1220,9,\n\nqty,length,width\n2,900,400",
		want: "900 × 400 *2", stocks: "A 2440 × 1220:9"},
	{name: "under one header", file: "length,qty\n900,2\nStock\n6000,\nOffcuts\n1200,1", want: "900 *2", stocks: "6000 + 1200:1"},
	{name: "parts under the stock's header", file: "Stock\nlength,qty\n6000,9\nParts\n900,2", want: "900 *2", stocks: "6000:9"},
	{name: "by type", file: "type,length,qty,material\nStock,6000,9,Oak\nBar,900,2,Oak\nStock,5000,,Ash\nBar,800,1,Ash",
		want: "Oak: 900 *2 | Ash: 800 *1", stocks: "6000:9 | 5000"},
	{name: "by the cells of any column", file: "Satzart;Länge;Breite;Anzahl\nPlatte;2800;2070;4\nTeil;900;400;2", want: "900 × 400 *2", stocks: "2800 × 2070:4"},
	{name: "all of one type", file: "type,length,width,qty\nSheet,900,400,2", want: "900 × 400 *2", stocks: "0"},
	{name: "typed stock wins", file: "length,qty\n900,2\nStock\n6000,9", options: stock("5000"), want: "900 *2", stocks: "5000", warning: "row 4 (6000): stock, not parts"},
	{name: "a rack wins", file: "length,qty\n900,2\nStock\n6000,9", rack: "length,count\n5000,1", stocks: "5000:1", warning: "stock, not parts"},
	{name: "wider than the header", file: "length,qty\n900,2\nStock\n6000,9,12", want: "900 *2", stocks: "0", warning: "has 3 cells where the table has 2"},
	{name: "a bad row", file: "length,qty\n900,2\nStock\n6000,many", want: "900 *2", stocks: "0", warning: `not used: row 4: the count "many"`},
	{name: "OR-Datasets", stocks: "100 × 60@7 + 50 × 60:3@2.5", file: `{"Items":[{"Length":45,"Height":20,"Demand":7}],"Objects":[` +
		`{"Length":100,"Height":60,"Stock":null,"Cost":7},{"Length":50,"Height":60,"Stock":3,"Cost":2.5}]}`},
	{name: "OR-Datasets with no costs", stocks: "9 + 8", file: `{"Objects":[{"Length":9,"Cost":0},{"Length":8,"Cost":0}],"Items":[{"Length":4,"Demand":7}]}`},
	{name: "OR-Datasets with one size", stocks: "9", note: "taken as unlimited", file: `{"Objects":[{"Length":9,"Stock":1,"Cost":9}],"Items":[{"Length":4,"Demand":7}]}`},
}

func TestAListsOwnStock(t *testing.T) { checkAll(t, ownStockCases) }
