package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"fmt"
	"strings"
)

// sqliteConnection does without sql.Tx, which starts a goroutine for each query.
type sqliteConnection struct {
	conn       *sql.Conn
	statements map[string]*sql.Stmt
	// writes are the driver's own statements. An import runs so many that database/sql's work on each would tell.
	writes    map[string]driver.Stmt
	values    []driver.NamedValue
	committed bool
}

func (f *sqliteFile) connect(ctx context.Context, writes Part, begin string) (connection, error) {
	conn, err := f.pool.Conn(ctx)
	if err != nil {
		return nil, explainSQLite(err)
	}
	c := &sqliteConnection{conn: conn, statements: map[string]*sql.Stmt{}, writes: map[string]driver.Stmt{}}
	if err = f.sizeCache(ctx, c, writes == Catalogue); err == nil {
		err = c.exec(ctx, begin, nil)
	}
	if err != nil {
		c.release()
		return nil, err
	}
	return c, nil
}

// sizeCache leaves a connection its larger cache until it is used for something else, since the next batch will want it.
func (f *sqliteFile) sizeCache(ctx context.Context, c *sqliteConnection, forImport bool) error {
	var key any
	if err := c.conn.Raw(func(conn any) error {
		key = conn
		return nil
	}); err != nil {
		return err
	}
	if forImport {
		f.importing.Store(key, true)
		return c.exec(ctx, `PRAGMA `+importCache, nil)
	}
	if _, was := f.importing.LoadAndDelete(key); was {
		return c.exec(context.WithoutCancel(ctx), `PRAGMA `+usualCache, nil)
	}
	return nil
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
	c.values = c.values[:0]
	for i, arg := range args {
		value, err := driver.DefaultParameterConverter.ConvertValue(arg)
		if err != nil {
			return err
		}
		c.values = append(c.values, driver.NamedValue{Ordinal: i + 1, Value: value})
	}
	return c.explain(ctx, c.conn.Raw(func(conn any) (err error) {
		statement := c.writes[text]
		if statement == nil {
			if statement, err = conn.(driver.ConnPrepareContext).PrepareContext(ctx, text); err != nil {
				return err
			}
			c.writes[text] = statement
		}
		_, err = statement.(driver.StmtExecContext).ExecContext(ctx, c.values)
		return err
	}))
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
	_ = c.conn.Raw(func(any) error {
		for _, statement := range c.writes {
			_ = statement.Close()
		}
		return nil
	})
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
