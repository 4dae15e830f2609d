package player

import (
	"fmt"
	"slices"
	"time"

	"github.com/faiface/beep"
)

// Status is a Transport's state at one moment.
type Status struct {
	// Position is the place that is being heard, or from which Play would start.
	Position time.Duration
	Length   time.Duration
	Playing  bool
	// Waiting means that playing has run out of sound and waits for the media.
	Waiting bool
	// Err is why the transport stopped or cannot start. Play tries again.
	Err error
}

// Transport plays a list of intervals as one recording. Its methods are safe for
// concurrent use and never wait for a file.
type Transport struct {
	output    *Output
	intervals []Interval
	length    time.Duration
	bounds    Range
	tuning    Tuning
	voice     *voice
	err       error
}

// NewTransport makes an empty, paused Transport. Close it when done.
func (o *Output) NewTransport() *Transport {
	o.start.Do(func() { o.device.Start(beep.StreamerFunc(o.fill)) })
	return &Transport{output: o, tuning: untuned, voice: newVoice(nil, 0, o.device.SampleRate())}
}

// Load replaces the recording and moves to a place in it. A playing transport plays on.
// It clears the Range, and keeps the Tuning.
func (t *Transport) Load(intervals []Interval, at time.Duration) {
	defer t.lock()()
	t.intervals, t.length, t.bounds = slices.Clone(intervals), length(intervals), Range{}
	t.cue(at)
}

// Seek moves to a place, or to the nearer end if it lies outside the recording.
func (t *Transport) Seek(to time.Duration) {
	defer t.lock()()
	t.cue(to)
}

// SetRange makes playing stop or loop at the end of a range, without disturbing
// what sounds now. It applies whenever the position lies before that end. With a
// Tuning, a change that bears on the next moment of sound is heard as a seek is.
func (t *Transport) SetRange(r Range) {
	defer t.lock()()
	if r = r.within(t.length); r != t.bounds {
		t.bounds = r
		if at, stale := t.voice.overtakenBy(r); stale && t.err == nil {
			t.cue(at)
		} else {
			t.voice.bound(r)
		}
	}
}

// SetTuning sets the speed and the pitch, without a break in the sound. Positions
// and Ranges stay in the recording's own time.
func (t *Transport) SetTuning(tuning Tuning) {
	defer t.lock()()
	if tuning = tuning.clamped(); tuning == t.tuning {
		return
	}
	t.tuning = tuning
	switch {
	case t.playing() && t.voice.sounded:
		t.tune()
	case t.err == nil: // after a failure, Play cues
		t.cue(t.voice.position)
	}
}

// Tuning gives what SetTuning set, within the limits. Its Speed is never 0.
func (t *Transport) Tuning() Tuning {
	defer t.lock()()
	return t.tuning
}

// Play starts from the position. From the end of the Range it starts at the
// Range's beginning, and from the end of the recording at 0. It pauses whichever
// other Transport of the Output is playing.
func (t *Transport) Play() {
	defer t.lock()()
	if t.playing() {
		return
	}
	if other := t.output.sounding; other != nil {
		other.pause()
	}
	switch {
	case t.bounds != Range{} && t.voice.position == t.bounds.End:
		t.cue(t.bounds.Begin)
	case t.voice.position >= t.length:
		t.cue(0)
	case t.err != nil:
		t.cue(t.voice.position)
	}
	t.output.sounding = t
}

// Pause stops at the place being heard.
func (t *Transport) Pause() {
	defer t.lock()()
	t.pause()
}

// Status reports the transport's state. It is cheap enough to call for every frame drawn.
func (t *Transport) Status() Status {
	defer t.lock()()
	return Status{
		Position: min(t.voice.position, t.length), Length: t.length,
		Playing: t.playing(), Waiting: t.playing() && t.voice.silent(), Err: t.err,
	}
}

// Close stops the transport and releases its files.
func (t *Transport) Close() {
	defer t.lock()()
	t.intervals, t.length, t.bounds = nil, 0, Range{}
	t.pause()
	t.voice.stop()
}

// lock takes the Output's lock and brings the state up to this moment.
func (t *Transport) lock() (unlock func()) {
	heard, broken := t.output.device.Heard(), t.output.device.Err()
	t.output.mu.Lock()
	if sounding := t.output.sounding; sounding != nil {
		sounding.voice.advance(heard)
		sounding.settle(broken)
	}
	t.settle(broken)
	return t.output.mu.Unlock
}

// settle stops the transport if it has reached its end or a failure.
func (t *Transport) settle(deviceErr error) {
	switch {
	case deviceErr != nil:
		t.pause()
		if t.err == nil {
			t.err = fmt.Errorf("%w: %w", ErrNoDevice, deviceErr)
		}
	case !t.voice.silent():
	case t.voice.halted:
		t.cue(t.bounds.End)
		t.release()
	case !t.voice.reader.drained:
	case t.voice.reader.head.err != nil:
		t.err = t.voice.reader.head.err
		t.release()
	case t.voice.bounds.Loop: // the device's next read turns back
	default:
		t.voice.position = t.length
		t.release()
	}
}

func (t *Transport) playing() bool { return t.output.sounding == t }

func (t *Transport) release() {
	if t.playing() {
		t.output.sounding = nil
	}
}

func (t *Transport) pause() {
	if t.playing() {
		t.cue(t.voice.position)
		t.release()
	}
}

// cue starts decoding from a place, playing or not, so that Play is prompt.
func (t *Transport) cue(at time.Duration) {
	if t.playing() {
		if tail := t.voice.tail(); tail != nil {
			t.output.tail = tail
		}
	}
	t.voice.stop()
	t.voice, t.err = newVoice(t.intervals, min(max(at, 0), t.length), t.voice.rate), nil
	t.voice.bound(t.bounds)
	t.tune()
}

func (t *Transport) tune() {
	switch v := t.voice; {
	case v.tuner != nil:
		v.tuner.tuning = t.tuning
	case t.tuning != untuned:
		v.tuner = newTuner(&t.output.mu, v, t.output.frames, v.sounded, t.tuning, v.rate)
	}
}
