package player

import (
	"fmt"
	"math"
	"path/filepath"
	"testing"
	"time"

	"github.com/faiface/beep"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

const ms = time.Millisecond

// sides is a file that sounds on the left before a frame, and on the right from there on.
func sides(t *testing.T, rate, frame int, options ...string) File {
	source := fmt.Sprintf(`aevalsrc=0.5*lt(n\,%d)|0.5*gte(n\,%d):s=%d:d=1`, frame, frame, rate)
	return File(fixture.Sound(t, filepath.Join(t.TempDir(), "sides.wav"), source, append(options, "-c:a", "pcm_f32le")...))
}

func playing(t *testing.T, rate beep.SampleRate, intervals []Interval, at time.Duration, r Range) (*card, *Transport) {
	device := &card{rate: rate}
	transport := NewOutput(device).NewTransport()
	t.Cleanup(transport.Close)
	transport.Load(intervals, at)
	transport.SetRange(r)
	transport.Play()
	return device, transport
}

// listen takes sound in reads of a device's size.
func (c *card) listen(t *testing.T, transport *Transport, length time.Duration) (samples [][2]float64) {
	for ; length > 0; length -= 20 * ms {
		samples = append(samples, c.run(t, transport, min(length, 20*ms))...)
	}
	return samples
}

// survey gives how many frames sound on the left, its largest step, and the right's peak.
func survey(samples [][2]float64) (sounding int, step, right float64) {
	previous := 0.0
	for _, frame := range samples {
		if frame[0] != 0 {
			sounding++
		}
		step, right, previous = max(step, math.Abs(frame[0]-previous)), max(right, math.Abs(frame[1])), frame[0]
	}
	return sounding, step, right
}

func TestAStopFallsOnTheSample(t *testing.T) {
	// At this rate these times fall between frames, some of them midway.
	for _, end := range []time.Duration{301 * ms, 305 * ms, 309 * ms} {
		file := sides(t, 44100, nearestFrame(end, 44100))
		for _, from := range []time.Duration{0, 4 * ms, 5 * ms, 106 * ms} {
			device, transport := playing(t, 44100, []Interval{{file, 0, time.Second}}, from, Range{Begin: 100 * ms, End: end})
			sounding, step, right := survey(device.listen(t, transport, 500*ms))
			assert.Equal(t, nearestFrame(end, 44100)-nearestFrame(from, 44100), sounding, "from %v to %v", from, end)
			assert.Less(t, step, 0.01)
			assert.Zero(t, right)
			assert.Equal(t, Status{Position: end, Length: time.Second}, transport.Status())
		}
	}
}

func TestNothingAfterTheEndComesThroughTheResampler(t *testing.T) {
	for _, rate := range []int{8000, 44100, 48000, 96000} {
		file := sides(t, rate, nearestFrame(203*ms, beep.SampleRate(rate)))
		for _, loop := range []bool{false, true} {
			device, transport := playing(t, 48000, []Interval{{file, 0, time.Second}}, 7*ms, Range{101 * ms, 203 * ms, loop})
			samples := device.listen(t, transport, 800*ms)
			_, step, right := survey(samples)
			assert.Zero(t, right, "%d Hz", rate)
			assert.Less(t, step, 0.01, "%d Hz", rate)
			if loop {
				for _, frame := range samples[480:] {
					require.Greater(t, frame[0], 0.35, "a gap at %d Hz", rate)
				}
			}
		}
	}
}

func TestNothingOfTheNextTrackIsHeard(t *testing.T) {
	// The first file is 0.98 ms shorter than its interval.
	tracks := []Interval{{sides(t, 44100, 44100, "-af", "atrim=end_sample=8821"), 0, 201 * ms}, {sides(t, 44100, 0), 0, time.Second}}
	for _, rate := range []beep.SampleRate{44100, 48000} {
		device, transport := playing(t, rate, tracks, 0, Range{End: 201 * ms})
		_, step, right := survey(device.listen(t, transport, 400*ms))
		assert.Zero(t, right)
		assert.Less(t, step, 0.01)
	}
}

func TestAPauseDoesNotFadePastTheEnd(t *testing.T) {
	for _, loop := range []bool{false, true} {
		device, transport := playing(t, cardRate, []Interval{{sides(t, 8000, 1608), 0, time.Second}}, 0, Range{0, 201 * ms, loop})
		samples := device.listen(t, transport, 200*ms)
		transport.Pause()
		_, step, right := survey(append(samples, device.listen(t, transport, 20*ms)...))
		assert.Zero(t, right)
		assert.Less(t, step, 0.04)
	}
}

func TestALoopKeepsTimeAndPosition(t *testing.T) {
	intervals := ramp(t)
	for _, rate := range []beep.SampleRate{8000, 48000} {
		// Shorter than a read of the device, kept in memory, read anew each time, and up to the very end.
		for _, r := range []Range{{time.Second, 1013 * ms, true}, {time.Second, 1330 * ms, true}, {time.Second, 3510 * ms, true}, {9700 * ms, 10 * time.Second, true}} {
			device, transport := playing(t, rate, intervals, r.Begin, r)
			span := r.End - r.Begin
			for given := 20 * ms; given < 3*span+300*ms; given += 20 * ms {
				last := device.run(t, transport, 20*ms)[rate.N(20*ms)-1][0]
				if into := given % span; into > fadeTime+2*ms && into < span-2*ms {
					require.InDelta(t, (r.Begin + into - cardRate.D(1)/2).Seconds(), last*10, 1e-4, "%v after %v", r, given)
				}
				if into := (given - cardDelay) % span; into > 0 && into < span-ms {
					require.InDelta(t, r.Begin+into, transport.Status().Position, float64(time.Microsecond), "%v after %v", r, given)
				}
			}
			assert.True(t, transport.Status().Playing)
		}
	}
}

func TestChangingTheRangeLeavesTheSoundAlone(t *testing.T) {
	intervals := []Interval{{sine(t, "a.wav", 440, 44100), 0, time.Second}}
	device, transport := playing(t, 48000, intervals, 0, Range{})
	want := device.listen(t, transport, 600*ms)

	device, transport = playing(t, 48000, intervals, 0, Range{0, 150 * ms, true})
	var got [][2]float64
	for _, r := range []Range{{0, 150 * ms, true}, {}, {0, 50 * ms, true}, {End: 450 * ms}, {200 * ms, 550 * ms, true}, {}} {
		transport.SetRange(r)
		got = append(got, device.listen(t, transport, 100*ms)...)
	}
	assert.Equal(t, want, got)
}

func TestAnEndThatTheDeviceAlreadyHasStillStops(t *testing.T) {
	device, transport := playing(t, cardRate, ramp(t), 8*time.Second, Range{})
	samples := device.listen(t, transport, 200*ms)
	transport.SetRange(Range{End: 8150 * ms})
	_, step, _ := survey(append(samples, device.listen(t, transport, 200*ms)...))
	assert.Less(t, step, 0.05)
	assert.Equal(t, Status{Position: 8150 * ms, Length: 10 * time.Second}, transport.Status())
}

func TestPlayAroundARange(t *testing.T) {
	intervals := ramp(t)
	device, transport := playing(t, cardRate, intervals, 1900*ms, Range{Begin: time.Second, End: 2 * time.Second})
	device.listen(t, transport, 300*ms)
	transport.Play()
	assert.Equal(t, time.Second, transport.Status().Position, "after a stop it starts over")

	transport.Seek(2001 * ms)
	device.listen(t, transport, 300*ms)
	assert.Equal(t, Status{Position: 2201 * ms, Length: 10 * time.Second, Playing: true}, transport.Status(), "past the end it goes on")

	transport.Seek(1900 * ms)
	device.listen(t, transport, 300*ms)
	assert.False(t, transport.Status().Playing, "the range outlasts a seek")

	transport.Load(intervals, 1900*ms)
	transport.Play()
	device.listen(t, transport, 300*ms)
	assert.Equal(t, 2100*ms, transport.Status().Position, "but not a load")
}

func TestALoopOfLessThanAFrameIsSilent(t *testing.T) {
	device, transport := playing(t, cardRate, ramp(t), time.Second, Range{time.Second, time.Second + 1, true})
	sounding, _, _ := survey(device.listen(t, transport, 300*ms))
	assert.Zero(t, sounding)
}

func TestNoMediaIsSilence(t *testing.T) {
	tone := Interval{sine(t, "a.wav", 440, 44100), 0, 100 * ms}
	samples := drain(t, []Interval{{End: 50 * ms}, tone, {Begin: time.Second, End: 1200 * ms}, tone}, 0, 48000)
	require.Len(t, samples, 48*450)
	assert.Equal(t, make([]float64, 48*50), samples[:48*50])
	assert.Equal(t, make([]float64, 48*198), samples[48*151:48*349])
	assert.Less(t, worstError(samples[48*350:], 440, 48000), 1e-3)

	device, transport := playing(t, cardRate, []Interval{{End: time.Second}}, 0, Range{})
	device.listen(t, transport, 500*ms)
	assert.Equal(t, Status{Position: 400 * ms, Length: time.Second, Playing: true}, transport.Status())
}
