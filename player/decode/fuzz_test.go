package decode

import (
	"bytes"
	"errors"
	"math"
	"testing"

	"github.com/stretchr/testify/require"
)

func FuzzDecode(f *testing.F) {
	wav := music(8000, 2, 16, 0.1)
	f.Add(wav[:200])
	f.Add(run(f, wav, flac+"--no-padding -b 192"))
	f.Add(run(f, wav, lame+"-b 16"))
	f.Add(run(f, wav, lame+"-t -b 32 --resample 48"))
	f.Add(run(f, wav, oggenc))
	f.Fuzz(func(t *testing.T, file []byte) {
		if bytes.HasPrefix(file, []byte("OggS")) {
			// With right checksums a mutation reaches the decoder.
			file = bytes.Clone(file)
			for _, page := range oggPages(file) {
				reseal(page)
			}
		}
		_, index, err := Scan(t.Context(), bytes.NewReader(file))
		requireExplained(t, err)
		for _, index := range []Index{index, nil} {
			s, err := Open(bytes.NewReader(file), index)
			if requireExplained(t, err); err != nil {
				continue
			}
			buf := make([][2]float64, 4096)
			for _, at := range []int{0, s.Len() / 2, s.Len() - 1} {
				requireExplained(t, s.Seek(at))
				n, _ := s.Stream(buf)
				requireExplained(t, s.Err())
				for _, v := range buf[:n] {
					if sum := v[0] + v[1]; math.IsNaN(sum) || math.IsInf(sum, 0) {
						t.Fatalf("sample %v", v)
					}
				}
			}
		}
	})
}

// requireExplained fails on an error of no known kind, or one that hides a
// panic in this package.
func requireExplained(t *testing.T, err error) {
	t.Helper()
	require.NotErrorIs(t, err, errFault)
	if !errors.Is(err, ErrDamaged) && !errors.Is(err, ErrUnsupported) && !errors.Is(err, ErrNotAudio) {
		require.NoError(t, err)
	}
}
