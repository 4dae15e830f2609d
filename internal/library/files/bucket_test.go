package files_test

import (
	"io/fs"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/library/files"
	"reprise/internal/library/files/s3test"
)

func TestABucketThatCannotBeUsedSaysWhy(t *testing.T) {
	t.Setenv("AWS_ACCESS_KEY_ID", "")
	t.Setenv("AWS_SECRET_ACCESS_KEY", "")
	t.Setenv("AWS_SESSION_TOKEN", "")
	server := s3test.Start(t)
	good := server.Bucket(t)
	for name, c := range map[string]struct {
		change func(*files.Bucket)
		says   string
	}{
		"no endpoint":     {func(b *files.Bucket) { b.Endpoint = "" }, `"endpoint" must be`},
		"no scheme":       {func(b *files.Bucket) { b.Endpoint = b.Endpoint[len("http://"):] }, `"endpoint" must be`},
		"a path":          {func(b *files.Bucket) { b.Endpoint += "/" + b.Name }, `"endpoint" must be`},
		"keys in the URL": {func(b *files.Bucket) { b.Endpoint = "http://a:" + b.SecretKey + "@" + b.Endpoint[len("http://"):] }, `"endpoint" must be`},
		"no name":         {func(b *files.Bucket) { b.Name = "" }, `"bucket" must be`},
		"no keys":         {func(b *files.Bucket) { b.AccessKey, b.SecretKey = "", "" }, "AWS_ACCESS_KEY_ID"},
		"a wrong key":     {func(b *files.Bucket) { b.SecretKey += "x" }, "signature"},
		"no such bucket":  {func(b *files.Bucket) { b.Name = "absent" }, "does not exist"},
	} {
		bucket := *good
		c.change(&bucket)
		_, err := files.Open(t.Context(), t.TempDir(), &bucket)
		require.ErrorContains(t, err, c.says, name)
		assert.NotContains(t, err.Error(), good.SecretKey, name)
	}

	t.Setenv("AWS_ACCESS_KEY_ID", good.AccessKey)
	t.Setenv("AWS_SECRET_ACCESS_KEY", good.SecretKey)
	shelf := site{bucket: &files.Bucket{Endpoint: good.Endpoint + "/", Name: good.Name}}.open(t)
	digest := add(t, shelf, "music")

	server.Stop()
	_, err := shelf.Has(t.Context(), digest)
	require.ErrorAs(t, err, new(*files.BucketError))
	assert.NotErrorIs(t, err, fs.ErrNotExist, "a server that is down has lost nothing")
}
