//go:build linux

package desktop

import (
	"math"
	"slices"
	"time"
)

// Locate finds where in a recording some samples were taken from, and how alike
// the two are there, from 0 to 1. Both are at Rate.
func Locate(heard, whole []float64) (at time.Duration, likeness float64) {
	// A coarse search blurs enough to prefer another bar of the same notes, so many places are looked at closely.
	const step, candidates = 16, 100
	coarse := likenesses(thin(heard, step), thin(whole, step))
	for range candidates {
		place := slices.Index(coarse, slices.Max(coarse))
		coarse[place] = 0
		from := max((place-1)*step, 0)
		for i, match := range likenesses(heard, whole[from:min(from+len(heard)+2*step, len(whole))]) {
			if match > likeness {
				at, likeness = time.Duration(from+i)*time.Second/Rate, match
			}
		}
	}
	return at, likeness
}

func thin(samples []float64, step int) []float64 {
	thinned := make([]float64, len(samples)/step)
	for i, sample := range samples[:len(thinned)*step] {
		thinned[i/step] += sample
	}
	return thinned
}

// likenesses compares part with each place in whole.
func likenesses(part, whole []float64) []float64 {
	dot := func(a, b []float64) (sum float64) {
		for i, value := range a {
			sum += value * b[i]
		}
		return sum
	}
	power, found := dot(part, part), make([]float64, max(len(whole)-len(part)+1, 0))
	for i := range found {
		there := whole[i : i+len(part)]
		if product := dot(part, there); product > 0 {
			found[i] = product / math.Sqrt(power*dot(there, there))
		}
	}
	return found
}
