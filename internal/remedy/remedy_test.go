package remedy

import (
	"errors"
	"io/fs"
	"slices"
	"testing"
)

type fields struct{}

func (fields) Name(s Setting) string    { return "the " + string(s) }
func (f fields) Advise(r Remedy) string { return string(r.Way) + " " + f.Name(r.Setting) }

func TestEachFaceWordsTheRemedyAndLeavesUsersTextAlone(t *testing.T) {
	inner := Errorf("%q does not fit: %w; %v", "--trim", fs.ErrInvalid, Lower("trim"))
	err := Errorf("row %d: %w, or see %v", 7, inner, Setting("stock"))
	if got, want := err.Error(), `row 7: "--trim" does not fit: invalid argument; lower --trim, or see --stock`; got != want {
		t.Errorf("as flags: %s", got)
	}
	if got, want := Word(err, fields{}), `row 7: "--trim" does not fit: invalid argument; lower the trim, or see the stock`; got != want {
		t.Errorf("as fields: %s", got)
	}
	if !errors.Is(err, fs.ErrInvalid) {
		t.Error("the cause is lost")
	}
}

func TestSettingsAreFoundThroughWrapping(t *testing.T) {
	err := Errorf("row 2: %w", Errorf("%v, or use %v", Lower("trim"), Setting("stock")))
	if got := Settings(err); !slices.Equal(got, []Setting{"trim", "stock"}) || Settings(nil) != nil {
		t.Errorf("got %v", got)
	}
}
