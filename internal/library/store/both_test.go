package store

import (
	"context"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/pgtest"
)

// program is one program's Store, in a test.
type program struct {
	*Store
	t *testing.T
	// another opens the same database again.
	another func() program
}

func opened(t *testing.T, open func(context.Context) (*Store, error)) program {
	s, err := open(t.Context())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, s.Close()) })
	return program{s, t, func() program { return opened(t, open) }}
}

func inFile(t *testing.T, path string) program {
	return opened(t, func(ctx context.Context) (*Store, error) { return Open(ctx, path) })
}

func inPostgres(t *testing.T, url string) program {
	return opened(t, func(ctx context.Context) (*Store, error) { return Connect(ctx, URL(url)) })
}

func onSQLite(t *testing.T) program   { return inFile(t, filepath.Join(t.TempDir(), "library.db")) }
func onPostgres(t *testing.T) program { return inPostgres(t, pgtest.Database(t)) }

func onBoth(t *testing.T, test func(*testing.T, program)) {
	t.Run("SQLite", func(t *testing.T) { test(t, onSQLite(t)) })
	t.Run("PostgreSQL", func(t *testing.T) { test(t, onPostgres(t)) })
}

func (p program) update(write func(*Tx) error) {
	p.t.Helper()
	require.NoError(p.t, p.Update(p.t.Context(), write))
}

func (p program) withSample() *catalog.Records {
	sample := fixture.Sample(p.t)
	p.update(func(tx *Tx) error { return tx.Put(sample.All()...) })
	return sample
}

// hold keeps a transaction open until the function that it gives is called.
func (p program) hold(part Part) (release func()) {
	held, released, ended := make(chan error, 1), make(chan struct{}), make(chan struct{})
	go func() {
		defer close(ended)
		held <- p.UpdateOnly(p.t.Context(), part, func(*Tx) error {
			held <- nil
			<-released
			return nil
		})
	}()
	require.NoError(p.t, <-held)
	return func() {
		close(released)
		<-ended
	}
}

func viewed[T any](p program, read func(*Tx) (T, error)) (value T) {
	p.t.Helper()
	require.NoError(p.t, p.View(p.t.Context(), func(tx *Tx) (err error) {
		value, err = read(tx)
		return err
	}))
	return value
}

// impatiently makes the stores that are opened next wait only briefly.
func impatiently(t *testing.T) {
	was := patience
	patience = 200 * time.Millisecond
	t.Cleanup(func() { patience = was })
}

const notes Kind[string] = "note"

func note(id, text string) func(*Tx) error {
	return func(tx *Tx) error { return notes.Put(tx, id, &text) }
}

func (p program) notes(prefix string) (texts []string) {
	p.t.Helper()
	for _, text := range viewed(p, func(tx *Tx) ([]*string, error) { return notes.All(tx, prefix) }) {
		texts = append(texts, *text)
	}
	return texts
}
