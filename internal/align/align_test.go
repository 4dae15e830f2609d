package align_test

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/align"
	"reprise/internal/fixture"
	"reprise/player"
)

const tolerance = 60 * time.Millisecond

// aligned also checks what holds for every alignment.
func aligned(t testing.TB, a, b take) *align.Alignment {
	t.Helper()
	al, err := align.Recordings(t.Context(), a.sound, b.sound, nil)
	require.NoError(t, err)
	var latest time.Duration
	for at := -time.Second; at < a.length+time.Second; at += 7 * time.Millisecond {
		if match, ok := al.InB(at); ok {
			if match.At < latest || match.At > b.length+time.Millisecond || !slices.Contains(al.Passes(at), match) {
				t.Fatalf("%v gives %v, after %v and with the passes %v", at, match, latest, al.Passes(at))
			}
			latest = match.At
		}
	}
	_, ok := al.InB(a.length + time.Second)
	assert.False(t, ok, "after the end")
	latest = -1
	for _, s := range al.Unsure() {
		assert.True(t, latest < s.Begin && s.Begin < s.End, "%v", al.Unsure())
		latest = s.End
	}
	return al
}

// assertDownbeats wants each pass of A's bars at the same pass in B, and B's further passes with A's last.
func assertDownbeats(t *testing.T, al *align.Alignment, a, b take) {
	t.Helper()
	for bar, times := range a.downbeats {
		for pass, at := range times {
			want := b.downbeats[bar][min(pass, len(b.downbeats[bar])):]
			if pass < len(times)-1 {
				want = want[:min(len(want), 1)]
			}
			match, ok := al.InB(at)
			passes := al.Passes(at)
			if !assert.Equal(t, len(want) > 0, ok, "bar %d, pass %d", bar, pass) || !assert.Len(t, passes, len(want), "bar %d", bar) || !ok {
				continue
			}
			assert.Equal(t, passes[0], match, "bar %d", bar)
			for i := range want {
				assert.InDelta(t, want[i].Seconds(), passes[i].At.Seconds(), tolerance.Seconds(), "bar %d", bar)
			}
		}
	}
}

func TestPerformancesThatDifferInSound(t *testing.T) {
	a := performance{bars: bars(0, 16), seed: 1}.record(t)
	for name, c := range map[string]struct {
		performance
		semitones int
		cents     float64
	}{
		"rubato":                {},
		"twice as slow":         {performance: performance{barLength: 3.2}},
		"twice as fast":         {performance: performance{barLength: 0.8}},
		"nearly a quarter tone": {performance{semitones: 0.45}, 0, 45},
		"A at 415":              {performance{semitones: -1.013}, -1, -1},
		"up a fifth":            {performance{semitones: 7}, 7, 0},
		"down a fourth, flat":   {performance{semitones: -5.3}, -5, -30},
		"down an octave":        {performance{semitones: -12}, -12, 0},
		"8 kHz":                 {performance: performance{rate: 8000}},
		"stereo at 96 kHz":      {performance: performance{rate: 96000, channels: 2}},
	} {
		t.Run(name, func(t *testing.T) {
			c.bars, c.seed = bars(0, 16), 2
			b := c.record(t)
			al := aligned(t, a, b)
			assertDownbeats(t, al, a, b)
			assert.Equal(t, c.semitones, al.Semitones)
			assert.InDelta(t, c.cents, al.Cents, 3)
			assert.Empty(t, al.Unsure())
		})
	}
}

func TestTuningsOnEitherSideOfAQuarterTone(t *testing.T) {
	a := performance{bars: bars(0, 16), seed: 1, semitones: 0.47}.record(t)
	b := performance{bars: bars(0, 16), seed: 2, semitones: 0.53}.record(t)
	al := aligned(t, a, b)
	assertDownbeats(t, al, a, b)
	assert.Zero(t, al.Semitones)
	assert.InDelta(t, 6, al.Cents, 3)
}

func TestMusicWithoutSharpOnsets(t *testing.T) {
	a := performance{bars: bars(0, 16), seed: 1, bowed: true}.record(t)
	b := performance{bars: bars(0, 16), seed: 2, bowed: true, barLength: 2.1}.record(t)
	assertDownbeats(t, aligned(t, a, b), a, b)
}

func TestSilenceAndApplause(t *testing.T) {
	a := join(silence(4*time.Second), performance{bars: bars(0, 16), seed: 1}.record(t), applause(t, 9*time.Second))
	b := join(applause(t, 12*time.Second), performance{bars: bars(0, 8), seed: 2}.record(t), silence(20*time.Second),
		performance{bars: bars(8, 16), seed: 3, rate: 22050}.record(t), applause(t, 5*time.Second))
	for _, pair := range [][2]take{{a, b}, {b, a}} {
		al := aligned(t, pair[0], pair[1])
		assertDownbeats(t, al, pair[0], pair[1])
		assert.Empty(t, al.Unsure())
		early, ok := al.InB(pair[0].downbeats[0][0] - 300*time.Millisecond)
		assert.True(t, ok, "just before the first note")
		assert.InDelta(t, pair[1].downbeats[0][0].Seconds()-0.3, early.At.Seconds(), 0.1)
		_, ok = al.InB(pair[0].length - time.Second)
		assert.False(t, ok, "in the applause")
	}
}

func TestAnIntervalCountsFromItsBeginning(t *testing.T) {
	a := performance{bars: bars(0, 16), seed: 1}.record(t)
	b := a
	b.sound = []player.Interval{{Media: a.sound[0].Media, Begin: 5004 * time.Millisecond, End: 20 * time.Second}}
	match, ok := aligned(t, a, b).InB(12 * time.Second)
	assert.True(t, ok)
	assert.InDelta(t, 6.996, match.At.Seconds(), 0.012)
}

func TestDifferentMusicIsRefused(t *testing.T) {
	for seed := range uint64(6) {
		// One key, one style, one timbre and one rubato.
		a := performance{bars: bars(0, 6+6*int(seed)), seed: seed}.record(t)
		b := performance{bars: bars(100*int(seed+1), 100*int(seed+1)+30), seed: seed}.record(t)
		_, err := align.Recordings(t.Context(), a.sound, b.sound, nil)
		assert.ErrorIs(t, err, align.ErrDifferentMusic, "seed %d", seed)
	}
}

func TestARecordingThatCannotBeAlignedIsNamed(t *testing.T) {
	music := performance{bars: bars(0, 4)}.record(t).sound
	for name, c := range map[string]struct {
		sound []player.Interval
		want  error
	}{
		"silence":  {silence(time.Minute).sound, align.ErrSilent},
		"applause": {applause(t, 10*time.Second).sound, align.ErrSilent},
		"one bar":  {performance{bars: bars(0, 1)}.record(t).sound, align.ErrTooShort},
		"nothing":  {nil, align.ErrTooShort},
		"a day":    {silence(24 * time.Hour).sound, align.ErrTooLong},
		"no file":  {whole(filepath.Join(t.TempDir(), "gone.wav")), os.ErrNotExist},
	} {
		_, err := align.Recordings(t.Context(), music, c.sound, nil)
		assert.ErrorIs(t, err, c.want, name)
		assert.NotErrorIs(t, err, align.ErrDifferentMusic, name)
		assert.ErrorContains(t, err, "the second recording", name)
		_, err = align.Recordings(t.Context(), c.sound, music, nil)
		assert.ErrorContains(t, err, "the first recording", name)
	}
}

func TestDamageInAFileIsAnError(t *testing.T) {
	music := performance{bars: bars(0, 8)}.record(t).sound
	path := filepath.Join(t.TempDir(), "damaged.flac")
	fixture.Run(t, "ffmpeg", "-v", "error", "-i", string(music[0].Media.(player.File)), path)
	content := fixture.Read(t, path)
	clear(content[len(content)/2:][:300])
	_, err := align.Recordings(t.Context(), music, whole(fixture.Write(t, path, content)), nil)
	var fault *align.RecordingError
	require.ErrorAs(t, err, &fault)
	assert.True(t, fault.Second)
}

func TestProgressRisesToOneUnlessCancelled(t *testing.T) {
	a, b := performance{bars: bars(0, 16), seed: 1}.record(t), performance{bars: bars(0, 8, 0, 16), seed: 2}.record(t)
	var reports []float64
	_, err := align.Recordings(t.Context(), a.sound, b.sound, func(done float64) { reports = append(reports, done) })
	require.NoError(t, err)
	assert.True(t, slices.IsSorted(reports))
	assert.Less(t, reports[0], 0.2)
	assert.Equal(t, 1.0, reports[len(reports)-1])

	for _, stopAt := range []float64{0.01, 0.69, 0.74, 0.84, 0.9} {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := align.Recordings(ctx, a.sound, b.sound, func(done float64) {
			if done > stopAt {
				cancel()
			}
		})
		cancel()
		assert.Equal(t, context.Canceled, err, "at %g", stopAt)
	}
}
