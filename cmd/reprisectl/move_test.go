package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/api"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/files"
	"reprise/internal/library/files/s3test"
	"reprise/internal/library/store"
	"reprise/internal/pgtest"
)

// runningSample gives a folder with the sample library, and a program that has it open.
func runningSample(t *testing.T) (string, *library.Library) {
	folder := t.TempDir()
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	return folder, lib
}

func TestAMovedLibraryAnswersAsItDid(t *testing.T) {
	folder, running := runningSample(t)
	answers := func() []result {
		return []result{reprisectl(t, "export", "--library", folder), reprisectl(t, "search", "--library", folder, "--keyword", "minuet", "--json")}
	}
	want, url := answers(), pgtest.Database(t)+"&password=s3cret"
	require.Contains(t, want[1].stdout, "Sample/Work/1")

	moved := reprisectl(t, "move", "--library", folder, "--database", url)
	require.Zero(t, moved.code, moved.stderr)
	assert.Regexp(t, `(?m)^records\t[1-9]`, moved.stdout)
	again := reprisectl(t, "move", "--library", folder, "--database", url)
	assert.Contains(t, again.stderr, "already")
	assert.Equal(t, want, answers())
	storage := filepath.Join(folder, library.StorageFile)
	info, err := os.Stat(storage)
	require.NoError(t, err)
	assert.EqualValues(t, 0o600, info.Mode().Perm())

	_, err = running.SaveBookmarks(t.Context(), "ana", 0, []byte("{}"))
	assert.ErrorIs(t, err, store.ErrMoved)
	_, err = running.Search(t.Context(), api.Query{})
	assert.ErrorIs(t, err, store.ErrMoved)

	require.NoError(t, os.Remove(storage))
	stale := reprisectl(t, "search", "--library", folder)
	assert.Contains(t, stale.stderr, "its records are now in postgres://")
	assert.NotContains(t, moved.stderr+again.stderr+stale.stderr, "s3cret")
}

func TestAMoveThatIsRefusedChangesNothing(t *testing.T) {
	folder, running := runningSample(t)
	used := pgtest.Database(t)
	require.Zero(t, reprisectl(t, "search", "--library", pgtest.Folder(t, used)).code)
	for cause, args := range map[string][]string{
		"is not empty":        {"--database", used},
		"does not exist":      {"--database", strings.Replace(used, "/test", "/lost", 1)},
		"must be a URL":       {"--database", "mysql://me:s3cret@/music"},
		"say where":           {"postgres://me:s3cret@/music"},
		`"endpoint" must be`:  {"--bucket", "music"},
		"there is no library": {"--database", used, "--library", filepath.Join(folder, "slip")},
	} {
		refused := reprisectl(t, append([]string{"move", "--library", folder}, args...)...)
		assert.Equal(t, 1, refused.code)
		assert.Contains(t, refused.stderr, cause)
		assert.NotContains(t, refused.stderr, "s3cret")
	}
	assert.NoFileExists(t, filepath.Join(folder, library.StorageFile))
	assert.NoError(t, running.Save(t.Context(), fixture.Sample(t)))
}

func TestMediaMoveToABucket(t *testing.T) {
	server, sample := s3test.Start(t), fixture.Sample(t)
	digest := sample.MediaObjects[0].Files[0].SHA256

	t.Run("with the records", func(t *testing.T) {
		folder, _ := runningSample(t)
		bucket := server.Bucket(t)
		t.Setenv("AWS_ACCESS_KEY_ID", bucket.AccessKey)
		t.Setenv("AWS_SECRET_ACCESS_KEY", bucket.SecretKey)
		t.Setenv("AWS_SESSION_TOKEN", "")
		move := []string{"move", "--library", folder, "--database", pgtest.Database(t), "--endpoint", bucket.Endpoint, "--bucket", bucket.Name, "--region", bucket.Region}
		path := filepath.Join(folder, files.Path(digest))
		intact := fixture.Read(t, path)
		fixture.Write(t, path, intact[1:])
		assert.Contains(t, reprisectl(t, move...).stderr, "1 damaged file")
		require.NoFileExists(t, filepath.Join(folder, library.StorageFile))

		fixture.Write(t, path, intact)
		moved := reprisectl(t, move...)
		require.Zero(t, moved.code, moved.stderr)
		storage := fixture.Read(t, filepath.Join(folder, library.StorageFile))
		assert.NotContains(t, string(storage), bucket.SecretKey)

		elsewhere, err := library.Open(t.Context(), filepath.Dir(fixture.Write(t, filepath.Join(t.TempDir(), library.StorageFile), storage)))
		require.NoError(t, err)
		defer func() { assert.NoError(t, elsewhere.Close()) }()
		_, err = elsewhere.Record(t.Context(), sample.MediaObjects[0].ID)
		require.NoError(t, err)
		index, err := elsewhere.SeekIndex(t.Context(), digest)
		require.NoError(t, err)
		assert.NotEmpty(t, index, "made from the file in the bucket")
	})

	t.Run("while a program adds to them", func(t *testing.T) {
		folder, bucket := t.TempDir(), server.Bucket(t)
		running, err := library.Open(t.Context(), folder)
		require.NoError(t, err)
		defer func() { assert.NoError(t, running.Close()) }()
		moved, err := library.Move(t.Context(), folder, library.Storage{Media: bucket}, func(_, _ int64) {
			assert.NoError(t, running.Seed(t.Context(), assets.Sample()))
		})
		require.NoError(t, err)
		assert.Positive(t, moved.Files)
		shelf, err := files.Open(t.Context(), t.TempDir(), bucket)
		require.NoError(t, err)
		assert.True(t, shelf.Intact(t.Context(), digest))
		assert.ErrorIs(t, running.Save(t.Context(), sample), store.ErrMoved)
	})
}
