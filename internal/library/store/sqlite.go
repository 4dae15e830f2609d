package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"
	"github.com/pressly/goose/v3"
	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// The sizes of a connection's cache, in KB. An import's holds the pages that a batch changes, which would otherwise be written twice.
const usualCache, importCache = "cache_size(-32768)", "cache_size(-65536)"

type sqliteFile struct {
	pool *sql.DB
	// turnPath is the file that the writers of all programs wait for. Those in writing poll for it.
	turnPath string
	writing  queue
	// importing has the driver's connections whose cache is an importCache.
	importing sync.Map
}

// Open opens or creates the SQLite database at path, and brings its schema up to date.
func Open(ctx context.Context, path string) (*Store, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	address := url.URL{
		Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: url.Values{
			"_pragma": {
				fmt.Sprintf("busy_timeout(%d)", patience.Milliseconds()), "journal_mode(WAL)", "synchronous(FULL)", "foreign_keys(1)",
				"wal_autocheckpoint(16384)", // pages: one checkpoint then serves several batches of an import
				usualCache,
			},
		}.Encode(),
	}
	pool, err := sql.Open("sqlite", address.String())
	if err != nil {
		return nil, err
	}
	const connections = readers + 2 // one that writes, and one whose turn is next
	pool.SetMaxOpenConns(connections)
	pool.SetMaxIdleConns(connections)
	lock := flock.New(path + ".lock")
	defer func() { _ = lock.Close() }()
	if err = lock.Lock(); err == nil {
		err = migrate(ctx, pool, goose.DialectSQLite3, "migrations")
	}
	if err != nil {
		return nil, errors.Join(explainSQLite(err), pool.Close())
	}
	const polling = 16
	return newStore(&sqliteFile{pool: pool, turnPath: path + ".turn", writing: make(queue, polling)}), nil
}

func (f *sqliteFile) close() error { return f.pool.Close() }

// begin has a writer wait its turn. SQLite only polls for its lock, so an import that takes it
// again at once would shut others out. Whoever waits holds a file that the next must take first.
func (f *sqliteFile) begin(ctx context.Context, writes Part) (connection, error) {
	if writes == 0 {
		return f.connect(ctx, writes, `BEGIN`)
	}
	if err := f.writing.enter(ctx); err != nil {
		return nil, err
	}
	defer f.writing.leave()
	turn := flock.New(f.turnPath)
	defer func() { _ = turn.Close() }()
	waiting, stop := context.WithTimeout(ctx, patience)
	defer stop()
	// If the file cannot be had for another reason, writing is unfair but still safe.
	if _, err := turn.TryLockContext(waiting, 2*time.Millisecond); errors.Is(err, context.DeadlineExceeded) {
		return nil, ErrBusy
	}
	return f.connect(ctx, writes, `BEGIN IMMEDIATE`)
}

func explainSQLite(err error) error {
	failure, is := errors.AsType[*sqlite.Error](err)
	switch {
	case !is:
		return err
	case failure.Code() == sqlite3.SQLITE_FULL, failure.Code() == sqlite3.SQLITE_IOERR_SHMSIZE:
		return ErrFull
	case failure.Code() == sqlite3.SQLITE_IOERR_WRITE:
		return fmt.Errorf("the library's database cannot be written; its disk may be failing, or a quota used up: %w", err)
	case failure.Code()&0xff == sqlite3.SQLITE_BUSY:
		return ErrBusy
	}
	return err
}
