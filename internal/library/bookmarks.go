package library

import (
	"context"
	"errors"

	"reprise/internal/library/store"
)

// ErrStale means that a change was made to a revision that is no longer the latest.
var ErrStale = errors.New("another program has changed the bookmarks since they were read")

// Bookmarks gives the revision of a user's bookmarks, and unless that is the known one
// their document. Before the first save the revision is 0 and the document empty.
func (l *Library) Bookmarks(ctx context.Context, user string, known int64) (document []byte, revision int64, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		if revision, err = tx.BookmarksRevision(user); err == nil && revision != known {
			document, err = tx.Bookmarks(user)
		}
		return err
	})
	return document, revision, err
}

// SaveBookmarks replaces a revision of a user's bookmarks and gives the next, or fails with ErrStale.
func (l *Library) SaveBookmarks(ctx context.Context, user string, replaces int64, document []byte) (int64, error) {
	return replaces + 1, l.store.UpdateOnly(ctx, store.Personal, func(tx *store.Tx) error {
		revision, err := tx.BookmarksRevision(user)
		if err != nil {
			return err
		}
		if revision != replaces {
			return ErrStale
		}
		return tx.PutBookmarks(user, replaces+1, document)
	})
}
