package align

import (
	"context"
	"errors"
	"io"
	"math"
	"time"

	"reprise/player"
	"reprise/player/decode"
)

// sampleRate is that of the analysis. It holds every pitch used, and a frame is a power of two of its samples.
const sampleRate = 12800

func samplesIn(d time.Duration) int { return int(math.Round(d.Seconds() * sampleRate)) }

// source reads any part of a recording in mono at sampleRate. It keeps a file open
// between reads, and is not safe for concurrent use.
type source struct {
	intervals []player.Interval

	opened    int // the interval that file belongs to
	file      io.Closer
	stream    decode.Stream
	resampler *resampler
	block     [][2]float64
	// held is the last that was decoded, from the file's sample heldFrom. Reads
	// overlap, and a seek back costs a lossy format dearly.
	held     []float32
	heldFrom int
}

// length is the player's: only the last interval is cut short by the end of its file.
func (s *source) length(ctx context.Context) (time.Duration, error) {
	var seconds float64
	for i, interval := range s.intervals {
		if i == len(s.intervals)-1 && interval.Media != nil {
			if err := s.open(ctx, i); err != nil {
				return 0, err
			}
			interval.End = min(interval.End, s.stream.Info().Duration())
		}
		seconds += max(interval.End-interval.Begin, 0).Seconds()
	}
	if seconds > longest.Seconds() {
		return 0, ErrTooLong
	}
	return duration(seconds), nil
}

// read fills out from a sample on. There is silence before and after the recording.
func (s *source) read(ctx context.Context, from int, out []float32) error {
	clear(out)
	var start time.Duration
	for i, interval := range s.intervals {
		span := min(max(interval.End-interval.Begin, 0), longest)
		first := samplesIn(start)
		start += span
		lo, hi := max(first, from), min(samplesIn(start), from+len(out))
		if lo >= hi || interval.Media == nil {
			continue
		}
		if err := s.open(ctx, i); err != nil {
			return err
		}
		at := (interval.Begin.Seconds()*sampleRate + float64(lo-first)) * s.resampler.step
		begin, end := s.resampler.needs(at, hi-lo)
		if err := s.hold(begin, end); err != nil {
			return err
		}
		s.resampler.convert(out[lo-from:hi-from], s.held, at-float64(begin))
	}
	return ctx.Err()
}

// hold makes held begin at one sample of the file and reach to another.
func (s *source) hold(begin, end int) error {
	if skip := begin - s.heldFrom; skip >= 0 && skip < len(s.held) {
		s.held = append(s.held[:0], s.held[skip:]...)
	} else {
		s.held = append(s.held[:0], make([]float32, max(-begin, 0))...)
		if err := s.stream.Seek(min(max(begin, 0), s.stream.Len())); err != nil {
			return err
		}
	}
	s.heldFrom = begin
	for len(s.held) < end-begin {
		n, more := s.stream.Stream(s.block)
		for _, sample := range s.block[:n] {
			s.held = append(s.held, float32(sample[0]+sample[1])/2)
		}
		if !more {
			s.held = append(s.held, make([]float32, max(end-begin-len(s.held), 0))...)
		}
	}
	return s.stream.Err()
}

func (s *source) open(ctx context.Context, interval int) error {
	if s.file != nil && s.opened == interval {
		return nil
	}
	s.close()
	file, index, err := s.intervals[interval].Media.Open(ctx)
	if err != nil {
		return err
	}
	stream, err := decode.Open(file, index)
	if err != nil {
		return errors.Join(err, file.Close())
	}
	s.opened, s.file, s.stream = interval, file, stream
	s.resampler, s.block = newResampler(float64(stream.Info().SampleRate)), make([][2]float64, 2048)
	return nil
}

func (s *source) close() {
	if s.file != nil {
		_ = s.file.Close() // only read, so nothing can be lost
	}
	s.file, s.held = nil, s.held[:0]
}
