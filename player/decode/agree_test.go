package decode

import (
	"bytes"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

// lossyTolerance is a third of a 16-bit step. An error of one sample in
// position would exceed it a thousandfold.
const lossyTolerance = 1e-5

func open(t testing.TB, file []byte, index Index) Stream {
	t.Helper()
	s, err := Open(bytes.NewReader(file), index)
	require.NoError(t, err)
	return s
}

func scan(t testing.TB, file []byte) (Info, Index) {
	t.Helper()
	info, index, err := Scan(t.Context(), bytes.NewReader(file))
	require.NoError(t, err)
	return info, index
}

// drain reads to the end or the first error.
func drain(s Stream) [][2]float64 {
	all := make([][2]float64, 0, s.Len()-s.Position())
	buf := make([][2]float64, 1000)
	for {
		n, ok := s.Stream(buf)
		if !ok {
			return all
		}
		all = append(all, buf[:n]...)
	}
}

// reference returns ffmpeg's decoding.
func reference(t testing.TB, file []byte, channels int) [][2]float64 {
	t.Helper()
	raw := run(t, file, ffmpeg+"-map 0:a:0 -f f64le -")
	out := make([][2]float64, len(raw)/8/channels)
	for i := range out {
		for ch := range 2 {
			out[i][ch] = math.Float64frombits(le.Uint64(raw[8*(i*channels+ch%channels):]))
		}
	}
	return out
}

func requireSamples(t testing.TB, want, got [][2]float64, tolerance float64, from int) {
	t.Helper()
	require.Equal(t, len(want), len(got), "number of samples from %d", from)
	for i := range want {
		if off := max(math.Abs(want[i][0]-got[i][0]), math.Abs(want[i][1]-got[i][1])); off > tolerance || math.IsNaN(off) {
			require.Failf(t, "wrong sample", "%d after %d: want %v, got %v", i, from, want[i], got[i])
		}
	}
}

// requireAgrees checks a file against ffmpeg.
func requireAgrees(t *testing.T, file []byte) Info {
	t.Helper()
	info, _ := scan(t, file)
	tolerance := 0.0
	if info.BitDepth == 0 {
		tolerance = lossyTolerance
	}
	return requirePlays(t, file, reference(t, file, info.Channels), tolerance)
}

// requirePlays checks a file played from the start, and that every seek gives
// exactly the same, with and without an index.
func requirePlays(t *testing.T, file []byte, want [][2]float64, tolerance float64) Info {
	t.Helper()
	info, index := scan(t, file)
	s := open(t, file, index)
	played := drain(s)
	require.NoError(t, s.Err())
	requireSamples(t, want, played, tolerance, 0)

	n, rng := len(want), seeded()
	for _, s := range []Stream{s, open(t, file, nil)} {
		require.Equal(t, info, s.Info())
		targets := []int{n / 2, 0, n - 1, 1, n, max(n-1500, 0), min(1152, n)}
		for range 12 {
			targets = append(targets, rng.IntN(n))
		}
		buf := make([][2]float64, 2500)
		for _, p := range targets {
			require.NoError(t, s.Seek(p))
			got, ok := s.Stream(buf)
			require.NoError(t, s.Err())
			require.Equal(t, p < n, ok)
			require.Equal(t, p+got, s.Position())
			requireSamples(t, played[p:min(p+len(buf), n)], buf[:got], 0, p)
		}
	}
	return info
}

// An encoding is a way to make a file from [music].
type encoding struct {
	name                 string
	rate, channels, bits int
	seconds              float64
	command              string
}

// testEncodings checks that each file agrees with ffmpeg and is described rightly.
func testEncodings(t *testing.T, format Format, encodings []encoding) {
	for _, e := range encodings {
		t.Run(e.name, func(t *testing.T) {
			t.Parallel()
			file := music(e.rate, e.channels, e.bits, e.seconds)
			if e.command != "" {
				file = run(t, file, e.command)
			}
			info := requireAgrees(t, file)
			require.Equal(t, format, info.Format)
			require.EqualValues(t, e.rate, info.SampleRate)
			require.Equal(t, e.channels, info.Channels)
		})
	}
}

func TestCorpusAgreesWithFFmpeg(t *testing.T) {
	shared := os.Getenv("REPRISE_SHARED")
	if shared == "" {
		t.Skip("REPRISE_SHARED does not name the folder that holds the corpus of real recordings")
	}
	found := 0
	err := filepath.WalkDir(filepath.Join(shared, "corpus"), func(path string, _ fs.DirEntry, err error) error {
		if ext := filepath.Ext(path); ext == ".mp3" || ext == ".wav" {
			found++
			t.Run(filepath.Base(path), func(t *testing.T) {
				file, err := os.ReadFile(path)
				require.NoError(t, err)
				requireAgrees(t, file)
			})
		}
		return err
	})
	require.NoError(t, err)
	require.NotZero(t, found)
}
