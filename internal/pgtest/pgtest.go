// Package pgtest gives tests databases on a real PostgreSQL, which it starts and stops.
package pgtest

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

var shared = sync.OnceValues(start)

// Database gives the URL of an empty database, on the one server of this test program.
func Database(t testing.TB) string {
	t.Helper()
	needPrograms(t)
	server, err := shared()
	require.NoError(t, err)
	return server.Database(t)
}

// Database gives the URL of an empty database, which goes when the test ends.
func (s *Server) Database(t testing.TB) string {
	t.Helper()
	name := fmt.Sprint("test", s.databases.Add(1))
	Exec(t, s.URL(owner, "postgres"), "CREATE DATABASE "+name)
	t.Cleanup(func() { Exec(t, s.URL(owner, "postgres"), "DROP DATABASE "+name+" WITH (FORCE)") })
	return s.URL(owner, name)
}

// Exec runs statements in a database.
func Exec(t testing.TB, url, statements string) {
	t.Helper()
	ctx := context.WithoutCancel(t.Context()) // which has ended by the time of cleaning up
	conn, err := pgx.Connect(ctx, url)
	require.NoError(t, err)
	defer func() { _ = conn.Close(ctx) }()
	_, err = conn.Exec(ctx, statements)
	require.NoError(t, err)
}

// Folder makes a library's folder whose records are in a database. Each server of one library may have its own.
func Folder(t testing.TB, url string) string {
	t.Helper()
	folder := t.TempDir()
	name(t, folder, url)
	return folder
}

func name(t testing.TB, folder, url string) {
	storage, err := json.Marshal(map[string]string{"database": url})
	require.NoError(t, err)
	require.NoError(t, os.MkdirAll(folder, 0o750))
	require.NoError(t, os.WriteFile(filepath.Join(folder, "storage.json"), storage, 0o600))
}

// Of gives the database of the library in a folder, or "" if it has none.
func Of(t testing.TB, folder string) string {
	t.Helper()
	var storage struct{ Database string }
	if text, err := os.ReadFile(filepath.Join(folder, "storage.json")); err == nil {
		require.NoError(t, json.Unmarshal(text, &storage))
	}
	return storage.Database
}

// Chosen reports whether REPRISE_TEST_STORE=postgres asks for tests' libraries to be on PostgreSQL.
func Chosen() bool { return os.Getenv("REPRISE_TEST_STORE") == "postgres" }

// IfChosen gives a database to a folder that holds no library yet, if Chosen. It returns the folder.
func IfChosen(t testing.TB, folder string) string {
	t.Helper()
	_, noStorage := os.Stat(filepath.Join(folder, "storage.json"))
	_, noFile := os.Stat(filepath.Join(folder, "library.db"))
	if Chosen() && noStorage != nil && noFile != nil {
		name(t, folder, Database(t))
	}
	return folder
}
