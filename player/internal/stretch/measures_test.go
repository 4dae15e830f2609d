package stretch

import (
	"math"
	"math/cmplx"
	"slices"

	"reprise/internal/fft"
)

// The measures of the comparison. They share nothing with the stretcher but the transform.

// magnitudes gives the spectrum around any frame of samples.
func magnitudes(samples []float64, size int) func(centre int) []float64 {
	plan, window, work := fft.New(size), hann(size), make([]complex128, size)
	return func(centre int) []float64 {
		clear(work)
		for i := range work {
			if at := centre - size/2 + i; at >= 0 && at < len(samples) {
				work[i] = complex(samples[at]*window[i], 0)
			}
		}
		plan.Forward(work)
		levels := make([]float64, size/2)
		for bin := range levels {
			levels[bin] = cmplx.Abs(work[bin])
		}
		return levels
	}
}

// spectralError is how far, in dB, the spectra of got lie from those of want at the
// same places in the music. A constant delay and a constant gain are forgiven.
func spectralError(want, got []float64, stretch float64) float64 {
	wanted, heard, best := magnitudes(want, 2048), magnitudes(got, 2048), 0.0
	for delay := -rate / 10; delay <= rate/10; delay += rate / 200 {
		var both, wantPower, gotPower float64
		for at := rate; at < len(want)-rate; at += rate / 10 {
			a, b := wanted(at), heard(int(float64(at)*stretch)+delay)
			for bin := range a {
				both, wantPower, gotPower = both+a[bin]*b[bin], wantPower+a[bin]*a[bin], gotPower+b[bin]*b[bin]
			}
		}
		best = max(best, both*both/wantPower/gotPower)
	}
	return 10 * math.Log10(1-best)
}

// pitchError is the median distance, in cents, of the strongest partial of want from the same in got.
func pitchError(want, got []float64, stretch float64) float64 {
	const size = 4096
	wanted, heard := magnitudes(want, size), magnitudes(got, size)
	peak := func(levels []float64, from, to int) float64 {
		bin := from + slices.Index(levels[from:to], slices.Max(levels[from:to]))
		a, b, c := math.Log(levels[bin-1]+1e-12), math.Log(levels[bin]+1e-12), math.Log(levels[bin+1]+1e-12)
		return float64(bin) + min(max((a-c)/(2*min(a-2*b+c, -1e-12)), -1), 1)
	}
	var errors []float64
	for at := rate; at < len(want)-rate; at += rate / 10 {
		bin := peak(wanted(at), 10, 500)
		found := peak(heard(int(float64(at)*stretch)), int(bin)-3, int(bin)+5)
		errors = append(errors, math.Abs(1200*math.Log2(found/bin)))
	}
	slices.Sort(errors)
	return errors[len(errors)/2]
}

// rises gives the times at which the treble's power over 10 ms is so many dB above that of the 30 ms before.
func rises(samples []float64, least float64) (times []float64) {
	const block = rate / 500
	sums := make([]float64, len(samples)/block)
	for i := 1; i < len(sums); i++ {
		sums[i] = sums[i-1] + 1e-7 // keeps the noise of a silent room out
		for at := (i-1)*block + 1; at <= i*block; at++ {
			sums[i] += (samples[at] - samples[at-1]) * (samples[at] - samples[at-1])
		}
	}
	rise := make([]float64, len(sums))
	for i := 15; i < len(sums)-5; i++ {
		rise[i] = 10 * math.Log10(3*(sums[i+5]-sums[i])/(sums[i]-sums[i-15]))
	}
	for i := 15; i < len(rise)-10; i++ {
		if rise[i] >= least && rise[i] == slices.Max(rise[i-10:i+10]) {
			times = append(times, float64(i*block)/rate)
		}
	}
	return times
}

// unmatched counts the times that have no partner of their own among others, within a distance.
func unmatched(times, others []float64, within float64) (count int) {
	for _, at := range times {
		for len(others) > 0 && others[0] < at-within {
			others = others[1:]
		}
		if len(others) > 0 && others[0] <= at+within {
			others = others[1:]
		} else {
			count++
		}
	}
	return count
}

// attackErrors counts the clear attacks of want, those that got lacks, and the clear ones that it adds.
func attackErrors(want, got []float64, stretch float64) (attacks, lost, added int) {
	const strong, weak = 7, 4
	due := func(least float64) []float64 {
		times := rises(want, least)
		for i := range times {
			times[i] *= stretch
		}
		return times
	}
	within := 0.05 * max(stretch, 1)
	return len(due(strong)), unmatched(due(strong), rises(got, weak), within), unmatched(rises(got, strong), due(weak), within)
}
