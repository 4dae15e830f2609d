// Package carry moves a timeline to another performance of its music.
package carry

import (
	"context"
	"sync"

	"reprise/internal/timelinesound"
	"reprise/timeline"
)

// Result is a carried timeline, with the places in it that the user should look at, in order.
type Result struct {
	Timeline *timeline.Timeline
	Findings []Finding
}

// Kind is what was found at a place.
type Kind int

const (
	// Unsure is a point where the alignment is in doubt.
	Unsure Kind = iota
	// Displaced is a point in a passage that the other performance lacks. It stands where that would have been.
	Displaced
	// Omitted is a bubble that the other performance lacks, or a point that went with it.
	// A marker holds its label and note, if it had any.
	Omitted
	// Shortened is a bubble of which the other performance lacks a part.
	Shortened
	// Repeated is the start of a repeat that only the other performance takes.
	Repeated
)

// Thing is what a finding is about.
type Thing string

// The things.
const (
	Timepoint Thing = "timepoint"
	Marker    Thing = "marker"
	Bubble    Thing = "bubble"
	Passage   Thing = "passage"
)

// Finding is a place to look at.
type Finding struct {
	Kind  Kind
	Thing Thing
	Label string
	// Was is the place in the original, and At the one in the carried timeline.
	Was, At timeline.Offset
}

// Across aligns a timeline's sound with a stretch of another recording, and gives a copy of the
// timeline that follows that. It fails with align.ErrDifferentMusic if none of it is found there.
// progress is called by one goroutine at a time.
func Across(ctx context.Context, t *timeline.Timeline, from *timelinesound.Sound, to timelinesound.Stretch, progress func(float64)) (Result, error) {
	var reporting sync.Mutex
	begin, end := timelinesound.Covered(t)
	s := search{excerpt: timelinesound.Stretch{Sound: from, Begin: begin, End: end}, progress: func(fraction float64) {
		reporting.Lock()
		defer reporting.Unlock()
		progress(fraction)
	}}
	if err := s.run(ctx, to); err != nil {
		return Result{}, err
	}
	return move(t, s.best, timeline.Media{Content: to.Sound.Content, Offset: s.within.Begin})
}
