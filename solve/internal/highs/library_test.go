package highs_test

import (
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"sawfront/solve/internal/highs"
	"sawfront/solve/internal/highs/highstest"
)

// header returns one of the headers that were installed with the library, without its comments.
func header(t *testing.T, name string) string {
	library := highstest.Library(t)
	text, err := os.ReadFile(filepath.Join(filepath.Dir(library.Path()), "..", "include", "highs", name))
	if err != nil && os.Getenv("CI") == "" {
		t.Skipf("skipped: this HiGHS came without headers: %v", err)
	}
	if err != nil {
		t.Fatal(err)
	}
	code := regexp.MustCompile(`(?s:/\*.*?\*/)|//.*`).ReplaceAllString(string(text), "")
	return strings.Join(strings.Fields(code), " ")
}

func TestConstantsAreThoseOfTheHeader(t *testing.T) {
	api := header(t, "interfaces/highs_c_api.h")
	source, err := os.ReadFile("library.go")
	if err != nil {
		t.Fatal(err)
	}
	constants := regexp.MustCompile(`(kHighs\w+) += (\S+)`).FindAllStringSubmatch(string(source), -1)
	if len(constants) == 0 {
		t.Fatal("library.go has no constants")
	}
	for _, constant := range constants {
		if definition := constant[1] + " = " + constant[2] + ";"; !strings.Contains(api, definition) {
			t.Errorf("the header does not say %s", definition)
		}
	}
}

func TestSignaturesAreThoseOfTheHeader(t *testing.T) {
	api := header(t, "interfaces/highs_c_api.h")
	goTypes := map[string][]string{
		"void": {""}, "HighsInt": {"int32"}, "double": {"float64"}, "char*": {"string"},
		"HighsInt*": {"*int32", "[]int32"}, "double*": {"*float64", "[]float64"}, "void*": {"uintptr", "*float64"},
		"HighsCCallbackType": {"uintptr"}, "HighsCallbackDataOut*": {"uintptr"},
	}
	for name, field := range highstest.Library(t).Functions() {
		declared := regexp.MustCompile(`(\S+) ` + name + `\(([^)]*)\)`).FindStringSubmatch(api)
		if declared == nil {
			t.Errorf("the header lacks %s", name)
			continue
		}
		function, ours := reflect.TypeOf(field).Elem(), []string{""}
		if function.NumOut() > 0 {
			ours[0] = function.Out(0).String()
		}
		for parameter := range function.Ins() {
			ours = append(ours, parameter.String())
		}
		theirs := []string{regexp.QuoteMeta(strings.Join(goTypes[declared[1]], " "))}
		for parameter := range strings.SplitSeq(strings.ReplaceAll(declared[2], "const ", ""), ",") {
			if parameter != "void" {
				theirs = append(theirs, regexp.QuoteMeta(strings.Join(goTypes[strings.Fields(parameter)[0]], " ")))
			}
		}
		allowed := "^(" + strings.ReplaceAll(strings.Join(theirs, "),("), " ", "|") + ")$"
		if !regexp.MustCompile(allowed).MatchString(strings.Join(ours, ",")) {
			t.Errorf("%s is bound as %v", declared[0], function)
		}
	}
}

func TestCallbackIsThatOfTheHeader(t *testing.T) {
	structs := header(t, "lp_data/HighsCallbackStruct.h")
	for _, want := range []string{
		"HighsCallbackDataIn { int user_interrupt;",
		"(*HighsCCallbackType)(int, const char*, const HighsCallbackDataOut*, HighsCallbackDataIn*, void*);",
	} {
		if !strings.Contains(structs, want) {
			t.Errorf("the header does not say %s", want)
		}
	}
}

func TestTheVariableMayNameAFolder(t *testing.T) {
	path := highstest.Library(t).Path()
	if !filepath.IsAbs(path) {
		t.Skip("skipped: the system's loader found HiGHS, so its folder is unknown")
	}
	if _, err := highs.Find(filepath.Dir(path)); err != nil {
		t.Error(err)
	}
}

func TestAWrongVariableIsNamedInOneLine(t *testing.T) {
	_, err := highs.Find(filepath.Join(t.TempDir(), "nothing"))
	if err == nil || !strings.HasPrefix(err.Error(), "SAWFRONT_HIGHS: ") || strings.Contains(err.Error(), "\n") {
		t.Errorf("got %v", err)
	}
}

func TestALibraryThatFailsToLoadIsNotCalledMissing(t *testing.T) {
	highstest.Library(t) // so that a build without HiGHS skips
	prefix := t.TempDir()
	if err := os.WriteFile(filepath.Join(prefix, "libhighs.so"), []byte("cut short"), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("CONDA_PREFIX", prefix)
	t.Setenv("PATH", "")
	switch _, err := highs.Find(""); {
	case err == nil:
		t.Skip("skipped: the system has a HiGHS of its own")
	case !strings.Contains(err.Error(), "libhighs.so cannot serve as HiGHS: it fails to load") || !strings.Contains(err.Error(), "conda-forge"):
		t.Errorf("got %v", err)
	}
}
