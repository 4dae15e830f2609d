package player

import (
	"math"
	"time"

	"github.com/faiface/beep"
)

// handover notes that frames of sound from a place went to the device as its
// frame number first. With a tuner in between, the number is that of its feed.
type handover struct {
	first  int64
	frames int
	at     time.Duration
	// turn marks the start of a loop's next pass, where the position goes back.
	turn bool
}

// voice is one unbroken playing of a recording from one place. It applies a Range
// as it mixes, after the decoding, so a change of Range throws no sound away. The
// Output's lock guards it.
type voice struct {
	intervals []Interval
	rate      beep.SampleRate
	reader    *reader
	spare     *reader // waits at the beginning of a loop
	fader     fader
	tuner     *tuner // nil until the voice is first tuned

	bounds Range // the zero Range unless its End lies ahead
	halted bool  // at that End
	turned bool  // nothing has been mixed since the loop went back
	// owed is the frames before a loop's End that were left out for the resampler's reach.
	// They are waited out, so that the loop keeps time.
	owed int

	sounded  bool
	inDevice []handover
	position time.Duration
}

func newVoice(intervals []Interval, from time.Duration, rate beep.SampleRate) *voice {
	return &voice{
		intervals: intervals, rate: rate, reader: newReader(intervals, from, rate),
		fader: newFader(rate.N(fadeTime)), position: from,
	}
}

func (v *voice) stop() {
	v.reader.stop()
	v.dropSpare()
	if v.tuner != nil {
		v.tuner.stop()
	}
}

func (v *voice) dropSpare() {
	if v.spare != nil {
		v.spare.stop()
		v.spare = nil
	}
}

// bound sets the Range. An End that the device has been given, but that has not
// been heard, still counts: the voice then ends as soon as it can.
func (v *voice) bound(r Range) {
	if min(v.position, v.reader.head.at) >= r.End {
		r = Range{}
	}
	v.bounds, v.halted = r, false
	if !r.Loop || v.spare != nil && v.spare.from != r.Begin {
		v.dropSpare()
	}
	if r.Loop && v.spare == nil {
		v.spare = newReader(v.intervals, r.Begin, v.rate)
	}
}

// left counts the frames that may still be mixed before the End.
func (v *voice) left() int {
	switch {
	case v.bounds == Range{}:
	case len(v.reader.head.samples) > 0:
		return v.reader.head.framesBefore(v.bounds.End, v.rate)
	case v.reader.drained && v.reader.head.err == nil:
		return 0
	}
	return math.MaxInt
}

// mix adds what is at hand to out, whose first frame the device knows as first.
func (v *voice) mix(out [][2]float64, first int64) {
	if v.tuner != nil {
		v.sounded = v.tuner.mix(out, first) > 0 || v.sounded
		return
	}
	v.fader.rest(out[v.pour(out, first):])
	v.sounded = v.sounded || len(v.inDevice) > 0
}

// dry implements feed.
func (v *voice) dry() bool { return v.halted || v.reader.drained }

// pour implements feed.
func (v *voice) pour(out [][2]float64, first int64) (poured int) {
	for len(out) > 0 && !v.halted {
		n, ready := 0, v.reader.ready()
		switch left := v.left(); {
		case v.owed > 0:
			n = min(len(out), v.owed)
			v.fader.rest(out[:n])
			v.owed -= n
		case left <= 0:
			v.reachEnd(left)
		case ready:
			n = min(len(out), len(v.reader.head.samples), left)
			if v.bounds.Loop {
				left = math.MaxInt // a loop crossfades instead
			}
			v.inDevice = append(v.inDevice, handover{first, n, v.reader.head.at, v.turned})
			v.fader.add(out, v.reader.take(n), left)
			v.turned = false
		default:
			return poured
		}
		out, first, poured = out[n:], first+int64(n), poured+n
	}
	return poured
}

func (v *voice) reachEnd(left int) {
	v.fader.cut()
	if v.halted = !v.bounds.Loop; v.halted {
		return
	}
	v.owed = max(left+v.reader.head.reach, 0)
	if v.turned { // a loop with no frame in it must not spin
		v.owed = blockFrames
	}
	v.turned = true
	if !v.reader.rewind(v.bounds.Begin) {
		v.reader.stop()
		v.reader, v.spare = v.spare, newReader(v.intervals, v.bounds.Begin, v.rate)
	}
}

// tail gives the voice's next moment, fading to nothing.
func (v *voice) tail() [][2]float64 {
	if !v.sounded {
		return nil
	}
	tail := make([][2]float64, v.rate.N(fadeTime))
	v.mix(tail, 0)
	for i := range tail {
		gain := 1 - float64(i+1)/float64(len(tail))
		tail[i] = [2]float64{tail[i][0] * gain, tail[i][1] * gain}
	}
	return tail
}

// advance moves the position to the device's frame that is being heard.
func (v *voice) advance(heard int64) {
	if v.tuner != nil {
		heard = v.tuner.advance(heard)
	}
	for len(v.inDevice) > 0 && v.inDevice[0].first <= heard {
		next := &v.inDevice[0]
		if next.turn {
			v.position, next.turn = next.at, false
		}
		into := int(min(heard-next.first, int64(next.frames)))
		reached := next.at + v.rate.D(into)
		if v.bounds != (Range{}) && v.position <= v.bounds.End {
			reached = min(reached, v.bounds.End)
		}
		v.position = max(v.position, reached)
		if into < next.frames {
			return
		}
		v.inDevice = v.inDevice[1:]
	}
}

// silent reports that all that can be played for now has been heard.
func (v *voice) silent() bool {
	if v.tuner != nil {
		return v.tuner.silent(v) && (len(v.inDevice) == 0 || v.inDevice[0].first+int64(v.inDevice[0].frames) > v.tuner.first)
	}
	return (v.halted || !v.reader.ready()) && len(v.inDevice) == 0
}
