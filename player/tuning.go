package player

import (
	"math"

	"github.com/faiface/beep"

	"reprise/player/internal/stretch"
)

// The limits of a Tuning.
const (
	MinSpeed     = 0.25
	MaxSpeed     = 2.0
	MaxSemitones = 12.0 // up or down
)

// Tuning is the speed and the pitch of playing, neither of which affects the other.
// The zero Tuning leaves the recording as it is. Values beyond the limits count as the limit.
type Tuning struct {
	// Speed is a ratio to the recording's own; 0 means 1.
	Speed float64
	// Semitones raises the pitch, or lowers it if negative. A cent is 0.01.
	Semitones float64
}

var untuned = Tuning{Speed: 1}

func (t Tuning) clamped() Tuning {
	if t.Speed == 0 || math.IsNaN(t.Speed) {
		t.Speed = 1
	}
	if math.IsNaN(t.Semitones) {
		t.Semitones = 0
	}
	return Tuning{min(max(t.Speed, MinSpeed), MaxSpeed), min(max(t.Semitones, -MaxSemitones), MaxSemitones)}
}

func (t Tuning) set(stretcher *stretch.Stretcher) { stretcher.Set(t.Speed, math.Exp2(t.Semitones/12)) }

// Apply gives a source, of a sample rate, as a Transport with this Tuning would play it.
func (t Tuning) Apply(source beep.Streamer, rate beep.SampleRate) beep.Streamer {
	if t = t.clamped(); t == untuned {
		return source
	}
	stream := &tunedStream{Streamer: source, stretcher: stretch.New(int(rate)), input: make([][2]float64, blockFrames)}
	t.set(stream.stretcher)
	return stream
}

type tunedStream struct {
	beep.Streamer
	stretcher *stretch.Stretcher
	input     [][2]float64
}

func (s *tunedStream) Stream(samples [][2]float64) (n int, ok bool) {
	for {
		if n += s.stretcher.Read(samples[n:]); n == len(samples) || s.stretcher.Done() {
			return n, n > 0 || !s.stretcher.Done()
		}
		got, more := s.Streamer.Stream(s.input)
		if s.stretcher.Write(s.input[:got]); !more {
			s.stretcher.End()
		}
	}
}
