package decode

import (
	"bytes"
	"errors"
	"io"
	"testing"

	"github.com/stretchr/testify/require"
)

// spyReader shows each read to onRead, which may fail it.
type spyReader struct {
	*bytes.Reader
	limit  int // the most bytes in one read, if not 0
	onRead func(off int64, n int) error
}

func (r *spyReader) Read(p []byte) (int, error) {
	if r.limit > 0 {
		p = p[:min(len(p), r.limit)]
	}
	if err := r.onRead(r.Size()-int64(r.Len()), min(len(p), r.Len())); err != nil {
		return 0, err
	}
	return r.Reader.Read(p)
}

var errOffline = errors.New("offline")

func TestEveryReadErrorIsPassedOn(t *testing.T) {
	t.Parallel()
	for _, format := range allFormats {
		file := sample(t, format)
		for cause, want := range map[error]error{errOffline: errOffline, io.EOF: io.ErrUnexpectedEOF} {
			for failAt := 1; ; failAt += 1 + failAt/4 {
				reads := 0
				r := &spyReader{Reader: bytes.NewReader(file), limit: 3000, onRead: func(int64, int) error {
					if reads++; reads == failAt {
						return cause
					}
					return nil
				}}
				_, _, err := Scan(t.Context(), r)
				if err == nil {
					var s Stream
					if s, err = Open(r, nil); err == nil {
						err = s.Seek(sampleFrames - 9000)
					}
					if err == nil {
						drain(s)
						err = s.Err()
					}
				}
				if reads < failAt {
					require.NoError(t, err)
					break
				}
				require.ErrorIs(t, err, want, "%s, read %d", format, failAt)
				require.NotErrorIs(t, err, ErrDamaged)
				require.NotErrorIs(t, err, io.EOF)
			}
		}
	}
}

type stuckReader struct{ *bytes.Reader }

func (stuckReader) Read([]byte) (int, error) { return 0, nil }

func TestStuckReaderIsReported(t *testing.T) {
	t.Parallel()
	_, err := Open(stuckReader{bytes.NewReader(noise(100))}, nil)
	require.ErrorIs(t, err, io.ErrNoProgress)
}
