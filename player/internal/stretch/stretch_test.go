package stretch

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const rate = 44100

type setting struct{ speed, semitones float64 }

func (s setting) pitch() float64 { return math.Exp2(s.semitones / 12) }

var settings = []setting{{0.25, 0}, {0.5, 0}, {0.8, -1.01}, {1, 0.07}, {1, 7}, {1.3, 0}, {2, 0}, {0.25, 12}, {0.25, -12}, {2, 12}, {2, -12}}

func eachSetting(t *testing.T, test func(*testing.T, setting)) {
	for _, s := range settings {
		t.Run(fmt.Sprint(s), func(t *testing.T) { test(t, s) })
	}
}

func (s setting) apply(in [][2]float64, rate int) (out [][2]float64) {
	stretcher, block := New(rate), make([][2]float64, 777)
	stretcher.Set(s.speed, s.pitch())
	for !stretcher.Done() {
		n := min(stretcher.Wants(), len(in))
		stretcher.Write(in[:n])
		if in = in[n:]; len(in) == 0 {
			stretcher.End()
		}
		out = append(out, block[:stretcher.Read(block)]...)
	}
	return out
}

// sound is the same on both channels.
func sound(seconds float64, wave func(t float64) float64) [][2]float64 {
	frames := make([][2]float64, int(seconds*rate))
	for i := range frames {
		x := wave(float64(i) / rate)
		frames[i] = [2]float64{x, x}
	}
	return frames
}

func sin(hertz, t float64) float64 { return math.Sin(2 * math.Pi * hertz * t) }

// partial is a channel's amplitude and phase at a frequency, over some seconds from a time.
func partial(frames [][2]float64, channel int, hertz, from, seconds float64) (sum complex128) {
	first, window := int(from*rate), hann(int(seconds*rate))
	for i, weight := range window {
		sum += cmplx.Rect(frames[first+i][channel]*weight*4/float64(len(window)), -2*math.Pi*hertz*float64(first+i)/rate)
	}
	return sum
}

func decibels(ratio float64) float64 { return 20 * math.Log10(ratio) }

var tones = []float64{55, 440, 3137}

// toneErrors tells how far a steady tone comes out from its pitch, level and length.
func (s setting) toneErrors(hertz float64) (cents, level, lengthPercent float64) {
	in, want := sound(s.speed, func(t float64) float64 { return 0.5 * sin(hertz, t) }), hertz*s.pitch()
	out := s.apply(in, rate)
	early, late := partial(out, 0, want, 0.35, 0.3), partial(out, 0, want, 0.4, 0.3)
	off := cmplx.Phase(late/early) / (2 * math.Pi * 0.05)
	return 1200 * math.Log2(1+off/want), decibels(cmplx.Abs(early) / 0.5), 100 * (float64(len(out))*s.speed/float64(len(in)) - 1)
}

func TestASteadyToneKeepsItsPitchAndLevel(t *testing.T) {
	eachSetting(t, func(t *testing.T, s setting) {
		for _, hertz := range tones {
			cents, level, _ := s.toneErrors(hertz)
			assert.InDelta(t, 0, cents, 0.5, "cents at %v Hz", hertz)
			assert.InDelta(t, 0, level, 0.2, "level at %v Hz", hertz)
		}
	})
}

func BenchmarkSteadyTone(b *testing.B) {
	var worstPitch, worstLength float64
	for _, s := range settings {
		for _, hertz := range tones {
			cents, _, length := s.toneErrors(hertz)
			worstPitch, worstLength = max(worstPitch, math.Abs(cents)), max(worstLength, math.Abs(length))
		}
	}
	b.ReportMetric(worstPitch, "cents")
	b.ReportMetric(worstLength, "length-%")
}

func TestTheLengthIsExactAtAnyRate(t *testing.T) {
	eachSetting(t, func(t *testing.T, s setting) {
		for _, rate := range []int{1000, 8000, 48000, 192000} {
			for _, frames := range []int{0, 1, 100, 9001} {
				assert.InDelta(t, float64(frames)/s.speed, len(s.apply(make([][2]float64, frames), rate)), 1, "%d frames at %d Hz", frames, rate)
			}
		}
	})
}

func TestAChordDoesNotWarble(t *testing.T) {
	notes := []float64{130.81, 196, 261.63, 329.63, 392, 466.16}
	eachSetting(t, func(t *testing.T, s setting) {
		out := s.apply(sound(2*s.speed, func(t float64) (x float64) {
			for _, note := range notes {
				x += 0.1 * sin(note, t)
			}
			return x
		}), rate)
		for _, note := range notes {
			for at := 0.5; at < 1.4; at += 0.07 {
				require.InDelta(t, 0, decibels(cmplx.Abs(partial(out, 0, note*s.pitch(), at, 0.1/s.pitch()))/0.1), 0.5, "%v Hz at %v s", note, at)
			}
		}
	})
}

// knocks are clusters of high partials that die away in a few milliseconds.
func knocks(times []float64) func(float64) float64 {
	return func(t float64) (x float64) {
		for _, at := range times {
			if t >= at && t < at+0.02 {
				x += 0.2 * (sin(1900, t-at) + sin(3100, t-at) + sin(4700, t-at)) * math.Exp((at-t)/0.002) * math.Pow(1-math.Exp((at-t)/0.0002), 2)
			}
		}
		return x
	}
}

// treble is the energy of the left channel's third difference between two times, which leaves out low tones.
func treble(frames [][2]float64, from, to float64) (energy float64) {
	for i := max(int(from*rate), 3); i < min(int(to*rate), len(frames)); i++ {
		difference := frames[i][0] - 3*frames[i-1][0] + 3*frames[i-2][0] - frames[i-3][0]
		energy += difference * difference
	}
	return energy
}

func TestAttacksAreSingleAndOnTime(t *testing.T) {
	times := []float64{0.2, 0.613, 0.95, 1.3, 1.42, 1.545, 1.66}
	for name, level := range map[string]float64{"alone": 0, "over a tone": 0.3} {
		t.Run(name, func(t *testing.T) {
			knock := knocks(times)
			in := sound(2, func(t float64) float64 { return knock(t) + level*sin(220, t) })
			eachSetting(t, func(t *testing.T, s setting) {
				out := s.apply(in, rate)
				for _, at := range times {
					due, around := at/s.speed, 0.055/s.speed
					onTime := treble(out, due-0.005, due+0.005+0.008/s.pitch())
					assert.Greater(t, onTime/treble(out, due-around, due+around), 0.98, "at %v s", at)
					assert.Greater(t, onTime, 0.3*treble(in, at, at+0.01)*math.Pow(s.pitch(), 5), "at %v s", at)
				}
			})
		})
	}
}

func TestANoteSoundsEvenlyThroughAnAttack(t *testing.T) {
	knock := knocks([]float64{0.5, 0.8})
	in := sound(1.4, func(t float64) float64 { return knock(t) + 0.3*sin(220, t) })
	eachSetting(t, func(t *testing.T, s setting) {
		out := s.apply(in, rate)
		for at := 0.3 / s.speed; at < 1/s.speed; at += 0.02 {
			require.InDelta(t, 0, decibels(cmplx.Abs(partial(out, 0, 220*s.pitch(), at, 0.04))/0.3), 1, "at %v s", at)
		}
	})
}

func TestStereoHoldsTogether(t *testing.T) {
	// One note is later and softer on the right, and the other cancels in the sum of the channels.
	eachSetting(t, func(t *testing.T, s setting) {
		in := sound(s.speed, func(t float64) float64 { return 0.4*sin(330, t) + 0.2*sin(1000, t) })
		for i := range in {
			t := float64(i) / rate
			in[i][1] = 0.1*math.Sin(2*math.Pi*330*t-1) - 0.2*sin(1000, t)
		}
		out := s.apply(in, rate)
		for hertz, want := range map[float64]complex128{330: cmplx.Rect(0.25, -1), 1000: -1} {
			left, right := partial(out, 0, hertz*s.pitch(), 0.4, 0.2), partial(out, 1, hertz*s.pitch(), 0.4, 0.2)
			assert.Less(t, cmplx.Abs(right/left-want), 0.01, "%v Hz", hertz)
			assert.Greater(t, cmplx.Abs(left), 0.19, "%v Hz", hertz)
		}
	})
}

func TestRaisedTrebleDoesNotFoldDown(t *testing.T) {
	out := setting{1, 12}.apply(sound(1, func(t float64) float64 { return sin(15000, t) }), rate)
	assert.Less(t, decibels(cmplx.Abs(partial(out, 0, rate-30000, 0.3, 0.3))), -70.0)
}

func TestItRecoversFromASampleThatIsNoNumber(t *testing.T) {
	in := sound(2, func(t float64) float64 { return 0.5 * sin(440, t) })
	in[rate/2], in[rate/2+9000] = [2]float64{math.NaN()}, [2]float64{math.Inf(1)}
	out := setting{0.5, 0}.apply(in, rate)
	assert.InDelta(t, 0.5, cmplx.Abs(partial(out, 0, 440, 3, 0.3)), 0.01)
}

func TestAnyChangesKeepThePositionMovingOn(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 30 {
		var times []float64
		for range 12 {
			times = append(times, random.Float64())
		}
		in, stretcher, block := sound(1, knocks(times)), New(rate), make([][2]float64, 3000)
		for position := 0.0; !stretcher.Done(); position = stretcher.Position() {
			speeds, pitches := []float64{0.25, 0.6, 1, 2}, []float64{0.5, 1, 1.1, 2}
			stretcher.Set(speeds[random.IntN(4)], pitches[random.IntN(4)])
			n := min(stretcher.Wants(), len(in))
			stretcher.Write(in[:n])
			if in = in[n:]; len(in) == 0 {
				stretcher.End()
			}
			stretcher.Read(block[:random.IntN(len(block))])
			require.GreaterOrEqual(t, stretcher.Position(), position)
		}
		assert.InDelta(t, rate, stretcher.Position(), 8)
	}
}
