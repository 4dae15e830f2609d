package store

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/pgxpool"
)

// postgresConnection sends writes together, with the next query or the commit, to save a round trip for each.
type postgresConnection struct {
	conn *pgxpool.Conn
	// writing is the queue that a writer has entered.
	writing      queue
	pending      pgx.Batch
	pendingBytes int
}

func (c *postgresConnection) add(statement string, args []any) *pgx.QueuedQuery {
	values := make([]any, len(args))
	for i, arg := range args {
		var size int
		values[i], size = parameter(arg)
		c.pendingBytes += size
	}
	return c.pending.Queue(numbered(statement), values...)
}

func (c *postgresConnection) send(ctx context.Context) error {
	batch := c.pending
	c.pending, c.pendingBytes = pgx.Batch{}, 0
	return explainPostgres(c.conn.SendBatch(ctx, &batch).Close())
}

func (c *postgresConnection) exec(ctx context.Context, statement string, args []any) error {
	// A plan that suited a table when it was small would otherwise be kept through an import of any size.
	const replanEvery, writesKey = 4096, "writes"
	session := c.conn.Conn().PgConn().CustomData()
	writes, _ := session[writesKey].(int)
	if session[writesKey] = writes + 1; (writes+1)%replanEvery == 0 {
		c.add(`DISCARD PLANS`, nil)
	}
	c.add(statement, args)
	const most, mostBytes = 512, 1 << 20
	// A batch's statements are all compiled before any runs, so a table must be made before the next is added.
	if c.pending.Len() < most && c.pendingBytes < mostBytes && !strings.HasPrefix(statement, "CREATE") {
		return nil
	}
	return c.send(ctx)
}

func (c *postgresConnection) query(ctx context.Context, statement string, args []any, read func(row) error) (unread error) {
	c.add(statement, args).Query(func(rows pgx.Rows) error {
		for unread == nil && rows.Next() {
			unread = read(postgresRow{rows})
		}
		return nil
	})
	if err := c.send(ctx); unread == nil {
		return err
	}
	return unread
}

func (c *postgresConnection) commit(ctx context.Context) error {
	c.add(`COMMIT`, nil)
	err := c.send(ctx)
	if c.writing != nil && errors.Is(err, ErrUnreachable) {
		return fmt.Errorf("the change may or may not have been saved: %w", err)
	}
	return err
}

func (c *postgresConnection) release() {
	const idle = 'I'
	if c.conn.Conn().PgConn().TxStatus() != idle {
		ctx, stop := context.WithTimeout(context.Background(), 5*time.Second)
		defer stop()
		_, _ = c.conn.Exec(ctx, `ROLLBACK`) // if that fails, the pool closes the connection
	}
	if c.conn.Release(); c.writing != nil {
		c.writing.leave()
	}
}

var numberedStatements sync.Map

// numbered spells parameters as PostgreSQL does. No statement has a ? for anything else.
func numbered(statement string) string {
	if known, is := numberedStatements.Load(statement); is {
		return known.(string)
	}
	parts := strings.Split(statement, "?")
	for i := 1; i < len(parts); i++ {
		if strings.IndexAny(parts[i], "123456789") != 0 {
			parts[i] = strconv.Itoa(i) + parts[i]
		}
	}
	spelled := strings.Join(parts, "$")
	numberedStatements.Store(statement, spelled)
	return spelled
}

// postgresRow undoes escape.
type postgresRow struct{ rows pgx.Rows }

func (r postgresRow) Scan(into ...any) error {
	fields, values, changed := r.rows.FieldDescriptions(), r.rows.RawValues(), false
	for i, value := range values {
		if fields[i].DataTypeOID == pgtype.TextOID && bytes.Contains(value, []byte(standInLead)) {
			if !changed {
				values, changed = slices.Clone(values), true
			}
			values[i] = unescape(value)
		}
	}
	if changed {
		return pgx.ScanRow(r.rows.Conn().TypeMap(), fields, values, into...)
	}
	return r.rows.Scan(into...)
}
