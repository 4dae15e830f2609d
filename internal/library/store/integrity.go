package store

import (
	"context"
	"database/sql"
	"errors"
	"net/url"
	"path/filepath"
	"strings"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// Damage lists what is wrong with the SQLite file at a path. It changes nothing in it, and others may be using it.
func Damage(ctx context.Context, path string) (faults []string, err error) {
	if path, err = filepath.Abs(path); err != nil {
		return nil, err
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: "mode=rw&_pragma=busy_timeout(30000)"}
	db, err := sql.Open("sqlite", address.String())
	if err != nil {
		return nil, err
	}
	defer func() { _ = db.Close() }()
	for _, query := range []string{
		`SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check <> 'ok' LIMIT 10`,
		`SELECT 'it is empty' WHERE NOT EXISTS (SELECT 1 FROM sqlite_schema WHERE name = 'records')`,
		`SELECT DISTINCT 'the table ' || "table" || ' names what is not in ' || parent FROM pragma_foreign_key_check`,
	} {
		found, err := lines(ctx, db, query)
		if failure, is := errors.AsType[*sqlite.Error](err); is && (failure.Code()&0xff == sqlite3.SQLITE_CORRUPT || failure.Code() == sqlite3.SQLITE_NOTADB) {
			found, err = append(found, failure.Error()), nil
		}
		if err != nil || len(found) > 0 {
			return found, err
		}
	}
	return nil, nil
}

func lines(ctx context.Context, db *sql.DB, query string) (found []string, err error) {
	rows, err := db.QueryContext(ctx, query)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		var line string
		if err := rows.Scan(&line); err != nil {
			return found, err
		}
		found = append(found, strings.Join(strings.Fields(line), " "))
	}
	return found, rows.Err()
}
