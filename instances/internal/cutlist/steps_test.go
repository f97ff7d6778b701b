package cutlist

import (
	"fmt"
	"strings"
	"testing"

	"sawfront/instances/internal/grid"
	"sawfront/instances/internal/lexicon"
	"sawfront/instances/internal/measure"
	"sawfront/instances/internal/words"
)

// These tests show each step on its own. Package instances tests whole files.

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func tableOf(text string) grid.Table { return must(grid.Split(text, Rate)) }
func layoutOf(text string) layout    { return findLayout(tableOf(text), tableOf(text).Rows, nil) }
func columnsOf(text string) *columns { return must(assignColumns(layoutOf(text), Options{})) }
func rowsOf(text string) *sorted     { return must(sortRows(columnsOf(text))) }

// checkStep compares what a step makes of each table, in a few words, with what it should.
func checkStep(t *testing.T, step func(text string) any, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		if got := fmt.Sprint(step(text)); got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestSplitSections(t *testing.T) {
	checkStep(t, func(text string) any {
		parts, stock := splitSections(tableOf(text).Rows)
		sizes := []int{len(parts)}
		for _, rows := range stock {
			sizes = append(sizes, len(rows))
		}
		return sizes
	}, map[string]string{
		"length,qty\n900,2\nStock\n6000,9\nOffcuts\n1200,1\n800,1": "[2 2 3]",
		"Stock\nlength,price\n6000,9\nqty,length\n2,900":           "[2 3]",
		"Chapas\nlength,qty\n900,2":                                "[3]",
	})
}

func TestFindLayout(t *testing.T) {
	checkStep(t, func(text string) any {
		l := layoutOf(text)
		return fmt.Sprintf("%d titles, header in row %d, %d rows", len(l.titles), l.header.Number, len(l.body))
	}, map[string]string{
		"length,qty\n900,2":                        "0 titles, header in row 1, 1 rows",
		"Name,Material\nSmith,Oak\n\nL,Qty\n900,2": "2 titles, header in row 4, 1 rows",
		"length,qty\nmm,pcs\n900,2":                "0 titles, header in row 1, 1 rows",
		"Tilaus\npituus,kpl\n900,2":                "1 titles, header in row 2, 1 rows",
		"900,2\n800,1":                             "0 titles, header in row 0, 2 rows",
	})
}

func TestAssignColumns(t *testing.T) {
	checkStep(t, func(text string) any {
		c := columnsOf(text)
		return []int{c.column(Length), c.column(Width), c.column(Thickness), c.column(Quantity)}
	}, map[string]string{
		"qty,width,length\n2,400,900":           "[2 1 -1 0]",
		"length,cut length,qty\n902,900,2":      "[1 -1 -1 2]",
		"height,width,qty\n400,900,2":           "[1 0 -1 2]",
		"height,width,length,qty\n18,400,900,2": "[2 1 0 3]",
		"L;C;E;Qtd\n400;900;18;2":               "[1 0 2 3]",
	})
}

func TestSortRows(t *testing.T) {
	checkStep(t, func(text string) any {
		var kept []int
		for _, rec := range rowsOf("name,length,qty\n" + text).records {
			kept = append(kept, rec.Number)
		}
		return kept
	}, map[string]string{
		"Rail,900,2\nTotal,,2":                    "[2]",
		"Cabinet,,3\nRail,900,2\nOld,800,0":       "[3]",
		"Rail,900,2\nname,length,qty\nPost,700,1": "[2 4]",
	})
}

func TestSettleMaterials(t *testing.T) {
	checkStep(t, func(text string) any {
		m := settleMaterials(rowsOf(text))
		return m.material(m.records[0])
	}, map[string]string{
		"length,qty,material,colour\n9,1,MFC,Oak\n8,1,MFC,Ash": "MFC Oak",
		"length,qty,material,colour\n9,1,MFC,Oak\n8,1,MDF,Ash": "MFC",
		"Material: Oak\nlength,qty\n9,1":                       "Oak",
	})
}

func TestSettleNotation(t *testing.T) {
	checkStep(t, func(text string) any { return settleNotation(rowsOf(text)).mark }, map[string]string{
		"length;qty\n1.587;2\n837,5;1": ",",
		"length,qty\n11.125,2":         ".",
		"length (m);qty\n1,587;2":      ",",
		"length;qty\n1,587;2":          "",
	})
}

func TestReadParts(t *testing.T) {
	checkStep(t, func(text string) any {
		rows := rowsOf("length,width,qty,grain\n" + text)
		p := must(readParts(settleNotation(rows), settleMaterials(rows)))[0]
		return fmt.Sprint(p.Length.Value/measure.One, p.Width.Value/measure.One, p.Quantity, p.Fixed, " ", p.Width.Unit)
	}, map[string]string{
		"90 cm,40,2 pcs,no": "90 40 2 false cm",
		"900,400,2,across":  "400 900 2 true ",
	})
}

func TestAuditColumns(t *testing.T) {
	checkStep(t, func(text string) any {
		rows := rowsOf(text)
		usage := auditColumns(settleNotation(rows), settleMaterials(rows))
		_, unused, _ := strings.Cut(usage.Cause.Error(), "; ")
		return fmt.Sprintf("%s; %d warnings", unused, len(rows.notes.list()))
	}, map[string]string{
		"length,qty,room\n900,2,Hall":         `not used: "room"; 0 warnings`,
		"length,qty,grain matters\n900,2,yes": `not used: "grain matters"; 1 warnings`,
	})
}

// TestNoWordHasTwoMeanings keeps a new language from changing what another's words mean.
func TestNoWordHasTwoMeanings(t *testing.T) {
	headers := []string{string(height), string(depth), string(countOrLabel)}
	for _, role := range roles {
		headers = append(headers, string(role))
	}
	for _, rivals := range [][]string{
		headers,
		{"to saw", "finished"},
		{"panels", "bars", "not sawn", "stock rows"},
		{"blank", "yes", "no", "may turn", "lengthwise", "crosswise", "vertical", "horizontal", "as the material"},
		{"mm", "cm", "m", "ft"},
	} {
		meanings := map[string]string{}
		for _, entry := range rivals {
			for _, spelling := range lexicon.Spellings(entry) {
				key := strings.ReplaceAll(words.Phrase(spelling), " ", "")
				if other, taken := meanings[key]; taken && other != entry {
					t.Errorf("%q is both %s and %s", spelling, other, entry)
				}
				meanings[key] = entry
			}
		}
	}
}
