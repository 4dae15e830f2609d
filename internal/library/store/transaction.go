package store

import (
	"cmp"
	"context"
	"database/sql"
	"database/sql/driver"
	"maps"
	"time"

	"github.com/gofrs/flock"

	"reprise/internal/catalog"
)

// Tx is one consistent view of the store, which ends with the function that received it.
type Tx struct {
	// User is named in the stamps of the records that are saved, and with Address in the log.
	User, Address string

	// caller is checked before each statement, and ctx is what the statement runs under.
	caller, ctx context.Context
	tx          *sql.Conn
	statements  map[string]*sql.Stmt
	changes     []Change
	// changedRecords stays set when Changes has emptied changes.
	changedRecords bool
	// given has the number of the last ID of each type that NextID gave.
	given map[catalog.Type]int64
	remembered
}

// remembered is what a transaction need not ask twice.
type remembered struct {
	present map[catalog.ID]bool
	unused  map[catalog.Type]idRun
	terms   catalog.Terms
	prefix  string
}

func nothingRemembered() remembered {
	return remembered{present: map[catalog.ID]bool{}, unused: map[catalog.Type]idRun{}}
}

// View runs read on one snapshot of the store.
func (s *Store) View(ctx context.Context, read func(*Tx) error) error {
	return s.transact(ctx, func(t *Tx) error { return t.exec(`BEGIN`) }, read)
}

// Update makes all of write's changes, or none if it fails.
func (s *Store) Update(ctx context.Context, write func(*Tx) error) error {
	return s.transact(ctx, s.beginWriting, write)
}

// beginWriting waits its turn. SQLite only polls for its lock, so an import that takes it
// again at once would shut others out. Whoever waits holds a file that the next must take first.
func (s *Store) beginWriting(t *Tx) error {
	turn := flock.New(s.turnPath)
	waiting, stop := context.WithTimeout(t.caller, busyTimeout)
	defer stop()
	_, _ = turn.TryLockContext(waiting, 2*time.Millisecond) // without it writing is unfair, but still safe
	defer func() { _ = turn.Close() }()
	err := t.exec(`BEGIN IMMEDIATE`)
	// Watching a context costs a goroutine for each statement, which is more than most writes do.
	t.ctx = context.WithoutCancel(t.caller)
	return err
}

// transact does without sql.Tx, which also starts a goroutine for each query.
func (s *Store) transact(ctx context.Context, begin, work func(*Tx) error) (err error) {
	conn, err := s.db.Conn(ctx)
	if err != nil {
		return err
	}
	t := &Tx{caller: ctx, ctx: ctx, tx: conn, statements: map[string]*sql.Stmt{}, given: map[catalog.Type]int64{}, remembered: nothingRemembered()}
	committed := false
	defer func() { t.end(committed) }()
	for _, step := range []func(*Tx) error{begin, work, (*Tx).saveCounters} {
		if err := step(t); err != nil {
			return err
		}
	}
	err = t.exec(`COMMIT`)
	committed = err == nil
	return err
}

// end returns the connection to the pool with no transaction open.
func (t *Tx) end(committed bool) {
	for _, statement := range t.statements {
		_ = statement.Close()
	}
	if !committed {
		if _, err := t.tx.ExecContext(context.WithoutCancel(t.ctx), `ROLLBACK`); err != nil {
			_ = t.tx.Raw(func(any) error { return driver.ErrBadConn }) // which closes it
		}
	}
	_ = t.tx.Close()
}

// Attempt undoes work's changes if it fails, and leaves the transaction usable.
func (t *Tx) Attempt(work func() error) error {
	if err := t.exec(`SAVEPOINT attempt`); err != nil {
		return err
	}
	changed, given := len(t.changes), maps.Clone(t.given)
	err := work()
	if err != nil {
		t.changes, t.given, t.remembered = t.changes[:min(changed, len(t.changes))], given, nothingRemembered()
		if failure := t.exec(`ROLLBACK TO attempt`); failure != nil {
			return failure
		}
	}
	return cmp.Or(t.exec(`RELEASE attempt`), err)
}

// prepared compiles each statement once. They are closed with the transaction.
func (t *Tx) prepared(query string) (statement *sql.Stmt, err error) {
	if err := t.caller.Err(); err != nil {
		return nil, err
	}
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
func column[T any](t *Tx, query string, args ...any) (values []T, err error) {
	err = t.eachRow(func(rows *sql.Rows) error {
		var value T
		err := rows.Scan(&value)
		values = append(values, value)
		return err
	}, query, args...)
	if err != nil {
		return nil, err
	}
	return values, nil
}
