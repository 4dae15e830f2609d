package client_test

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/player"
)

func sampleHandler(t *testing.T) http.Handler { return server.Own(sampleLibrary(t)) }

func sampleLibrary(t *testing.T) *library.Library {
	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	return lib
}

func remote(t *testing.T, handler http.Handler) (*client.Client, *httptest.Server) {
	listening := httptest.NewServer(handler)
	t.Cleanup(listening.Close)
	c, err := client.Remote(listening.URL + "/")
	require.NoError(t, err)
	return c, listening
}

func listen(t *testing.T, c *client.Client, opened client.Opened, from time.Duration) ([][2]float64, error) {
	stream := player.NewStream(t.Context(), c.Intervals(opened.Run, opened.Related.MediaObjects), from, 44100)
	defer stream.Close()
	samples := make([][2]float64, 4410)
	stream.Stream(samples)
	return samples, stream.Err()
}

func TestSoundStreamsByRangeAndSaysWhenTheServerHasGone(t *testing.T) {
	handler := sampleHandler(t)
	var ranges, wholes atomic.Int32
	far, listening := remote(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Range") != "" {
			ranges.Add(1)
		} else if strings.Contains(r.URL.Path, "/files/") && !strings.HasSuffix(r.URL.Path, "/seek-index") {
			wholes.Add(1)
		}
		handler.ServeHTTP(w, r)
	}))
	opened, err := far.OpenContainer(t.Context(), "Sample/Container/8", catalog.Sound)
	require.NoError(t, err)

	heard, err := listen(t, far, opened, 2*time.Minute)
	require.NoError(t, err)
	assert.NotZero(t, heard[2000])
	assert.LessOrEqual(t, ranges.Load(), int32(4))
	assert.Zero(t, wholes.Load())
	near, err := listen(t, client.InProcess(handler), opened, 2*time.Minute)
	require.NoError(t, err)
	assert.Equal(t, heard, near)

	listening.Close()
	_, err = listen(t, far, opened, time.Minute)
	require.ErrorAs(t, err, new(*client.UnreachableError))
	assert.ErrorContains(t, err, listening.URL)
}

func TestWrongAnswersAreNamed(t *testing.T) {
	_, err := client.Remote("ftp://library")
	assert.ErrorContains(t, err, "not a server address")

	for _, handler := range []http.HandlerFunc{http.NotFound, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "<html>") }} {
		c, _ := remote(t, handler)
		_, err = c.Search(t.Context(), api.Query{})
		assert.ErrorContains(t, err, "Reprise library")
	}
	_, err = client.InProcess(sampleHandler(t)).OpenContainer(t.Context(), "Sample/Container/3", catalog.Sound)
	assert.EqualError(t, err, "“Minuet in G major (score)” has no sound in this library")
	_, err = client.InProcess(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic("bug") })).Info(t.Context())
	assert.ErrorContains(t, err, "the library failed: bug")
}

// endless is a file of any length.
type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestAnUploadStreams(t *testing.T) {
	c := client.InProcess(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.CopyN(io.Discard, r.Body, 1<<20)
		_, _ = io.WriteString(w, `{"sha256":"seen"}`)
	}))
	source := &io.LimitedReader{R: endless{}, N: 64 << 20}
	upload, err := c.Upload(t.Context(), source)
	require.NoError(t, err)
	assert.EqualValues(t, "seen", upload.SHA256)
	assert.EqualValues(t, 63<<20, source.N)
}

func TestACancelledRequestEnds(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := client.InProcess(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		cancel()
		<-r.Context().Done()
	})).Info(ctx)
	assert.ErrorIs(t, err, context.Canceled)
}
