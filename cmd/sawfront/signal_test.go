//go:build unix

package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// searching matches the line of progress once there is a plan.
const searching = `\d+ plans?, from \d+ cycles to \d+ panels`

// kept returns the one recovery file that a test must have left. See inFolder.
func kept(t *testing.T) string {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(os.Getenv("XDG_STATE_HOME"), "sawfront", "recovery", "*"))
	if err != nil || len(files) != 1 {
		t.Fatalf("the recovery files are %v, %v", files, err)
	}
	return files[0]
}

func (c *console) signal(signal syscall.Signal) {
	if err := c.program.Process.Signal(signal); err != nil {
		c.t.Fatal(err)
	}
}

func TestAnInterruptKeepsTheMaterialsThatWereNotReached(t *testing.T) {
	for _, flags := range [][]string{nil, {"--kerf", "9"}} { // the second leaves them with no plan
		inFolder(t, nil)
		succeed(t, tooLargeToProve+" --count 3")
		installed(t, "solve panels.json -c max --effort 1 -o result.json")
		c := start(t, nil, append([]string{"solve", "result.json", "--time", "1h", "-o", "result.json", "--force"}, flags...)...)
		c.see(searching)
		c.press(ctrlC)
		c.see(`not solved: "panels-1-2", "panels-1-3"`)
		c.wantExit(exitInterrupted)
		wantWords(t, succeed(t, "check result.json"), "ok: panels-1-1", "ok: panels-1-2", "ok: panels-1-3")
		if strings.Contains(content(t, "result.json"), `"front":[]`) {
			t.Errorf("with %v a material has no plan", flags)
		}
	}
}

func TestSolveKeepsItsFrontWhenTheTerminalIsClosed(t *testing.T) {
	inFolder(t, nil)
	succeed(t, tooLargeToProve)
	for _, output := range []string{"result.json", "-"} {
		c := start(t, nil, "solve", "panels.json", "-c", "max", "--time", "1h", "-o", output)
		c.see(searching)
		c.signal(syscall.SIGHUP)
		c.wantExit(exitInterrupted)
	}
	succeed(t, "check result.json")
	succeed(t, "check "+kept(t))
	start(t, nil, "solve", "--example", "windows", "--effort", "1", "-o", "windows.json").see("unsaved work on panels.json")
}

func TestTheExplorerOffersWhatASignalCutShort(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGHUP, syscall.SIGTERM} {
		inFolder(t, map[string]string{"stools.json": stools})
		c := start(t, nil, "stools.json", "-c", "1")
		c.see("front proven")
		c.press("x ")
		c.see("Cycle 2 of 3")
		if c.restored() {
			t.Fatal("the explorer's modes cannot be seen")
		}
		c.signal(signal)
		c.see("the unsaved work is kept in")
		if c.wantExit(exitInterrupted); !c.restored() {
			t.Errorf("%v left the terminal with the explorer's modes", signal)
		}

		c = start(t, nil)
		c.see("The work on stools.json")
		c.press(enter)
		c.see(`(?s)stools.json\*.*Cycle 2 of 3`)
	}
}

func TestASignalEndsTheWaitForAFile(t *testing.T) {
	inFolder(t, nil)
	if err := syscall.Mkfifo("slow.csv", 0o600); err != nil {
		t.Fatal(err)
	}
	for _, args := range [][]string{{"slow.csv"}, {"solve", "slow.csv"}} {
		c := start(t, nil, args...)
		silent, err := os.OpenFile("slow.csv", os.O_WRONLY, 0) // which returns once the program is reading
		if err != nil {
			t.Fatal(err)
		}
		c.signal(syscall.SIGTERM)
		c.wantExit(exitInterrupted)
		silent.Close()
	}
}

func TestOutputFollowsADanglingLink(t *testing.T) {
	inFolder(t, nil)
	if err := errors.Join(os.Symlink("target.json", "link.json"), os.Symlink("missing/target.json", "lost.json")); err != nil {
		t.Fatal(err)
	}
	succeed(t, "solve - --effort 1 -o link.json --force")
	succeed(t, "check target.json")
	o := sawfront(t.Context(), "solve - --effort 1 -o lost.json --force")
	if wantWords(t, o.stderr, "the folder missing does not exist"); o.stdout != "" {
		t.Error("that was found out only after the search")
	}
}

func TestOutputToADescriptorAddsToItsFile(t *testing.T) {
	inFolder(t, map[string]string{"stools.json": stools})
	const script = `echo first > log; solve() { "$0" solve stools.json --effort 1 --force -o "$1"; }
		solve /dev/stdout >> log; solve /dev/fd/3 3>> log; { solve /dev/stdout; echo last; } > whole`
	if output, err := exec.Command("sh", "-ec", script, binary).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	table := strings.TrimSuffix(content(t, "whole"), "last\n")
	if log := content(t, "log"); !strings.HasPrefix(table, "stools") || log != "first\n"+table+table {
		t.Errorf("the log holds:\n%s\nand the other file:\n%s", log, content(t, "whole"))
	}
}

func TestASignalEndsTheWaitForAReader(t *testing.T) {
	inFolder(t, nil)
	if err := syscall.Mkfifo("unread.json", 0o600); err != nil {
		t.Fatal(err)
	}
	succeed(t, tooLargeToProve)
	var stdout bytes.Buffer
	c := start(t, &stdout, "solve", "panels.json", "-c", "max", "--time", "1h", "-o", "unread.json")
	c.see(searching)
	c.signal(syscall.SIGTERM)
	c.see("nothing is reading it")
	c.wantExit(exitInterrupted)
	if o := piped(t.Context(), &stdout, "check -"); o.status != exitDone {
		t.Errorf("the front is lost: %+v", o)
	}
}
