package store

import (
	"crypto/rand"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/internal/pgtest"
)

func TestBothDatabasesHaveTheSameTablesAndColumns(t *testing.T) {
	var want []string
	for _, table := range viewed(onSQLite(t), tablesOf) {
		for _, c := range table.columns {
			want = append(want, table.name+" "+c.name+" "+map[string]string{"TEXT": "text", "INTEGER": "bigint", "BLOB": "bytea"}[c.holds])
		}
	}
	assert.ElementsMatch(t, want, viewed(onPostgres(t), func(tx *Tx) ([]string, error) {
		return column[string](tx, `SELECT concat_ws(' ', table_name, column_name, data_type) FROM information_schema.columns
			WHERE table_schema = current_schema() AND table_name != 'goose_db_version'`)
	}))
}

func TestServersThatStartTogetherMigrateOnce(t *testing.T) {
	url := pgtest.Database(t)
	var servers sync.WaitGroup
	for range 4 {
		servers.Go(func() {
			if s, err := Connect(t.Context(), URL(url)); assert.NoError(t, err) {
				assert.NoError(t, s.Close())
			}
		})
	}
	servers.Wait()
	pgtest.Exec(t, url, `INSERT INTO goose_db_version (version_id, is_applied) VALUES (999, true)`)
	_, err := Connect(t.Context(), URL(url))
	assert.ErrorContains(t, err, "install a newer Reprise")
}

func TestWhatIsPersonalIsWrittenDuringAnImport(t *testing.T) {
	impatiently(t)
	p := onPostgres(t)
	other := p.another()
	defer p.hold(Catalogue)()
	for _, p := range []program{p, other} {
		assert.NoError(t, p.UpdateOnly(t.Context(), Personal, note("a", "a")))
		assert.ErrorIs(t, p.Update(t.Context(), note("b", "b")), ErrBusy)
	}
}

func TestTheStoreOutlivesACrashOfPostgreSQL(t *testing.T) {
	server := pgtest.Private(t)
	p := inPostgres(t, server.Database(t))
	p.update(note("a", "a"))
	err := p.Update(t.Context(), func(tx *Tx) error {
		defer server.Crash(t)
		return note("b", "b")(tx)
	})
	assert.ErrorIs(t, err, ErrUnreachable)
	assert.ErrorIs(t, p.View(t.Context(), func(*Tx) error { return nil }), ErrUnreachable)
	server.Start(t)
	p.update(note("c", "c"))

	// With no request between, the pool is full of connections that look alive.
	require.NoError(t, p.View(t.Context(), func(*Tx) error {
		return p.View(t.Context(), func(*Tx) error { return p.Update(t.Context(), note("d", "d")) })
	}))
	server.Crash(t)
	server.Start(t)
	assert.Equal(t, []string{"a", "c", "d"}, p.notes(""))
}

func TestAPasswordComesFromTheUsualPlacesAndIsNeverShown(t *testing.T) {
	database := pgtest.Database(t)
	role := "guarded" + strings.ToLower(rand.Text())
	pgtest.Exec(t, database, fmt.Sprintf(`CREATE ROLE %s LOGIN PASSWORD 's3cret'; GRANT ALL ON SCHEMA public TO %[1]s`, role))
	as := func(user string) string { return strings.Replace(database, "//reprise@", "//"+user+"@", 1) }
	t.Setenv("PGPASSFILE", filepath.Join(t.TempDir(), "pgpass"))
	t.Setenv("PGPASSWORD", "")
	for url, cause := range map[string]string{
		as(role + ":s3cret-not"):                                "password authentication failed",
		as(role) + "&password=s3cret-not":                       "password authentication failed",
		as(role) + "&sslpassword=s3cret&target_session_attrs=x": "target_session_attrs",
		as(role+":s3cret") + "&connect_timeout=soon":            "connect_timeout",
		as(role + ":s3cret%"):                                   "percent-encoded",
		as(role + ":1/s3cret"):                                  "percent-encoded",
		as(role + ":1?s3cret"):                                  "percent-encoded",
		as(role + ":1#s3cret"):                                  "percent-encoded",
		"password=s3cret":                                       "must be a URL",
	} {
		_, err := Connect(t.Context(), URL(url))
		require.ErrorContains(t, err, cause)
		assert.NotContains(t, fmt.Sprint(err, URL(url)), "s3cret")
	}
	inPostgres(t, as(role+":s3cret")).update(note("a", "a"))
	t.Setenv("PGPASSWORD", "s3cret")
	inPostgres(t, as(role)).update(note("b", "b"))
	t.Setenv("PGPASSWORD", "")
	passwords := fixture.Write(t, os.Getenv("PGPASSFILE"), []byte("*:*:*:"+role+":s3cret\n"))
	require.NoError(t, os.Chmod(passwords, 0o600))
	assert.Len(t, inPostgres(t, as(role)).notes(""), 2)
}

func TestADatabaseThatIsNotUTF8IsRefused(t *testing.T) {
	url := pgtest.Database(t)
	pgtest.Exec(t, url, `UPDATE pg_database SET encoding = pg_char_to_encoding('LATIN1') WHERE datname = current_database()`)
	_, err := Connect(t.Context(), URL(url))
	assert.ErrorContains(t, err, "has the encoding LATIN1")
}
