package lexicon

import (
	"slices"
	"testing"
)

func TestEnglishExplainsEveryEntry(t *testing.T) {
	for _, language := range Languages {
		for entry := range language {
			if _, explained := Languages[0][entry]; !explained {
				t.Errorf("the table with the length %q has the unknown entry %q", language["length"], entry)
			}
		}
	}
}

func TestAGroupComesBeforeTheNextInAnyLanguage(t *testing.T) {
	labels := Spellings("label")
	if name, part := slices.Index(labels, "Bezeichnung"), slices.Index(labels, "part"); name < 0 || name > part {
		t.Errorf("Bezeichnung is at %d, and part at %d", name, part)
	}
}

func TestStems(t *testing.T) {
	for text, want := range map[string]bool{"Sens du fil": true, "Sensor": false, "Le sens": false, "FASER-Richtung": true} {
		if got := StemsOf("like grain").In(text); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}
