//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestTheManualsWalkRunsAsItStands(t *testing.T) {
	walk := regexp.MustCompile("(?s)## From an order to the saw.*?```sh\n(.*?)```").FindStringSubmatch(content(t, "../../docs/commands.md"))
	if walk == nil {
		t.Fatal("the manual has no walk")
	}
	inFolder(t, nil)
	shell := exec.CommandContext(t.Context(), "sh", "-e", "-c", walk[1])
	shell.Env = append(os.Environ(), "PATH="+filepath.Dir(binary)+string(os.PathListSeparator)+os.Getenv("PATH"))
	if output, err := shell.CombinedOutput(); err != nil || strings.Contains(string(output), "warning") {
		t.Fatalf("%v:\n%s", err, output)
	}
	for name, want := range map[string]string{
		"plan.pdf": "%PDF", "labels.pdf": "%PDF", "plan.ptx": "MATERIALS,1,2,HDF", "plan.dxf": "POLYLINE", "rack.csv": "\nOffcut ",
	} {
		if !strings.Contains(content(t, name), want) {
			t.Errorf("%s lacks %q", name, want)
		}
	}
}
