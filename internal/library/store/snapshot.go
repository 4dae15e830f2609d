package store

import (
	"context"
	"errors"
	"os"
)

// Snapshot writes the whole store, as it is at one moment, to a new SQLite file that Open can
// open. Others go on writing meanwhile. The file is synced, and a failure leaves none.
func (s *Store) Snapshot(ctx context.Context, path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	if source, is := s.db.(*sqliteFile); is {
		err = source.snapshot(ctx, path)
	} else {
		err = s.copyToFile(ctx, path)
	}
	if err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}

func (f *sqliteFile) snapshot(ctx context.Context, path string) error {
	_, err := f.pool.ExecContext(ctx, `VACUUM INTO ?`, path)
	if err = explainSQLite(err); errors.Is(err, ErrFull) {
		return errSnapshotFull
	}
	return err
}

var errSnapshotFull = errors.New("the disk is too full for a copy of the library's database")

func (s *Store) copyToFile(ctx context.Context, path string) error {
	defer func() { _, _ = os.Remove(path+".lock"), os.Remove(path+".turn") }()
	file, err := Open(ctx, path)
	if err != nil {
		return err
	}
	err = file.Update(ctx, func(to *Tx) error {
		tables, err := tablesOf(to)
		if err != nil {
			return err
		}
		return s.ViewSlowly(ctx, func(from *Tx) error {
			_, err := copyTables(from, to, tables)
			return err
		})
	})
	if err == nil { // closing would do this too, but would not tell of a failure
		_, err = file.db.(*sqliteFile).pool.ExecContext(ctx, `PRAGMA wal_checkpoint(TRUNCATE)`)
	}
	if errors.Is(explainSQLite(err), ErrFull) {
		err = errSnapshotFull
	}
	return errors.Join(err, file.Close())
}
