package store

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// retryAfter is the wait before a change that could not be saved is tried again.
const retryAfter = 2 * time.Second

// Retry has the store try the library now. It never waits.
func (s *Store) Retry() {
	select {
	case s.wake <- struct{}{}:
	default:
	}
}

func (s *Store) start() {
	var running context.Context
	running, s.stop = context.WithCancel(context.Background())
	go s.keepSaving(running)
}

func (s *Store) keepSaving(running context.Context) {
	defer close(s.closed)
	saving := context.WithoutCancel(running)
	if s.journal != nil { // where a change that is cut off is not lost
		s.recall()
		saving = running
	}
	var retry <-chan time.Time
	for {
		select {
		case <-s.wake:
		case <-retry:
		case <-running.Done():
			return
		}
		refreshed, err := false, s.save(saving)
		if err == nil {
			refreshed, err = s.refresh(saving)
		}
		if retry = nil; err != nil {
			retry = time.After(retryAfter)
		}
		if s.report(err) || refreshed {
			s.changed()
		}
	}
}

func (s *Store) report(err error) (differs bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	differs, s.err = (s.err == nil) != (err == nil), err
	if s.tried != nil {
		close(s.tried)
		s.tried = make(chan struct{})
	}
	return differs
}

// save sends the unsaved changes in order. Sending one twice does no harm.
func (s *Store) save(ctx context.Context) error {
	for s.Unsent() {
		s.mu.Lock()
		change := s.unsaved[0]
		s.mu.Unlock()
		library, err := s.library(ctx)
		if err == nil {
			err = library.ChangeAnnotations(ctx, s.user, change)
		}
		if s.joinUnsaved(err) {
			continue
		} else if err != nil && !s.setAside(change, err) {
			return err
		}
		s.mu.Lock()
		s.unsaved = s.unsaved[1:]
		s.mu.Unlock()
		s.scribe.Due()
	}
	return nil
}

// Close saves what is left, and fails only if some of it is lost. Calling it again does no harm.
func (s *Store) Close() error {
	s.stop()
	<-s.closed
	ctx := context.Background()
	if s.journal != nil {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, closePatience)
		defer cancel()
	}
	err := s.save(ctx)
	if s.report(err); s.journal != nil {
		unkept := s.scribe.Close()
		if unkept == nil || err == nil {
			return nil
		}
		err = errors.Join(err, unkept)
	}
	if err != nil {
		return fmt.Errorf("the last annotations could not be saved: %w", err)
	}
	return nil
}
