package align

import (
	"math"
	"slices"
)

// dot takes as much of b as a is long. Four sums keep the processor from waiting on one.
func dot(a, b []float32) float32 {
	var s0, s1, s2, s3 float32
	b = b[:len(a)]
	for len(a) >= 4 && len(b) >= 4 {
		s0 += a[0] * b[0]
		s1 += a[1] * b[1]
		s2 += a[2] * b[2]
		s3 += a[3] * b[3]
		a, b = a[4:], b[4:]
	}
	for i, x := range a {
		s0 += x * b[i]
	}
	return s0 + s1 + s2 + s3
}

func sqrt(x float32) float32 { return float32(math.Sqrt(float64(x))) }

func norm(v []float32) float32 { return sqrt(dot(v, v)) }

func scale(v []float32, by float32) {
	for i := range v {
		v[i] *= by
	}
}

// addTo adds a multiple of v to sum.
func addTo(sum, v []float32, times float32) {
	for i, x := range v {
		sum[i] += times * x
	}
}

func mean(v []float32) float32 {
	var sum float64
	for _, x := range v {
		sum += float64(x)
	}
	return float32(sum / float64(max(len(v), 1)))
}

// centre makes the mean zero, so that the cosine of two vectors is their correlation.
func centre(v []float32) {
	m := mean(v)
	for i := range v {
		v[i] -= m
	}
}

// quantile gives the value that a share of v lies below. It sorts v.
func quantile(v []float32, share float64) float32 {
	slices.Sort(v)
	return v[int(share*float64(len(v)-1))]
}

// smooth gives the mean of v within reach of each place.
func smooth(v []float32, reach int) []float32 {
	sums := make([]float64, len(v)+1)
	for i, x := range v {
		sums[i+1] = sums[i] + float64(x)
	}
	means := make([]float32, len(v))
	for i := range v {
		lo, hi := max(i-reach, 0), min(i+reach+1, len(v))
		means[i] = float32((sums[hi] - sums[lo]) / float64(hi-lo))
	}
	return means
}

// envelope gives the greatest of v near each place, where distance shrinks a value by decay a step.
func envelope(v []float32, decay float32) []float32 {
	peaks := slices.Clone(v)
	for i := 1; i < len(peaks); i++ {
		peaks[i] = max(peaks[i], peaks[i-1]*decay)
	}
	for i := len(peaks) - 2; i >= 0; i-- {
		peaks[i] = max(peaks[i], peaks[i+1]*decay)
	}
	return peaks
}
