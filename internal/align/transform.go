package align

import (
	"math"

	"reprise/internal/fft"
)

// transform gives power spectra under a Hann window of one size. It is not safe for concurrent use.
type transform struct {
	plan   *fft.Plan
	window []float64
	data   []complex128
	power  [2][]float32
}

func newTransform(size int) *transform {
	t := &transform{plan: fft.New(size), window: make([]float64, size), data: make([]complex128, size)}
	for i := range t.window {
		// Scaled so that a sine at full scale has a power of 1.
		t.window[i] = (1 - math.Cos(2*math.Pi*float64(i)/float64(size))) / float64(size)
	}
	t.power = [2][]float32{make([]float32, size/2), make([]float32, size/2)}
	return t
}

// pair gives the spectra centred on two samples, which last until the next call.
// One complex transform does for two real ones.
func (t *transform) pair(sound []float32, first, second int) [2][]float32 {
	size := len(t.window)
	x, y := sound[first-size/2:][:size], sound[second-size/2:][:size]
	for i, w := range t.window {
		t.data[i] = complex(w*float64(x[i]), w*float64(y[i]))
	}
	t.plan.Forward(t.data)
	for k := 1; k < size/2; k++ {
		sum, difference := t.data[k]+t.data[size-k], t.data[k]-t.data[size-k]
		t.power[0][k] = float32(real(sum)*real(sum) + imag(difference)*imag(difference))
		t.power[1][k] = float32(imag(sum)*imag(sum) + real(difference)*real(difference))
	}
	return t.power
}

// pitchOf gives the MIDI pitch of a bin in a transform of a size.
func pitchOf(bin float64, size int) float64 {
	return 69 + 12*math.Log2(bin*sampleRate/float64(size)/440)
}
