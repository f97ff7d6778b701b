package highs

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"time"
)

// find opens the library that the user named, or else the first usable one in the usual places.
func find(named string) (*Library, error) {
	if named != "" {
		path := named
		if inside := librariesIn(named); len(inside) > 0 {
			path = inside[0]
		}
		l, err := openChecked(path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", variable, err)
		}
		return l, nil
	}
	var unusable error
	for path := range candidates() {
		l, err := openChecked(path)
		if err == nil || errors.Is(err, errLeftOut) {
			return l, err
		}
		if unusable == nil && errors.As(err, new(unusableError)) {
			unusable = err
		}
	}
	return nil, cmp.Or(unusable, ErrMissing)
}

var errLeftOut = errors.New("this build of Sawfront cannot load HiGHS; use one for Linux, macOS or Windows without the tag nohighs")

// candidates yields the places to try. Python is asked last, since starting it takes a while.
func candidates() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, list := range []func() []string{loaderNames, installed, inPython} {
			for _, path := range list() {
				if !yield(path) {
					return
				}
			}
		}
	}
}

// loaderNames are left to the system's loader to look up.
func loaderNames() []string {
	switch runtime.GOOS {
	case "windows":
		return []string{"highs.dll", "libhighs.dll"}
	case "darwin":
		return []string{"libhighs.dylib"}
	}
	return []string{"libhighs.so.1", "libhighs.so"}
}

// installed lists the libraries of conda, Homebrew and builds from source.
func installed() []string {
	prefixes := []string{os.Getenv("CONDA_PREFIX"), os.Getenv("HOMEBREW_PREFIX"), "/opt/homebrew", "/usr/local"}
	return librariesIn(prefixes...)
}

// locatePackages prints the folders of the Python packages that ship HiGHS, without running them.
// It first drops the working folder from the path, which may hold anybody's files.
const locatePackages = `import sys
sys.path = [p for p in sys.path if p]
from importlib.util import find_spec
for spec in map(find_spec, ("highsbox", "highspy")):
    if spec and spec.submodule_search_locations: print(*spec.submodule_search_locations, sep="\n")`

func inPython() (paths []string) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	for _, python := range []string{"python3", "python"} {
		if out, err := exec.CommandContext(ctx, python, "-c", locatePackages).Output(); err == nil {
			folders := strings.FieldsFunc(string(out), func(r rune) bool { return r == '\n' || r == '\r' })
			if paths = librariesIn(folders...); len(paths) > 0 {
				break
			}
		}
	}
	return paths
}

var libraryName = regexp.MustCompile(`^(lib)?highs(\.so[.\d]*|[.\d]*\.dylib|\.dll)$`)

// librariesIn lists the HiGHS libraries in some folders, or where packages keep them below those.
func librariesIn(folders ...string) (paths []string) {
	for _, folder := range folders {
		if folder == "" {
			continue
		}
		for _, below := range []string{"", "lib", "lib64", "bin", "Library/bin", "highs_dist/lib", "highs_dist/lib64", "highs_dist/bin"} {
			entries, _ := os.ReadDir(filepath.Join(folder, below)) // most of these do not exist
			for _, entry := range entries {
				if path, err := filepath.Abs(filepath.Join(folder, below, entry.Name())); err == nil && libraryName.MatchString(entry.Name()) {
					paths = append(paths, path)
				}
			}
		}
	}
	return paths
}
