package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// binary is the program as a user installs it: without cgo, and outside the checkout.
var binary string

func TestMain(m *testing.M) {
	status, err := testInstalled(m)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	os.Exit(status)
}

func testInstalled(m *testing.M) (int, error) {
	folder, err := os.MkdirTemp("", "sawfront")
	if err != nil {
		return 1, err
	}
	defer os.RemoveAll(folder)
	install := exec.Command("go", "install", ".")
	install.Env = append(os.Environ(), "CGO_ENABLED=0", "GOBIN="+folder)
	if output, err := install.CombinedOutput(); err != nil {
		return 1, fmt.Errorf("go install: %w\n%s", err, output)
	}
	binary = filepath.Join(folder, "sawfront")
	if err := os.Setenv("XDG_STATE_HOME", folder); err != nil { // the user's own recovery files are no part of a test
		return 1, err
	}
	return m.Run(), nil
}

// installed is succeed for a long search, which takes the binary a tenth of the time that it takes under the race detector.
func installed(t *testing.T, line string) string {
	t.Helper()
	var stderr strings.Builder
	program := exec.CommandContext(t.Context(), binary, strings.Fields(line)...)
	program.Stderr = &stderr
	stdout, err := program.Output()
	if err != nil {
		t.Fatalf("%s: %v, %s", line, err, &stderr)
	}
	return string(stdout)
}
