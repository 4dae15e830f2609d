// Package storetest lets a test go behind a library to its store, on whichever database pgtest has chosen.
package storetest

import (
	"database/sql"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/library/store"
	"reprise/internal/pgtest"
)

// Open opens the store of the library in a folder. The caller closes it.
func Open(t testing.TB, folder string) (records *store.Store) {
	t.Helper()
	var err error
	if url := pgtest.Of(t, pgtest.IfChosen(t, folder)); url != "" {
		records, err = store.Connect(t.Context(), store.URL(url))
	} else {
		records, err = store.Open(t.Context(), filepath.Join(folder, "library.db"))
	}
	require.NoError(t, err)
	return records
}

// Exec runs statements in the database of the library in a folder.
func Exec(t testing.TB, folder, statements string) {
	t.Helper()
	if url := pgtest.Of(t, folder); url != "" {
		pgtest.Exec(t, url, statements)
		return
	}
	db, err := sql.Open("sqlite", filepath.Join(folder, "library.db"))
	require.NoError(t, err)
	_, err = db.ExecContext(t.Context(), statements)
	require.NoError(t, err)
	require.NoError(t, db.Close())
}
