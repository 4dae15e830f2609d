package client_test

import (
	"context"
	"net/http/httptest"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/cache"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/client/flaky"
	"reprise/internal/fixture"
	"reprise/internal/importer"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/player"
)

const (
	password = "a password for the tests"
	// trackLength of noise is some twenty blocks.
	trackLength = 15 * time.Second
)

// school serves a recording of two tracks, behind a bad network, to the users ann and bob.
type school struct {
	*flaky.Proxy
	t       *testing.T
	library *library.Library
	opened  client.Opened
	// files plays the tracks where they lie.
	files []player.Interval
	cache string
}

func newSchool(t *testing.T) *school {
	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, lib.Close()) })
	s, folder, own := &school{t: t, library: lib, cache: filepath.Join(t.TempDir(), "media")}, t.TempDir(), client.InProcess(server.Own(lib))
	for _, track := range []string{"1", "2"} {
		path := fixture.Sound(t, filepath.Join(folder, track+".flac"), "anoisesrc=d=15:r=44100:a=0.5:seed="+track, "-ac", "2", "-metadata", "album=Noise", "-metadata", "track="+track)
		s.files = append(s.files, player.Interval{Media: player.File(path), End: trackLength})
	}
	report, err := importer.Run(t.Context(), own, []string{folder}, func(importer.Progress) {})
	require.NoError(t, err)
	s.opened, err = own.OpenContainer(t.Context(), report.Containers[0].ID, catalog.Sound)
	require.NoError(t, err)
	for _, id := range []access.UserID{"ann", "bob"} {
		require.NoError(t, library.Users.Put(t.Context(), lib, &access.User{ID: id, Allowed: []access.ServiceID{access.Catalogue, access.Media, access.Cataloguing}}))
		require.NoError(t, lib.SetPassword(t.Context(), id, password))
	}
	listening := httptest.NewServer(server.Shared(lib, library.SignInPolicy{}))
	t.Cleanup(listening.Close)
	s.Proxy = flaky.Before(t, listening.URL)
	return s
}

func (s *school) session(user string) api.Session {
	session, err := s.library.SignIn(s.t.Context(), api.Credentials{User: user, Password: password}, library.SignInPolicy{})
	require.NoError(s.t, err)
	return session
}

// desktop is a client as the desktop program has it.
func (s *school) desktop(session api.Session, silence, leave time.Duration) *client.Client {
	c, err := client.Remote(s.URL, client.Hurried(silence, leave), client.Attended(cache.NewBlocks(s.cache, 64<<20), func() {}))
	require.NoError(s.t, err)
	c.SetSession(session)
	return c
}

func (s *school) change(id string, edit func(*access.User)) {
	user, err := library.Users.Get(s.t.Context(), s.library, id)
	require.NoError(s.t, err)
	edit(user)
	require.NoError(s.t, library.Users.Put(s.t.Context(), s.library, user))
}

func (s *school) stream(ctx context.Context, c *client.Client) *player.Stream {
	stream := player.NewStream(ctx, c.Intervals(s.opened.Run, s.opened.Related.MediaObjects), 0, 44100)
	s.t.Cleanup(stream.Close)
	return stream
}

// take gives the next samples of a stream, or as many as it has.
func take(stream *player.Stream, length time.Duration) [][2]float64 {
	samples := make([][2]float64, 44100*length/time.Second)
	n, _ := stream.Stream(samples)
	return samples[:n]
}

// original gives the samples of the files themselves.
func (s *school) original() [][2]float64 {
	stream := player.NewStream(s.t.Context(), s.files, 0, 44100)
	defer stream.Close()
	samples := take(stream, 2*trackLength)
	require.Len(s.t, samples, 44100*30)
	return samples
}
