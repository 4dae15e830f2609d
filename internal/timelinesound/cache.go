package timelinesound

import (
	"encoding/hex"
	"os"
	"path/filepath"
	"time"

	"github.com/adrg/xdg"
)

// cache names a folder of files that can be had again.
type cache string

const (
	peaksCache    cache = "peaks"
	downloadCache cache = "downloads"
)

// unused is how long a cached file is kept without being used: about a term.
const unused = 120 * 24 * time.Hour

func (c cache) folder() string { return filepath.Join(xdg.CacheHome, "reprise", string(c)) }

func (c cache) path(digest []byte) string {
	return filepath.Join(c.folder(), hex.EncodeToString(digest))
}

// prepare makes room for a new file.
func (c cache) prepare() error {
	entries, _ := os.ReadDir(c.folder()) // there are none the first time
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > unused {
			_ = os.Remove(filepath.Join(c.folder(), entry.Name())) // it only wastes space
		}
	}
	return os.MkdirAll(c.folder(), 0o700)
}

// touch notes that a cached file was of use. If that fails, it is only dropped sooner.
func touch(path string) { _ = os.Chtimes(path, time.Time{}, time.Now()) }
