package bookmarkstore

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"reprise/internal/client"
)

const (
	pollInterval = time.Second
	// serverInterval is longer, since a whole school asks.
	serverInterval = 5 * time.Second
	// refusedInterval spares a server that has said that it keeps no bookmarks.
	refusedInterval = 30 * time.Second
	// closeTimeout keeps a library that has hung from keeping the program open.
	closeTimeout = 10 * time.Second
	// keptTimeout is enough for a store whose edits can wait in its journal.
	keptTimeout = 2 * time.Second
)

var errClosed = errors.New("the bookmarks have been closed")

// link is a store's side of the conversation with the library. Only run's goroutine uses it.
type link struct {
	store   *Store
	connect func(context.Context) (*client.Client, error)
	library *client.Client
	user    string
	// revision is that of the store's agreed base, and "" until that has been read.
	revision client.ETag
}

// run keeps the store in step until ctx ends, and then saves for the last time.
func (l *link) run(ctx context.Context) error {
	if l.store.journal != nil {
		l.store.recall()
	}
	for {
		err := l.exchange(ctx)
		if ctx.Err() != nil {
			return l.flush()
		}
		l.store.report(err)
		wait := pollInterval
		if client.HasStatus(err, http.StatusForbidden) {
			wait = refusedInterval
		} else if l.store.journal != nil {
			wait = serverInterval
		}
		select {
		case <-ctx.Done():
			return l.flush()
		case <-l.store.edited:
		case <-time.After(wait):
		}
	}
}

func (l *link) patience() time.Duration {
	if l.store.Kept() {
		return keptTimeout
	}
	return closeTimeout
}

func (l *link) flush() (err error) {
	if l.store.Unsent() {
		ctx, cancel := context.WithTimeout(context.Background(), l.patience())
		defer cancel()
		err = l.exchange(ctx)
	}
	if l.store.journal != nil && l.store.scribe.Close() == nil || err == nil {
		return nil
	}
	return fmt.Errorf("the last changes to the bookmarks could not be saved: %w", err)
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
	known := l.store.agreed
	if known.doubtful != nil && same(known.doubtful.Root(), latest.Root()) {
		known.base = known.doubtful
	}
	if err := l.store.receive(known.base, latest, agreed{base: latest}, true); err != nil {
		return err
	}
	l.revision = revision
	return nil
}

func (l *link) push(ctx context.Context) error {
	t, _ := l.store.Tree()
	known := l.store.agreed
	if same(t.Root(), known.base.Root()) {
		if t != known.base { // so that the next comparison is of two pointers
			l.store.agree(agreed{t, known.doubtful})
		}
		return nil
	}
	// A save that Close cut off could still land after the last look at the library.
	saving, cancel := context.WithCancel(context.WithoutCancel(ctx))
	defer cancel()
	defer context.AfterFunc(ctx, func() { time.AfterFunc(l.patience()/2, cancel) })()
	l.store.agree(agreed{known.base, t})
	revision, err := l.library.SaveBookmarks(saving, l.user, t, l.revision)
	switch {
	case err == nil:
		l.revision = revision
		l.store.agree(agreed{base: t})
	case client.HasStatus(err, http.StatusPreconditionFailed):
		l.store.agree(known)
	}
	return err
}
