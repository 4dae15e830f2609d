package main

import (
	"math"
	"slices"
	"time"
)

const (
	onsetTolerance = 15 * time.Millisecond
	// onsetReach is how far on either side of a bar's start an attack is looked
	// for. It stops short of the nearest other note.
	onsetReach = 50 * time.Millisecond
)

// downbeatErrors gives, smallest first, the distance from each bar's start to
// the attack in the sound. Bars that open with a rest are left out.
func downbeatErrors(sound []float64, played *performance) []time.Duration {
	var errs []time.Duration
	for _, start := range played.bars {
		if slices.ContainsFunc(played.strokes, func(s stroke) bool { return s.on == start }) {
			errs = append(errs, (findOnset(sound, start) - start).Abs().Round(100*time.Microsecond))
		}
	}
	slices.Sort(errs)
	return errs
}

// findOnset gives the time of the attack near a time. Loudness alone would miss
// a soft note over ringing ones, so it finds where the sound most suddenly
// stops being predictable from what went before.
func findOnset(sound []float64, near time.Duration) time.Duration {
	const (
		order   = 256
		history = 4096
		window  = sampleRate / 80
	)
	samples := func(d time.Duration) int { return int(d * sampleRate / time.Second) }
	from, to := samples(near-onsetReach), samples(near+onsetReach)
	weights := predictor(sound[from-history:from], order)

	// surprise accumulates the squared error of prediction.
	surprise := []float64{0}
	for i := from - window; i < to+window; i++ {
		var miss float64
		for lag, weight := range weights {
			miss += weight * sound[i-lag]
		}
		surprise = append(surprise, surprise[len(surprise)-1]+miss*miss)
	}
	// The floor keeps the codec's faint pre-echo from counting as an attack out of silence.
	floor := surprise[len(surprise)-1] / 100
	best, sharpest := 0, 0.0
	for i := range to - from {
		before, after := surprise[i+window]-surprise[i], surprise[i+2*window]-surprise[i+window]
		if rise := after / (before + floor); rise > sharpest {
			best, sharpest = i, rise
		}
	}
	return time.Duration(from+best) * time.Second / sampleRate
}

// predictor fits a prediction-error filter by the Levinson-Durbin recursion.
func predictor(sound []float64, order int) []float64 {
	tapered := make([]float64, len(sound))
	for i, sample := range sound {
		tapered[i] = sample * math.Pow(math.Sin(math.Pi*float64(i)/float64(len(sound))), 2)
	}
	correlation := make([]float64, order+1)
	for lag := range correlation {
		for i := lag; i < len(tapered); i++ {
			correlation[lag] += tapered[i] * tapered[i-lag]
		}
	}
	// A trace of white noise keeps the recursion stable, even on silence.
	energy := correlation[0]*(1+1e-4) + 1e-12
	weights := make([]float64, order+1)
	weights[0] = 1
	for n := 1; n <= order; n++ {
		var reflection float64
		for i := range n {
			reflection -= weights[i] * correlation[n-i] / energy
		}
		previous := slices.Clone(weights)
		for i := 1; i <= n; i++ {
			weights[i] += reflection * previous[n-i]
		}
		energy *= 1 - reflection*reflection
	}
	return weights
}
