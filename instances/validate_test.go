package instances

import (
	"errors"
	"strings"
	"testing"
)

func mustRead(t *testing.T, file string, overrides Overrides) Instance {
	t.Helper()
	order, err := Read("parts.csv", strings.NewReader(file), ReadOptions{Overrides: overrides})
	if err != nil {
		t.Fatal(err)
	}
	return order.Jobs[0]
}

func TestValidateNamesTheFaultAndTheWayOut(t *testing.T) {
	const side, rail = "name,length,width,qty\nSide,2440,600,2", "name,length,qty\nRail,0.3,20000"
	for _, c := range []struct {
		file string
		with Overrides
		want string
	}{
		{side, Overrides{Stock: "2440x1220", Capacity: "4"}, ""},
		{side, Overrides{Stock: "1220x2440", Capacity: "4", Kerf: "5"}, ""},
		{side, Overrides{Stock: "2440x1220", Trim: "10mm"}, "parts.csv row 2: Side (2440 × 600) does not fit the 2440 × 1220 panel " +
			"after 10 mm of trim at each edge; lower --trim or use larger stock"},
		{side, Overrides{Stock: "1220x2440", NoRotate: true}, "unless it turns"},
		{side, Overrides{Stock: "2000x2000"}, "check its size and unit"},
		{side, Overrides{Stock: "2440x1220", Trim: "610"}, "leaves nothing"},
		{side, Overrides{Stock: "6000"}, "has a width, but the stock is a 6000 bar"},
		{side, Overrides{Stock: "2440x1220", SawHeight: "15", Thickness: "18"}, "less than the thickness"},
		{rail, Overrides{Stock: "3000", Capacity: "1"}, ""},
		{rail, Overrides{Stock: "3000.3", Capacity: "1"}, "more than the limit of 10000 pieces"},
	} {
		err := mustRead(t, c.file, c.with).Validate()
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v gave %v; want %q", c.with, err, c.want)
		}
	}
}

func TestValidateSaysWhatIsStillToBeAskedFor(t *testing.T) {
	for with, want := range map[Overrides]error{
		{}:                               ErrNoStock,
		{Stock: "6000"}:                  ErrNoCapacity,
		{Stock: "6000", SawHeight: "80"}: ErrNoCapacity,
	} {
		if err := mustRead(t, "length,qty\n900,2", with).Validate(); !errors.Is(err, want) {
			t.Errorf("%+v gave %v; want %v", with, err, want)
		}
	}
}

func TestOverridesTakeTheListsUnit(t *testing.T) {
	in := mustRead(t, "length (mm),width (mm),qty\n900,400,7", Overrides{Stock: "8x4ft", Kerf: "1/8in", Trim: "1", Unit: "cm", Capacity: "max"})
	got := strings.Join([]string{in.FormatSize(in.Stock.Length, in.Stock.Width), in.Format(in.Kerf), in.Format(in.Trim)}, ", ")
	if want := "2438.4 × 1219.2, 3.175, 10"; got != want || in.StackLimit() != 7 {
		t.Errorf("got %s at capacity %d; want %s at 7", got, in.StackLimit(), want)
	}
}

func TestInexactConversionsErrOnTheSafeSide(t *testing.T) {
	in := mustRead(t, "length (in),qty\n30,1", Overrides{Stock: "1000mm", Kerf: "1mm", SawHeight: "90mm", Thickness: "18mm"})
	if got := in.Stock.Length.String() + " " + in.Kerf.String(); got != "39.37007874 0.039370079" || in.StackLimit() != 5 {
		t.Errorf("got %s at capacity %d", got, in.StackLimit())
	}
}

func TestParseLengthUndoesFormat(t *testing.T) {
	for _, in := range []Instance{{}, {Unit: Millimetres}, {Unit: Inches, Fractions: true}} {
		for l := Whole / 256; l < 1500*Whole; l += 97 * Whole / 256 {
			if back, err := in.ParseLength(in.Format(l)); back != l || err != nil {
				t.Fatalf("%v is shown as %s and read as %v, %v", l, in.Format(l), back, err)
			}
		}
	}
}
