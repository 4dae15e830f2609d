package files_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/library/files"
)

func TestAnImportThatGivesUpLeavesAnothersCopyAlone(t *testing.T) {
	root := t.TempDir()
	shelf, err := files.Open(root)
	require.NoError(t, err)
	digest, err := shelf.Receive(strings.NewReader("music"), func(files.Received, io.ReaderAt) error { return nil })
	require.NoError(t, err)

	cancelled := errors.New("cancelled")
	_, err = shelf.Receive(strings.NewReader("music"), func(files.Received, io.ReaderAt) error { return cancelled })
	require.ErrorIs(t, err, cancelled)

	require.NoError(t, shelf.Keep(digest))
	kept, err := os.ReadFile(filepath.Join(root, "media", string(digest[:2]), string(digest)))
	require.NoError(t, err)
	assert.Equal(t, "music", string(kept))
	waiting, err := os.ReadDir(filepath.Join(root, "incoming"))
	require.NoError(t, err)
	assert.Empty(t, waiting)
}
