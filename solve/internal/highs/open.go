//go:build !nohighs && (linux || darwin || windows) && !android && (amd64 || arm64)

package highs

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	"github.com/ebitengine/purego"
)

// callback is made once, because purego never frees one.
var callback = sync.OnceValue(func() uintptr { return purego.NewCallback(onEvent) })

// present reports whether a library that failed to load is there. The loader is asked for a bare name: if it found
// a file, its message starts with that file's path, or with the name of another library that the file needs.
func present(path string, failure error) bool {
	if _, err := os.Stat(path); filepath.Base(path) != path {
		return err == nil
	}
	return runtime.GOOS == "linux" && !strings.HasPrefix(failure.Error(), path+":")
}

func open(path string) (*Library, error) {
	handle, err := loadLibrary(path)
	if err != nil && present(path, err) {
		return nil, unusableError{path, "it fails to load: " + err.Error()}
	} else if err != nil {
		return nil, err
	}
	l := &Library{path: path, callback: callback()}
	for name, field := range l.functions() {
		address, err := lookUp(handle, name)
		if err != nil {
			return nil, unusableError{path, "it is too old or another library, for it lacks " + name}
		}
		purego.RegisterFunc(field, address)
	}
	return l, nil
}
