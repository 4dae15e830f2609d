package stretch

import "math"

const (
	// sincReach is half the filter's length, in frames of the lower rate.
	sincReach = 24
	// longestReach is that half in frames of the input, an octave up.
	longestReach = 2 * sincReach
	// fractions is how many places between two frames have a filter of their own.
	fractions = 128
	// drift is the most by which a step is bent to get back onto whole frames: under 2 cents.
	drift = 1e-3
	// glide is the most by which one step differs from the last. A jump would put a corner in the wave.
	glide = 1.0 / 256
)

// resampler reads a stream in steps of up to two frames, through a windowed sinc.
// Unlike beep's, it filters what would fold down, and a change of step is seamless.
type resampler struct {
	input        tape
	at           float64
	step, target float64
	reach        int
	filters      []float64 // fractions+1 of them, end to end
}

func (r *resampler) tune(step float64) {
	if r.target == 0 {
		r.step = step
	}
	if width := max(step, 1); r.target == 0 || width != max(r.target, 1) {
		r.reach = int(math.Ceil(sincReach * width))
		r.filters = sincFilters(r.reach, 0.46/width)
	}
	r.target = step
}

func sincFilters(reach int, cutoff float64) []float64 {
	filters := make([]float64, 0, (fractions+1)*2*reach)
	for fraction := range fractions + 1 {
		for tap := 1 - reach; tap <= reach; tap++ {
			x, weight := math.Pi*(float64(tap)-float64(fraction)/fractions), 2*cutoff
			if x != 0 {
				c := math.Cos(x / float64(reach))
				blackman := 0.34 + 0.5*c + 0.16*c*c
				weight = math.Sin(2*cutoff*x) / x * blackman
			}
			filters = append(filters, weight)
		}
	}
	return filters
}

func (r *resampler) add(frames [][2]float64) {
	if r.input.end() == 0 {
		// A mirrored past, since silence would make the filter ring when it takes over from other sound.
		r.input.first = -longestReach
		for i := longestReach; i > 0; i-- {
			r.input.add([][2]float64{{2*frames[0][0] - frames[i][0], 2*frames[0][1] - frames[i][1]}})
		}
	}
	r.input.forget(int(r.at) - longestReach)
	r.input.add(frames)
}

func (r *resampler) ready() bool { return int(r.at)+r.reach < r.input.end() }

func (r *resampler) next() [2]float64 {
	whole := int(r.at)
	part := r.at - float64(whole)
	if r.step != r.target {
		r.step = min(max(r.target, r.step-glide), r.step+glide)
	}
	r.at += r.step
	if r.step == 1 {
		if part == 0 {
			return r.input.at(whole)
		}
		r.at += min(max(math.Round(r.at)-r.at, -drift), drift)
	}
	fraction := int(part * fractions)
	blend, taps := part*fractions-float64(fraction), 2*r.reach
	frames := r.input.frames[whole+1-r.reach-r.input.first:][:taps]
	below, above := r.filters[fraction*taps:][:taps], r.filters[(fraction+1)*taps:][:taps]
	var left, right float64
	for i := range frames {
		weight := below[i] + blend*(above[i]-below[i])
		left += frames[i][0] * weight
		right += frames[i][1] * weight
	}
	return [2]float64{left, right}
}
