// Package store keeps records in SQLite. A record is one JSON document, beside
// tables of its links and terms that are written in the same transaction.
package store

import (
	"cmp"
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/gofrs/flock"
	"github.com/pressly/goose/v3"
	_ "modernc.org/sqlite" // the driver

	"reprise/internal/catalog"
)

//go:embed migrations/*.sql
var migrations embed.FS

// ErrNotFound is wrapped by the error for something that the library lacks.
var ErrNotFound = errors.New("not in this library")

// Store is an open database. Several programs may have the same one open.
type Store struct{ db *sql.DB }

// Tx is one consistent view of the store, which ends with the function that received it.
type Tx struct {
	// User is named in the stamps of the records that are saved.
	User string

	ctx        context.Context
	tx         *sql.Tx
	statements map[string]*sql.Stmt
	changes    []Change
	remembered
}

// remembered is what a transaction need not ask twice.
type remembered struct {
	present map[catalog.ID]bool
	terms   catalog.Terms
	prefix  string
}

func nothingRemembered() remembered { return remembered{present: map[catalog.ID]bool{}} }

// Open opens or creates the database at path, and brings its schema up to date.
func Open(ctx context.Context, path string) (*Store, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	address := url.URL{
		Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: url.Values{
			"_txlock": {"immediate"},
			"_pragma": {"busy_timeout(30000)", "journal_mode(WAL)", "synchronous(FULL)", "foreign_keys(1)"},
		}.Encode(),
	}
	db, err := sql.Open("sqlite", address.String())
	if err != nil {
		return nil, err
	}
	if err := migrate(ctx, db, path+".lock"); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &Store{db: db}, nil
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

// View runs read on one snapshot of the store.
func (s *Store) View(ctx context.Context, read func(*Tx) error) error {
	return s.transact(ctx, &sql.TxOptions{ReadOnly: true}, read)
}

// Update makes all of write's changes, or none if it fails.
func (s *Store) Update(ctx context.Context, write func(*Tx) error) error {
	return s.transact(ctx, nil, write)
}

func (s *Store) transact(ctx context.Context, options *sql.TxOptions, work func(*Tx) error) error {
	tx, err := s.db.BeginTx(ctx, options)
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }() // does nothing after a commit
	if err := work(&Tx{ctx: ctx, tx: tx, statements: map[string]*sql.Stmt{}, remembered: nothingRemembered()}); err != nil {
		return err
	}
	return tx.Commit()
}

// Attempt undoes work's changes if it fails, and leaves the transaction usable.
func (t *Tx) Attempt(work func() error) error {
	if err := t.exec(`SAVEPOINT attempt`); err != nil {
		return err
	}
	changed := len(t.changes)
	err := work()
	if err != nil {
		t.changes, t.remembered = t.changes[:min(changed, len(t.changes))], nothingRemembered()
		if failure := t.exec(`ROLLBACK TO attempt`); failure != nil {
			return failure
		}
	}
	return cmp.Or(t.exec(`RELEASE attempt`), err)
}

// prepared compiles each statement once. They are closed with the transaction.
func (t *Tx) prepared(query string) (statement *sql.Stmt, err error) {
	if statement = t.statements[query]; statement == nil {
		if statement, err = t.tx.PrepareContext(t.ctx, query); err == nil {
			t.statements[query] = statement
		}
	}
	return statement, err
}

func (t *Tx) exec(query string, args ...any) error {
	statement, err := t.prepared(query)
	if err == nil {
		_, err = statement.ExecContext(t.ctx, args...)
	}
	return err
}

// column runs a query that selects one column.
func column[T any](t *Tx, query string, args ...any) ([]T, error) {
	statement, err := t.prepared(query)
	if err != nil {
		return nil, err
	}
	rows, err := statement.QueryContext(t.ctx, args...)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }()
	var values []T
	for rows.Next() {
		var value T
		if err := rows.Scan(&value); err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, rows.Err()
}
