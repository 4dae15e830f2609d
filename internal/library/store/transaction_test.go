package store

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

var errChangeOfMind = errors.New("a change of mind")

func TestAFailedUpdateOrAttemptLeavesNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		require.ErrorIs(t, p.Update(t.Context(), func(tx *Tx) error { return errors.Join(note("a", "a")(tx), errChangeOfMind) }), errChangeOfMind)
		p.update(func(tx *Tx) error {
			assert.ErrorIs(t, tx.Attempt(func() error {
				return errors.Join(note("b", "b")(tx), tx.Attempt(func() error { return note("c", "c")(tx) }), errChangeOfMind)
			}), errChangeOfMind)
			return tx.Attempt(func() error { return note("d", "d")(tx) })
		})
		ctx, cancel := context.WithCancel(t.Context())
		require.ErrorIs(t, p.Update(ctx, func(tx *Tx) error {
			defer cancel()
			return note("e", "e")(tx)
		}), context.Canceled)
		assert.Equal(t, []string{"d"}, p.notes(""))
	})
}

func TestAFailureOfTheDatabaseThatIsIgnoredStillFailsTheUpdate(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		require.Error(t, p.Update(t.Context(), func(tx *Tx) error {
			_ = tx.Attempt(func() error { return tx.SetUse("A/MediaObject/1", catalog.Use{}) }) // which does not exist
			_, _ = tx.Setting("prefix")
			_ = note("a", "a")(tx)
			return nil
		}))
		require.Error(t, p.Update(t.Context(), func(tx *Tx) error {
			return errors.Join(note("b", "b")(tx), tx.Write(Change{After: &catalog.Instantiation{Header: catalog.Header{ID: "A/Instantiation/1"}, Work: "A/Work/1"}}))
		}), "a link to nothing is found at the commit")
		assert.Empty(t, p.notes(""))
	})
}

func TestAViewDoesNotSeeWhatIsWrittenMeanwhile(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		p.update(note("a", "old"))
		assert.Equal(t, "old", *viewed(p, func(tx *Tx) (*string, error) {
			_, err := tx.Setting("prefix")
			require.NoError(t, err)
			p.another().update(note("a", "new"))
			return notes.Get(tx, "a")
		}))
		assert.Equal(t, []string{"new"}, p.notes(""))
	})
}

func TestWritersInSeveralProgramsLoseNoUpdateAndShareNoID(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		const each = 15
		var writers sync.WaitGroup
		var given sync.Map
		for _, p := range []program{p, p.another(), p.another()} {
			for i := range each {
				writers.Go(func() {
					assert.NoError(t, p.UpdateOnly(t.Context(), []Part{Personal, Everything}[i%2], func(tx *Tx) error {
						revision, err := tx.BookmarksRevision("ana")
						return errors.Join(err, tx.PutBookmarks("ana", revision+1, []byte("{}")))
					}))
					assert.NoError(t, p.UpdateOnly(t.Context(), []Part{Catalogue, Everything}[i%2], func(tx *Tx) error {
						id, err := tx.NextID(catalog.TypeWork)
						_, again := given.LoadOrStore(id, true)
						assert.False(t, again, id)
						return err
					}))
				})
			}
		}
		writers.Wait()
		assert.EqualValues(t, 3*each, viewed(p, func(tx *Tx) (int64, error) { return tx.BookmarksRevision("ana") }))
	})
}

func TestAWriterWhoseTurnDoesNotComeIsToldSo(t *testing.T) {
	impatiently(t)
	onBoth(t, func(t *testing.T, p program) {
		other := p.another()
		release := p.hold(Everything)
		assert.ErrorIs(t, p.Update(t.Context(), note("a", "a")), ErrBusy)
		assert.ErrorIs(t, other.UpdateOnly(t.Context(), Personal, note("a", "a")), ErrBusy)
		assert.Empty(t, other.notes(""), "reading does not wait")
		release()
		other.update(note("a", "a"))
	})
}

func TestHundredsOfReadersShareAFewConnections(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		var all sync.WaitGroup
		for i := range 400 {
			all.Go(func() {
				if i%20 == 0 {
					assert.NoError(t, p.Update(t.Context(), note(fmt.Sprint(i), "")))
				}
				assert.NoError(t, p.View(t.Context(), func(tx *Tx) error {
					_, err := notes.All(tx, "")
					return err
				}))
			})
		}
		all.Wait()
		switch db := p.db.(type) {
		case *sqliteFile:
			stats := db.pool.Stats()
			assert.LessOrEqual(t, int64(stats.OpenConnections)+stats.MaxIdleClosed, int64(readers+2))
		case *postgres:
			assert.LessOrEqual(t, db.pool.Stat().NewConnsCount(), int64(readers+3))
		}
	})
}

func TestSlowReadersLeaveRoomForOthers(t *testing.T) {
	impatiently(t)
	p := onSQLite(t)
	var slowly func(depth int) error
	slowly = func(depth int) error {
		return p.ViewSlowly(t.Context(), func(*Tx) error {
			assert.Empty(t, p.notes(""))
			assert.Less(t, depth, slowReaders)
			return slowly(depth + 1)
		})
	}
	assert.ErrorIs(t, slowly(0), ErrBusy)
}

func TestAFullDiskIsNamedAndLeavesNothingHalfMade(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		p.update(note("a", "a"))
		err := p.Update(t.Context(), func(tx *Tx) error {
			require.NoError(t, tx.exec(tx.either(`PRAGMA max_page_count = 100`,
				`CREATE FUNCTION fill() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'`)))
			require.NoError(t, tx.exec(tx.either(`SELECT 1`, `CREATE TRIGGER fill BEFORE INSERT ON bookmarks EXECUTE FUNCTION fill()`)))
			return errors.Join(note("b", "b")(tx), tx.Attempt(func() error { return tx.PutBookmarks("ana", 1, make([]byte, 4<<20)) }), note("c", "c")(tx))
		})
		require.ErrorIs(t, err, ErrFull)
		p.update(note("d", "d"))
		assert.Equal(t, []string{"a", "d"}, p.notes(""))
	})
}
