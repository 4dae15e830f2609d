package store

import (
	"database/sql"
	"io/fs"
	"path/filepath"
	"testing"

	"github.com/pressly/goose/v3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestALibraryOfFormat1KeepsItsRecordsAndGainsBookmarks(t *testing.T) {
	path := filepath.Join(t.TempDir(), "library.db")
	db, err := sql.Open("sqlite", path)
	require.NoError(t, err)
	files, err := fs.Sub(migrations, "migrations")
	require.NoError(t, err)
	provider, err := goose.NewProvider(goose.DialectSQLite3, db, files)
	require.NoError(t, err)
	_, err = provider.UpTo(t.Context(), 1)
	require.NoError(t, err)
	_, err = db.Exec(`INSERT INTO records VALUES ('A/Work/1', '{"id":"A/Work/1","revision":3}')`)
	require.NoError(t, err)
	require.NoError(t, db.Close())

	s, err := Open(t.Context(), path)
	require.NoError(t, err)
	defer func() { assert.NoError(t, s.Close()) }()
	require.NoError(t, s.Update(t.Context(), func(tx *Tx) error {
		record, err := tx.Get("A/Work/1")
		require.NoError(t, err)
		assert.Equal(t, 3, record.Head().Revision)
		require.NoError(t, tx.PutBookmarks("ana", 1, []byte("{}")))
		document, err := tx.Bookmarks("ana")
		assert.Equal(t, "{}", string(document))
		return err
	}))
}

func TestADamagedRecordStopsNoMigration(t *testing.T) {
	path := filepath.Join(t.TempDir(), "library.db")
	db, err := sql.Open("sqlite", path)
	require.NoError(t, err)
	files, err := fs.Sub(migrations, "migrations")
	require.NoError(t, err)
	provider, err := goose.NewProvider(goose.DialectSQLite3, db, files)
	require.NoError(t, err)
	_, err = provider.UpTo(t.Context(), 1)
	require.NoError(t, err)
	_, err = db.Exec(`INSERT INTO records VALUES ('A/Container/1', '{"cover":')`)
	require.NoError(t, err)
	require.NoError(t, db.Close())

	s, err := Open(t.Context(), path)
	require.NoError(t, err)
	defer func() { assert.NoError(t, s.Close()) }()
	assert.ErrorIs(t, s.View(t.Context(), func(tx *Tx) error {
		_, err := tx.Get("A/Container/1")
		return err
	}), ErrDamaged)
}
