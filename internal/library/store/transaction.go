package store

import (
	"bytes"
	"cmp"
	"context"
	"maps"

	"reprise/internal/catalog"
)

// Tx is one consistent view of the store, which ends with the function that received it.
type Tx struct {
	// User is named in the stamps of the records that are saved, and with Address in the log.
	User, Address string

	// caller is checked before each statement, and ctx is what the statement runs under.
	caller, ctx context.Context
	conn        connection
	// failed stops every later statement. SQLite may have rolled back, and would commit each by itself.
	failed  error
	changes []Change
	// changedRecords stays set when Changes has emptied changes.
	changedRecords bool
	// given has the number of the last ID of each type that NextID gave.
	given map[catalog.Type]int64
	// encoded is the room in which encode works.
	encoded bytes.Buffer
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

// Part is what a transaction writes. Each part has one writer at a time, among all programs.
type Part uint8

// On PostgreSQL the first two are written side by side, so neither may go by what the other holds.
const (
	// Catalogue is the records, their index, and all that an import writes.
	Catalogue Part = 1 << iota
	// Personal is tokens, attempts to sign in, bookmarks and annotations.
	Personal
	// Everything is needed for the rest, such as users and passwords, which either part may then go by.
	Everything = Catalogue | Personal
)

// View runs read on one snapshot of the store. It must not wait for another View, as there are only so many.
func (s *Store) View(ctx context.Context, read func(*Tx) error) error {
	if err := s.reading.enter(ctx); err != nil {
		return err
	}
	defer s.reading.leave()
	return s.transact(ctx, 0, read)
}

// ViewSlowly is View for a read that lasts as long as a download does. Such reads leave room for the others.
func (s *Store) ViewSlowly(ctx context.Context, read func(*Tx) error) error {
	if err := s.slowReading.enter(ctx); err != nil {
		return err
	}
	defer s.slowReading.leave()
	return s.View(ctx, read)
}

// Update makes all of write's changes, or none if it fails.
func (s *Store) Update(ctx context.Context, write func(*Tx) error) error {
	return s.transact(ctx, Everything, write)
}

// UpdateOnly is Update for changes to one part.
func (s *Store) UpdateOnly(ctx context.Context, part Part, write func(*Tx) error) error {
	return s.transact(ctx, part, write)
}

func (s *Store) transact(ctx context.Context, writes Part, work func(*Tx) error) error {
	conn, err := s.db.begin(ctx, writes)
	if err != nil {
		return cmp.Or(ctx.Err(), err)
	}
	defer conn.release()
	t := &Tx{caller: ctx, ctx: ctx, conn: conn, given: map[catalog.Type]int64{}, remembered: nothingRemembered()}
	if writes != 0 {
		// Watching a context costs a goroutine for each statement, which is more than most writes do.
		t.ctx = context.WithoutCancel(ctx)
	}
	if err := work(t); err != nil {
		return err
	}
	if err := cmp.Or(t.saveCounters(), t.failed, ctx.Err()); err != nil {
		return err
	}
	return conn.commit(t.ctx)
}

// Attempt undoes work's changes if it fails, and leaves the transaction usable unless the database itself failed.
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

func (t *Tx) exec(statement string, args ...any) error {
	if t.failed = cmp.Or(t.failed, t.caller.Err()); t.failed == nil {
		t.failed = t.conn.exec(t.ctx, statement, args)
	}
	return t.failed
}

// eachRow calls read, which must not use the transaction, for every row of a query.
func (t *Tx) eachRow(read func(row) error, query string, args ...any) error {
	if t.failed = cmp.Or(t.failed, t.caller.Err()); t.failed == nil {
		t.failed = t.conn.query(t.ctx, query, args, read)
	}
	return t.failed
}

// column runs a query that selects one column.
func column[T any](t *Tx, query string, args ...any) (values []T, err error) {
	err = t.eachRow(func(rows row) error {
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
