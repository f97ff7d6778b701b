package instances

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
)

func mustReadRack(t *testing.T, file string) *Rack {
	t.Helper()
	rack, err := ReadRack("rack.csv", strings.NewReader(file), ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return rack
}

// cutting plans a list's first job with a rack, and keeps one offcut of each size that is typed.
func cutting(t *testing.T, list, typed, rack string, taken []int, offcuts ...string) Cutting {
	t.Helper()
	order, err := Read("", strings.NewReader(list), ReadOptions{Overrides: Overrides{Stock: typed, Rack: mustReadRack(t, rack)}})
	if err != nil {
		t.Fatal(err)
	}
	c := Cutting{Job: order.Jobs[0], Taken: taken, Offcuts: map[Size]int{}}
	for _, text := range offcuts {
		size, _ := parseSize(text, "")
		c.Offcuts[size.in("")]++
	}
	return c
}

func utf16(text string) string {
	encoded, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	return encoded
}

func TestRestockKeepsTheRestOfTheFile(t *testing.T) {
	const oak = "length (mm),width (mm),thickness,qty,material\n900,400,18,2,Chêne"
	for _, c := range []struct {
		name, list, typed, rack string
		taken                   []int
		offcuts                 []string
		want                    string // with MARK for an offcut's label, and NONE for that of an empty row
		encode                  func(string) string
	}{
		{name: "counts and offcuts", rack: "label,length,count,price,bay\nFull,6000,,52,1\nShort, 4800 ,10,40,\"2, top\"\nOld,2300,2,0,3\n",
			taken: []int{5, 3, 2}, offcuts: []string{"800", "1200.5", "800"},
			want: "label,length,count,price,bay\nFull,6000,,52,1\nShort, 4800 ,7,40,\"2, top\"\nOld,2300,0,0,3\nMARK,1200.5,1,0,\nMARK,800,2,0,\n"},
		{name: "a German export", list: oak, taken: []int{2}, offcuts: []string{"1200.5x800"},
			rack: "Lager\r\nName;L\xe4nge;Breite;Dicke;Anzahl;Material\r\n\"Gro\xdf\r\n\";2800;2070;18;9;CH\xcaNE\r\nB;2800;2070;18;4;Ulme\r\nSumme;;;;13;",
			want: "Lager\r\nName;L\xe4nge;Breite;Dicke;Anzahl;Material\r\n\"Gro\xdf\r\n\";2800;2070;18;7;CH\xcaNE\r\nB;2800;2070;18;4;Ulme\r\n" +
				"MARK;1200,5;800;18;1;CH\xcaNE\r\nSumme;;;;13;"},
		{name: "UTF-16", encode: utf16, rack: "name\tlength\tcount\rÄ\t6000\t3", taken: []int{1}, offcuts: []string{"900"},
			want: "name\tlength\tcount\rÄ\t6000\t2\rMARK\t900\t1"},
		{name: "columns that are needed", list: oak, rack: "\ufeffsep=,\nlength,width\n2800,2070\n", taken: []int{2}, offcuts: []string{"900x800"},
			want: "\ufeffsep=,\nlength,width,count,material,thickness,label\n2800,2070\n900,800,1,Chêne,18,MARK\n"},
		{name: "the rack's unit", list: "length (mm),qty\n900,2", rack: "id;length (m);count\nA;6,5;3\n", taken: []int{1}, offcuts: []string{"1587"},
			want: "id;length (m);count\nA;6,5;2\nMARK;1,5870;1\n"},
		{name: "units in cells", list: tops, rack: "id,size,count\nA,96in x 48in,3\n", taken: []int{1}, offcuts: []string{"1000x254"},
			want: "id,size,count\nA,96in x 48in,2\nMARK,39.37 in x 10 in,1\n"},
		{name: "typed stock of a row's size", typed: "6000:9", rack: "length,count\n6000,3\n", taken: []int{4, 1}, want: "length,count,label\n6000,2\n6000,0,NONE\n"},
		{name: "rows alike", rack: "length,count\n900,1\n900,1\n900,1\n", taken: []int{0, 1, 1}, want: "length,count,label\n900,0\n900,0\n900,1\n900,0,NONE\n"},
		{name: "millimetres for inches", list: "length,width,thickness,qty\n30 1/2,12,3/4,2", taken: []int{1}, offcuts: []string{"96.0625x13.40625"},
			rack: "id,length (mm),width (mm),thickness (mm),count\nA,2440,1220,19,3\n",
			want: "id,length (mm),width (mm),thickness (mm),count\nA,2440,1220,19,2\nMARK,2439.9,340.5,19,1\n"},
		{name: "a new rack", list: "length (mm),qty,material\n900,2,\"=Oak, 2\"\" thick\"", typed: "6000@52", taken: []int{1}, offcuts: []string{"900"},
			want: "label,length (mm),width (mm),thickness (mm),count,price,material\nMARK,900,,,1,0,\"'=Oak, 2\"\" thick\"\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if c.encode == nil {
				c.encode = strings.Clone
			}
			cut := cutting(t, cmp.Or(c.list, rails), c.typed, c.encode(c.rack), c.taken, c.offcuts...)
			got, _, err := mustReadRack(t, c.encode(c.rack)).Restock(cut)
			if want := c.encode(strings.NewReplacer("MARK", "Offcut "+cut.mark(), "NONE", "Applied "+cut.mark()).Replace(c.want)); string(got) != want {
				t.Fatalf("got  %q, %v\nwant %q", got, err, want)
			}
			if _, _, err := mustReadRack(t, string(got)).Restock(cut); !errors.Is(err, ErrApplied) {
				t.Errorf("a second time gave %v", err)
			}
		})
	}
}

// restockWords returns the error of restocking, or else its warnings.
func restockWords(t *testing.T, rack string, cut Cutting) (text string) {
	t.Helper()
	_, notes, err := mustReadRack(t, rack).Restock(cut)
	if err != nil {
		return "error: " + err.Error()
	}
	for _, note := range notes {
		if note.Warning {
			text += note.Text + "\n"
		}
	}
	return text
}

func TestRestockOfARackThatHasChanged(t *testing.T) {
	const header, oak = "name,length,count,price,material\n", "length,qty,material\n900,2,Oak"
	racked := cutting(t, oak, "", header+"Full,6000,10,52,Oak", []int{4})
	typed := cutting(t, oak, "6000", "", []int{4})
	for _, c := range []struct {
		cut       Cutting
		row, want string
	}{
		{racked, "Full,6000,10,55,Oak", ""},
		{racked, "Full,6000,30,52,Oak", ""},
		{racked, "Full,6000,6,52,Oak", "rack.csv: row 2 (Full, 6000) had 10 when the plan was made, and has 6 before this one"},
		{racked, "Full,6000,3,52,Oak", "error: rack.csv: row 2 (Full, 6000) has 3 left, and the plan takes 4"},
		{racked, "Half,3000,8,52,Oak", `rack.csv: no count is lowered for 4 of Full, 6000 in "Oak", which is not from this rack`},
		{racked, "Long,6000,8,52,Oak", "row 2 has that size, but the plan was not made with it"},
		{racked, "Full,6000,,52,Oak", "nothing changes"},
		{typed, "Full,6000,8,52,Oak", "row 2 has that size, but the plan was not made with it"},
		{typed, "Full,6000,8,52,Ash", `no row suits the material; it has bars of "Ash"`},
	} {
		if got := restockWords(t, header+c.row, c.cut); !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.row, got, c.want)
		}
	}
}

func TestAJobThatLeavesNoOffcutIsKnownAfterADelivery(t *testing.T) {
	const rack = "name,length,count\nFull,6000,10\n"
	cut := cutting(t, rails, "", rack, []int{4})
	once, _, _ := mustReadRack(t, rack).Restock(cut)
	refilled := mustReadRack(t, strings.Replace(string(once), "Full,6000,6", "Full,6000,10", 1))
	cut.Taken[0] = 3 // another plan of its front
	if _, _, err := refilled.Restock(cut); !errors.Is(err, ErrApplied) {
		t.Errorf("got %v", err)
	}
	cut.Again = true
	if got, _, err := refilled.Restock(cut); string(got) != strings.Replace(string(once), "Full,6000,6", "Full,6000,7", 1) {
		t.Errorf("cut once more, the rack is %q, %v", got, err)
	}
}

func TestEmptyRowsNeverFillUpARack(t *testing.T) {
	for label, want := range map[string]string{"Offcut 1": "Full 6000 + Short 4000:0", "Applied 1": "Full 6000 + Short 4000:0", "R-1": "Full 6000"} {
		rack := "label,length,count\nFull,6000,\nShort,4000,0\n"
		for n := range MaxStocks {
			rack += fmt.Sprintf("%s,%d,0\n", label, 1000+n)
		}
		if got := stockSummary([]Instance{cutting(t, rails, "", rack, nil).Job}); got != want {
			t.Errorf("%s: the job has %.80s", label, got)
		}
	}
}

func TestJobsThatShareARowShareItsCount(t *testing.T) {
	const rack = "length,count\n6000,5"
	oak := cutting(t, "length,qty,material\n900,2,Oak", "", rack, []int{3})
	ash := cutting(t, "length,qty,material\n900,2,Ash", "", rack, []int{2})
	if got, _, err := mustReadRack(t, rack).Restock(oak, ash); !strings.Contains(string(got), "\n6000,0\n") {
		t.Errorf("got %q, %v", got, err)
	}
	ash.Taken[0]++
	if _, _, err := mustReadRack(t, rack).Restock(oak, ash); err == nil || !strings.Contains(err.Error(), "has 2 left, and the plan takes 3") {
		t.Errorf("got %v", err)
	}
}

func TestRestockAWorkbook(t *testing.T) {
	const list = "length,qty,material\n900,2,=1+1"
	b := newBook(t, []any{"Read me"}).sheet("Rack", []any{"Name", "Length", "Count", "Bay"}, []any{"Full", 6000, 9, "007"}, []any{"Total"})
	b.must(b.SetCellFormula("Rack", "C3", "SUM(C2:C2)"))
	cut := cutting(t, list, "", b.file(), []int{2}, "1200.125")
	data, _, err := mustReadRack(t, b.file()).Restock(cut)
	if err != nil {
		t.Fatal(err)
	}
	if got := stockSummary([]Instance{cutting(t, list, "", string(data), nil).Job}); got != "Full 6000:7 + Offcut "+cut.mark()+" 1200.125:1" {
		t.Errorf("the next order has %s", got)
	}
	after, err := excelize.OpenReader(strings.NewReader(string(data)))
	b.must(err)
	for cell, want := range map[string]string{"D2": "007", "E3": "=1+1", "A4": "Total"} {
		value, _ := after.GetCellValue("Rack", cell)
		if formula, _ := after.GetCellFormula("Rack", cell); value != want || formula != "" {
			t.Errorf("%s holds %q and the formula %q", cell, value, formula)
		}
	}
	if _, _, err := mustReadRack(t, string(data)).Restock(cut); err == nil {
		t.Error("a second time passed")
	}
}
