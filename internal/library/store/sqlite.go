package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"
	"github.com/pressly/goose/v3"
	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

type sqliteFile struct {
	pool *sql.DB
	// turnPath is the file that the writers of all programs wait for. Those in writing poll for it.
	turnPath string
	writing  queue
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
				"cache_size(-32768)",        // KB: enough for the pages that a batch changes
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
		return f.connect(ctx, `BEGIN`)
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
	return f.connect(ctx, `BEGIN IMMEDIATE`)
}

// sqliteConnection does without sql.Tx, which starts a goroutine for each query.
type sqliteConnection struct {
	conn       *sql.Conn
	statements map[string]*sql.Stmt
	committed  bool
}

func (f *sqliteFile) connect(ctx context.Context, begin string) (connection, error) {
	conn, err := f.pool.Conn(ctx)
	if err != nil {
		return nil, explainSQLite(err)
	}
	c := &sqliteConnection{conn: conn, statements: map[string]*sql.Stmt{}}
	if err := c.exec(ctx, begin, nil); err != nil {
		c.release()
		return nil, err
	}
	return c, nil
}

// prepared compiles each statement once in a transaction.
func (c *sqliteConnection) prepared(ctx context.Context, text string) (statement *sql.Stmt, err error) {
	if statement = c.statements[text]; statement == nil {
		if statement, err = c.conn.PrepareContext(ctx, text); err == nil {
			c.statements[text] = statement
		}
	}
	return statement, err
}

func (c *sqliteConnection) exec(ctx context.Context, text string, args []any) error {
	statement, err := c.prepared(ctx, text)
	if err == nil {
		_, err = statement.ExecContext(ctx, args...)
	}
	return c.explain(ctx, err)
}

func (c *sqliteConnection) query(ctx context.Context, text string, args []any, read func(row) error) error {
	statement, err := c.prepared(ctx, text)
	if err != nil {
		return c.explain(ctx, err)
	}
	rows, err := statement.QueryContext(ctx, args...)
	if err != nil {
		return c.explain(ctx, err)
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		if err := read(rows); err != nil {
			return err
		}
	}
	return explainSQLite(rows.Err())
}

func (c *sqliteConnection) commit(ctx context.Context) error {
	err := c.exec(ctx, `COMMIT`, nil)
	c.committed = err == nil
	return err
}

func (c *sqliteConnection) release() {
	for _, statement := range c.statements {
		_ = statement.Close()
	}
	if !c.committed {
		// SQLite rolls back by itself when the disk is full, and a new connection might then not open.
		if _, err := c.conn.ExecContext(context.Background(), `ROLLBACK`); err != nil && !strings.Contains(err.Error(), "no transaction is active") {
			_ = c.conn.Raw(func(any) error { return driver.ErrBadConn }) // which closes it
		}
	}
	_ = c.conn.Close()
}

// explain also recognises a file that MoveTo has retired.
func (c *sqliteConnection) explain(ctx context.Context, err error) error {
	if err == nil {
		return nil
	}
	var to string
	if strings.Contains(err.Error(), "no such table") && c.conn.QueryRowContext(ctx, `SELECT url FROM moved`).Scan(&to) == nil {
		return fmt.Errorf("%w: its records are now in %s; start Reprise again, with a storage.json that names that database", ErrMoved, to)
	}
	return explainSQLite(err)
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
