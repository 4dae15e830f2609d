package player

import (
	"errors"
	"sync"

	"github.com/faiface/beep"
)

// ErrNoDevice is wrapped by a Transport's error when its Device has failed.
var ErrNoDevice = errors.New("no sound device is available")

// Device is a sound card. Its methods are safe for concurrent use and return at once.
type Device interface {
	// SampleRate is the rate at which the device reads. It never changes.
	SampleRate() beep.SampleRate
	// Start makes the device read source from now on. It is called once.
	Start(source beep.Streamer)
	// Heard counts the frames of the source that have left the speakers. It must
	// not wait for a read of the source to return.
	Heard() int64
	// Err says why the device cannot play, once that is known.
	Err() error
}

// Output shares a Device among transports, of which one sounds at a time.
type Output struct {
	device Device
	start  sync.Once

	// mu also guards every Transport of this Output.
	mu       sync.Mutex
	sounding *Transport
	tail     [][2]float64 // the fade of a voice that was cut off
	frames   int64        // given to the device
	volume   float64
	gain     float64 // follows volume smoothly
}

// NewOutput makes an Output at full volume. The device is started with the first Transport.
func NewOutput(device Device) *Output {
	return &Output{device: device, volume: 1, gain: 1}
}

// SetVolume sets the loudness from 0, silent, to 1, the recording's own level.
func (o *Output) SetVolume(volume float64) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.volume = min(max(volume, 0), 1)
}

// Volume gives what SetVolume set.
func (o *Output) Volume() float64 {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.volume
}

// fill is what the device reads. It never waits, and gives silence for what is missing.
func (o *Output) fill(samples [][2]float64) (int, bool) {
	heard := o.device.Heard()
	o.mu.Lock()
	defer o.mu.Unlock()
	faded := copy(samples, o.tail)
	o.tail = o.tail[faded:]
	clear(samples[faded:])
	if o.sounding != nil {
		o.sounding.voice.advance(heard)
		o.sounding.voice.mix(samples, o.frames)
	}
	o.frames += int64(len(samples))

	// The square makes equal steps of the volume sound about equal.
	target, step := o.volume*o.volume, 1/float64(o.device.SampleRate().N(5*fadeTime))
	for i := range samples {
		o.gain += min(max(target-o.gain, -step), step)
		samples[i] = [2]float64{samples[i][0] * o.gain, samples[i][1] * o.gain}
	}
	return len(samples), true
}
