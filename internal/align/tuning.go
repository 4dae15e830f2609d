package align

import (
	"context"
	"math"
	"math/cmplx"
	"slices"
)

// estimateTuning gives how far a recording lies from equal temperament at A = 440, from -50
// to 50 cents. It is the circular mean of the spectral peaks at places spread through it.
func estimateTuning(ctx context.Context, sound *source, samples int) (float64, error) {
	const (
		size     = 4096
		places   = 96
		from, to = 150 * size / sampleRate, 2000 * size / sampleRate
	)
	t, excerpt := newTransform(size), make([]float32, 3*size/2)
	var sum complex128
	for at := 0; at < samples; at += max(samples/places, len(excerpt)) {
		if err := sound.read(ctx, at, excerpt); err != nil {
			return 0, err
		}
		for _, power := range t.pair(excerpt, size/2, size) {
			floor := max(slices.Max(power[from:to])/1000, 1e-12)
			for k := from; k < to; k++ {
				if p := power[k]; p > floor && p > power[k-1] && p >= power[k+1] && p > 10*max(power[k-3], power[k+3]) {
					before, peak, after := math.Log(float64(power[k-1])+1e-20), math.Log(float64(p)), math.Log(float64(power[k+1])+1e-20)
					pitch := pitchOf(float64(k)+vertex(before, peak, after), size)
					sum += cmplx.Rect(math.Pow(float64(p/floor), 0.25), 2*math.Pi*pitch)
				}
			}
		}
	}
	return 100 * cmplx.Phase(sum) / (2 * math.Pi), nil
}

// vertex gives the top of the parabola through a peak and its neighbours, in steps from the peak.
func vertex(before, peak, after float64) float64 {
	bend := 2*peak - before - after
	if !(bend > 0) {
		return 0
	}
	return (after - before) / (2 * bend)
}
