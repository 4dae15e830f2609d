package player

import (
	"math"
	"time"
)

// fadeTime is long enough to take the click out of a start or stop.
const fadeTime = 4 * time.Millisecond

// fader takes the clicks out of a voice. It starts silent and fades in.
type fader struct {
	// level counts up to the frames of one fade, which is full gain.
	level int
	// recent is a ring of one fade's frames as they went out, with next the oldest.
	recent [][2]float64
	next   int
	// echo is what still has to sound of the last cut.
	echo, room [][2]float64
	predictor  predictor
}

func newFader(frames int) fader {
	return fader{recent: make([][2]float64, frames), room: make([][2]float64, frames), predictor: newPredictor(frames)}
}

// add mixes samples into out, fading so as to be silent after left frames.
func (f *fader) add(out, samples [][2]float64, left int) {
	for i, frame := range samples {
		f.level = max(min(f.level+1, len(f.recent), left-i), f.level-1)
		gain := float64(f.level) / float64(len(f.recent))
		f.put(&out[i], [2]float64{frame[0] * gain, frame[1] * gain})
	}
}

// rest mixes only the echo into out.
func (f *fader) rest(out [][2]float64) {
	for i := range out {
		f.put(&out[i], [2]float64{})
	}
}

func (f *fader) put(out *[2]float64, frame [2]float64) {
	if len(f.echo) > 0 {
		frame, f.echo = [2]float64{frame[0] + f.echo[0][0], frame[1] + f.echo[0][1]}, f.echo[1:]
	}
	f.recent[f.next], f.next = frame, (f.next+1)%len(f.recent)
	out[0], out[1] = out[0]+frame[0], out[1]+frame[1]
}

// cut ends the sound here, and has what is added next fade in. A crossfade needs
// something to fade out, and what follows must not be heard; so unless the sound
// has faded already, it is carried on from its last moment.
func (f *fader) cut() {
	if f.level > 1 {
		f.echo = f.room
		f.carryOn(0)
		f.carryOn(1)
	}
	f.level = 0
}

func (f *fader) carryOn(channel int) {
	known, peak := f.predictor.known(), 0.0
	for i := range known {
		known[i] = f.recent[(f.next+i)%len(known)][channel]
		peak = max(peak, math.Abs(known[i]))
	}
	// A low note may still be rising, but a guess must never be a bang.
	limit := 2 * peak
	for i, sample := range f.predictor.predict() {
		f.echo[i][channel] = min(max(sample, -limit), limit) * (1 - float64(i+1)/float64(len(known)))
	}
}
