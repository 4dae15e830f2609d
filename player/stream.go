package player

import (
	"context"
	"time"

	"github.com/faiface/beep"
)

// Stream is the samples of a list of intervals, gapless and at one rate. It is
// a beep.Streamer, and not safe for concurrent use.
type Stream struct {
	source *sequence
	rate   beep.SampleRate
	run    beep.Streamer // the source's current run, at rate
	frames int           // streamed from run
}

// NewStream streams the intervals, laid end to end, beginning from into them.
// Files are opened as they are reached. Close it when done.
func NewStream(ctx context.Context, intervals []Interval, from time.Duration, rate beep.SampleRate) *Stream {
	return &Stream{source: newSequence(ctx, intervals, max(from, 0), rate), rate: rate}
}

// Stream implements beep.Streamer.
func (s *Stream) Stream(samples [][2]float64) (n int, ok bool) {
	for n < len(samples) && s.ready() {
		got, _ := s.run.Stream(samples[n:])
		n, s.frames = n+got, s.frames+got
		if n < len(samples) {
			s.run = nil
		}
	}
	return n, n > 0
}

func (s *Stream) ready() bool {
	if s.run == nil && s.source.nextRun() {
		s.run, s.frames = resample(s.source, s.source.rate, s.rate), 0
	}
	return s.run != nil
}

// position gives the place of the next sample.
func (s *Stream) position() place {
	if !s.ready() {
		return place{at: s.source.start}
	}
	next := s.source.position(s.rate.D(s.frames))
	next.reach = reach(s.source.rate, s.rate)
	return next
}

// Err gives the error that ended the stream early, if any.
func (s *Stream) Err() error { return s.source.Err() }

// Close releases the open file.
func (s *Stream) Close() { s.source.close() }
