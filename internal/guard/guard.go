// Package guard turns a panic into an error. One in a goroutine would otherwise end the program,
// with the front unsaved and the terminal as the explorer left it.
package guard

import (
	"fmt"
	"path"
	"runtime"
	"strings"
)

// Do calls work and returns its error, or its panic with the place as one line.
func Do(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error at %s: %v; the plans found before it are sound", place(), cause)
		}
	}()
	return work()
}

// place returns the line that panicked, when called by Do's deferred function.
func place() string {
	const ownFrames = 3 // Callers, place and the deferred function
	callers := make([]uintptr, 16)
	for frames := runtime.CallersFrames(callers[:runtime.Callers(ownFrames, callers)]); ; {
		if frame, more := frames.Next(); !more || !strings.HasPrefix(frame.Function, "runtime.") {
			return fmt.Sprintf("%s:%d", path.Base(frame.File), frame.Line)
		}
	}
}
