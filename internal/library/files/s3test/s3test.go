// Package s3test runs a real S3 server for tests: OpenStack Swift, from Debian's python3-swift.
package s3test

import (
	"crypto/rand"
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/minio/minio-go/v7"
	"github.com/stretchr/testify/require"

	"reprise/internal/library/files"
)

//go:embed swift.py
var script string

// python is the one that Debian's packages are installed for.
const python = "/usr/bin/python3"

// Server is an S3 server on a free port of the loopback address.
type Server struct {
	endpoint, secret string
	// Stop ends it before the test does.
	Stop func()
}

// Start starts a server, which takes a second or two and lasts as long as the test.
// Without Swift the test is skipped, except in CI.
func Start(t testing.TB) *Server {
	t.Helper()
	if _, err := os.Stat("/usr/lib/python3/dist-packages/swift"); err != nil && os.Getenv("CI") == "" {
		t.Skip("this test needs python3-swift; run scripts/packages test")
	}
	folder := t.TempDir()
	log, err := os.Create(filepath.Join(folder, "log"))
	require.NoError(t, err)
	s := &Server{secret: rand.Text()}
	process := exec.Command(python, "-I", "-c", script, folder, s.secret) //nolint:noctx // it ends with its input
	process.Env, process.Stderr = append(os.Environ(), "EVENTLET_NO_GREENDNS=yes"), log
	input, err := process.StdinPipe()
	require.NoError(t, err)
	output, err := process.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, process.Start())
	s.Stop = sync.OnceFunc(func() {
		_, _, _ = input.Close(), process.Wait(), log.Close() // its log says what went wrong
	})
	t.Cleanup(func() {
		s.Stop()
		if said, _ := os.ReadFile(log.Name()); t.Failed() && len(said) > 0 {
			t.Logf("Swift said:\n%s", said)
		}
	})
	var port int
	_, err = fmt.Fscanln(output, &port)
	require.NoError(t, err, "Swift did not start")
	s.endpoint = fmt.Sprint("http://127.0.0.1:", port)
	return s
}

// Bucket makes an empty bucket. It is the "media" of a library's storage.json.
func (s *Server) Bucket(t testing.TB) *files.Bucket {
	t.Helper()
	bucket := &files.Bucket{
		Endpoint: s.endpoint, Name: strings.ToLower(rand.Text()), Region: "us-east-1", AccessKey: "reprise:tests", SecretKey: s.secret,
	}
	client, err := bucket.Client()
	require.NoError(t, err)
	require.NoError(t, client.MakeBucket(t.Context(), bucket.Name, minio.MakeBucketOptions{}))
	return bucket
}
