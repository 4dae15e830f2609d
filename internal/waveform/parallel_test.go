package waveform

import (
	"bytes"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func TestPiecesGiveTheSamePeaksAsOnePass(t *testing.T) {
	for _, name := range []string{"a.mp3", "a.flac", "a.ogg"} {
		file := fixture.Read(t, fixture.Sound(t, filepath.Join(t.TempDir(), name), "anoisesrc=d=71.003:r=22050:seed=1,tremolo=f=0.7:d=1"))
		whole, err := Compute(t.Context(), bytes.NewReader(file), nil)
		require.NoError(t, err)
		pieces, err := ComputeInPieces(t.Context(), bytes.NewReader(file), int64(len(file)), nil, nil)
		require.NoError(t, err)
		assert.Equal(t, whole.Bytes(), pieces.Bytes(), name)
	}
}
