package client_test

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/client/flaky"
)

func (s *school) cached() []string {
	paths, _ := filepath.Glob(filepath.Join(s.cache, "*", "*"))
	return paths
}

func (s *school) blocks() (blocks int) {
	for _, media := range s.opened.Related.MediaObjects {
		for _, file := range media.Files {
			blocks += int((file.Size + 128<<10 - 1) / (128 << 10))
		}
	}
	return blocks
}

// fileReads counts the requests for blocks. Those for one byte only renew the leave to play.
func (s *school) fileReads() int {
	return len(slices.DeleteFunc(s.Arrived(), func(r string) bool { return !strings.Contains(r, " bytes=") || strings.HasSuffix(r, "=0-0") }))
}

func TestSoundIsReadAheadIntoTheNextTrack(t *testing.T) {
	s := newSchool(t)
	stream := s.stream(t.Context(), s.desktop(s.session("ann"), long, long))
	played := take(stream, time.Second)
	require.Eventually(t, func() bool { return len(s.cached()) == s.blocks() }, long, 10*time.Millisecond)
	assert.Equal(t, s.blocks(), s.fileReads(), "no block is fetched twice")
	s.Always(flaky.Fault{Drop: true})
	assert.True(t, slices.Equal(s.original(), append(played, take(stream, 2*trackLength)...)))
}

func TestTheCacheServesOnlyItsUserAndOnlyWhileTheServerAgrees(t *testing.T) {
	s := newSchool(t)
	ann, original := s.session("ann"), s.original()
	play := func(c *client.Client, patience time.Duration) ([][2]float64, error) {
		ctx, cancel := context.WithTimeout(t.Context(), patience)
		defer cancel()
		stream := s.stream(ctx, c)
		return take(stream, 2*trackLength), stream.Err()
	}
	whole := func(c *client.Client) {
		t.Helper()
		played, err := play(c, long)
		require.NoError(t, err)
		assert.True(t, slices.Equal(original, played))
	}
	whole(s.desktop(ann, long, long))
	require.Eventually(t, func() bool { return len(s.cached()) == s.blocks() }, long, 10*time.Millisecond)
	s.Arrived()

	require.NoError(t, os.Truncate(s.cached()[1], 1000))
	damaged, err := os.ReadFile(s.cached()[2])
	require.NoError(t, err)
	damaged[len(damaged)/2] ^= 1
	require.NoError(t, os.WriteFile(s.cached()[2], damaged, 0o600))
	whole(s.desktop(ann, long, long))
	assert.Equal(t, 2, s.fileReads(), "the next start fetches only the damaged blocks")

	s.change("bob", func(u *access.User) { u.Allowed = nil })
	played, err := play(s.desktop(s.session("bob"), long, long), long)
	assert.True(t, client.HasStatus(err, http.StatusForbidden), err)
	assert.Empty(t, played)

	const leave = 50 * time.Millisecond
	c := s.desktop(ann, long, leave)
	whole(c)
	s.Always(flaky.Fault{Drop: true})
	time.Sleep(5 * leave)
	played, _ = play(c, 4*leave)
	assert.Empty(t, played, "without the server's word it does not play for long")

	s.Always(flaky.Fault{})
	s.change("ann", func(u *access.User) { u.Expires = "2001-01-01" })
	played, err = play(c, long)
	assert.ErrorContains(t, err, "expired")
	assert.Empty(t, played)
	assert.Less(t, len(s.cached()), s.blocks(), "what is refused is removed")

	require.NoError(t, c.SetSession(api.Session{})())
	assert.Empty(t, s.cached())
}
