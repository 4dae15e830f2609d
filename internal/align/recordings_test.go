package align_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/align"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/fixture"
	"reprise/player"
	"reprise/player/decode"
)

// recorded gives a file whose bars begin at some times, and are numbered as played.
func recorded(t testing.TB, path string, downbeats []time.Duration) take {
	file, _, err := player.File(path).Open(t.Context())
	require.NoError(t, err)
	defer func() { _ = file.Close() }()
	stream, err := decode.Open(file, nil)
	require.NoError(t, err)
	made := take{sound: whole(path), downbeats: map[int][]time.Duration{}, length: stream.Info().Duration()}
	for bar, at := range downbeats {
		made.downbeats[bar] = []time.Duration{at}
	}
	return made
}

// excerpt gives the bars from one to just before another, or to the end, renumbered from first.
func (k take) excerpt(from, to, first int) take {
	// A cut is made just before the note.
	const lead = 10 * time.Millisecond
	begin, end := k.downbeats[from][0]-lead, k.length
	if to < len(k.downbeats) {
		end = k.downbeats[to][0] - lead
	}
	part := take{sound: []player.Interval{{Media: k.sound[0].Media, Begin: begin, End: end}}, downbeats: map[int][]time.Duration{}, length: end - begin}
	for bar := from; bar < min(to, len(k.downbeats)); bar++ {
		part.downbeats[bar-from+first] = []time.Duration{k.downbeats[bar][0] - begin}
	}
	return part
}

// misses has how far off each downbeat is.
type misses []time.Duration

// measure takes the first pass of each bar of A. One that is wrongly matched, or wrongly not, is an hour off.
func measure(al *align.Alignment, a, b take) (all misses) {
	for bar, times := range a.downbeats {
		match, ok := al.InB(times[0])
		if want := b.downbeats[bar]; ok && len(want) > 0 {
			all = append(all, (match.At - want[0]).Abs())
		} else if ok || len(want) > 0 {
			all = append(all, time.Hour)
		}
	}
	return all
}

func (m misses) within100ms() float64 {
	return float64(len(slices.DeleteFunc(slices.Clone(m), func(d time.Duration) bool { return d > 100*time.Millisecond }))) / float64(len(m))
}

func (m misses) median() time.Duration { return slices.Sorted(slices.Values(m))[len(m)/2] }

func (m misses) String() string {
	return fmt.Sprintf("%d downbeats, %.1f%% within 100 ms, median %v", len(m), 100*m.within100ms(), m.median().Round(time.Millisecond))
}

func (m misses) assertOnTarget(t *testing.T, name string) {
	t.Helper()
	t.Logf("%s: %v", name, m)
	assert.GreaterOrEqual(t, m.within100ms(), 0.95, name)
	assert.LessOrEqual(t, m.median(), 25*time.Millisecond, name)
}

// sample gives a recording of the sample library, by its file's name.
func sample(t *testing.T, name string) take {
	records := fixture.Sample(t)
	_, manner, _ := strings.Cut(name, "-")
	in := records.Instantiations[slices.IndexFunc(records.Instantiations, func(in *catalog.Instantiation) bool {
		return strings.Contains(in.Title.Text, "("+manner)
	})]
	var downbeats []time.Duration
	for section := range catalog.Find(records.Works, in.Work).Structure.All() {
		for _, binding := range in.Bindings {
			if section.Type == catalog.Measure && binding.Node == section.ID {
				downbeats = append(downbeats, clock.Duration(binding.Interval.Begin))
			}
		}
	}
	slices.Sort(downbeats)
	return recorded(t, fixture.Write(t, filepath.Join(t.TempDir(), name+".ogg"), fixture.SampleFile(t, name+".ogg")), downbeats)
}

func TestSampleLibrary(t *testing.T) {
	a, b := sample(t, "prelude-flowing"), sample(t, "prelude-reflective")
	measure(aligned(t, a, b), a, b).assertOnTarget(t, "the prelude")
	_, err := align.Recordings(t.Context(), a.sound, sample(t, "minuet-brisk").sound, nil)
	assert.ErrorIs(t, err, align.ErrDifferentMusic)
}

// Its second part ends with the music of its first, so there is more than one way to read the repeats.
func TestFurEliseWithAndWithoutRepeats(t *testing.T) {
	const end = 1000
	steady, lyrical := sample(t, "elise-steady"), sample(t, "elise-lyrical")
	a := join(steady.excerpt(0, 8, 0), steady.excerpt(17, 31, 17), steady.excerpt(45, end, 45))
	b := join(lyrical.excerpt(0, 9, 0), lyrical.excerpt(9, 17, 0), lyrical.excerpt(17, 32, 17), lyrical.excerpt(32, 45, 18), lyrical.excerpt(45, end, 45))
	al := aligned(t, a, b)
	measure(al, a, b).assertOnTarget(t, "with the repeats in B")
	for bar, want := range b.downbeats {
		if len(want) == 2 {
			passes := al.Passes(a.downbeats[bar][0])
			require.Len(t, passes, 2, "bar %d", bar)
			assert.InDelta(t, want[1].Seconds(), passes[1].At.Seconds(), tolerance.Seconds(), "bar %d", bar)
		}
	}
	measure(aligned(t, b, a), b, a).assertOnTarget(t, "with the repeats in A")
}
