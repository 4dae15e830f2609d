package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"log"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/files"
	"reprise/internal/library/files/s3test"
	"reprise/internal/pgtest"
	"reprise/internal/server"
)

// counted passes requests on to an S3 server, and gives those since it was last asked.
func counted(t *testing.T, bucket *files.Bucket) (requests func() []string) {
	target, err := url.Parse(bucket.Endpoint)
	require.NoError(t, err)
	var mu sync.Mutex
	var seen []string
	proxy := httputil.NewSingleHostReverseProxy(target)
	proxy.ErrorLog = log.New(t.Output(), "", 0)
	counter := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		mu.Lock()
		seen = append(seen, r.Method+" "+r.Header.Get("Range"))
		mu.Unlock()
		proxy.ServeHTTP(w, r)
	}))
	t.Cleanup(counter.Close)
	bucket.Endpoint = counter.URL
	return func() (since []string) {
		mu.Lock()
		defer mu.Unlock()
		since, seen = seen, nil
		return since
	}
}

func TestALibraryInABucketAndPostgreSQL(t *testing.T) {
	s3, folder := s3test.Start(t), t.TempDir()
	bucket := s3.Bucket(t)
	requests := counted(t, bucket)
	t.Setenv("AWS_ACCESS_KEY_ID", bucket.AccessKey)
	t.Setenv("AWS_SECRET_ACCESS_KEY", bucket.SecretKey)
	t.Setenv("AWS_SESSION_TOKEN", "")
	digest := addTone(t, folder, 440)
	content := fixture.Read(t, filepath.Join(folder, files.Path(digest)))
	database := pgtest.Database(t)
	_, before := opened(t, folder)
	waiting, err := before.Upload(t.Context(), bytes.NewReader(fixture.Read(t, fixture.Tone(t, filepath.Join(t.TempDir(), "a.flac"), 550, 0.2))))
	require.NoError(t, err)
	request := api.ImportRequest{Files: []api.ImportFile{{Path: "/a.flac", SHA256: waiting.SHA256}}}
	succeed(t, "move", "--library", folder, "--endpoint", bucket.Endpoint, "--bucket", bucket.Name, "--database", database)

	another := func() string { // a server's folder needs nothing else
		return filepath.Dir(fixture.Write(t, filepath.Join(t.TempDir(), library.StorageFile), fixture.Read(t, filepath.Join(folder, library.StorageFile))))
	}
	lib, first := opened(t, another())
	_, second := opened(t, another())
	get := func(digest catalog.Digest, headers ...string) *httptest.ResponseRecorder {
		request, answer := httptest.NewRequestWithContext(t.Context(), http.MethodGet, api.Root+"/files/"+string(digest), nil), httptest.NewRecorder()
		for i := 0; i < len(headers); i += 2 {
			request.Header.Set(headers[i], headers[i+1])
		}
		server.Own(lib).ServeHTTP(answer, request)
		return answer
	}

	t.Run("one server imports what another received", func(t *testing.T) {
		opus, err := first.Upload(t.Context(), bytes.NewReader(fixture.Read(t, fixture.Tone(t, filepath.Join(t.TempDir(), "b.opus"), 660, 0.2))))
		require.NoError(t, err)
		request.Files = append(request.Files, api.ImportFile{Path: "/b.opus", SHA256: opus.SHA256})
		_, err = second.Import(t.Context(), request)
		require.NoError(t, err)
		report := verified(t, another())
		assert.Equal(t, 4, report.Files)
		assert.Empty(t, report.Faults)
	})

	t.Run("a Range costs one GET at most", func(t *testing.T) {
		size, etag := len(content), `"`+string(digest)+`"`
		for _, c := range []struct {
			headers  []string
			status   int
			body     []byte
			requests []string
		}{
			{nil, 200, content, []string{"GET "}},
			{[]string{"Range", "bytes=0-0"}, 206, content[:1], []string{"GET bytes=0-0"}},
			{[]string{"Range", "bytes=100-199", "If-Range", etag}, 206, content[100:200], []string{"GET bytes=100-199"}},
			{[]string{"Range", "bytes=100-"}, 206, content[100:], []string{"GET bytes=100-"}},
			{[]string{"Range", "bytes=-100"}, 206, content[size-100:], []string{"GET bytes=-100"}},
			{[]string{"Range", "bytes=100-9999999"}, 206, content[100:], []string{"GET bytes=100-9999999"}},
			{[]string{"Range", "bytes=900-999,0-9"}, 200, content, []string{"GET "}},
			{[]string{"Range", "bytes=100-199", "If-Range", `"other"`}, 200, content, []string{"HEAD ", "GET bytes=0-"}},
			{[]string{"If-None-Match", etag}, 304, nil, []string{"HEAD "}},
			{[]string{"Range", fmt.Sprintf("bytes=%d-", size)}, 416, nil, []string{fmt.Sprintf("GET bytes=%d-", size), "HEAD "}},
		} {
			requests()
			answer := get(digest, c.headers...)
			assert.Equal(t, c.status, answer.Code, c.headers)
			assert.True(t, c.body == nil || bytes.Equal(c.body, answer.Body.Bytes()), c.headers)
			assert.Equal(t, c.requests, requests(), c.headers)
		}
	})

	t.Run("its backup is an ordinary library with no secret", func(t *testing.T) {
		backup, restored := t.TempDir(), t.TempDir()
		succeed(t, "backup", "--library", another(), backup)
		require.NoError(t, fs.WalkDir(os.DirFS(backup), ".", func(path string, entry fs.DirEntry, err error) error {
			for _, secret := range []string{bucket.SecretKey, database} {
				assert.False(t, !entry.IsDir() && bytes.Contains(fixture.Read(t, filepath.Join(backup, path)), []byte(secret)), path)
			}
			return err
		}))
		refuse(t, "has a library already", "restore", backup, "--library", another())
		succeed(t, "restore", backup, "--library", restored)
		assert.Equal(t, succeed(t, "export", "--library", folder), succeed(t, "export", "--library", restored))
		assert.Equal(t, verified(t, folder), verified(t, restored))
	})

	t.Run("a server that is down has lost nothing", func(t *testing.T) {
		assert.Equal(t, http.StatusNotFound, get(digestOf(t, filepath.Join(folder, library.StorageFile))).Code)
		s3.Stop()
		assert.Equal(t, http.StatusServiceUnavailable, get(digest).Code)
		assert.Empty(t, refuse(t, "storage cannot be used", "verify", "--library", folder))
	})
}
