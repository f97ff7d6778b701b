// Package highs solves linear and mixed-integer programs with the HiGHS library.
//
// It calls HiGHS's C API through purego and loads the library when it is first wanted, so Sawfront
// builds with no C compiler and runs without HiGHS. The build tag nohighs leaves purego out.
// Names and numbers follow highs_c_api.h, and a test compares them with that header.
package highs

import (
	"errors"
	"fmt"
	"os"
	"sync"
)

// ErrMissing says that no library was found, and how to get one.
var ErrMissing = errors.New("HiGHS is not installed: " + howToInstall + "; or set " + variable + " to its library")

// howToInstall names conda first, since pip refuses to install into the Python of Debian and its kin.
const howToInstall = `run "conda install -c conda-forge highs", or in an active Python virtual environment "pip install highsbox"`

// variable names the environment variable that holds the library's path, or its folder.
const variable = "SAWFRONT_HIGHS"

// Library is a loaded HiGHS. It is safe for concurrent use.
type Library struct {
	path     string
	callback uintptr // onEvent, as C sees it

	create         func() uintptr
	destroy        func(highs uintptr)
	sizeofInt      func(highs uintptr) int32
	setBool        func(highs uintptr, option string, value int32) int32
	setInt         func(highs uintptr, option string, value int32) int32
	setDouble      func(highs uintptr, option string, value float64) int32
	addRows        func(highs uintptr, count int32, lower, upper []float64, entries int32, starts, index []int32, value []float64) int32
	addCols        func(highs uintptr, count int32, cost, lower, upper []float64, entries int32, starts, index []int32, value []float64) int32
	setIntegrality func(highs uintptr, from, to int32, integrality []int32) int32
	setSolution    func(highs uintptr, colValue, rowValue, colDual, rowDual []float64) int32
	setCallback    func(highs, callback, data uintptr) int32
	startCallback  func(highs uintptr, event int32) int32
	run            func(highs uintptr) int32
	modelStatus    func(highs uintptr) int32
	intInfo        func(highs uintptr, info string, value *int32) int32
	doubleInfo     func(highs uintptr, info string, value *float64) int32
	solution       func(highs uintptr, colValue, colDual, rowValue, rowDual []float64) int32
	eventItem      func(out uintptr, item string) *float64
}

// functions pairs each name in the C API with the field that calls it.
func (l *Library) functions() map[string]any {
	return map[string]any{
		"Highs_create":                       &l.create,
		"Highs_destroy":                      &l.destroy,
		"Highs_getSizeofHighsInt":            &l.sizeofInt,
		"Highs_setBoolOptionValue":           &l.setBool,
		"Highs_setIntOptionValue":            &l.setInt,
		"Highs_setDoubleOptionValue":         &l.setDouble,
		"Highs_addRows":                      &l.addRows,
		"Highs_addCols":                      &l.addCols,
		"Highs_changeColsIntegralityByRange": &l.setIntegrality,
		"Highs_setSolution":                  &l.setSolution,
		"Highs_setCallback":                  &l.setCallback,
		"Highs_startCallback":                &l.startCallback,
		"Highs_run":                          &l.run,
		"Highs_getModelStatus":               &l.modelStatus,
		"Highs_getIntInfoValue":              &l.intInfo,
		"Highs_getDoubleInfoValue":           &l.doubleInfo,
		"Highs_getSolution":                  &l.solution,
		"Highs_getCallbackDataOutItem":       &l.eventItem,
	}
}

// The constants of the C API that are used here.
const (
	kHighsStatusError = -1

	kHighsVarTypeContinuous = 0
	kHighsVarTypeInteger    = 1

	kHighsSolutionStatusFeasible = 2

	kHighsModelStatusOptimal               = 7
	kHighsModelStatusInfeasible            = 8
	kHighsModelStatusUnboundedOrInfeasible = 9
	kHighsModelStatusTimeLimit             = 13

	kHighsCallbackSimplexInterrupt     = 1
	kHighsCallbackIpmInterrupt         = 2
	kHighsCallbackMipImprovingSolution = 4
	kHighsCallbackMipInterrupt         = 6

	kHighsCallbackDataOutMipSolutionName = "mip_solution"
)

var loaded struct {
	sync.Mutex
	library *Library
}

// Load finds and loads the library, once. A failure is not remembered, so that HiGHS can be
// installed while the explorer stays open.
func Load() (*Library, error) {
	loaded.Lock()
	defer loaded.Unlock()
	var err error
	if loaded.library == nil {
		loaded.library, err = find(os.Getenv(variable))
	}
	return loaded.library, err
}

// openChecked opens a library and makes sure that its integers are those of the bindings.
func openChecked(path string) (*Library, error) {
	l, err := open(path)
	if err != nil {
		return nil, err
	}
	highs := l.create()
	defer l.destroy(highs)
	if size := l.sizeofInt(highs); size != 4 {
		return nil, unusableError{path, fmt.Sprintf("its integers have %d bits, not the usual 32", 8*size)}
	}
	return l, nil
}

// unusableError is a library that is there, but does not load or is not a HiGHS that Sawfront can call.
type unusableError struct{ path, why string }

func (e unusableError) Error() string {
	return fmt.Sprintf("%s cannot serve as HiGHS: %s; for one that can, %s", e.path, e.why, howToInstall)
}
