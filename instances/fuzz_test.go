package instances

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	encodings "golang.org/x/text/encoding/unicode"
)

// checkAnyInput holds for all bytes: either one printable message, or jobs that survive saving.
func checkAnyInput(t *testing.T, data []byte, options ReadOptions) {
	order, err := Read("order", bytes.NewReader(data), options)
	if err != nil {
		checkPrintable(t, err.Error())
		return
	}
	for _, note := range order.Notes {
		checkPrintable(t, note.Text)
	}
	for _, in := range order.Jobs {
		if err := in.Validate(); err != nil {
			checkPrintable(t, err.Error())
		}
	}
	checkPrintable(t, summary(order.Jobs))
	var saved bytes.Buffer
	if err := Write(&saved, order.Jobs...); err != nil {
		t.Fatal(err)
	}
	if again, err := Read("", &saved, ReadOptions{}); err != nil || summary(again.Jobs) != summary(order.Jobs) {
		t.Fatalf("%q was saved, and read back as %q, %v", summary(order.Jobs), summary(again.Jobs), err)
	}
}

func checkPrintable(t *testing.T, text string) {
	if text == "" || !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
		t.Fatalf("%q is not one printable line", text)
	}
}

// FuzzTable also finds the research formats, which are text too.
func FuzzTable(f *testing.F) {
	for _, c := range slices.Concat(separatorCases, headerCases, initialCases, mappingCases, rowCases, notationCases, rotationCases,
		materialCases, doubtCases, sectionCases, groupCases, wordingCases, otherRowCases, languageCases, edgeCases, ownStockCases) {
		f.Add([]byte(c.file), c.options.Map, c.options.Stock, c.options.SawHeight)
	}
	for _, c := range rackCases {
		f.Add([]byte(c.rack), "", "", "")
	}
	for _, c := range researchFiles {
		f.Add([]byte(c.file), "", "", "")
	}
	f.Fuzz(func(t *testing.T, data []byte, mapping, stock, size string) {
		checkAnyInput(t, data, ReadOptions{Map: mapping, Overrides: Overrides{Stock: stock, SawHeight: size, EdgeThickness: size}})
		checkAnyRack(t, data)
	})
}

// checkAnyRack holds for all bytes: either a printable message, or a rack that takes a plan's offcut just once.
func checkAnyRack(t *testing.T, data []byte) {
	rack, err := ReadRack("rack", bytes.NewReader(data), ReadOptions{})
	if err != nil {
		checkPrintable(t, err.Error())
		return
	}
	job, _ := Overrides{Rack: rack}.Apply(Instance{Unit: Millimetres, Material: "Oak", Items: []Item{{Length: Whole, Demand: 1}}})
	cut := Cutting{Job: job, Taken: make([]int, len(job.Supply())), Offcuts: map[Size]int{{Length: 900 * Whole}: 1}}
	cut.Taken[0] = 1
	after, _, err := rack.Restock(cut)
	if err != nil {
		checkPrintable(t, err.Error())
	} else if _, _, err := mustReadRack(t, string(after)).Restock(cut); err == nil {
		t.Fatalf("%q took the plan a second time", after)
	}
}

func FuzzJSON(f *testing.F) {
	for _, c := range slices.Concat(jsonCases, ownStockCases) {
		if startOfJSON.MatchString(c.file) {
			f.Add([]byte(c.file))
		}
	}
	for _, example := range Examples() {
		example.Instance.Items = example.Instance.Items[:1]
		data, _ := json.Marshal(example.Instance)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if !startOfJSON.Match(data) {
			t.Skip()
		}
		checkAnyInput(t, data, ReadOptions{})
	})
}

// FuzzSize checks that a typed size, once it is read, is written so that it reads the same.
func FuzzSize(f *testing.F) {
	for _, text := range []string{"396,5", "1.234,5 mm", "1'234.5", `2' 6 1/2"`, "11¼", "7,2e2", "~１２ см", "96+1/2x48:3@52,5+2m*1m:1@0"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, in := range []Instance{{}, {Unit: Metres}, {Unit: Inches, Fractions: true}} {
			if _, err := (Overrides{Stock: text, Kerf: text, MinOffcut: text}).Apply(in); err != nil {
				checkPrintable(t, err.Error())
			}
			size, err := in.ParseLength(text)
			if err != nil {
				checkPrintable(t, err.Error())
			} else if again, err := in.ParseLength(in.Format(size)); size < 0 || size <= MaxLength && again != size {
				t.Fatalf("%q was read as %v, and that as %v, %v", text, size, again, err)
			}
		}
	})
}

// FuzzWorkbook changes the parts inside the archives, since a change to their bytes only fails the checksum.
func FuzzWorkbook(f *testing.F) {
	f.Add(sheetMarkup, textsMarkup, "# ?/?")
	f.Add(prefixed(sheetMarkup), prefixed(textsMarkup), "0.0 &quot;cm&quot;;[Red]d-mmm")
	f.Add(odsTable, "", "")
	f.Fuzz(func(t *testing.T, sheet, texts, format string) {
		data := []byte(openDocument(t, sheet))
		if !strings.HasPrefix(sheet, "<table") {
			data = []byte(handWrittenBook(t, sheet, texts, format))
		}
		checkAnyInput(t, data, ReadOptions{})
		checkAnyRack(t, data)
	})
}

// TestAnyLayoutGivesTheSameOrder writes random orders in random mixtures of the forms that exports take.
func TestAnyLayoutGivesTheSameOrder(t *testing.T) {
	headers := [][]string{
		{"Name", "Length", "Width", "Qty", "Edge Length 1"},
		{"Descrição", "COMPRIMENTO", "Largura", "Qtd.", "Fita largura"},
		{"pieza", "largo", "ancho", "cantidad", "canto largo"},
		{"Bezeichnung", "Länge", "Breite", "Anzahl", "Kantenlänge"},
		{"Désignation", "Longueur", "Largeur", "Quantité", "Longueur chant"},
	}
	labels := []string{"Side", "Tür, links", `12" shelf`, "a;b", "Length", "7", "=A1", "Côté | haut"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		separator, mark := pick(random, ",", ";", "\t"), pick(random, ".", ",")
		rows, want := [][]string{pick(random, headers...)}, Instance{}
		for range 1 + random.IntN(5) {
			item := Item{Label: pick(random, labels...), Demand: 1 + random.IntN(2000)}
			item.Length, item.Width = Length(2000+random.IntN(250_000))*Whole/100, Length(200+random.IntN(9000))*Whole/10
			length, width := strings.Replace(item.Length.String(), ".", mark, 1), strings.Replace(item.Width.String(), ".", mark, 1)
			rows, want.Items = append(rows, []string{item.Label, length, width, fmt.Sprint(item.Demand), "0"}), append(want.Items, item)
		}
		columns, quoteAll, lineEnd := random.Perm(5), pick(random, true, false), pick(random, "\n", "\r\n", "\r", "\n\n")
		file := pick(random, "", "Order 12, May"+lineEnd, "sep="+separator+lineEnd)
		for _, row := range rows {
			var cells []string
			for _, c := range columns {
				cell := row[c]
				if quoteAll || strings.Contains(cell, separator) {
					cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
				}
				cells = append(cells, cell)
			}
			file += strings.Join(cells, separator) + lineEnd
		}
		encoding := pick(random, encodings.UTF8, encodings.UTF8BOM, encodings.UTF16(encodings.BigEndian, encodings.UseBOM), encodings.UTF16(encodings.LittleEndian, encodings.IgnoreBOM))
		encoded, _ := encoding.NewEncoder().String(file)
		order, err := Read("", strings.NewReader(encoded), ReadOptions{})
		if got := summary(order.Jobs); err != nil || got != summary([]Instance{want}) {
			t.Fatalf("%q in %v gave %s, %v", file, encoding, got, err)
		}
	}
}

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }
