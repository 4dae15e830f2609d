// Package store keeps records in SQLite or PostgreSQL. A record is one JSON document,
// beside tables of its links and terms that are written in the same transaction.
package store

import (
	"context"
	"database/sql"
	"embed"
	"fmt"
	"io/fs"
	"time"

	"github.com/pressly/goose/v3"
)

//go:embed migrations
var migrations embed.FS

// patience is how long a transaction waits for its turn.
var patience = 30 * time.Second

// A program has at most so many Views at once, and of those so many that are slow.
const readers, slowReaders = 16, 4

// Store is an open database. Several programs may have the same one open.
type Store struct {
	db                   database
	reading, slowReading queue
}

func newStore(db database) *Store {
	return &Store{db: db, reading: make(queue, readers), slowReading: make(queue, slowReaders)}
}

// database is what SQLite and PostgreSQL each do in their own way.
type database interface {
	// begin gives a connection that is in a transaction. One for no Part only reads.
	begin(ctx context.Context, writes Part) (connection, error)
	close() error
}

// connection runs one transaction. Parameters are written ? or ?1.
type connection interface {
	// exec may put a statement off, and leave its error to a later call.
	exec(ctx context.Context, statement string, args []any) error
	query(ctx context.Context, statement string, args []any, read func(row) error) error
	commit(ctx context.Context) error
	// release undoes what has not been committed.
	release()
}

type row interface{ Scan(into ...any) error }

// Close closes the database.
func (s *Store) Close() error { return s.db.close() }

// queue lets in as many as its capacity, in the order that they came.
type queue chan struct{}

func (q queue) enter(ctx context.Context) error {
	select {
	case q <- struct{}{}:
		return nil
	default:
	}
	select {
	case q <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(patience):
		return ErrBusy
	}
}

func (q queue) leave() { <-q }

// migrate needs a lock, since two programs that start together would both find the migrations pending.
func migrate(ctx context.Context, db *sql.DB, dialect goose.Dialect, folder string) error {
	files, err := fs.Sub(migrations, folder)
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(dialect, db, files)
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
