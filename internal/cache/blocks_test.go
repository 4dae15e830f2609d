package cache_test

import (
	"bytes"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/cache"
)

func TestBlocksStayWithinTheLimitAndKeepWhatIsUsed(t *testing.T) {
	const limit = 50_000
	folder, block := t.TempDir(), bytes.Repeat([]byte("music"), 200)
	blocks := cache.NewBlocks(folder, limit)
	ann, bob := blocks.Shelf("school", "ann", "hers"), blocks.Shelf("school", "bob", "his")
	require.True(t, ann.Put("favourite", 0, block))
	for start := range int64(150) {
		require.True(t, bob.Put("long", start, block))
		_, kept := ann.Get("favourite", 0)
		require.True(t, kept)
		paths, _ := filepath.Glob(filepath.Join(folder, "*", "*"))
		var total int64
		for _, path := range paths {
			info, err := os.Stat(path)
			require.NoError(t, err)
			total += info.Size()
		}
		require.LessOrEqual(t, total, int64(limit))
	}
	assert.False(t, bob.Has("long", 0))
	assert.True(t, bob.Has("long", 120))
}

func TestAShelfIsItsOwnersAlone(t *testing.T) {
	folder, block := filepath.Join(t.TempDir(), "media"), []byte("some music that is not to be copied")
	blocks := cache.NewBlocks(folder, 1<<20)
	ann := blocks.Shelf("school", "ann", "token")
	require.True(t, ann.Put("file", 0, block))
	for _, other := range []*cache.Shelf{blocks.Shelf("school", "bob", "token"), blocks.Shelf("college", "ann", "token"), blocks.Shelf("school", "ann", "guess")} {
		_, found := other.Get("file", 0)
		assert.False(t, found)
	}
	again, _ := cache.NewBlocks(folder, 1<<20).Shelf("school", "ann", "token").Get("file", 0)
	assert.Equal(t, block, again)

	paths, _ := filepath.Glob(filepath.Join(folder, "*", "*"))
	stored, err := os.ReadFile(paths[0])
	require.NoError(t, err)
	assert.NotContains(t, string(stored), "music")
	for _, path := range []string{folder, filepath.Dir(paths[0]), paths[0]} {
		info, err := os.Stat(path)
		require.NoError(t, err)
		assert.True(t, info.Mode().Perm()&0o077 == 0 || runtime.GOOS == "windows", path)
	}

	require.NoError(t, ann.Clear())
	assert.False(t, ann.Put("file", 0, block), "a read that was under way leaves nothing behind")
	assert.NoDirExists(t, filepath.Dir(paths[0]))
}
