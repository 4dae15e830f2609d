// Package store keeps records in SQLite. A record is one JSON document, beside
// tables of its links and terms that are written in the same transaction.
package store

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"
	"github.com/pressly/goose/v3"
	_ "modernc.org/sqlite" // the driver
)

//go:embed migrations/*.sql
var migrations embed.FS

// ErrNotFound is wrapped by the error for something that the library lacks.
var ErrNotFound = errors.New("not in this library")

// busyTimeout is how long a writer waits for another.
const busyTimeout = 30 * time.Second

// Store is an open database. Several programs may have the same one open.
type Store struct {
	db *sql.DB
	// turnPath is the file that writers queue on.
	turnPath string
}

// Open opens or creates the database at path, and brings its schema up to date.
func Open(ctx context.Context, path string) (*Store, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	address := url.URL{
		Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: url.Values{
			"_pragma": {
				fmt.Sprintf("busy_timeout(%d)", busyTimeout.Milliseconds()), "journal_mode(WAL)", "synchronous(FULL)", "foreign_keys(1)",
				"wal_autocheckpoint(16384)", // pages: one checkpoint then serves several batches of an import
				"cache_size(-32768)",        // KB: enough for the pages that a batch changes
			},
		}.Encode(),
	}
	db, err := sql.Open("sqlite", address.String())
	if err != nil {
		return nil, err
	}
	if err := migrate(ctx, db, path+".lock"); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &Store{db: db, turnPath: path + ".turn"}, nil
}

func migrate(ctx context.Context, db *sql.DB, lockPath string) error {
	// Two programs that start together would both find the migrations pending.
	lock := flock.New(lockPath)
	if err := lock.Lock(); err != nil {
		return err
	}
	defer func() { _ = lock.Close() }()

	files, err := fs.Sub(migrations, "migrations")
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(goose.DialectSQLite3, db, files)
	if err != nil {
		return err
	}
	current, latest, err := provider.GetVersions(ctx)
	switch {
	case err != nil:
		return err
	case current > latest:
		return fmt.Errorf("it has format %d and this Reprise reads up to %d; install a newer Reprise", current, latest)
	case current < latest:
		_, err = provider.Up(ctx)
	}
	return err
}

// Close closes the database.
func (s *Store) Close() error { return s.db.Close() }
