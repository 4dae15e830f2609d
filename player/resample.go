package player

import (
	"math"

	"github.com/faiface/beep"
)

const (
	resampleQuality = 6
	// lowPassReach is half the filter's length, in frames of the lower rate.
	lowPassReach = 24
)

// needsLowPass is there because beep's resampler has no filter, so the ultrasonic noise
// of a high-rate file would fold down into hearing. From 48 kHz nothing folds below 20 kHz.
func needsLowPass(from, to beep.SampleRate) bool { return float64(from)/float64(to) > 1.1 }

// reach gives how many resampled frames before a place already hold a trace of what follows it.
func reach(from, to beep.SampleRate) int {
	if from == to {
		return 0
	}
	// The one more covers a place that falls between two frames of the source.
	frames := int(math.Ceil((resampleQuality+1)*float64(to)/float64(from))) + 1
	if needsLowPass(from, to) {
		frames += lowPassReach + 1
	}
	return frames
}

// resample converts the rate of source, keeping its length and timing.
func resample(source beep.Streamer, from, to beep.SampleRate) beep.Streamer {
	if from == to {
		return source
	}
	input := &padded{Streamer: source}
	var filtered beep.Streamer = input
	if needsLowPass(from, to) {
		filtered = newLowPass(input, float64(from)/float64(to))
	}
	resampler := beep.Resample(resampleQuality, from, to, filtered)
	made := 0
	return beep.StreamerFunc(func(samples [][2]float64) (int, bool) {
		n, _ := resampler.Stream(samples)
		if input.ended {
			total := int(math.Round(float64(input.frames) * float64(to) / float64(from)))
			n = max(min(n, total-made), 0)
		}
		made += n
		return n, n > 0
	})
}

// padded follows a stream with endless silence, because beep's resampler loses
// samples when its source ends.
type padded struct {
	beep.Streamer
	frames int
	ended  bool
}

func (p *padded) Stream(samples [][2]float64) (int, bool) {
	n := 0
	if !p.ended {
		n, _ = p.Streamer.Stream(samples)
		p.frames, p.ended = p.frames+n, n < len(samples)
	}
	clear(samples[n:])
	return len(samples), true
}

// lowPass is a windowed-sinc filter over an endless stream. It reads ahead by
// half its length, so it adds no delay.
type lowPass struct {
	beep.Streamer
	taps   []float64
	window [][2]float64
}

// newLowPass keeps what a rate that is lower by ratio can carry.
func newLowPass(source beep.Streamer, ratio float64) *lowPass {
	half := int(math.Ceil(lowPassReach * ratio))
	cutoff := 0.475 / ratio
	taps := make([]float64, 2*half+1)
	for i := range taps {
		x := math.Pi * float64(i-half)
		taps[i] = 2 * cutoff
		if i != half {
			blackman := 0.42 + 0.5*math.Cos(x/float64(half)) + 0.08*math.Cos(2*x/float64(half))
			taps[i] = math.Sin(2*cutoff*x) / x * blackman
		}
	}
	window := make([][2]float64, 2*half)
	source.Stream(window[half:])
	return &lowPass{Streamer: source, taps: taps, window: window}
}

func (f *lowPass) Stream(samples [][2]float64) (int, bool) {
	f.Streamer.Stream(samples)
	f.window = append(f.window, samples...)
	for i := range samples {
		var left, right float64
		for k, frame := range f.window[i : i+len(f.taps)] {
			left += frame[0] * f.taps[k]
			right += frame[1] * f.taps[k]
		}
		samples[i] = [2]float64{left, right}
	}
	f.window = append(f.window[:0], f.window[len(samples):]...)
	return len(samples), true
}
