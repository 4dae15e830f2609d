package journal

import (
	"sync"
	"time"
)

// retryAfter is the wait before a write that failed is tried again.
const retryAfter = 5 * time.Second

// Scribe writes on a goroutine of its own, so that neither the UI nor a silent server holds the writing up.
// A nil Scribe does nothing.
type Scribe struct {
	due, closing chan struct{}
	finish       func() error

	mu  sync.Mutex
	err error
}

// NewScribe calls write soon after each Due, and changed when Err has come or gone.
func NewScribe(write func() error, changed func()) *Scribe {
	s, ended := &Scribe{due: make(chan struct{}, 1), closing: make(chan struct{})}, make(chan struct{})
	s.finish = sync.OnceValue(func() error {
		close(s.closing)
		<-ended
		return write()
	})
	go func() {
		defer close(ended)
		var retry <-chan time.Time
		for {
			select {
			case <-s.due:
			case <-retry:
			case <-s.closing:
				return
			}
			err := write()
			if retry = nil; err != nil {
				retry = time.After(retryAfter)
			}
			s.mu.Lock()
			differs := (s.err == nil) != (err == nil)
			s.err = err
			if s.mu.Unlock(); differs {
				changed()
			}
		}
	}()
	return s
}

// Due says that there is something new to write. It never waits.
func (s *Scribe) Due() {
	if s == nil {
		return
	}
	select {
	case s.due <- struct{}{}:
	default:
	}
}

// Err tells why the last write failed.
func (s *Scribe) Err() error {
	if s == nil {
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.err
}

// Close writes for the last time.
func (s *Scribe) Close() error { return s.finish() }
