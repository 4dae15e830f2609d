package stretch

import (
	"math"
	"math/cmplx"
)

// spectrum is the transform of both channels at once, as tape.cut packs them. A
// frequency's two channels are mixed in its bin and in that bin's mirror image.
type spectrum []complex128

func (s spectrum) mirror(bin int) int { return (len(s) - bin) & (len(s) - 1) }

// power fills out with each bin's power, summed over the channels.
func (s spectrum) power(out []float64) {
	for bin := range out {
		out[bin] = squared(s[bin]) + squared(s[s.mirror(bin)])
	}
}

// lead has the angle by which a bin is ahead of the same bin of other. The channels
// count by their power, so sound that would cancel in their sum is still followed.
func (s spectrum) lead(other spectrum, bin int) complex128 {
	mirror := s.mirror(bin)
	return s[bin]*cmplx.Conj(other[bin]) + cmplx.Conj(s[mirror])*other[mirror]
}

func squared(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

// unit keeps only the angle of z, which is taken as 0 if z is too small or no number.
func unit(z complex128) complex128 {
	if size := math.Sqrt(squared(z)); size > 1e-100 && size < 1e100 {
		return complex(real(z)/size, imag(z)/size)
	}
	return 1
}

func hann(size int) []float64 {
	window := make([]float64, size)
	for i := range window {
		window[i] = 0.5 - 0.5*math.Cos(2*math.Pi*float64(i)/float64(size))
	}
	return window
}
