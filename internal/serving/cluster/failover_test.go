package cluster

import (
	"encoding/json"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/importer"
	"reprise/internal/library"
	"reprise/internal/library/files/s3test"
	"reprise/internal/library/store"
	"reprise/internal/pgtest"
	"reprise/internal/server"
	"reprise/player"
)

// TestPlayingGoesOnWhenOneOfTwoServersStops puts the manual's nginx in front of servers that share only PostgreSQL and S3.
func TestPlayingGoesOnWhenOneOfTwoServersStops(t *testing.T) {
	ctx, reprisectl := t.Context(), build(t)
	storage, err := json.Marshal(library.Storage{Database: store.URL(pgtest.Database(t)), Media: s3test.Start(t).Bucket(t)})
	require.NoError(t, err)
	folder := func() string {
		return filepath.Dir(fixture.Write(t, filepath.Join(t.TempDir(), library.StorageFile), storage))
	}
	lib, err := library.Open(ctx, folder())
	require.NoError(t, err)
	office := client.InProcess(server.Own(lib))
	require.NoError(t, client.Users.Put(ctx, office, &access.User{ID: "ann", Allowed: []access.ServiceID{access.Catalogue, access.Media, access.Cataloguing}}))
	require.NoError(t, office.SetPassword(ctx, "ann", "ann’s password"))
	require.NoError(t, lib.Close())

	front, backs := fixture.FreeAddress(t), [2]string{fixture.FreeAddress(t), fixture.FreeAddress(t)}
	var servers [2]*exec.Cmd
	start := func(i int) { servers[i] = reprisectl.serve(t, folder(), backs[i], "--trusted-proxy", "127.0.0.1") }
	start(0)
	start(1)
	certificate, key, _ := fixture.Certificate(t, t.TempDir())
	nginx(t, front, strings.NewReplacer("127.0.0.1:8471", backs[0], "127.0.0.1:8472", backs[1], "listen 443", "listen "+front,
		"/etc/reprise/certificate.pem", certificate, "/etc/reprise/key.pem", key).Replace(string(fixture.Read(t, "../../../docs/nginx.conf"))))
	c, err := client.Remote("https://"+front, client.TrustAuthority(certificate))
	require.NoError(t, err)
	_, err = c.Search(ctx, api.Query{})
	require.True(t, client.HasStatus(err, http.StatusUnauthorized), "%v", err)
	_, err = c.SignIn(ctx, "ann", "ann’s password")
	require.NoError(t, err)

	// It is far longer than the client reads ahead.
	const seconds, rate = 240, 44100
	noise := fixture.Sound(t, filepath.Join(t.TempDir(), "noise.wav"), "anoisesrc=seed=1:r=44100:d=240", "-ac", "2")
	report, err := importer.Run(ctx, c, []string{noise}, func(importer.Progress) {})
	require.NoError(t, err, "the upload and its import go to different servers")
	related, err := c.Related(ctx, report.Containers[0].ID)
	require.NoError(t, err)
	intervals := c.Intervals(related.Containers[0].Run("Sound", related.MediaObjects), related.MediaObjects)
	served := player.NewStream(ctx, intervals, 0, rate)
	defer served.Close()
	local := player.NewStream(ctx, []player.Interval{{Media: player.File(noise), End: intervals[0].End}}, 0, rate)
	defer local.Close()

	stop := func(i int, signal os.Signal) {
		require.NoError(t, servers[i].Process.Signal(signal))
		assert.Equal(t, signal == syscall.SIGTERM, servers[i].Wait() == nil, "it ends well only if it is asked to")
	}
	got, want := make([][2]float64, rate), make([][2]float64, rate)
	for second := range seconds {
		switch second {
		case 20:
			stop(0, syscall.SIGTERM)
		case 80:
			start(0)
		case 100:
			stop(1, syscall.SIGKILL)
		}
		n, _ := served.Stream(got)
		local.Stream(want)
		require.NoError(t, served.Err(), "second %d", second)
		require.True(t, n == rate && slices.Equal(got, want), "second %d differs", second)
	}
}
