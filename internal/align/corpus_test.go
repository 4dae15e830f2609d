package align_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/align"
	"reprise/internal/bartimes"
	"reprise/internal/fixture"
	"reprise/player"
)

const (
	fluid = "/usr/share/sounds/sf2/FluidR3_GM.sf2"
	tim   = "/usr/share/sounds/sf2/TimGM6mb.sf2"
)

// labelled gives a recording with the downbeats that lie beside a file of the ASAP data set.
func labelled(t testing.TB, sound, beside string) take {
	labels := strings.TrimSuffix(beside, filepath.Ext(beside)) + "_annotations.txt"
	found, err := bartimes.Read(bytes.NewReader(fixture.Read(t, labels)))
	require.NoError(t, err)
	var downbeats []time.Duration
	for _, bar := range found {
		downbeats = append(downbeats, bar.Begin)
	}
	return recorded(t, sound, downbeats)
}

func rendered(t testing.TB, midi, font string) take {
	_, err := os.Stat(font)
	require.NoError(t, err, "scripts/packages test installs the sound fonts")
	path := filepath.Join(t.TempDir(), "rendered.wav")
	fixture.Run(t, "fluidsynth", "-niq", "-r", "22050", "-g", "0.5", "-F", path, font, midi)
	return labelled(t, path, midi)
}

// spun plays a file of a rate faster and higher, as a turntable would.
func (k take) spun(t *testing.T, rate int, semitones float64) take {
	path, newRate := filepath.Join(t.TempDir(), "spun.wav"), int(float64(rate)*math.Exp2(semitones/12))
	fixture.Run(t, "ffmpeg", "-v", "error", "-i", string(k.sound[0].Media.(player.File)), "-af", fmt.Sprintf("asetrate=%d", newRate), path)
	downbeats := make([]time.Duration, len(k.downbeats))
	for bar := range downbeats {
		downbeats[bar] = seconds(k.downbeats[bar][0].Seconds() * float64(rate) / float64(newRate))
	}
	return recorded(t, path, downbeats)
}

func asapPieces(t testing.TB) (folders []string) {
	folders, err := filepath.Glob(fixture.Shared(t, "corpus/music/align/asap/*"))
	require.NoError(t, err)
	require.NotEmpty(t, folders)
	return folders
}

// renderedPair gives a piece's two performances, each with a sound font of its own.
func renderedPair(t testing.TB, folder string) (a, b take) {
	midi, _ := filepath.Glob(filepath.Join(folder, "*.mid"))
	require.Len(t, midi, 2)
	return rendered(t, midi[0], fluid), rendered(t, midi[1], tim)
}

func bothWays(t testing.TB, a, b take) misses {
	return append(measure(aligned(t, a, b), a, b), measure(aligned(t, b, a), b, a)...)
}

func BenchmarkASAP(b *testing.B) {
	var all misses
	for _, folder := range asapPieces(b) {
		first, second := renderedPair(b, folder)
		all = append(all, bothWays(b, first, second)...)
	}
	b.ReportMetric(100*all.within100ms(), "%-within-100ms")
	b.ReportMetric(all.median().Seconds()*1000, "median-ms")
}

// Run it with -v for the figures in the manual.
func TestASAP(t *testing.T) {
	totals := map[string]misses{}
	var pieces []take
	for _, folder := range asapPieces(t) {
		try := func(name string, a, b take) {
			found := bothWays(t, a, b)
			t.Logf("%s, %s: %v", filepath.Base(folder), name, found)
			totals[name] = append(totals[name], found...)
		}
		a, b := renderedPair(t, folder)
		n := len(b.downbeats)
		try("as rendered", a, b)
		try("transposed", a, b.spun(t, 22050, -2.5))
		try("padded", a, join(applause(t, 15*time.Second), silence(5*time.Second), b, applause(t, 20*time.Second)))
		try("cut", a, join(b.excerpt(0, 3*n/10, 0), b.excerpt(n/2, n, n/2)))
		try("repeated", a, join(b.excerpt(0, 2*n/5, 0), b.excerpt(0, n, 0)))
		// The real recording is of the performance that a is rendered from.
		if sound, _ := filepath.Glob(filepath.Join(folder, "*.mp3")); len(sound) > 0 {
			try("real", labelled(t, sound[0], sound[0]), b)
		}
		for _, other := range pieces {
			_, err := align.Recordings(t.Context(), a.sound, other.sound, nil)
			assert.ErrorIs(t, err, align.ErrDifferentMusic, folder)
		}
		pieces = append(pieces, a)
	}
	for name, found := range totals {
		found.assertOnTarget(t, name)
	}
}

// These have no labels, so the two directions are checked against each other.
func TestTwoRealPerformances(t *testing.T) {
	folder := fixture.Shared(t, "corpus/music/align/real_chopin_op10no3_unlabelled")
	a, b := recorded(t, filepath.Join(folder, "Igoshina.wav"), nil), recorded(t, filepath.Join(folder, "Varsi.wav"), nil)
	there, back := aligned(t, a, b), aligned(t, b, a)
	for at := time.Second; at < a.length-time.Second; at += time.Second {
		match, ok := there.InB(at)
		require.True(t, ok, at)
		again, _ := back.InB(match.At)
		assert.InDelta(t, at.Seconds(), again.At.Seconds(), 0.1)
	}
}
