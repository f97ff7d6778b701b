package main

import "time"

// budget shares --time among the runs of one command, one for each material and capacity.
// What a run leaves unused, because its front is proven, goes to the materials after it.
type budget struct {
	deadline time.Time
	runs     int // still to come
}

// take returns the limit for each of the next runs.
func (b *budget) take(runs int, now time.Time) time.Duration {
	const least = time.Millisecond // zero would mean the default; a first plan is found however short the time
	share := b.deadline.Sub(now) / time.Duration(b.runs)
	b.runs -= runs
	return max(share, least)
}
