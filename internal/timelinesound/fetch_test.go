package timelinesound

import (
	"bytes"
	"context"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/cache"
	"reprise/internal/fixture"
	"reprise/player/decode"
)

func serve(t *testing.T, handler http.HandlerFunc) *httptest.Server {
	ownCache(t)
	web := httptest.NewServer(handler)
	t.Cleanup(web.Close)
	return web
}

func TestADownloadIsAskedForAndThenKept(t *testing.T) {
	tone := fixture.Read(t, fixture.Tone(t, filepath.Join(t.TempDir(), "a.wav"), 440, 1))
	var requests atomic.Int32
	web := serve(t, func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		assert.Empty(t, r.Header.Get("Authorization")+r.Header.Get("Cookie"))
		if r.URL.Path != "/moved" {
			http.SetCookie(w, &http.Cookie{Name: "seen", Value: "1"})
			http.Redirect(w, r, "/moved", http.StatusFound)
			return
		}
		http.ServeContent(w, r, "", time.Now().Add(-time.Hour), bytes.NewReader(tone))
	})
	address := strings.Replace(web.URL, "://", "://ann:secret@", 1) + "/Minuet%20in%20G.wav"
	_, err := Find(t.Context(), address, "", noLibrary(t))
	require.Equal(t, &RemoteError{address}, err)
	require.Zero(t, requests.Load())

	fetch := func() (last [2]int64) {
		sound, err := Fetch(t.Context(), address, func(done, total int64) { last = [2]int64{done, total} })
		require.NoError(t, err)
		assert.Equal(t, "Minuet in G", sound.Title)
		assert.Equal(t, address, sound.Content)
		assert.Equal(t, time.Second, sound.Length)
		return last
	}
	assert.Equal(t, [2]int64{int64(len(tone)), int64(len(tone))}, fetch())
	assert.Zero(t, fetch(), "unchanged")
	web.Close()
	assert.Zero(t, fetch(), "offline")
}

func TestAFailedDownloadSaysWhyAndLeavesNothing(t *testing.T) {
	web := serve(t, func(w http.ResponseWriter, r *http.Request) {
		switch r.URL.Path {
		case "/page":
			_, _ = w.Write([]byte("<html>Please sign in</html>"))
		case "/huge":
			w.Header().Set("Content-Length", strconv.FormatInt(4<<30+1, 10))
		case "/slow":
			_, _ = w.Write(make([]byte, 1<<16))
			<-r.Context().Done()
		default:
			http.NotFound(w, r)
		}
	})
	_, err := Fetch(t.Context(), web.URL+"/page", nil)
	assert.ErrorIs(t, err, decode.ErrNotAudio)
	_, err = Fetch(t.Context(), web.URL+"/huge", nil)
	assert.ErrorContains(t, err, "limit of 4 GB")
	_, err = Fetch(t.Context(), web.URL+"/gone", nil)
	assert.ErrorContains(t, err, "404")
	_, err = Fetch(t.Context(), strings.Replace(web.URL, "http", "ftp", 1), nil)
	assert.ErrorContains(t, err, "not an http or https address")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err = Fetch(ctx, web.URL+"/slow", func(int64, int64) { cancel() })
	assert.ErrorIs(t, err, context.Canceled)
	assert.Empty(t, cached(t, cache.Downloads))
}

func TestAShareIsOpenedWhereItIs(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("only elsewhere does a local path with two slashes stand in for a share")
	}
	share := "/" + fixture.Tone(t, filepath.Join(t.TempDir(), "a.wav"), 440, 1)
	sound, err := Fetch(t.Context(), share, nil)
	require.NoError(t, err)
	assert.Equal(t, share, sound.Content)
	_, err = Fetch(t.Context(), share+"x", nil)
	assert.ErrorAs(t, err, new(*MissingError))
}
