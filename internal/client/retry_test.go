package client_test

import (
	"io"
	"math/rand/v2"
	"net/http"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/client/flaky"
	"reprise/internal/fixture"
	"reprise/internal/importer"
	"reprise/player"
)

const long = time.Minute

func TestEverySampleIsPlayedOnceOverABadNetwork(t *testing.T) {
	s := newSchool(t)
	faults := []flaky.Fault{
		{}, {}, {Delay: 30 * time.Millisecond}, {Rate: 2 << 20}, {Drop: true}, {Swallow: true}, {CutAfter: 50_000}, {CutAfter: 1},
		{Status: http.StatusBadGateway}, {Status: http.StatusServiceUnavailable}, {Status: http.StatusGatewayTimeout}, {Hang: true},
	}
	random, met := rand.New(rand.NewPCG(1, 2)), 0
	s.Choose(func(*http.Request) flaky.Fault {
		if met++; met <= len(faults) { // each at least once
			return faults[len(faults)-met]
		}
		return faults[random.IntN(len(faults)-1)]
	})
	stream := s.stream(t.Context(), s.desktop(s.session("ann"), time.Second, long))
	assert.True(t, slices.Equal(s.original(), take(stream, 2*trackLength+time.Second)))
	assert.NoError(t, stream.Err())
}

func TestPlayingWaitsForTheConnectionAndForASignIn(t *testing.T) {
	s := newSchool(t)
	c := s.desktop(s.session("ann"), long, long)
	served := 0
	s.Choose(func(*http.Request) flaky.Fault {
		served++
		return flaky.Fault{Drop: served > 5}
	})
	stream, played := s.stream(t.Context(), c), make(chan [][2]float64)
	go func() { played <- take(stream, 2*trackLength) }()
	require.Eventually(t, func() bool { return c.Condition().Lost != nil }, long, time.Millisecond)

	require.NoError(t, s.library.Revoke(t.Context(), "ann"))
	s.Always(flaky.Fault{})
	require.Eventually(t, func() bool { return c.Condition() == client.Condition{AwaitsSignIn: true} }, long, time.Millisecond)
	c.SetSession(s.session("ann"))
	assert.True(t, slices.Equal(s.original(), <-played))
	assert.Equal(t, client.Condition{}, c.Condition())
}

func TestReadsAreRepeatedAndWritesAreNot(t *testing.T) {
	s := newSchool(t)
	c := s.desktop(s.session("ann"), long, long)
	for _, fault := range []flaky.Fault{{Swallow: true}, {Status: http.StatusGatewayTimeout}, {CutAfter: 1}} {
		left := 2
		s.Choose(func(*http.Request) flaky.Fault {
			if left--; left >= 0 {
				return fault
			}
			return flaky.Fault{}
		})
		_, err := c.Missing(t.Context(), []catalog.ID{s.opened.Container.ID})
		require.NoError(t, err)

		master, err := c.Master(t.Context(), s.opened.Container.ID)
		require.NoError(t, err)
		s.Always(fault)
		s.Arrived()
		_, err = c.Save(t.Context(), master.Record())
		assert.ErrorContains(t, err, "did not confirm the change")
		assert.Equal(t, []string{"POST /api/v1/records"}, s.Arrived())
	}
	s.Always(flaky.Fault{Status: http.StatusBadGateway})
	_, err := c.Search(t.Context(), api.Query{})
	assert.ErrorContains(t, err, `cannot be reached (its gateway answered "502 Bad Gateway")`)
	assert.Len(t, s.Arrived(), 4)
}

func TestAnImportSendsAFileAgainThatWasCutOff(t *testing.T) {
	s := newSchool(t)
	cuts := 2
	s.Choose(func(r *http.Request) flaky.Fault {
		if r.Method == http.MethodPost && cuts > 0 {
			cuts--
			return flaky.Fault{Drop: true}
		}
		return flaky.Fault{}
	})
	path := fixture.Tone(t, filepath.Join(t.TempDir(), "new.flac"), 440, 1)
	report, err := importer.Run(t.Context(), s.desktop(s.session("ann"), long, long), []string{path}, func(importer.Progress) {})
	require.NoError(t, err)
	require.Len(t, report.Containers, 1)
	assert.Equal(t, api.Added, report.Containers[0].Outcome)
}

// slowly reads a file in pieces, with a pause before each.
type slowly struct {
	content []byte
	piece   int
	pause   time.Duration
}

func (s *slowly) Read(p []byte) (int, error) {
	if len(s.content) == 0 {
		return 0, io.EOF
	}
	if s.piece <= 0 {
		time.Sleep(s.pause)
		s.piece = 256 << 10
	}
	n := copy(p, s.content)
	s.content, s.piece = s.content[n:], s.piece-n
	return n, nil
}

func TestOnlySilenceEndsARequest(t *testing.T) {
	const silence = time.Second
	s := newSchool(t)
	c := s.desktop(s.session("ann"), silence, long)
	_, err := c.Upload(t.Context(), &slowly{content: fixture.Read(t, string(s.files[0].Media.(player.File))), pause: silence / 3})
	require.NoError(t, err, "an upload may take any time")

	s.Always(flaky.Fault{Rate: 100 << 10})
	assert.Len(t, take(s.stream(t.Context(), c), time.Millisecond), 44, "a block may take longer than the silence")

	s.Always(flaky.Fault{Hang: true})
	_, err = c.Info(t.Context())
	assert.ErrorContains(t, err, "it did not answer in time")
}
