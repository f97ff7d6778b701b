package tui

import (
	"go/build"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// A screen is a package that is given the env. The compiler keeps it from importing the root.
func TestNoScreenImportsAnotherAndTheKitKnowsNothingOfCutting(t *testing.T) {
	const internal = "sawfront/tui/internal/"
	folders, _ := filepath.Glob("internal/*")
	imports := map[string][]string{}
	for _, folder := range folders {
		pkg, err := build.ImportDir(folder, 0)
		if err != nil {
			t.Fatal(err)
		}
		imports[internal+filepath.Base(folder)] = pkg.Imports
	}
	isScreen := func(pkg string) bool { return slices.Contains(imports[pkg], internal+"env") }
	if !isScreen(internal + "home") {
		t.Fatal("the screens were not found")
	}
	for pkg, imported := range imports {
		for _, other := range imported {
			forKit := !strings.HasPrefix(other, "sawfront/") || slices.Contains([]string{"keys", "layout", "theme"}, path.Base(other))
			if isScreen(other) || pkg == internal+"kit" && !forKit {
				t.Errorf("%s imports %s", pkg, other)
			}
		}
	}
}
