package bookmarkstore

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"reprise/bookmarks"
	"reprise/internal/client"
)

const (
	pollInterval = time.Second
	// refusedInterval spares a server that has said that it keeps no bookmarks.
	refusedInterval = 30 * time.Second
	// closeTimeout keeps a library that has hung from keeping the program open.
	closeTimeout = 10 * time.Second
)

var errClosed = errors.New("the bookmarks have been closed")

// link is a store's side of the conversation with the library. Only run's goroutine uses it.
type link struct {
	store   *Store
	connect func(context.Context) (*client.Client, error)
	library *client.Client
	user    string
	// base is the library's tree at revision, which is "" until it has been read.
	base     *bookmarks.Tree
	revision client.ETag
	// doubtful was sent without an answer, so the library may or may not have it.
	doubtful *bookmarks.Tree
}

// run keeps the store in step until ctx ends, and then saves for the last time.
func (l *link) run(ctx context.Context) error {
	for {
		err := l.exchange(ctx)
		if ctx.Err() != nil {
			return l.flush()
		}
		l.store.report(err)
		wait := pollInterval
		if client.HasStatus(err, http.StatusForbidden) {
			wait = refusedInterval
		}
		select {
		case <-ctx.Done():
			return l.flush()
		case <-l.store.edited:
		case <-time.After(wait):
		}
	}
}

func (l *link) flush() error {
	if t, _ := l.store.Tree(); l.doubtful == nil && same(t.Root(), l.base.Root()) {
		return nil
	}
	ctx, cancel := context.WithTimeout(context.Background(), closeTimeout)
	defer cancel()
	if err := l.exchange(ctx); err != nil {
		return fmt.Errorf("the last changes to the bookmarks could not be saved: %w", err)
	}
	return nil
}

// exchange takes in the library's changes, and sends ours until it accepts them.
func (l *link) exchange(ctx context.Context) error {
	if l.library == nil {
		library, err := l.connect(ctx)
		if err != nil {
			return err
		}
		l.library = library
	}
	for {
		if err := l.pull(ctx); err != nil {
			return err
		}
		if err := l.push(ctx); !client.HasStatus(err, http.StatusPreconditionFailed) {
			return err
		}
	}
}

func (l *link) pull(ctx context.Context) error {
	latest, revision, err := l.library.Bookmarks(ctx, l.user, l.revision)
	if err != nil || latest == nil {
		return err
	}
	// Taking our own save for another program's would bring back what was deleted here since.
	if l.doubtful != nil && same(l.doubtful.Root(), latest.Root()) {
		l.base = l.doubtful
	}
	if err := l.store.receive(l.base, latest); err != nil {
		return err
	}
	l.base, l.revision, l.doubtful = latest, revision, nil
	return nil
}

func (l *link) push(ctx context.Context) error {
	t, _ := l.store.Tree()
	if same(t.Root(), l.base.Root()) {
		l.base = t // so that the next comparison is of two pointers
		return nil
	}
	// A save that Close cut off could still land after the last look at the library.
	saving, cancel := context.WithCancel(context.WithoutCancel(ctx))
	defer cancel()
	defer context.AfterFunc(ctx, func() { time.AfterFunc(closeTimeout/2, cancel) })()
	revision, err := l.library.SaveBookmarks(saving, l.user, t, l.revision)
	switch {
	case err == nil:
		l.base, l.revision, l.doubtful = t, revision, nil
	case !client.HasStatus(err, http.StatusPreconditionFailed):
		l.doubtful = t
	}
	return err
}
