package player

import (
	"context"
	"time"

	"github.com/faiface/beep"
)

// sequence streams intervals end to end at their own sample rate. It reports an
// end wherever the rate changes, and goes on after nextRun. Joining files
// before they are resampled is what keeps the joins seamless.
type sequence struct {
	ctx context.Context
	err error

	waiting []Interval
	start   time.Duration // where waiting[0] begins in the whole
	open    *piece

	rate   beep.SampleRate
	frames int    // streamed in this run
	joins  []join // where this run's pieces began
}

// join pins a frame of a run to a place in the whole. Intervals are seldom a
// whole number of frames, so counting frames alone would drift.
type join struct {
	frame int
	place
}

// newSequence takes the rate for silence that no sound comes before.
func newSequence(ctx context.Context, intervals []Interval, from time.Duration, rate beep.SampleRate) *sequence {
	s := &sequence{ctx: ctx, start: from, rate: rate}
	for _, interval := range intervals {
		skipped := min(from, interval.End-interval.Begin)
		from -= skipped
		if interval.Begin += skipped; interval.Begin < interval.End {
			s.waiting = append(s.waiting, interval)
		}
	}
	return s
}

// nextRun starts the next stretch of one sample rate, if there is one.
func (s *sequence) nextRun() bool {
	if s.open == nil && !s.openNext() {
		return false
	}
	s.rate, s.frames = s.open.rate, 0
	s.joins = []join{{place: s.open.start}}
	return true
}

func (s *sequence) openNext() bool {
	if len(s.waiting) == 0 || s.err != nil {
		return false
	}
	interval := s.waiting[0]
	if s.open, s.err = openPiece(s.ctx, interval, s.start, s.rate); s.err != nil {
		return false
	}
	s.waiting, s.start = s.waiting[1:], s.start+interval.End-interval.Begin
	return true
}

// Stream implements beep.Streamer. It fills samples unless the run ends.
func (s *sequence) Stream(samples [][2]float64) (n int, ok bool) {
	for n < len(samples) && s.open != nil && s.open.rate == s.rate {
		if err := s.ctx.Err(); err != nil {
			s.err, s.open.left = err, 0
		}
		if s.open.left == 0 {
			s.close()
			if s.openNext() {
				s.joins = append(s.joins, join{s.frames, s.open.start})
			}
			continue
		}
		got, more := s.open.stream.Stream(samples[n:min(len(samples), n+s.open.left)])
		n, s.frames, s.open.left = n+got, s.frames+got, s.open.left-got
		if !more {
			s.err, s.open.left = s.open.stream.Err(), 0
		}
	}
	return n, n > 0
}

// Err implements beep.Streamer.
func (s *sequence) Err() error { return s.err }

// position gives the place in the whole that lies elapsed into this run.
func (s *sequence) position(elapsed time.Duration) place {
	for len(s.joins) > 1 && s.rate.D(s.joins[1].frame) <= elapsed {
		s.joins = s.joins[1:]
	}
	return s.joins[0].after(elapsed - s.rate.D(s.joins[0].frame))
}

func (s *sequence) close() {
	if s.open != nil && s.open.file != nil {
		_ = s.open.file.Close() // only read, so nothing can be lost
	}
	s.open = nil
}
