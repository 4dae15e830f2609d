package timelinesound

import (
	"reprise/internal/clock"
	"reprise/timeline"
)

// Seed says which bubbles a new timeline starts with.
type Seed int

const (
	// Empty is one bubble.
	Empty Seed = iota
	// Tracks is a bubble for each track, grouped by division and disc.
	Tracks
	// Sections is a bubble for each time that a section of a work is played.
	Sections
)

// span is a bubble to be, over [begin, end) of the recording.
type span struct {
	label      string
	begin, end timeline.MediaOffset
}

// Seeds gives those that the recording offers, in order. Empty is always one.
func (s *Sound) Seeds() []Seed {
	seeds := []Seed{Empty}
	for _, seed := range []Seed{Tracks, Sections} {
		if s != nil && len(s.seeds[seed]) > 0 {
			seeds = append(seeds, seed)
		}
	}
	return seeds
}

// NewTimeline makes a timeline of [begin, end), kept within the recording. An end
// that is not after begin means the recording's. The seed is clipped to that
// stretch, and time that it does not cover becomes unlabelled bubbles.
func (s *Sound) NewTimeline(title string, begin, end timeline.MediaOffset, seed Seed) *timeline.Timeline {
	if s == nil {
		return timeline.New(title, timeline.Media{}, timeline.Offset(max(end-begin, 1)))
	}
	length := clock.Offset[timeline.MediaOffset](s.Length)
	if begin = min(max(begin, 0), length-1); end <= begin || end > length {
		end = length
	}
	var bubbles []timeline.Bubble
	for _, each := range s.seeds[seed] {
		if from, to := max(each.begin, begin), min(each.end, end); from < to {
			bubbles = append(bubbles, timeline.Bubble{Start: timeline.Offset(from - begin), End: timeline.Offset(to - begin), Label: each.label})
		}
	}
	// The only warnings left are of spans that cross, and those show as markers.
	t, _ := timeline.FromSpans(title, timeline.Media{Content: s.Content, Offset: begin}, timeline.Offset(end-begin), bubbles, nil)
	return t
}
