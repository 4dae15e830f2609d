package library

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"reprise/internal/atomicfile"
	"reprise/internal/library/store"
)

// MoveRecords copies all that a library keeps in SQLite to an empty PostgreSQL database, and has it use that
// from then on. A program that has the library open must open it again. A failure leaves the library as it was.
func MoveRecords(ctx context.Context, folder string, database store.URL) ([]store.Count, error) {
	storage, err := ReadStorage(folder)
	if err != nil {
		return nil, err
	} else if storage.Database != "" {
		return nil, fmt.Errorf("the records of the library in %s are in %s already", folder, storage.Database)
	}
	if _, err := os.Stat(filepath.Join(folder, databaseFile)); err != nil {
		return nil, fmt.Errorf("there is no library in %s: %w", folder, err)
	}
	records, err := openStore(ctx, folder, storage)
	if err != nil {
		return nil, err
	}
	counts, err := records.MoveTo(ctx, database, func() error {
		return changeStorage(folder, func(s *Storage) { s.Database = database })
	})
	return counts, errors.Join(err, records.Close())
}

// changeStorage writes a file that only its owner can read, since it may hold passwords.
func changeStorage(folder string, change func(*Storage)) error {
	storage, err := ReadStorage(folder)
	if err != nil {
		return err
	}
	change(&storage)
	return atomicfile.Write(filepath.Join(folder, StorageFile), func(file *os.File) error {
		_ = file.Chmod(0o600) // some file systems have no permissions
		encoder := json.NewEncoder(file)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(storage)
	})
}
