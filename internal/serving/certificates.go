package serving

import (
	"crypto/tls"
	"fmt"
	"log/slog"
	"os"
	"sync"
	"time"
)

// certificates takes up a renewed certificate without a restart.
type certificates struct {
	certificate, key string
	log              *slog.Logger

	mu      sync.Mutex
	current *tls.Certificate
	// written is when the two files were, as last tried.
	written [2]time.Time
}

func (c *certificates) modified() (written [2]time.Time) {
	for i, path := range []string{c.certificate, c.key} {
		if info, err := os.Stat(path); err == nil {
			written[i] = info.ModTime()
		}
	}
	return written
}

func (c *certificates) load() error {
	c.written = c.modified()
	pair, err := tls.LoadX509KeyPair(c.certificate, c.key)
	if err != nil {
		return fmt.Errorf("the certificate %s and the key %s cannot be used: %w", c.certificate, c.key, err)
	}
	c.current = &pair
	return nil
}

func (c *certificates) get(*tls.ClientHelloInfo) (*tls.Certificate, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.modified() != c.written {
		if err := c.load(); err != nil { // as between the writing of one file and of the other
			c.log.Warn("keeping the old certificate", "error", err)
		}
	}
	return c.current, nil
}
