package builtin

import (
	"strings"
	"testing"
	"time"

	"sawfront/internal/oracle"
	"sawfront/solve/internal/archive"
	"sawfront/solve/internal/problem"
)

func TestAPanicInAWorkerEndsTheSearchWithTheFrontSoFar(t *testing.T) {
	in := oracle.Bars(0)
	p := problem.New(in)
	a := archive.New(p, time.Now())
	first, _ := p.HomogeneousPlan()
	e := Start(t.Context(), a, first, Config{Threads: 2, Effort: 100})
	defer e.Stop()
	e.view.values = values{} // which no worker expects
	var err error
	for err == nil {
		err = e.Explore(t.Context())
	}
	if front, _, _ := a.Snapshot(); !strings.Contains(err.Error(), "internal error at ") || len(front) == 0 {
		t.Errorf("%d plans, and %v", len(front), err)
	}
}
