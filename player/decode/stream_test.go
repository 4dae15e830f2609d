package decode

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestSeekOutOfRangeChangesNothing(t *testing.T) {
	t.Parallel()
	s := open(t, sample(t, WAV), nil)
	require.NoError(t, s.Seek(5))
	require.Error(t, s.Seek(-1))
	require.Error(t, s.Seek(s.Len()+1))
	require.NoError(t, s.Err())
	require.Equal(t, 5, s.Position())
}

func TestSeekResumesAfterReadError(t *testing.T) {
	t.Parallel()
	for _, format := range allFormats {
		file := sample(t, format)
		_, index := scan(t, file)
		offline := true
		s, err := Open(&spyReader{Reader: bytes.NewReader(file), onRead: func(off int64, _ int) error {
			if offline && off > int64(len(file)/2) {
				return errOffline
			}
			return nil
		}}, index)
		require.NoError(t, err)
		got := drain(s)
		require.ErrorIs(t, s.Err(), errOffline)
		require.Equal(t, len(got), s.Position())

		offline = false
		require.NoError(t, s.Seek(s.Position()))
		got = append(got, drain(s)...)
		require.NoError(t, s.Err())
		requireSamples(t, drain(open(t, file, nil)), got, 0, 0)
	}
}

func TestStreamStopsAtDamageAndPlaysBeyondIt(t *testing.T) {
	t.Parallel()
	for _, format := range []Format{FLAC, Vorbis} {
		file := sample(t, format)
		want := drain(open(t, file, nil))
		s := open(t, zeroed(file, len(file)*4/10, 2), nil)
		got := drain(s)
		require.EqualError(t, s.Err(), "damaged audio: the sound is corrupt or missing at 0:02")
		requireSamples(t, want[:len(got)], got, 0, 0)

		const later = 5 * 44100
		require.NoError(t, s.Seek(later))
		requireSamples(t, want[later:], drain(s), 0, later)
	}
}
