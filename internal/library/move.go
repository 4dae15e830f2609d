package library

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// Moved is what Move copied.
type Moved struct {
	Tables []store.Count
	Files  int
}

// Move copies a library's records to an empty PostgreSQL database, or its media to a bucket, or both, and has it
// use those from then on. A program that has the library open must open it again. A failure leaves the library
// as it was. progress is told of the media's bytes.
func Move(ctx context.Context, folder string, to Storage, progress func(done, total int64)) (moved Moved, err error) {
	from, err := movable(folder, to)
	if err != nil {
		return moved, err
	}
	records, err := openStore(ctx, folder, from)
	if err != nil {
		return moved, err
	}
	defer func() { err = errors.Join(err, records.Close()) }()
	if to.Database != "" { // before the media, which may take hours
		if err := records.CanMoveTo(ctx, to.Database); err != nil {
			return moved, err
		}
	}
	catchUp := func() (int, error) { return 0, nil }
	if to.Media != nil {
		if catchUp, err = copyMedia(ctx, folder, to.Media, progress); err != nil {
			return moved, err
		}
	}
	// A file is kept before any record names it, and no record can be written while this runs.
	adopt := func() (err error) {
		if moved.Files, err = catchUp(); err != nil {
			return err
		}
		now, err := movable(folder, to)
		if err != nil {
			return err
		}
		return writeStorage(folder, Storage{Database: cmp.Or(to.Database, now.Database), Media: cmp.Or(to.Media, now.Media)})
	}
	if to.Database == "" {
		err = records.Update(context.WithoutCancel(ctx), func(*store.Tx) error { return adopt() })
	} else {
		moved.Tables, err = records.MoveTo(ctx, to.Database, adopt)
	}
	return moved, err
}

func movable(folder string, to Storage) (Storage, error) {
	from, err := ReadStorage(folder)
	switch _, missing := os.Stat(filepath.Join(folder, databaseFile)); {
	case err != nil:
	case from.Database == "" && missing != nil:
		err = fmt.Errorf("there is no library in %s: %w", folder, missing)
	case from.Database != "" && to.Database != "":
		err = fmt.Errorf("the library's records are in %s already", from.Database)
	case from.Media != nil && to.Media != nil:
		err = fmt.Errorf("the library's media are in %s already", from.Media)
	}
	return from, err
}

// copyMedia gives a function that copies what has been imported since, and counts the files.
func copyMedia(ctx context.Context, folder string, bucket *files.Bucket, progress func(done, total int64)) (catchUp func() (int, error), err error) {
	from := files.At(folder)
	to, err := files.Open(ctx, folder, bucket)
	if err != nil {
		return nil, err
	}
	first, err := from.List(ctx)
	if err != nil {
		return nil, err
	}
	if damaged, err := to.CopyAll(ctx, from, progress); err != nil {
		return nil, err
	} else if len(damaged) > 0 {
		return nil, fmt.Errorf("the library was not moved, as it has %s, such as %s; `reprisectl verify` lists them",
			words.Count(len(damaged), "damaged file"), files.Path(damaged[0]))
	}
	copied := map[catalog.Digest]bool{}
	for _, file := range first {
		copied[file.SHA256] = true
	}
	catchUp = func() (count int, _ error) {
		all, err := from.List(ctx)
		for _, file := range all {
			if file.SHA256 == "" || err != nil {
				continue
			}
			if count++; !copied[file.SHA256] {
				err, copied[file.SHA256] = to.Copy(ctx, from, file.SHA256), true
			}
		}
		return count, err
	}
	_, err = catchUp() // so that little is left for the time when writers wait
	return catchUp, err
}

// checkMediaUnmoved keeps a program that was running during a move from saving records whose files only the folder has.
func (l *Library) checkMediaUnmoved() error {
	if l.shelf.Remote() {
		return nil
	}
	if storage, _ := ReadStorage(l.folder); storage.Media != nil { // one that is being edited has moved nothing
		return fmt.Errorf("%w: its media are now in %s; start Reprise again", store.ErrMoved, storage.Media)
	}
	return nil
}

// writeStorage writes a file that only its owner can read, since it may hold passwords.
func writeStorage(folder string, storage Storage) error {
	return atomicfile.Write(filepath.Join(folder, StorageFile), func(file *os.File) error {
		_ = file.Chmod(0o600) // some file systems have no permissions
		encoder := json.NewEncoder(file)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(storage)
	})
}
