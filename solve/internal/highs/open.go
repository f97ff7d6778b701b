//go:build !nohighs && (linux || darwin || windows) && !android && (amd64 || arm64)

package highs

import (
	"sync"

	"github.com/ebitengine/purego"
)

// callback is made once, because purego never frees one.
var callback = sync.OnceValue(func() uintptr { return purego.NewCallback(onEvent) })

func open(path string) (*Library, error) {
	handle, err := loadLibrary(path)
	if err != nil {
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
