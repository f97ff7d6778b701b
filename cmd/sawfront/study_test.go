package main

import (
	"path/filepath"
	"testing"
)

func TestStudyOfFilesWritesAReport(t *testing.T) {
	inFolder(t, map[string]string{"pair.json": `{"stock": {"length": 10}, "items": [{"length": 5, "demand": 4}, {"length": 4, "demand": 4}]}`})
	wantWords(t, succeed(t, "study pair.json -c 2,max --engines builtin --methods lec,fpa --columns dynamic -o out"), filepath.Join("out", "report.md"))
	wantWords(t, content(t, "out/report.md"), "6 of 6 runs on 2 cases", "| pair | max | builtin | FPA | dynamic | 1 |")
}

func TestStudyRefusesBadUsageBeforeAnyWork(t *testing.T) {
	inFolder(t, nil)
	for line, want := range map[string]string{
		"study":                                  "FILES to study or a --preset",
		"study a.json --preset quick":            "FILES to study or a --preset",
		"study --preset slow":                    "quick, sample, paper-bars or paper-panels",
		"study --preset quick --methods fpa,nsa": `method is "nsa"`,
		"study --preset quick --jobs 0":          "--jobs is 0",
	} {
		o := sawfront(t.Context(), line)
		if o.status != exitUsage {
			t.Errorf("%s: status %d", line, o.status)
		}
		wantWords(t, o.stderr, want)
	}
}
