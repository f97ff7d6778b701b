//go:build unix

package main

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"sawfront/internal/store"
)

// What a terminal sends for these keys.
const (
	ctrlC  = "\x03"
	enter  = "\r"
	escape = "\x1b"
	left   = "\x1b[D"
)

const tooLargeToProve = "generate panels --items 60 -o panels.json"

func TestAPlannerLoadsTunesWatchesPicksViewsAndQuits(t *testing.T) {
	inFolder(t, map[string]string{"stools.csv": "label,length,quantity\nLeg,450,4\nRail,300,3\n"})
	c := start(t, nil, "stools.csv", "--stock", "1000", "--kerf", "3", "-c", "3")
	c.see(`stools.*2 parts, 7 pieces`)
	c.see(`◆ +2 +3 .*proven`)

	c.press("+") // a stack of four makes a plan of one cycle possible
	c.see(`Saw capacity\W+4`)
	c.see(`(?s) 1 +4 .*proven.*◆ +2 +3 .*proven`)

	c.press(left)
	c.see(`◆ +1 +4 `)

	c.press(enter)
	c.see(`4 bars in 1 cycle`)
	c.see(`(?s)Cut +450 +A Leg.*Cut +300 +B Rail`)
	c.see(`Cycle 1 .*4 of 4`)

	c.press(escape)
	c.see(`Bars against saw cycles`)
	c.press("q")
	c.wantExit(exitDone)
}

func TestTheFrontShowsWhileTheSearchGoesOn(t *testing.T) {
	inFolder(t, nil)
	succeed(t, tooLargeToProve)
	c := start(t, nil, "panels.json", "-c", "max", "--time", "1h")
	c.see(`◆ +\d+ +\d+`)
	c.press(ctrlC)
	c.wantExit(exitInterrupted)
}

func TestSolveShowsProgressAndWritesTheFrontOnCtrlC(t *testing.T) {
	inFolder(t, nil)
	succeed(t, tooLargeToProve)
	var stdout bytes.Buffer
	c := start(t, &stdout, "solve", "panels.json", "-c", "max", "--time", "1h", "--format", "json")
	c.see(`\d+ plans?, from \d+ cycles to \d+ panels`)
	c.press(ctrlC)
	c.see("interrupted")
	c.wantExit(exitInterrupted)
	if _, err := (store.Source{Name: "the output", Stream: &stdout}).Results(t.Context()); err != nil {
		t.Error(err)
	}
}

func TestGenerateWritesMoreThanATableMayHold(t *testing.T) {
	const line = "generate panels --items 10000 --count 60 --stock 10000000 --size 1000000-9000000 --demand 10000000"
	if output, err := exec.Command(binary, strings.Fields(line)...).Output(); err != nil || len(output) <= 32<<20 {
		t.Errorf("got %d bytes, %v", len(output), err)
	}
}
