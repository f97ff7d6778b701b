package main

import (
	"strings"
	"testing"
)

// Four oak legs take one new bar and the two old ends. Three ash rails take a bar, and leave 100 of it.
var workshop = map[string]string{
	"parts.csv": "label,length,quantity,material\nLeg,450,4,Oak\nRail,300,3,Ash\n",
	"rack.csv":  "label;length;count;price;material;shelf\nNew;1000;5;10;Oak;A1\nEnd;500;2;0;Oak;A2\nNew;1000;1;8;Ash;B1\nNew;1000;9;7;Elm;C1\n",
}

func TestAnOrderIsCutFromARackAndTheNextFromWhatIsLeft(t *testing.T) {
	inFolder(t, workshop)
	succeed(t, "solve parts.csv --stocks rack.csv --min-offcut 80 -c 4 --effort 2 -o result.json")
	wantWords(t, content(t, "result.json"), `"version":2`)
	wantWords(t, succeed(t, "check result.json"), "2 bars (20.00) in 1 cycle: 2 New", "3 bars (10.00) in 2 cycles: 1 New, 2 offcuts")
	wantWords(t, succeed(t, "restock result.json --stocks rack.csv --cycles 1 --material oak --min-offcut none"), "New;1000;3;10;Oak;A1 End;500;2;", "New;1000;1;8;Ash")

	const restock = "restock result.json --stocks rack.csv -o rack.csv"
	wantWords(t, sawfront(t.Context(), restock).stderr, "--force")
	wantWords(t, sawfront(t.Context(), restock+" --force").stderr, "Oak: the plan of 2 cycles takes 3 bars (1 New, 2 offcuts) and leaves 1 offcut of 100",
		"Ash: the plan of 1 cycle takes 1 bar (New, 1000) and", "wrote rack.csv")
	after := content(t, "rack.csv")
	wantWords(t, after, "New;1000;4;10;Oak;A1 End;500;0;0;Oak;A2 New;1000;0;8;Ash;B1 New;1000;9;7;Elm;C1", ";100;1;0;Oak;", ";100;1;0;Ash;")

	succeed(t, "solve result.json --seed 1 -o result.json --force")
	if again := sawfront(t.Context(), restock+" --force"); again.status != exitFailure || content(t, "rack.csv") != after {
		t.Errorf("the plan was applied twice: %+v", again)
	}
	wantWords(t, sawfront(t.Context(), restock+" --force").stderr, "was applied already, as row 6", "add --again")
	wantWords(t, succeed(t, "restock result.json --stocks rack.csv --material oak --cycles 1 --again"), "New;1000;2;10;Oak;A1")

	short := sawfront(t.Context(), "solve result.json --stock 400:1@1 --stocks rack.csv -o second.json")
	if wantWords(t, short.stderr, "Ash: not enough stock: it is short by at least 1 bar"); short.status != exitFailure {
		t.Errorf("status %d", short.status)
	}
	wantWords(t, succeed(t, "check second.json"), "Oak at capacity 4: 1 plan verified 2 bars (20.00)", "no plan yet: Ash at capacity 4")
	wantWords(t, sawfront(t.Context(), "restock second.json --stocks rack.csv").stderr, `no plan for "Ash"`)
}

func TestAMaterialThatTheRackLacksDoesNotStopTheOthers(t *testing.T) {
	for rows, want := range map[string]string{"": "(Ash): no stock size", "200,Ash,\n": "Rail (300) does not fit"} {
		inFolder(t, map[string]string{"parts.csv": workshop["parts.csv"], "rack.csv": "length,material,count\n1000,Oak,\n" + rows})
		o := sawfront(t.Context(), "solve parts.csv --stocks rack.csv -c 4 --effort 1")
		wantWords(t, o.stdout, "Oak", "2 of 1000")
		if wantWords(t, o.stderr, want); o.status != exitFailure {
			t.Errorf("status %d", o.status)
		}
	}
}

func TestARackIsStartedOnlyInItsOwnPlace(t *testing.T) {
	inFolder(t, workshop)
	succeed(t, "solve parts.csv --stock 1000 -c 4 --effort 1 -o result.json")
	for line, want := range map[string]string{
		"restock result.json": "--stocks FILE",
		"restock result.json --stocks rak.csv -o rack.csv --force": "to start a rack, give -o the same name",
		"restock result.json --stocks rack.csv -o after.xlsx":      "must end in .csv",
		"restock result.json --stocks result.json":                 "not a rack",
		"restock result.json --stocks rack.csv --min-offcut big":   "--min-offcut",
		"solve - --stocks -":                     "both be standard input",
		"study --example shop-counters -o study": "counts objects of one size",
	} {
		if o := sawfront(t.Context(), line); o.status == exitDone || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: got %+v, want %q", line, o, want)
		}
	}
	succeed(t, "restock result.json --min-offcut 100 --stocks new.csv -o new.csv")
	wantWords(t, content(t, "new.csv"), ",100,,,2,,Oak", ",100,,,1,,Ash")
}

func TestARepeatedStockKeepsTheLastAndWarns(t *testing.T) {
	o := sawfront(t.Context(), "solve - --stock 900 --stock 2000 --effort 1")
	wantWords(t, o.stdout, "7 pieces · 2000 ·")
	wantWords(t, o.stderr, "--stock 900+2000")
}
