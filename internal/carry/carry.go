// Package carry moves a timeline to another performance of its music.
package carry

import (
	"context"
	"errors"
	"sync"

	"reprise/internal/align"
	"reprise/internal/timelinesound"
	"reprise/timeline"
)

// surroundings is how much of its track, on either side, is aligned with an excerpt.
const surroundings timeline.MediaOffset = 10 * 60_000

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
	// Omitted is a bubble that the other performance lacks, or a timepoint that went with it.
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
// timeline that follows that. It fails with [align.ErrDifferentMusic] if none of it is found there.
// progress is called by one goroutine at a time.
func Across(ctx context.Context, t *timeline.Timeline, from *timelinesound.Sound, to timelinesound.Stretch, progress func(float64)) (Result, error) {
	const nearlyAll, clearlyMore = 0.9, 0.1
	begin, end := timelinesound.Covered(t)
	excerpt := timelinesound.Stretch{Sound: from, Begin: begin, End: end}
	var reporting sync.Mutex
	attempt := func(source timelinesound.Stretch, done, share float64) (*route, error) {
		alignment, err := align.Recordings(ctx, source.Intervals(), to.Intervals(), func(fraction float64) {
			reporting.Lock()
			defer reporting.Unlock()
			progress(done + share*fraction)
		})
		if err != nil {
			return nil, err
		}
		return &route{alignment, timeline.Offset(begin-source.Begin), t.Length(), timeline.Offset(to.End-to.Begin)}, nil
	}
	// What comes before and after tells a theme from its return. But the excerpt may lie in a
	// repeat that the other performance leaves out, or among other music, and is then sought alone.
	var best *route
	var done float64
	if around := excerpt.Widened(surroundings); around != excerpt {
		done = 0.8
		best, _ = attempt(around, 0, done) // the attempt alone has the same fault, if it matters
	}
	if best == nil || best.share() < nearlyAll {
		alone, err := attempt(excerpt, done, 1-done)
		switch {
		case err != nil && (best == nil || best.share() == 0 || !errors.Is(err, align.ErrDifferentMusic)):
			return Result{}, err
		case err == nil && (best == nil || alone.share() > best.share()+clearlyMore):
			best = alone
		}
	}
	return move(t, best, timeline.Media{Content: to.Sound.Content, Offset: to.Begin})
}
