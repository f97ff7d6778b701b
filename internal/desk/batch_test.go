package desk

import (
	"slices"
	"testing"
	"time"
)

func TestSearchesShareTheTime(t *testing.T) {
	var start time.Time
	b := budget{deadline: start.Add(12 * time.Second), searches: 4}
	got := []time.Duration{b.take(2, start), b.take(1, start.Add(2*time.Second)), b.take(1, start.Add(time.Minute))}
	if want := []time.Duration{3 * time.Second, 5 * time.Second, time.Millisecond}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
