package files_test

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library/files"
	"reprise/internal/library/files/s3test"
)

// site is where one shelf lies.
type site struct {
	root   string
	bucket *files.Bucket
}

// open gives the shelf as another server would have it.
func (s site) open(t *testing.T) *files.Shelf {
	if s.bucket != nil {
		s.root = t.TempDir()
	}
	shelf, err := files.Open(t.Context(), s.root, s.bucket)
	require.NoError(t, err)
	return shelf
}

func (s site) overwrite(t *testing.T, path, content string) {
	if s.bucket == nil {
		fixture.Write(t, filepath.Join(s.root, path), []byte(content))
		return
	}
	client, err := s.bucket.Client()
	require.NoError(t, err)
	_, err = client.PutObject(t.Context(), s.bucket.Name, s.bucket.Prefix+path, strings.NewReader(content), int64(len(content)), minio.PutObjectOptions{DisableContentSha256: true})
	require.NoError(t, err)
}

func welcome(files.Received, io.ReaderAt) error { return nil }

func receive(t *testing.T, shelf *files.Shelf, content string) catalog.Digest {
	digest, err := shelf.Receive(t.Context(), strings.NewReader(content), welcome)
	require.NoError(t, err)
	return digest
}

func add(t *testing.T, shelf *files.Shelf, content string) catalog.Digest {
	sums, err := shelf.Add(t.Context(), strings.NewReader(content))
	require.NoError(t, err)
	return sums.SHA256
}

func noise(size int) []byte {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(content)
	return content
}

func TestShelves(t *testing.T) {
	run := func(t *testing.T, at func(*testing.T) site) {
		for name, test := range shelfTests {
			t.Run(name, func(t *testing.T) { test(t, at(t)) })
		}
	}
	t.Run("folder", func(t *testing.T) { run(t, func(t *testing.T) site { return site{root: t.TempDir()} }) })
	t.Run("bucket", func(t *testing.T) {
		server := s3test.Start(t)
		run(t, func(t *testing.T) site {
			bucket := server.Bucket(t)
			bucket.Prefix = "Musik für alle/"
			return site{bucket: bucket}
		})
	})
}

var shelfTests = map[string]func(*testing.T, site){
	"one server keeps what another received": func(t *testing.T, at site) {
		first, second := at.open(t), at.open(t)
		digest := receive(t, first, "abc")
		require.NoError(t, first.SaveDerived(t.Context(), digest, "peaks", []byte("peaks")))
		_, err := second.Open(t.Context(), digest, files.Whole)
		require.ErrorIs(t, err, fs.ErrNotExist, "it only waits")

		require.NoError(t, second.Keep(t.Context(), digest))
		sums, err := first.Measure(t.Context(), digest)
		require.NoError(t, err)
		assert.Equal(t, files.Sums{SHA256: "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", MD5: "900150983cd24fb0d6963f7d28e17f72", Size: 3}, sums)
		peaks, err := second.Derived(t.Context(), digest, "peaks")
		require.NoError(t, err)
		assert.Equal(t, "peaks", string(peaks))
		_, err = second.Derived(t.Context(), digest, "seek")
		assert.ErrorIs(t, err, fs.ErrNotExist)
	},
	"an import that gives up leaves another's copy alone": func(t *testing.T, at site) {
		shelf, cancelled := at.open(t), errors.New("cancelled")
		digest := receive(t, shelf, "music")
		_, err := shelf.Receive(t.Context(), strings.NewReader("music"), func(files.Received, io.ReaderAt) error { return cancelled })
		require.ErrorIs(t, err, cancelled)
		require.NoError(t, shelf.Keep(t.Context(), digest))
		assert.True(t, shelf.Intact(t.Context(), digest))
	},
	"an upload that breaks off cannot be kept": func(t *testing.T, at site) {
		shelf := at.open(t)
		_, err := shelf.Receive(t.Context(), io.MultiReader(strings.NewReader("mus"), iotest.ErrReader(io.ErrUnexpectedEOF)), welcome)
		require.ErrorIs(t, err, io.ErrUnexpectedEOF)
		assert.ErrorIs(t, shelf.Keep(t.Context(), add(t, files.At(t.TempDir()), "mus")), fs.ErrNotExist)
	},
	"several keep one upload at once": func(t *testing.T, at site) {
		shelf := at.open(t)
		digest := receive(t, shelf, "music")
		var keeping errgroup.Group
		for range 4 {
			keeping.Go(func() error { return shelf.Keep(t.Context(), digest) })
		}
		require.NoError(t, keeping.Wait())
		require.NoError(t, shelf.Keep(t.Context(), digest))
		assert.True(t, shelf.Intact(t.Context(), digest))
	},
	"receiving a file again mends it": func(t *testing.T, at site) {
		shelf := at.open(t)
		digest := add(t, shelf, "music")
		at.overwrite(t, files.Path(digest), "muzak")
		require.False(t, shelf.Intact(t.Context(), digest))
		require.NoError(t, shelf.Keep(t.Context(), receive(t, shelf, "music")))
		assert.True(t, shelf.Intact(t.Context(), digest))
	},
	"any part can be read, whichever was named": func(t *testing.T, at site) {
		shelf := at.open(t)
		for _, content := range [][]byte{{}, noise(40)} {
			digest := add(t, shelf, string(content))
			for _, part := range []files.Range{files.Unknown, files.Whole, "bytes=3-9", "bytes=-5", "bytes=900-"} {
				file, err := shelf.Open(t.Context(), digest, part)
				require.NoError(t, err, part)
				require.NoError(t, iotest.TestReader(file, content), part)
				require.NoError(t, file.Close())
			}
		}
	},
	"a file of several parts": func(t *testing.T, at site) {
		shelf, content := at.open(t), noise(17<<20)
		digest := receive(t, shelf, string(content))
		require.NoError(t, shelf.Keep(t.Context(), digest))
		require.True(t, shelf.Intact(t.Context(), digest))
		file, err := shelf.Open(t.Context(), digest, files.Unknown)
		require.NoError(t, err)
		for _, offset := range []int{16<<20 - 50, 0, 1000, 9 << 20} {
			part := make([]byte, 100)
			_, err = file.ReadAt(part, int64(offset))
			require.NoError(t, err)
			assert.True(t, bytes.Equal(content[offset:offset+100], part), offset)
		}
		require.NoError(t, file.Close())
	},
	"the list tells its own files from others": func(t *testing.T, at site) {
		shelf := at.open(t)
		digest := add(t, shelf, "music")
		receive(t, shelf, "waiting")
		at.overwrite(t, "media/notes.txt", "notes!")
		all, err := shelf.List(t.Context())
		require.NoError(t, err)
		assert.ElementsMatch(t, []files.Listed{{Path: files.Path(digest), Size: 5, SHA256: digest}, {Path: "media/notes.txt", Size: 6}}, all)
	},
	"a damaged source replaces nothing": func(t *testing.T, at site) {
		source := site{root: t.TempDir()}
		shelf, from := at.open(t), source.open(t)
		good, lost, waiting := add(t, from, "good"), add(t, from, "lost"), receive(t, from, "waiting")
		require.NoError(t, from.SaveDerived(t.Context(), good, "peaks", []byte("peaks")))
		source.overwrite(t, files.Path(lost), "rust")
		damaged, err := shelf.CopyAll(t.Context(), from, func(_, _ int64) {})
		require.NoError(t, err)
		assert.Equal(t, []catalog.Digest{lost}, damaged)
		require.NoError(t, shelf.Keep(t.Context(), waiting))
		_, err = shelf.Derived(t.Context(), good, "peaks")
		require.NoError(t, err)

		source.overwrite(t, files.Path(good), "rust")
		require.ErrorIs(t, shelf.Copy(t.Context(), from, good), files.ErrDamaged)
		assert.True(t, shelf.Intact(t.Context(), good))
		has, err := shelf.Has(t.Context(), lost)
		require.NoError(t, err)
		assert.False(t, has)
	},
}

func TestOpeningClearsAwayOnlyWhatNobodyWants(t *testing.T) {
	at := site{root: t.TempDir()}
	shelf := at.open(t)
	old, fresh := receive(t, shelf, "old"), receive(t, shelf, "fresh")
	require.NoError(t, os.Chtimes(filepath.Join(at.root, "incoming", string(old)), time.Time{}, time.Now().Add(-25*time.Hour)))
	busy, err := shelf.Receive(t.Context(), strings.NewReader("busy"), func(files.Received, io.ReaderAt) error {
		at.open(t)
		return nil
	})
	require.NoError(t, err)
	at.overwrite(t, "incoming/part-1", "of a program that died")
	at.open(t)
	require.NoError(t, errors.Join(shelf.Keep(t.Context(), fresh), shelf.Keep(t.Context(), busy)))
	left, err := os.ReadDir(filepath.Join(at.root, "incoming"))
	require.NoError(t, err)
	assert.Empty(t, left)
}

func TestAFoldersFileCanGoOutBySendfile(t *testing.T) {
	shelf := files.At(t.TempDir())
	file, err := shelf.Open(t.Context(), add(t, shelf, "music"), "bytes=1-2")
	require.NoError(t, err)
	assert.IsType(t, &os.File{}, file)
	require.NoError(t, file.Close())
}
