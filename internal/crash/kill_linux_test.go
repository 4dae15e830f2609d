package crash

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/pgtest"
)

var (
	kills = flag.Int("kills", 100, "how many times the server is killed")
	seed  = flag.Uint64("seed", 1, "chooses the moments")
)

func TestKillsLoseNothingAcknowledgedAndLeaveNothingHalfMade(t *testing.T) {
	s, writers, random := newServer(t, pgtest.IfChosen(t, t.TempDir())), allWriters(), rand.New(rand.NewPCG(*seed, 0))
	s.start()
	h := s.check(writers)
	acknowledged := make([]int, len(writers))
	for round := range *kills {
		// Each writer in turn is let finish, lest the quick ones always crowd out the slow.
		lead, rounds := round%len(writers), 1+random.IntN(2)
		if _, slow := writers[lead].(*albums); slow {
			rounds = 3 + random.IntN(4)
		}
		s.killDuring(writers, acknowledged, lead, rounds, random.Float64())
		s.start()
		h = s.check(writers)
	}
	s.checkLog(h)
	for i, count := range acknowledged {
		assert.GreaterOrEqual(t, count, *kills/len(writers), "%T", writers[i])
	}
	t.Logf("%d kills; acknowledged, by writer: %v; %d records", *kills, acknowledged, len(h.All()))
}

// killDuring has all writers write at once. When the lead has had some writes acknowledged,
// it kills the server at a fraction of the time that the last one took.
func (s *server) killDuring(writers []writer, acknowledged []int, lead, writes int, fraction float64) {
	ctx, giveUp := context.WithCancel(s.t.Context())
	defer giveUp()
	var killed atomic.Bool
	var writing sync.WaitGroup
	took, failures := make(chan time.Duration, len(writers)+1), make([]error, len(writers))
	for i, w := range writers {
		writing.Go(func() {
			for done := 1; !killed.Load(); done++ {
				began := time.Now()
				if err := w.write(ctx, s.Client); err != nil {
					if !killed.Load() || errors.As(err, new(*api.Problem)) {
						failures[i] = fmt.Errorf("%T: %w", w, err)
					}
					took <- 0
					return
				}
				if acknowledged[i]++; i == lead && done == writes {
					took <- time.Since(began)
				}
			}
		})
	}
	time.Sleep(time.Duration(fraction * float64(<-took)))
	killed.Store(true)
	s.kill()
	giveUp()
	writing.Wait()
	require.NoError(s.t, errors.Join(failures...))
}
