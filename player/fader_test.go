package player

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

// A click is heard at a sudden change of slope, as well as at a jump.
func TestACutBendsTheWaveNoMoreThanItsFadeDoes(t *testing.T) {
	const rate, frames = 48000, 192
	for _, chord := range [][]float64{{55}, {440}, {262, 330, 392}, {3137}} {
		sound := make([][2]float64, 2000)
		for i := range sound {
			for _, hertz := range chord {
				sound[i][0] += math.Sin(2*math.Pi*hertz*float64(i)/rate) / float64(len(chord))
			}
			sound[i][0] = math.Round(sound[i][0]*16384) / 32768
		}
		for end := 1000; end < 1800; end += 7 {
			f, out := newFader(frames), make([][2]float64, end+2*frames)
			f.add(out, sound[:end], math.MaxInt)
			f.cut()
			f.rest(out[end:])
			if !assert.LessOrEqual(t, sharpestBend(out[frames+1:]), sharpestBend(sound)+1.0/frames, "%v cut at %d", chord, end) {
				break
			}
			assert.Zero(t, out[end+1][1], "the silent channel")
		}
	}
}

func sharpestBend(sound [][2]float64) (bend float64) {
	for i := 2; i < len(sound); i++ {
		bend = max(bend, math.Abs(sound[i][0]-2*sound[i-1][0]+sound[i-2][0]))
	}
	return bend
}
