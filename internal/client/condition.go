package client

import (
	"net/http"
	"sync"

	"reprise/internal/cache"
)

// Attended is for a program with a user at it. Sound and pages are read ahead into blocks, which may be nil,
// and wait for a lost connection or a sign-in, instead of failing. changed is called, on any
// goroutine, when the Condition has changed or the server has asked for a sign-in.
func Attended(blocks *cache.Blocks, changed func()) Option {
	return func(s *settings) error {
		s.attended, s.blocks, s.changed = true, blocks, changed
		return nil
	}
}

// Condition is how the connection to a server stands.
type Condition struct {
	// Lost is why the last read failed, until the library answers again.
	Lost error
	// AwaitsSignIn means that sound or a page is waiting for one.
	AwaitsSignIn bool
}

// Condition gives the present one.
func (c *Client) Condition() Condition {
	c.condition.mu.Lock()
	defer c.condition.mu.Unlock()
	return Condition{c.condition.lost, c.condition.waiting > 0}
}

type condition struct {
	changed func()

	mu      sync.Mutex
	lost    error
	waiting int
}

func (c *condition) lose(cause error) {
	c.mu.Lock()
	differs := (c.lost == nil) != (cause == nil)
	c.lost = cause
	if c.mu.Unlock(); differs {
		c.changed()
	}
}

// note takes in an answer of the library's own.
func (c *condition) note(answer error) {
	if !Passing(answer) {
		c.lose(nil)
	}
	if HasStatus(answer, http.StatusUnauthorized) {
		c.changed()
	}
}

// await counts a read that waits for a sign-in, until done is called.
func (c *condition) await() (done func()) {
	count := func(step int) {
		c.mu.Lock()
		c.waiting += step
		c.mu.Unlock()
		c.changed()
	}
	count(1)
	return func() { count(-1) }
}
