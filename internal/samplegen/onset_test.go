package main

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestFindOnsetHearsASoftNoteOverALoudOne(t *testing.T) {
	for _, attack := range []time.Duration{465 * ms, 500 * ms, 530 * ms} {
		sound := make([]float64, sampleRate)
		for i := range sound {
			now := float64(i) / sampleRate
			sound[i] = 0.5 * math.Sin(2*math.Pi*220*now)
			if since := now - attack.Seconds(); since > 0 {
				sound[i] += 0.05 * math.Sin(2*math.Pi*660*since)
			}
		}
		assert.InDelta(t, attack.Seconds(), findOnset(sound, 500*ms).Seconds(), 0.002)
	}
}
