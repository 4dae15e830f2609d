package player

import (
	"math"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"reprise/internal/fixture"
)

// toneThenRight is a tone on the left up to 0.5 s, and on the right from there on.
func toneThenRight(t *testing.T) []Interval {
	source := `aevalsrc=0.5*sin(2*PI*440*t)*lt(n\,22050)|0.5*cos(2*PI*440*t)*gte(n\,22050):s=44100:d=2`
	return []Interval{{File(fixture.Sound(t, filepath.Join(t.TempDir(), "sides.wav"), source, "-c:a", "pcm_f32le")), 0, 2 * time.Second}}
}

func TestATunedRangeStopsOnTime(t *testing.T) {
	intervals := toneThenRight(t)
	for _, tuning := range tunings {
		device, transport := tuned(t, tuning, intervals, 200*ms, Range{End: 500 * ms})
		samples := device.hear(t, transport, 1400*ms)
		end := int(0.3 * float64(cdRate) / tuning.Speed)
		_, step, right := survey(samples)
		assert.Less(t, right, 1e-12, "%v", tuning)
		assert.Less(t, step, 0.07, "%v", tuning)
		assert.Greater(t, quietest(samples[441:end-441]), 0.35, "%v", tuning)
		sounding, _, _ := survey(samples[end+cdRate.N(fadeTime)+2:])
		assert.Zero(t, sounding, "%v", tuning)
		assert.Equal(t, Status{Position: 500 * ms, Length: 2 * time.Second}, transport.Status(), "%v", tuning)
	}
}

func TestATunedLoopKeepsTime(t *testing.T) {
	intervals := toneThenRight(t)
	for _, tuning := range tunings {
		for _, begin := range []time.Duration{263 * ms, 487 * ms} {
			device, transport := tuned(t, tuning, intervals, begin, Range{begin, 500 * ms, true})
			samples := device.hear(t, transport, 2*time.Second)
			_, _, right := survey(samples)
			assert.Less(t, right, 1e-12, "%v", tuning)
			// The seam is a short crossfade, as it is untuned, which leaves no step.
			assert.Less(t, roughness(samples), 0.05*math.Exp2(tuning.Semitones/12), "%v", tuning)
			played := time.Duration(float64(2*time.Second-cardDelay) * tuning.Speed)
			span := cdRate.D(22050 - nearestFrame(begin, cdRate))
			assert.InDelta(t, begin+played%span, transport.Status().Position, float64(ms/10), "%v", tuning)
		}
	}
}

func TestARangeChangedJustAheadOfATunedVoiceHolds(t *testing.T) {
	intervals := toneThenRight(t)
	device, transport := tuned(t, Tuning{Speed: 0.5}, intervals, 350*ms, Range{})
	samples := device.hear(t, transport, 140*ms)
	transport.SetRange(Range{End: 500 * ms})
	_, step, right := survey(append(samples, device.hear(t, transport, 400*ms)...))
	assert.Less(t, right, 1e-12)
	assert.Less(t, step, 0.04)
	assert.Equal(t, Status{Position: 500 * ms, Length: 2 * time.Second}, transport.Status())

	for _, loop := range []bool{false, true} {
		device, transport = tuned(t, Tuning{Speed: 0.5}, intervals, 350*ms, Range{0, 500 * ms, loop})
		device.hear(t, transport, 200*ms)
		transport.SetRange(Range{})
		device.hear(t, transport, 400*ms)
		assert.InDelta(t, 600*ms, transport.Status().Position, float64(ms), "it plays on")
	}
}
