// Package library is a folder of records and media, and all that can be asked of it.
package library

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/search"
	"reprise/internal/library/store"
)

// ErrNotFound is wrapped by the error for a record or file that the library lacks.
var ErrNotFound = store.ErrNotFound

// Library is an open library. It is safe for concurrent use, also by several programs.
type Library struct {
	folder   string
	store    *store.Store
	shelf    *files.Shelf
	accesses *accesses
	searcher *search.Searcher
	guard    guard

	stopSumming func()
}

// Open opens the library in a folder, and makes an empty one if there is none.
func Open(ctx context.Context, folder string) (*Library, error) {
	records, shelf, err := openParts(ctx, folder)
	if err != nil {
		return nil, fmt.Errorf("the library in %s cannot be opened: %w", folder, err)
	}
	if err := search.Prepare(ctx, records); err != nil {
		return nil, errors.Join(fmt.Errorf("the library in %s cannot be indexed: %w", folder, err), records.Close())
	}
	l := &Library{folder: folder, store: records, shelf: shelf, accesses: newAccesses(), searcher: &search.Searcher{}}
	l.startSumming(ctx)
	return l, nil
}

// openParts opens the store first, since that refuses a newer Reprise's library, and opening the shelf clears files away.
func openParts(ctx context.Context, folder string) (*store.Store, *files.Shelf, error) {
	storage, err := ReadStorage(folder)
	if err == nil {
		err = files.MakeFolder(folder)
	}
	if err != nil {
		return nil, nil, err
	}
	records, err := openStore(ctx, folder, storage)
	if err != nil {
		return nil, nil, err
	}
	shelf, err := files.Open(ctx, folder, storage.Media)
	if err != nil {
		return nil, nil, errors.Join(err, records.Close())
	}
	return records, shelf, nil
}

const databaseFile = "library.db"

func openStore(ctx context.Context, folder string, storage Storage) (*store.Store, error) {
	if storage.Database != "" {
		return store.Connect(ctx, storage.Database)
	}
	return openEvenIfFull(ctx, filepath.Join(folder, databaseFile))
}

// Close closes the library.
func (l *Library) Close() error {
	l.stopSumming()
	l.countAccesses()
	return l.store.Close()
}

// Save writes records as an import does, all or none.
func (l *Library) Save(ctx context.Context, records *catalog.Records) error {
	return l.update(ctx, func(tx *store.Tx) error { return tx.Put(records.All()...) })
}
