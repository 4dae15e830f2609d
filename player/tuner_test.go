package player

import (
	"context"
	"io"
	"math"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/faiface/beep"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/player/decode"
)

const cdRate beep.SampleRate = 44100

var tunings = []Tuning{{0.25, 0}, {0.7, -1.01}, {1, 3}, {2, 0}, {0.25, 12}, {2, -12}}

// hear is listen for a transport that may be tuned.
func (c *card) hear(t *testing.T, transport *Transport, length time.Duration) (samples [][2]float64) {
	for ; length > 0; length -= 20 * ms {
		require.Eventually(t, func() bool {
			defer transport.lock()()
			tuner := transport.voice.tuner
			return tuner == nil || tuner.finished || tuner.queued >= c.SampleRate().N(tunedAhead)
		}, 5*time.Second, 100*time.Microsecond)
		samples = append(samples, c.run(t, transport, min(length, 20*ms))...)
	}
	return samples
}

func tuned(t *testing.T, tuning Tuning, intervals []Interval, at time.Duration, r Range) (*card, *Transport) {
	device, transport := playing(t, cdRate, intervals, at, r)
	transport.SetTuning(tuning)
	return device, transport
}

// longTone is ten seconds of 440 Hz at an amplitude of 0.5.
func longTone(t testing.TB) []Interval {
	file := fixture.Sound(t, filepath.Join(t.TempDir(), "tone.wav"), "aevalsrc=0.5*sin(2*PI*440*t):s=44100:d=10", "-c:a", "pcm_f32le")
	return []Interval{{File(file), 0, 10 * time.Second}}
}

// roughness is the left channel's largest second difference. That of longTone is
// 0.002, four times as much an octave up, and a click's is its height.
func roughness(samples [][2]float64) (worst float64) {
	for i := 2; i < len(samples); i++ {
		worst = max(worst, math.Abs(samples[i][0]-2*samples[i-1][0]+samples[i-2][0]))
	}
	return worst
}

// quietest is the left channel's lowest peak in any 5 ms.
func quietest(samples [][2]float64) float64 {
	lowest := math.Inf(1)
	for n := cdRate.N(5 * ms); len(samples) >= n; samples = samples[n:] {
		peak := 0.0
		for _, frame := range samples[:n] {
			peak = max(peak, math.Abs(frame[0]))
		}
		lowest = min(lowest, peak)
	}
	return lowest
}

// hertz counts the left channel's periods between its first and last rise through zero.
func hertz(samples [][2]float64) float64 {
	var rises []float64
	for i := 1; i < len(samples); i++ {
		if a, b := samples[i-1][0], samples[i][0]; a < 0 && b >= 0 {
			rises = append(rises, float64(i)-b/(b-a))
		}
	}
	return float64(len(rises)-1) * float64(cdRate) / (rises[len(rises)-1] - rises[0])
}

func TestATuningIsClampedAndOutlastsALoad(t *testing.T) {
	_, _, transport := loaded(t, nil, 0)
	assert.Equal(t, Tuning{1, 0}, transport.Tuning())
	for _, c := range [][2]Tuning{{{9, -40}, {2, -12}}, {{0, 0.5}, {1, 0.5}}, {{-1, 13}, {0.25, 12}}, {{math.NaN(), math.NaN()}, {1, 0}}} {
		transport.SetTuning(c[0])
		transport.Load([]Interval{{End: time.Second}}, 0)
		assert.Equal(t, c[1], transport.Tuning())
	}
}

func TestATunedTransportKeepsTheRecordingsTime(t *testing.T) {
	intervals := longTone(t)
	for _, tuning := range tunings {
		device, transport := tuned(t, tuning, intervals, 3*time.Second, Range{})
		samples := device.hear(t, transport, time.Second)
		assert.InDelta(t, 3+0.9*tuning.Speed, transport.Status().Position.Seconds(), 1e-4, "%v", tuning)
		assert.InDelta(t, tuning.Semitones, 12*math.Log2(hertz(samples[4410:])/440), 0.03, "%v", tuning)
		assert.Greater(t, quietest(samples[cdRate.N(2*fadeTime):]), 0.45, "%v sounds at once", tuning)

		transport.Seek(9800 * ms)
		device.hear(t, transport, time.Second)
		assert.Equal(t, Status{Position: 10 * time.Second, Length: 10 * time.Second}, transport.Status(), "%v", tuning)
	}
}

func TestChangingTheTuningMakesNoClickOrGap(t *testing.T) {
	device, transport := playing(t, cdRate, longTone(t), 0, Range{})
	samples := device.hear(t, transport, 200*ms)
	position := transport.Status().Position
	for _, length := range []time.Duration{300 * ms, 20 * ms} {
		for _, tuning := range append([]Tuning{{0.8, 5}, {}}, tunings...) {
			transport.SetTuning(tuning)
			samples = append(samples, device.hear(t, transport, length)...)
			require.Greater(t, transport.Status().Position, position)
			position = transport.Status().Position
		}
	}
	assert.Less(t, roughness(samples[441:]), 0.009)
	_, step, _ := survey(samples)
	assert.Less(t, step, 0.07)
	assert.Greater(t, quietest(samples[441:]), 0.45)
}

func TestAChangeOfTuningIsSoonHeard(t *testing.T) {
	device, transport := playing(t, cdRate, longTone(t), 0, Range{})
	device.hear(t, transport, 200*ms)
	for _, tuning := range []Tuning{{0.5, 2}, {1.5, -3}, {0.75, 0}} {
		transport.SetTuning(tuning)
		samples := device.hear(t, transport, 100*ms)
		assert.InDelta(t, tuning.Semitones, 12*math.Log2(hertz(samples[cdRate.N(60*ms):])/440), 0.05, "%v", tuning)
		device.hear(t, transport, cardDelay+40*ms)
		before := transport.Status().Position
		device.hear(t, transport, 20*ms)
		assert.InDelta(t, tuning.Speed, (transport.Status().Position-before).Seconds()/0.02, 0.01, "%v", tuning)
	}
}

func TestWithoutATuningTheSamplesComeBackExactlyAndInPlace(t *testing.T) {
	file := fixture.Sound(t, filepath.Join(t.TempDir(), "noise.wav"), "anoisesrc=d=5:a=0.3:seed=1:r=44100", "-c:a", "pcm_f32le")
	intervals := []Interval{{File(file), 0, 5 * time.Second}}
	source := drain(t, intervals, 0, cdRate)
	device, transport := playing(t, cdRate, intervals, 0, Range{})
	for _, tuning := range []Tuning{{}, {0.6, 1.3}, {1.7, -2}, {}} {
		transport.SetTuning(tuning)
		device.hear(t, transport, 300*ms)
	}
	device.hear(t, transport, time.Second)
	samples := device.hear(t, transport, cardDelay)
	at := nearestFrame(transport.Status().Position, cdRate)
	for i, frame := range samples {
		require.Equal(t, source[at+i], frame[0])
	}
}

func TestAnAttackIsHeardWhenThePositionReachesIt(t *testing.T) {
	source := `aevalsrc=gte(t\,1.5)*exp(-400*abs(t-1.5))*cos(2*PI*3000*t):s=44100:d=2`
	intervals := []Interval{{File(fixture.Sound(t, filepath.Join(t.TempDir(), "knock.wav"), source)), 0, 2 * time.Second}}
	for _, tuning := range tunings {
		device, transport := playing(t, cdRate, intervals, time.Second, Range{})
		device.hear(t, transport, 100*ms)
		transport.SetTuning(tuning)
		for step := 0.0; step < 0.05; _, step, _ = survey(device.hear(t, transport, 2*ms)) {
			require.True(t, transport.Status().Playing)
		}
		device.hear(t, transport, cardDelay)
		assert.InDelta(t, 1500*ms, transport.Status().Position, float64(6*ms), "%v", tuning)
	}
}

// slow opens once it is let through.
type slow struct {
	Media
	through chan struct{}
}

func (s slow) Open(ctx context.Context) (io.ReadSeekCloser, decode.Index, error) {
	select {
	case <-s.through:
	case <-ctx.Done():
	}
	return s.Media.Open(ctx)
}

func TestATunedTransportWaitsForItsMediaAndReportsAFailure(t *testing.T) {
	file, down, through := longTone(t)[0].Media, &atomic.Bool{}, make(chan struct{})
	down.Store(true)
	intervals := []Interval{{file, 0, 500 * ms}, {slow{file, through}, 500 * ms, time.Second}, {flaky{file, down}, time.Second, 2 * time.Second}}
	device, transport := tuned(t, Tuning{Speed: 0.5}, intervals, 0, Range{})
	var samples [][2]float64
	until := func(reached func(Status) bool) {
		require.Eventually(t, func() bool {
			read := make([][2]float64, 441)
			device.source.Stream(read)
			samples, device.frames = append(samples, read...), device.frames+441
			return reached(transport.Status())
		}, 10*time.Second, time.Millisecond)
	}
	until(func(s Status) bool { return s.Waiting && s.Position > 300*ms })
	close(through)
	until(func(s Status) bool { return !s.Playing })
	assert.ErrorIs(t, transport.Status().Err, errDown)
	assert.InDelta(t, time.Second, transport.Status().Position, float64(time.Microsecond))
	_, step, _ := survey(samples)
	assert.Less(t, step, 0.06, "running out of sound makes no click")
}

// BenchmarkSeek is the time from a seek until the device has sound to read.
func BenchmarkSeek(b *testing.B) {
	intervals := longTone(b)
	for name, tuning := range map[string]Tuning{"untuned": {}, "tuned": {0.25, 12}} {
		b.Run(name, func(b *testing.B) {
			device, read := &card{rate: cdRate}, make([][2]float64, 2)
			transport := NewOutput(device).NewTransport()
			defer transport.Close()
			transport.SetTuning(tuning)
			transport.Load(intervals, 0)
			transport.Play()
			for b.Loop() {
				for transport.Seek(time.Second); transport.Status().Waiting; {
					time.Sleep(50 * time.Microsecond)
				}
				device.source.Stream(read)
			}
		})
	}
}
