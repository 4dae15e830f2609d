package decode

import (
	"errors"
	"fmt"

	"github.com/faiface/beep"
)

// Stream is an open recording. It is not safe for concurrent use.
//
// Positions count samples per channel from 0, and Len equals Info().Frames.
// Full scale is ±1; lossy and floating-point files may overshoot it and are not
// clipped. Mono is delivered on both channels at full level.
//
// Stream fills the whole slice unless it reaches the end or fails. After that
// it returns 0, false, and Err is nil only if the end was reached.
//
// Seek accepts 0 to Len inclusive, and what follows is what playing from the
// start would have given. Any other position is refused and changes nothing.
// A Seek that succeeds clears Err, so Seek(Position()) resumes after a read
// error. One that fails to read sets Position and Err.
type Stream interface {
	beep.StreamSeeker
	// Info describes the recording.
	Info() Info
}

// stream cuts a codec's blocks to the position and length asked for.
type stream struct {
	src   *source
	codec codec
	info  Info

	pos    int64
	block  block
	placed bool // whether the codec has been given a position
	err    error
}

func (s *stream) Info() Info    { return s.info }
func (s *stream) Len() int      { return s.info.Frames }
func (s *stream) Position() int { return int(s.pos) }
func (s *stream) Err() error    { return s.err }

func (s *stream) Stream(samples [][2]float64) (int, bool) {
	left := s.Len() - s.Position()
	if s.err != nil || left == 0 {
		return 0, false
	}
	samples = samples[:min(len(samples), left)]
	n := 0
	for n < len(samples) {
		if !s.buffered() {
			if s.err = s.src.guard(s.load); s.err != nil {
				return n, n > 0
			}
		}
		copied := copy(samples[n:], s.block.samples[s.pos-s.block.start:])
		n += copied
		s.pos += int64(copied)
	}
	return n, true
}

func (s *stream) Seek(p int) error {
	if p < 0 || p > s.Len() {
		return fmt.Errorf("cannot seek to sample %d of %d", p, s.Len())
	}
	s.pos, s.err = int64(p), nil
	if s.buffered() {
		return nil
	}
	s.block, s.placed = block{}, false
	if p < s.Len() {
		s.err = s.src.guard(s.load)
	}
	return s.err
}

func (s *stream) buffered() bool {
	return s.block.start <= s.pos && s.pos < s.block.end()
}

// load decodes up to the block that holds the position.
func (s *stream) load() error {
	s.block = block{}
	if !s.placed {
		if err := s.codec.seek(s.pos); err != nil {
			return err
		}
		s.placed = true
	}
	rate := int(s.info.SampleRate)
	for {
		b, err := s.codec.next()
		switch {
		case s.src.err != nil:
			return s.src.err
		case errors.Is(err, errExhausted):
			return cutShort(s.pos, int64(s.Len()), rate)
		case err != nil:
			return err
		case b.start > s.pos:
			return corruptAt(s.pos, rate)
		case b.end() > s.pos:
			s.block = b
			return nil
		}
	}
}
