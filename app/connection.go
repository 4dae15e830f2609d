package app

import (
	"context"
	"sync"

	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
)

// connection is the program's way to its library.
type connection struct {
	folder string

	mu      sync.Mutex
	client  *client.Client
	library *library.Library // nil for a server
}

// connect begins to open a library, so that it is ready by the time a window is.
func connect(options Options) (*connection, error) {
	if options.Server != "" {
		remote, err := client.Remote(options.Server)
		return &connection{client: remote}, err
	}
	c := &connection{folder: options.Library}
	go func() { _, _ = c.get(context.Background()) }() // the window that asks next meets the failure again, and shows it
	return c, nil
}

func (c *connection) get(ctx context.Context) (*client.Client, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.client == nil {
		opened, err := library.OpenChosen(ctx, c.folder)
		if err != nil {
			return nil, err
		}
		c.library, c.client = opened, client.InProcess(server.New(opened, server.ReadWrite))
	}
	return c.client, nil
}

func (c *connection) close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.library == nil {
		return nil
	}
	return c.library.Close()
}
