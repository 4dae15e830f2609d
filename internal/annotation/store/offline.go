package store

import (
	"context"
	"errors"
	"log"
	"maps"
	"net/http"
	"slices"
	"time"

	"reprise/internal/annotation"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/journal"
)

const (
	unsentName = "annotations"
	seenPrefix = "marks-"
	// loadPatience is how long a score waits for the server's marks before it shows those last seen.
	loadPatience = 3 * time.Second
	// closePatience keeps a silent server from keeping the program open.
	closePatience = 2 * time.Second
)

// kept is the part of a Store that is for a server. The Store's lock guards the maps.
type kept struct {
	journal *journal.Journal
	scribe  *journal.Scribe
	// recalled is closed once the unsent changes of an earlier run have been read.
	recalled chan struct{}
	// stale has the scans to read from the server, and unwritten those whose copy in the journal is behind.
	stale, unwritten map[catalog.Digest]bool
	// tried is closed and replaced after each attempt at the server.
	tried chan struct{}
}

// OpenKept is Open for a server. The marks are also kept in a journal, so that those last seen can be read
// while it is away, and changes outlast the program.
func OpenKept(library *client.Client, user string, in *journal.Journal, changed func()) *Store {
	s := newStore(func(context.Context) (*client.Client, error) { return library, nil }, user, changed)
	s.kept = kept{
		journal: in, recalled: make(chan struct{}), tried: make(chan struct{}),
		stale: map[catalog.Digest]bool{}, unwritten: map[catalog.Digest]bool{},
	}
	s.scribe = journal.NewScribe(s.record, changed)
	s.start()
	return s
}

func (s *Store) recall() {
	defer close(s.recalled)
	earlier, err := journal.Read[[]annotation.Change](s.journal, unsentName)
	if err != nil {
		log.Println("the unsent annotations:", err)
	} else if earlier != nil {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.unsaved = append(*earlier, s.unsaved...)
		s.Retry()
	}
}

// loadKept gives the marks last seen, and waits a little for the server's to replace them.
func (s *Store) loadKept(ctx context.Context, scans []catalog.Digest) error {
	<-s.recalled
	for _, scan := range scans {
		seen, err := journal.Read[[]annotation.Mark](s.journal, seenPrefix+string(scan))
		if err != nil {
			log.Println("the copy of the annotations:", err)
		}
		s.mu.Lock()
		if s.stale[scan] = true; !s.loaded[scan] && seen != nil {
			s.install(map[catalog.Digest]bool{scan: true}, *seen)
		} else if !s.loaded[scan] {
			s.install(map[catalog.Digest]bool{scan: true}, nil)
		}
		s.mu.Unlock()
	}
	s.Retry()
	for patience := time.After(loadPatience); ; {
		s.mu.Lock()
		tried, waiting := s.tried, s.err == nil && slices.ContainsFunc(scans, func(scan catalog.Digest) bool { return s.stale[scan] })
		if s.mu.Unlock(); !waiting {
			return nil
		}
		select {
		case <-tried:
		case <-patience:
			return nil
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

// install replaces the marks on some scans, and makes the unsaved changes to them again. It needs the lock.
func (s *Store) install(scans map[catalog.Digest]bool, marks []annotation.Mark) {
	maps.DeleteFunc(s.sheets, func(sheet annotation.Sheet, _ []annotation.Mark) bool { return scans[sheet.Scan] })
	for _, mark := range marks {
		s.sheets[mark.Sheet] = append(s.sheets[mark.Sheet], mark)
	}
	for _, change := range s.unsaved {
		s.apply(annotation.Change{
			Remove: slices.DeleteFunc(slices.Clone(change.Remove), func(key annotation.Key) bool { return !scans[key.Scan] }),
			Put:    slices.DeleteFunc(slices.Clone(change.Put), func(mark annotation.Mark) bool { return !scans[mark.Scan] }),
		})
	}
	maps.Copy(s.loaded, scans)
	s.edition++
}

// refresh reads the stale scans. It is for the goroutine that saves, so that no change is on its way meanwhile.
func (s *Store) refresh(ctx context.Context) (refreshed bool, err error) {
	s.mu.Lock()
	scans := maps.Clone(s.stale)
	if s.mu.Unlock(); len(scans) == 0 {
		return false, nil
	}
	marks, err := s.fetch(ctx, slices.Collect(maps.Keys(scans)))
	if err != nil {
		return false, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.install(scans, marks)
	maps.DeleteFunc(s.stale, func(scan catalog.Digest, _ bool) bool { return scans[scan] })
	maps.Copy(s.unwritten, scans)
	s.scribe.Due()
	return true, nil
}

// note has a change written to the journal. It needs the lock.
func (s *Store) note(change annotation.Change) {
	if s.journal == nil {
		return
	}
	for _, key := range change.Remove {
		s.unwritten[key.Scan] = true
	}
	for _, mark := range change.Put {
		s.unwritten[mark.Scan] = true
	}
	s.scribe.Due()
}

func (s *Store) record() error {
	<-s.recalled
	s.mu.Lock()
	unsent, scans, seen := slices.Clone(s.unsaved), s.unwritten, map[catalog.Digest][]annotation.Mark{}
	for sheet, marks := range s.sheets {
		if scans[sheet.Scan] {
			seen[sheet.Scan] = append(seen[sheet.Scan], marks...)
		}
	}
	s.unwritten = map[catalog.Digest]bool{}
	s.mu.Unlock()
	err := journal.Write(s.journal, unsentName, unsent)
	for scan := range scans {
		if len(seen[scan]) > 0 { // most scans have none, and a score may be hundreds of scans
			err = errors.Join(err, journal.Write(s.journal, seenPrefix+string(scan), seen[scan]))
		} else {
			err = errors.Join(err, s.journal.Remove(seenPrefix+string(scan)))
		}
	}
	if err != nil {
		s.mu.Lock()
		defer s.mu.Unlock()
		maps.Copy(s.unwritten, scans)
	}
	return err
}

// setAside reports whether a change that the server will never take has been put where it does not hold up later ones.
func (s *Store) setAside(change annotation.Change, refusal error) bool {
	if s.journal == nil || !client.HasStatus(refusal, http.StatusBadRequest) && !client.HasStatus(refusal, http.StatusRequestEntityTooLarge) {
		return false
	}
	log.Println("the server refuses a change of annotations, which stays on this computer:", refusal)
	return journal.Write(s.journal, time.Now().Format("refused-20060102-150405.000000"), change) == nil
}

// Kept reports whether changes that cannot be saved now are safe on this computer.
func (s *Store) Kept() bool { return s.journal != nil && s.scribe.Err() == nil }

// Unsent reports whether there are changes that the library may not have.
func (s *Store) Unsent() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.unsaved) > 0
}

// Forget removes the journal's copy of the marks after Close. Unsent changes stay.
func (s *Store) Forget() error {
	if s.journal == nil {
		return nil
	}
	return s.journal.Remove(seenPrefix + "*")
}
