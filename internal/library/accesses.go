package library

import (
	"context"
	"log"
	"net/netip"
	"sync"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/localuser"
)

const (
	// sitting is how long one reader's reading of a media object counts as one access.
	sitting = 30 * time.Minute
	// countAfter keeps the writing of a count away from the start of playing.
	countAfter   = 5 * time.Second
	readersKnown = 10_000
)

// reading is one reader and a file's digest or a media object's ID.
type reading struct {
	reader reader
	of     string
}

// reader is a user wherever they are, or else whoever is at an address.
type reader struct {
	user    string
	address netip.Addr
}

func readerOf(visitor access.Visitor) reader {
	switch {
	case visitor.Owner:
		return reader{user: localuser.Login()}
	case visitor.User != "":
		return reader{user: string(visitor.User)}
	}
	return reader{address: visitor.Address}
}

// accesses gathers readings, and counts them in the background.
type accesses struct {
	mu      sync.Mutex
	began   *lru.Cache[reading, time.Time]
	pending []reading
	timer   *time.Timer
	// counting is held while the counts are written, so that closing can wait for that.
	counting sync.Mutex
}

func newAccesses() *accesses {
	began, _ := lru.New[reading, time.Time](readersKnown) // it refuses only a size below 1
	return &accesses{began: began}
}

// begins reports whether a reading is not part of one that is counted already.
func (a *accesses) begins(r reading) bool {
	if began, known := a.began.Get(r); known && time.Since(began) < sitting {
		return false
	}
	a.began.Add(r, time.Now())
	return true
}

// NoteRead counts an access to the media objects that hold a file, by the context's visitor.
func (l *Library) NoteRead(ctx context.Context, file catalog.Digest) {
	a, r := l.accesses, reading{readerOf(access.VisitorOf(ctx)), string(file)}
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.begins(r) {
		if a.pending = append(a.pending, r); len(a.pending) == 1 {
			a.timer = time.AfterFunc(countAfter, l.countAccesses)
		}
	}
}

func (l *Library) countAccesses() {
	a := l.accesses
	a.counting.Lock()
	defer a.counting.Unlock()
	a.mu.Lock()
	pending := a.pending
	if a.pending = nil; a.timer != nil {
		a.timer.Stop()
	}
	a.mu.Unlock()
	if len(pending) == 0 {
		return
	}
	err := l.update(context.Background(), func(tx *store.Tx) error {
		for _, r := range pending {
			if err := a.count(tx, r); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		log.Println("accesses could not be counted:", err)
	}
}

func (a *accesses) count(tx *store.Tx, file reading) error {
	ids, err := tx.MediaWithFile(catalog.Digest(file.of))
	for _, id := range ids {
		if err != nil || !a.begins(reading{file.reader, string(id)}) {
			continue
		}
		var use catalog.Use
		if use, err = tx.Use(id); err == nil {
			use.Accesses, use.Last = use.Accesses+1, catalog.AccessInfo{User: file.reader.user, Time: time.Now()}
			err = tx.SetUse(id, use)
		}
	}
	return err
}
