package library_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/waveform"
)

func TestPeaksAreMadeAtImportAndAgainWhenDamaged(t *testing.T) {
	folder := t.TempDir()
	lib, tone := open(t, folder), fixture.Read(t, fixture.Tone(t, filepath.Join(t.TempDir(), "a.flac"), 440, 1))
	digest, err := lib.Upload(t.Context(), bytes.NewReader(tone))
	require.NoError(t, err)
	_, err = lib.Import(t.Context(), api.ImportRequest{Files: []api.ImportFile{{Path: "a.flac", SHA256: digest}}})
	require.NoError(t, err)
	path := filepath.Join(folder, "derived", string(digest[:2]), string(digest)+".peaks1")
	stored := fixture.Read(t, path)

	require.NoError(t, os.Truncate(path, 100))
	again, err := lib.Peaks(t.Context(), digest)
	require.NoError(t, err)
	peaks, err := waveform.Parse(again)
	require.NoError(t, err)
	assert.Equal(t, []waveform.Peak{{Low: -1, High: 1}, {}}, peaks.Columns(0, 2*time.Second, 2))
	assert.Equal(t, stored, fixture.Read(t, path))
}

func TestAPageHasNoPeaks(t *testing.T) {
	_, err := seeded(t, t.TempDir()).Peaks(t.Context(), fixture.Sample(t).MediaObjects[2].Files[0].SHA256)
	assert.ErrorIs(t, err, library.ErrNotFound)
}
