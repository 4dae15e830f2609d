package player

import (
	"fmt"
	"math"
	"path/filepath"
	"testing"
	"time"

	"github.com/faiface/beep"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func sine(t *testing.T, name string, hertz, rate int, options ...string) File {
	source := fmt.Sprintf("aevalsrc=0.5*sin(2*PI*%d*t):s=%d:d=1", hertz, rate)
	return File(fixture.Sound(t, filepath.Join(t.TempDir(), name), source, options...))
}

func drain(t *testing.T, intervals []Interval, from time.Duration, rate beep.SampleRate) []float64 {
	stream := NewStream(t.Context(), intervals, from, rate)
	defer stream.Close()
	var left []float64
	block := make([][2]float64, 777)
	for n, more := stream.Stream(block); more; n, more = stream.Stream(block) {
		for _, frame := range block[:n] {
			left = append(left, frame[0])
		}
	}
	require.NoError(t, stream.Err())
	return left
}

// worstError compares samples, away from their ends, with a sine of amplitude 0.5.
func worstError(samples []float64, hertz, rate float64) (worst float64) {
	for i := 200; i < len(samples)-200; i++ {
		worst = max(worst, math.Abs(samples[i]-0.5*math.Sin(2*math.Pi*hertz*float64(i)/rate)))
	}
	return worst
}

func TestFilesJoinWithoutAGap(t *testing.T) {
	// Neither piece is a whole number of milliseconds, as with the tracks of a CD.
	for _, format := range []string{"wav", "flac"} {
		intervals := []Interval{
			{sine(t, "1."+format, 440, 44100, "-af", "atrim=end_sample=17052"), 0, 387 * time.Millisecond},
			{sine(t, "2."+format, 440, 44100, "-af", "atrim=start_sample=17052"), 0, 614 * time.Millisecond},
		}
		for _, rate := range []beep.SampleRate{44100, 48000} {
			samples := drain(t, intervals, 0, rate)
			assert.Len(t, samples, int(rate))
			assert.Less(t, worstError(samples, 440, float64(rate)), 1e-3, "%s at %d", format, rate)
		}
	}
}

func TestIntervalsOfOneFileJoinExactly(t *testing.T) {
	file := sine(t, "a.mp3", 440, 44100)
	whole := drain(t, []Interval{{file, 0, time.Second}}, 0, 44100)
	tracks := []Interval{{file, 0, 333 * time.Millisecond}, {file, 333 * time.Millisecond, time.Second}}
	assert.Equal(t, whole, drain(t, tracks, 0, 44100))
	assert.Equal(t, whole[22050:], drain(t, tracks, 500*time.Millisecond, 44100))
}

func TestAnyRateKeepsPitchLevelAndLength(t *testing.T) {
	var intervals []Interval
	for _, rate := range []int{8000, 22050, 48000, 96000, 192000} {
		intervals = append(intervals, Interval{sine(t, "a.wav", 1000, rate), 0, time.Second})
	}
	samples := drain(t, intervals, 0, 44100)
	require.Len(t, samples, 5*44100)
	for i := range intervals {
		assert.Less(t, worstError(samples[i*44100:][:44100], 1000, 44100), 2e-3, i)
	}
}

func TestUltrasoundDoesNotFoldIntoHearing(t *testing.T) {
	samples := drain(t, []Interval{{sine(t, "a.wav", 40000, 96000), 0, time.Second}}, 0, 44100)
	assert.Less(t, worstError(samples, 0, 44100), 5e-4)
}

func TestPositionDoesNotDriftOverManyFiles(t *testing.T) {
	file := sine(t, "a.wav", 440, 44100, "-af", "atrim=end_sample=442") // 10.02 ms
	intervals := make([]Interval, 200)
	for i := range intervals {
		intervals[i] = Interval{file, 0, 11 * time.Millisecond}
	}
	stream := NewStream(t.Context(), intervals, 0, 44100)
	defer stream.Close()
	stream.Stream(make([][2]float64, 150*442+221))
	assert.InDelta(t, 150*11+5, stream.position().at.Milliseconds(), 1)
}
