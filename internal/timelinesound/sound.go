// Package timelinesound finds a timeline's recording, in the library, on disk or
// on the web, and gives what the Timeliner needs of it.
package timelinesound

import (
	"context"
	"time"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/waveform"
	"reprise/player"
	"reprise/timeline"
)

// decoderSlack is how far the lengths that two programs find for one file may
// differ, since some count an encoder's delay and padding.
const decoderSlack = 150 * time.Millisecond

// Sound is a recording. It never changes, so it is safe for concurrent use.
// A nil *Sound stands for working without one.
type Sound struct {
	// Intervals is the whole recording.
	Intervals []player.Interval
	// Length is a whole number of milliseconds.
	Length time.Duration
	Title  string
	// Content is what a timeline's Media.Content should be to name the recording.
	Content string
	// Container is nil unless the recording is the library's.
	Container *catalog.Container

	library      *client.Client
	peaks        func(context.Context, func(*waveform.Peaks)) (*waveform.Peaks, error)
	parts        []Part
	performances []Performance
	// file is nil unless the sound is one file.
	file *indexedFile
	// seeds has the bubbles of each seed, each before those inside it.
	seeds map[Seed][]span
}

// Excerpt gives exactly a timeline's length of sound from its media offset, with
// silence where the recording has none. Missing is how much that is, or 0 if it
// is no more than decoders differ by.
func (s *Sound) Excerpt(t *timeline.Timeline) (intervals []player.Interval, missing time.Duration) {
	skip, left := clock.Duration(t.Media.Offset), clock.Duration(t.Length())
	pad := func(length time.Duration) {
		if length > 0 {
			intervals, missing, left = append(intervals, player.Interval{End: length}), missing+length, left-length
		}
	}
	if s == nil {
		pad(left)
		return intervals, missing
	}
	pad(min(-skip, left))
	for _, interval := range s.Intervals {
		skipped := min(max(skip, 0), interval.End-interval.Begin)
		skip, interval.Begin = skip-skipped, interval.Begin+skipped
		if interval.End = min(interval.End, interval.Begin+left); interval.Begin < interval.End {
			intervals, left = append(intervals, interval), left-(interval.End-interval.Begin)
		}
	}
	if pad(left); missing <= decoderSlack {
		missing = 0
	}
	return intervals, missing
}

// Copy is Excerpt for putting in a file, which the library must permit if the sound is
// its own. The file is to carry the notice. A refusal is a *client.WithheldError.
func (s *Sound) Copy(ctx context.Context, t *timeline.Timeline) (intervals []player.Interval, notice string, err error) {
	if s != nil && s.Container != nil {
		if notice, err = s.library.MayCopy(ctx, s.Container.ID); err != nil {
			return nil, "", err
		}
	}
	intervals, _ = s.Excerpt(t)
	return intervals, notice, nil
}

// Waveform gives the peaks of the whole recording, and nil for a nil Sound. The
// first time it may take seconds.
func (s *Sound) Waveform(ctx context.Context) (*waveform.Peaks, error) {
	return s.WaveformSoFar(ctx, nil)
}

// WaveformSoFar is Waveform, which meanwhile shows sofar what it has, on any goroutine.
func (s *Sound) WaveformSoFar(ctx context.Context, sofar func(*waveform.Peaks)) (*waveform.Peaks, error) {
	if s == nil {
		return nil, nil
	}
	return s.peaks(ctx, sofar)
}
