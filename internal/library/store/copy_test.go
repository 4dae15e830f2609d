package store

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/pgtest"
)

func (p program) withAllSorts() program {
	containers := p.withSample().Containers
	p.update(func(tx *Tx) error {
		_, err := tx.NextID(catalog.TypeWork)
		return errors.Join(err, note("a\x00", "a")(tx), tx.Log(api.Created, "Dvo\xf8\xe1k", ""), tx.PutBookmarks("ana", 4, []byte("{}")),
			tx.PutAnnotation("ana", mark("z", "1")), tx.PutAnnotation("ana", mark("a", "2")), tx.PutNodes(BlockInfo{}, nil), tx.PutPostings(0, 1, []byte{0, 255}),
			tx.PutManifest(containers[1].ID, []string{"b"}, nil), tx.PutManifest(containers[0].ID, []string{"a"}, nil), tx.AddSpellings([]string{"b", "a"}))
	})
	return p
}

// rows gives all that a store holds, as text.
func (p program) rows() (all []string) {
	tables := viewed(onSQLite(p.t), tablesOf)
	require.NoError(p.t, p.View(p.t.Context(), func(tx *Tx) (err error) {
		for _, table := range tables {
			names, values := make([]string, len(table.columns)), make([]any, len(table.columns))
			for i, c := range table.columns {
				names[i], values[i] = quoted(c.name), new(any)
			}
			err = tx.eachRow(func(r row) error {
				err, line := r.Scan(values...), table.name
				for _, value := range values {
					line += fmt.Sprintf(" %x", *value.(*any))
				}
				all = append(all, line)
				return err
			}, `SELECT `+strings.Join(names, ", ")+` FROM `+table.name)
		}
		return err
	}))
	slices.Sort(all)
	return all
}

func adopted() error { return nil }

func TestASnapshotHasEveryRow(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		folder := t.TempDir()
		path := filepath.Join(folder, "it's 100%.db")
		defer p.withAllSorts().hold(Everything)()
		require.NoError(t, p.Snapshot(t.Context(), path))
		require.ErrorIs(t, p.Snapshot(t.Context(), path), os.ErrExist)
		cancelled, cancel := context.WithCancel(t.Context())
		cancel()
		require.Error(t, p.Snapshot(cancelled, path+"2"))
		files, err := os.ReadDir(folder)
		require.NoError(t, err)
		assert.Len(t, files, 1)
		assert.Equal(t, p.rows(), inFile(t, path).rows())
	})
}

func TestAMovedStoreHasEveryRowAndGoesOnCounting(t *testing.T) {
	old, url := onSQLite(t).withAllSorts(), pgtest.Database(t)
	want := old.rows()
	counts, err := old.another().MoveTo(t.Context(), URL(url), adopted)
	require.NoError(t, err)
	assert.Contains(t, counts, Count{"annotations", 2})
	moved := inPostgres(t, url)
	assert.Equal(t, want, moved.rows())

	person := &catalog.Contributor{UniformName: catalog.SourcedText{Text: "Anonymous"}}
	moved.update(func(tx *Tx) error {
		return errors.Join(tx.Put(person), tx.Log(api.Created, "later", ""), tx.PutAnnotation("ana", mark("b", "3")), tx.PutManifest("Sample/Container/3", nil, nil))
	})
	ids := viewed(moved, func(tx *Tx) ([]catalog.ID, error) { return allIDs(tx) })
	assert.Equal(t, person.ID, ids[len(ids)-1])
	assert.Equal(t, []catalog.ID{"Sample/Container/3"}, viewed(moved, func(tx *Tx) ([]catalog.ID, error) { return tx.LatestImports(1) }))

	assert.ErrorIs(t, old.Update(t.Context(), note("b", "b")), ErrMoved)
	assert.ErrorIs(t, old.View(t.Context(), func(tx *Tx) error {
		_, _, err := tx.Generation()
		return err
	}), ErrMoved)
	_, err = old.MoveTo(t.Context(), URL(pgtest.Database(t)), adopted)
	assert.ErrorIs(t, err, ErrMoved)
}

func TestNoWriteThatWasAcknowledgedDuringAMoveIsLost(t *testing.T) {
	old, url := onSQLite(t).withAllSorts(), pgtest.Database(t)
	server, acknowledged := old.another(), 0
	var writing sync.WaitGroup
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	writing.Go(func() {
		for ; ; acknowledged++ {
			if err := server.Update(ctx, note(fmt.Sprint("n", acknowledged), "")); err != nil {
				assert.ErrorIs(t, err, ErrMoved)
				return
			}
		}
	})
	_, err := old.MoveTo(t.Context(), URL(url), adopted)
	if !assert.NoError(t, err) {
		stop()
	}
	writing.Wait()
	assert.Len(t, inPostgres(t, url).notes("n"), acknowledged)
}

func TestAMoveThatFailsLeavesTheStoreAsItWas(t *testing.T) {
	old := onSQLite(t).withAllSorts()
	want := old.rows()
	fails := func(url, cause string, adopt func() error) {
		t.Helper()
		_, err := old.MoveTo(t.Context(), URL(url), adopt)
		assert.ErrorContains(t, err, cause)
		assert.Equal(t, want, old.rows())
	}
	for _, table := range []string{"payroll", "settings"} {
		foreign := pgtest.Database(t)
		pgtest.Exec(t, foreign, `CREATE TABLE `+table+` (name TEXT)`)
		fails(foreign, "is not empty: it has the table "+table, adopted)
	}
	url := pgtest.Database(t)
	inPostgres(t, url)
	pgtest.Exec(t, url, `CREATE RULE lose AS ON INSERT TO bookmarks DO INSTEAD NOTHING`)
	fails(url, "the copy of bookmarks has 0 rows, and should have 1", adopted)
	pgtest.Exec(t, url, `DROP RULE lose ON bookmarks`)
	fails(url, "a change of mind", func() error { return errChangeOfMind })
	fails(url, "it holds a library already", adopted)
	old.withSample()
	assert.ErrorContains(t, old.Update(t.Context(), func(tx *Tx) error { return tx.exec(`DELETE FROM events`) }), "append-only")
}
