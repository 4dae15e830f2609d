package app

import (
	"context"
	"net/http"
	"sync"

	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
)

// connection is the program's way to a library on this computer.
type connection struct {
	folder string

	mu      sync.Mutex
	client  *client.Client
	library *library.Library
	// answering is held for reading by each request, so that closing can wait for them.
	answering sync.RWMutex
	closed    bool
}

func (c *connection) get(ctx context.Context) (*client.Client, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return nil, context.Canceled
	}
	if c.client == nil {
		opened, err := library.OpenChosen(ctx, c.folder)
		if err != nil {
			return nil, err
		}
		c.library, c.client = opened, client.InProcess(c.untilClosed(server.Own(opened)))
	}
	return c.client, nil
}

func (c *connection) untilClosed(handler http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		c.answering.RLock()
		defer c.answering.RUnlock()
		if c.closed {
			w.WriteHeader(http.StatusServiceUnavailable)
			return
		}
		handler.ServeHTTP(w, r)
	})
}

// close waits for the requests under way, which must have been cancelled.
func (c *connection) close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.answering.Lock()
	defer c.answering.Unlock()
	c.closed = true
	if c.library == nil {
		return nil
	}
	return c.library.Close()
}

func personalFolder() string { return library.PersonalFolder() }
