// Package highstest gives tests the real HiGHS.
package highstest

import (
	"os"
	"testing"

	"sawfront/solve/internal/highs"
)

// Library loads HiGHS. Without it the test is skipped, except in CI, where it fails.
func Library(t *testing.T) *highs.Library {
	t.Helper()
	library, err := highs.Load()
	if err != nil && os.Getenv("CI") != "" {
		t.Fatal(err)
	}
	if err != nil {
		t.Skipf("skipped: %v", err)
	}
	return library
}
