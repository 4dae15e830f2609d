package align

import "math"

const (
	// filterReach is half the filter's length, in samples of the lower rate. It can be this
	// short because the highest pitch lies far below the Nyquist frequency.
	filterReach  = 4
	filterPhases = 64
)

// resampler converts to sampleRate with a polyphase windowed sinc. The player's is
// made for listening, and would take longer than the rest of an alignment.
type resampler struct {
	step    float64 // samples in for one out
	half    int
	filters [filterPhases][]float32
}

func newResampler(rate float64) *resampler {
	r := &resampler{step: rate / sampleRate}
	width := max(r.step, 1)
	r.half = int(math.Ceil(filterReach * width))
	for phase := range r.filters {
		r.filters[phase] = make([]float32, 2*r.half)
		for i := range r.filters[phase] {
			x := math.Pi * (float64(i-r.half+1) - (float64(phase)+0.5)/filterPhases)
			r.filters[phase][i] = float32(math.Sin(x/width) / x * (0.54 + 0.46*math.Cos(x/float64(r.half))))
		}
	}
	return r
}

// needs gives the input from which count samples are made, the first of them at a position.
func (r *resampler) needs(at float64, count int) (begin, end int) {
	return int(math.Floor(at)) - r.half, int(at+float64(count)*r.step) + r.half + 2
}

func (r *resampler) convert(out, in []float32, at float64) {
	for i := range out {
		position := int((at + float64(i)*r.step) * filterPhases)
		out[i] = dot(r.filters[position%filterPhases], in[position/filterPhases-r.half+1:])
	}
}
