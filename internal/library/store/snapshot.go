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
	if _, err = s.db.ExecContext(ctx, `VACUUM INTO ?`, path); err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}
