package store

import (
	"context"
	"errors"
	"fmt"
	"slices"
)

// MoveTo copies an SQLite store into an empty PostgreSQL database, while its writers wait. It then retires
// the file, so that a program that still has it open fails with ErrMoved, and calls adopt to put the database
// in its place. After any failure the file is as it was.
func (s *Store) MoveTo(ctx context.Context, url URL, adopt func() error) (counts []Count, err error) {
	target, tables, err := s.target(ctx, url)
	if err != nil {
		return nil, err
	}
	defer func() { _ = target.Close() }()
	// Once the copy is made, an interruption would only leave it unused.
	finishing, copied := context.WithoutCancel(ctx), false
	err = s.Update(finishing, func(from *Tx) error {
		err := target.Update(ctx, func(to *Tx) error {
			counts, err = fill(from, to, url, tables)
			return err
		})
		if copied = err == nil; !copied {
			return err
		}
		return retire(from, url, tables)
	})
	if err == nil {
		if err = adopt(); err != nil {
			err = errors.Join(err, s.Update(finishing, func(tx *Tx) error { return reinstate(tx, tables) }))
		}
	}
	if err != nil && copied {
		err = fmt.Errorf("%w; %s holds a copy that is not in use, and must be emptied before another try", err, url)
	}
	return counts, err
}

// CanMoveTo gives the error with which MoveTo would refuse a database.
func (s *Store) CanMoveTo(ctx context.Context, url URL) error {
	target, tables, err := s.target(ctx, url)
	if err != nil {
		return err
	}
	return errors.Join(target.View(ctx, func(tx *Tx) error { return checkNoRows(tx, url, tables) }), target.Close())
}

func (s *Store) target(ctx context.Context, url URL) (target *Store, tables []table, err error) {
	if _, is := s.db.(*sqliteFile); !is {
		return nil, nil, errors.New("the records are in PostgreSQL already")
	}
	err = s.View(ctx, func(tx *Tx) error {
		if _, err := tx.Setting("prefix"); err != nil { // for ErrMoved
			return err
		}
		tables, err = tablesOf(tx)
		return err
	})
	if err == nil {
		target, err = connectToEmpty(ctx, url, tables)
	}
	return target, tables, err
}

// connectToEmpty adds nothing to a database that is something else's. It allows the empty tables that a failed move leaves.
func connectToEmpty(ctx context.Context, url URL, tables []table) (*Store, error) {
	p, err := dial(ctx, url)
	if err != nil {
		return nil, err
	}
	target := newStore(p)
	err = target.View(ctx, func(tx *Tx) error {
		names, err := column[string](tx, `SELECT tablename::text FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1`)
		for _, name := range names {
			if name != "goose_db_version" && !slices.ContainsFunc(tables, func(t table) bool { return t.name == name }) || !slices.Contains(names, "goose_db_version") {
				return fmt.Errorf("%s is not empty: it has the table %s", url, name)
			}
		}
		return err
	})
	if err == nil {
		err = p.migrate(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, target.Close())
	}
	return target, nil
}

func checkNoRows(to *Tx, url URL, tables []table) error {
	for _, table := range tables {
		if rows, err := table.count(to); err != nil {
			return err
		} else if rows > 0 {
			return fmt.Errorf("%s is not empty: it holds a library already", url)
		}
	}
	return nil
}

func fill(from, to *Tx, url URL, tables []table) ([]Count, error) {
	if err := checkNoRows(to, url, tables); err != nil {
		return nil, err
	}
	counts, err := copyTables(from, to, tables)
	if err != nil {
		return nil, err
	}
	for table, serial := range serials {
		if err := to.exec(`SELECT setval(pg_get_serial_sequence(?, ?), max(`+serial+`)) FROM `+table, table, serial); err != nil {
			return nil, err
		}
	}
	for _, table := range tables {
		if err := to.exec(`ANALYZE ` + quoted(table.name)); err != nil {
			return nil, err
		}
	}
	return counts, nil
}

const retiredPrefix = "moved_"

// retire stops reading as well as writing, since a server that read the old file would miss revocations.
func retire(t *Tx, url URL, tables []table) error {
	for _, table := range tables {
		if err := t.exec(`ALTER TABLE ` + quoted(table.name) + ` RENAME TO ` + quoted(retiredPrefix+table.name)); err != nil {
			return err
		}
	}
	if err := t.exec(`CREATE TABLE moved (url TEXT NOT NULL)`); err != nil {
		return err
	}
	return t.exec(`INSERT INTO moved VALUES (?)`, url.String())
}

func reinstate(t *Tx, tables []table) error {
	for _, table := range tables {
		if err := t.exec(`ALTER TABLE ` + quoted(retiredPrefix+table.name) + ` RENAME TO ` + quoted(table.name)); err != nil {
			return err
		}
	}
	return t.exec(`DROP TABLE moved`)
}
