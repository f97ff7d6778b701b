package measure

import (
	"errors"
	"slices"
	"testing"
)

var sizes = map[string]Measure{
	"720":        {720 * One, "", false},
	"396,5 mm":   {396*One + One/2, "mm", false},
	"1.234,5":    {1234*One + One/2, "", false},
	"1,234.5":    {1234*One + One/2, "", false},
	"1\u00a0234": {1234 * One, "", false},
	"1'234":      {1234 * One, "", false},
	"0,125":      {One / 8, "", false},
	".5m":        {One / 2, "m", false},
	"7.2E+2":     {720 * One, "", false},
	"７２０":        {720 * One, "", false},
	"~ 18 MM":    {18 * One, "mm", false},
	"-3":         {-3 * One, "", false},
	`11 1/4"`:    {11*One + One/4, "in", true},
	"11-1/4 in.": {11*One + One/4, "in", true},
	"11¼″":       {11*One + One/4, "in", true},
	"5/4":        {One + One/4, "", true},
	`2' 6 1/2"`:  {30*One + One/2, "in", true},
	"8 ft":       {96 * One, "in", false},
}

var faults = map[string]error{
	"": ErrSyntax, "12o0": ErrSyntax, "NaN": ErrSyntax, "720 kg": ErrSyntax, "72 56": ErrSyntax,
	"1,2,3": ErrSyntax, "111/4": ErrSyntax, "600/400": ErrSyntax, "1/0": ErrSyntax, "700-720": ErrSyntax, "3.4.2024": ErrSyntax,
	"1,587": ErrAmbiguous, "1.587 mm": ErrAmbiguous, "1e99": ErrRange, "12345678901": ErrRange,
}

func TestParse(t *testing.T) {
	for text, want := range sizes {
		if got, err := Parse(text, Unknown, ""); got != want || err != nil {
			t.Errorf("%q gave %+v, %v; want %+v", text, got, err, want)
		}
	}
	for text, want := range faults {
		if got, err := Parse(text, Unknown, ""); !errors.Is(err, want) {
			t.Errorf("%q gave %+v, %v; want %v", text, got, err, want)
		}
	}
}

func TestSides(t *testing.T) {
	for text, want := range map[string][]string{
		"720":            {"720"},
		"96 X 48in":      {"96in", "48in"},
		"2m×800mm":       {"2m", "800mm"},
		"96 * 48 * 18mm": {"96", "48", "18mm"},
	} {
		if got := Sides(text); !slices.Equal(got, want) {
			t.Errorf("%q gave %q; want %q", text, got, want)
		}
	}
}

// FuzzParse checks that the decimal mark matters only to a number that is refused without it.
func FuzzParse(f *testing.F) {
	for text := range sizes {
		f.Add(text)
	}
	for text := range faults {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		sure, err := Parse(text, Unknown, "")
		if err != nil {
			return
		}
		for _, mark := range []Mark{Point, Comma} {
			if got, err := Parse(text, mark, ""); got != sure || err != nil {
				t.Errorf("%q is %+v, but %+v, %v with the mark %q", text, sure, got, err, mark)
			}
		}
	})
}
