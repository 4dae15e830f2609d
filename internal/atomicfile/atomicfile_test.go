package atomicfile

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func TestAFailedWriteLeavesTheOldFileAlone(t *testing.T) {
	path, full := fixture.Write(t, filepath.Join(t.TempDir(), "notes"), []byte("old")), errors.New("disk full")
	require.ErrorIs(t, Write(path, func(file *os.File) error {
		_, _ = file.WriteString("half")
		return full
	}), full)
	assert.Equal(t, "old", string(fixture.Read(t, path)))
	entries, err := os.ReadDir(filepath.Dir(path))
	require.NoError(t, err)
	assert.Len(t, entries, 1)
}

func TestWritingThroughALinkKeepsIt(t *testing.T) {
	path := fixture.Write(t, filepath.Join(t.TempDir(), "notes"), []byte("old"))
	if err := os.Symlink(path, path+".link"); err != nil {
		t.Skip("this system makes no links:", err)
	}
	require.NoError(t, WriteBytes(path+".link", []byte("new")))
	assert.Equal(t, "new", string(fixture.Read(t, path)))
}

func TestAnErrorNamesTheUsersFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "notes")
	assert.ErrorContains(t, WriteBytes(path, nil), "cannot write "+path)
}
