package vorbis

import (
	"math"
	"math/cmplx"

	"reprise/internal/fft"
)

// transform is the inverse MDCT of one block size. A block is kept folded, as the
// DCT-IV of its spectrum: each half of the block is a quarter and that quarter's
// mirror image, so overlap can unfold, window and add in one go.
type transform struct {
	plan     *fft.Plan
	twiddles []complex128
	work     []complex128
	// slope is the window's rise, over half a block.
	slope []float64
}

func newTransform(blockSize int) *transform {
	half, quarter := blockSize/2, blockSize/4
	t := &transform{fft.New(quarter), make([]complex128, quarter), make([]complex128, quarter), make([]float64, half)}
	for i := range t.twiddles {
		t.twiddles[i] = cmplx.Rect(1, -math.Pi*(float64(i)+0.125)/float64(half))
	}
	for i := range t.slope {
		sine := math.Sin(math.Pi / 2 * (float64(i) + 0.5) / float64(half))
		t.slope[i] = math.Sin(math.Pi / 2 * sine * sine)
	}
	return t
}

// lines counts the values of a spectrum, and of a folded block.
func (t *transform) lines() int { return len(t.slope) }

func (t *transform) fold(folded []float64, spectrum []float32) {
	work, last := t.work[:len(t.twiddles)], len(spectrum)-1
	for i, twiddle := range t.twiddles {
		work[i] = complex(float64(spectrum[2*i]), float64(spectrum[last-2*i])) * twiddle
	}
	t.plan.Forward(work)
	for i, twiddle := range t.twiddles {
		value := work[i] * twiddle
		folded[2*i], folded[last-2*i] = real(value), -imag(value)
	}
}

// overlap fills one side of out with the sound from the middle of a folded block to
// the middle of the next. They cross over by the slope of the shorter.
func overlap(out [][2]float64, side int, earlier, later, slope []float64) {
	side &= 1 // which spares a check of every index
	seam, reach, last := len(earlier)/2, len(slope)/2, len(later)-1
	for i := range reach {
		fading, rising, high, low := -earlier[i], later[last-i], slope[reach+i], slope[reach-1-i]
		out[seam-1-i][side], out[seam+i][side] = fading*high+rising*low, fading*low-rising*high
	}
	for i := reach; i < seam; i++ {
		out[seam-1-i][side] = -earlier[i]
	}
	for i := reach; i < len(later)/2; i++ {
		out[seam+i][side] = -later[last-i]
	}
}
