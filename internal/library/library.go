// Package library is a folder of records and media, and all that can be asked of it.
package library

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/user"
	"path/filepath"
	"sync"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/search"
	"reprise/internal/library/store"
	"reprise/player/decode"
)

// ErrNotFound is wrapped by the error for a record or file that the library lacks.
var ErrNotFound = store.ErrNotFound

const seekIndex files.Derivative = "seek"

// Library is an open library. It is safe for concurrent use, also by several programs.
type Library struct {
	store    *store.Store
	shelf    *files.Shelf
	accesses *accesses
	searcher *search.Searcher
}

// Open opens the library in a folder, and makes an empty one if there is none.
func Open(ctx context.Context, folder string) (*Library, error) {
	shelf, err := files.Open(folder)
	if err != nil {
		return nil, fmt.Errorf("the library in %s cannot be opened: %w", folder, err)
	}
	records, err := store.Open(ctx, filepath.Join(folder, "library.db"))
	if err != nil {
		return nil, fmt.Errorf("the library in %s cannot be opened: %w", folder, err)
	}
	if err := search.Prepare(ctx, records); err != nil {
		return nil, errors.Join(fmt.Errorf("the library in %s cannot be indexed: %w", folder, err), records.Close())
	}
	return &Library{store: records, shelf: shelf, accesses: newAccesses(), searcher: &search.Searcher{}}, nil
}

// Close closes the library.
func (l *Library) Close() error {
	l.countAccesses()
	return l.store.Close()
}

// Record reads one record.
func (l *Library) Record(ctx context.Context, id catalog.ID) (record catalog.Record, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		record, err = tx.Get(id)
		return err
	})
	return record, err
}

// Related reads a record and those that a window needs with it.
func (l *Library) Related(ctx context.Context, id catalog.ID) (related *catalog.Records, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		related, err = tx.Related(id)
		return err
	})
	return related, err
}

// Linked reads a record and those that its description names.
func (l *Library) Linked(ctx context.Context, id catalog.ID) (linked *catalog.Records, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		linked, err = tx.Linked(id)
		return err
	})
	return linked, err
}

// Missing gives those of ids that name no record, each once, in their order.
func (l *Library) Missing(ctx context.Context, ids []catalog.ID) (missing []catalog.ID, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		missing, err = tx.Missing(ids)
		return err
	})
	return missing, err
}

// Search answers a query.
func (l *Library) Search(ctx context.Context, query api.Query) (results api.Results, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		results, err = l.searcher.Run(tx, query)
		return err
	})
	return results, err
}

// Save writes records as an import does, all or none.
func (l *Library) Save(ctx context.Context, records *catalog.Records) error {
	return l.update(ctx, func(tx *store.Tx) error { return tx.Put(records.All()...) })
}

// update makes all of write's changes or none, and makes them searchable with them.
func (l *Library) update(ctx context.Context, write func(*store.Tx) error) error {
	return l.store.Update(ctx, func(tx *store.Tx) error {
		tx.User = localUser()
		if err := write(tx); err != nil {
			return err
		}
		return search.Apply(tx, tx.Changes())
	})
}

// localUser is who makes every change, since only this computer's programs can.
var localUser = sync.OnceValue(func() string {
	if account, err := user.Current(); err == nil {
		return account.Username
	}
	return ""
})

// File opens a media file.
func (l *Library) File(digest catalog.Digest) (*os.File, error) {
	file, err := l.shelf.Open(digest)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("the media file is %w; import it again", ErrNotFound)
	}
	return file, err
}

// SeekIndex gives a sound file's index, and makes it again if it has been lost.
func (l *Library) SeekIndex(ctx context.Context, digest catalog.Digest) (decode.Index, error) {
	file, err := l.File(digest)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if index, err := l.shelf.Derived(digest, seekIndex); err == nil {
		return index, nil
	}
	_, index, err := decode.Scan(ctx, file)
	if errors.Is(err, decode.ErrNotAudio) {
		return nil, fmt.Errorf("a sound file with that digest is %w", ErrNotFound)
	}
	if err == nil {
		_ = l.shelf.SaveDerived(digest, seekIndex, index) // playing matters more than a full disk
	}
	return index, err
}
