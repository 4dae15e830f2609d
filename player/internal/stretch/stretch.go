// Package stretch changes the speed and the pitch of stereo sound, each without the other.
//
// A phase vocoder changes the length by pitch/speed, and a resampler then reads
// that at the pitch. Attacks go through the vocoder at their own pace, so they
// stay single and sharp; the sound between them makes up the time.
package stretch

import "math"

// windowTime, in seconds, is long enough to tell apart the notes of a chord in the tenor.
const windowTime = 0.093

// Stretcher is a push-and-pull filter: Write what it Wants, then Read. Its first
// frame out is its first frame in, so it can take over from sound that is playing.
// It is not safe for concurrent use.
type Stretcher struct {
	speed, pitch float64

	input     tape
	attacks   *attackFinder
	pace      pace
	vocoder   *vocoder
	resampler resampler
	// marks are the input's positions at the centres of the vocoder's windows, which
	// lie a hop apart in its output; marks[0] is that of window number firstMark.
	marks     []float64
	firstMark int
	ended     bool
}

// New makes a Stretcher for a sample rate, which must be Set before it is used.
func New(rate int) *Stretcher {
	size := 1 << max(int(math.Round(math.Log2(windowTime*float64(rate)))), 8)
	return &Stretcher{
		firstMark: firstWindow,
		attacks:   newAttackFinder(size), pace: newPace(size), vocoder: newVocoder(size),
	}
}

// Set gives the speed and the pitch as ratios to the input's. The pitch is from 0.5
// to 2, and after the first call it glides to each new value within a few hundred frames.
func (s *Stretcher) Set(speed, pitch float64) {
	s.speed, s.pitch = speed, pitch
	s.resampler.tune(pitch)
}

// Wants counts the frames that must be written before Read is sure to give any.
func (s *Stretcher) Wants() int {
	if s.ended {
		return 0
	}
	return max(s.pace.horizon(s.speed/s.pitch)-s.input.end(), 0)
}

// Write adds to the input.
func (s *Stretcher) Write(samples [][2]float64) { s.input.add(samples) }

// End says that there is no more input.
func (s *Stretcher) End() { s.ended = true }

// Done reports that all the output has been read.
func (s *Stretcher) Done() bool { return s.ended && s.Position()+s.speed/2 > float64(s.input.end()) }

// Position is the place in the input, in frames, of the next frame out.
func (s *Stretcher) Position() float64 {
	if len(s.marks) < overlap {
		return 0
	}
	whole, part := math.Modf(s.resampler.at / float64(s.vocoder.hop))
	marks := s.marks[int(whole)-s.firstMark:]
	return marks[0] + part*(marks[1]-marks[0])
}

// Read fills out, unless it wants input or is done, and counts the frames.
func (s *Stretcher) Read(out [][2]float64) int {
	n := 0
	for n < len(out) && !s.Done() {
		switch {
		case s.resampler.ready():
			out[n] = s.resampler.next()
			n++
		case s.Wants() > 0:
			return n
		default:
			s.addWindow()
		}
	}
	return n
}

func (s *Stretcher) addWindow() {
	ratio := s.speed / s.pitch
	horizon := s.pace.horizon(ratio)
	s.attacks.scan(&s.input, min(horizon, s.input.end()), s.pace.expect)
	if s.ended && s.input.end() < horizon {
		s.pace.expectEnd(s.input.end())
	}
	next := s.pace.step(ratio)
	sound := s.vocoder.process(&s.input, next)
	// The first windows only complete the silence before the input.
	if s.marks = append(s.marks, s.pace.due); len(s.marks) >= overlap {
		s.resampler.add(sound)
	}
	if len(s.marks) > 2*overlap {
		s.marks, s.firstMark = s.marks[1:], s.firstMark+1
	}
	s.input.forget(next.centre - s.vocoder.size)
}
