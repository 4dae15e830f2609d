package waveform

import (
	"bytes"
	"context"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

const ms = time.Millisecond

func computed(t *testing.T, source string) *Peaks {
	path := fixture.Sound(t, filepath.Join(t.TempDir(), "a.wav"), source, "-c:a", "pcm_f32le")
	peaks, err := Compute(t.Context(), bytes.NewReader(fixture.Read(t, path)), nil)
	require.NoError(t, err)
	return peaks
}

func sounding(peaks []Peak) (columns []int) {
	for i, peak := range peaks {
		if peak != (Peak{}) {
			columns = append(columns, i)
		}
	}
	return columns
}

func noise(length time.Duration) *Peaks {
	random, bins := rand.New(rand.NewPCG(1, 2)), make([]bin, length/Resolution)
	for i := range bins {
		bins[i] = bin{height(random.UintN(256)), height(random.UintN(256))}
	}
	return newPeaks(bins)
}

func TestAnAttackShowsWhereItIsAtEveryZoom(t *testing.T) {
	// One sample on the right, late enough for a bin of 220 frames to have drifted.
	peaks := computed(t, `aevalsrc=0|-0.5*eq(n\,44100*9+100):s=44100:d=10`)
	assert.Equal(t, []int{10, 11, 12, 13, 14}, sounding(peaks.Columns(8990*ms, 9030*ms, 40)))
	assert.Equal(t, []int{900}, sounding(peaks.Columns(0, 10*time.Second, 1000)))
	assert.Equal(t, []Peak{{}, {Low: -1}, {}}, peaks.Columns(-time.Hour, 2*time.Hour, 3))
}

func TestAQuietRecordingFillsTheHeightDespiteAClick(t *testing.T) {
	peaks := computed(t, `aevalsrc=if(eq(n\,8)\,1\,0.01*sin(2*PI*500*t)/(1+gte(t\,10))):s=8000:d=20`)
	halves := peaks.Columns(time.Second, 19*time.Second, 2)
	assert.Equal(t, Peak{-1, 1}, halves[0])
	assert.InDelta(t, 0.5, halves[1].High, 0.03)
}

func TestThereIsNothingOutsideTheRecording(t *testing.T) {
	assert.Equal(t, []int{2, 3}, sounding(noise(time.Second).Columns(-time.Second, 2*time.Second, 6)))
	assert.Equal(t, make([]Peak, 3), (*Peaks)(nil).Columns(0, time.Second, 3))
	assert.Equal(t, make([]Peak, 3), newPeaks(nil).Columns(0, time.Second, 3))
	assert.Empty(t, noise(time.Second).Columns(0, time.Second, -1))
}

func TestTheCoarseLevelsAgreeWithTheFinest(t *testing.T) {
	peaks := noise(101 * Resolution)
	for begin := range 101 {
		var want bin
		for end := begin + 1; end <= 101; end++ {
			want = want.with(peaks.levels[0][end-1])
			require.Equal(t, want, peaks.over(begin, end), "%d to %d", begin, end)
		}
	}
}

func TestJoinedFilesDoNotDrift(t *testing.T) {
	silence := Stretch{newPeaks(make([]bin, 21)), 0, 102 * ms}
	mark := Stretch{newPeaks([]bin{{}, {}, {}, {200, 200}}), 10 * ms, 20 * ms}
	joined := Join(append(slices.Repeat([]Stretch{silence}, 50), mark))
	assert.Equal(t, []int{5105 / 5}, sounding(joined.Columns(0, 6*time.Second, 1200)))
}

func TestTheStoredFormIsChecked(t *testing.T) {
	peaks := noise(time.Second)
	data := peaks.Bytes()
	again, err := Parse(data)
	require.NoError(t, err)
	assert.Equal(t, peaks, again)
	data[100]++
	for _, damaged := range [][]byte{nil, data[:5], data} {
		_, err = Parse(damaged)
		assert.Error(t, err)
	}
}

func TestComputingCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := Compute(ctx, bytes.NewReader(fixture.SampleFile(t, "elise-steady.ogg")), nil)
	assert.ErrorIs(t, err, context.Canceled)
}

func BenchmarkColumns(b *testing.B) {
	peaks := noise(75 * time.Minute)
	for _, shown := range []time.Duration{2 * time.Second, 75 * time.Minute} {
		b.Run(shown.String(), func(b *testing.B) {
			for b.Loop() {
				peaks.Columns(0, shown, 2000)
			}
		})
	}
}

func BenchmarkParse75Minutes(b *testing.B) {
	data := noise(75 * time.Minute).Bytes()
	for b.Loop() {
		_, err := Parse(data)
		require.NoError(b, err)
	}
}

func BenchmarkComputeFürElise(b *testing.B) {
	file := fixture.SampleFile(b, "elise-steady.ogg")
	for b.Loop() {
		_, err := Compute(b.Context(), bytes.NewReader(file), nil)
		require.NoError(b, err)
	}
}
