package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgconn/ctxwatch"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
)

// Advisory locks have two keys: this, which spells "Rprs", and a Part or migrating.
const lockSpace, migrating = 0x52707273, 0

// sessionSettings make each statement go by an index, as it was written to. They have the server notice
// within a minute that a writer's machine has gone, and keep what it has acknowledged.
const sessionSettings = `SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off;
	SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 4; SET tcp_user_timeout = 60000;
	SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';`

type postgres struct {
	pool *pgxpool.Pool
	// writing keeps writers that wait from using up the connections.
	writing map[Part]queue
}

// Connect opens a PostgreSQL database, and makes its schema or brings it up to date.
func Connect(ctx context.Context, url URL) (*Store, error) {
	p, err := dial(ctx, url)
	if err != nil {
		return nil, err
	}
	if err := p.migrate(ctx); err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", url, err), p.close())
	}
	return newStore(p), nil
}

func dial(ctx context.Context, url URL) (*postgres, error) {
	if _, err := url.parse(); err != nil {
		return nil, err
	}
	config, err := pgxpool.ParseConfig(string(url))
	if parsing, is := errors.AsType[*pgconn.ParseConfigError](err); is {
		parsing.ConnString = url.String()
	}
	if err != nil {
		return nil, err
	}
	p := &postgres{writing: map[Part]queue{Catalogue: make(queue, 1), Personal: make(queue, 1), Everything: make(queue, 1)}}
	config.MaxConns, config.MaxConnIdleTime, config.PingTimeout = int32(readers+len(p.writing)), 5*time.Minute, 5*time.Second
	conn := config.ConnConfig
	conn.ConnectTimeout = cmp.Or(conn.ConnectTimeout, 10*time.Second)
	conn.RuntimeParams["client_encoding"] = "UTF8"
	conn.RuntimeParams["application_name"] = cmp.Or(conn.RuntimeParams["application_name"], "Reprise")
	// Typing cancels searches all the time, and breaking off a statement costs its connection.
	conn.BuildContextWatcherHandler = func(c *pgconn.PgConn) ctxwatch.Handler {
		return &pgconn.DeadlineContextWatcherHandler{Conn: c.Conn(), DeadlineDelay: time.Second}
	}
	config.AfterConnect = func(ctx context.Context, c *pgx.Conn) error {
		if encoding := c.PgConn().ParameterStatus("server_encoding"); encoding != "UTF8" {
			return fmt.Errorf("the database has the encoding %s; make one with createdb --encoding UTF8 --template template0", encoding)
		}
		_, err := c.Exec(ctx, fmt.Sprint(sessionSettings, "SET lock_timeout = ", patience.Milliseconds()))
		return err
	}
	p.pool, err = pgxpool.NewWithConfig(context.WithoutCancel(ctx), config)
	return p, err
}

func (p *postgres) migrate(ctx context.Context) error {
	holder, err := p.start(ctx, `BEGIN; SET LOCAL lock_timeout = 0;`+lock(migrating))
	if err != nil {
		return err
	}
	defer holder.release()
	db := stdlib.OpenDBFromPool(p.pool)
	return errors.Join(explainPostgres(migrate(ctx, db, goose.DialectPostgres, "migrations/postgres")), db.Close())
}

func (p *postgres) close() error {
	p.pool.Close()
	return nil
}

func lock(key Part) string {
	return fmt.Sprintf(`SELECT pg_advisory_xact_lock(%d, %d);`, lockSpace, key)
}

func (p *postgres) begin(ctx context.Context, writes Part) (connection, error) {
	if writes == 0 {
		return p.start(ctx, `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY`)
	}
	// A snapshot would date from before the lock was had. With the lock, nothing else changes what is read.
	begin := `BEGIN ISOLATION LEVEL READ COMMITTED;`
	for _, part := range []Part{Catalogue, Personal} { // so that whoever waits for an import does not hold Personal
		if writes&part != 0 {
			begin += lock(part)
		}
	}
	if err := p.writing[writes].enter(ctx); err != nil {
		return nil, err
	}
	c, err := p.start(ctx, begin)
	if err != nil {
		p.writing[writes].leave()
		return nil, err
	}
	c.writing = p.writing[writes]
	return c, nil
}

// start tries twice, since after PostgreSQL has restarted every connection in the pool is dead.
func (p *postgres) start(ctx context.Context, begin string) (*postgresConnection, error) {
	for again := true; ; again = false {
		conn, err := p.pool.Acquire(ctx)
		if err != nil {
			return nil, explainPostgres(err)
		}
		c := &postgresConnection{conn: conn}
		if _, err = conn.Exec(ctx, begin); err == nil {
			return c, nil
		}
		dead := conn.Conn().IsClosed()
		if c.release(); !dead || !again || ctx.Err() != nil {
			return nil, explainPostgres(err)
		}
		p.pool.Reset()
	}
}

// explainPostgres goes by the appendix of error codes in PostgreSQL's manual.
func explainPostgres(err error) error {
	var code string
	if failure, is := errors.AsType[*pgconn.PgError](err); is {
		code = failure.Code
	}
	_, connecting := errors.AsType[*pgconn.ConnectError](err)
	_, network := errors.AsType[*net.OpError](err)
	switch {
	case err == nil:
		return nil
	case code == "53100":
		return ErrFull
	case code == "55P03":
		return ErrBusy
	case code == "54000" && strings.Contains(err.Error(), "index"):
		return fmt.Errorf("%w: %w", ErrTooLong, err)
	case connecting, network, strings.HasPrefix(code, "57P"), errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, pgconn.ErrConnClosed):
		return fmt.Errorf("%w: %w", ErrUnreachable, err)
	}
	return err
}
