//go:build unix

package textfile_test

import (
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/annotation"
	"reprise/internal/bookmarkfile"
	"reprise/internal/manifest"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
)

func TestTellingAFilesKindNeverWaitsOnAPipe(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	require.NoError(t, syscall.Mkfifo(pipe, 0o600))
	for _, recognises := range []func(string) bool{
		annotation.Recognises, bookmarkfile.Recognises, manifest.Recognises, playlist.Recognises, timelinefile.IsCommandFile,
	} {
		assert.False(t, recognises(pipe))
	}
}
